/** The inside of the sandbox: a Lua with no way to files, the process or other code. */

import { asString } from "../../runtime/bindings/scalars.ts";
import { messageOf } from "../../runtime/common/error.ts";
import { LuaType } from "../../runtime/lua/state.ts";
import { WasmoonState } from "../../runtime/lua/wasmoon/state.ts";
import type { LuaData, Report } from "./sandbox.ts";

const MOST_MEMORY = 256 * 2 ** 20;
const MOST_DEPTH = 64;
/** In characters, with a few for each value. One table or string can be returned many times over. */
const MOST_DATA = 32 * 2 ** 20;
const COST_OF_A_VALUE = 16;

const KEEP_ONLY_THE_HARMLESS = `
local kept = {
  assert = assert, error = error, ipairs = ipairs, next = next, pairs = pairs, select = select,
  tonumber = tonumber, tostring = tostring, type = type, unpack = table.unpack,
  math = math, string = string, table = table
}
local globals, each = _G, pairs
string.dump = nil
for name in each(globals) do globals[name] = nil end
for name, value in each(kept) do globals[name] = value end`;

class Sandbox {
  readonly #lua = new WasmoonState();
  #budget = MOST_DATA;

  constructor() {
    this.#lua.instance.heap.limit = MOST_MEMORY;
    this.#call(new TextEncoder().encode(KEEP_ONLY_THE_HARMLESS), "sandbox");
  }

  run(source: Uint8Array, name: string): LuaData {
    this.#call(source, name);
    const lua = this.#lua;
    if (lua.top() === 0 || lua.typeAt(1) !== LuaType.Table) {
      throw new Error("it must return a table");
    }
    return this.#read(1, 0);
  }

  #call(source: Uint8Array, name: string): void {
    const lua = this.#lua;
    lua.setTop(0);
    if (lua.load(source, "=", "t") && lua.protectedCall(0, 0)) return;
    const text = lua.typeAt(-1) === LuaType.String ? asString(lua.stringAt(-1)) : `${name} failed`;
    throw new Error(text.replace(/^:(\d+):/, "line $1:"));
  }

  #read(index: number, depth: number): LuaData {
    const lua = this.#lua;
    this.#spend(COST_OF_A_VALUE);
    switch (lua.typeAt(index)) {
      case LuaType.Boolean:
        return lua.booleanAt(index);
      case LuaType.Number:
        return lua.numberAt(index);
      case LuaType.String:
        this.#spend(lua.rawLength(index));
        return asString(lua.stringAt(index));
      case LuaType.Table:
        return this.#readTable(index, depth + 1);
      default:
        throw new Error("it may return only tables, strings, numbers and booleans");
    }
  }

  #readTable(index: number, depth: number): LuaData {
    const lua = this.#lua;
    if (depth > MOST_DEPTH || !lua.reserve(2)) {
      throw new Error("a table holds itself, or nests too deeply");
    }
    const entries: [LuaData, LuaData][] = [];
    for (lua.pushNil(); lua.next(index); lua.setTop(-2)) {
      entries.push([this.#read(lua.top() - 1, depth), this.#read(lua.top(), depth)]);
    }
    const items = entries.filter(([key]) => typeof key === "number");
    if (items.length === 0) return Object.fromEntries(entries);
    return items.sort(([a], [b]) => Number(a) - Number(b)).map(([, item]) => item);
  }

  #spend(cost: number): void {
    if ((this.#budget -= cost) < 0) throw new Error("it returns too much data");
  }
}

const port = self as unknown as Worker;

function report(message: Report): void {
  port.postMessage(message);
}

port.onmessage = ({ data: sources }: MessageEvent<Map<string, Uint8Array>>): void => {
  const sandbox = new Sandbox();
  const results = new Map<string, LuaData>();
  for (const [name, source] of sources) {
    report({ running: name });
    try {
      results.set(name, sandbox.run(source, name));
    } catch (error) {
      return report({ error: `${name}: ${messageOf(error)}` });
    }
  }
  report({ results });
};
