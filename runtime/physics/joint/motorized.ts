/** The joints that leave one way to move, with limits, friction and a motor along it. */

import { check } from "../../common/error.ts";
import type { MotorMode } from "../../common/generated/enums.ts";
import type { Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { HALF_TURN } from "../checks.ts";
import { anchored } from "./anchored.ts";
import { type End, Joint, type Pair, type Range } from "./joint.ts";
import { setSpring, type Spring } from "./springs.ts";

interface Settings {
  limits: Range;
  spring: Spring;
  friction: number;
  motorMode: MotorMode;
  motorTarget: number;
  motorSpring: Spring;
  /** In the positive direction, and in the negative. */
  motorStrength: Range;
}

/** The greatest float, which to Jolt means no limit. */
const UNLIMITED = 3.4028234663852886e38;

function length(vector: Jolt.Vector2): number {
  return Math.hypot(vector.GetComponent(0), vector.GetComponent(1));
}

abstract class MotorizedJoint extends Joint<Settings> {
  constructor(pair: Pair, reach: number) {
    super(pair, {
      limits: [-reach, reach],
      spring: [0, 0],
      friction: 0,
      motorMode: "off",
      motorTarget: 0,
      motorSpring: [2, 1],
      motorStrength: [UNLIMITED, UNLIMITED],
    });
  }

  protected abstract get driven(): Jolt.HingeConstraint | Jolt.SliderConstraint;

  protected override tune(): void {
    const { driven, settings, engine: { jolt } } = this;
    const motor = driven.GetMotorSettings();
    const [positive, negative] = settings.motorStrength;
    driven.SetLimits(...settings.limits);
    setSpring(jolt, driven.GetLimitsSpringSettings(), settings.spring);
    setSpring(jolt, motor.mSpringSettings, settings.motorSpring);
    motor.mMaxForceLimit = motor.mMaxTorqueLimit = positive;
    motor.mMinForceLimit = motor.mMinTorqueLimit = -negative;
    const states = {
      off: jolt.EMotorState_Off,
      position: jolt.EMotorState_Position,
      velocity: jolt.EMotorState_Velocity,
    };
    driven.SetMotorState(states[settings.motorMode]);
  }

  getAxis(): Triple {
    return this.axis;
  }

  setAxis(axis: Vec3): void {
    this.place(undefined, axis);
  }

  getLimits(): Range {
    return [...this.settings.limits];
  }

  setLimits(min: number, max: number): void {
    this.change({ limits: [min, max] });
  }

  getLowerLimit(): number {
    return this.settings.limits[0];
  }

  setLowerLimit(limit: number): void {
    this.setLimits(limit, this.getUpperLimit());
  }

  getUpperLimit(): number {
    return this.settings.limits[1];
  }

  setUpperLimit(limit: number): void {
    this.setLimits(this.getLowerLimit(), limit);
  }

  getSpring(): Spring {
    return [...this.settings.spring];
  }

  setSpring(frequency: number, damping: number): void {
    this.change({ spring: [frequency, damping] });
  }

  getFriction(): number {
    return this.settings.friction;
  }

  setFriction(friction: number): void {
    this.change({ friction });
  }

  getMotorMode(): MotorMode | undefined {
    return this.settings.motorMode === "off" ? undefined : this.settings.motorMode;
  }

  setMotorMode(motorMode: MotorMode): void {
    this.change({ motorMode });
  }

  getMotorTarget(): number {
    return this.settings.motorTarget;
  }

  setMotorTarget(motorTarget: number): void {
    this.change({ motorTarget });
  }

  getMotorSpring(): Spring {
    return [...this.settings.motorSpring];
  }

  setMotorSpring(frequency: number, damping: number): void {
    this.change({ motorSpring: [frequency, damping] });
  }

  getMotorStrength(): Range {
    return [...this.settings.motorStrength];
  }

  setMotorStrength(positive = Infinity, negative: number = positive): void {
    this.change({ motorStrength: [positive, negative] });
  }

  getMotorEffort(): number {
    return this.driven.GetTotalLambdaMotor() * this.world.stepRate;
  }
}

export class HingeJoint extends MotorizedJoint {
  readonly type = "HingeJoint";
  readonly kind = "hinge";

  constructor(pair: Pair) {
    super(pair, Math.PI);
  }

  protected get driven(): Jolt.HingeConstraint {
    return this.engine.jolt.castObject(this.constraint, this.engine.jolt.HingeConstraint);
  }

  protected describe(a: End, b: End): Jolt.TwoBodyConstraintSettings {
    const { engine } = this;
    const description = anchored(engine, new engine.jolt.HingeConstraintSettings(), a, b);
    description.mHingeAxis1 = engine.vector(a.axis);
    description.mNormalAxis1 = engine.vector(a.normal);
    description.mHingeAxis2 = engine.vector(b.axis);
    description.mNormalAxis2 = engine.vector(b.normal);
    return description;
  }

  protected override tune(): void {
    super.tune();
    const { driven, settings } = this;
    driven.SetMaxFrictionTorque(settings.friction);
    // Jolt takes off one turn at a time, which never ends for a huge angle. One is kept, so that
    // a target beyond a limit stays beyond it.
    const target = settings.motorTarget, turn = 2 * Math.PI;
    driven.SetTargetAngle(
      Math.abs(target) > turn ? target % turn + Math.sign(target) * turn : target,
    );
    driven.SetTargetAngularVelocity(settings.motorTarget);
  }

  protected impulses(): [number, number] {
    const { driven } = this;
    return [driven.GetTotalLambdaPosition().Length(), length(driven.GetTotalLambdaRotation())];
  }

  /** LÖVR measures it against the direction of its limits and its motor. */
  getAngle(): number {
    return 0 - this.driven.GetCurrentAngle();
  }

  override setLimits(min: number, max: number): void {
    check(
      min >= -HALF_TURN && max <= HALF_TURN,
      `the limits must be within π of 0, got ${min} and ${max}`,
    );
    super.setLimits(min, max);
  }

  removeLimits(): void {
    this.setLimits(-Math.PI, Math.PI);
  }

  setAnchor(anchor: Vec3): void {
    this.place([anchor, anchor]);
  }
}

export class SliderJoint extends MotorizedJoint {
  readonly type = "SliderJoint";
  readonly kind = "slider";

  constructor(pair: Pair) {
    super(pair, UNLIMITED);
  }

  protected get driven(): Jolt.SliderConstraint {
    return this.engine.jolt.castObject(this.constraint, this.engine.jolt.SliderConstraint);
  }

  protected describe(a: End, b: End): Jolt.TwoBodyConstraintSettings {
    const { engine } = this;
    const description = anchored(engine, new engine.jolt.SliderConstraintSettings(), a, b);
    description.mSliderAxis1 = engine.vector(a.axis);
    description.mNormalAxis1 = engine.vector(a.normal);
    description.mSliderAxis2 = engine.vector(b.axis);
    description.mNormalAxis2 = engine.vector(b.normal);
    return description;
  }

  protected override tune(): void {
    super.tune();
    const { driven, settings } = this;
    driven.SetMaxFrictionForce(settings.friction);
    driven.SetTargetPosition(settings.motorTarget);
    driven.SetTargetVelocity(settings.motorTarget);
  }

  protected impulses(): [number, number] {
    const { driven } = this;
    return [length(driven.GetTotalLambdaPosition()), driven.GetTotalLambdaRotation().Length()];
  }

  getPosition(): number {
    return this.driven.GetCurrentPosition();
  }

  removeLimits(): void {
    this.setLimits(-Infinity, Infinity);
  }
}
