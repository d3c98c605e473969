/** What DDS, KTX and ASTC files share: pixels that are ready for the GPU, in levels and layers. */

import { check } from "../../common/error.ts";
import { checkByteSize, MAX_IMAGE_LAYERS } from "../../common/limits.ts";
import { Blob } from "../blob.ts";
import { layerSize, type TextureFormat } from "../formats.ts";
import { checkImageSize, Image } from "../image.ts";

/** Pixels that have no format of their own here, and become `rgba8`. */
export interface Packing {
  bytes: number;
  /** The bits of red, green, blue and alpha. With none, a color is zero and alpha is opaque. */
  masks: number[];
}

export const RGB: Packing = { bytes: 3, masks: [0xff, 0xff00, 0xff0000, 0] };
export const BGR: Packing = { bytes: 3, masks: [0xff0000, 0xff00, 0xff, 0] };
export const BGRA: Packing = { bytes: 4, masks: [0xff0000, 0xff00, 0xff, 0xff000000] };
export const BGRX: Packing = { ...BGR, bytes: 4 };

export type Encoding = TextureFormat | Packing;

/** The block sizes of ASTC, in the order in which OpenGL and Vulkan number them. */
export const ASTC_FORMATS = "4x4 5x4 5x5 6x5 6x6 8x5 8x6 8x8 10x5 10x6 10x8 10x10 12x10 12x12"
  .split(" ").map((size) => `astc${size}` as TextureFormat);

export interface Container {
  encoding: Encoding;
  srgb: boolean;
  width: number;
  height: number;
  /** With each face of a cube, and each slice of a volume. */
  layers: number;
  levels: number;
  cube?: boolean;
  /** A volume's mipmaps have ever fewer slices, which an Image cannot hold, so they are left out. */
  volume?: boolean;
  /** Rows of pixels are padded to a multiple of this. */
  rowAlignment?: number;
}

/** Finds one layer of one level in the file. It may run on past `storedSize`. */
export type Locate = (level: number, layer: number) => Uint8Array;

function sideAt(side: number, level: number): number {
  return Math.max(side >>> level, 1);
}

function storedRow({ encoding, width, rowAlignment = 1 }: Container, level: number): number {
  const across = sideAt(width, level);
  const size = typeof encoding === "string"
    ? layerSize(encoding, across, 1)
    : across * encoding.bytes;
  return Math.ceil(size / rowAlignment) * rowAlignment;
}

function storedRows({ encoding, height }: Container, level: number): number {
  const down = sideAt(height, level);
  return typeof encoding === "string"
    ? layerSize(encoding, 1, down) / layerSize(encoding, 1, 1)
    : down;
}

/** Of one layer of a level, as the file has it. */
export function storedSize(container: Container, level: number): number {
  return storedRow(container, level) * storedRows(container, level);
}

/** Checks the header's claims, and gives the size of a layer at each level that is kept. */
export function checkContainer(container: Container): number[] {
  const { encoding, width, height, layers, levels } = container;
  const format = typeof encoding === "string" ? encoding : "rgba8";
  checkImageSize(width, height, format);
  check(
    layers <= MAX_IMAGE_LAYERS,
    `it claims ${layers} layers, and the limit is ${MAX_IMAGE_LAYERS}`,
  );
  const most = 32 - Math.clz32(Math.max(width, height, container.volume ? layers : 1));
  check(levels <= most, `it claims ${levels} mipmaps, and ${width} × ${height} can have ${most}`);
  const sizes = Array.from(
    { length: container.volume ? 1 : levels },
    (_, level) => layerSize(format, sideAt(width, level), sideAt(height, level)),
  );
  checkByteSize(layers * sum(sizes), `an Image of ${layers} layers`);
  return sizes;
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function imageFrom(container: Container, name: string, locate: Locate): Image {
  const { encoding, width, height, srgb, cube, layers } = container;
  const sizes = checkContainer(container);
  const sources = sizes.map((_, level) =>
    Array.from({ length: layers }, (_, layer) => {
      const source = locate(level, layer);
      check(
        source.length >= storedSize(container, level),
        `the file ends within layer ${layer + 1} of mipmap ${level + 1}`,
      );
      return source;
    })
  );
  const bytes = new Uint8Array(layers * sum(sizes));
  let offset = 0;
  const levels = sources.map((stored, level) =>
    stored.map((source) => {
      const pixels = bytes.subarray(offset, offset += sizes[level]);
      copyLayer(container, level, source, pixels);
      return pixels;
    })
  );
  const format = typeof encoding === "string" ? encoding : "rgba8";
  return new Image({ width, height, format, srgb, cube, levels, blob: new Blob(bytes, name) });
}

function copyLayer(container: Container, level: number, from: Uint8Array, to: Uint8Array): void {
  const { encoding } = container, rows = storedRows(container, level);
  const stride = storedRow(container, level), size = to.length / rows;
  for (let y = 0; y < rows; y++) {
    const row = from.subarray(y * stride);
    if (typeof encoding === "string") to.set(row.subarray(0, size), y * size);
    else unpackRow(encoding, row, to.subarray(y * size, (y + 1) * size));
  }
}

function unpackRow({ bytes, masks }: Packing, from: Uint8Array, to: Uint8Array): void {
  for (let x = 0; 4 * x < to.length; x++) {
    let word = 0;
    for (let i = 0; i < bytes; i++) word |= from[x * bytes + i] << 8 * i;
    for (let c = 0; c < 4; c++) {
      const mask = masks[c];
      to[4 * x + c] = mask ? ((word & mask) >>> 0) / mask * 255 + 0.5 : c === 3 ? 255 : 0;
    }
  }
}
