// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Font } from "../../../graphics/text/font.ts";
import { type Material } from "../../../graphics/material.ts";
import { type Rasterizer } from "../../../data/rasterizer.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.STRING);
const SLOT_2 = new $.Slot($.NUMBER);
const SLOT_3 = new $.Slot($.STRING | $.NUMBER | $.TABLE);

export const FontBinding: TypeBinding<Font> = {
  name: "Font",
  class: Font,
  methods: {
    getRasterizer: {
      usage: [""],
      run(self) {
        return self.getRasterizer() satisfies Rasterizer;
      },
    },
    getPixelDensity: {
      usage: [""],
      run(self) {
        return self.getPixelDensity() satisfies number;
      },
    },
    setPixelDensity: {
      usage: ["density?"],
      run(self, call) {
        const density_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("density")), 0);
        self.setPixelDensity(density_);
      },
    },
    getLineSpacing: {
      usage: [""],
      run(self) {
        return self.getLineSpacing() satisfies number;
      },
    },
    setLineSpacing: {
      usage: ["spacing?"],
      run(self, call) {
        const spacing_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("spacing"));
        self.setLineSpacing(spacing_);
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
    getHeight: {
      usage: [""],
      run(self) {
        return self.getHeight() satisfies number;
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
    getWidth: {
      usage: ["text"],
      run(self, call) {
        const text_ = $.asFitting(call.next("text"), SLOT_3, "a string, a number or a table");
        return self.getWidth(text_) satisfies number;
      },
    },
    getLines: {
      usage: ["text, wrap"],
      run(self, call) {
        const text_ = $.asFitting(call.next("text"), SLOT_3, "a string, a number or a table");
        const wrap_ = $.readNumber(call, "wrap");
        return self.getLines(text_, wrap_) satisfies ArrayLike<string>;
      },
    },
    getVertices: {
      usage: ["text, wrap?, halign?, valign?"],
      run(self, call) {
        const text_ = $.asFitting(call.next("text"), SLOT_3, "a string, a number or a table");
        const wrap_ = $.readNumber(call, "wrap", 0);
        const halign_ = call.skipNil() ? "center" : $bindings_generated_enums.HorizontalAlign.read(call.next("halign"));
        const valign_ = call.skipNil() ? "middle" : $bindings_generated_enums.VerticalAlign.read(call.next("valign"));
        return call.tuple(self.getVertices(text_, wrap_, halign_, valign_) satisfies readonly [ArrayLike<ArrayLike<number>>, Material]);
      },
    },
  },
};
