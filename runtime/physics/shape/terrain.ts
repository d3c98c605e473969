import { check, LovrError } from "../../common/error.ts";
import { MAX_TERRAIN_SIDE } from "../../common/limits.ts";
import type { Image } from "../../data/image.ts";
import { Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkSize, LARGEST_SIZE } from "../checks.ts";
import type { Engine } from "../engine.ts";
import type { Triangles } from "./geometry.ts";
import { Shape } from "./shape.ts";

const FEWEST_SAMPLES = 3;

export type HeightFunction = (x: number, z: number) => number;

export class TerrainShape extends Shape {
  readonly type = "TerrainShape";
  readonly kind = "terrain";

  static flat(engine: Engine, scale: number): TerrainShape {
    return TerrainShape.fromFunction(engine, scale, () => 0, FEWEST_SAMPLES);
  }

  static fromFunction(
    engine: Engine,
    scale: number,
    heightAt: HeightFunction,
    samples: number,
  ): TerrainShape {
    checkSize(scale, "the scale");
    const place = (i: number): number => placeOf(i, samples, scale);
    const heights = sample(samples, (column, row) => heightAt(place(column), place(row)));
    return new TerrainShape(engine, scale, heights, samples);
  }

  static fromImage(engine: Engine, scale: number, image: Image, stretch: number): TerrainShape {
    checkSize(scale, "the scale");
    const [width, height] = image.getDimensions();
    check(
      width === height && width >= FEWEST_SAMPLES && width <= MAX_TERRAIN_SIDE,
      `the Image must be a square of ${FEWEST_SAMPLES} to ${MAX_TERRAIN_SIDE} pixels a side, ` +
        `got ${width} by ${height}`,
    );
    const heights = sample(width, (column, row) => image.getPixel(column, row)[0] * stretch);
    return new TerrainShape(engine, scale, heights, width);
  }

  private constructor(
    engine: Engine,
    private readonly scale: number,
    private readonly heights: Float32Array,
    private readonly samples: number,
  ) {
    super(engine, build(engine, scale, heights, samples));
  }

  override get byteSize(): number {
    return 2 * this.heights.byteLength;
  }

  getScale(): number {
    return this.alive().scale;
  }

  getHeights(): [Float32Array, number] {
    return [this.alive().heights, this.samples];
  }

  getTriangles(): Triangles {
    const { heights, samples, scale } = this.alive();
    const vertices = new Float32Array(3 * heights.length);
    const indices = new Uint32Array(6 * (samples - 1) ** 2);
    let filled = 0;
    heights.forEach((y, i) => {
      const column = i % samples, row = Math.floor(i / samples);
      vertices.set([placeOf(column, samples, scale), y, placeOf(row, samples, scale)], 3 * i);
      if (column === samples - 1 || row === samples - 1) return;
      const here = i + 1, below = here + samples;
      indices.set([here, below, below + 1, here, below + 1, here + 1], 6 * filled++);
    });
    return [vertices, indices];
  }
}

function placeOf(index: number, samples: number, scale: number): number {
  return scale * (index / (samples - 1) - 0.5);
}

function sample(samples: number, heightAt: (column: number, row: number) => number): Float32Array {
  return new Float32Array(samples * samples).map((_, i) => {
    const column = i % samples, row = Math.floor(i / samples);
    const height = heightAt(column, row);
    if (Math.abs(height) <= LARGEST_SIZE) return height;
    throw new LovrError(
      `the height in column ${column + 1}, row ${
        row + 1
      } must be within 1e6 of zero, got ${height}`,
    );
  });
}

function build(engine: Engine, scale: number, heights: Float32Array, samples: number): Jolt.Shape {
  engine.reserve(6 * heights.byteLength, "the terrain");
  const settings = new engine.jolt.HeightFieldShapeSettings();
  const spacing = scale / (samples - 1);
  settings.mOffset = engine.vector(new Vec3(-scale / 2, 0, -scale / 2));
  settings.mScale = engine.vector(new Vec3(spacing, 1, spacing));
  settings.mSampleCount = samples;
  settings.mHeightSamples.resize(heights.length);
  engine.floats.set(heights, engine.cellOf(settings.mHeightSamples.data()));
  return engine.createShape(settings, "terrain");
}
