// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Image } from "../../../data/image.ts";
import { type Blob } from "../../../data/blob.ts";
import { type TextureFormat } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const ImageBinding: TypeBinding<Image> = {
  name: "Image",
  class: Image,
  methods: {
    getWidth: {
      usage: [""],
      run(self) {
        return self.getWidth() satisfies number;
      },
    },
    getHeight: {
      usage: [""],
      run(self) {
        return self.getHeight() satisfies number;
      },
    },
    getDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDimensions() satisfies readonly [number, number]);
      },
    },
    getFormat: {
      usage: [""],
      run(self) {
        return self.getFormat() satisfies TextureFormat;
      },
    },
    getBlob: {
      usage: [""],
      run(self) {
        return self.getBlob() satisfies Blob;
      },
    },
    getPointer: {
      usage: ["level?, layer?"],
      run(self, call) {
        const level_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("level")), 1, Infinity);
        const layer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("layer")), 1, Infinity);
        const result = self.getPointer(level_, layer_) satisfies Uint8Array;
        return new $.Pointer(result);
      },
    },
    getPixel: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
        const y_ = $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
        return call.tuple(self.getPixel(x_, y_) satisfies readonly [number, number, number, number]);
      },
    },
    setPixel: {
      usage: ["x, y, r?, g?, b?, a?"],
      run(self, call) {
        const x_ = $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
        const y_ = $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
        const r_ = $.readNumber(call, "r", 1);
        const g_ = $.readNumber(call, "g", 1);
        const b_ = $.readNumber(call, "b", 1);
        const a_ = $.readNumber(call, "a", 1);
        self.setPixel(x_, y_, r_, g_, b_, a_);
      },
    },
    mapPixel: {
      usage: ["callback, x?, y?, w?, h?"],
      run(self, call) {
        const callback_ = $.asCallback(call.next("callback"), (script) => (x_: number, y_: number, r_: number, g_: number, b_: number, a_: number) =>
          script.invoke([x_, y_, r_, g_, b_, a_], $.results((call) => {
          const r_ = call.skipNil() ? undefined : $.readNumber(call, "r");
          const g_ = call.skipNil() ? undefined : $.readNumber(call, "g");
          const b_ = call.skipNil() ? undefined : $.readNumber(call, "b");
          const a_ = call.skipNil() ? undefined : $.readNumber(call, "a");
          return [r_, g_, b_, a_] as [typeof r_, typeof g_, typeof b_, typeof a_];
        }), true));
        const x_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
        const y_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
        const w_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("w")), 0, Infinity);
        const h_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("h")), 0, Infinity);
        self.mapPixel(callback_, x_, y_, w_, h_);
      },
    },
    paste: {
      usage: ["source: Image, x?, y?, fromX?, fromY?, width?, height?"],
      run(self, call) {
        const source_ = $.asObject<Image>(call.next("source"), Image, "Image");
        const x_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
        const y_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
        const fromX_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("fromX")), 0, Infinity);
        const fromY_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("fromY")), 0, Infinity);
        const width_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("width")), 0, Infinity);
        const height_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("height")), 0, Infinity);
        self.paste(source_, x_, y_, fromX_, fromY_, width_, height_);
      },
    },
    encode: {
      usage: [""],
      run(self) {
        return self.encode() satisfies Blob;
      },
    },
  },
};
