import { gammaToLinear, linearToGamma } from "../common/color.ts";
import { check } from "../common/error.ts";
import { MAX_RESULTS } from "../common/limits.ts";
import { Curve } from "./curve.ts";
import { noise } from "./noise.ts";
import { RandomGenerator } from "./random_generator.ts";
import type { Vec3, Vec4 } from "./vectors.ts";

type Rgb = [r: number, g: number, b: number];
type WholeColor = number[] | Vec3 | Vec4;

function channelsOf(color: WholeColor): Rgb {
  if (!Array.isArray(color)) return [color.x, color.y, color.z];
  check(color.length >= 3, `a color needs 3 numbers, and the table has ${color.length}`);
  return [color[0], color[1], color[2]];
}

export class MathModule {
  readonly #generator: RandomGenerator;

  /** Without a seed, each run draws different numbers. */
  constructor(seed = Date.now()) {
    this.#generator = new RandomGenerator(seed);
  }

  newCurve(coordinates: number[]): Curve {
    return new Curve(coordinates);
  }

  newBlankCurve(count: number): Curve {
    check(
      count * 3 <= MAX_RESULTS,
      `${count} points are too many; the limit is ${MAX_RESULTS} numbers`,
    );
    return new Curve(new Array(count * 3).fill(0));
  }

  newRandomGenerator(low?: number, high?: number): RandomGenerator {
    return new RandomGenerator(low, high);
  }

  random(first?: number, second?: number): number {
    return this.#generator.random(first, second);
  }

  randomNormal(sigma: number, mu: number): number {
    return this.#generator.randomNormal(sigma, mu);
  }

  getRandomSeed(): [low: number, high: number] {
    return this.#generator.getSeed();
  }

  setRandomSeed(low: number, high?: number): void {
    this.#generator.setSeed(low, high);
  }

  noise(x: number, y?: number, z?: number, w?: number): number {
    return noise(x, y, z, w);
  }

  gammaToLinear(channel: number): number {
    return gammaToLinear(channel);
  }

  gammaToLinearRgb(r: number, g: number, b: number): Rgb {
    return [gammaToLinear(r), gammaToLinear(g), gammaToLinear(b)];
  }

  gammaToLinearColor(color: WholeColor): Rgb {
    return this.gammaToLinearRgb(...channelsOf(color));
  }

  linearToGamma(channel: number): number {
    return linearToGamma(channel);
  }

  linearToGammaRgb(r: number, g: number, b: number): Rgb {
    return [linearToGamma(r), linearToGamma(g), linearToGamma(b)];
  }

  linearToGammaColor(color: WholeColor): Rgb {
    return this.linearToGammaRgb(...channelsOf(color));
  }

  /** The collector owns every vector, so there is no pool to empty. */
  drain(): void {}
}
