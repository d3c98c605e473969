/** A Sound as plain data and memory, which is how the mixer and other threads get it. */

import type { ChannelLayout, SampleFormat } from "../../common/generated/enums.ts";

export type Codec = "ogg" | "mp3";

export interface SoundInfo {
  format: SampleFormat;
  layout: ChannelLayout;
  rate: number;
  /** For a stream, how many it has room for. */
  frames: number;
  /** Set when the bytes are a file, and not samples. */
  codec?: Codec;
  /** A stream's cursors. */
  ring?: SharedArrayBuffer;
}

export interface SoundContents extends SoundInfo {
  bytes: Uint8Array;
  /** Tells one Sound from another, for those that keep notes on it. */
  id?: number;
}

export type Samples = Float32Array | Int16Array;

export const CHANNELS = { mono: 1, stereo: 2, ambisonic: 4 };
export const I16_SCALE = 32768;

export function strideOf({ format, layout }: Pick<SoundInfo, "format" | "layout">): number {
  return CHANNELS[layout] * (format === "f32" ? 4 : 2);
}

/** The bytes must be aligned, as those of every Sound are. */
export function samplesIn(
  { buffer, byteOffset, length }: Uint8Array,
  format: SampleFormat,
): Samples {
  return format === "f32"
    ? new Float32Array(buffer, byteOffset, length >> 2)
    : new Int16Array(buffer, byteOffset, length >> 1);
}

export function toI16(value: number): number {
  return Math.max(-I16_SCALE, Math.min(I16_SCALE - 1, Math.round(value)));
}
