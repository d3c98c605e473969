// Generated from api/ by `deno task generate`. Do not edit.

import { JointBinding } from "../../../bindings/generated/physics/Joint.ts";
import { WeldJoint } from "../../../physics/joint/anchored.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const WeldJointBinding: TypeBinding<WeldJoint> = {
  name: "WeldJoint",
  class: WeldJoint,
  parent: JointBinding,
  methods: {},
};
