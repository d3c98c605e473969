/** Finds the files that a model refers to. */

import type { FileReader } from "../module.ts";

/** Reads `reference`, which is relative to the file `from`, and tells where it was found. */
export function readNeighbour(
  files: FileReader,
  from: string,
  reference: string,
): { path: string; bytes: Uint8Array } {
  const folder = from.split("/").slice(0, -1), names = reference.split(/[\\/]/);
  // Exporters often write where a file was on the artist's machine.
  const beside = resolve([...folder, names.at(-1)!]);
  const stated = /^([a-z]:|[\\/])/i.test(reference) ? beside : resolve([...folder, ...names]);
  const read = (parts: string[]) => {
    const path = parts.join("/");
    return { path, bytes: files.readOrThrow(path) };
  };
  try {
    return read(stated);
  } catch (error) {
    const found = respell(files, stated) ?? respell(files, beside);
    if (!found) throw error;
    return read(found);
  }
}

function resolve(names: string[]): string[] {
  const path: string[] = [];
  for (const name of names) {
    if (name === ".." && path.length > 0 && path.at(-1) !== "..") path.pop();
    else if (name !== "" && name !== ".") path.push(name);
  }
  return path;
}

/** Windows ignores case, and macOS stores accents apart from their letters. */
function respell(files: FileReader, names: string[]): string[] | undefined {
  const folded = (name: string) => name.normalize().toLowerCase();
  const path: string[] = [];
  for (const name of names) {
    const items = files.getDirectoryItems?.(path.join("/")) ?? [];
    const match = items.includes(name) ? name : items.find((item) => folded(item) === folded(name));
    if (match === undefined) return undefined;
    path.push(match);
  }
  return path;
}
