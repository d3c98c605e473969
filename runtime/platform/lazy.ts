/** Ways to load code only when it is needed. Start-up would otherwise be mostly loading. */

interface Builtins {
  "node:buffer": typeof import("node:buffer");
  "node:child_process": typeof import("node:child_process");
  "node:module": typeof import("node:module");
  "node:os": typeof import("node:os");
  "node:url": typeof import("node:url");
  "node:worker_threads": typeof import("node:worker_threads");
  "node:zlib": typeof import("node:zlib");
}

let required: NodeJS.Require | undefined;

/** Each of Node's modules takes Deno several milliseconds to set up. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return process.getBuiltinModule(name) as Builtins[Name];
}

/** An npm package, or a whole path, at once. */
export function loadPackage<Exports>(name: string): Exports {
  return (required ??= builtin("node:module").createRequire(import.meta.url))(name);
}

/** One of the runtime's own modules, at once. */
export function loadModule<Exports>(url: URL): Exports {
  return loadPackage(builtin("node:url").fileURLToPath(url));
}

/** Deno reads every module that a literal `import()` could reach before it starts. This hides one. */
export function importLater<Exports>(path: string, from: ImportMeta): Promise<Exports> {
  return import(from.resolve(path));
}
