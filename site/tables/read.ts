/** Reads API tables in LÖVR's own form: one `init.lua` that holds everything, or a tree of files. */

import { basename, dirname, join } from "node:path";
import type { Reference } from "../../api/reference.ts";
import { LovrError } from "../../runtime/common/error.ts";
import { withoutByteOrderMark } from "../../runtime/common/source_text.ts";
import { isLink, stat } from "../../runtime/platform/files.ts";
import { filesUnder } from "../files.ts";
import { toReference } from "./normalize.ts";
import { evaluate } from "./sandbox.ts";
import { assembleTree } from "./tree.ts";

export interface Tables {
  reference: Reference;
  /** Some folder has no `init.lua`, so the files are a few taken from a larger tree. */
  partial: boolean;
}

export async function readTables(path: string): Promise<Tables> {
  const info = stat(path);
  if (!info) throw new LovrError(`there are no tables at '${path}': no such file or folder`);
  const folder = info.directory ? treeIn(path) : dirname(path);
  const names = info.directory
    ? filesUnder(folder).filter((name) => name.endsWith(".lua"))
    : [basename(path)];
  if (names.length === 0) throw new LovrError(`'${path}' holds no .lua files`);

  const results = await evaluate(
    new Map(
      names.map((name) => [name, withoutByteOrderMark(Deno.readFileSync(join(folder, name)))]),
    ),
  );
  const first = results.get(info.directory ? "init.lua" : names[0]);
  if (typeof first === "object" && "modules" in first) {
    return { reference: toReference(first), partial: false };
  }
  const { data, partial } = assembleTree(results);
  return { reference: toReference(data), partial };
}

/** The folder may be LÖVR's whole documentation, its `api`, or the `lovr` in that. */
function treeIn(folder: string): string {
  return ["api", "lovr"].reduce((outer, name) => {
    const inner = join(outer, name);
    return stat(inner)?.directory && !isLink(inner) ? inner : outer;
  }, folder);
}
