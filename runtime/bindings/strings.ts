/**
 * Bytes to JavaScript strings and back, losing nothing. A byte that is no part of valid UTF-8
 * becomes a lone surrogate from U+DC80 to U+DCFF, which valid text never holds.
 */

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
    i += code === undefined || code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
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

const SMALLEST_CODE = [0, 0x80, 0x800, 0x10000];

function codePointAt(bytes: Uint8Array, start: number): number | undefined {
  const lead = bytes[start];
  if (lead < 0x80) return lead;
  const following = Math.clz32(~lead << 24) - 1;
  if (following < 1 || following > 3) return undefined;
  let code = lead & (0x3f >> following);
  for (let i = 1; i <= following; i++) {
    if ((bytes[start + i] & 0xc0) !== 0x80) return undefined;
    code = code << 6 | bytes[start + i] & 0x3f;
  }
  const surrogate = code >= 0xd800 && code <= 0xdfff;
  return code < SMALLEST_CODE[following] || code > 0x10ffff || surrogate ? undefined : code;
}
