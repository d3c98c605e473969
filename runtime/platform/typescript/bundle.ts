/** Builds a TypeScript project, with all that it imports, into one module. */

import { createRequire } from "node:module";
import { join } from "node:path";
import type { BuildFailure } from "esbuild";
import { ScriptError } from "../../common/error.ts";
import { caseHint } from "../files.ts";
import { resolver } from "./resolver.ts";

/** Where `lovr build` keeps a `Bundle`, as JSON, so that an archive needs no packages beside it. */
export const PACKED_BUNDLE = ".lovr/bundle.json";

export interface Bundle {
  format: 1;
  /** A module whose default export gives, under each entry's name, a function that runs it. */
  code: string;
  /** Its source map, with paths relative to the project. */
  map: { sources: string[] };
}

/**
 * Deno never unloads a module, so the project's variables are a function's, and end with its run.
 * Packages written as CommonJS ask for Node's modules through a `require` of their own.
 */
const OPENING = "export default () => { let $entries; " +
  "const require = (name) => globalThis.process.getBuiltinModule(name);";
const CLOSING = "return $entries; };";

export async function bundle(root: string, entries: string[]): Promise<Bundle> {
  const esbuild: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");
  const loaders = entries.map((file) =>
    `${JSON.stringify(file)}: () => import(${JSON.stringify(`./${file}`)})`
  );
  try {
    const { outputFiles: [map, code] } = await esbuild.build({
      stdin: { contents: `$entries = { ${loaders.join(", ")} };`, resolveDir: root },
      absWorkingDir: root,
      outfile: join(root, "bundle.js"),
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: "esnext",
      keepNames: true,
      sourcemap: "external",
      sourcesContent: false,
      logLevel: "silent",
      loader: { ".glsl": "text", ".vert": "text", ".frag": "text", ".comp": "text" },
      banner: { js: OPENING },
      footer: { js: CLOSING },
      plugins: [resolver(root, esbuild)],
    });
    return { format: 1, code: code.text, map: JSON.parse(map.text) };
  } catch (error) {
    throw error instanceof Error && "errors" in error
      ? describeFailure(root, error as BuildFailure)
      : error;
  }
}

function describeFailure(root: string, { errors }: BuildFailure): ScriptError {
  const lines = errors.map(({ text, location }) => {
    if (!location) return text;
    const { file, line, lineText } = location;
    return `${file}:${line}: ${explainMiss(join(root, file, ".."), text)}\n  ${lineText.trim()}`;
  });
  return new ScriptError(lines.join("\n"), "");
}

/** esbuild half ignores letter case, so it may fail either to resolve a path or to read it. */
function explainMiss(folder: string, text: string): string {
  const [, unresolved, unread] = /^Could not resolve "(\..*)"|readfile '(.*)'$/.exec(text) ?? [];
  const path = unread ?? (unresolved && join(folder, unresolved));
  const hint = path && (caseHint(path) || caseHint(`${path}.ts`));
  return hint ? `Could not resolve "${unresolved ?? unread}"${hint}` : text;
}
