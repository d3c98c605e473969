// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ConeJoint } from "../../../physics/joint/anchored.ts";
import { JointBinding } from "../../../bindings/generated/physics/Joint.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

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
  },
};
