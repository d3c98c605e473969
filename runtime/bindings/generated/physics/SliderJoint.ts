// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { JointBinding } from "../../../bindings/generated/physics/Joint.ts";
import { SliderJoint } from "../../../physics/joint/motorized.ts";
import { type MotorMode } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const VARIANTS_2 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_1, SLOT_1]),
]);
const NAMES_3 = ["ax", "ay", "az"];

export const SliderJointBinding: TypeBinding<SliderJoint> = {
  name: "SliderJoint",
  class: SliderJoint,
  parent: JointBinding,
  methods: {
    getPosition: {
      usage: [""],
      run(self) {
        return self.getPosition() satisfies number;
      },
    },
    getAxis: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getAxis() satisfies readonly [number, number, number]);
      },
    },
    getLimits: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getLimits() satisfies readonly [number, number]);
      },
    },
    setLimits: {
      usage: ["", "min, max"],
      run(self, call) {
        switch (VARIANTS_2.choose(call)) {
          case 0: {
            self.removeLimits();
            return;
          }
          default: {
            const min_ = $.within($.asNumber(call.nextJudged("min")), -Infinity, 0);
            const max_ = $.within($.asNumber(call.nextJudged("max")), 0, Infinity);
            self.setLimits(min_, max_);
            return;
          }
        }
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
    getFriction: {
      usage: [""],
      run(self) {
        return self.getFriction() satisfies number;
      },
    },
    setFriction: {
      usage: ["friction?"],
      run(self, call) {
        const friction_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("friction")), 0, Infinity);
        self.setFriction(friction_);
      },
    },
    getMotorMode: {
      usage: [""],
      run(self) {
        return (self.getMotorMode() satisfies MotorMode | undefined) ?? null;
      },
    },
    setMotorMode: {
      usage: ["mode?"],
      run(self, call) {
        const mode_ = call.skipNil() ? "off" : $bindings_generated_enums.MotorMode.read(call.next("mode"));
        self.setMotorMode(mode_);
      },
    },
    getMotorTarget: {
      usage: [""],
      run(self) {
        return self.getMotorTarget() satisfies number;
      },
    },
    setMotorTarget: {
      usage: ["target"],
      run(self, call) {
        const target_ = $.within($.asNumber(call.nextJudged("target")), -1000000000000, 1000000000000);
        self.setMotorTarget(target_);
      },
    },
    getMotorSpring: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getMotorSpring() satisfies readonly [number, number]);
      },
    },
    setMotorSpring: {
      usage: ["frequency?, damping?"],
      run(self, call) {
        const frequency_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("frequency")), 0, 1000000);
        const damping_ = call.skipNil() ? 1 : $.within($.asNumber(call.nextJudged("damping")), 0, 1000000);
        self.setMotorSpring(frequency_, damping_);
      },
    },
    getMaxMotorForce: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getMotorStrength() satisfies readonly [number, number]);
      },
    },
    setMaxMotorForce: {
      usage: ["positive?, negative?"],
      run(self, call) {
        const positive_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("positive")), 0, Infinity);
        const negative_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("negative")), 0, Infinity);
        self.setMotorStrength(positive_, negative_);
      },
    },
    getMotorForce: {
      usage: [""],
      run(self) {
        return self.getMotorEffort() satisfies number;
      },
    },
    getLowerLimit: {
      usage: [""],
      run(self) {
        return self.getLowerLimit() satisfies number;
      },
    },
    setLowerLimit: {
      usage: ["limit"],
      run(self, call) {
        const limit_ = $.within($.asNumber(call.nextJudged("limit")), -Infinity, 0);
        self.setLowerLimit(limit_);
      },
    },
    getUpperLimit: {
      usage: [""],
      run(self) {
        return self.getUpperLimit() satisfies number;
      },
    },
    setUpperLimit: {
      usage: ["limit"],
      run(self, call) {
        const limit_ = $.within($.asNumber(call.nextJudged("limit")), 0, Infinity);
        self.setUpperLimit(limit_);
      },
    },
    setAxis: {
      usage: ["ax, ay?, az?", "axis: Vec3"],
      run(self, call) {
        const axis_ = $.readVector3(call, NAMES_3, 0);
        self.setAxis(axis_);
      },
    },
  },
};
