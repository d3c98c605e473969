/** Arithmetic on Vec3. A function changes its first argument, unless it returns a result. */

import { angleFromDot, EQUAL_WITHIN } from "./scalar.ts";
import { type Mat4, type Quat, Vec3 } from "./vectors.ts";

const { fround } = Math;

export function set(v: Vec3, x: number, y: number, z: number): void {
  v.x = fround(x);
  v.y = fround(y);
  v.z = fround(z);
}

export function create(x: number, y: number, z: number): Vec3 {
  return new Vec3(fround(x), fround(y), fround(z));
}

export function copy(v: Vec3, u: Vec3): void {
  set(v, u.x, u.y, u.z);
}

export function unpack(v: Vec3): [number, number, number] {
  return [v.x, v.y, v.z];
}

export function equals(v: Vec3, u: Vec3): boolean {
  return distance(v, u) < EQUAL_WITHIN;
}

export function add(v: Vec3, u: Vec3): void {
  set(v, v.x + u.x, v.y + u.y, v.z + u.z);
}

export function sub(v: Vec3, u: Vec3): void {
  set(v, v.x - u.x, v.y - u.y, v.z - u.z);
}

export function mul(v: Vec3, u: Vec3): void {
  set(v, v.x * u.x, v.y * u.y, v.z * u.z);
}

export function div(v: Vec3, u: Vec3): void {
  set(v, v.x / u.x, v.y / u.y, v.z / u.z);
}

export function scale(v: Vec3, factor: number): void {
  set(v, v.x * factor, v.y * factor, v.z * factor);
}

export function dot(v: Vec3, u: Vec3): number {
  return v.x * u.x + v.y * u.y + v.z * u.z;
}

export function length(v: Vec3): number {
  return Math.sqrt(dot(v, v));
}

export function distance(v: Vec3, u: Vec3): number {
  return Math.sqrt((v.x - u.x) ** 2 + (v.y - u.y) ** 2 + (v.z - u.z) ** 2);
}

export function normalize(v: Vec3): void {
  scale(v, 1 / (length(v) || 1));
}

export function lerp(v: Vec3, u: Vec3, t: number): void {
  const s = 1 - t;
  set(v, v.x * s + u.x * t, v.y * s + u.y * t, v.z * s + u.z * t);
}

export function angle(v: Vec3, u: Vec3): number {
  return angleFromDot(dot(v, u), length(v) * length(u));
}

export function cross(v: Vec3, u: Vec3): void {
  set(v, v.y * u.z - v.z * u.y, v.z * u.x - v.x * u.z, v.x * u.y - v.y * u.x);
}

/** The sandwich product q v q*, multiplied out. */
export function rotate(v: Vec3, q: Quat): void {
  const { x, y, z, w } = q;
  const kept = w * w - x * x - y * y - z * z;
  const along = 2 * (x * v.x + y * v.y + z * v.z);
  const across = 2 * w;
  set(
    v,
    kept * v.x + along * x + across * (y * v.z - z * v.y),
    kept * v.y + along * y + across * (z * v.x - x * v.z),
    kept * v.z + along * z + across * (x * v.y - y * v.x),
  );
}

/** Transforms a point, with the perspective divide. */
export function transform(v: Vec3, { elements: e }: Mat4): void {
  const { x, y, z } = v;
  const w = e[3] * x + e[7] * y + e[11] * z + e[15];
  set(
    v,
    (e[0] * x + e[4] * y + e[8] * z + e[12]) / w,
    (e[1] * x + e[5] * y + e[9] * z + e[13]) / w,
    (e[2] * x + e[6] * y + e[10] * z + e[14]) / w,
  );
}

/** The way that a rotation faces: where it takes -z. */
export function setDirection(v: Vec3, { x, y, z, w }: Quat): void {
  set(v, -2 * (x * z + w * y), 2 * (w * x - y * z), 2 * (x * x + y * y) - 1);
}

export function setPosition(v: Vec3, { elements: e }: Mat4): void {
  set(v, e[12], e[13], e[14]);
}

// Lua's operators, which leave their operands alone.

type Operand = Vec3 | number;

const left = new Vec3();
const right = new Vec3();

function spread(operand: Operand, scratch: Vec3): Vec3 {
  if (typeof operand !== "number") return operand;
  scratch.x = scratch.y = scratch.z = operand;
  return scratch;
}

export function sum(a: Operand, b: Operand): Vec3 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x + u.x, v.y + u.y, v.z + u.z);
}

export function difference(a: Operand, b: Operand): Vec3 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x - u.x, v.y - u.y, v.z - u.z);
}

export function product(a: Operand, b: Operand): Vec3 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x * u.x, v.y * u.y, v.z * u.z);
}

export function quotient(a: Operand, b: Operand): Vec3 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x / u.x, v.y / u.y, v.z / u.z);
}

export function negation(v: Vec3): Vec3 {
  return create(-v.x, -v.y, -v.z);
}
