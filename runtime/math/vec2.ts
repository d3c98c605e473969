/** Arithmetic on Vec2. A function changes its first argument, unless it returns a result. */

import { angleFromDot, EQUAL_WITHIN } from "./scalar.ts";
import { Vec2 } from "./vectors.ts";

const { fround } = Math;

export function set(v: Vec2, x: number, y: number): void {
  v.x = fround(x);
  v.y = fround(y);
}

export function create(x: number, y: number): Vec2 {
  return new Vec2(fround(x), fround(y));
}

export function copy(v: Vec2, u: Vec2): void {
  set(v, u.x, u.y);
}

export function unpack(v: Vec2): [number, number] {
  return [v.x, v.y];
}

export function equals(v: Vec2, u: Vec2): boolean {
  return distance(v, u) < EQUAL_WITHIN;
}

export function add(v: Vec2, u: Vec2): void {
  set(v, v.x + u.x, v.y + u.y);
}

export function sub(v: Vec2, u: Vec2): void {
  set(v, v.x - u.x, v.y - u.y);
}

export function mul(v: Vec2, u: Vec2): void {
  set(v, v.x * u.x, v.y * u.y);
}

export function div(v: Vec2, u: Vec2): void {
  set(v, v.x / u.x, v.y / u.y);
}

export function scale(v: Vec2, factor: number): void {
  set(v, v.x * factor, v.y * factor);
}

export function dot(v: Vec2, u: Vec2): number {
  return v.x * u.x + v.y * u.y;
}

export function length(v: Vec2): number {
  return Math.sqrt(dot(v, v));
}

export function distance(v: Vec2, u: Vec2): number {
  return Math.sqrt((v.x - u.x) ** 2 + (v.y - u.y) ** 2);
}

export function normalize(v: Vec2): void {
  scale(v, 1 / (length(v) || 1));
}

export function lerp(v: Vec2, u: Vec2, t: number): void {
  const s = 1 - t;
  set(v, v.x * s + u.x * t, v.y * s + u.y * t);
}

export function angle(v: Vec2, u: Vec2): number {
  return angleFromDot(dot(v, u), length(v) * length(u));
}

// Lua's operators, which leave their operands alone.

type Operand = Vec2 | number;

const left = new Vec2();
const right = new Vec2();

function spread(operand: Operand, scratch: Vec2): Vec2 {
  if (typeof operand !== "number") return operand;
  scratch.x = scratch.y = operand;
  return scratch;
}

export function sum(a: Operand, b: Operand): Vec2 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x + u.x, v.y + u.y);
}

export function difference(a: Operand, b: Operand): Vec2 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x - u.x, v.y - u.y);
}

export function product(a: Operand, b: Operand): Vec2 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x * u.x, v.y * u.y);
}

export function quotient(a: Operand, b: Operand): Vec2 {
  const v = spread(a, left), u = spread(b, right);
  return create(v.x / u.x, v.y / u.y);
}

export function negation(v: Vec2): Vec2 {
  return create(-v.x, -v.y);
}
