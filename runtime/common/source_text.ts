/** Source files as editors save them. Gives UTF-8 with no byte-order mark, whatever the mark said. */
export function withoutByteOrderMark(bytes: Uint8Array): Uint8Array {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return bytes.subarray(3);
  const mark = first << 8 | second;
  if (mark !== 0xfffe && mark !== 0xfeff) return bytes;
  const text = new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
  return new TextEncoder().encode(text);
}

export function decodeSource(bytes: Uint8Array): string {
  return new TextDecoder().decode(withoutByteOrderMark(bytes));
}
