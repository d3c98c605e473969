/** A Sound's frames as floats, from wherever they are kept. */

import { type BlockIndex, BlockReader } from "../../data/sound/blocks.ts";
import {
  CHANNELS,
  I16_SCALE,
  samplesIn,
  type SoundContents,
  strideOf,
} from "../../data/sound/contents.ts";
import { INDEXERS } from "../../data/sound/files.ts";
import { Ring } from "../../data/sound/ring.ts";

export interface Feed {
  /** Writes up to `count` frames, from the sample `at` of `out`, and tells how many there were. */
  read(first: number, count: number, out: Float32Array, at: number): number;
  free?(): void;
}

const REMEMBERED_INDEXES = 32;

/** The indexes of the compressed Sounds last used. Making one takes longer than the mixer can pause. */
export class Indexes {
  readonly #known = new Map<number | undefined, BlockIndex>();

  has({ id }: SoundContents): boolean {
    return this.#known.has(id);
  }

  of({ id, codec, bytes }: SoundContents): BlockIndex {
    const known = this.#known, index = known.get(id) ?? INDEXERS[codec!](bytes);
    known.delete(id);
    known.set(id, index);
    if (known.size > REMEMBERED_INDEXES) known.delete(known.keys().next().value);
    return index;
  }
}

export async function openFeed(sound: SoundContents, indexes: Indexes): Promise<Feed> {
  const { frames, format, codec, bytes } = sound;
  const channels = CHANNELS[sound.layout], scale = format === "i16" ? 1 / I16_SCALE : 1;
  const left = (first: number, count: number): number =>
    Math.max(Math.min(count, frames - first), 0);
  const copy = (
    from: ArrayLike<number>,
    start: number,
    count: number,
    out: Float32Array,
    at: number,
  ): number => {
    // A NaN that reached a filter would stay in it for good.
    for (let i = 0; i < count * channels; i++) out[at + i] = from[start + i] * scale || 0;
    return count;
  };

  if (codec) {
    const reader = await BlockReader.start(indexes.of(sound));
    return {
      read: (
        first,
        count,
        out,
        at,
      ) => (reader.read(first, left(first, count), out, at), left(first, count)),
      free: () => reader.free(),
    };
  }
  if (!sound.ring) {
    const samples = samplesIn(bytes, format);
    return {
      read: (first, count, out, at) => copy(samples, first * channels, left(first, count), out, at),
    };
  }
  const ring = new Ring(sound);
  return {
    read(_, count, out, at): number {
      const taken = new Uint8Array(count * strideOf(sound));
      return copy(samplesIn(taken, format), 0, ring.read(taken), out, at);
    },
  };
}
