import { LovrError } from "../../common/error.ts";
import * as vec3 from "../../math/vec3.ts";
import { Quat, type Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { type Engine, retained } from "../engine.ts";
import { type TriangleSource, type VertexTable, verticesOf } from "./geometry.ts";
import { ScaledShape } from "./scaled.ts";

export type ConvexSource = VertexTable | TriangleSource | ConvexShape;

interface Outline {
  points: Triple[];
  /** Each a list of points, counted from 1. */
  faces: number[][];
}

const WHOLE_SHAPE = 0xffffffff;

export class ConvexShape extends ScaledShape {
  readonly type = "ConvexShape";
  readonly kind = "convex";
  #outline?: Outline;

  constructor(engine: Engine, source: ConvexSource, scale: number) {
    const hull = source instanceof ConvexShape
      ? retained(source.alive().unscaled)
      : hullAround(engine, verticesOf(source));
    super(engine, hull, scale);
  }

  get outline(): Outline {
    return this.alive().#outline ??= outlineOf(this.engine, this.unscaled);
  }

  getPointCount(): number {
    return this.outline.points.length;
  }

  getPoint(index: number): Triple {
    return [...pick(this.outline.points, index, "point")];
  }

  getFaceCount(): number {
    return this.outline.faces.length;
  }

  getFace(index: number): number[] {
    return [...pick(this.outline.faces, index, "face")];
  }
}

function pick<T>(list: T[], index: number, noun: string): T {
  if (index <= list.length) return list[index - 1];
  throw new LovrError(`there is no ${noun} ${index} in a hull of ${list.length}`);
}

function hullAround(engine: Engine, vertices: Float32Array): Jolt.Shape {
  const count = vertices.length / 3;
  engine.reserve(2 ** 18 + 64 * count, "the hull");
  const settings = new engine.jolt.ConvexHullShapeSettings();
  const points = settings.mPoints;
  points.reserve(count);
  for (let i = 0; i < vertices.length; i += 3) {
    points.push_back(engine.vector(new Vec3(vertices[i], vertices[i + 1], vertices[i + 2])));
  }
  return engine.createShape(settings, "a hull");
}

function trianglesOf(engine: Engine, hull: Jolt.Shape): Triple[][] {
  const { jolt, floats } = engine;
  const everywhere = jolt.AABox.prototype.sBiggest();
  const [center, unturned] = [hull.GetCenterOfMass(), engine.rotation(new Quat())];
  const reader = new jolt.ShapeGetTriangles(hull, everywhere, center, unturned, engine.one);
  const start = reader.GetVerticesData() >>> 2;
  const corner = (i: number): Triple => [floats[i], floats[i + 1], floats[i + 2]];
  const triangles = Array.from(
    { length: reader.GetNumTriangles() },
    (_, i) => [0, 3, 6].map((offset) => corner(start + 9 * i + offset)),
  );
  jolt.destroy(reader);
  return triangles;
}

/** The package shows a hull only as triangles: a fan for each face, in order. */
function outlineOf(engine: Engine, hull: Jolt.Shape): Outline {
  const { points, faces }: Outline = { points: [], faces: [] };
  const numbers = new Map<string, number>();
  const numberOf = (point: Triple): number => {
    if (!numbers.has(point.join())) numbers.set(point.join(), points.push(point));
    return numbers.get(point.join())!;
  };
  const center = engine.readVector(hull.GetCenterOfMass());
  let plane = "";
  for (const triangle of trianglesOf(engine, hull)) {
    const middle = triangle.reduce(
      (sum, point) => vec3.sum(sum, vec3.quotient(new Vec3(...point), 3)),
      vec3.negation(center),
    );
    const normal = hull.GetSurfaceNormal(engine.part(WHOLE_SHAPE), engine.vector(middle));
    const before = plane;
    plane = engine.triple(normal).join();
    const [a, b, c] = triangle.map(numberOf);
    const face = faces.at(-1);
    if (plane === before && face?.[0] === a && face.at(-1) === b) face.push(c);
    else faces.push([a, b, c]);
  }
  return { points, faces };
}
