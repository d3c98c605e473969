/** Arithmetic on Quat. A function changes its first argument, unless it returns a result. */

import { check } from "../common/error.ts";
import { clamp, EQUAL_WITHIN } from "./scalar.ts";
import { sineAndCosine, turn } from "./trigonometry.ts";
import * as vec3 from "./vec3.ts";
import { type Mat4, Quat, Vec3 } from "./vectors.ts";

export type AngleAxis = [angle: number, ax: number, ay: number, az: number];

const { fround, sqrt, sin, atan2 } = Math;
const FORWARD = new Vec3(0, 0, -1);

export function set(q: Quat, x: number, y: number, z: number, w: number): void {
  q.x = fround(x);
  q.y = fround(y);
  q.z = fround(z);
  q.w = fround(w);
}

export function copy(q: Quat, r: Quat): void {
  set(q, r.x, r.y, r.z, r.w);
}

export function identity(q: Quat): void {
  set(q, 0, 0, 0, 1);
}

export function setAngleAxis(q: Quat, angle: number, ax: number, ay: number, az: number): void {
  sineAndCosine(angle / 2);
  const factor = turn[0] / (sqrt(ax * ax + ay * ay + az * az) || 1);
  set(q, ax * factor, ay * factor, az * factor, turn[1]);
}

export function setNumbers(q: Quat, a = 0, b?: number, c?: number, d?: number, raw = false): void {
  if (raw) return set(q, a, b ?? 0, c ?? 0, d ?? 0);
  check(a === 0 || (b ?? c ?? d) !== undefined, "an angle needs an axis, as in (angle, 0, 1, 0)");
  setAngleAxis(q, a, b ?? 0, c ?? 0, d ?? 0);
}

export function setAround(q: Quat, angle: number, axis: Vec3): void {
  setAngleAxis(q, angle, axis.x, axis.y, axis.z);
}

/** The shortest rotation from one direction to another. */
export function setBetween(q: Quat, from: Vec3, to: Vec3): void {
  const lengths = vec3.length(from) * vec3.length(to);
  if (lengths === 0) return identity(q);
  const { x, y, z } = from;
  const w = lengths + vec3.dot(from, to);
  if (w > lengths * 1e-10) set(q, y * to.z - z * to.y, z * to.x - x * to.z, x * to.y - y * to.x, w);
  // Opposite directions: half a turn about any perpendicular will do.
  else if (y * y + z * z > x * x * 1e-10) set(q, 0, -z, y, 0);
  else set(q, z, 0, -x, 0);
  normalize(q);
}

export function setDirection(q: Quat, direction: Vec3): void {
  setBetween(q, FORWARD, direction);
}

/** Takes the rotation out of a matrix, whatever its scale. */
export function setFromMat4(q: Quat, { elements: e }: Mat4): void {
  const sx = sqrt(e[0] * e[0] + e[1] * e[1] + e[2] * e[2]) || 1;
  const sy = sqrt(e[4] * e[4] + e[5] * e[5] + e[6] * e[6]) || 1;
  const sz = sqrt(e[8] * e[8] + e[9] * e[9] + e[10] * e[10]) || 1;
  const dx = e[0] / sx, dy = e[5] / sy, dz = e[10] / sz;

  // Four times each product of two components. Any row of that symmetric table is a multiple of the
  // quaternion; the diagonal picks one that is far from zero.
  const xy = e[1] / sx + e[4] / sy, wz = e[1] / sx - e[4] / sy;
  const xz = e[8] / sz + e[2] / sx, wy = e[8] / sz - e[2] / sx;
  const yz = e[6] / sy + e[9] / sz, wx = e[6] / sy - e[9] / sz;
  if (dz >= 0 && dx + dy >= 0) set(q, wx, wy, wz, 1 + dx + dy + dz);
  else if (dz >= 0) set(q, xz, yz, 1 - dx - dy + dz, wz);
  else if (dx > dy) set(q, 1 + dx - dy - dz, xy, xz, wx);
  else set(q, xy, 1 - dx + dy - dz, yz, wy);
  normalize(q);
}

/** No rotation has a zero axis. */
export function getAngleAxis({ x, y, z, w }: Quat): AngleAxis {
  const sine = sqrt(x * x + y * y + z * z);
  if (sine === 0) return [2 * Math.acos(clamp(w, -1, 1)), 0, 0, 0];
  return [2 * atan2(sine, w), x / sine, y / sine, z / sine];
}

export function unpack(q: Quat, raw: boolean): [number, number, number, number] {
  return raw ? [q.x, q.y, q.z, q.w] : getAngleAxis(q);
}

export function dot(q: Quat, r: Quat): number {
  return q.x * r.x + q.y * r.y + q.z * r.z + q.w * r.w;
}

export function equals(q: Quat, r: Quat): boolean {
  return Math.abs(dot(q, r)) >= 1 - EQUAL_WITHIN;
}

export function length(q: Quat): number {
  return sqrt(dot(q, q));
}

export function normalize(q: Quat): void {
  const size = length(q) || 1;
  set(q, q.x / size, q.y / size, q.z / size, q.w / size);
}

export function conjugate(q: Quat): void {
  set(q, -q.x, -q.y, -q.z, q.w);
}

/** `q = q * r`, which rotates by `r` first. */
export function mul(q: Quat, r: Quat): void {
  set(
    q,
    q.w * r.x + r.w * q.x + (q.y * r.z - q.z * r.y),
    q.w * r.y + r.w * q.y + (q.z * r.x - q.x * r.z),
    q.w * r.z + r.w * q.z + (q.x * r.y - q.y * r.x),
    q.w * r.w - (q.x * r.x + q.y * r.y + q.z * r.z),
  );
}

/** Goes the short way round, and arrives at `r` with its own sign. */
export function slerp(q: Quat, r: Quat, t: number): void {
  const cosine = dot(q, r);
  const arc = Math.acos(Math.min(Math.abs(cosine), 1));
  const straight = arc < 1e-3;
  const from = (straight ? 1 - t : sin(arc * (1 - t)) / sin(arc)) * (cosine < 0 ? -1 : 1);
  const to = straight ? t : sin(arc * t) / sin(arc);
  set(
    q,
    q.x * from + r.x * to,
    q.y * from + r.y * to,
    q.z * from + r.z * to,
    q.w * from + r.w * to,
  );
}

const step = new Quat();

/** Yaw about y, then pitch about the turned x, then roll about the turned z. */
export function setEuler(q: Quat, pitch: number, yaw: number, roll: number): void {
  setAngleAxis(q, yaw, 0, 1, 0);
  setAngleAxis(step, pitch, 1, 0, 0);
  mul(q, step);
  setAngleAxis(step, roll, 0, 0, 1);
  mul(q, step);
}

export function getEuler(q: Quat): [pitch: number, yaw: number, roll: number] {
  const { x, y, z, w } = q;
  const rise = 2 * (w * x - y * z) / (dot(q, q) || 1);
  // Facing straight up or down, yaw and roll share an axis, and yaw takes the whole turn.
  if (Math.abs(rise) > 1 - 2e-7) {
    return [Math.sign(rise) * Math.PI / 2, atan2(2 * (w * y - x * z), 1 - 2 * (y * y + z * z)), 0];
  }
  return [
    Math.asin(rise),
    atan2(2 * (x * z + w * y), w * w + z * z - x * x - y * y),
    atan2(2 * (x * y + w * z), w * w + y * y - x * x - z * z),
  ];
}

export function direction(q: Quat): Vec3 {
  const result = new Vec3();
  vec3.setDirection(result, q);
  return result;
}

export function product(q: Quat, r: Quat): Quat {
  const result = new Quat(q.x, q.y, q.z, q.w);
  mul(result, r);
  return result;
}

export function rotated(q: Quat, v: Vec3): Vec3 {
  const result = new Vec3(v.x, v.y, v.z);
  vec3.rotate(result, q);
  return result;
}
