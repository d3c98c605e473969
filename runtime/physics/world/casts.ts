/** What a ray or a moving Shape runs into. */

import * as vec3 from "../../math/vec3.ts";
import { type Quat, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkVector } from "../checks.ts";
import type { Collider } from "../collider/collider.ts";
import { shapeAt, triangleAt } from "../collider/compound.ts";
import { isIdentity, newPose } from "../pose.ts";
import { BoxShape } from "../shape/primitives.ts";
import type { Shape } from "../shape/shape.ts";
import {
  all,
  colliderOf,
  type Filter,
  narrowPhase,
  type Overlap,
  placed,
  Searcher,
} from "./searcher.ts";
import type { World } from "./world.ts";

type Hit = [...Overlap, fraction: number];
type CastCallback = (...hit: Hit) => unknown;

/** Where things are in Jolt's ray, and in its result, which starts with the body's id. In cells. */
const DIRECTION = 4, FRACTION = 1, PART = 2;

const { fround } = Math;
const scratch = { pose: newPose(), point: new Vec3(), normal: new Vec3() };

function pathOf(start: Vec3, end: Vec3): Vec3 {
  checkVector(start, "the start");
  return vec3.difference(checkVector(end, "the end"), start);
}

function hitAt(collider: Collider, part: number, point: Vec3, fraction: number): Hit {
  const { engine, parts, body } = collider, shape = shapeAt(parts, part);
  const { x, y, z } = shape instanceof BoxShape && isIdentity(shape.offset)
    ? shape.normalAt(point, collider.pose(scratch.pose), scratch.normal)
    : engine.readVector(body.GetWorldSpaceSurfaceNormal(engine.part(part), engine.point(point)));
  return [collider, shape, point.x, point.y, point.z, x, y, z, triangleAt(parts, part), fraction];
}

/** Nearest first, until the callback says that it has come far enough. */
function report(hits: Hit[], callback: CastCallback): void {
  // LÖVR's documentation has no triangle before the fraction.
  const wantsTriangle = callback.length !== 9;
  let limit = Infinity;
  for (const hit of hits.sort((a, b) => a[9] - b[9])) {
    if (hit[9] >= limit) return;
    if (hit[1].collider !== hit[0]) continue;
    if (!wantsTriangle) hit[8] = hit[9];
    const answer = callback(...hit);
    limit = typeof answer === "number" && answer < 1 ? answer : Infinity;
  }
}

function castRay(
  world: World,
  start: Vec3,
  end: Vec3,
  filter: Filter,
  hits: Jolt.CastRayCollector,
): void {
  const { engine } = world, searcher = engine.shared(Searcher);
  const { ray, rayCell, raySettings, anyTree, anyBody } = searcher;
  const layers = searcher.layers(world, filter);
  engine.writeVector(rayCell + DIRECTION, pathOf(start, end));
  engine.writeVector(rayCell, start);
  hits.Reset();
  narrowPhase(world).CastRay(ray, raySettings, hits, anyTree, layers, anyBody, engine.anyShape);
}

/** Reads Jolt's memory in place, since its wrappers would cost as much as the cast. */
function rayHit(world: World, ray: number, result: number): Hit | undefined {
  const { floats, words } = world.engine, collider = world.simulation.colliderNamedAt(result);
  const fraction = floats[result + FRACTION], path = ray + DIRECTION, { point } = scratch;
  point.x = fround(floats[ray] + fround(fraction * floats[path]));
  point.y = fround(floats[ray + 1] + fround(fraction * floats[path + 1]));
  point.z = fround(floats[ray + 2] + fround(fraction * floats[path + 2]));
  return collider && hitAt(collider, words[result + PART] | 0, point, fraction);
}

/** A Collider that was destroyed in a callback stays in Jolt until the step ends, hiding others. */
function nearest(hits: Hit[]): Hit | undefined {
  return hits.sort((a, b) => a[9] - b[9])[0];
}

function rayHits(world: World, start: Vec3, end: Vec3, filter: Filter): Hit[] {
  const { rayCell, rayHits } = world.engine.shared(Searcher);
  castRay(world, start, end, filter, rayHits);
  return all(rayHits.mHits, (result) => rayHit(world, rayCell, world.engine.cellOf(result)));
}

export function raycast(world: World, start: Vec3, end: Vec3, filter: Filter): Hit | undefined {
  const { rayCell, closestRayHit, closestRayCell } = world.engine.shared(Searcher);
  castRay(world, start, end, filter, closestRayHit);
  if (!closestRayHit.HadHit()) return undefined;
  return rayHit(world, rayCell, closestRayCell) ?? nearest(rayHits(world, start, end, filter));
}

export function raycastEach(
  world: World,
  start: Vec3,
  end: Vec3,
  filter: Filter,
  callback: CastCallback,
): void {
  report(rayHits(world, start, end, filter), callback);
}

export function raycastShapes(
  world: World,
  start: Vec3,
  end: Vec3,
  callback: (
    shape: Shape,
    ...pointAndNormal: [number, number, number, number, number, number]
  ) => unknown,
): void {
  report(
    rayHits(world, start, end, undefined),
    (_, shape, x, y, z, nx, ny, nz) =>
      callback(shape, x, y, z, nx, ny, nz) === false ? 0 : undefined,
  );
}

type Sweep = [shape: Shape, start: Vec3, end: Vec3, orientation: Quat, filter: Filter];

function castShape(world: World, sweep: Sweep, hits: Jolt.CastShapeCollector): void {
  const [shape, start, end, orientation, filter] = sweep;
  const { engine } = world, { jolt, one, origin, anyShape } = engine;
  const searcher = engine.shared(Searcher), { castSettings, anyTree, anyBody } = searcher;
  const layers = searcher.layers(world, filter), path = pathOf(start, end);
  const from = placed(shape, start, orientation);
  const cast = new jolt.RShapeCast(shape.handle, one, from, engine.vector(path));
  hits.Reset();
  narrowPhase(world).CastShape(
    cast,
    castSettings,
    origin,
    hits,
    anyTree,
    layers,
    anyBody,
    anyShape,
  );
  jolt.destroy(cast);
}

function castHit(world: World, result: Jolt.ShapeCastResult): Hit | undefined {
  const { engine } = world, collider = colliderOf(world, result.mBodyID2);
  const point = engine.readVector(result.mContactPointOn2);
  return collider && hitAt(collider, result.mSubShapeID2.GetValue(), point, result.mFraction);
}

function castHits(world: World, sweep: Sweep): Hit[] {
  const { castHits } = world.engine.shared(Searcher);
  castShape(world, sweep, castHits);
  return all(castHits.mHits, (result) => castHit(world, result));
}

export function shapecast(world: World, ...sweep: Sweep): Hit | undefined {
  const { closestCastHit } = world.engine.shared(Searcher);
  castShape(world, sweep, closestCastHit);
  if (!closestCastHit.HadHit()) return undefined;
  return castHit(world, closestCastHit.mHit) ?? nearest(castHits(world, sweep));
}

export function shapecastEach(world: World, ...parameters: [...Sweep, CastCallback]): void {
  report(castHits(world, parameters.slice(0, -1) as Sweep), parameters[5]);
}
