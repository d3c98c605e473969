import { check, LovrError } from "../common/error.ts";
import type { FileInfo } from "../platform/files.ts";
import type { Archive, Reader } from "./archive.ts";
import { type Path, startsWith } from "./path.ts";

export interface Mount {
  /** The real path, as it was given. */
  name: string;
  archive: Archive;
  /** Where it appears in the virtual tree. */
  point: Path;
  /** The folder of the archive that appears there. */
  root: Path;
}

const IMPLIED_FOLDER: FileInfo = { directory: true, size: 0, modified: 0 };

function inside({ point, root }: Mount, path: Path): Path | undefined {
  return startsWith(path, point) ? [...root, ...path.slice(point.length)] : undefined;
}

/** Several archives laid over each other as one tree. The earliest that has a path wins. */
export class Mounts {
  readonly #mounts: Mount[] = [];

  get all(): readonly Mount[] {
    return this.#mounts;
  }

  named(name: string): Mount | undefined {
    return this.#mounts.find((mount) => mount.name === name);
  }

  add(mount: Mount, last: boolean): void {
    this.#mounts.splice(last ? this.#mounts.length : 0, 0, mount);
  }

  remove(mount: Mount | undefined): boolean {
    if (!mount || !this.#mounts.includes(mount)) return false;
    this.#mounts.splice(this.#mounts.indexOf(mount), 1);
    mount.archive.close?.();
    return true;
  }

  arrange(names: string[]): void {
    this.#mounts.sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
  }

  clear(): void {
    for (const mount of this.#mounts.splice(0)) mount.archive.close?.();
  }

  find(path: Path): { mount: Mount; info: FileInfo } | undefined {
    for (const mount of this.#mounts) {
      const inner = inside(mount, path);
      const info = inner
        ? mount.archive.stat(inner)
        : startsWith(mount.point, path) && IMPLIED_FOLDER;
      if (info) return { mount, info };
    }
    return undefined;
  }

  /** Throws the reason if there is no such path. */
  get(path: Path): { mount: Mount; info: FileInfo } {
    const found = this.find(path);
    if (!found) throw new LovrError(this.hint(path) ?? "no such file");
    return found;
  }

  open(path: Path): Reader {
    const { mount, info } = this.get(path);
    check(!info.directory, "it is a folder");
    return mount.archive.open(inside(mount, path)!);
  }

  list(path: Path): string[] {
    const names = this.#mounts.flatMap((mount) => {
      const inner = inside(mount, path);
      if (inner) return mount.archive.list(inner);
      return startsWith(mount.point, path) ? [mount.point[path.length]] : [];
    });
    return [...new Set(names)].sort();
  }

  /** Why a missing path looks as if it should be there, if it does. */
  hint(path: Path): string | undefined {
    for (const mount of this.#mounts) {
      const inner = inside(mount, path);
      if (inner && mount.archive.escapes?.(inner)) {
        return "a link leads out of the mounted folder; copy its target in, or mount that too";
      }
    }
    const twin = this.#ignoringCase([], path);
    return twin && `no such file, but there is '${twin.join("/")}', and letter case matters`;
  }

  #ignoringCase(found: Path, [wanted, ...rest]: Path): Path | undefined {
    if (wanted === undefined) return this.find(found) && found;
    for (const name of this.list(found)) {
      const twin = name.toLowerCase() === wanted.toLowerCase() &&
        this.#ignoringCase([...found, name], rest);
      if (twin) return twin;
    }
    return undefined;
  }
}
