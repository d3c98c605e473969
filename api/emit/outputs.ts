import { Catalog } from "../catalog.ts";
import { modules } from "../lovr/index.ts";
import { emitDeclarations } from "./declarations.ts";
import { emitDispatch } from "./dispatch.ts";

/** Folders that hold nothing but the outputs, relative to the project's root. */
export const OUTPUT_FOLDERS = ["runtime/bindings/generated", "runtime/common/generated"];

/** The committed files that come from the tables, by path from the project's root. */
export function outputs(): Map<string, string> {
  const catalog = new Catalog(modules);
  const files = new Map(
    [...emitDispatch(catalog)].map(([path, text]) => [`runtime/${path}`, text]),
  );
  return files.set("runtime/bindings/generated/declarations.ts", emitDeclarations(catalog));
}
