/** What lies within a Shape, a box or a sphere. */

import * as vec3 from "../../math/vec3.ts";
import type { Quat, Vec3 } from "../../math/vectors.ts";
import { checkVector } from "../checks.ts";
import type { Collider } from "../collider/collider.ts";
import { shapeAt, triangleAt } from "../collider/compound.ts";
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

type Placement = [shape: Shape, position: Vec3, orientation: Quat];
type OverlapCallback = (...overlap: Overlap) => unknown;

function overlapsOf(
  world: World,
  placement: Placement,
  maxDistance: number,
  filter: Filter,
): Overlap[] {
  const { engine } = world, { one, origin, anyShape } = engine;
  const searcher = engine.shared(Searcher);
  const { overlapSettings: settings, overlaps, anyTree, anyBody } = searcher;
  const layers = searcher.layers(world, filter), at = placed(...placement);
  settings.mMaxSeparationDistance = maxDistance;
  overlaps.Reset();
  narrowPhase(world).CollideShape(
    placement[0].handle,
    one,
    at,
    settings,
    origin,
    overlaps,
    anyTree,
    layers,
    anyBody,
    anyShape,
  );
  return all(overlaps.mHits, (result): Overlap | undefined => {
    const collider = colliderOf(world, result.mBodyID2), id = result.mSubShapeID2.GetValue();
    const way = engine.readVector(result.mPenetrationAxis);
    vec3.normalize(way);
    vec3.scale(way, result.mPenetrationDepth);
    return collider && [
      collider,
      shapeAt(collider.parts, id),
      ...engine.triple(result.mContactPointOn2),
      ...vec3.unpack(way),
      triangleAt(collider.parts, id),
    ];
  });
}

export function overlapWithin(
  world: World,
  shape: Shape,
  position: Vec3,
  orientation: Quat,
  maxDistance: number,
  filter: Filter,
): Overlap | undefined {
  return overlapsOf(world, [shape, position, orientation], maxDistance, filter)[0];
}

export function overlapEachWithin(
  world: World,
  shape: Shape,
  position: Vec3,
  orientation: Quat,
  maxDistance: number,
  filter: Filter,
  callback: OverlapCallback,
): void {
  for (const overlap of overlapsOf(world, [shape, position, orientation], maxDistance, filter)) {
    if (overlap[1].collider === overlap[0] && callback(...overlap) === true) return;
  }
}

export function overlapShape(
  world: World,
  shape: Shape,
  position: Vec3,
  orientation: Quat,
  filter: Filter,
): Overlap | undefined {
  return overlapWithin(world, shape, position, orientation, 0, filter);
}

export function overlapEach(
  world: World,
  shape: Shape,
  position: Vec3,
  orientation: Quat,
  filter: Filter,
  callback: OverlapCallback,
): void {
  overlapEachWithin(world, shape, position, orientation, 0, filter, callback);
}

type Visit = (collider: Collider) => void;

/** The Colliders whose bounds meet a box of this size, or a sphere of this radius. */
function near(world: World, center: Vec3, extent: Vec3 | number, filter: Filter): Collider[] {
  const { engine, simulation } = world, searcher = engine.shared(Searcher);
  const { box, bodies, anyTree } = searcher, layers = searcher.layers(world, filter);
  const tree = simulation.system.GetBroadPhaseQuery(), found: (Collider | undefined)[] = [];
  checkVector(center, "the position");
  bodies.AddHit = (address) => void found.push(simulation.colliderNamedAt(address >>> 2));
  if (typeof extent === "number") {
    tree.CollideSphere(engine.vector(center), extent, bodies, anyTree, layers);
  } else {
    const half = vec3.product(checkVector(extent, "the size"), 0.5);
    box.mMin = engine.vector(vec3.difference(center, half));
    box.mMax = engine.vector(vec3.sum(center, half));
    tree.CollideAABox(box, bodies, anyTree, layers);
  }
  return found.filter((collider): collider is Collider => Boolean(collider?.parts.length));
}

export function queryAny(
  world: World,
  center: Vec3,
  extent: Vec3 | number,
  filter: Filter,
): Collider | undefined {
  return near(world, center, extent, filter)[0];
}

export function queryEach(
  world: World,
  center: Vec3,
  extent: Vec3 | number,
  filter: Filter,
  visit: Visit,
): void {
  for (const collider of near(world, center, extent, filter)) {
    if (!collider.isDestroyed()) visit(collider);
  }
}

export function queryShapes(
  world: World,
  center: Vec3,
  extent: Vec3 | number,
  visit: (shape: Shape) => unknown,
): boolean {
  const shapes = near(world, center, extent, undefined).flatMap(({ parts }) => parts);
  for (const shape of shapes) if (shape.collider && visit(shape) === false) break;
  return shapes.length > 0;
}
