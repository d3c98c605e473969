/** The system calls behind Lua's `io`, on real files. Error numbers are WASI's. */

import { concatenate } from "../../common/bytes.ts";
import * as posix from "../../platform/posix.ts";
import type { Heap } from "./heap.ts";

const ERRORS: Record<string, number> = {
  EACCES: 2,
  EBADF: 8,
  EEXIST: 20,
  EINVAL: 28,
  EIO: 29,
  EISDIR: 31,
  ELOOP: 32,
  EMFILE: 33,
  ENAMETOOLONG: 37,
  ENOENT: 44,
  ENOSPC: 51,
  ENOTDIR: 54,
  ENOTEMPTY: 55,
  EPERM: 63,
  EROFS: 69,
  ESPIPE: 70,
  EXDEV: 75,
};

const [WRITE_ONLY, READ_WRITE, CREATE, EXCLUSIVE, TRUNCATE, APPEND] = [1, 2, 64, 128, 512, 1024];

/** Gives 0, or the number of the error. */
function errorOf(action: () => void): number {
  try {
    action();
    return 0;
  } catch (error) {
    return ERRORS[(error as { code?: string }).code ?? ""] ?? ERRORS.EIO;
  }
}

export function fileImports(heap: Heap): Record<string, WebAssembly.ImportValue> {
  const descriptors: (posix.Descriptor | undefined)[] = posix.standardDescriptors();

  function descriptor(fd: number): posix.Descriptor {
    const open = descriptors[fd];
    if (!open) throw Object.assign(new Error("closed"), { code: "EBADF" });
    return open;
  }

  /** The pieces of memory that one read or write names. */
  function pieces(vectors: number, count: number): Uint8Array[] {
    return Array.from({ length: count }, (_, i) => {
      const [start, length] = heap.words.subarray((vectors >> 2) + 2 * i);
      return heap.bytes.subarray(start, start + length);
    }).filter(({ length }) => length > 0);
  }

  return {
    fd_read: (fd: number, vectors: number, count: number, totalAddress: number): number =>
      errorOf(() => {
        let total = 0;
        for (const piece of pieces(vectors, count)) {
          const read = descriptor(fd).read(piece);
          total += read;
          if (read < piece.length) break;
        }
        heap.words[totalAddress >> 2] = total;
      }),
    // In one write, so that a line from one thread is not split by another's.
    fd_write: (fd: number, vectors: number, count: number, totalAddress: number): number =>
      errorOf(() => {
        heap.words[totalAddress >> 2] = descriptor(fd).write(concatenate(pieces(vectors, count)));
      }),
    fd_seek(fd: number, offset: bigint, whence: number, positionAddress: number): number {
      if (!descriptors[fd]?.seek) return ERRORS.ESPIPE;
      return errorOf(() => {
        const position = BigInt(descriptor(fd).seek!(offset, whence));
        new DataView(heap.bytes.buffer).setBigInt64(positionAddress, position, true);
      });
    },
    fd_close(fd: number): number {
      const error = errorOf(() => descriptor(fd).close());
      descriptors[fd] = undefined;
      return error;
    },
    __syscall_openat(_folder: number, path: number, flags: number): number {
      const free = descriptors.indexOf(undefined);
      const fd = free < 0 ? descriptors.length : free;
      return -errorOf(() => {
        descriptors[fd] = posix.open(heap.readCString(path), {
          read: !(flags & WRITE_ONLY),
          write: Boolean(flags & (WRITE_ONLY | READ_WRITE)),
          append: Boolean(flags & APPEND),
          truncate: Boolean(flags & TRUNCATE),
          create: Boolean(flags & CREATE),
          createNew: Boolean(flags & EXCLUSIVE),
        });
      }) || fd;
    },
    __syscall_unlinkat: (_folder: number, path: number): number =>
      -errorOf(() => posix.remove(heap.readCString(path))),
    __syscall_rmdir: (path: number): number => -errorOf(() => posix.remove(heap.readCString(path))),
    __syscall_renameat: (_a: number, from: number, _b: number, to: number): number =>
      -errorOf(() => posix.rename(heap.readCString(from), heap.readCString(to))),
    // The C library asks for these on the way to opening a file, and carries on without them.
    __syscall_fcntl64: (): number => -ERRORS.EINVAL,
    __syscall_ioctl: (): number => -ERRORS.EINVAL,
    __syscall_dup3: (): number => -ERRORS.EINVAL,
    __syscall_readlinkat: (): number => -ERRORS.EINVAL,
  };
}
