/** Khronos's texture files: version 1 names its formats as OpenGL does, and version 2 as Vulkan. */

import { viewOf } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import { inflate, ktxParse, unzstd } from "../../platform/packages.ts";
import type { Image } from "../image.ts";
import {
  ASTC_FORMATS,
  BGR,
  BGRA,
  checkContainer,
  type Container,
  type Encoding,
  imageFrom,
  RGB,
  storedSize,
} from "./containers.ts";

type Numbered = [Encoding, linear: number, srgb?: number];

const OPENGL: Numbered[] = [
  ["r8", 0x8229],
  ["rg8", 0x822b],
  [RGB, 0x8051, 0x8c41],
  [RGB, 0x1907, 0x8c40],
  ["rgba8", 0x8058, 0x8c43],
  ["rgba8", 0x1908, 0x8c42],
  ["r16", 0x822a],
  ["rg16", 0x822c],
  ["rgba16", 0x805b],
  ["r16f", 0x822d],
  ["rg16f", 0x822f],
  ["rgba16f", 0x881a],
  ["r32f", 0x822e],
  ["rg32f", 0x8230],
  ["rgba32f", 0x8814],
  ["rgb565", 0x8d62],
  ["rgb5a1", 0x8057],
  ["rgb10a2", 0x8059],
  ["rg11b10f", 0x8c3a],
  ["d16", 0x81a5],
  ["d32f", 0x8cac],
  ["bc1", 0x83f0, 0x8c4c],
  ["bc1", 0x83f1, 0x8c4d],
  ["bc2", 0x83f2, 0x8c4e],
  ["bc3", 0x83f3, 0x8c4f],
  ["bc4u", 0x8dbb],
  ["bc4s", 0x8dbc],
  ["bc5u", 0x8dbd],
  ["bc5s", 0x8dbe],
  ["bc6sf", 0x8e8e],
  ["bc6uf", 0x8e8f],
  ["bc7", 0x8e8c, 0x8e8d],
  ...ASTC_FORMATS.map((format, i): Numbered => [format, 0x93b0 + i, 0x93d0 + i]),
];

const VULKAN: Numbered[] = [
  ["rgb565", 4],
  ["rgb5a1", 6],
  ["r8", 9, 15],
  ["rg8", 16, 22],
  [RGB, 23, 29],
  [BGR, 30, 36],
  ["rgba8", 37, 43],
  [BGRA, 44, 50],
  ["rgb10a2", 64],
  ["r16", 70],
  ["r16f", 76],
  ["rg16", 77],
  ["rg16f", 83],
  ["rgba16", 91],
  ["rgba16f", 97],
  ["r32f", 100],
  ["rg32f", 103],
  ["rgba32f", 109],
  ["rg11b10f", 122],
  ["d16", 124],
  ["d32f", 126],
  ["bc1", 131, 132],
  ["bc1", 133, 134],
  ["bc2", 135, 136],
  ["bc3", 137, 138],
  ["bc4u", 139],
  ["bc4s", 140],
  ["bc5u", 141],
  ["bc5s", 142],
  ["bc6uf", 143],
  ["bc6sf", 144],
  ["bc7", 145, 146],
  ...ASTC_FORMATS.map((format, i): Numbered => [format, 157 + 2 * i, 158 + 2 * i]),
];

const GL_BGR = 0x80e0, GL_BGRA = 0x80e1;
const ZSTANDARD = 2, ZLIB = 3;

function encodingIn(table: Numbered[], code: number, label: string) {
  const row = table.find(([, linear, srgb]) => code === linear || code === srgb);
  check(row, `${label} is not supported`);
  return { encoding: row[0], srgb: row[2] === code };
}

/** Both versions give these six numbers in this order, with 0 for what does not apply. */
function shapeOf([width, height, depth, elements, faces, levels]: number[]) {
  check(faces === 1 || faces === 6, `it must have 1 or 6 faces, not ${faces}`);
  const layers = (depth || 1) * (elements || 1) * faces;
  const [cube, volume] = [faces === 6, depth > 1];
  return { width, height: height || 1, layers, levels: levels || 1, cube, volume };
}

function wordsIn(bytes: Uint8Array, offset: number, length: number, little = true): number[] {
  check(offset + 4 * length <= bytes.length, "the file ends too soon");
  return Array.from({ length }, (_, i) => viewOf(bytes).getUint32(offset + 4 * i, little));
}

export function decodeKtx(bytes: Uint8Array, name: string): Image {
  const little = bytes[12] === 1;
  const [typeSize, order, code, , ...rest] = wordsIn(bytes, 20, 11, little);
  check(little || typeSize <= 1, "big-endian pixels are not supported");
  const family = code === 0x8d64 || code >> 4 === 0x927 ? "ETC, " : "";
  const container: Container = {
    ...encodingIn(OPENGL, code, `its format (${family}OpenGL's 0x${code.toString(16)})`),
    ...shapeOf(rest),
    rowAlignment: 4,
  };
  if (order === GL_BGR || order === GL_BGRA) container.encoding = order === GL_BGR ? BGR : BGRA;
  // Each level starts with a word that gives its size, which the header has told already.
  let next = 64 + rest[6];
  const starts = checkContainer(container).map((_, level) => {
    const start = next + 4;
    next = start + container.layers * storedSize(container, level);
    return start;
  });
  return imageFrom(
    container,
    name,
    (level, layer) => bytes.subarray(starts[level] + layer * storedSize(container, level)),
  );
}

export function decodeKtx2(bytes: Uint8Array, name: string): Image {
  const [code, , ...rest] = wordsIn(bytes, 12, 9), scheme = rest[6];
  check(code !== 0, "Basis Universal is not supported; convert it with 'ktx transcode'");
  check([0, ZSTANDARD, ZLIB].includes(scheme), `supercompression ${scheme} is not supported`);
  const family = code >= 147 && code <= 156 ? "ETC, " : "";
  const container: Container = {
    ...encodingIn(VULKAN, code, `its format (${family}Vulkan's ${code})`),
    ...shapeOf(rest),
  };
  const kept = checkContainer(container).length;
  const levels = levelsOf(bytes).slice(0, kept).map((stored, level) => {
    const size = container.layers * storedSize(container, level);
    if (scheme === ZLIB) return inflate(stored, "zlib", size);
    return scheme === ZSTANDARD ? unzstd(stored, size) : stored;
  });
  return imageFrom(
    container,
    name,
    (level, layer) => levels[level].subarray(layer * storedSize(container, level)),
  );
}

function levelsOf(bytes: Uint8Array): Uint8Array[] {
  try {
    // The parser reads the whole buffer under a view, and so is given one that ends with the file.
    return ktxParse().read(new Uint8Array(bytes)).levels.map(({ levelData }) => levelData);
  } catch (error) {
    throw error instanceof RangeError ? new LovrError("the file ends too soon") : error;
  }
}
