/** Lua's strings as JavaScript's. */

import { decodeText } from "../bindings/strings.ts";
import { ByteString } from "../common/value.ts";

const CACHED_STRINGS = 1024;

export function decodeString(bytes: Uint8Array): string | ByteString {
  return decodeText(bytes) ?? new ByteString(bytes.slice());
}

/** Remembers short ASCII strings, so that enum values and names are decoded once. */
export class ShortStrings {
  readonly #strings = new Array<string>(CACHED_STRINGS).fill("");

  read(bytes: Uint8Array, start: number, length: number, hash: number): string | ByteString {
    const entry = hash & CACHED_STRINGS - 1;
    const cached = this.#strings[entry];
    let same = 0;
    if (cached.length === length) {
      while (same < length && cached.charCodeAt(same) === bytes[start + same]) same++;
      if (same === length) return cached;
    }
    const codes: number[] = [];
    for (let i = 0; i < length; i++) {
      if (bytes[start + i] > 127) return decodeString(bytes.subarray(start, start + length));
      codes.push(bytes[start + i]);
    }
    return this.#strings[entry] = String.fromCharCode(...codes);
  }
}
