import type { Jolt } from "../../platform/jolt.ts";
import { type Engine, retained } from "../engine.ts";
import {
  checkedIndices,
  checkedVertices,
  type Triangles,
  type TriangleSource,
} from "./geometry.ts";
import { ScaledShape } from "./scaled.ts";

/** What building its tree takes, at the most. */
const BYTES_TO_BUILD_A_TRIANGLE = 320;

export class MeshShape extends ScaledShape {
  readonly type = "MeshShape";
  readonly kind = "mesh";
  readonly #triangles: Triangles;

  static of(engine: Engine, [coordinates, corners]: Triangles, scale: number): MeshShape {
    const vertices = checkedVertices(coordinates);
    const indices = checkedIndices(corners, vertices.length / 3);
    return new MeshShape(engine, build(engine, vertices, indices), [vertices, indices], scale);
  }

  static from(engine: Engine, source: TriangleSource, scale: number): MeshShape {
    const triangles = source.getTriangles();
    return source instanceof MeshShape
      ? new MeshShape(engine, retained(source.unscaled), triangles, scale)
      : MeshShape.of(engine, triangles, scale);
  }

  private constructor(engine: Engine, mesh: Jolt.Shape, triangles: Triangles, scale: number) {
    super(engine, mesh, scale);
    this.#triangles = triangles;
  }

  override get byteSize(): number {
    return 8 * (this.#triangles[0].length + this.#triangles[1].length);
  }

  getTriangles(): Triangles {
    return this.alive().#triangles;
  }

  override triangleAt(part: number): number {
    const { engine, engine: { jolt } } = this;
    return jolt.castObject(this.unscaled, jolt.MeshShape).GetTriangleUserData(engine.part(part));
  }
}

function build(engine: Engine, vertices: Float32Array, indices: Uint32Array): Jolt.Shape {
  const count = indices.length / 3;
  engine.reserve(2 * vertices.byteLength + BYTES_TO_BUILD_A_TRIANGLE * count, "the mesh");
  const settings = new engine.jolt.MeshShapeSettings();
  settings.mTriangleVertices.resize(vertices.length / 3);
  engine.floats.set(vertices, engine.cellOf(settings.mTriangleVertices.at(0)));

  // A triangle is three indices, a material, and a number of ours that survives Jolt's sorting.
  settings.mIndexedTriangles.resize(count);
  const start = engine.cellOf(settings.mIndexedTriangles.at(0));
  for (let i = 0; i < count; i++) {
    const [a, b, c] = indices.subarray(3 * i, 3 * i + 3);
    engine.words.set([a - 1, b - 1, c - 1, 0, i + 1], start + 5 * i);
  }
  settings.mPerTriangleUserData = true;
  settings.Sanitize();
  return engine.createShape(settings, "a mesh");
}
