/** Rigid placements. No function here changes its arguments. */

import * as quat from "../math/quat.ts";
import * as vec3 from "../math/vec3.ts";
import { Quat, type Triple, Vec3 } from "../math/vectors.ts";

export type PoseNumbers = [...Triple, ...quat.AngleAxis];

export interface Pose {
  position: Vec3;
  orientation: Quat;
}

export function newPose(from: Vec3 = new Vec3(), rotation: Quat = new Quat()): Pose {
  const orientation = new Quat(rotation.x, rotation.y, rotation.z, rotation.w);
  quat.normalize(orientation);
  return { position: copyOf(from), orientation };
}

export function copyOf({ x, y, z }: Vec3): Vec3 {
  return new Vec3(x, y, z);
}

export function isIdentity({ position, orientation: { x, y, z } }: Pose): boolean {
  return vec3.length(position) === 0 && x === 0 && y === 0 && z === 0;
}

export function unpackPose({ position, orientation }: Pose): PoseNumbers {
  const turn = quat.getAngleAxis(orientation);
  return [position.x, position.y, position.z, turn[0], turn[1], turn[2], turn[3]];
}

export function worldVector({ orientation }: Pose, vector: Vec3): Vec3 {
  return quat.rotated(orientation, vector);
}

export function localVector({ orientation: { x, y, z, w } }: Pose, vector: Vec3): Vec3 {
  return quat.rotated(new Quat(-x, -y, -z, w), vector);
}

export function worldPoint(pose: Pose, point: Vec3): Vec3 {
  return vec3.sum(worldVector(pose, point), pose.position);
}

export function localPoint(pose: Pose, point: Vec3): Vec3 {
  return localVector(pose, vec3.difference(point, pose.position));
}

export function compose(parent: Pose, child: Pose): Pose {
  return {
    position: worldPoint(parent, child.position),
    orientation: quat.product(parent.orientation, child.orientation),
  };
}
