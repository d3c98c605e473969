/** Rotations and matrices as terms. Each mirrors `runtime/math/`, operation for operation. */

import {
  add,
  cos,
  cross,
  div,
  dot,
  each,
  ifPositive,
  ifZero,
  length,
  mul,
  negate,
  ONE,
  orOne,
  round,
  sin,
  sub,
  type Term,
  TWO,
  ZERO,
} from "./terms.ts";

export const ORIGIN = [ZERO, ZERO, ZERO];
export const UNIT = [ONE, ONE, ONE];
export const UNROTATED = [ZERO, ZERO, ZERO, ONE];
export const IDENTITY = Array.from({ length: 16 }, (_, i) => i % 5 === 0 ? ONE : ZERO);

export function rotate(q: Term[], v: Term[]): Term[] {
  const [x, y, z, w] = q;
  const axis = [x, y, z];
  const kept = [w, x, y, z].map((part) => mul(part, part)).reduce(sub);
  const along = each(mul, [mul(TWO, dot(axis, v))], axis);
  return each(
    add,
    each(add, each(mul, [kept], v), along),
    each(mul, [mul(TWO, w)], cross(axis, v)),
  );
}

/** As `Quat:set` takes an angle and an axis. */
export function angleAxis([angle, ...axis]: Term[]): Term[] {
  const half = div(angle, TWO);
  return [...each(mul, axis, [div(sin(half), orOne(length(axis)))]), cos(half)];
}

/** As an argument of the kind `rotation` takes them. */
export function rotation([angle, ...axis]: Term[]): Term[] {
  const half = div(angle, TWO), size = length(axis);
  const factor = ifPositive(size, div(sin(half), size), ZERO);
  return [...each(mul, axis, [factor]), ifZero(size, ONE, cos(half))];
}

export function quatProduct(q: Term[], r: Term[]): Term[] {
  const [u, v] = [q.slice(0, 3), r.slice(0, 3)];
  const scaled = each(add, each(mul, [q[3]], v), each(mul, [r[3]], u));
  return [...each(add, scaled, cross(u, v)), sub(mul(q[3], r[3]), dot(u, v))];
}

export function direction([x, y, z, w]: Term[]): Term[] {
  return [
    mul(negate(TWO), add(mul(x, z), mul(w, y))),
    mul(TWO, sub(mul(w, x), mul(y, z))),
    sub(mul(TWO, dot([x, y], [x, y])), ONE),
  ];
}

/** `m * v`, where a missing fourth component is 1. */
export function times(m: Term[], [x, y, z, w = ONE]: Term[]): Term[] {
  return [0, 1, 2, 3].map((row) => dot(m.filter((_, i) => i % 4 === row), [x, y, z, w]));
}

export function transformPoint(m: Term[], v: Term[]): Term[] {
  const [x, y, z, w] = times(m, v);
  return each(div, [x, y, z], [w]);
}

export function matrixProduct(m: Term[], n: Term[]): Term[] {
  return [0, 4, 8, 12].flatMap((column) => times(m, n.slice(column, column + 4)));
}

export function compose(position: Term[], size: Term[], [x, y, z, w]: Term[]): Term[] {
  const twice = (a: Term, b: Term): Term => mul(mul(TWO, a), b);
  const [xx, yy, zz] = [twice(x, x), twice(y, y), twice(z, z)];
  const [xy, xz, yz] = [twice(x, y), twice(x, z), twice(y, z)];
  const [wx, wy, wz] = [twice(w, x), twice(w, y), twice(w, z)];
  const axes = [
    [sub(sub(ONE, yy), zz), add(xy, wz), sub(xz, wy)],
    [sub(xy, wz), sub(sub(ONE, xx), zz), add(yz, wx)],
    [add(xz, wy), sub(yz, wx), sub(sub(ONE, xx), yy)],
  ];
  return [...axes.flatMap((axis, i) => [...each(mul, axis, [size[i]]), ZERO]), ...position, ONE];
}

export function rotateMatrix(m: Term[], q: Term[]): Term[] {
  const turn = compose(ORIGIN, UNIT, q).map((cell) => "literal" in cell ? cell : round(cell));
  return matrixProduct(m, turn);
}

export function scaleMatrix(m: Term[], v: Term[]): Term[] {
  return m.map((cell, i) => i < 12 ? mul(cell, v[i >> 2] ?? v[0]) : cell);
}
