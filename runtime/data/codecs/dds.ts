/** DirectDraw Surface files, with or without the header of Direct3D 10. */

import { tagAt, viewOf } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import type { Image } from "../image.ts";
import {
  BGRA,
  BGRX,
  checkContainer,
  type Container,
  type Encoding,
  imageFrom,
  storedSize,
  sum,
} from "./containers.ts";

/** Where the header's words are. Those from `dxgiFormat` on are only in the longer header. */
const AT = {
  height: 12,
  width: 16,
  depth: 24,
  levels: 28,
  pixelFlags: 80,
  fourCC: 84,
  bits: 88,
  masks: 92,
  caps2: 112,
  dxgiFormat: 128,
  dimension: 132,
  miscFlags: 136,
  arraySize: 140,
};

const HAS_ALPHA = 0x3, HAS_FOUR_CC = 0x4, IS_LUMINANCE = 0x20000;
const IS_CUBE = 0x200, ALL_FACES = 0xfc00, IS_VOLUME = 0x200000;

/** Each encoding's `DXGI_FORMAT` numbers, with the typeless one if it has that. */
const DXGI: [Encoding, linear: number[], srgb?: number][] = [
  ["rgba32f", [1, 2]],
  ["rgba16f", [9, 10]],
  ["rgba16", [11]],
  ["rg32f", [15, 16]],
  ["rgb10a2", [23, 24]],
  ["rg11b10f", [26]],
  ["rgba8", [27, 28], 29],
  ["rg16f", [33, 34]],
  ["rg16", [35]],
  ["d32f", [40]],
  ["r32f", [39, 41]],
  ["rg8", [48, 49]],
  ["r16f", [53, 54]],
  ["d16", [55]],
  ["r16", [56]],
  ["r8", [60, 61]],
  ["bc1", [70, 71], 72],
  ["bc2", [73, 74], 75],
  ["bc3", [76, 77], 78],
  ["bc4u", [79, 80]],
  ["bc4s", [81]],
  ["bc5u", [82, 83]],
  ["bc5s", [84]],
  ["rgb565", [85]],
  [{ bytes: 2, masks: [0x7c00, 0x3e0, 0x1f, 0x8000] }, [86]],
  [BGRA, [87, 90], 91],
  [BGRX, [88, 92], 93],
  ["bc6uf", [94, 95]],
  ["bc6sf", [96]],
  ["bc7", [97, 98], 99],
];

/** By four characters, or by a `D3DFORMAT` number in their place. */
const LEGACY = new Map<string, Encoding>(Object.entries(
  {
    DXT1: "bc1",
    DXT2: "bc2",
    DXT3: "bc2",
    DXT4: "bc3",
    DXT5: "bc3",
    ATI1: "bc4u",
    BC4U: "bc4u",
    BC4S: "bc4s",
    ATI2: "bc5u",
    BC5U: "bc5u",
    BC5S: "bc5s",
    36: "rgba16",
    111: "r16f",
    112: "rg16f",
    113: "rgba16f",
    114: "r32f",
    115: "rg32f",
    116: "rgba32f",
  } as const,
));

export function decodeDds(bytes: Uint8Array, name: string): Image {
  const word = (offset: number) => viewOf(bytes).getUint32(offset, true);
  const extended = tagAt(bytes, AT.fourCC, 4) === "DX10", start = extended ? 148 : 128;
  check(bytes.length >= start, "the file ends within its header");
  const caps = word(AT.caps2);
  const cube = (extended ? word(AT.miscFlags) & 4 : caps & IS_CUBE) !== 0;
  const volume = extended ? word(AT.dimension) === 4 : (caps & IS_VOLUME) !== 0;
  check(extended || !cube || (caps & ALL_FACES) === ALL_FACES, "its cubemap lacks some faces");
  const count = volume ? word(AT.depth) : extended ? word(AT.arraySize) : 1;
  const container: Container = {
    ...extended
      ? dxgiEncoding(word(AT.dxgiFormat))
      : { encoding: legacyEncoding(bytes), srgb: false },
    width: word(AT.width),
    height: word(AT.height),
    layers: (count || 1) * (cube ? 6 : 1),
    levels: word(AT.levels) || 1,
    cube,
    volume,
  };
  // Each layer is followed by its own mipmaps, except in a volume.
  const sizes = checkContainer(container).map((_, level) => storedSize(container, level));
  return imageFrom(
    container,
    name,
    (level, layer) => bytes.subarray(start + layer * sum(sizes) + sum(sizes.slice(0, level))),
  );
}

function dxgiEncoding(code: number): Pick<Container, "encoding" | "srgb"> {
  const row = DXGI.find(([, linear, srgb]) => srgb === code || linear.includes(code));
  check(row, `DXGI format ${code} is not supported`);
  return { encoding: row[0], srgb: row[2] === code };
}

function legacyEncoding(bytes: Uint8Array): Encoding {
  const word = (offset: number) => viewOf(bytes).getUint32(offset, true);
  const flags = word(AT.pixelFlags), bits = word(AT.bits);
  if (flags & HAS_FOUR_CC) {
    const code = word(AT.fourCC) < 256 ? String(word(AT.fourCC)) : tagAt(bytes, AT.fourCC, 4);
    const encoding = LEGACY.get(code);
    if (encoding) return encoding;
    throw new LovrError(`the pixel format '${code}' is not supported`);
  }
  const [r, g, b, a] = [0, 4, 8, 12].map((offset) => word(AT.masks + offset));
  const alpha = flags & HAS_ALPHA ? a : 0;
  check([8, 16, 24, 32].includes(bits) && (r || alpha), `its ${bits}-bit pixels are not supported`);
  if (bits === 32 && r === 0xffff) return "rg16";
  return { bytes: bits / 8, masks: flags & IS_LUMINANCE ? [r, r, r, alpha] : [r, g, b, alpha] };
}
