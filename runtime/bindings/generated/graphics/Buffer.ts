// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Blob } from "../../../data/blob.ts";
import { Buffer } from "../../../graphics/buffer/buffer.ts";
import { type Data } from "../../../common/value.ts";
import { type Readback } from "../../../graphics/readback.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.TABLE);
const SLOT_2 = new $.Slot(0, [Blob]);
const SLOT_3 = new $.Slot(0, [Buffer]);
const SLOT_4 = new $.Slot($.NUMBER | $.VEC2 | $.VEC3 | $.VEC4 | $.QUAT | $.MAT4);
const SLOT_5 = new $.Slot($.NIL | $.NUMBER);
const SLOT_6 = new $.Slot(0, [Blob, Buffer]);
const VARIANTS_7 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_5, SLOT_5, SLOT_5]),
  new $.Pattern(1, [SLOT_6, SLOT_5, SLOT_5, SLOT_5]),
  new $.Pattern(2, [SLOT_4, SLOT_4], true),
]);

export const BufferBinding: TypeBinding<Buffer> = {
  name: "Buffer",
  class: Buffer,
  methods: {
    getSize: {
      usage: [""],
      run(self) {
        return self.getSize() satisfies number;
      },
    },
    getLength: {
      usage: [""],
      run(self) {
        return (self.getLength() satisfies number | undefined) ?? null;
      },
    },
    getStride: {
      usage: [""],
      run(self) {
        return (self.getStride() satisfies number | undefined) ?? null;
      },
    },
    getFormat: {
      usage: [""],
      run(self) {
        return (self.getFormat() satisfies Data | undefined) ?? null;
      },
    },
    getData: {
      usage: ["index?, count?"],
      run(self, call) {
        const index_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
        return call.oneOrTuple(self.getData(index_, count_) satisfies ArrayLike<Data>);
      },
    },
    setData: {
      usage: ["items, destinationIndex?, sourceIndex?, count?", "source, destinationOffset?, sourceOffset?, size?", "value, ...more"],
      run(self, call) {
        switch (VARIANTS_7.choose(call)) {
          case 0: {
            const items_ = $.asFitting(call.next("items"), SLOT_1, "a table");
            const destinationIndex_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("destinationIndex")), 1, Infinity);
            const sourceIndex_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("sourceIndex")), 1, Infinity);
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
            self.setItems(items_, destinationIndex_, sourceIndex_, count_);
            return;
          }
          case 1: {
            const source_ = $.select(call.next("source"), (value) =>
              SLOT_2.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : SLOT_3.fits(value) ? $.asObject<Buffer>(value, Buffer, "Buffer")
              : $.refuse("a Blob or a Buffer", value));
            const destinationOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("destinationOffset")), 0, Infinity);
            const sourceOffset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("sourceOffset")), 0, Infinity);
            const size_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("size")), 0, Infinity);
            self.setBytes(source_, destinationOffset_, sourceOffset_, size_);
            return;
          }
          default: {
            const value_ = $.asFitting(call.next("value"), SLOT_4, "a number, a Vec2, a Vec3, a Vec4, a Quat or a Mat4");
            const more_ = $.readRest(call, "more", (value) => $.asFitting(value, SLOT_4, "a number, a Vec2, a Vec3, a Vec4, a Quat or a Mat4"));
            self.setValues(value_, more_);
            return;
          }
        }
      },
    },
    clear: {
      usage: ["offset?, extent?, value?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const extent_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("extent")), 0, Infinity);
        const value_ = call.skipNil() ? 0 : $.asInteger(call.nextJudged("value"));
        self.clear(offset_, extent_, value_);
      },
    },
    newReadback: {
      usage: ["offset?, extent?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const extent_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("extent")), 0, Infinity);
        return self.newReadback(offset_, extent_) satisfies Readback;
      },
    },
    mapData: {
      usage: ["offset?, extent?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const extent_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("extent")), 0, Infinity);
        const result = self.mapData(offset_, extent_) satisfies Uint8Array;
        return new $.Pointer(result);
      },
    },
    getPointer: {
      usage: ["offset?, extent?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const extent_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("extent")), 0, Infinity);
        const result = self.mapData(offset_, extent_) satisfies Uint8Array;
        return new $.Pointer(result);
      },
    },
    isTemporary: {
      usage: [""],
      run(self) {
        return self.isTemporary() satisfies boolean;
      },
    },
  },
};
