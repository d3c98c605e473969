/** `lovr.data.newSound`. */

import type { ChannelLayout, SampleFormat } from "../../common/generated/enums.ts";
import { checkByteSize } from "../../common/limits.ts";
import { Blob } from "../blob.ts";
import type { DataModule } from "../module.ts";
import { strideOf } from "./contents.ts";
import { readSoundFile } from "./files.ts";
import { Ring } from "./ring.ts";
import { Sound } from "./sound.ts";

export function newBlankSound(
  _: DataModule,
  frames: number,
  format: SampleFormat,
  layout: ChannelLayout,
  rate: number,
  contents?: Blob | "stream",
): Sound {
  const size = frames * strideOf({ format, layout });
  checkByteSize(size, `a Sound of ${frames} frames`);
  const bytes = new Uint8Array(size);
  if (contents instanceof Blob) bytes.set(contents.bytes.subarray(0, size));
  const ring = contents === "stream" ? Ring.allocate() : undefined;
  return new Sound({ format, layout, rate, frames, ring }, new Blob(bytes, "Sound"));
}

export function loadSound(data: DataModule, file: string | Blob, decode: boolean): Sound {
  const blob = data.blobOf(file);
  const { bytes, ...info } = readSoundFile(blob.bytes, blob.name);
  const sound = new Sound(info, info.codec ? blob : new Blob(bytes, blob.name));
  if (!info.codec || !decode) return sound;
  return new Sound({ ...info, codec: undefined }, new Blob(sound.read(0, info.frames), blob.name));
}
