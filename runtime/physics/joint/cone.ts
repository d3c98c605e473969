import { check } from "../../common/error.ts";
import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Quat, type Triple } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { HALF_TURN } from "../checks.ts";
import { anchored } from "./anchored.ts";
import { type End, Joint, type Pair, type Range } from "./joint.ts";

/** It is LÖVR's cone constraint until its twist is limited, which takes another kind. */
export class ConeJoint extends Joint<{ limit: number; twist: Range }> {
  readonly type = "ConeJoint";
  readonly kind = "cone";

  constructor(pair: Pair) {
    super(pair, { limit: Math.PI / 4, twist: [-Math.PI, Math.PI] });
  }

  get #twistsFreely(): boolean {
    const [min, max] = this.settings.twist;
    return min <= -Math.PI && max >= Math.PI;
  }

  get #cone(): Jolt.ConeConstraint {
    return this.engine.jolt.castObject(this.constraint, this.engine.jolt.ConeConstraint);
  }

  get #shoulder(): Jolt.SwingTwistConstraint {
    return this.engine.jolt.castObject(this.constraint, this.engine.jolt.SwingTwistConstraint);
  }

  protected describe(a: End, b: End): Jolt.TwoBodyConstraintSettings {
    const { engine, engine: { jolt } } = this;
    const description = this.#twistsFreely
      ? anchored(engine, new jolt.ConeConstraintSettings(), a, b)
      : this.#describeShoulder(a, b);
    description.mTwistAxis1 = engine.vector(a.axis);
    description.mTwistAxis2 = engine.vector(b.axis);
    return description;
  }

  #describeShoulder(a: End, b: End): Jolt.SwingTwistConstraintSettings {
    const { engine } = this, description = new engine.jolt.SwingTwistConstraintSettings();
    description.mSpace = engine.jolt.EConstraintSpace_LocalToBodyCOM;
    description.mPosition1 = engine.point(a.anchor);
    description.mPlaneAxis1 = engine.vector(a.normal);
    description.mPosition2 = engine.point(b.anchor);
    description.mPlaneAxis2 = engine.vector(b.normal);
    return description;
  }

  protected override tune(): void {
    const { limit, twist: [min, max] } = this.settings;
    if (this.#twistsFreely) return this.#cone.SetHalfConeAngle(limit);
    const shoulder = this.#shoulder;
    shoulder.SetNormalHalfConeAngle(limit);
    shoulder.SetPlaneHalfConeAngle(limit);
    shoulder.SetTwistMinAngle(min);
    shoulder.SetTwistMaxAngle(max);
  }

  protected impulses(): [number, number] {
    if (this.#twistsFreely) {
      const cone = this.#cone;
      return [cone.GetTotalLambdaPosition().Length(), Math.abs(cone.GetTotalLambdaRotation())];
    }
    const shoulder = this.#shoulder;
    const swing = Math.hypot(shoulder.GetTotalLambdaSwingY(), shoulder.GetTotalLambdaSwingZ());
    return [
      shoulder.GetTotalLambdaPosition().Length(),
      Math.hypot(swing, shoulder.GetTotalLambdaTwist()),
    ];
  }

  getAxis(): Triple {
    return this.axis;
  }

  getSwungAxis(): Triple {
    return vec3.unpack(this.frameAt(1).axis);
  }

  getLimit(): number {
    return this.settings.limit;
  }

  setLimit(limit: number): void {
    check(limit <= HALF_TURN, `the limit must be at most π, got ${limit}`);
    this.change({ limit });
  }

  /** What is left of the turn between its ends, once the swing is undone. */
  getTwist(): number {
    const a = this.frameAt(0), b = this.frameAt(1), back = new Quat();
    quat.setBetween(back, b.axis, a.axis);
    const normal = quat.rotated(back, b.normal), along = vec3.dot(a.normal, normal);
    vec3.cross(a.normal, normal);
    return Math.atan2(vec3.dot(a.normal, a.axis), along);
  }

  getTwistLimits(): Range {
    return [...this.settings.twist];
  }

  setTwistLimits(min: number, max: number): void {
    check(
      min >= -HALF_TURN && max <= HALF_TURN,
      `the limits must be within π of 0, got ${min} and ${max}`,
    );
    check(min <= max, `the least twist (${min}) is more than the greatest (${max})`);
    this.alive().world.simulation.checkIdle("limit a Joint's twist");
    this.rebuildWith({ twist: [min, max] });
  }

  removeTwistLimits(): void {
    this.setTwistLimits(-Math.PI, Math.PI);
  }
}
