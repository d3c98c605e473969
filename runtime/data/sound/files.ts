/** Tells sound files apart by their contents. */

import { tagAt } from "../../common/bytes.ts";
import { LovrError } from "../../common/error.ts";
import type { BlockIndex } from "./blocks.ts";
import type { Codec, SoundContents } from "./contents.ts";
import { indexMp3, isMp3 } from "./mp3.ts";
import { indexOgg } from "./ogg.ts";
import { readWav } from "./wav.ts";

export const INDEXERS: Record<Codec, (bytes: Uint8Array) => BlockIndex> = {
  ogg: indexOgg,
  mp3: indexMp3,
};

/** A compressed file stays as it is. */
export function readSoundFile(bytes: Uint8Array, name: string): SoundContents {
  try {
    const start = tagAt(bytes, 0, 12);
    if (start.startsWith("RIFF") && start.endsWith("WAVE")) return readWav(bytes);
    const codec = start.startsWith("OggS") ? "ogg" : isMp3(bytes) ? "mp3" : undefined;
    if (!codec) throw new LovrError("it is not a WAV, Ogg Vorbis or MP3 file");
    const { layout, rate, frames } = INDEXERS[codec](bytes);
    return { format: "f32", layout, rate, frames, codec, bytes };
  } catch (error) {
    throw error instanceof LovrError
      ? new LovrError(`cannot load the sound '${name}': ${error.message}`)
      : error;
  }
}
