/**
 * Where Lua 5.4 keeps things on a 32-bit machine, in bytes. Reading the stack in place is what makes
 * a call cheap. wasmoon's version is pinned, and every Lua test fails if these are wrong.
 */

export const THREAD_TOP = 12;
export const THREAD_CALL = 20;
export const CALL_FUNCTION = 0;

export const SLOT_SIZE = 16;
export const SLOT_TAG = 8;

export const STRING_SHORT_LENGTH = 7;
export const STRING_HASH = 8;
export const STRING_LONG_LENGTH = 12;
export const STRING_BYTES = 16;

export const USERDATA_METATABLE = 12;
export const USERDATA_CELLS = 16;

/** The array is at least this long. */
export const TABLE_ARRAY_LIMIT = 8;
export const TABLE_ARRAY = 12;

export const CLOSURE_UPVALUE = 16;

/** The low four bits of a tag are the `LuaType`. */
export const TAG_NIL = 0;
export const TAG_FALSE = 1;
export const TAG_TRUE = 17;
export const TAG_INTEGER = 3;
export const TAG_FLOAT = 19;
export const TAG_SHORT_STRING = 68;
export const TAG_TABLE = 69;
export const TAG_USERDATA = 71;

export const REGISTRY = -1_001_000;
