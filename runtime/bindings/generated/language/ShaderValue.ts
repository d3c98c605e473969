// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $libraries_language_operators from "../../../libraries/language/operators.ts";
import { ShaderValue } from "../../../libraries/language/value.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot(0, [ShaderValue]);
const SLOT_2 = new $.Slot($.NUMBER);
const SLOT_3 = new $.Slot($.TRUE | $.FALSE);
const SLOT_4 = new $.Slot($.STRING);

export const ShaderValueBinding: TypeBinding<ShaderValue> = {
  name: "ShaderValue",
  class: ShaderValue,
  operators: {
    add: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.add(a_, b_) satisfies ShaderValue;
      },
    },
    sub: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.sub(a_, b_) satisfies ShaderValue;
      },
    },
    mul: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.mul(a_, b_) satisfies ShaderValue;
      },
    },
    div: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.div(a_, b_) satisfies ShaderValue;
      },
    },
    mod: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.mod(a_, b_) satisfies ShaderValue;
      },
    },
    pow: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.pow(a_, b_) satisfies ShaderValue;
      },
    },
    unm: {
      usage: ["a: ShaderValue"],
      run(_self, call) {
        const a_ = $.asObject<ShaderValue>(call.next("a"), ShaderValue, "ShaderValue");
        return $libraries_language_operators.negate(a_) satisfies ShaderValue;
      },
    },
  },
  methods: {
    getType: {
      usage: [""],
      run(self) {
        return self.getType() satisfies string;
      },
    },
    add: {
      usage: ["other"],
      run(self, call) {
        const other_ = $.select(call.next("other"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.add(self, other_) satisfies ShaderValue;
      },
    },
    sub: {
      usage: ["other"],
      run(self, call) {
        const other_ = $.select(call.next("other"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.sub(self, other_) satisfies ShaderValue;
      },
    },
    mul: {
      usage: ["other"],
      run(self, call) {
        const other_ = $.select(call.next("other"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.mul(self, other_) satisfies ShaderValue;
      },
    },
    div: {
      usage: ["other"],
      run(self, call) {
        const other_ = $.select(call.next("other"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.div(self, other_) satisfies ShaderValue;
      },
    },
    mod: {
      usage: ["other"],
      run(self, call) {
        const other_ = $.select(call.next("other"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.mod(self, other_) satisfies ShaderValue;
      },
    },
    pow: {
      usage: ["other"],
      run(self, call) {
        const other_ = $.select(call.next("other"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_operators.pow(self, other_) satisfies ShaderValue;
      },
    },
    negate: {
      usage: [""],
      run(self) {
        return $libraries_language_operators.negate(self) satisfies ShaderValue;
      },
    },
    get: {
      usage: ["key"],
      run(self, call) {
        const key_ = $.select(call.nextJudged("key"), (value) =>
          SLOT_2.fits(value) ? $.asInteger(value)
          : SLOT_4.fits(value) ? $.asString(value)
          : SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : $.refuse("a number, a string or a ShaderValue", value));
        return $libraries_language_operators.get(self, key_) satisfies ShaderValue;
      },
    },
    set: {
      usage: ["key, value"],
      run(self, call) {
        const key_ = $.select(call.nextJudged("key"), (value) =>
          SLOT_2.fits(value) ? $.asInteger(value)
          : SLOT_4.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        $libraries_language_operators.set(self, key_, value_);
      },
    },
    slot: {
      usage: ["register"],
      run(self, call) {
        const register_ = $.within($.asInteger(call.nextJudged("register")), 0, 127);
        $libraries_language_operators.slot(self, register_);
        return self;
      },
    },
  },
};
