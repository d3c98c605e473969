// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $libraries_engine_math_color from "../../../libraries/engine/math/color.ts";
import { Color } from "../../../libraries/engine/math/color.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot($.ANY);

export const ColorBinding: TypeBinding<Color> = {
  name: "Color",
  class: Color,
  properties: {
    r: $.property({
      name: "r",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Color) {
        return self.r satisfies number;
      },
      set(self: Color, value) {
        self.r = value;
      },
    }),
    g: $.property({
      name: "g",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Color) {
        return self.g satisfies number;
      },
      set(self: Color, value) {
        self.g = value;
      },
    }),
    b: $.property({
      name: "b",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Color) {
        return self.b satisfies number;
      },
      set(self: Color, value) {
        self.b = value;
      },
    }),
    a: $.property({
      name: "a",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Color) {
        return self.a satisfies number;
      },
      set(self: Color, value) {
        self.a = value;
      },
    }),
  },
  operators: {
    eq: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.asFitting(call.next("a"), SLOT_1, "an opaque");
        const b_ = $.asFitting(call.next("b"), SLOT_1, "an opaque");
        return $libraries_engine_math_color.areEqual(a_, b_) satisfies boolean;
      },
    },
    concat: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.asFitting(call.next("a"), SLOT_1, "an opaque");
        const b_ = $.asFitting(call.next("b"), SLOT_1, "an opaque");
        return $libraries_engine_math_color.joined(a_, b_) satisfies string;
      },
    },
  },
  methods: {
    get: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.get() satisfies readonly [number, number, number, number]);
      },
    },
    set: {
      usage: ["r?, g?, b?, a?"],
      run(self, call) {
        const r_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("r"));
        const g_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("g"));
        const b_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("b"));
        const a_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("a"));
        self.set(r_, g_, b_, a_);
        return self;
      },
    },
    clone: {
      usage: [""],
      run(self) {
        return self.clone() satisfies Color;
      },
    },
    toData: {
      usage: [""],
      run(self) {
        return self.toData() satisfies { r: number; g: number; b: number; a: number };
      },
    },
    equals: {
      usage: ["other: Color"],
      run(self, call) {
        const other_ = $.asObject<Color>(call.next("other"), Color, "Color");
        return self.equals(other_) satisfies boolean;
      },
    },
  },
};
