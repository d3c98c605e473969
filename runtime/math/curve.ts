import { check, LovrError } from "../common/error.ts";
import { MAX_RESULTS } from "../common/limits.ts";
import { LovrObject } from "../common/object.ts";
import type { Vec3 } from "./vectors.ts";

type Point = [x: number, y: number, z: number];

/** One round of de Casteljau's algorithm: each point moves towards the next, and the last goes. */
function reduce(coordinates: number[], t: number): void {
  for (let i = 0; i < coordinates.length - 3; i++) {
    coordinates[i] = coordinates[i] * (1 - t) + coordinates[i + 3] * t;
  }
  coordinates.length -= 3;
}

export class Curve extends LovrObject {
  readonly type = "Curve";
  readonly #coordinates: number[];

  constructor(coordinates: number[]) {
    super();
    this.#coordinates = coordinates.map(Math.fround);
  }

  evaluate(t: number): Point {
    const [x, y, z] = this.#reduceTo(1, t);
    return [x, y, z];
  }

  getTangent(t: number): Point {
    const [ax, ay, az, bx, by, bz] = this.#reduceTo(2, t);
    const length = Math.hypot(bx - ax, by - ay, bz - az) || 1;
    return [(bx - ax) / length, (by - ay) / length, (bz - az) / length];
  }

  render(samples: number, from: number, to: number): number[] {
    check(
      samples * 3 <= MAX_RESULTS,
      `cannot return ${samples} points; the limit is ${MAX_RESULTS} numbers`,
    );
    const count = this.getPointCount() === 2 ? 2 : samples;
    const coordinates: number[] = [];
    for (let i = 0; i < count; i++) {
      coordinates.push(...this.evaluate(from + (to - from) * i / (count - 1 || 1)));
    }
    return coordinates;
  }

  /** Each control point of a part is the curve's blossom at some mix of the two ends. */
  slice(from: number, to: number): Curve {
    const towardsEnd = this.#reduceTo(this.getPointCount(), to);
    const coordinates: number[] = [];
    for (; towardsEnd.length > 0; reduce(towardsEnd, to)) {
      const point = towardsEnd.slice();
      while (point.length > 3) reduce(point, from);
      coordinates.push(...point);
    }
    return new Curve(coordinates);
  }

  getPointCount(): number {
    return this.#coordinates.length / 3;
  }

  getPoint(index: number): Point {
    const [x, y, z] = this.#coordinates.slice(this.#offsetOf(index), index * 3);
    return [x, y, z];
  }

  setPoint(index: number, { x, y, z }: Vec3): void {
    this.#coordinates.splice(this.#offsetOf(index), 3, ...[x, y, z].map(Math.fround));
  }

  addPoint({ x, y, z }: Vec3, index = this.getPointCount() + 1): void {
    this.#coordinates.splice(this.#offsetOf(index, 1), 0, ...[x, y, z].map(Math.fround));
  }

  removePoint(index: number): void {
    this.#coordinates.splice(this.#offsetOf(index), 3);
  }

  #offsetOf(index: number, beyond = 0): number {
    const count = this.getPointCount();
    if (index > count + beyond) {
      throw new LovrError(`there is no point ${index}; the Curve has ${count}`);
    }
    return (index - 1) * 3;
  }

  #reduceTo(points: number, t: number): number[] {
    const count = this.getPointCount();
    if (count < 2) throw new LovrError(`the Curve needs at least 2 points, and has ${count}`);
    const coordinates = this.#coordinates.slice();
    while (coordinates.length > points * 3) reduce(coordinates, t);
    return coordinates;
  }
}
