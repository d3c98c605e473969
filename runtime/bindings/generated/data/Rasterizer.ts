// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Rasterizer } from "../../../data/rasterizer.ts";
import { type Image } from "../../../data/image.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.STRING);
const SLOT_2 = new $.Slot($.NUMBER);

export const RasterizerBinding: TypeBinding<Rasterizer> = {
  name: "Rasterizer",
  class: Rasterizer,
  methods: {
    getFontSize: {
      usage: [""],
      run(self) {
        return self.getFontSize() satisfies number;
      },
    },
    getGlyphCount: {
      usage: [""],
      run(self) {
        return self.getGlyphCount() satisfies number;
      },
    },
    hasGlyphs: {
      usage: ["...texts"],
      run(self, call) {
        const texts_ = $.readRest(call, "texts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value)));
        return self.hasGlyphs(texts_) satisfies boolean;
      },
    },
    getAscent: {
      usage: [""],
      run(self) {
        return self.getAscent() satisfies number;
      },
    },
    getDescent: {
      usage: [""],
      run(self) {
        return self.getDescent() satisfies number;
      },
    },
    getLeading: {
      usage: [""],
      run(self) {
        return self.getLeading() satisfies number;
      },
    },
    getAdvance: {
      usage: ["character"],
      run(self, call) {
        const character_ = $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        return self.getAdvance(character_) satisfies number;
      },
    },
    getBearing: {
      usage: ["character"],
      run(self, call) {
        const character_ = $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        return self.getBearing(character_) satisfies number;
      },
    },
    getKerning: {
      usage: ["first, second"],
      run(self, call) {
        const first_ = $.select(call.nextJudged("first"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        const second_ = $.select(call.nextJudged("second"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        return self.getKerning(first_, second_) satisfies number;
      },
    },
    getBoundingBox: {
      usage: ["character?"],
      run(self, call) {
        const character_ = call.skipNil() ? undefined : $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        return call.tuple(self.getBoundingBox(character_) satisfies readonly [number, number, number, number]);
      },
    },
    getDimensions: {
      usage: ["character?"],
      run(self, call) {
        const character_ = call.skipNil() ? undefined : $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        return call.tuple(self.getDimensions(character_) satisfies readonly [number, number]);
      },
    },
    getWidth: {
      usage: ["character?"],
      run(self, call) {
        const character_ = call.skipNil() ? undefined : $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        return self.getWidth(character_) satisfies number;
      },
    },
    getHeight: {
      usage: ["character?"],
      run(self, call) {
        const character_ = call.skipNil() ? undefined : $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        return self.getHeight(character_) satisfies number;
      },
    },
    getCurves: {
      usage: ["character, three?"],
      run(self, call) {
        const character_ = $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        const three_ = $.asBoolean(call.next("three"));
        return self.getCurves(character_, three_) satisfies ArrayLike<ArrayLike<number>>;
      },
    },
    newImage: {
      usage: ["character, spread?, padding?"],
      run(self, call) {
        const character_ = $.select(call.nextJudged("character"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, 1114111)
          : $.refuse("a string or a number", value));
        const spread_ = call.skipNil() ? 4 : $.within($.above($.asNumber(call.nextJudged("spread")), 0), -Infinity, 1024);
        const padding_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("padding")), 0, Infinity);
        return self.newImage(character_, spread_, padding_) satisfies Image;
      },
    },
  },
};
