/** Radiance's RGBE: three 8-bit mantissas that share an exponent, in rows that may be run-length coded. */

import { check } from "../../common/error.ts";
import { checkImageSize, Image } from "../image.ts";

const LONGEST_HEADER = 65536;
const LONGEST_RUN = 127;
const CUT_SHORT = "the file ends too soon";

/** Fills `row` with four bytes a pixel, and returns where the next row starts. */
function readRow(bytes: Uint8Array, at: number, row: Uint8Array): number {
  const width = row.length / 4;
  const coded = width >= 8 && bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2] < 0x80;
  if (!coded) {
    check(at + row.length <= bytes.length, CUT_SHORT);
    row.set(bytes.subarray(at, at + row.length));
    return at + row.length;
  }
  check(bytes[at + 2] * 256 + bytes[at + 3] === width, "a row has the wrong length");
  at += 4;
  for (let channel = 0; channel < 4; channel++) {
    for (let x = 0; x < width;) {
      const repeats = bytes[at] > 128;
      const count = bytes[at++] - (repeats ? 128 : 0);
      const end = at + (repeats ? 1 : count);
      check(end <= bytes.length, CUT_SHORT);
      check(count > 0 && x + count <= width, "a row has the wrong length");
      for (let i = 0; i < count; i++) row[x++ * 4 + channel] = bytes[repeats ? at : at + i];
      at = end;
    }
  }
  return at;
}

export function decodeHdr(bytes: Uint8Array, name: string): Image {
  const text = new TextDecoder("latin1").decode(bytes.subarray(0, LONGEST_HEADER));
  const header = /^([^]*?)\n\n([-+])Y +(\d+) +\+X +(\d+) *\n/.exec(text);
  check(header, "its header gives no size in the form '-Y height +X width'");
  const format = /^FORMAT=(.*)$/m.exec(header[1])?.[1].trim() ?? "32-bit_rle_rgbe";
  check(format === "32-bit_rle_rgbe", `its pixels are ${format}, and only RGBE is supported`);

  const height = Number(header[3]), width = Number(header[4]);
  checkImageSize(width, height, "rgba32f");
  check(height * width / LONGEST_RUN * 8 <= bytes.length, CUT_SHORT);
  const image = Image.blank(width, height, "rgba32f", false, name);
  const pixels = new Float32Array(image.pixels.buffer);
  const scales = Array.from({ length: 256 }, (_, exponent) => exponent && 2 ** (exponent - 136));

  const row = new Uint8Array(width * 4);
  for (let y = 0, at = header[0].length; y < height; y++) {
    at = readRow(bytes, at, row);
    const start = (header[2] === "-" ? y : height - 1 - y) * row.length;
    for (let i = 0; i < row.length; i += 4) {
      for (let c = 0; c < 3; c++) pixels[start + i + c] = row[i + c] * scales[row[i + 3]];
      pixels[start + i + 3] = 1;
    }
  }
  return image;
}
