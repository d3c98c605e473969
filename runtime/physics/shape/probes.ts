/** Tests against a single Shape, in the World's space if it has a Collider. */

import * as vec3 from "../../math/vec3.ts";
import type { Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkVector } from "../checks.ts";
import type { Bounds, Engine } from "../engine.ts";
import { type Pose, worldPoint } from "../pose.ts";
import type { Shape } from "./shape.ts";

/** A point, the way that parts two shapes there, and how far they overlap. */
export type Touch = [...Triple, ...Triple, depth: number];

class Probe {
  readonly placed: Jolt.TransformedShape;
  readonly ray: Jolt.RRayCast;
  readonly raySettings: Jolt.RayCastSettings;
  readonly rayHit: Jolt.CastRayClosestHitCollisionCollector;
  readonly pointHit: Jolt.CollidePointAnyHitCollisionCollector;
  readonly touchSettings: Jolt.CollideShapeSettings;
  readonly touches: Jolt.CollideShapeAllHitCollisionCollector;

  constructor(private readonly engine: Engine) {
    const { jolt } = engine;
    this.placed = new jolt.TransformedShape();
    this.ray = new jolt.RRayCast();
    this.raySettings = new jolt.RayCastSettings();
    this.raySettings.mBackFaceModeTriangles = jolt.EBackFaceMode_CollideWithBackFaces;
    this.rayHit = new jolt.CastRayClosestHitCollisionCollector();
    this.pointHit = new jolt.CollidePointAnyHitCollisionCollector();
    this.touchSettings = new jolt.CollideShapeSettings();
    this.touches = new jolt.CollideShapeAllHitCollisionCollector();
  }

  with<T>(shape: Shape, test: (placed: Jolt.TransformedShape) => T): T {
    const { engine, placed } = this;
    const { position, orientation } = centeredPose(shape, shape.pose);
    placed.mShape = shape.handle;
    placed.mShapePositionCOM = engine.point(position);
    placed.mShapeRotation = engine.rotation(orientation);
    const result = test(placed);
    placed.mShape = engine.emptyShape;
    return result;
  }
}

/** Jolt places a shape by its center of mass. */
export function centeredPose(shape: Shape, pose: Pose): Pose {
  const center = shape.engine.readVector(shape.handle.GetCenterOfMass());
  return { position: worldPoint(pose, center), orientation: pose.orientation };
}

export function getAABB(shape: Shape): Bounds {
  const { engine } = shape;
  return engine.shared(Probe)
    .with(shape, (placed) => engine.readBounds(placed.GetWorldSpaceBounds()));
}

export function containsPoint(shape: Shape, point: Vec3): boolean {
  const { engine } = shape, probe = engine.shared(Probe), { pointHit } = probe;
  checkVector(point, "the point");
  pointHit.Reset();
  probe.with(shape, (at) => at.CollidePoint(engine.point(point), pointHit, engine.anyShape));
  return pointHit.HadHit();
}

export function raycast(
  shape: Shape,
  start: Vec3,
  end: Vec3,
): [...Triple, ...Triple, number | undefined] | undefined {
  const { engine } = shape, probe = engine.shared(Probe), { ray, raySettings, rayHit } = probe;
  const direction = vec3.difference(checkVector(end, "the end"), checkVector(start, "the start"));
  ray.mOrigin = engine.point(start);
  ray.mDirection = engine.vector(direction);
  rayHit.Reset();
  return probe.with(shape, (placed) => {
    placed.CastRay(ray, raySettings, rayHit, engine.anyShape);
    if (!rayHit.HadHit()) return undefined;
    const { mFraction, mSubShapeID2: part } = rayHit.mHit;
    const point = ray.GetPointOnRay(mFraction);
    const normal = engine.triple(placed.GetWorldSpaceSurfaceNormal(part, point));
    return [...engine.triple(point), ...normal, shape.triangleAt(part.GetValue())];
  });
}

/** Each way leads `a` out of `b`. */
export function touchesBetween(a: Shape, b: Shape): Touch[] {
  const { engine } = a, { one, origin, anyShape } = engine;
  const probe = engine.shared(Probe), { touchSettings, touches } = probe;
  const at = engine.transform(centeredPose(b, b.pose));
  touches.Reset();
  probe.with(
    a,
    (placed) => placed.CollideShape(b.handle, one, at, touchSettings, origin, touches, anyShape),
  );
  return Array.from({ length: touches.mHits.size() }, (_, i) => {
    const touch = touches.mHits.at(i);
    const way = engine.readVector(touch.mPenetrationAxis);
    vec3.normalize(way);
    return [...engine.triple(touch.mContactPointOn2), ...vec3.unpack(way), touch.mPenetrationDepth];
  });
}
