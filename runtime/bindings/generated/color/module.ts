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
        const r_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("r"));
        const g_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("g"));
        const b_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("b"));
        const a_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("a"));
        return self.create(r_, g_, b_, a_) satisfies Color;
      },
    },
  },
};
