import { check } from "../../common/error.ts";
import type { JointType } from "../../common/generated/enums.ts";
import * as vec3 from "../../math/vec3.ts";
import { type Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkVector } from "../checks.ts";
import type { Collider } from "../collider/collider.ts";
import { type Engine, retained } from "../engine.ts";
import { PhysicsObject } from "../object.ts";
import * as poses from "../pose.ts";
import type { World } from "../world/world.ts";

/** Without a first Collider, the second is joined to the World. */
export type Pair = [Collider | undefined, Collider];

export type Range = [number, number];

/** Where a joint holds one of its colliders, in that one's space. */
export interface End {
  anchor: Vec3;
  axis: Vec3;
  /** At right angles to the axis. Angles are measured from it. */
  normal: Vec3;
}

export interface JointSettings {
  enabled: boolean;
  priority: number;
}

export function poseOf(collider: Collider | undefined): poses.Pose {
  return collider?.pose() ?? poses.newPose();
}

export function checkPair([a, b]: Pair): void {
  const { world } = b.alive();
  check(!a || a.alive().world === world, "the Colliders must be in the same World");
  check(a !== b, "a Collider cannot be joined to itself");
  world.simulation.checkIdle("make a Joint");
}

/**
 * Jolt's constraint cannot be moved once it is made, nor told that a center of mass has. So a Joint
 * keeps everything that it takes to make the constraint again.
 */
export abstract class Joint<Settings extends object = object> extends PhysicsObject {
  abstract readonly kind: JointType;
  readonly world: World;
  readonly engine: Engine;
  /** Counts the constraints that it has had. */
  revision = 0;
  readonly #ends: End[] = [0, 1].map(() => ({
    anchor: new Vec3(),
    axis: new Vec3(1, 0, 0),
    normal: new Vec3(0, 1, 0),
  }));
  #settings: Readonly<JointSettings & Settings>;
  #constraint?: Jolt.Constraint;

  constructor(private readonly pair: Pair, settings: Settings) {
    super();
    this.world = pair[1].world;
    this.engine = this.world.engine;
    this.#settings = { enabled: true, priority: 0, ...settings };
  }

  /** Says what to make, given the ends as measured from each center of mass. */
  protected abstract describe(a: End, b: End): Jolt.TwoBodyConstraintSettings;
  /** The linear and angular impulses that held it together in the last step. */
  protected abstract impulses(): [linear: number, angular: number];

  /** Hands its own settings to the constraint. */
  protected tune(): void {}

  /** Completes a new Joint. The anchors and the axis are in the World's space. */
  join(anchors: [Vec3, Vec3], axis: Vec3): this {
    this.world.simulation.checkRoomForJoint();
    this.place(anchors, axis);
    this.world.simulation.joints.add(this);
    for (const collider of this.pair) collider?.joints.add(this);
    return this;
  }

  protected place(anchors: [Vec3, Vec3] | undefined, axis?: Vec3): void {
    this.alive().world.simulation.checkIdle("move a Joint");
    for (const anchor of anchors ?? []) checkVector(anchor, "the anchor");
    const frame = axis && frameAround(axis);
    this.#ends.forEach((end, i) => {
      const pose = poseOf(this.pair[i]);
      if (anchors) end.anchor = poses.localPoint(pose, anchors[i]);
      if (frame) [end.axis, end.normal] = frame.map((vector) => poses.localVector(pose, vector));
    });
    this.build();
  }

  build(): void {
    const { jolt } = this.engine, { system } = this.world.simulation;
    const [a, b] = this.#ends.map((end, i) => ({
      ...end,
      anchor: vec3.difference(end.anchor, this.pair[i]?.massData.center ?? 0),
    }));
    const [first, second] = this.pair;
    const parent = first?.body ?? jolt.JoltInterface.prototype.sGetFixedToWorldBody();
    const description = this.describe(a, b);
    this.#remove();
    this.#constraint = retained(description.Create(parent, second.body));
    jolt.destroy(description);
    system.AddConstraint(this.#constraint);
    this.revision++;
    this.configure();
  }

  get constraint(): Jolt.Constraint {
    return this.alive().#constraint!;
  }

  get settings(): Readonly<JointSettings & Settings> {
    return this.alive().#settings;
  }

  change(changes: Partial<JointSettings> | Partial<Settings>): void {
    this.#settings = { ...this.settings, ...changes };
    this.configure();
  }

  /** For a change that takes another kind of constraint. */
  protected rebuildWith(changes: Partial<Settings>): void {
    this.#settings = { ...this.settings, ...changes };
    this.build();
  }

  configure(): void {
    const { constraint, settings: { enabled, priority }, pair } = this;
    // Jolt would wake a disabled body through its joint.
    constraint.SetEnabled(enabled && pair.every((collider) => collider?.isEnabled() ?? true));
    constraint.SetConstraintPriority(priority);
    this.tune();
  }

  /** Whether it has a response time. */
  get isSoft(): boolean {
    return false;
  }

  protected get axis(): Triple {
    return vec3.unpack(this.frameAt(0).axis);
  }

  /** One end's directions, in the World's space. */
  protected frameAt(end: 0 | 1): Omit<End, "anchor"> {
    const pose = poseOf(this.alive().pair[end]), { axis, normal } = this.#ends[end];
    return { axis: poses.worldVector(pose, axis), normal: poses.worldVector(pose, normal) };
  }

  getType(): JointType {
    return this.alive().kind;
  }

  getColliders(): Pair {
    return [...this.alive().pair];
  }

  getAnchors(): [...Triple, ...Triple] {
    const [a, b] = this.alive().#ends
      .map(({ anchor }, i) => vec3.unpack(poses.worldPoint(poseOf(this.pair[i]), anchor)));
    return [...a, ...b];
  }

  getPriority(): number {
    return this.settings.priority;
  }

  setPriority(priority: number): void {
    this.change({ priority });
  }

  isEnabled(): boolean {
    return this.settings.enabled;
  }

  setEnabled(enabled: boolean): void {
    this.change({ enabled });
  }

  getForce(): number {
    return this.impulses()[0] * this.world.stepRate;
  }

  getTorque(): number {
    return this.impulses()[1] * this.world.stepRate;
  }

  #remove(): void {
    const constraint = this.#constraint, { simulation } = this.world;
    if (!constraint) return;
    simulation.whenIdle(() => {
      simulation.system.RemoveConstraint(constraint);
      constraint.Release();
    });
  }

  protected override free(): void {
    this.world.simulation.joints.delete(this);
    for (const collider of this.pair) collider?.joints.delete(this);
    this.#remove();
  }
}

/** The axis at unit length, and another at right angles to it. */
function frameAround(direction: Vec3): [Vec3, Vec3] {
  const length = vec3.length(checkVector(direction, "the axis"));
  check(length > 0, "the axis must not be zero");
  const { x, y, z } = new Vec3(direction.x / length, direction.y / length, direction.z / length);
  const normal = Math.abs(x) > Math.abs(y) ? new Vec3(z, 0, -x) : new Vec3(0, z, -y);
  vec3.normalize(normal);
  return [new Vec3(x, y, z), normal];
}
