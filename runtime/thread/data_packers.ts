/** How `lovr.data`'s objects cross: their bytes move into shared memory the first time. */

import { Blob } from "../data/blob.ts";
import { Image, type ImageContents, levelsIn } from "../data/image.ts";
import type { SoundInfo } from "../data/sound/contents.ts";
import { Sound } from "../data/sound/sound.ts";
import type { ModelContents } from "../data/model/contents.ts";
import { ModelData } from "../data/model/model_data.ts";
import type { Packer, Parcel } from "./exchange.ts";

const blob: Packer<Blob, { bytes: Uint8Array; name: string }> = {
  pack: (object) => ({ bytes: object.share(), name: object.name }),
  unpack: ({ bytes, name }) => new Blob(bytes, name),
};

const image: Packer<
  Image,
  Omit<ImageContents, "blob" | "levels"> & { blob: Parcel; spans: Image["spans"] }
> = {
  pack(object, exchange) {
    const { width, height, format, srgb, cube, spans } = object;
    return { width, height, format, srgb, cube, spans, blob: exchange.pack(object.blob) };
  },
  unpack({ blob: parcel, spans, ...rest }, exchange) {
    const whole = exchange.unpack<Blob>(parcel);
    return new Image({ ...rest, blob: whole, levels: levelsIn(whole.bytes, spans) });
  },
};

const sound: Packer<Sound, { info: SoundInfo; blob: Parcel }> = {
  pack: ({ info, blob }, exchange) => ({ info, blob: exchange.pack(blob) }),
  unpack: ({ info, blob }, exchange) => new Sound(info, exchange.unpack(blob)),
};

const modelData: Packer<
  ModelData,
  Omit<ModelContents, "blobs" | "images"> & { blobs: Parcel[]; images: (Parcel | undefined)[] }
> = {
  pack: ({ contents }, exchange) => ({
    ...contents,
    blobs: contents.blobs.map((part) => exchange.pack(part)),
    images: contents.images.map((part) => part && exchange.pack(part)),
  }),
  unpack: (contents, exchange) =>
    new ModelData({
      ...contents,
      blobs: contents.blobs.map((parcel) => exchange.unpack<Blob>(parcel)),
      images: contents.images.map((parcel) => parcel && exchange.unpack<Image>(parcel)),
    }),
};

export const DATA_PACKERS: Record<string, Packer> = {
  Blob: blob,
  Image: image,
  ModelData: modelData,
  Sound: sound,
};
