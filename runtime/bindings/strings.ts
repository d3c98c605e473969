/**
 * Bytes to JavaScript strings and back, losing nothing. A byte that is no part of valid UTF-8
 * becomes a lone surrogate from U+DC80 to U+DCFF, which valid text never holds.
 */

import { codePointAt, encodedLength } from "../common/utf8.ts";

const ESCAPE = 0xdc00;
const ESCAPED_BYTES = /((?<![\ud800-\udbff])[\udc80-\udcff]+)/;

const strictDecoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();

/** Gives `undefined` for bytes that are not UTF-8. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export function bytesToString(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (text !== undefined) return text;
  let escaped = "";
  for (let i = 0; i < bytes.length;) {
    const code = codePointAt(bytes, i);
    escaped += String.fromCodePoint(code ?? ESCAPE + bytes[i]);
    i += encodedLength(code ?? 0);
  }
  return escaped;
}

export function stringToBytes(text: string): Uint8Array {
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(ESCAPED_BYTES).forEach((part, i) => {
    if (i % 2 === 0) length += encoder.encodeInto(part, bytes.subarray(length)).written;
    else for (const character of part) bytes[length++] = character.charCodeAt(0) - ESCAPE;
  });
  return bytes.slice(0, length);
}
