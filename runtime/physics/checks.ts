/** Jolt trusts its input, and works in single precision. `what` is as in "the position". */

import { LovrError } from "../common/error.ts";
import type { Quat, Vec3 } from "../math/vectors.ts";

/** Beyond it, products of two values overflow. */
const LARGEST = 1e12;
const SMALLEST_SIZE = 1e-6;
export const LARGEST_SIZE = 1e6;
/** In single precision, which is a little more than π. */
export const HALF_TURN = Math.fround(Math.PI);

function spelled({ x, y, z }: Vec3): string {
  return `(${[x, y, z].map((component) => Number(component.toPrecision(6))).join(", ")})`;
}

export function checkVector(vector: Vec3, what: string): Vec3 {
  const { x, y, z } = vector;
  if (Math.abs(x) <= LARGEST && Math.abs(y) <= LARGEST && Math.abs(z) <= LARGEST) return vector;
  const rule = Number.isFinite(x + y + z) ? "within 1e12 of zero" : "finite";
  throw new LovrError(`${what} must be ${rule}, got ${spelled(vector)}`);
}

export function checkRotation(rotation: Quat): Quat {
  const { x, y, z, w } = rotation;
  const squared = x * x + y * y + z * z + w * w;
  if (squared > 0 && squared < Infinity) return rotation;
  throw new LovrError("the orientation must be a rotation, got one that is zero or not finite");
}

export function checkSize(size: number, what: string): number {
  if (size >= SMALLEST_SIZE && size <= LARGEST_SIZE) return size;
  const rule = size > 0 ? "from 1e-6 to 1e6" : "positive";
  throw new LovrError(`${what} must be ${rule}, got ${size}`);
}

/** A friction, a restitution or a damping. As in LÖVR, a negative one counts as zero. */
export function coefficient(value: number): number {
  if (Number.isNaN(value)) throw new LovrError("the value must be a number, got NaN");
  return Math.min(Math.max(value, 0), LARGEST);
}
