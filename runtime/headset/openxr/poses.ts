/** OpenXR's poses as ours. The axes are the same. */

import { Quat, Vec3 } from "../../math/vectors.ts";
import type { Structs } from "../../platform/native/generated/headers.ts";
import type { Pose, View } from "../driver.ts";

export const IDENTITY = { orientation: { w: 1 } };

export function vectorFrom({ x, y, z }: Structs["XrVector3f"]): Vec3 {
  return new Vec3(x, y, z);
}

export function poseFrom({ position, orientation: { x, y, z, w } }: Structs["XrPosef"]): Pose {
  return { position: vectorFrom(position), orientation: new Quat(x, y, z, w) };
}

export function viewFrom({ pose, fov }: Structs["XrView"]): View {
  return {
    ...poseFrom(pose),
    angles: [-fov.angleLeft, fov.angleRight, fov.angleUp, -fov.angleDown],
  };
}

export function fovOf({ angles: [left, right, up, down] }: View): Structs["XrFovf"] {
  return { angleLeft: -left, angleRight: right, angleUp: up, angleDown: -down };
}
