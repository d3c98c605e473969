/** Runs Deno's type checker on a project, with the API's types, and leaves the project untouched. */

import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Catalog, moduleName } from "../../api/catalog.ts";
import { emitDeclarations } from "../../api/emit/declarations.ts";
import { REMOVED } from "../../runtime/bindings/generated/removed.ts";
import { explainMissing } from "../../runtime/bindings/missing.ts";
import { readDenoSettings } from "../../runtime/platform/typescript/import_map.ts";
import { DECLARATIONS } from "../project_files.ts";
import type { Problem } from "./problem.ts";

const DIAGNOSTIC = /^(?:TS\d+ \[ERROR\]|error): ([^]*?)\s+at (file:\S+?):(\d+):(\d+)/gm;

export async function checkTypeScript(
  catalog: Catalog,
  folder: string,
  files: string[],
): Promise<Problem[]> {
  if (files.length === 0) return [];
  const root = Deno.realPathSync(folder);
  const scratch = Deno.makeTempDirSync({ prefix: "lovr-check-" });
  try {
    Deno.writeTextFileSync(join(scratch, DECLARATIONS), emitDeclarations(catalog));
    Deno.writeTextFileSync(join(scratch, "deno.json"), JSON.stringify(settingsFor(root, scratch)));
    const { success, stderr } = await new Deno.Command(Deno.execPath(), {
      args: [
        "check",
        "--quiet",
        "--sloppy-imports",
        "--config",
        join(scratch, "deno.json"),
        ...files.map((file) => join(root, file)),
      ],
      cwd: scratch,
      env: { NO_COLOR: "1", RUST_BACKTRACE: "0" },
    }).output();
    if (success) return [];
    const report = new TextDecoder().decode(stderr);
    // An indented one only adds to the one before it.
    const found = [...report.matchAll(DIAGNOSTIC)].filter(([, text]) => !text.startsWith(" "));
    const problems = found.map(([, text, url, line, column]) => ({
      file: relative(root, fileURLToPath(url)),
      line: Number(line),
      column: Number(column),
      message: explain(catalog, text),
    }));
    return problems.length > 0
      ? problems
      : [{ file: files[0], line: 1, column: 1, message: report.trim().split("\n")[0] }];
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}

/** The project's own settings, moved to the scratch folder, with fresh types in place of its copy. */
function settingsFor(root: string, scratch: string): object {
  const { imports = {}, compilerOptions = {} } = readDenoSettings(root);
  const urlOf = (path: string): string =>
    pathToFileURL(resolve(root, path)).href + (path.endsWith("/") ? "/" : "");
  const anchored = (specifier: string): string =>
    specifier.startsWith(".") ? urlOf(specifier) : specifier;
  const types = pathToFileURL(join(scratch, DECLARATIONS)).href;
  const [packages, manifest] = ["node_modules", "package.json"].map((name) => join(root, name));
  // Windows lets any user make a junction, but not a link to a file.
  if (existsSync(packages)) {
    Deno.symlinkSync(packages, join(scratch, "node_modules"), { type: "junction" });
  }
  if (existsSync(manifest)) Deno.copyFileSync(manifest, join(scratch, "package.json"));
  return {
    lock: false,
    nodeModulesDir: existsSync(packages) ? "manual" : "none",
    imports: {
      ...Object.fromEntries(Object.entries(imports).map(([from, to]) => [from, anchored(to)])),
      "lovr-deno": types,
      [urlOf(DECLARATIONS)]: types,
    },
    compilerOptions: {
      ...compilerOptions,
      types: [types, ...(compilerOptions.types ?? []).map(anchored)],
    },
  };
}

/** One line of a diagnostic, in the runtime's words where a name is missing from the API. */
function explain(catalog: Catalog, text: string): string {
  const [headline, ...rest] = text.split("\n");
  const [, key, type] = /^Property '(\w+)' does not exist on type '(\w+)'/.exec(headline) ?? [];
  const module = catalog.modules.find(({ name }) => `${name}module` === type?.toLowerCase());
  if (module) return explainMissing(`${moduleName(module)}.`, key, Object.keys(module.functions));
  if (Object.hasOwn(REMOVED, `${type}:${key}`)) return explainMissing(`${type}:`, key, []);
  const reason = headline.startsWith("No overload") && rest.find((line) => /^\s{4}\S/.test(line));
  return reason ? `${headline} ${reason.trim()}` : headline;
}
