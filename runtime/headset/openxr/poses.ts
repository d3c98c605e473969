/** OpenXR's poses as ours. The axes are the same. */

import { Quat, Vec3 } from "../../math/vectors.ts";
import * as C from "../../platform/native/generated/headers.ts";
import type { Pose, View } from "../driver.ts";

export const IDENTITY = { orientation: { w: 1 } };

const LOCATED = BigInt(
  C.XR_SPACE_LOCATION_POSITION_VALID_BIT | C.XR_SPACE_LOCATION_ORIENTATION_VALID_BIT,
);

export function isLocated({ locationFlags }: { locationFlags: bigint }): boolean {
  return (locationFlags & LOCATED) !== 0n;
}

export function vectorFrom({ x, y, z }: C.Structs["XrVector3f"]): Vec3 {
  return new Vec3(x, y, z);
}

export function poseFrom({ position, orientation: { x, y, z, w } }: C.Structs["XrPosef"]): Pose {
  return { position: vectorFrom(position), orientation: new Quat(x, y, z, w) };
}

export function viewFrom({ pose, fov }: C.Structs["XrView"]): View {
  return {
    ...poseFrom(pose),
    angles: [-fov.angleLeft, fov.angleRight, fov.angleUp, -fov.angleDown],
  };
}

export function fovOf({ angles: [left, right, up, down] }: View): C.Structs["XrFovf"] {
  return { angleLeft: -left, angleRight: right, angleUp: up, angleDown: -down };
}
