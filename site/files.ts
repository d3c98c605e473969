import { join } from "node:path";
import { decodeSource } from "../runtime/common/source_text.ts";
import { isWithin, listFolder, realPath, stat } from "../runtime/platform/files.ts";

/**
 * The files under a folder, sorted, as paths from it with forward slashes. Hidden ones are left out,
 * and so are links, unless they lead to a file in the folder.
 */
export function filesUnder(folder: string): string[] {
  const root = realPath(folder);
  if (!root) return [];
  const walk = (prefix: string): string[] =>
    listFolder(join(root, prefix)).sort().flatMap((name) => {
      const path = join(root, prefix, name);
      const [real, info] = [realPath(path), stat(path)];
      if (name.startsWith(".") || name === "node_modules" || !real || !info) return [];
      if (info.directory) return real === path ? walk(`${prefix}${name}/`) : [];
      return isWithin(root, real) ? [prefix + name] : [];
    });
  return walk("");
}

/** The same text however it was saved. */
export function readText(path: string): string {
  return decodeSource(Deno.readFileSync(path)).replace(/\r\n?/g, "\n");
}
