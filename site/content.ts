/** All that a site is built from. */

import { fileURLToPath } from "node:url";
import { Catalog } from "../api/catalog.ts";
import { emitReference } from "../api/emit/reference.ts";
import { modules } from "../api/lovr/index.ts";
import type { Reference } from "../api/reference.ts";
import { Directory } from "./directory.ts";
import { type Manual, readManual } from "./manual.ts";

export const PACKAGE_ROOT = fileURLToPath(new URL("..", import.meta.url));

export interface Content {
  directory: Directory;
  manual: Manual;
  /** The tables are the project's own, and so are held to its rules for writing too. */
  own: boolean;
  /** For a few tables out of a larger tree: where the names that they lack are known, if not linked. */
  surroundings?: Directory;
}

export function ownReference(): Reference {
  return emitReference(new Catalog(modules));
}

/** With `api`, the tables are those in Lua at that path. */
export async function loadContent(api?: string): Promise<Content> {
  const manual = readManual(PACKAGE_ROOT);
  if (api === undefined) return { directory: new Directory(ownReference()), manual, own: true };
  const { readTables } = await import("./tables/read.ts");
  const { reference, partial } = await readTables(api);
  const surroundings = partial ? new Directory(ownReference()) : undefined;
  return { directory: new Directory(reference), manual, own: false, surroundings };
}
