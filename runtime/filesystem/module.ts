import { check } from "../common/error.ts";
import type { OpenMode } from "../common/generated/enums.ts";
import { Blob } from "../data/blob.ts";
import type { EventModule } from "../event/module.ts";
import * as files from "../platform/files.ts";
import { appDataFolder, homeFolder } from "../platform/folders.ts";
import { type Archive, type Reader, readPart } from "./archive.ts";
import { bytesOf, type Counted, counted, File } from "./file.ts";
import { Folder } from "./folder.ts";
import { type Mount, Mounts } from "./mounts.ts";
import { doing, type Outcome, outcome, type Success, success } from "./outcome.ts";
import { parsePath } from "./path.ts";
import { Watcher } from "./watcher.ts";
import { memoryReader, Zip } from "./zip.ts";

/** Turns source into a function of the project's language, or throws a `LovrError`. */
export type Compile = (bytes: Uint8Array, chunkName: string, mode: string) => unknown;

export interface FilesystemState {
  mounts: Omit<Mount, "archive">[];
  source?: string;
  identity?: string;
  requirePath: string;
}

const DEFAULT_REQUIRE_PATH = "?.lua;?/init.lua";
/** What zipping tools add beside the folder that they were given. */
const ZIP_LITTER = /^(__MACOSX$|\.)/;

export class FilesystemModule {
  readonly #mounts = new Mounts();
  readonly #openFiles = new Set<Reader>();
  #source: string | undefined;
  #save: { identity: string; folder: Folder; mount: Mount } | undefined;
  #requirePath = DEFAULT_REQUIRE_PATH;
  #watcher: Watcher | undefined;

  constructor(private readonly events: EventModule, private readonly compile: Compile) {}

  dispose(): void {
    this.unwatch();
    for (const handle of this.#openFiles) handle.close();
    this.#openFiles.clear();
    this.#mounts.clear();
  }

  // For the rest of the runtime.

  /** Gives nothing if there is no such file, but throws if there is one that cannot be read. */
  readIfPresent(path: string): Uint8Array | undefined {
    return this.isFile(path) ? this.readOrThrow(path) : undefined;
  }

  readOrThrow(path: string): Uint8Array {
    return doing(`read '${path}'`, () => this.#read(path));
  }

  /** Why a missing file looks as if it should be there, if it does. */
  hintFor(path: string): string | undefined {
    return outcome("search", () => this.#mounts.hint(parsePath(path)))[0];
  }

  getState(): FilesystemState {
    const mounts = this.#mounts.all.map(({ name, point, root }) => ({ name, point, root }));
    return {
      mounts,
      source: this.#source,
      identity: this.getIdentity(),
      requirePath: this.#requirePath,
    };
  }

  /** Mounts what another thread has mounted. */
  setState({ mounts, source, identity, requirePath }: FilesystemState): void {
    this.#source = source;
    this.#requirePath = requirePath;
    if (identity !== undefined) this.setIdentity(identity, true);
    // An archive may lie inside another, so each has a turn after the others. One that is gone stays out.
    for (const wanted of [...mounts, ...mounts]) {
      if (this.#mounts.named(wanted.name)) continue;
      outcome(
        "mount",
        () => this.#mounts.add({ ...wanted, archive: this.#openArchive(wanted.name) }, true),
      );
    }
    this.#mounts.arrange(mounts.map(({ name }) => name));
  }

  // Mounts.

  mount(name: string, point = "/", append = false, root = "/"): Success {
    return success(`mount '${name}'`, () => {
      check(!this.#mounts.named(name), "it is already mounted");
      const mount = {
        name,
        point: parsePath(point),
        root: parsePath(root),
        archive: this.#openArchive(name),
      };
      const usable = mount.archive.stat(mount.root)?.directory;
      if (!usable) mount.archive.close?.();
      check(usable, `it has no folder '${root}'`);
      this.#mounts.add(mount, append);
    });
  }

  unmount(name: string): boolean {
    return this.#mounts.remove(this.#mounts.named(name));
  }

  getSource(): string | undefined {
    return this.#source;
  }

  setSource(source: string): void {
    check(this.#source === undefined, `the source is already '${this.#source}'`);
    this.#source = source;
    const mount = this.#mounts.named(source);
    if (!(mount?.archive instanceof Zip)) return;
    const top = mount.archive.list(mount.root).filter((name) => !ZIP_LITTER.test(name));
    const inner = [...mount.root, ...top];
    if (top.length === 1 && mount.archive.stat(inner)?.directory) mount.root = inner;
  }

  getIdentity(): string | undefined {
    return this.#save?.identity;
  }

  setIdentity(identity: string, precedence: boolean): void {
    const parts = identity.split(/[/\\]/);
    check(
      parts.every((part) => !/^\.{0,2}$|\0/.test(part)),
      `the identity must be the name of a folder, and '${identity}' is not`,
    );
    const data = appDataFolder();
    check(data, "there is no home folder to save files in");
    const name = files.joinPath(data, "LOVR", ...parts);
    // A project that saves nothing should run on a read-only disk. A write will report the problem.
    success("make the save directory", () => files.makeFolders(name));
    const folder = new Folder(name);
    this.#mounts.remove(this.#save?.mount);
    this.#save = { identity, folder, mount: { name, archive: folder, point: [], root: [] } };
    this.#mounts.add(this.#save.mount, !precedence);
  }

  // Reading.

  isFile(path: string): boolean {
    return this.#find(path)?.info.directory === false;
  }

  isDirectory(path: string): boolean {
    return this.#find(path)?.info.directory === true;
  }

  getRealDirectory(path: string): string | undefined {
    return this.#find(path)?.mount.name;
  }

  getDirectoryItems(path: string): string[] {
    return outcome("list", () => this.#mounts.list(parsePath(path)))[0] ?? [];
  }

  getSize(path: string): Outcome<number> {
    return outcome(`measure '${path}'`, () => {
      const { info } = this.#mounts.get(parsePath(path));
      check(!info.directory, "it is a folder");
      return info.size;
    });
  }

  getLastModified(path: string): Outcome<number> {
    return outcome(
      `date '${path}'`,
      () => Math.floor(this.#mounts.get(parsePath(path)).info.modified),
    );
  }

  read(path: string, count = -1): Outcome<Uint8Array> {
    return outcome(`read '${path}'`, () => this.#read(path, count < 0 ? Infinity : count));
  }

  readCounted(path: string, count: number): Counted {
    return counted(this.read(path, count));
  }

  newBlob(path: string): Outcome<Blob> {
    return outcome(`read '${path}'`, () => new Blob(this.#read(path), path));
  }

  load(path: string, mode: string): Outcome<unknown> {
    const [bytes, error] = this.read(path);
    return bytes ? [this.compile(bytes, `@${path}`, mode)] : [undefined, error];
  }

  newFile(path: string, mode: OpenMode): Outcome<File> {
    return outcome(`open '${path}'`, () => {
      const handle = mode === "r"
        ? this.#mounts.open(parsePath(path))
        : new files.OpenFile(this.#destination(path), mode);
      return new File(path, mode, handle, this.#openFiles);
    });
  }

  // Writing.

  write(path: string, content: Uint8Array | Blob): Success {
    return success(
      `write '${path}'`,
      () => files.replaceFile(this.#destination(path), bytesOf(content)),
    );
  }

  append(path: string, content: Uint8Array | Blob): Outcome<number> {
    return outcome(`append to '${path}'`, () => {
      const file = new files.OpenFile(this.#destination(path), "a");
      try {
        file.write(0, bytesOf(content));
      } finally {
        file.close();
      }
      return bytesOf(content).length;
    });
  }

  createDirectory(path: string): Success {
    return success(`create '${path}'`, () => this.#saveFolder().makeFolders(parsePath(path)));
  }

  remove(path: string): Success {
    return success(
      `remove '${path}' from the save directory`,
      () => this.#saveFolder().remove(parsePath(path)),
    );
  }

  // Watching.

  get watching(): boolean {
    return this.#watcher !== undefined;
  }

  watch(): void {
    const source = this.#source;
    if (this.#watcher || source === undefined || !files.stat(source)?.directory) return;
    this.#watcher = doing(
      `watch '${source}'`,
      () => new Watcher(source, (...change) => this.events.push("filechanged", ...change)),
    );
  }

  unwatch(): void {
    this.#watcher?.close();
    this.#watcher = undefined;
  }

  // Places.

  getRequirePath(): string {
    return this.#requirePath;
  }

  setRequirePath(path = DEFAULT_REQUIRE_PATH): void {
    this.#requirePath = path;
  }

  getSaveDirectory(): string | undefined {
    return this.#save?.mount.name;
  }

  getAppdataDirectory(): string | undefined {
    return appDataFolder();
  }

  getUserDirectory(): string | undefined {
    return homeFolder();
  }

  getWorkingDirectory(): string | undefined {
    return files.workingFolder();
  }

  getExecutablePath(): string {
    return files.executablePath();
  }

  getBundlePath(): string {
    return this.getExecutablePath();
  }

  isFused(): boolean {
    return this.#source === this.getBundlePath();
  }

  #find(path: string): ReturnType<Mounts["find"]> {
    return outcome("find", () => this.#mounts.find(parsePath(path)))[0];
  }

  #read(path: string, count = Infinity): Uint8Array {
    const reader = this.#mounts.open(parsePath(path));
    try {
      return readPart(reader, 0, count);
    } finally {
      reader.close();
    }
  }

  #openArchive(name: string): Archive {
    const info = files.stat(name);
    if (info) return info.directory ? new Folder(name) : new Zip(new files.OpenFile(name, "r"));
    check(this.isFile(name), "no such file or folder");
    return new Zip(memoryReader(this.#read(name)));
  }

  #saveFolder(): Folder {
    check(this.#save, "there is no save directory until the identity is set");
    return this.#save.folder;
  }

  #destination(path: string): string {
    return this.#saveFolder().destination(parsePath(path));
  }
}
