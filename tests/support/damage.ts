/** Damages a file in one or two places, as a bad disk, a cut download or a slip of the hand would. */

import { Buffer } from "node:buffer";
import { crc32 } from "node:zlib";
import type { Random } from "./random.ts";

const WORDS = [0, 1, 2, 3, 6, 127, 255, 256, 4096, 65535, 65536, 2 ** 24, 2 ** 31 - 1, 2 ** 31, -1];

const NUMBERS = "0 -1 1 2 7 0.5 255 65536 4294967295 4294967296 1e30 1e999 -1e999 nan".split(" ");

const TOKENS = [...`(){}[]<>"'#/\\=,;:.-\0\n`, "", "null", "true", "[]", "{}", `""`, "__proto__"]
  .concat("constructor", "é", "..");

function inBytes(bytes: Buffer, random: Random) {
  // Headers are short, and most of what can go wrong is in them, or in a zip's index at the end.
  const near = random.below(Math.min(bytes.length, 160));
  const at = random.pick([near, near, bytes.length - 1 - near, random.below(bytes.length)]);
  const before = bytes.subarray(0, at), after = bytes.subarray(at);
  switch (random.below(8)) {
    case 0:
      return before;
    case 1:
      return Buffer.concat([before, after.subarray(1 + random.below(16))]);
    case 2:
      return Buffer.concat([before, after.subarray(0, 4 + 4 * random.below(16)), after]);
    case 3:
      bytes[at] ^= 1 << random.below(8);
      return bytes;
    case 4:
      bytes[at] = random.pick(WORDS);
      return bytes;
  }
  const size = random.pick([2, 4, 4]);
  const word = Buffer.from(Int32Array.of(random.pick(WORDS)).buffer, 0, size);
  (random.oneIn(4) ? word.reverse() : word).copy(bytes, random.oneIn(4) ? at : at - at % size);
  return bytes;
}

function inText(text: string, random: Random) {
  const parts = text.split(random.oneIn(4) ? /(?<=\n)/ : /(-?\d[\d.]*|\w+|\S)/).filter(Boolean);
  const at = random.below(parts.length);
  const numbers = parts.flatMap((part, i) => /^-?\d/.test(part) ? [i] : []);
  random.pick([
    () => parts.length = at,
    () => parts[at] = "",
    () => parts[at] += parts[at],
    () => parts[at] = random.pick(parts),
    () => parts[at] = random.pick(TOKENS),
    () => parts[at] = random.pick([parts[at], "(", "[", "{", "-"]).slice(0, 40).repeat(20000),
    ...Array(4).fill(() => parts[random.pick(numbers) ?? at] = random.pick(NUMBERS)),
  ])();
  return parts.join("");
}

/** So that damage is seen by the decoder, and not only by its check of each chunk. */
function mendChecksums(png: Buffer) {
  for (let at = 8, end; at + 12 <= png.length; at = end + 4) {
    end = at + 8 + png.readUInt32BE(at);
    if (end + 4 <= png.length) png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
  }
}

export function damage(original: string | Uint8Array, random: Random) {
  let file: string | Buffer = typeof original === "string" ? original : Buffer.from(original);
  for (let left = random.pick([1, 1, 2]); left > 0 && file.length > 0; left--) {
    file = typeof file === "string" ? inText(file, random) : inBytes(file, random);
  }
  if (typeof file !== "string" && file.includes("PNG")) mendChecksums(file);
  return file;
}
