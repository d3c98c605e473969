// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Shader } from "../../../graphics/shader/shader.ts";
import { type Data } from "../../../common/value.ts";
import { type ShaderType } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.TRUE | $.FALSE);
const SLOT_3 = new $.Slot($.STRING);

export const ShaderBinding: TypeBinding<Shader> = {
  name: "Shader",
  class: Shader,
  methods: {
    clone: {
      usage: ["flags"],
      run(self, call) {
        const flags_ = $.asDictionary(call.next("flags"), (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asNumber(value)
          : SLOT_2.fits(value) ? $.asBoolean(value)
          : $.refuse("a number or a boolean", value)));
        return self.clone(flags_) satisfies Shader;
      },
    },
    getLabel: {
      usage: [""],
      run(self) {
        return (self.getLabel() satisfies string | undefined) ?? null;
      },
    },
    getType: {
      usage: [""],
      run(self) {
        return self.getType() satisfies ShaderType;
      },
    },
    hasStage: {
      usage: ["stage"],
      run(self, call) {
        const stage_ = $bindings_generated_enums.ShaderStage.read(call.next("stage"));
        return self.hasStage(stage_) satisfies boolean;
      },
    },
    hasAttribute: {
      usage: ["attribute"],
      run(self, call) {
        const attribute_ = $.select(call.nextJudged("attribute"), (value) =>
          SLOT_1.fits(value) ? $.within($.asInteger(value), 0, Infinity)
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return self.hasAttribute(attribute_) satisfies boolean;
      },
    },
    hasVariable: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return self.hasVariable(name_) satisfies boolean;
      },
    },
    getWorkgroupSize: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getWorkgroupSize() satisfies readonly [(number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    getBufferFormat: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return call.tuple(self.getBufferFormat(name_) satisfies readonly [(Data | undefined)?, (number | undefined)?] | undefined);
      },
    },
  },
};
