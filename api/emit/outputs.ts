import { Catalog } from "../catalog.ts";
import { modules } from "../lovr/index.ts";
import { removed } from "../lovr/removed.ts";
import { emitDeclarations } from "./declarations.ts";
import { emitDispatch } from "./dispatch.ts";
import { block, NOTICE, quote } from "./source_file.ts";

/** Folders that hold nothing but the outputs, relative to the project's root. */
export const OUTPUT_FOLDERS = ["runtime/bindings/generated", "runtime/common/generated"];

/** The committed files that come from the tables, by path from the project's root. */
export function outputs(): Map<string, string> {
  const catalog = new Catalog(modules);
  const files = new Map(
    [...emitDispatch(catalog)].map(([path, text]) => [`runtime/${path}`, text]),
  );
  const advice = Object.entries(removed).map(([name, text]) =>
    `${quote(name)}: ${quote(text.replaceAll("`", ""))},`
  );
  files.set(
    "runtime/bindings/generated/removed.ts",
    `${NOTICE}\n\nexport const REMOVED: Record<string, string> = ${block(advice)};\n`,
  );
  return files.set("runtime/bindings/generated/declarations.ts", emitDeclarations(catalog));
}
