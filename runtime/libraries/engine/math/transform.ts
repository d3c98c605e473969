import { Quat, Vec3 } from "../../../math/vectors.ts";
import { finiteCopy, type Point } from "./point.ts";
import { Quaternion, toQuat, type Turn } from "./quaternion.ts";

export interface Transform {
  position: Vec3;
  rotation: Quaternion;
  scale: Vec3;
}

/** What a project may give for a Transform. */
export interface Placement {
  position?: Point;
  rotation?: Turn;
  scale?: Point | number;
}

export function toScale(scale: Point | number): Vec3 {
  return finiteCopy(typeof scale === "number" ? new Vec3(scale, scale, scale) : scale, "scale");
}

/** Shares nothing with what it is given. */
export function toTransform(
  { position = new Vec3(), rotation = new Quat(), scale = 1 }: Placement,
): Transform {
  return {
    position: finiteCopy(position, "position"),
    rotation: Quaternion.of(toQuat(rotation)),
    scale: toScale(scale),
  };
}
