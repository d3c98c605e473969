// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $data_sound_frames from "../../../data/sound/frames.ts";
import { Blob } from "../../../data/blob.ts";
import { Sound } from "../../../data/sound/sound.ts";
import { type ChannelLayout, type SampleFormat } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.TABLE);
const SLOT_2 = new $.Slot($.NIL | $.NUMBER);
const SLOT_3 = new $.Slot(0, [Blob]);
const SLOT_4 = new $.Slot(0, [Sound]);
const VARIANTS_5 = new $.Variants([
  new $.Pattern(0, [SLOT_2, SLOT_2]),
  new $.Pattern(1, [SLOT_1, SLOT_2, SLOT_2, SLOT_2]),
  new $.Pattern(2, [SLOT_3, SLOT_2, SLOT_2, SLOT_2]),
  new $.Pattern(3, [SLOT_4, SLOT_2, SLOT_2, SLOT_2]),
]);
const VARIANTS_6 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_2, SLOT_2, SLOT_2]),
  new $.Pattern(1, [SLOT_3, SLOT_2, SLOT_2, SLOT_2]),
  new $.Pattern(2, [SLOT_4, SLOT_2, SLOT_2, SLOT_2]),
]);

export const SoundBinding: TypeBinding<Sound> = {
  name: "Sound",
  class: Sound,
  methods: {
    getFrames: {
      usage: ["count?, srcOffset?", "t, count?, srcOffset?, dstOffset?", "blob: Blob, count?, srcOffset?, dstOffset?", "sound: Sound, count?, srcOffset?, dstOffset?"],
      run(self, call) {
        switch (VARIANTS_5.choose(call)) {
          case 0: {
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            const srcOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcOffset")), 0, Infinity);
            return call.tuple($data_sound_frames.getFrames(self, count_, srcOffset_) satisfies readonly [ArrayLike<number>, number]);
          }
          case 1: {
            const t_ = $.asFitting(call.next("t"), SLOT_1, "a table");
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            const srcOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcOffset")), 0, Infinity);
            const dstOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstOffset")), 0, Infinity);
            return call.tuple($data_sound_frames.fillTable(self, t_, count_, srcOffset_, dstOffset_) satisfies readonly [unknown, number]);
          }
          case 2: {
            const blob_ = $.asObject<Blob>(call.next("blob"), Blob, "Blob");
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            const srcOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcOffset")), 0, Infinity);
            const dstOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstOffset")), 0, Infinity);
            return $data_sound_frames.fillBlob(self, blob_, count_, srcOffset_, dstOffset_) satisfies number;
          }
          default: {
            const sound_ = $.asObject<Sound>(call.next("sound"), Sound, "Sound");
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            const srcOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcOffset")), 0, Infinity);
            const dstOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstOffset")), 0, Infinity);
            return $data_sound_frames.fillSound(self, sound_, count_, srcOffset_, dstOffset_) satisfies number;
          }
        }
      },
    },
    setFrames: {
      usage: ["t, count?, dstOffset?, srcOffset?", "blob: Blob, count?, dstOffset?, srcOffset?", "sound: Sound, count?, dstOffset?, srcOffset?"],
      run(self, call) {
        switch (VARIANTS_6.choose(call)) {
          case 0: {
            const t_ = $.asFitting(call.next("t"), SLOT_1, "a table");
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            const dstOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstOffset")), 0, Infinity);
            const srcOffset_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("srcOffset")), 0, Infinity);
            return $data_sound_frames.setFromTable(self, t_, count_, dstOffset_, srcOffset_) satisfies number;
          }
          case 1: {
            const blob_ = $.asObject<Blob>(call.next("blob"), Blob, "Blob");
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            const dstOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstOffset")), 0, Infinity);
            const srcOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcOffset")), 0, Infinity);
            return $data_sound_frames.setFromBlob(self, blob_, count_, dstOffset_, srcOffset_) satisfies number;
          }
          default: {
            const sound_ = $.asObject<Sound>(call.next("sound"), Sound, "Sound");
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            const dstOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstOffset")), 0, Infinity);
            const srcOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcOffset")), 0, Infinity);
            return $data_sound_frames.setFromSound(self, sound_, count_, dstOffset_, srcOffset_) satisfies number;
          }
        }
      },
    },
    getBlob: {
      usage: [""],
      run(self) {
        return self.getBlob() satisfies Blob;
      },
    },
    getByteStride: {
      usage: [""],
      run(self) {
        return self.getByteStride() satisfies number;
      },
    },
    getCapacity: {
      usage: [""],
      run(self) {
        return self.getCapacity() satisfies number;
      },
    },
    getChannelCount: {
      usage: [""],
      run(self) {
        return self.getChannelCount() satisfies number;
      },
    },
    getChannelLayout: {
      usage: [""],
      run(self) {
        return self.getChannelLayout() satisfies ChannelLayout;
      },
    },
    getDuration: {
      usage: [""],
      run(self) {
        return self.getDuration() satisfies number;
      },
    },
    getFormat: {
      usage: [""],
      run(self) {
        return self.getFormat() satisfies SampleFormat;
      },
    },
    getFrameCount: {
      usage: [""],
      run(self) {
        return self.getFrameCount() satisfies number;
      },
    },
    getSampleCount: {
      usage: [""],
      run(self) {
        return self.getSampleCount() satisfies number;
      },
    },
    getSampleRate: {
      usage: [""],
      run(self) {
        return self.getSampleRate() satisfies number;
      },
    },
    isCompressed: {
      usage: [""],
      run(self) {
        return self.isCompressed() satisfies boolean;
      },
    },
    isStream: {
      usage: [""],
      run(self) {
        return self.isStream() satisfies boolean;
      },
    },
  },
};
