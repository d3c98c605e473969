/** Converts single pixels between their bytes and four channels. */

import { LovrError } from "../common/error.ts";
import { clamp } from "../math/scalar.ts";
import type { TextureFormat } from "./formats.ts";

export type Pixel = [r: number, g: number, b: number, a: number];

export interface PixelCodec {
  /** Leaves alone the channels that the format lacks. */
  read(view: DataView, offset: number, pixel: Pixel): void;
  write(view: DataView, offset: number, pixel: Pixel): void;
}

interface Channel {
  bytes: number;
  read(view: DataView, offset: number): number;
  write(view: DataView, offset: number, value: number): void;
}

const { fround } = Math;

function quantize(value: number, max: number): number {
  return Math.round(fround(clamp(value, 0, 1) * max));
}

const UNORM8: Channel = {
  bytes: 1,
  read: (view, offset) => fround(view.getUint8(offset) / 0xff),
  write: (view, offset, value) => view.setUint8(offset, quantize(value, 0xff)),
};

const UNORM16: Channel = {
  bytes: 2,
  read: (view, offset) => fround(view.getUint16(offset, true) / 0xffff),
  write: (view, offset, value) => view.setUint16(offset, quantize(value, 0xffff), true),
};

const FLOAT16: Channel = {
  bytes: 2,
  read: (view, offset) => view.getFloat16(offset, true),
  write: (view, offset, value) => view.setFloat16(offset, value, true),
};

const FLOAT32: Channel = {
  bytes: 4,
  read: (view, offset) => view.getFloat32(offset, true),
  write: (view, offset, value) => view.setFloat32(offset, value, true),
};

function channels(count: number, { bytes, read, write }: Channel): PixelCodec {
  return {
    read(view, offset, pixel) {
      for (let i = 0; i < count; i++) pixel[i] = read(view, offset + i * bytes);
    },
    write(view, offset, pixel) {
      for (let i = 0; i < count; i++) write(view, offset + i * bytes, pixel[i]);
    },
  };
}

const CODECS: Partial<Record<TextureFormat, PixelCodec>> = {
  r8: channels(1, UNORM8),
  rg8: channels(2, UNORM8),
  rgba8: channels(4, UNORM8),
  r16: channels(1, UNORM16),
  rg16: channels(2, UNORM16),
  rgba16: channels(4, UNORM16),
  r16f: channels(1, FLOAT16),
  rg16f: channels(2, FLOAT16),
  rgba16f: channels(4, FLOAT16),
  r32f: channels(1, FLOAT32),
  rg32f: channels(2, FLOAT32),
  rgba32f: channels(4, FLOAT32),
};

export function pixelCodec(format: TextureFormat): PixelCodec {
  const codec = CODECS[format];
  if (codec) return codec;
  throw new LovrError(
    `single pixels of the format '${format}' cannot be read or written; ` +
      `use one of ${Object.keys(CODECS).join(", ")}`,
  );
}
