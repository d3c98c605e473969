// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ConeJoint } from "../../../physics/joint/cone.ts";
import { JointBinding } from "../../../bindings/generated/physics/Joint.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const VARIANTS_2 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_1]),
  new $.Pattern(1, []),
]);

export const ConeJointBinding: TypeBinding<ConeJoint> = {
  name: "ConeJoint",
  class: ConeJoint,
  parent: JointBinding,
  methods: {
    getAxis: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getAxis() satisfies readonly [number, number, number]);
      },
    },
    getSwungAxis: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getSwungAxis() satisfies readonly [number, number, number]);
      },
    },
    getLimit: {
      usage: [""],
      run(self) {
        return self.getLimit() satisfies number;
      },
    },
    setLimit: {
      usage: ["limit"],
      run(self, call) {
        const limit_ = $.within($.asNumber(call.nextJudged("limit")), 0, Infinity);
        self.setLimit(limit_);
      },
    },
    getTwist: {
      usage: [""],
      run(self) {
        return self.getTwist() satisfies number;
      },
    },
    getTwistLimits: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getTwistLimits() satisfies readonly [number, number]);
      },
    },
    setTwistLimits: {
      usage: ["min, max", ""],
      run(self, call) {
        switch (VARIANTS_2.choose(call)) {
          case 0: {
            const min_ = $.readNumber(call, "min");
            const max_ = $.readNumber(call, "max");
            self.setTwistLimits(min_, max_);
            return;
          }
          default: {
            self.removeTwistLimits();
            return;
          }
        }
      },
    },
  },
};
