// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { BallJoint } from "../../../physics/joint/anchored.ts";
import { JointBinding } from "../../../bindings/generated/physics/Joint.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y", "z"];

export const BallJointBinding: TypeBinding<BallJoint> = {
  name: "BallJoint",
  class: BallJoint,
  parent: JointBinding,
  methods: {
    setAnchor: {
      usage: ["x, y, z", "anchor: Vec3"],
      run(self, call) {
        const anchor_ = $.readVector3(call, NAMES_1, 0);
        self.setAnchor(anchor_);
      },
    },
    getResponseTime: {
      usage: [""],
      run(self) {
        return self.getResponseTime() satisfies number;
      },
    },
    setResponseTime: {
      usage: ["responseTime"],
      run(self, call) {
        const responseTime_ = $.within($.asFinite(call.nextJudged("responseTime")), 0, Infinity);
        self.setResponseTime(responseTime_);
      },
    },
    getTightness: {
      usage: [""],
      run(self) {
        return self.getTightness() satisfies number;
      },
    },
    setTightness: {
      usage: ["tightness"],
      run(self, call) {
        const tightness_ = $.within($.asNumber(call.nextJudged("tightness")), 0, 1000000);
        self.setTightness(tightness_);
      },
    },
  },
};
