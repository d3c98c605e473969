/** Converts pixels to and from the formats that stand in for those WebGPU cannot copy. */

import { LovrError } from "../../common/error.ts";
import type { TextureFormat } from "../../data/formats.ts";

export interface Conversion {
  /** Bytes that a pixel takes on the GPU. */
  bytes: number;
  widen(pixels: Uint8Array): ArrayBufferView;
  narrow(pixels: Uint8Array<ArrayBuffer>): ArrayBufferView;
}

/** Integers that are held as fractions of their largest value. */
function fractions(channels: number, bits: 16 | 24): Conversion {
  const max = 2 ** bits - 1;
  const Integers = bits === 16 ? Uint16Array : Uint32Array;
  return {
    bytes: 4 * channels,
    widen(pixels) {
      const integers = new Integers(pixels.slice().buffer);
      const floats = new Float32Array(integers.length);
      for (let i = 0; i < floats.length; i++) floats[i] = (integers[i] & max) / max;
      return floats;
    },
    narrow(pixels) {
      const floats = new Float32Array(pixels.buffer);
      const integers = new Integers(floats.length);
      for (let i = 0; i < floats.length; i++) {
        integers[i] = Math.round(Math.min(Math.max(floats[i], 0), 1) * max);
      }
      return integers;
    },
  };
}

/** Sixteen bits that are held as four bytes. The widths run from red, in the highest bits. */
function packed(widths: number[]): Conversion {
  const channels = widths.map((width, i) => ({
    max: 2 ** width - 1,
    shift: widths.slice(i + 1).reduce((sum, later) => sum + later, 0),
  }));
  return {
    bytes: 4,
    widen(pixels) {
      const words = new Uint16Array(pixels.slice().buffer);
      const bytes = new Uint8Array(4 * words.length).fill(255);
      channels.forEach(({ max, shift }, channel) =>
        words.forEach((word, i) => bytes[4 * i + channel] = (word >> shift & max) / max * 255 + .5)
      );
      return bytes;
    },
    narrow(pixels) {
      const words = new Uint16Array(pixels.length / 4);
      channels.forEach(({ max, shift }, channel) =>
        words.forEach((_, i) => words[i] |= pixels[4 * i + channel] / 255 * max + .5 << shift)
      );
      return words;
    },
  };
}

/** One or two bytes that are held as the first of four. */
function padded(channels: number): Conversion {
  return {
    bytes: 4,
    widen(pixels) {
      const bytes = new Uint8Array(4 * pixels.length / channels);
      for (let from = 0, to = 0; to < bytes.length; to += 4) {
        for (let c = 0; c < channels; c++) bytes[to + c] = pixels[from++];
        bytes[to + 3] = 255;
      }
      return bytes;
    },
    narrow(pixels) {
      const bytes = new Uint8Array(pixels.length / 4 * channels);
      for (let from = 0, to = 0; to < bytes.length; from += 4) {
        for (let c = 0; c < channels; c++) bytes[to++] = pixels[from + c];
      }
      return bytes;
    },
  };
}

const SRGB_CONVERSIONS: Partial<Record<TextureFormat, Conversion>> = {
  r8: padded(1),
  rg8: padded(2),
};

const CONVERSIONS: Partial<Record<TextureFormat, Conversion>> = {
  r16: fractions(1, 16),
  rg16: fractions(2, 16),
  rgba16: fractions(4, 16),
  rgb565: packed([5, 6, 5]),
  rgb5a1: packed([5, 5, 5, 1]),
  // Depth is copied by way of an r32float texture.
  d16: fractions(1, 16),
  d24: fractions(1, 24),
};

/** Nothing, for a format that the GPU holds just as an Image does. */
export function conversionOf(format: TextureFormat, srgb: boolean): Conversion | undefined {
  if (format === "d24s8" || format === "d32fs8") {
    throw new LovrError(`pixels with a stencil ('${format}') cannot be copied to or from an Image`);
  }
  return (srgb ? SRGB_CONVERSIONS : CONVERSIONS)[format];
}
