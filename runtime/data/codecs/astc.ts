/** The files of ARM's ASTC encoder: a header of 16 bytes, and then the blocks. */

import { check } from "../../common/error.ts";
import type { Image } from "../image.ts";
import { ASTC_FORMATS, imageFrom, storedSize } from "./containers.ts";

const HEADER = 16;

export function decodeAstc(bytes: Uint8Array, name: string): Image {
  check(bytes.length >= HEADER, "the file ends within its header");
  const [across, down, deep] = bytes.subarray(4, 7);
  const encoding = ASTC_FORMATS.find((format) => format === `astc${across}x${down}`);
  check(encoding && deep === 1, `blocks of ${across} × ${down} × ${deep} are not supported`);
  const [width, height, depth] = [7, 10, 13]
    .map((at) => bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16);
  const container = { encoding, srgb: true, width, height, layers: depth || 1, levels: 1 };
  return imageFrom(
    container,
    name,
    (_, layer) => bytes.subarray(HEADER + layer * storedSize(container, 0)),
  );
}
