/** Arithmetic on Mat4. A function changes its first argument, unless it returns a result. */

import * as quat from "./quat.ts";
import { EQUAL_WITHIN } from "./scalar.ts";
import * as vec3 from "./vec3.ts";
import * as vec4 from "./vec4.ts";
import { Mat4, Quat, type Triple, Vec3, Vec4 } from "./vectors.ts";

const { fround, hypot, tan } = Math;
const ZERO = new Vec3();
const ONE = new Vec3(1, 1, 1);
const UP = new Vec3(0, 1, 0);

const scratch = new Mat4();
const scratchRotation = new Quat();
const right = new Vec3(), above = new Vec3(), back = new Vec3();

function setColumn(m: Mat4, column: number, x: number, y: number, z: number, w: number): void {
  const e = m.elements, i = column * 4;
  e[i] = fround(x);
  e[i + 1] = fround(y);
  e[i + 2] = fround(z);
  e[i + 3] = fround(w);
}

export function setDiagonal(m: Mat4, value: number): void {
  setColumn(m, 0, value, 0, 0, 0);
  setColumn(m, 1, 0, value, 0, 0);
  setColumn(m, 2, 0, 0, value, 0);
  setColumn(m, 3, 0, 0, 0, value);
}

export function identity(m: Mat4): void {
  setDiagonal(m, 1);
}

/** Reads 16 numbers, column by column. */
export function setElements(m: Mat4, source: ArrayLike<number>, offset = 0): void {
  for (let i = 0; i < 16; i++) m.elements[i] = fround(source[offset + i]);
}

export function copy(m: Mat4, n: Mat4): void {
  const to = m.elements, from = n.elements;
  for (let i = 0; i < 16; i++) to[i] = from[i];
}

/** The transform that scales, then rotates, then moves. */
export function compose(m: Mat4, position: Vec3, size: Vec3, { x, y, z, w }: Quat): void {
  const xx = 2 * x * x, yy = 2 * y * y, zz = 2 * z * z;
  const xy = 2 * x * y, xz = 2 * x * z, yz = 2 * y * z;
  const wx = 2 * w * x, wy = 2 * w * y, wz = 2 * w * z;
  setColumn(m, 0, (1 - yy - zz) * size.x, (xy + wz) * size.x, (xz - wy) * size.x, 0);
  setColumn(m, 1, (xy - wz) * size.y, (1 - xx - zz) * size.y, (yz + wx) * size.y, 0);
  setColumn(m, 2, (xz + wy) * size.z, (yz - wx) * size.z, (1 - xx - yy) * size.z, 0);
  setColumn(m, 3, position.x, position.y, position.z, 1);
}

export function setPose(m: Mat4, position: Vec3, rotation: Quat): void {
  compose(m, position, ONE, rotation);
}

export function setRotation(m: Mat4, rotation: Quat): void {
  compose(m, ZERO, ONE, rotation);
}

/** `out = a * b`, which applies `b` first. `out` may be either of them. */
export function multiply(out: Mat4, { elements: a }: Mat4, { elements: b }: Mat4): void {
  const a0 = a[0], a1 = a[1], a2 = a[2], a3 = a[3];
  const a4 = a[4], a5 = a[5], a6 = a[6], a7 = a[7];
  const a8 = a[8], a9 = a[9], a10 = a[10], a11 = a[11];
  const a12 = a[12], a13 = a[13], a14 = a[14], a15 = a[15];
  const e = out.elements;
  for (let i = 0; i < 16; i += 4) {
    const x = b[i], y = b[i + 1], z = b[i + 2], w = b[i + 3];
    e[i] = fround(a0 * x + a4 * y + a8 * z + a12 * w);
    e[i + 1] = fround(a1 * x + a5 * y + a9 * z + a13 * w);
    e[i + 2] = fround(a2 * x + a6 * y + a10 * z + a14 * w);
    e[i + 3] = fround(a3 * x + a7 * y + a11 * z + a15 * w);
  }
}

export function mul(m: Mat4, n: Mat4): void {
  multiply(m, m, n);
}

export function translate({ elements: e }: Mat4, { x, y, z }: Vec3): void {
  for (let i = 0; i < 4; i++) {
    e[12 + i] = fround(e[i] * x + e[4 + i] * y + e[8 + i] * z + e[12 + i]);
  }
}

export function rotate(m: Mat4, rotation: Quat): void {
  setRotation(scratch, rotation);
  multiply(m, m, scratch);
}

export function scale({ elements: e }: Mat4, { x, y, z }: Vec3): void {
  for (let i = 0; i < 4; i++) {
    e[i] = fround(e[i] * x);
    e[4 + i] = fround(e[4 + i] * y);
    e[8 + i] = fround(e[8 + i] * z);
  }
}

export function transpose(m: Mat4): void {
  copy(scratch, m);
  const e = scratch.elements;
  for (let i = 0; i < 4; i++) setColumn(m, i, e[i], e[4 + i], e[8 + i], e[12 + i]);
}

/** Leaves a matrix that has no inverse as it is. */
export function invert(matrix: Mat4): void {
  const m = matrix.elements;
  // The top three rows, as columns a, b, c and d, and the bottom row.
  const ax = m[0], ay = m[1], az = m[2], x = m[3];
  const bx = m[4], by = m[5], bz = m[6], y = m[7];
  const cx = m[8], cy = m[9], cz = m[10], z = m[11];
  const dx = m[12], dy = m[13], dz = m[14], w = m[15];

  // Every 2 × 2 minor is a component of s = a × b, t = c × d, u = ya - xb or v = wc - zd.
  const sx = ay * bz - az * by, sy = az * bx - ax * bz, sz = ax * by - ay * bx;
  const tx = cy * dz - cz * dy, ty = cz * dx - cx * dz, tz = cx * dy - cy * dx;
  const ux = y * ax - x * bx, uy = y * ay - x * by, uz = y * az - x * bz;
  const vx = w * cx - z * dx, vy = w * cy - z * dy, vz = w * cz - z * dz;

  const determinant = sx * vx + sy * vy + sz * vz + tx * ux + ty * uy + tz * uz;
  if (determinant === 0) return;
  const k = 1 / determinant;
  m[0] = fround((by * vz - bz * vy + y * tx) * k);
  m[4] = fround((bz * vx - bx * vz + y * ty) * k);
  m[8] = fround((bx * vy - by * vx + y * tz) * k);
  m[12] = fround(-(bx * tx + by * ty + bz * tz) * k);
  m[1] = fround((vy * az - vz * ay - x * tx) * k);
  m[5] = fround((vz * ax - vx * az - x * ty) * k);
  m[9] = fround((vx * ay - vy * ax - x * tz) * k);
  m[13] = fround((ax * tx + ay * ty + az * tz) * k);
  m[2] = fround((dy * uz - dz * uy + w * sx) * k);
  m[6] = fround((dz * ux - dx * uz + w * sy) * k);
  m[10] = fround((dx * uy - dy * ux + w * sz) * k);
  m[14] = fround(-(dx * sx + dy * sy + dz * sz) * k);
  m[3] = fround((uy * cz - uz * cy - z * sx) * k);
  m[7] = fround((uz * cx - ux * cz - z * sy) * k);
  m[11] = fround((ux * cy - uy * cx - z * sz) * k);
  m[15] = fround((cx * sx + cy * sy + cz * sz) * k);
}

export function equals({ elements: a }: Mat4, { elements: b }: Mat4): boolean {
  for (let i = 0; i < 16; i += 4) {
    const gap = hypot(a[i] - b[i], a[i + 1] - b[i + 1], a[i + 2] - b[i + 2], a[i + 3] - b[i + 3]);
    if (!(gap <= EQUAL_WITHIN)) return false;
  }
  return true;
}

export function getPosition({ elements: e }: Mat4): Triple {
  return [e[12], e[13], e[14]];
}

export function getScale({ elements: e }: Mat4): Triple {
  return [hypot(e[0], e[1], e[2]), hypot(e[4], e[5], e[6]), hypot(e[8], e[9], e[10])];
}

/** The angle is from 0 to π. */
export function getOrientation(m: Mat4): quat.AngleAxis {
  const q = scratchRotation;
  quat.setFromMat4(q, m);
  if (q.w < 0) quat.set(q, -q.x, -q.y, -q.z, -q.w);
  return quat.getAngleAxis(q);
}

export function getPose(m: Mat4): [...Triple, ...quat.AngleAxis] {
  return [...getPosition(m), ...getOrientation(m)];
}

export function decompose(m: Mat4): [...Triple, ...Triple, ...quat.AngleAxis] {
  return [...getPosition(m), ...getScale(m), ...getOrientation(m)];
}

/** Takes `bottom` to y = -1, which is the top of the picture, and depth from 0 to 1. */
export function orthographic(
  m: Mat4,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): void {
  const width = right - left, height = top - bottom, depth = near - far;
  setColumn(m, 0, 2 / width, 0, 0, 0);
  setColumn(m, 1, 0, 2 / height, 0, 0);
  setColumn(m, 2, 0, 0, 1 / depth, 0);
  setColumn(m, 3, -(left + right) / width, -(bottom + top) / height, near / depth, 1);
}

/** Takes up to y = -1. A `far` of zero is infinitely far, with depth falling from 1 to 0. */
export function fov(
  m: Mat4,
  left: number,
  right: number,
  up: number,
  down: number,
  near: number,
  far: number,
): void {
  const l = tan(left), r = tan(right), u = tan(up), d = tan(down);
  const slope = far === 0 ? 0 : far === Infinity ? -1 : far / (near - far);
  setColumn(m, 0, 2 / (l + r), 0, 0, 0);
  setColumn(m, 1, 0, -2 / (u + d), 0, 0);
  setColumn(m, 2, (r - l) / (l + r), (d - u) / (u + d), slope, -1);
  setColumn(m, 3, 0, 0, far === 0 ? near : near * slope, 0);
}

export function perspective(
  m: Mat4,
  fovY: number,
  aspect: number,
  near: number,
  far: number,
): void {
  const halfWidth = Math.atan(tan(fovY / 2) * aspect);
  fov(m, halfWidth, halfWidth, fovY / 2, fovY / 2, near, far);
}

/** The angles that `fov` was given. */
export function getFov(
  { elements: e }: Mat4,
): [left: number, right: number, up: number, down: number] {
  const { atan } = Math;
  return [
    atan((1 - e[8]) / e[0]),
    atan((1 + e[8]) / e[0]),
    atan((e[9] - 1) / e[5]),
    atan(-(e[9] + 1) / e[5]),
  ];
}

/** The pose at `from` whose -z points at `to`. */
export function target(m: Mat4, from: Vec3, to: Vec3, up: Vec3 = UP): void {
  vec3.copy(back, from);
  vec3.sub(back, to);
  if (vec3.length(back) === 0) back.z = 1;
  vec3.normalize(back);
  vec3.copy(right, up);
  vec3.cross(right, back);
  // Looking along `up` leaves the roll open, and any choice beats a collapsed matrix.
  if (vec3.length(right) === 0) {
    if (Math.abs(back.x) < 0.9) {
      vec3.set(right, 1 - back.x ** 2, -back.x * back.y, -back.x * back.z);
    } else vec3.set(right, back.z, 0, -back.x);
  }
  vec3.normalize(right);
  vec3.copy(above, back);
  vec3.cross(above, right);
  setColumn(m, 0, right.x, right.y, right.z, 0);
  setColumn(m, 1, above.x, above.y, above.z, 0);
  setColumn(m, 2, back.x, back.y, back.z, 0);
  setColumn(m, 3, from.x, from.y, from.z, 1);
}

/** The view matrix of a camera at `from` that faces `to`. */
export function lookAt(m: Mat4, from: Vec3, to: Vec3, up?: Vec3): void {
  target(m, from, to, up);
  invert(m);
}

/** Mirrors in the plane through `point` that has this unit normal. */
export function reflect(m: Mat4, point: Vec3, normal: Vec3): void {
  const { x, y, z } = normal;
  const offset = 2 * vec3.dot(point, normal);
  setColumn(m, 0, 1 - 2 * x * x, -2 * x * y, -2 * x * z, 0);
  setColumn(m, 1, -2 * x * y, 1 - 2 * y * y, -2 * y * z, 0);
  setColumn(m, 2, -2 * x * z, -2 * y * z, 1 - 2 * z * z, 0);
  setColumn(m, 3, offset * x, offset * y, offset * z, 1);
}

export function product(m: Mat4, n: Mat4): Mat4 {
  const result = new Mat4();
  multiply(result, m, n);
  return result;
}

export function transformedPoint(m: Mat4, v: Vec3): Vec3 {
  const result = new Vec3(v.x, v.y, v.z);
  vec3.transform(result, m);
  return result;
}

export function transformedVec4(m: Mat4, v: Vec4): Vec4 {
  const result = new Vec4(v.x, v.y, v.z, v.w);
  vec4.transform(result, m);
  return result;
}
