import type { FileAction } from "../common/generated/enums.ts";
import {
  type FileInfo,
  isLink,
  joinPath,
  listFolder,
  stat,
  watchFolder,
} from "../platform/files.ts";

export type Change = [path: string, action: FileAction, oldPath?: string];

type Snapshot = Map<string, FileInfo>;

const IGNORED = [".git", "node_modules"];
/** Lets an editor finish a save that takes several steps. */
const SETTLE_MS = 30;

function scan(folder: string, prefix = "", snapshot: Snapshot = new Map()): Snapshot {
  for (const name of listFolder(folder)) {
    const path = joinPath(folder, name);
    const info = IGNORED.includes(name) ? undefined : stat(path);
    if (!info?.directory) {
      if (info) snapshot.set(prefix + name, info);
    } else if (!isLink(path)) {
      scan(path, `${prefix}${name}/`, snapshot);
    }
  }
  return snapshot;
}

function same(a: FileInfo, b: FileInfo): boolean {
  return a.id === b.id && a.size === b.size && a.modified === b.modified;
}

function compare(before: Snapshot, after: Snapshot): Change[] {
  const gone = new Map([...before].filter(([path]) => !after.has(path)));
  const changes: Change[] = [];
  for (const [path, info] of after) {
    const old = before.get(path);
    if (old) {
      if (!same(old, info)) changes.push([path, "modify"]);
      continue;
    }
    const oldPath = gone.entries().find(([, candidate]) => same(candidate, info))?.[0];
    if (oldPath) gone.delete(oldPath);
    changes.push(oldPath ? [path, "rename", oldPath] : [path, "create"]);
  }
  return [...changes, ...gone.keys().map((path): Change => [path, "delete"])];
}

/**
 * Reports the files that change under a folder. Systems and editors differ widely in the events that
 * one save causes, so an event only prompts a comparison with how the files were before.
 */
export class Watcher {
  readonly #stop: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(folder: string, report: (...change: Change) => void) {
    let snapshot = scan(folder);
    this.#stop = watchFolder(folder, () => {
      this.#timer ??= setTimeout(() => {
        this.#timer = undefined;
        const before = snapshot;
        snapshot = scan(folder);
        for (const change of compare(before, snapshot)) report(...change);
      }, SETTLE_MS);
    });
  }

  close(): void {
    this.#stop();
    clearTimeout(this.#timer);
  }
}
