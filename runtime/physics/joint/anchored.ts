/** The joints that hold two points together, or a distance apart. */

import { check } from "../../common/error.ts";
import * as vec3 from "../../math/vec3.ts";
import type { Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import type { Engine } from "../engine.ts";
import { type End, Joint, type Pair } from "./joint.ts";
import { setSoftness, setSpring, type Softness, type Spring } from "./springs.ts";

/** Jolt numbers the three ways to move before the three ways to turn. */
const MOVING_AXES = [0, 1, 2];
const TURNING_AXES = [3, 4, 5];

interface Anchored {
  mSpace: Jolt.EConstraintSpace;
  mPoint1: Jolt.RVec3;
  mPoint2: Jolt.RVec3;
}

export function anchored<T extends Anchored>(engine: Engine, description: T, a: End, b: End): T {
  description.mSpace = engine.jolt.EConstraintSpace_LocalToBodyCOM;
  description.mPoint1 = engine.point(a.anchor);
  description.mPoint2 = engine.point(b.anchor);
  return description;
}

/** The package's fixed constraint does not tell its forces, and its point constraint has no spring. */
function locking(engine: Engine, axes: number[], a: End, b: End): Jolt.SixDOFConstraintSettings {
  const description = new engine.jolt.SixDOFConstraintSettings();
  description.mSpace = engine.jolt.EConstraintSpace_LocalToBodyCOM;
  description.mPosition1 = engine.point(a.anchor);
  description.mAxisX1 = engine.vector(a.axis);
  description.mAxisY1 = engine.vector(a.normal);
  description.mPosition2 = engine.point(b.anchor);
  description.mAxisX2 = engine.vector(b.axis);
  description.mAxisY2 = engine.vector(b.normal);
  for (const axis of axes) description.MakeFixedAxis(axis);
  return description;
}

export class WeldJoint extends Joint {
  readonly type = "WeldJoint";
  readonly kind = "weld";

  constructor(pair: Pair) {
    super(pair, {});
  }

  protected describe(a: End, b: End): Jolt.TwoBodyConstraintSettings {
    return locking(this.engine, [...MOVING_AXES, ...TURNING_AXES], a, b);
  }

  protected impulses(): [number, number] {
    const weld = this.engine.jolt.castObject(this.constraint, this.engine.jolt.SixDOFConstraint);
    return [weld.GetTotalLambdaPosition().Length(), weld.GetTotalLambdaRotation().Length()];
  }
}

abstract class SoftJoint<Settings> extends Joint<Softness & Settings> {
  constructor(pair: Pair, settings: Settings) {
    const { world } = pair[1];
    const softness = { responseTime: world.getResponseTime(), tightness: world.getTightness() };
    super(pair, { ...softness, ...settings });
  }

  override get isSoft(): boolean {
    return this.settings.responseTime > 0;
  }

  getResponseTime(): number {
    return this.settings.responseTime;
  }

  setResponseTime(responseTime: number): void {
    this.change({ ...this.settings, responseTime });
  }

  getTightness(): number {
    return this.settings.tightness;
  }

  setTightness(tightness: number): void {
    this.change({ ...this.settings, tightness });
  }
}

export class BallJoint extends SoftJoint<object> {
  readonly type = "BallJoint";
  readonly kind = "ball";

  constructor(pair: Pair) {
    super(pair, {});
  }

  protected describe(a: End, b: End): Jolt.TwoBodyConstraintSettings {
    const { engine } = this;
    return this.isSoft
      ? locking(engine, MOVING_AXES, a, b)
      : anchored(engine, new engine.jolt.PointConstraintSettings(), a, b);
  }

  protected override tune(): void {
    if (!this.isSoft) return;
    const { jolt } = this.engine;
    const ball = jolt.castObject(this.constraint, jolt.SixDOFConstraint);
    for (const axis of MOVING_AXES) {
      const spring = ball.GetLimitsSpringSettings(axis);
      setSoftness(jolt, spring, this.settings);
      ball.SetLimitsSpringSettings(axis, spring);
    }
  }

  protected impulses(): [number, number] {
    const { jolt } = this.engine;
    const type = this.isSoft ? jolt.SixDOFConstraint : jolt.PointConstraint;
    return [jolt.castObject(this.constraint, type).GetTotalLambdaPosition().Length(), 0];
  }

  setAnchor(anchor: Vec3): void {
    this.place([anchor, anchor]);
  }

  override setResponseTime(responseTime: number): void {
    this.alive().world.simulation.checkIdle("soften a Joint");
    this.rebuildWith({ responseTime });
  }
}

export class DistanceJoint extends SoftJoint<{ limits: [number, number]; spring: Spring }> {
  readonly type = "DistanceJoint";
  readonly kind = "distance";

  constructor(pair: Pair, distance: number) {
    super(pair, { limits: [distance, distance], spring: [0, 0] });
  }

  get #rod(): Jolt.DistanceConstraint {
    return this.engine.jolt.castObject(this.constraint, this.engine.jolt.DistanceConstraint);
  }

  protected describe(a: End, b: End): Jolt.TwoBodyConstraintSettings {
    return anchored(this.engine, new this.engine.jolt.DistanceConstraintSettings(), a, b);
  }

  protected override tune(): void {
    const { settings, engine: { jolt } } = this;
    const spring = this.#rod.GetLimitsSpringSettings();
    if (this.isSoft) setSoftness(jolt, spring, settings);
    else setSpring(jolt, spring, settings.spring);
    this.#rod.SetDistance(...settings.limits);
  }

  protected impulses(): [number, number] {
    return [Math.abs(this.#rod.GetTotalLambdaPosition()), 0];
  }

  getLimits(): [number, number] {
    return [...this.settings.limits];
  }

  setLimits(min: number | undefined, max: number = min ?? Infinity): void {
    check((min ?? 0) <= max, `the least distance (${min}) is more than the greatest (${max})`);
    check(max >= 0, `the greatest distance must not be negative, got ${max}`);
    this.change({ limits: [min ?? 0, max] });
  }

  getSpring(): Spring {
    return [...this.settings.spring];
  }

  setSpring(frequency: number, damping: number): void {
    this.change({ spring: [frequency, damping], responseTime: 0 });
  }

  getDistance(): number {
    return this.settings.limits[1];
  }

  setAnchors(first: Vec3, second: Vec3): void {
    this.place([first, second]);
    this.setLimits(vec3.distance(first, second));
  }
}
