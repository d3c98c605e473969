import { check } from "../common/error.ts";
import * as files from "../platform/files.ts";
import type { Archive, Reader } from "./archive.ts";
import type { Path } from "./path.ts";

/** A real folder, which no path can leave. */
export class Folder implements Archive {
  readonly #root: string;
  readonly #tidied = new Set<string>();

  constructor(root: string) {
    this.#root = files.realPath(root) ?? files.absolutePath(root);
  }

  stat(path: Path): files.FileInfo | undefined {
    const info = files.stat(this.#join(path));
    return info && !this.escapes(path) ? info : undefined;
  }

  list(path: Path): string[] {
    const names = this.stat(path) ? files.listFolder(this.#join(path)) : [];
    return names.filter((name) => !files.isDraft(name));
  }

  open(path: Path): Reader {
    return new files.OpenFile(this.#join(path), "r");
  }

  /** Judged by as much of the path as exists. A link to nothing could lead anywhere. */
  escapes(path: Path): boolean {
    if (path.length === 0) return false;
    const real = files.realPath(this.#join(path));
    if (real) return !files.isWithin(this.#root, real);
    return files.isLink(this.#join(path)) || this.escapes(path.slice(0, -1));
  }

  /** The real path at which to write a file. */
  destination(path: Path): string {
    this.#checkInside(path);
    check(!this.stat(path)?.directory, "it is a folder");
    const parent = path.slice(0, -1);
    check(
      parent.length === 0 || this.stat(parent)?.directory,
      `the save directory has no folder '${parent.join("/")}'; make it with createDirectory`,
    );
    const folder = this.#join(parent);
    if (!this.#tidied.has(folder)) files.removeDrafts(folder);
    this.#tidied.add(folder);
    return files.realPath(this.#join(path)) ?? this.#join(path);
  }

  makeFolders(path: Path): void {
    this.#checkInside(path);
    check(!this.stat(path), "it already exists");
    files.makeFolders(this.#join(path));
  }

  /** Removes a link itself, and not what it leads to. */
  remove(path: Path): void {
    check(path.length > 0, "it is the save directory itself");
    this.#checkInside(path.slice(0, -1));
    if (!files.isLink(this.#join(path))) files.removeDrafts(this.#join(path));
    files.remove(this.#join(path));
  }

  #checkInside(path: Path): void {
    check(!this.escapes(path), "a link leads out of the save directory");
  }

  #join(path: Path): string {
    return files.joinPath(this.#root, ...path);
  }
}
