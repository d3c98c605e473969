/** Writes every output of the tables. Run by `deno task generate`. */

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { OUTPUT_FOLDERS, outputs } from "./outputs.ts";

const root = new URL("../../", import.meta.url);
const files = outputs();

for (const folder of OUTPUT_FOLDERS) {
  rmSync(new URL(folder, root), { recursive: true, force: true });
}
for (const [path, text] of files) {
  const file = new URL(path, root);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, text);
}
