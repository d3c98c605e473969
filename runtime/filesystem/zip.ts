/** Reads zip files an entry at a time, so that mounting a large one costs only its index. */

import { tagAt, viewOf } from "../common/bytes.ts";
import { check, LovrError } from "../common/error.ts";
import { checkByteSize, MAX_ZIP_ENTRIES } from "../common/limits.ts";
import type { FileInfo } from "../platform/files.ts";
import { crc32, inflate } from "../platform/packages.ts";
import { type Archive, type Reader, readPart } from "./archive.ts";
import type { Path } from "./path.ts";

interface Entry extends FileInfo {
  method: number;
  encrypted: boolean;
  checksum: number;
  packedSize: number;
  offset: number;
}

type Tree = Map<string, Tree | Entry>;

const STORED = 0, DEFLATED = 8;
const END_SIZE = 22, END64_SIZE = 56, LOCATOR_SIZE = 20, ENTRY_SIZE = 46, LOCAL_SIZE = 30;
const LONGEST_COMMENT = 0xffff;
/** Stands for a number that is in the entry's 64-bit field instead. */
const OVERFLOW = 0xffffffff;
const DAMAGED = "the zip file is damaged";

/** Where the index is, and how many bytes come before the zip proper, as in a fused program. */
function findIndex(file: Reader): { start: number; size: number; prefix: number } {
  const tailStart = Math.max(file.size - LONGEST_COMMENT - END_SIZE - LOCATOR_SIZE - END64_SIZE, 0);
  const tail = readPart(file, tailStart, Infinity), view = viewOf(tail);
  let end = tail.length - END_SIZE;
  while (end >= 0 && tagAt(tail, end, 4) !== "PK\x05\x06") end--;
  check(end >= 0, "it is neither a folder nor a whole zip file");

  const end64 = end - LOCATOR_SIZE - END64_SIZE;
  const wide = end64 >= 0 && tagAt(tail, end64, 4) === "PK\x06\x06";
  const size = wide ? Number(view.getBigUint64(end64 + 40, true)) : view.getUint32(end + 12, true);
  const offset = wide
    ? Number(view.getBigUint64(end64 + 48, true))
    : view.getUint32(end + 16, true);
  const start = tailStart + (wide ? end64 : end) - size;
  check(start >= offset, DAMAGED);
  return { start, size, prefix: start - offset };
}

function widen(entry: Entry, extra: Uint8Array): void {
  const view = viewOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    const fields = (["size", "packedSize", "offset"] as const).filter((key) =>
      entry[key] === OVERFLOW
    );
    check(at + 4 + fields.length * 8 <= extra.length, DAMAGED);
    fields.forEach((key, i) => entry[key] = Number(view.getBigUint64(at + 4 + i * 8, true)));
  }
}

function secondsOf(date: number, time: number): number {
  const day = [1980 + (date >> 9), (date >> 5 & 15) - 1, date & 31] as const;
  return new Date(...day, time >> 11, time >> 5 & 63, (time & 31) * 2).getTime() / 1000;
}

/** Tells how many files and folders that added. */
function insert(tree: Tree, name: string, entry: Entry): number {
  const path = name.split(/[/\\]/).filter((part) => part !== "" && part !== ".");
  if (path.includes("..")) return 0;
  let added = 0;
  const leaf = /[/\\]$/.test(name) ? undefined : path.pop();
  for (const part of path) {
    const existing = tree.get(part);
    const folder: Tree = existing instanceof Map ? existing : new Map();
    if (folder !== existing) added++;
    tree.set(part, folder);
    tree = folder;
  }
  if (leaf) tree.set(leaf, entry);
  return added + (leaf ? 1 : 0);
}

function readIndex(file: Reader): Tree {
  const { start, size, prefix } = findIndex(file);
  const index = readPart(file, start, size), view = viewOf(index);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const decoder = new TextDecoder();
  const tree: Tree = new Map();
  for (let at = 0, count = 0; at < index.length;) {
    check(at + ENTRY_SIZE <= index.length && tagAt(index, at, 4) === "PK\x01\x02", DAMAGED);
    const entry: Entry = {
      directory: false,
      encrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      modified: secondsOf(short(at + 14), short(at + 12)),
      checksum: long(at + 16),
      packedSize: long(at + 20),
      size: long(at + 24),
      offset: long(at + 42),
    };
    const nameEnd = at + ENTRY_SIZE + short(at + 28), extraEnd = nameEnd + short(at + 30);
    widen(entry, index.subarray(nameEnd, extraEnd));
    entry.offset += prefix;
    count += insert(tree, decoder.decode(index.subarray(at + ENTRY_SIZE, nameEnd)), entry);
    check(count <= MAX_ZIP_ENTRIES, `it has more than ${MAX_ZIP_ENTRIES} files and folders`);
    at = extraEnd + short(at + 32);
  }
  return tree;
}

export function memoryReader(bytes: Uint8Array): Reader {
  return {
    size: bytes.length,
    read: (offset, count) => bytes.slice(offset, offset + count),
    close() {},
  };
}

export class Zip implements Archive {
  readonly #tree: Tree;

  /** Takes over the file, and closes it if it is no zip. */
  constructor(private readonly file: Reader) {
    try {
      this.#tree = readIndex(file);
    } catch (error) {
      file.close();
      throw error;
    }
  }

  stat(path: Path): FileInfo | undefined {
    const node = this.#find(path);
    return node instanceof Map ? { directory: true, size: 0, modified: 0 } : node;
  }

  list(path: Path): string[] {
    const node = this.#find(path);
    return node instanceof Map ? [...node.keys()] : [];
  }

  open(path: Path): Reader {
    const entry = this.#find(path);
    check(entry && !(entry instanceof Map), "it is not a file");
    check(!entry.encrypted, "it is encrypted");
    check(
      entry.method === STORED || entry.method === DEFLATED,
      `it is compressed by method ${entry.method}, and only deflate is supported`,
    );
    checkByteSize(entry.size, "its contents");
    const bytes = this.#unpack(entry);
    check(bytes.length === entry.size && crc32(bytes) === entry.checksum, DAMAGED);
    return memoryReader(bytes);
  }

  close(): void {
    this.file.close();
  }

  #unpack({ offset, packedSize, size, method }: Entry): Uint8Array {
    const header = readPart(this.file, offset, LOCAL_SIZE);
    check(header.length === LOCAL_SIZE && tagAt(header, 0, 4) === "PK\x03\x04", DAMAGED);
    const skipped = viewOf(header).getUint16(26, true) + viewOf(header).getUint16(28, true);
    const packed = readPart(this.file, offset + LOCAL_SIZE + skipped, packedSize);
    try {
      return method === STORED ? packed : inflate(packed, "raw", size);
    } catch (cause) {
      throw new LovrError(DAMAGED, { cause });
    }
  }

  #find(path: Path): Tree | Entry | undefined {
    let node: Tree | Entry | undefined = this.#tree;
    for (const name of path) node = node instanceof Map ? node.get(name) : undefined;
    return node;
  }
}
