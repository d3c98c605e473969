/** The module's functions that make Joints, with the anchors and axes that may be left out. */

import * as vec3 from "../../math/vec3.ts";
import { Vec3 } from "../../math/vectors.ts";
import type { Collider } from "../collider/collider.ts";
import { worldPoint } from "../pose.ts";
import { BallJoint, DistanceJoint, WeldJoint } from "./anchored.ts";
import { ConeJoint } from "./cone.ts";
import { checkPair, type Pair } from "./joint.ts";
import { HingeJoint, SliderJoint } from "./motorized.ts";

type Parent = Collider | undefined;

const ANY_AXIS = new Vec3(1, 0, 0);

function pairOf(...pair: Pair): Pair {
  checkPair(pair);
  return pair;
}

function placeOf(collider: Collider): Vec3 {
  return collider.pose().position;
}

function pivot([a, b]: Pair, anchor: Vec3 = placeOf(a ?? b), axis?: Vec3): [[Vec3, Vec3], Vec3] {
  return [[anchor, anchor], axis ?? vec3.difference(placeOf(b), anchor)];
}

/** The point between their centers of mass, nearer the lighter, where a weld is steadiest. */
function balancePoint([a, b]: Pair): Vec3 {
  const centerOf = (end: Collider): Vec3 => worldPoint(end.pose(), end.massData.center);
  const point = centerOf(b);
  if (!a?.hasOnlySolids) return point;
  vec3.lerp(point, centerOf(a), b.massData.mass / (a.massData.mass + b.massData.mass));
  return point;
}

export function newWeldJoint(_: unknown, a: Parent, b: Collider): WeldJoint {
  const pair = pairOf(a, b);
  return new WeldJoint(pair).join(...pivot(pair, balancePoint(pair), ANY_AXIS));
}

export function newBallJoint(_: unknown, a: Parent, b: Collider, anchor?: Vec3): BallJoint {
  const pair = pairOf(a, b);
  return new BallJoint(pair).join(...pivot(pair, anchor, ANY_AXIS));
}

export function newConeJoint(
  _: unknown,
  a: Parent,
  b: Collider,
  anchor?: Vec3,
  axis?: Vec3,
): ConeJoint {
  const pair = pairOf(a, b);
  return new ConeJoint(pair).join(...pivot(pair, anchor, axis));
}

export function newHingeJoint(
  _: unknown,
  a: Parent,
  b: Collider,
  anchor?: Vec3,
  axis?: Vec3,
): HingeJoint {
  const pair = pairOf(a, b);
  return new HingeJoint(pair).join(...pivot(pair, anchor, axis));
}

export function newSliderJoint(_: unknown, a: Parent, b: Collider, axis: Vec3): SliderJoint {
  const pair = pairOf(a, b);
  return new SliderJoint(pair).join(...pivot(pair, placeOf(b), axis));
}

export function newDistanceJoint(
  _: unknown,
  a: Parent,
  b: Collider,
  first: Vec3 = placeOf(a ?? b),
  second: Vec3 = placeOf(b),
): DistanceJoint {
  return new DistanceJoint(pairOf(a, b), vec3.distance(first, second))
    .join([first, second], ANY_AXIS);
}
