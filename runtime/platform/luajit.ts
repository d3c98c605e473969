/** The system's LuaJIT 2.1, through its C API alone, so that no build's memory layout matters. */

import { NativeHandle, viewOf } from "../common/bytes.ts";
import { openLibrary, sourceOf } from "./libraries.ts";

const STATE = "pointer", INDEX = "i32";

const SYMBOLS = {
  luaL_newstate: { parameters: [], result: STATE },
  luaL_openlibs: { parameters: [STATE], result: "void" },
  luaL_loadbufferx: { parameters: [STATE, "buffer", "usize", "buffer", "buffer"], result: "i32" },
  luaL_ref: { parameters: [STATE, INDEX], result: "i32" },
  luaL_unref: { parameters: [STATE, INDEX, "i32"], result: "void" },
  lua_close: { parameters: [STATE], result: "void" },
  lua_pcall: { parameters: [STATE, "i32", "i32", INDEX], result: "i32" },
  // See `outOfLine` for why these two give no result.
  pcallBlindly: { name: "lua_pcall", parameters: [STATE, "i32", "i32", INDEX], result: "void" },
  lua_newuserdata: { parameters: [STATE, "usize"], result: "void" },
  lua_sethook: { parameters: [STATE, "pointer", "i32", "i32"], result: "i32" },
  lua_gettop: { parameters: [STATE], result: "i32" },
  lua_settop: { parameters: [STATE, INDEX], result: "void" },
  lua_remove: { parameters: [STATE, INDEX], result: "void" },
  lua_insert: { parameters: [STATE, INDEX], result: "void" },
  lua_checkstack: { parameters: [STATE, "i32"], result: "i32" },
  lua_type: { parameters: [STATE, INDEX], result: "i32" },
  lua_toboolean: { parameters: [STATE, INDEX], result: "i32" },
  lua_tonumber: { parameters: [STATE, INDEX], result: "f64" },
  lua_tolstring: { parameters: [STATE, INDEX, "buffer"], result: "pointer" },
  lua_topointer: { parameters: [STATE, INDEX], result: "pointer" },
  // The low half of a size, which spares a BigInt. Nothing in LuaJIT is longer than 2 GiB.
  lua_objlen: { parameters: [STATE, INDEX], result: "u32" },
  lua_getmetatable: { parameters: [STATE, INDEX], result: "i32" },
  lua_setmetatable: { parameters: [STATE, INDEX], result: "i32" },
  lua_pushnil: { parameters: [STATE], result: "void" },
  lua_pushboolean: { parameters: [STATE, "i32"], result: "void" },
  lua_pushnumber: { parameters: [STATE, "f64"], result: "void" },
  lua_pushlstring: { parameters: [STATE, "buffer", "usize"], result: "void" },
  lua_pushlightuserdata: { parameters: [STATE, "pointer"], result: "void" },
  lua_pushcclosure: { parameters: [STATE, "pointer", "i32"], result: "void" },
  lua_pushvalue: { parameters: [STATE, INDEX], result: "void" },
  lua_createtable: { parameters: [STATE, "i32", "i32"], result: "void" },
  lua_rawget: { parameters: [STATE, INDEX], result: "void" },
  lua_rawgeti: { parameters: [STATE, INDEX, "i32"], result: "void" },
  lua_rawset: { parameters: [STATE, INDEX], result: "void" },
  lua_rawseti: { parameters: [STATE, INDEX, "i32"], result: "void" },
  lua_next: { parameters: [STATE, INDEX], result: "i32" },
} as const satisfies Deno.ForeignLibraryInterface;

const COPIES = {
  copyOut: { name: "memcpy", parameters: ["buffer", "pointer", "usize"], result: "void" },
  copyIn: { name: "memcpy", parameters: ["pointer", "buffer", "usize"], result: "void" },
} as const satisfies Deno.ForeignLibraryInterface;

const C_LIBRARIES: Record<string, string | undefined> = {
  windows: "msvcrt.dll",
  darwin: "/usr/lib/libSystem.B.dylib",
};

export type Address = Deno.PointerValue;

export type LuaJit = Deno.DynamicLibrary<typeof SYMBOLS & typeof COPIES>["symbols"] & {
  /** The name that it was loaded by. */
  file: string;
};

let loaded: LuaJit | undefined;

/**
 * V8 calls C straight from optimized code. If that call has a result, and JavaScript that runs during
 * it makes the code obsolete, V8 aborts. So whatever may run Lua or a finalizer either gives no
 * result, or goes behind a Proxy, which V8 does not inline. A function there that only passes on its
 * arguments keeps the quick call, and assumes nothing that could stop being true.
 */
function outOfLine<T extends object>(cFunction: T): T {
  return new Proxy(cFunction, {});
}

/** It stays loaded, since a plugin that Lua has opened may still point into it. */
export function loadLuaJit(): LuaJit {
  if (loaded) return loaded;
  const source = sourceOf("LuaJIT"), chosen = Deno.env.get("LOVR_LUAJIT");
  const files = chosen ? [chosen] : source.files;
  const { file, symbols } = openLibrary(
    files,
    SYMBOLS,
    `LuaJIT 2.1 could not be loaded from ${files[0]}: ${source.advice}, ` +
      "or name its library in LOVR_LUAJIT",
  );
  const copies = Deno.dlopen(C_LIBRARIES[Deno.build.os] ?? "libc.so.6", COPIES).symbols;
  const { lua_pcall: pcall } = symbols;
  return loaded = {
    ...symbols,
    ...copies,
    lua_pcall: outOfLine((state, count, results, handler) => pcall(state, count, results, handler)),
    luaL_loadbufferx: outOfLine(symbols.luaL_loadbufferx),
    file,
  };
}

/** A `lua_CFunction`. It must not throw. */
export function cFunction(enter: (thread: Address) => number): { pointer: Address; close(): void } {
  return new Deno.UnsafeCallback({ parameters: [STATE], result: "i32" }, enter);
}

/** Good for as long as the view is held. */
export function addressOf(view: ArrayBufferView): Address {
  if (view instanceof NativeHandle) {
    return Deno.UnsafePointer.create(viewOf(view).getBigUint64(0, true));
  }
  return Deno.UnsafePointer.of(view as Uint8Array<ArrayBuffer>);
}

export function addressAsNumber(address: Address): number {
  return Number(Deno.UnsafePointer.value(address));
}
