// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Blob } from "../../../data/blob.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.TABLE);
const VARIANTS_3 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_1], true),
  new $.Pattern(1, [SLOT_1, SLOT_2]),
]);

export const BlobBinding: TypeBinding<Blob> = {
  name: "Blob",
  class: Blob,
  methods: {
    getName: {
      usage: [""],
      run(self) {
        return self.getName() satisfies string;
      },
    },
    getSize: {
      usage: [""],
      run(self) {
        return self.getSize() satisfies number;
      },
    },
    getPointer: {
      usage: [""],
      run(self) {
        const result = self.getPointer() satisfies Uint8Array;
        return new $.Pointer(result);
      },
    },
    getString: {
      usage: ["offset?, size?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const size_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("size")), 0, Infinity);
        const result = self.getString(offset_, size_) satisfies Uint8Array;
        return new $.ByteString(result);
      },
    },
    getI8: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getI8(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    getU8: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getU8(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    getI16: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getI16(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    getU16: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getU16(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    getI32: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getI32(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    getU32: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getU32(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    getF32: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getF32(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    getF64: {
      usage: ["offset?, count?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        const count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("count")), 1, Infinity);
        return call.tuple(self.getF64(offset_, count_) satisfies ArrayLike<number>);
      },
    },
    setI8: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setI8(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setI8(offset_, values_);
            return;
          }
        }
      },
    },
    setU8: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setU8(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setU8(offset_, values_);
            return;
          }
        }
      },
    },
    setI16: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setI16(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setI16(offset_, values_);
            return;
          }
        }
      },
    },
    setU16: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setU16(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setU16(offset_, values_);
            return;
          }
        }
      },
    },
    setI32: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setI32(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setI32(offset_, values_);
            return;
          }
        }
      },
    },
    setU32: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setU32(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setU32(offset_, values_);
            return;
          }
        }
      },
    },
    setF32: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setF32(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setF32(offset_, values_);
            return;
          }
        }
      },
    },
    setF64: {
      usage: ["offset, ...values", "offset, values"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.readRest(call, "values", (value) => $.asNumber(value));
            self.setF64(offset_, values_);
            return;
          }
          default: {
            const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const values_ = $.asList(call.next("values"), (value) => $.asNumber(value));
            self.setF64(offset_, values_);
            return;
          }
        }
      },
    },
  },
};
