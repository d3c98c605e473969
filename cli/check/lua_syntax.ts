/** Parses Lua. The runtime's own compiler judges the syntax, and luaparse gives the tree. */

import luaparse, { type Chunk, type Node } from "luaparse";
import { asString } from "../../runtime/bindings/scalars.ts";
import { withoutByteOrderMark } from "../../runtime/common/source_text.ts";
import { WasmoonState } from "../../runtime/lua/wasmoon/state.ts";
import type { Place, Problem } from "./problem.ts";

export interface LuaFile {
  file: string;
  tree?: Chunk;
}

let compiler: WasmoonState | undefined;

/** A valid file has no tree if it is bytecode, or uses syntax that only Lua 5.4 has. */
export function parseLua(file: string, bytes: Uint8Array): LuaFile | Problem {
  // A character to a byte, as luaparse wants it.
  const text = Array.from(withoutByteOrderMark(bytes), (byte) => String.fromCharCode(byte)).join(
    "",
  );
  const code = text.replace(/^#[^\r\n]*/, "");
  compiler ??= new WasmoonState();
  const valid = compiler.load(Uint8Array.from(code, (unit) => unit.charCodeAt(0)), "=", "bt");
  const report = valid ? "" : asString(compiler.stringAt(-1));
  compiler.setTop(0);

  let stop = { line: 0, column: 0 };
  for (const luaVersion of ["LuaJIT", "5.3"] as const) {
    try {
      const tree = luaparse.parse(code, {
        luaVersion,
        locations: true,
        comments: false,
        encodingMode: "pseudo-latin1",
      });
      if (valid) return { file, tree };
    } catch (error) {
      stop = error as typeof stop;
    }
  }
  if (valid) return { file };
  const [, line = "1", message = report] = /^:(\d+): (.*)/s.exec(report) ?? [];
  const column = stop.line === Number(line) ? stop.column + 1 : 1;
  return { file, line: Number(line), column, message: message.replace(/\s+/g, " ") };
}

export function placeOf(file: string, { loc }: Node): Place {
  return { file, line: loc!.start.line, column: loc!.start.column + 1 };
}

/** A string literal's value, as text. */
export function textOf(value: string): string {
  return new TextDecoder().decode(Uint8Array.from(value, (unit) => unit.charCodeAt(0)));
}

export function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter((child): child is Node =>
    typeof child?.type === "string"
  );
}
