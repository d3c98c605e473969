/** Joints as plain tables. */

import type * as api from "../../bindings/generated/declarations.ts";
import { LovrError } from "../../common/error.ts";
import type { Triple } from "../../math/vectors.ts";
import type { Api } from "../host.ts";
import { type Plain, read, write } from "./properties.ts";

export interface SavedJoint extends Plain {
  type: api.JointType;
  /** Places in the snapshot's list, from 1. Without `a`, it is joined to the World. */
  a?: number;
  b: number;
  anchors: [...Triple, ...Triple];
  axis: Triple;
  swungAxis?: Triple;
  angle?: number;
  twist?: number;
}

const FRAME = ["Type", "Anchors", "Axis", "SwungAxis", "Angle", "Twist"];
// A spring resets the response time, so it comes first.
const SETTINGS =
  "Priority Enabled Limit Limits TwistLimits Spring ResponseTime Tightness Friction MotorMode MotorTarget MotorSpring MaxMotorTorque MaxMotorForce"
    .split(" ");

export function saveJoint(joint: api.Joint, places: Map<api.Collider | undefined, number>): Plain {
  const [a, b] = joint.getColliders().map((collider) => places.get(collider));
  return { a, b, ...read(joint, [...FRAME, ...SETTINGS]) };
}

/** A Joint measures from the pose that it is made in, so `b` goes back to that pose for a moment. */
export function restoreJoint(
  lovr: Api,
  saved: SavedJoint,
  a: api.Collider | undefined,
  b: api.Collider,
): api.Joint {
  const { vec3, quat } = lovr.math, [x1, y1, z1, x2, y2, z2] = saved.anchors;
  const first = vec3(x1, y1, z1), second = vec3(x2, y2, z2), pose = b.getPose();
  if (saved.type !== "distance") {
    const back = quat();
    // A hinge counts its angle against the turn.
    if (saved.angle) back.set(saved.angle, ...saved.axis);
    if (saved.twist) back.set(-saved.twist, ...saved.axis);
    if (saved.swungAxis) back.mul(quat(vec3(...saved.swungAxis), vec3(...saved.axis)));
    const position = vec3(...b.getPosition()).sub(second).rotate(back).add(first);
    b.setPose(position, back.mul(quat(...b.getOrientation())));
  }
  const joint = create(lovr.physics, saved, a, b, [first, second]);
  b.setPose(...pose);
  write(joint, SETTINGS, saved);
  return joint;
}

function create(
  physics: Api["physics"],
  { type, axis }: SavedJoint,
  a: api.Collider | undefined,
  b: api.Collider,
  [first, second]: api.Vec3[],
): api.Joint {
  switch (type) {
    case "weld":
      return physics.newWeldJoint(a, b);
    case "ball":
      return physics.newBallJoint(a, b, first);
    case "cone":
      return physics.newConeJoint(a, b, first, ...axis);
    case "distance":
      return physics.newDistanceJoint(a, b, first, second);
    case "hinge":
      return physics.newHingeJoint(a, b, first, ...axis);
    case "slider":
      return physics.newSliderJoint(a, b, ...axis);
    default:
      throw new LovrError(`the snapshot has a Joint of the unknown type '${type}'`);
  }
}
