import { check } from "../../../common/error.ts";
import { LovrObject } from "../../../common/object.ts";
import { DataTable, type Value } from "../../../common/value.ts";
import * as quat from "../../../math/quat.ts";
import { clamp } from "../../../math/scalar.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Quat, Vec3 } from "../../../math/vectors.ts";
import { finiteCopy, listed, mix, type Point, RADIANS } from "./point.ts";

/** Any way to give a rotation. Without `w`, it is Euler angles in degrees. */
export type Turn = Point & { w?: number };

const SAME_ABOVE = 0.999999;

/** It has the fields of a Quat, so the arithmetic of `lovr.math` serves it. */
export class Quaternion extends LovrObject {
  readonly type = "Quaternion";

  constructor(public x = 0, public y = 0, public z = 0, public w = 1) {
    super();
  }

  static of({ x, y, z, w }: Quat): Quaternion {
    return new Quaternion(x, y, z, w);
  }

  override get text(): string {
    return listed(this.get());
  }

  set(x: number, y: number, z: number, w: number): void {
    [this.x, this.y, this.z, this.w] = [x, y, z, w];
  }

  get(): [number, number, number, number] {
    return [this.x, this.y, this.z, this.w];
  }

  toData(): Quat {
    return { x: this.x, y: this.y, z: this.z, w: this.w };
  }

  clone(): Quaternion {
    return Quaternion.of(this);
  }

  equals(other: Quaternion): boolean {
    return this.dot(other) > SAME_ABOVE;
  }

  setIdentity(): void {
    quat.identity(this);
  }

  setFromEuler(x: number, y: number, z: number): void {
    quat.setEuler(this, x * RADIANS, y * RADIANS, z * RADIANS);
  }

  setFromToRotation(from: Point, to: Point): void {
    quat.setBetween(this, from, to);
  }

  normalize(): void {
    if (quat.length(this) === 0) this.setIdentity();
    else quat.normalize(this);
  }

  normalized(): Quaternion {
    const copy = this.clone();
    copy.normalize();
    return copy;
  }

  inverse(): Quaternion {
    const squared = this.dot(this);
    check(squared > 0, "a Quaternion of all zeros has no inverse");
    const part = (component: number): number => (0 - component) / squared; // Never -0.
    return new Quaternion(part(this.x), part(this.y), part(this.z), this.w / squared);
  }

  mul(other: Quat): Quaternion {
    return Quaternion.of(quat.product(this, other));
  }

  mulVec3(point: Point): Vec3 {
    return quat.rotated(this, point);
  }

  forward(): Vec3 {
    return this.mulVec3(new Vec3(0, 0, 1));
  }

  toAngleAxis(): DataTable {
    const [radians, x, y, z] = quat.getAngleAxis(this.normalized());
    const angle = radians / RADIANS, axis = x || y || z ? vec3.create(x, y, z) : new Vec3(1, 0, 0);
    return DataTable.of([angle, axis], { angle, axis });
  }

  toEulerAngles(): Vec3 {
    const [x, y, z] = quat.getEuler(this);
    return vec3.create(x / RADIANS, y / RADIANS, z / RADIANS);
  }

  dot(other: Quaternion): number {
    return quat.dot(this, other);
  }

  /** An arctangent, since the arccosine of the dot product loses small angles to rounding. */
  angle(other: Quaternion): number {
    const { x, y, z, w } = this.#turnTo(other);
    return 2 * Math.atan2(Math.hypot(x, y, z), Math.abs(w)) / RADIANS;
  }

  lerp(to: Quaternion, t: number): Quaternion {
    const side = this.dot(to) < 0 ? -1 : 1, ends = to.get();
    return new Quaternion(...this.get().map((from, i) => mix(from, side * ends[i], clamp(t, 0, 1))))
      .normalized();
  }

  slerp(to: Quaternion, t: number): Quaternion {
    return this.#along(to, clamp(t, 0, 1));
  }

  rotateTowards(to: Quaternion, maxDegrees: number): Quaternion {
    const degrees = this.angle(to);
    return degrees === 0 || maxDegrees >= degrees
      ? to.clone()
      : this.#along(to, maxDegrees / degrees);
  }

  #turnTo(other: Quaternion): Quaternion {
    return new Quaternion(-this.x, -this.y, -this.z, this.w).mul(other);
  }

  /** Keeps this one's sign, so that at the start it equals this one. */
  #along(to: Quaternion, t: number): Quaternion {
    const result = this.normalized(), { x, y, z, w } = to.normalized();
    quat.slerp(
      result,
      this.dot(to) < 0 && t < 1 ? new Quat(-x, -y, -z, -w) : new Quat(x, y, z, w),
      t,
    );
    return result.normalized();
  }
}

/** A new Quat of length 1. */
export function toQuat(turn: Turn): Quat {
  const result = new Quat();
  if (turn.w !== undefined) {
    quat.set(result, turn.x, turn.y, turn.z, turn.w);
    const length = quat.length(result);
    check(length > 0 && length < Infinity, "a rotation must be finite, and not all zeros");
    // Dividing by what is 1 but for rounding would change a rotation each time it is set.
    if (Math.abs(length - 1) > 1e-6) quat.normalize(result);
  } else {
    const { x, y, z } = finiteCopy(turn, "rotation");
    quat.setEuler(result, x * RADIANS, y * RADIANS, z * RADIANS);
  }
  return result;
}

export function product(a: Quaternion, b: Quaternion): Quaternion {
  return a.mul(b);
}

export function rotated(a: Quaternion, point: Point): Vec3 {
  return a.mulVec3(point);
}

export function inverse(a: Quaternion): Quaternion {
  return a.inverse();
}

export function areEqual(a: Value, b: Value): boolean {
  return a instanceof Quaternion && b instanceof Quaternion && a.equals(b);
}
