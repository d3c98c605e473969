import { check } from "../common/error.ts";

/** The names along a virtual path. The root has none. */
export type Path = string[];

/** Refuses what could leave a mount, or mean something else on another system. */
export function parsePath(text: string): Path {
  check(!text.includes("\\"), "a path is written with '/', not '\\'");
  check(!text.includes(":"), "a path cannot contain ':'");
  check(!text.includes("\0"), "a path cannot contain a zero byte");
  const path = text.replace(/^\.\//, "").split("/").filter(Boolean);
  check(!path.includes("..") && !path.includes("."), "a path cannot go through '..' or '.'");
  return path;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((name, i) => path[i] === name);
}
