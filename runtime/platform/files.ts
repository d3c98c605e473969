/** Real files, synchronously. A failure is a `LovrError` whose message is only the reason. */

import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { LovrError, messageOf } from "../common/error.ts";
import { type Host, thisHost } from "./host.ts";
import { sleep } from "./sleep.ts";

export { join as joinPath, resolve as absolutePath };

export interface FileInfo {
  directory: boolean;
  size: number;
  /** Seconds since 1970. */
  modified: number;
  /** Stays the same when the file is renamed. */
  id?: number;
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program is using it",
  EEXIST: "it already exists",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ENOTEMPTY: "the folder is not empty",
  ENAMETOOLONG: "the name is too long",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EROFS: "the disk is read-only",
};

const RETRY_SECONDS = [0.002, 0.01, 0.05, 0.2];

const DRAFT_SECONDS = 60;

function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

function explained<T>(action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new LovrError(
      REASONS[codeOf(cause)] ?? messageOf(cause).replace(/ \(os error[^]*/, "").toLowerCase(),
      { cause },
    );
  }
}

function ifPossible<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Follows links. Pipes and devices count as missing, since reading one could block for ever. */
export function stat(path: string): FileInfo | undefined {
  const info = ifPossible(() => Deno.statSync(path));
  if (!info || !(info.isFile || info.isDirectory)) return undefined;
  const modified = (info.mtime?.getTime() ?? 0) / 1000;
  return { directory: info.isDirectory, size: info.size, modified, id: info.ino ?? undefined };
}

export function isLink(path: string): boolean {
  return ifPossible(() => Deno.lstatSync(path).isSymlink) ?? false;
}

/** With every link followed, if the file exists. */
export function realPath(path: string): string | undefined {
  return ifPossible(() => Deno.realPathSync(path));
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

export function listFolder(path: string): string[] {
  return ifPossible(() => Array.from(Deno.readDirSync(path), ({ name }) => name)) ?? [];
}

/** For the news that nothing is at a path: names what is there in another letter case, if anything is. */
export function caseHint(path: string): string {
  const respell = (wanted: string): string | undefined => {
    if (stat(wanted)) return wanted;
    const folder = dirname(wanted) === wanted ? undefined : respell(dirname(wanted));
    const name = folder &&
      listFolder(folder).find((name) => name.toLowerCase() === basename(wanted).toLowerCase());
    return name && join(folder, name);
  };
  const twin = respell(path);
  return twin && twin !== path ? ` (there is '${twin}', and letter case matters)` : "";
}

export function makeFolders(path: string): void {
  explained(() => Deno.mkdirSync(path, { recursive: true }));
}

/** Of a file, a link or an empty folder. */
export function remove(path: string): void {
  explained(() => Deno.removeSync(path));
}

/** What `replaceFile` writes to first. One is left behind if the process is killed. */
export function isDraft(name: string): boolean {
  return /^\.[\da-f-]{36}\.tmp$/.test(name);
}

/** Removes those that are too old for any process to be writing them still. */
export function removeDrafts(folder: string): void {
  for (const path of listFolder(folder).filter(isDraft).map((name) => join(folder, name))) {
    const age = Date.now() / 1000 - (stat(path)?.modified ?? Infinity);
    if (age > DRAFT_SECONDS) ifPossible(() => Deno.removeSync(path));
  }
}

/** Leaves the old contents whole if anything fails, and never shows a reader half of the new. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const draft = join(dirname(path), `.${crypto.randomUUID()}.tmp`);
  const mode = ifPossible(() => Deno.statSync(path).mode) ?? undefined;
  try {
    explained(() => {
      using file = Deno.openSync(draft, { write: true, createNew: true, mode });
      writeAll(file, bytes);
      file.syncDataSync();
    });
    explained(() => patiently(() => Deno.renameSync(draft, path)));
  } catch (error) {
    ifPossible(() => Deno.removeSync(draft));
    throw error;
  }
}

/** On Windows a virus scanner or an indexer may hold a file for a moment, and nothing can replace it. */
export function patiently(action: () => void, { os }: Host = thisHost): void {
  for (const pause of os === "windows" ? RETRY_SECONDS : []) {
    try {
      return action();
    } catch (error) {
      if (!["EACCES", "EPERM", "EBUSY"].includes(codeOf(error))) throw error;
      sleep(pause);
    }
  }
  action();
}

function writeAll(file: Deno.FsFile, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += file.writeSync(bytes.subarray(done));
}

const OPEN_OPTIONS = {
  r: { read: true },
  w: { write: true, create: true, truncate: true },
  a: { append: true, create: true },
};

export class OpenFile {
  readonly #file: Deno.FsFile;

  constructor(path: string, mode: keyof typeof OPEN_OPTIONS) {
    this.#file = explained(() => Deno.openSync(path, OPEN_OPTIONS[mode]));
  }

  get size(): number {
    return explained(() => this.#file.statSync().size);
  }

  /** Gives fewer bytes only at the end of the file. */
  read(offset: number, count: number): Uint8Array {
    const bytes = new Uint8Array(count);
    let done = 0;
    explained(() => {
      if (count > 0) this.#file.seekSync(offset, Deno.SeekMode.Start);
      while (done < count) {
        const read = this.#file.readSync(bytes.subarray(done));
        if (read === null) break;
        done += read;
      }
    });
    return bytes.subarray(0, done);
  }

  /** A file opened to append ignores the offset. */
  write(offset: number, bytes: Uint8Array): void {
    explained(() => {
      this.#file.seekSync(offset, Deno.SeekMode.Start);
      writeAll(this.#file, bytes);
    });
  }

  close(): void {
    this.#file.close();
  }
}

/** Calls back, from the event loop, when anything under a folder changes. Returns how to stop. */
export function watchFolder(path: string, changed: () => void): () => void {
  const watcher = explained(() => Deno.watchFs(path));
  const listen = async (): Promise<void> => {
    for await (const { kind } of watcher) if (kind !== "access") changed();
  };
  // A watcher fails when its folder goes away, which is a change too.
  listen().catch(changed);
  return () => ifPossible(() => watcher.close());
}

export function workingFolder(): string | undefined {
  return ifPossible(Deno.cwd);
}

export function executablePath(): string {
  return Deno.execPath();
}
