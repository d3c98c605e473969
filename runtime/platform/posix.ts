/** The operating system as a C library expects it, for Lua's `io` and `os`. Failures have a `code`. */

import { builtin } from "./lazy.ts";
import { write } from "./terminal.ts";

export interface Descriptor {
  read(into: Uint8Array): number;
  write(bytes: Uint8Array): number;
  /** `whence` is 0 for the start, 1 for the current position and 2 for the end. */
  seek?(offset: bigint, whence: number): number;
  close(): void;
}

export type OpenOptions = Pick<
  Deno.OpenOptions,
  "read" | "write" | "append" | "truncate" | "create" | "createNew"
>;

export function standardDescriptors(): Descriptor[] {
  const writer = (stream: "stdout" | "stderr"): Descriptor => ({
    read: () => 0,
    write: (bytes) => (write(stream, bytes), bytes.length),
    close() {},
  });
  const input = { ...writer("stdout"), read: (into: Uint8Array) => Deno.stdin.readSync(into) ?? 0 };
  return [input, writer("stdout"), writer("stderr")];
}

export function open(path: string, options: OpenOptions): Descriptor {
  const file = Deno.openSync(path, options);
  return {
    read: (into) => file.readSync(into) ?? 0,
    write: (bytes) => file.writeSync(bytes),
    seek: (offset, whence) => file.seekSync(offset, whence),
    close: () => file.close(),
  };
}

export function remove(path: string): void {
  Deno.removeSync(path);
}

export function rename(from: string, to: string): void {
  Deno.renameSync(from, to);
}

export function temporaryFile(): string {
  return Deno.makeTempFileSync({ prefix: "lua_" });
}

/** Windows ignores the case of a name, so there they are all in capitals. */
export function environment(): [name: string, value: string][] {
  return Object.entries(Deno.env.toObject())
    .map(([name, value]) => [Deno.build.os === "windows" ? name.toUpperCase() : name, value]);
}

/** Runs a line of the system's shell, and gives its exit code. */
export function shell(line: string): number {
  const { spawnSync } = builtin("node:child_process");
  return spawnSync(line, { shell: true, stdio: "inherit" }).status ?? 1;
}

/** The names that LuaJIT has for this system and processor. */
export function machine(): { os: string; arch: string } {
  const systems: Record<string, string> = { linux: "Linux", darwin: "OSX", windows: "Windows" };
  return {
    os: systems[Deno.build.os] ?? "POSIX",
    arch: Deno.build.arch === "x86_64" ? "x64" : "arm64",
  };
}
