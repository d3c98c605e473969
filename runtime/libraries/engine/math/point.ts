import { LovrError } from "../../../common/error.ts";
import * as vec3 from "../../../math/vec3.ts";
import type { Vec3 } from "../../../math/vectors.ts";

/** A Vec3 that is only borrowed, or a table with the same fields. */
export interface Point {
  x: number;
  y: number;
  z: number;
}

/** As much as physics can take. */
const LONGEST = 1e12;

export const RADIANS = Math.PI / 180;

export function copyOf({ x, y, z }: Point): Vec3 {
  return vec3.create(x, y, z);
}

/** A copy to keep. One NaN would spread to every descendant, far from the line that made it. */
export function finiteCopy(point: Point, what: string): Vec3 {
  const copy = copyOf(point);
  if (vec3.length(copy) <= LONGEST) return copy;
  const rule = Number.isFinite(point.x + point.y + point.z) ? "within 1e12 of zero" : "finite";
  throw new LovrError(`the ${what} must be ${rule}, got (${point.x}, ${point.y}, ${point.z})`);
}

export function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}

export function between(a: Point, b: Point, t: number): Vec3 {
  return vec3.create(mix(a.x, b.x, t), mix(a.y, b.y, t), mix(a.z, b.z, t));
}

/** Components as people read them, without the noise of single precision. */
export function listed(components: number[]): string {
  return `(${components.map((component) => Number(component.toPrecision(6))).join(", ")})`;
}
