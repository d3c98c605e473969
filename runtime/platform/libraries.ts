/** The system's shared libraries: what each is called, where it may be, and how to get it. */

import { LovrError } from "../common/error.ts";
import { type Host, thisHost } from "./host.ts";

interface Source {
  files: string[];
  advice: string;
}

/** macOS does not look in the folders of Homebrew or MacPorts by itself. */
function brewed(file: string, formula: string): Source {
  const folders = ["", "/opt/homebrew/lib/", "/usr/local/lib/", "/opt/local/lib/"];
  return { files: folders.map((folder) => folder + file), advice: `run 'brew install ${formula}'` };
}

function onPath(file: string, from: string): Source {
  return { files: [file], advice: `put the 64-bit ${file}, from ${from}, in a folder on the PATH` };
}

const SOURCES = {
  SDL2: {
    linux: {
      files: ["libSDL2-2.0.so.0", "libSDL2.so"],
      advice: "install libsdl2-2.0-0 (Debian, Ubuntu), SDL2 (Fedora) or sdl2-compat (Arch)",
    },
    windows: onPath("SDL2.dll", "libsdl.org"),
    darwin: brewed("libSDL2-2.0.0.dylib", "sdl2"),
  },
  LuaJIT: {
    linux: {
      files: ["libluajit-5.1.so.2"],
      advice: "install libluajit-5.1-2 (Debian, Ubuntu) or luajit (Fedora, Arch)",
    },
    windows: onPath("lua51.dll", "LuaJIT or LÖVR"),
    darwin: brewed("libluajit-5.1.2.dylib", "luajit"),
  },
  ENet: {
    linux: {
      files: ["libenet.so.7"],
      advice: "install libenet7 (Debian, Ubuntu) or enet (Fedora, Arch)",
    },
    // MSYS2 builds it under the second name.
    windows: { ...onPath("enet.dll", "a build of ENet"), files: ["enet.dll", "libenet-7.dll"] },
    darwin: brewed("libenet.dylib", "enet"),
  },
} satisfies Record<string, Record<"linux" | "windows" | "darwin", Source>>;

export function sourceOf(name: keyof typeof SOURCES, { os }: Host = thisHost): Source {
  return SOURCES[name][os === "windows" || os === "darwin" ? os : "linux"];
}

/** Opens the first of the files that has the symbols, or throws the `problem`. */
export function openLibrary<const Symbols extends Deno.ForeignLibraryInterface>(
  files: string[],
  symbols: Symbols,
  problem: string,
): { file: string; symbols: Deno.DynamicLibrary<Symbols>["symbols"] } {
  let cause: unknown;
  for (const file of files) {
    try {
      return { file, symbols: Deno.dlopen(file, symbols).symbols };
    } catch (error) {
      if (error instanceof Deno.errors.NotCapable) throw error;
      cause ??= error;
    }
  }
  throw new LovrError(problem, { cause });
}
