import { checkByteSize } from "../common/limits.ts";
import type { FileInfo } from "../platform/files.ts";
import type { Path } from "./path.ts";

/** The bytes of one file. */
export interface Reader {
  readonly size: number;
  read(offset: number, count: number): Uint8Array;
  close(): void;
}

/** A tree of files that can be mounted. */
export interface Archive {
  stat(path: Path): FileInfo | undefined;
  list(path: Path): string[];
  /** Takes a path that `stat` has called a file. */
  open(path: Path): Reader;
  /** Whether `stat` hides the path because a link takes it out of the archive. */
  escapes?(path: Path): boolean;
  close?(): void;
}

/** Up to `count` bytes, without taking memory for more than there are. */
export function readPart(reader: Reader, offset: number, count: number): Uint8Array {
  const size = Math.max(Math.min(count, reader.size - offset), 0);
  checkByteSize(size, "its contents");
  return reader.read(offset, size);
}
