/** The files of a project's folder that are the user's own. */

import { join } from "node:path";
import { LovrError } from "../runtime/common/error.ts";
import { isLink, isWithin, listFolder, realPath, stat } from "../runtime/platform/files.ts";

export const DECLARATIONS = "lovr.d.ts";
export const STUBS = "lovr-stubs";

export function requireFolder(path: string): void {
  const info = stat(path);
  if (!info?.directory) {
    throw new LovrError(info ? `'${path}' is not a folder` : `there is no folder '${path}'`);
  }
}

/**
 * Sorted paths, with forward slashes. It leaves out hidden files, packages and what `lovr types`
 * writes. A link that leads out of the project, which the runtime would refuse, goes to `skip`.
 */
export function projectFiles(root: string, skip: (path: string) => void = () => {}): string[] {
  const realRoot = realPath(root)!;
  const visit = (prefix: string, parents: string[]): string[] =>
    listFolder(join(root, prefix)).sort().flatMap((name) => {
      const path = prefix + name;
      if (
        name.startsWith(".") || name === "node_modules" || path === DECLARATIONS || path === STUBS
      ) return [];
      const real = realPath(join(root, path));
      if (
        !real || (isLink(join(root, path)) && (!isWithin(realRoot, real) || parents.includes(real)))
      ) {
        skip(path);
        return [];
      }
      return stat(real)?.directory ? visit(`${path}/`, [...parents, real]) : [path];
    });
  return visit("", [realRoot]);
}
