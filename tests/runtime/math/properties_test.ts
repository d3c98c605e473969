import assert from "node:assert/strict";
import * as fc from "fast-check";
import * as mat4 from "../../../runtime/math/mat4.ts";
import * as quat from "../../../runtime/math/quat.ts";
import { RandomGenerator } from "../../../runtime/math/random_generator.ts";
import { sineAndCosine, turn } from "../../../runtime/math/trigonometry.ts";
import * as vec3 from "../../../runtime/math/vec3.ts";
import { Mat4, Quat, Vec3 } from "../../../runtime/math/vectors.ts";

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const vector = (min, max) =>
  fc.tuple(between(min, max), between(min, max), between(min, max)).map((v) => new Vec3(...v));
const direction = vector(-5, 5).filter((v) => vec3.length(v) > 0);
const rotation = fc.tuple(between(-7, 7), direction).map(([angle, axis]) => {
  const q = new Quat();
  quat.setAround(q, angle, axis);
  return q;
});

function holds(title, arbitraries, predicate) {
  Deno.test(
    title,
    () => fc.assert(fc.property(...arbitraries, predicate), { seed: 1, numRuns: 300 }),
  );
}

function assertNear(actual, expected) {
  actual.forEach((value, i) =>
    assert(Math.abs(value - expected[i]) < 1e-3, `${actual} is not ${expected}`)
  );
}

holds("a matrix times its inverse is the identity", [
  fc.array(between(-1, 1), { minLength: 16, maxLength: 16 }),
], (elements) => {
  const m = new Mat4(), inverse = new Mat4();
  mat4.setElements(m, elements.map((element, i) => i % 5 === 0 ? element + 5 : element));
  mat4.copy(inverse, m);
  mat4.invert(inverse);
  assertNear(mat4.product(m, inverse).elements, new Mat4().elements);
});

holds("a transform's parts compose to the same transform", [
  vector(-9, 9),
  vector(0.1, 9),
  rotation,
], (position, size, q) => {
  const m = new Mat4(), again = new Mat4(), turn = new Quat();
  mat4.compose(m, position, size, q);
  quat.setAngleAxis(turn, ...mat4.getOrientation(m));
  mat4.translate(again, new Vec3(...mat4.getPosition(m)));
  mat4.rotate(again, turn);
  mat4.scale(again, new Vec3(...mat4.getScale(m)));
  assertNear(again.elements, m.elements);
});

holds("quaternions rotate as their matrices do", [rotation, rotation, vector(-9, 9)], (q, r, v) => {
  const m = new Mat4();
  mat4.setRotation(m, q);
  mat4.rotate(m, r);
  assertNear(
    vec3.unpack(quat.rotated(quat.product(q, r), v)),
    vec3.unpack(mat4.transformedPoint(m, v)),
  );
});

holds(
  "the rotation between two directions takes one to the other",
  [direction, direction],
  (from, to) => {
    const q = new Quat();
    quat.setBetween(q, from, to);
    assertNear([vec3.angle(quat.rotated(q, from), to)], [0]);
  },
);

holds("Euler angles describe the same rotation", [rotation], (q) => {
  const again = new Quat();
  quat.setEuler(again, ...quat.getEuler(q));
  assert(quat.equals(again, q));
});

holds("a projection gives its angles back", Array(4).fill(between(0.1, 1.4)), (...angles) => {
  const m = new Mat4();
  mat4.fov(m, ...angles, 0.1, 0);
  assertNear(mat4.getFov(m), angles);
});

holds("the generator is xorshift64* to the last bit", [fc.bigInt(1n, 2n ** 64n - 1n)], (state) => {
  const generator = new RandomGenerator();
  generator.setState(state.toString(16));
  for (let i = 0; i < 4; i++) {
    state ^= state >> 12n;
    state ^= BigInt.asUintN(64, state << 25n);
    state ^= state >> 27n;
    assert.equal(
      generator.random(),
      Number(BigInt.asUintN(64, state * 0x2545f4914f6cdd1dn) >> 12n) / 2 ** 52,
    );
  }
});

Deno.test("one series gives the sine and cosine that the language does", () => {
  const angles = fc.oneof(
    fc.double({ min: -2e6, max: 2e6, noNaN: true }),
    fc.integer({ min: -1e9, max: 1e9 }).map((thousandths) => thousandths / 1000),
    fc.integer({ min: -99, max: 99 }).map((eighths) => eighths * Math.PI / 4),
  );
  const agrees = fc.property(angles, (angle) => {
    sineAndCosine(angle);
    return Math.hypot(turn[0] - Math.sin(angle), turn[1] - Math.cos(angle)) < 4e-16;
  });
  fc.assert(agrees, { seed: 1, numRuns: 5000 });
});
