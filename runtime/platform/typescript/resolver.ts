/** Teaches esbuild what Deno's users expect: `npm:` specifiers, an import map, and `import.meta`. */

import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Loader, OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from "esbuild";
import { decodeSource } from "../../common/source_text.ts";
import { cacheFolder } from "../folders.ts";
import { applyImportMap, readDenoSettings } from "./import_map.ts";

const NPM_SPECIFIER = /^npm:\/?((?:@[\w.-]+\/)?\w[\w.-]*)(?:@([^/]+))?(\/.*)?$/;
/** Marks a request that has been through here, and is now esbuild's own to resolve. */
const MAPPED = Symbol("mapped");
const BUILTIN = "builtin";

export function resolver(root: string, esbuild: typeof import("esbuild")): Plugin {
  const settings = readDenoSettings(root);
  const installs = new Map<string, Promise<string>>();

  async function resolveBare(build: PluginBuild, request: OnResolveArgs): Promise<OnResolveResult> {
    const specifier = applyImportMap(settings, request.path, root);
    const [, name, version, subpath = ""] = NPM_SPECIFIER.exec(specifier) ?? [];
    const from = (resolveDir: string): Promise<OnResolveResult> =>
      build.resolve(name ? name + subpath : specifier, {
        kind: request.kind,
        resolveDir,
        pluginData: MAPPED,
      });
    if (/^(jsr|https?):/.test(specifier)) {
      return {
        errors: [{
          text: `cannot import "${specifier}": a project can import files and npm packages`,
        }],
      };
    }
    const local = name && version ? undefined : await from(request.resolveDir);
    if (local && !local.errors?.length) return local;
    if (!name) {
      const advice =
        `run "npm install" in the project, or import "npm:${specifier}" to have it fetched`;
      return { errors: [{ text: `cannot find the package "${specifier}": ${advice}` }] };
    }
    const key = `${name}@${version ?? "latest"}`;
    if (!installs.has(key)) installs.set(key, install(name, version ?? "latest"));
    return from(await installs.get(key)!);
  }

  return {
    name: "lovr",
    setup(build): void {
      build.onResolve({ filter: /^[^./]/ }, (request) => {
        const settled = request.pluginData === MAPPED || request.importer.includes("node_modules");
        return settled || /^(node|data|[a-z]):/i.test(request.path)
          ? undefined
          : resolveBare(build, request);
      });
      // The bundle is a function's body, where no import statement can stand.
      build.onResolve({ filter: /^[^./]/ }, ({ path }) => {
        if (isBuiltin(path)) return { path, namespace: BUILTIN };
        if (path.startsWith("node:")) return { errors: [{ text: `there is no module "${path}"` }] };
      });
      build.onLoad({ filter: /./, namespace: BUILTIN }, ({ path }) => ({
        contents: `module.exports = globalThis.process.getBuiltinModule(${JSON.stringify(path)});`,
      }));
      build.onLoad(
        { filter: /\.(json|glsl|vert|frag|comp)$/ },
        async ({ path, with: { type } }) =>
          type === "bytes" ? undefined : {
            contents: decodeSource(await Deno.readFile(path)),
            loader: path.endsWith(".json") && type !== "text" ? "json" : "text",
          },
      );
      build.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path, with: attributes }) => {
        if (attributes.type) return undefined;
        const contents = decodeSource(await Deno.readFile(path));
        const loader: Loader = extname(path).endsWith("ts") ? "ts" : "js";
        if (!/import\.meta|__dirname/.test(contents)) return { contents, loader };
        const { code } = await esbuild.transform(contents, {
          loader,
          sourcefile: path,
          sourcemap: "inline",
          define: placeOf(path),
        });
        return { contents: code, loader: "js" };
      });
    },
  };
}

function placeOf(path: string): Record<string, string> {
  return {
    "import.meta.url": JSON.stringify(pathToFileURL(path).href),
    "import.meta.filename": JSON.stringify(path),
    "import.meta.dirname": JSON.stringify(dirname(path)),
    "__dirname": JSON.stringify(dirname(path)),
  };
}

/** Installs a package into a folder of its own in the user's cache, once, and gives that folder. */
async function install(name: string, version: string): Promise<string> {
  const folder = join(cacheFolder(), "npm", encodeURIComponent(`${name}@${version}`));
  const done = join(folder, "installed");
  if (existsSync(done)) return folder;
  await Deno.mkdir(folder, { recursive: true });
  await Deno.writeTextFile(
    join(folder, "package.json"),
    JSON.stringify({ dependencies: { [name]: version } }),
  );
  const command = new Deno.Command(Deno.execPath(), {
    args: ["install", "--quiet"],
    cwd: folder,
    env: { NO_COLOR: "1" },
  });
  const { success, stderr } = await command.output();
  if (!success) {
    throw new Error(
      `cannot install npm:${name}@${version}: ${new TextDecoder().decode(stderr).trim()}`,
    );
  }
  await Deno.writeTextFile(done, "");
  return folder;
}
