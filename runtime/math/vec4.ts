/** Arithmetic on Vec4. A function changes its first argument, unless it returns a result. */

import { angleFromDot, EQUAL_WITHIN } from "./scalar.ts";
import { type Mat4, Vec4 } from "./vectors.ts";

const { fround } = Math;

export function set(v: Vec4, x: number, y: number, z: number, w: number): void {
  v.x = fround(x);
  v.y = fround(y);
  v.z = fround(z);
  v.w = fround(w);
}

export function create(x: number, y: number, z: number, w: number): Vec4 {
  return new Vec4(fround(x), fround(y), fround(z), fround(w));
}

export function copy(v: Vec4, u: Vec4): void {
  set(v, u.x, u.y, u.z, u.w);
}

export function unpack(v: Vec4): [number, number, number, number] {
  return [v.x, v.y, v.z, v.w];
}

export function equals(v: Vec4, u: Vec4): boolean {
  return distance(v, u) < EQUAL_WITHIN;
}

export function add(v: Vec4, u: Vec4): void {
  set(v, v.x + u.x, v.y + u.y, v.z + u.z, v.w + u.w);
}

export function sub(v: Vec4, u: Vec4): void {
  set(v, v.x - u.x, v.y - u.y, v.z - u.z, v.w - u.w);
}

export function mul(v: Vec4, u: Vec4): void {
  set(v, v.x * u.x, v.y * u.y, v.z * u.z, v.w * u.w);
}

export function div(v: Vec4, u: Vec4): void {
  set(v, v.x / u.x, v.y / u.y, v.z / u.z, v.w / u.w);
}

export function scale(v: Vec4, factor: number): void {
  set(v, v.x * factor, v.y * factor, v.z * factor, v.w * factor);
}

export function dot(v: Vec4, u: Vec4): number {
  return v.x * u.x + v.y * u.y + v.z * u.z + v.w * u.w;
}

export function length(v: Vec4): number {
  return Math.sqrt(dot(v, v));
}

export function distance(v: Vec4, u: Vec4): number {
  return Math.sqrt((v.x - u.x) ** 2 + (v.y - u.y) ** 2 + (v.z - u.z) ** 2 + (v.w - u.w) ** 2);
}

export function normalize(v: Vec4): void {
  scale(v, 1 / (length(v) || 1));
}

export function lerp(v: Vec4, u: Vec4, t: number): void {
  const s = 1 - t;
  set(v, v.x * s + u.x * t, v.y * s + u.y * t, v.z * s + u.z * t, v.w * s + u.w * t);
}

export function angle(v: Vec4, u: Vec4): number {
  return angleFromDot(dot(v, u), length(v) * length(u));
}

export function transform(v: Vec4, { elements: e }: Mat4): void {
  const { x, y, z, w } = v;
  set(
    v,
    e[0] * x + e[4] * y + e[8] * z + e[12] * w,
    e[1] * x + e[5] * y + e[9] * z + e[13] * w,
    e[2] * x + e[6] * y + e[10] * z + e[14] * w,
    e[3] * x + e[7] * y + e[11] * z + e[15] * w,
  );
}

// Lua's operators, which leave their operands alone.

type Operand = Vec4 | number;

const left = new Vec4();
const right = new Vec4();

function spread(operand: Operand, scratch: Vec4): Vec4 {
  if (typeof operand !== "number") return operand;
  scratch.x =
    scratch.y =
    scratch.z =
    scratch.w =
      operand;
  return scratch;
}

export function sum(a: Operand, b: Operand): Vec4 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x + u.x, v.y + u.y, v.z + u.z, v.w + u.w);
}

export function difference(a: Operand, b: Operand): Vec4 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x - u.x, v.y - u.y, v.z - u.z, v.w - u.w);
}

export function product(a: Operand, b: Operand): Vec4 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x * u.x, v.y * u.y, v.z * u.z, v.w * u.w);
}

export function quotient(a: Operand, b: Operand): Vec4 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x / u.x, v.y / u.y, v.z / u.z, v.w / u.w);
}

export function negation(v: Vec4): Vec4 {
  return create(-v.x, -v.y, -v.z, -v.w);
}
