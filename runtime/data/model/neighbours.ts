/** Finds the files that a model refers to. */

import type { FileReader } from "../module.ts";

/**
 * Reads `reference`, and tells where it was found. It is relative to one of the files in `from`,
 * and if it is nowhere, the error is about the first.
 */
export function readNeighbour(
  files: FileReader,
  from: string[],
  reference: string,
): { path: string; bytes: Uint8Array } {
  const folders = from.map((path) => path.split("/").slice(0, -1)),
    names = reference.split(/[\\/]/);
  const within = (names: string[]) => folders.map((folder) => resolve([...folder, ...names]));
  // Exporters often write where a file was on the artist's machine.
  const isAbsolute = /^([a-z]:|[\\/])/i.test(reference);
  const candidates = [...isAbsolute ? [] : within(names), ...within(names.slice(-1))];
  const read = (parts: string[]) => {
    const path = parts.join("/");
    return { path, bytes: files.readOrThrow(path) };
  };
  try {
    return read(candidates[0]);
  } catch (error) {
    const found = candidates.map((candidate) => respell(files, candidate)).find(Boolean);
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
