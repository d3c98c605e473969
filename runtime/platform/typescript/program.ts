/** Builds a TypeScript project into one module, which a restart can load afresh. */

import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ScriptError } from "../../common/error.ts";
import { resolver } from "./resolver.ts";
import { supervise } from "./supervise.ts";

/** The project's files, built and ready to run. */
export interface Program {
  run(path: string): Promise<void>;
  /** The calls in an error's stack that are the project's, as `file:line` and a function's name. */
  frames(error: Error): { place: string; name?: string }[];
  /** Sends errors that nothing catches to `report`, and cancels the project's timers at the end. */
  supervise(report: (error: unknown) => void): Disposable;
}

type Esbuild = typeof import("esbuild");
type Entries = Record<string, () => Promise<unknown>>;

const FRAME = /^\s+at (?:async )?(?:(.+?) \()?(file:.+?):(\d+):\d+\)?$/;

/** `source` is a folder, or an archive's files by path. `files` are the ones that will be run. */
export function loadProgram(source: string | Map<string, Uint8Array>, files: string[]): Program {
  const root = Deno.realPathSync(typeof source === "string" ? source : unpack(source));
  let entries: Promise<Entries> | undefined;
  let sources = new Set<string>();
  return {
    supervise(report): Disposable {
      const cleanup = new DisposableStack();
      cleanup.use(supervise(report));
      if (typeof source !== "string") {
        cleanup.defer(() => Deno.removeSync(root, { recursive: true }));
      }
      return cleanup;
    },
    async run(path: string): Promise<void> {
      entries ??= bundle(root, files).then((built) => {
        sources = built.sources;
        return importCode(built.code);
      });
      await (await entries)[path]();
    },
    frames: (error) =>
      (error.stack ?? "").split("\n").flatMap((line) => {
        const [, name, url, number] = FRAME.exec(line) ?? [];
        const file = url && fileURLToPath(url);
        if (!file || !sources.has(file)) return [];
        const place = `${relative(root, file).replaceAll("\\", "/")}:${number}`;
        return [{ place, name: name?.includes("/") || name?.endsWith(".ts") ? undefined : name }];
      }),
  };
}

function unpack(files: Map<string, Uint8Array>): string {
  const folder = Deno.makeTempDirSync({ prefix: "lovr-" });
  for (const [path, bytes] of files) {
    Deno.mkdirSync(join(folder, path, ".."), { recursive: true });
    Deno.writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

async function importCode(code: string): Promise<Entries> {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  try {
    return (await import(url)).default;
  } finally {
    URL.revokeObjectURL(url);
  }
}

async function bundle(
  root: string,
  files: string[],
): Promise<{ code: string; sources: Set<string> }> {
  const esbuild: Esbuild = createRequire(import.meta.url)("esbuild");
  const loaders = files.map((file) =>
    `${JSON.stringify(file)}: () => import(${JSON.stringify(`./${file}`)})`
  );
  const rootUrl = pathToFileURL(root + "/").href;
  try {
    const { outputFiles, metafile } = await esbuild.build({
      stdin: { contents: `export default { ${loaders.join(", ")} };`, resolveDir: root },
      absWorkingDir: root,
      outfile: join(root, "bundle.js"),
      bundle: true,
      write: false,
      metafile: true,
      format: "esm",
      platform: "node",
      target: "esnext",
      keepNames: true,
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      loader: { ".glsl": "text", ".vert": "text", ".frag": "text", ".comp": "text" },
      // Packages written as CommonJS ask for Node's modules through a `require` of their own.
      banner: {
        js: `import { createRequire as __createRequire } from "node:module";` +
          `const require = __createRequire(${JSON.stringify(rootUrl)});`,
      },
      plugins: [resolver(root, esbuild)],
    });
    const [map, code] = outputFiles.map((file) => file.text);
    const sources = Object.keys(metafile.inputs).filter((path) => path !== "<stdin>");
    return {
      code: code + inlineSourceMap(map, rootUrl),
      sources: new Set(sources.map((path) => resolve(root, path))),
    };
  } catch (error) {
    throw isBuildFailure(error) ? describeFailure(error) : error;
  } finally {
    await esbuild.stop();
  }
}

/** With whole URLs, since the module's own address is no place on disk. */
function inlineSourceMap(text: string, rootUrl: string): string {
  const map: { sources: string[] } = JSON.parse(text);
  map.sources = map.sources.map((source) => new URL(source, rootUrl).href);
  return `\n//# sourceMappingURL=data:application/json;base64,${
    new TextEncoder().encode(JSON.stringify(map)).toBase64()
  }`;
}

type BuildFailure = import("esbuild").BuildFailure;

function isBuildFailure(error: unknown): error is BuildFailure {
  return error instanceof Error && "errors" in error;
}

function describeFailure({ errors }: BuildFailure): ScriptError {
  const lines = errors.map(({ text, location }) =>
    location ? `${location.file}:${location.line}: ${text}\n  ${location.lineText.trim()}` : text
  );
  return new ScriptError(lines.join("\n"), "");
}
