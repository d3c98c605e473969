const SMALLEST_CODE = [0, 0x80, 0x800, 0x10000];

/** Gives nothing where the bytes are not valid UTF-8. */
export function codePointAt(bytes: Uint8Array, start: number): number | undefined {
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

export function encodedLength(code: number): number {
  return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}
