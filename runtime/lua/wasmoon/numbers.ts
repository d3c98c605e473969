/** Hides the line that Lua 5.4 draws between integers and floats, which LuaJIT does not have. */

import { LuaType } from "../state.ts";
import { SLOT_TAG, TAG_FLOAT, TAG_INTEGER } from "./layout.ts";
import type { WasmoonState } from "./state.ts";

/**
 * Lua appends ".0" to a float whose text holds only the characters of one C string. Once that string
 * is empty, `6 / 2` prints as 3 everywhere.
 */
export function printWholeFloatsAsIntegers({ instance: { heap } }: WasmoonState): void {
  const needle = new TextEncoder().encode("-0123456789\0");
  const { bytes } = heap;
  for (let at = bytes.indexOf(needle[0]); at >= 0; at = bytes.indexOf(needle[0], at + 1)) {
    if (needle.every((byte, i) => bytes[at + i] === byte)) {
      bytes[at] = 0;
      return;
    }
  }
  throw new Error("This build of wasmoon does not format numbers as the pinned one does");
}

const INTEGER_DIRECTIVES = "cdiouxX";

/** Which of `string.format`'s arguments are integers, by position on the stack. */
function integerPositions(format: string): number[] {
  const directives = format.match(/%[-+ #\d.]*./gs)?.filter((found) => found !== "%%") ?? [];
  return directives.flatMap((found, i) =>
    INTEGER_DIRECTIVES.includes(found.at(-1)!) ? [i + 2] : []
  );
}

function hasFraction(state: WasmoonState, index: number): boolean {
  const { bytes, doubles } = state.instance.heap;
  const slot = state.slot(index);
  return bytes[slot + SLOT_TAG] === TAG_FLOAT && !Number.isSafeInteger(doubles[slot >> 3]);
}

function truncate(state: WasmoonState, index: number): void {
  const { bytes, doubles } = state.instance.heap;
  const slot = state.slot(index);
  const whole = Math.trunc(doubles[slot >> 3]);
  const limit = 2n ** 63n;
  const saturated = whole > 0 ? limit - 1n : -limit;
  new DataView(bytes.buffer).setBigInt64(
    slot,
    Math.abs(whole) < 2 ** 63 ? BigInt(whole) : saturated,
    true,
  );
  bytes[slot + SLOT_TAG] = TAG_INTEGER;
}

/**
 * `truncating(f, first, last)`, for the library: the C function `f`, but dropping the fractions of
 * those arguments where 5.4 would raise. With no range, it follows a format string. The wrapper calls
 * `f` in its own frame, so errors and tracebacks are unchanged.
 */
export function pushTruncating(state: WasmoonState): number {
  const original = state.instance.functionAt(state.instance.c.lua_tocfunction(state.thread, 1));
  const followsFormat = state.top() < 2;
  const first = followsFormat ? 2 : state.numberAt(2);
  const last = state.top() < 3 ? Infinity : state.numberAt(3);
  const isInteger = (index: number): boolean => {
    if (!followsFormat) return true;
    if (state.typeAt(1) !== LuaType.String) return false;
    const format = state.stringAt(1);
    const text = typeof format === "string" ? format : new TextDecoder().decode(format.bytes);
    return /%[-+ #\d.]*[cdiouxX]/.test(text) && integerPositions(text).includes(index);
  };
  state.pushFunction(() => {
    for (let i = Math.min(state.top(), last); i >= first; i--) {
      if (hasFraction(state, i) && isInteger(i)) truncate(state, i);
    }
    return original(state.thread);
  });
  return 1;
}
