/**
 * What the searches of a World share. Jolt finds every hit before the project hears of the first,
 * so a callback may raise an error, change the World or search it again.
 */

import type { Quat, Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkRotation, checkVector } from "../checks.ts";
import type { Collider } from "../collider/collider.ts";
import type { Engine } from "../engine.ts";
import { newPose } from "../pose.ts";
import { centeredPose } from "../shape/probes.ts";
import type { Shape } from "../shape/shape.ts";
import { SHAPELESS } from "./tags.ts";
import type { World } from "./world.ts";

export type Filter = string | undefined;
export type Overlap = [Collider, Shape, ...Triple, ...Triple, triangle: number | undefined];

/** Jolt's objects for a search, used again by each. */
export class Searcher {
  readonly ray: Jolt.RRayCast;
  readonly rayCell: number;
  readonly closestRayCell: number;
  readonly raySettings: Jolt.RayCastSettings;
  readonly closestRayHit: Jolt.CastRayClosestHitCollisionCollector;
  readonly rayHits: Jolt.CastRayAllHitCollisionCollector;
  readonly castSettings: Jolt.ShapeCastSettings;
  readonly closestCastHit: Jolt.CastShapeClosestHitCollisionCollector;
  readonly castHits: Jolt.CastShapeAllHitCollisionCollector;
  readonly overlapSettings: Jolt.CollideShapeSettings;
  readonly overlaps: Jolt.CollideShapeAllHitCollisionCollector;
  readonly box: Jolt.AABox;
  readonly bodies: Jolt.CollideShapeBodyCollectorJS;
  readonly anyTree: Jolt.BroadPhaseLayerFilter;
  readonly anyBody: Jolt.BodyFilter;
  readonly #anyLayer: Jolt.ObjectLayerFilter;
  readonly #maskedLayers: Jolt.ObjectLayerFilterJS;
  #mask = 0;

  constructor(engine: Engine) {
    const { jolt } = engine;
    this.ray = new jolt.RRayCast();
    this.raySettings = new jolt.RayCastSettings();
    this.closestRayHit = new jolt.CastRayClosestHitCollisionCollector();
    this.rayCell = engine.cellOf(this.ray);
    this.closestRayCell = engine.cellOf(this.closestRayHit.mHit);
    this.rayHits = new jolt.CastRayAllHitCollisionCollector();
    this.castSettings = new jolt.ShapeCastSettings();
    this.closestCastHit = new jolt.CastShapeClosestHitCollisionCollector();
    this.castHits = new jolt.CastShapeAllHitCollisionCollector();
    this.overlapSettings = new jolt.CollideShapeSettings();
    this.overlapSettings.mBackFaceMode = jolt.EBackFaceMode_CollideWithBackFaces;
    this.overlaps = new jolt.CollideShapeAllHitCollisionCollector();
    this.box = new jolt.AABox();
    this.bodies = new jolt.CollideShapeBodyCollectorJS();
    this.anyTree = new jolt.BroadPhaseLayerFilter();
    this.anyBody = new jolt.BodyFilter();
    this.#anyLayer = new jolt.ObjectLayerFilter();
    this.#maskedLayers = new jolt.ObjectLayerFilterJS();
    this.#maskedLayers.ShouldCollide = (layer) =>
      layer !== SHAPELESS && (this.#mask & 1 << layer) !== 0;
  }

  /** Begins a search. */
  layers(world: World, filter: Filter): Jolt.ObjectLayerFilter {
    world.simulation.prepareForQuery();
    if (filter === undefined) return this.#anyLayer;
    this.#mask = world.tags.maskOf(filter);
    return this.#maskedLayers;
  }
}

export function narrowPhase(world: World): Jolt.NarrowPhaseQuery {
  return world.simulation.system.GetNarrowPhaseQueryNoLock();
}

export function colliderOf(world: World, id: Jolt.BodyID): Collider | undefined {
  return world.simulation.colliderNamedAt(world.engine.cellOf(id));
}

export function all<Result, T>(
  results: { size(): number; at(index: number): Result },
  read: (result: Result) => T | undefined,
): T[] {
  return Array.from({ length: results.size() }, (_, i) => read(results.at(i)))
    .filter((hit) => hit !== undefined);
}

export function placed(shape: Shape, position: Vec3, orientation: Quat): Jolt.RMat44 {
  const pose = newPose(checkVector(position, "the position"), checkRotation(orientation));
  return shape.engine.transform(centeredPose(shape, pose));
}
