// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { DistanceJoint } from "../../../physics/joint/anchored.ts";
import { JointBinding } from "../../../bindings/generated/physics/Joint.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x1", "y1", "z1"];
const NAMES_2 = ["x2", "y2", "z2"];

export const DistanceJointBinding: TypeBinding<DistanceJoint> = {
  name: "DistanceJoint",
  class: DistanceJoint,
  parent: JointBinding,
  methods: {
    getLimits: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getLimits() satisfies readonly [number, number]);
      },
    },
    setLimits: {
      usage: ["min?, max?"],
      run(self, call) {
        const min_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("min")), -Infinity, 1000000000000);
        const max_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("max")), 0, Infinity);
        self.setLimits(min_, max_);
      },
    },
    getSpring: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getSpring() satisfies readonly [number, number]);
      },
    },
    setSpring: {
      usage: ["frequency?, damping?"],
      run(self, call) {
        const frequency_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("frequency")), 0, 1000000);
        const damping_ = call.skipNil() ? 1 : $.within($.asNumber(call.nextJudged("damping")), 0, 1000000);
        self.setSpring(frequency_, damping_);
      },
    },
    getDistance: {
      usage: [""],
      run(self) {
        return self.getDistance() satisfies number;
      },
    },
    setDistance: {
      usage: ["distance"],
      run(self, call) {
        const distance_ = $.within($.asNumber(call.nextJudged("distance")), 0, 1000000000000);
        self.setLimits(distance_);
      },
    },
    setAnchors: {
      usage: ["x1, y1?, z1?, x2, y2?, z2?", "first: Vec3, second: Vec3"],
      run(self, call) {
        const first_ = $.readVector3(call, NAMES_1, 0);
        const second_ = $.readVector3(call, NAMES_2, 0);
        self.setAnchors(first_, second_);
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
