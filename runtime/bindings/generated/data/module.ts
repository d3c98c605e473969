// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $data_rasterizer from "../../../data/rasterizer.ts";
import * as $data_sound_create from "../../../data/sound/create.ts";
import { Blob } from "../../../data/blob.ts";
import { BlobBinding } from "../../../bindings/generated/data/Blob.ts";
import { Image } from "../../../data/image.ts";
import { ImageBinding } from "../../../bindings/generated/data/Image.ts";
import { ModelDataBinding } from "../../../bindings/generated/data/ModelData.ts";
import { RasterizerBinding } from "../../../bindings/generated/data/Rasterizer.ts";
import { SoundBinding } from "../../../bindings/generated/data/Sound.ts";
import { type DataModule } from "../../../data/module.ts";
import { type ModelData } from "../../../data/model/model_data.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type Rasterizer } from "../../../data/rasterizer.ts";
import { type Sound } from "../../../data/sound/sound.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.STRING | $.BYTES);
const SLOT_3 = new $.Slot(0, [Blob]);
const SLOT_4 = new $.Slot($.STRING);
const SLOT_5 = new $.Slot(0, [Image]);
const SLOT_6 = new $.Slot($.NIL, [], [$bindings_generated_enums.TextureFormat.spellings]);
const SLOT_7 = new $.Slot($.NIL, [Blob]);
const SLOT_8 = new $.Slot($.STRING, [Blob, Image]);
const VARIANTS_9 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_1, SLOT_6, SLOT_7]),
  new $.Pattern(1, [SLOT_8]),
]);
const SLOT_10 = new $.Slot($.NIL | $.NUMBER);
const SLOT_11 = new $.Slot($.STRING, [Blob]);
const VARIANTS_12 = new $.Variants([
  new $.Pattern(0, [SLOT_10]),
  new $.Pattern(1, [SLOT_11, SLOT_10]),
]);
const SLOT_13 = new $.Slot(0, [], [new Set<unknown>(["stream"])]);
const SLOT_14 = new $.Slot($.NIL | $.TRUE | $.FALSE);
const SLOT_15 = new $.Slot($.NIL, [], [$bindings_generated_enums.SampleFormat.spellings]);
const SLOT_16 = new $.Slot($.NIL, [], [$bindings_generated_enums.ChannelLayout.spellings]);
const SLOT_17 = new $.Slot($.NIL, [Blob], [new Set<unknown>(["stream"])]);
const VARIANTS_18 = new $.Variants([
  new $.Pattern(0, [SLOT_11, SLOT_14]),
  new $.Pattern(1, [SLOT_1, SLOT_15, SLOT_16, SLOT_10, SLOT_17]),
]);

export const dataBinding: ModuleBinding<DataModule> = {
  name: "data",
  title: "lovr.data",
  types: [BlobBinding, ImageBinding, ModelDataBinding, RasterizerBinding, SoundBinding],
  vectors: [],
  globals: {},
  functions: {
    newBlob: {
      usage: ["source, name?"],
      run(self, call) {
        const source_ = $.select(call.nextJudged("source"), (value) =>
          SLOT_1.fits(value) ? $.within($.asInteger(value), 1, Infinity)
          : SLOT_2.fits(value) ? $.asBytes(value)
          : SLOT_3.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : $.refuse("a number, a string or a Blob", value));
        const name_ = $.asString(call.next("name") ?? "");
        return self.newBlob(source_, name_) satisfies Blob;
      },
    },
    newImage: {
      usage: ["width, height, format?, data?: Blob", "source"],
      run(self, call) {
        switch (VARIANTS_9.choose(call)) {
          case 0: {
            const width_ = $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
            const height_ = $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
            const format_ = call.skipNil() ? "rgba8" : $bindings_generated_enums.TextureFormat.read(call.next("format"));
            const data_ = call.skipNil() ? undefined : $.asObject<Blob>(call.next("data"), Blob, "Blob");
            return self.newBlankImage(width_, height_, format_, data_) satisfies Image;
          }
          default: {
            const source_ = $.select(call.next("source"), (value) =>
              SLOT_4.fits(value) ? $.asString(value)
              : SLOT_3.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : SLOT_5.fits(value) ? $.asObject<Image>(value, Image, "Image")
              : $.refuse("a string, a Blob or an Image", value));
            return self.newImage(source_) satisfies Image;
          }
        }
      },
    },
    newModelData: {
      usage: ["source"],
      run(self, call) {
        const source_ = $.select(call.next("source"), (value) =>
          SLOT_4.fits(value) ? $.asString(value)
          : SLOT_3.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : $.refuse("a string or a Blob", value));
        return self.newModelData(source_) satisfies ModelData;
      },
    },
    newRasterizer: {
      usage: ["size?", "file, size?"],
      run(self, call) {
        switch (VARIANTS_12.choose(call)) {
          case 0: {
            const size_ = call.skipNil() ? 32 : $.above($.asFinite(call.nextJudged("size")), 0);
            return $data_rasterizer.newDefaultRasterizer(self, size_) satisfies Rasterizer;
          }
          default: {
            const file_ = $.select(call.next("file"), (value) =>
              SLOT_4.fits(value) ? $.asString(value)
              : SLOT_3.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            const size_ = call.skipNil() ? 32 : $.above($.asFinite(call.nextJudged("size")), 0);
            return $data_rasterizer.newRasterizer(self, file_, size_) satisfies Rasterizer;
          }
        }
      },
    },
    newSound: {
      usage: ["file, decode?", "frames, format?, channels?, sampleRate?, contents?"],
      run(self, call) {
        switch (VARIANTS_18.choose(call)) {
          case 0: {
            const file_ = $.select(call.next("file"), (value) =>
              SLOT_4.fits(value) ? $.asString(value)
              : SLOT_3.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            const decode_ = $.asBoolean(call.next("decode"));
            return $data_sound_create.loadSound(self, file_, decode_) satisfies Sound;
          }
          default: {
            const frames_ = $.within($.asInteger(call.nextJudged("frames")), 1, Infinity);
            const format_ = call.skipNil() ? "f32" : $bindings_generated_enums.SampleFormat.read(call.next("format"));
            const channels_ = call.skipNil() ? "stereo" : $bindings_generated_enums.ChannelLayout.read(call.next("channels"));
            const sampleRate_ = call.skipNil() ? 48000 : $.within($.asInteger(call.nextJudged("sampleRate")), 1, Infinity);
            const contents_ = call.skipNil() ? undefined : $.select(call.next("contents"), (value) =>
              SLOT_3.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : SLOT_13.fits(value) ? $.asLiteral(value, "stream")
              : $.refuse("a Blob or 'stream'", value));
            return $data_sound_create.newBlankSound(self, frames_, format_, channels_, sampleRate_, contents_) satisfies Sound;
          }
        }
      },
    },
  },
};
