// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ColorBinding } from "../../../bindings/generated/color/Color.ts";
import { type Color } from "../../../libraries/engine/math/color.ts";
import { type ColorModule } from "../../../libraries/engine/math/modules.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

export const colorBinding: ModuleBinding<ColorModule> = {
  name: "color",
  title: "Color",
  types: [ColorBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    new: {
      usage: ["r?, g?, b?, a?"],
      run(self, call) {
        const r_ = $.asFinite(call.nextJudged("r") ?? 1);
        const g_ = $.asFinite(call.nextJudged("g") ?? 1);
        const b_ = $.asFinite(call.nextJudged("b") ?? 1);
        const a_ = $.asFinite(call.nextJudged("a") ?? 1);
        return self.create(r_, g_, b_, a_) satisfies Color;
      },
    },
  },
};
