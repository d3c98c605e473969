import { check } from "../../common/error.ts";
import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import type { Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { coefficient } from "../checks.ts";
import type { Bounds, Engine } from "../engine.ts";
import type { Joint } from "../joint/joint.ts";
import { type MassData, noMass } from "../mass.ts";
import { PhysicsObject } from "../object.ts";
import { newPose, type Pose } from "../pose.ts";
import type { Shape } from "../shape/shape.ts";
import type { World } from "../world/world.ts";
import { assemble } from "./compound.ts";
import { ALL_FREEDOMS, applyMass, massOfShapes } from "./mass_data.ts";

/** Its World keeps it alive, so the project's handle counts for nothing. */
export class Collider extends PhysicsObject {
  readonly type = "Collider";
  readonly engine: Engine;
  readonly id: Jolt.BodyID;
  /** Oldest first. */
  readonly shapes: Shape[] = [];
  /** The enabled ones, which are all that Jolt has, in its order. */
  parts: Shape[] = [];
  readonly joints = new Set<Joint>();
  massData: MassData = noMass();
  automaticMass = true;
  freedoms = ALL_FREEDOMS;
  /** Counts the changes to its shapes and its center of mass. */
  revision = 0;
  readonly #body: Jolt.Body;
  readonly #address: number;
  #tag?: string;
  #enabled = true;
  /** Where it was before the step with the number `#movedIn`. */
  readonly #previous = newPose();
  #movedIn = -1;

  constructor(readonly world: World, position: Vec3, shape?: Shape) {
    super();
    const { simulation, tags, defaults } = world;
    const { jolt } = this.engine = world.engine;
    this.#body = simulation.createBody(this, position, tags.layerOf(undefined, Boolean(shape)));
    this.#address = jolt.getPointer(this.#body);
    this.id = new jolt.BodyID(this.#body.GetID().GetIndexAndSequenceNumber());
    this.setLinearDamping(defaults.linearDamping);
    this.setAngularDamping(defaults.angularDamping);
    this.setSleepingAllowed(defaults.sleepingAllowed);
    if (shape) this.addShape(shape);
    else this.reshape();
    simulation.insert(this.id, jolt.EActivation_Activate);
    world.colliders.add(this);
  }

  get body(): Jolt.Body {
    return this.alive().#body;
  }

  get motion(): Jolt.MotionProperties {
    return this.body.GetMotionProperties();
  }

  /** Gives the means to change it, unless its World is in the middle of a step. */
  checkWritable(): Jolt.BodyInterface {
    this.alive().world.simulation.checkIdle("change a Collider in this way");
    return this.world.simulation.bodies;
  }

  get hasStaticTag(): boolean {
    return this.world.tags.isStatic(this.#tag);
  }

  get hasOnlySolids(): boolean {
    return this.shapes.every((shape) => shape.isSolid);
  }

  /** Where the simulation has it. */
  pose(out: Pose = newPose()): Pose {
    const { x, y, z } = this.massData.center;
    this.engine.readPose(this.alive().#address, x === 0 && y === 0 && z === 0, out);
    return out;
  }

  /** The same, with the World's interpolation. */
  drawnPose(out: Pose = newPose()): Pose {
    this.pose(out);
    const { lag, steps } = this.world;
    if (lag !== 0 && this.#movedIn === steps) {
      vec3.lerp(out.position, this.#previous.position, lag);
      quat.slerp(out.orientation, this.#previous.orientation, lag);
    }
    return out;
  }

  /** Makes its present pose the start of the interpolation. */
  markPose(): void {
    this.pose(this.#previous);
    this.#movedIn = this.world.steps;
  }

  /** Keeps a jump in one half of its pose out of the interpolation. */
  markJump(half: keyof Pose): void {
    Object.assign(this.#previous, { [half]: this.pose()[half] });
  }

  getWorld(): World {
    return this.alive().world;
  }

  getJoints(): Joint[] {
    return [...this.alive().joints].reverse();
  }

  getShapes(): Shape[] {
    return this.alive().shapes.toReversed();
  }

  getShape(): Shape | undefined {
    return this.alive().shapes.at(-1);
  }

  addShape(shape: Shape): void {
    this.checkWritable();
    check(!shape.alive().collider, "the Shape already belongs to a Collider");
    this.engine.reserve(256 * this.shapes.length, "another Shape");
    this.shapes.push(shape.retain());
    shape.collider = this;
    if (!shape.isSolid) this.#pin();
    this.reshape();
  }

  removeShape(shape: Shape): void {
    this.checkWritable();
    check(shape.alive().collider === this, "the Shape does not belong to this Collider");
    this.detach(shape);
  }

  detach(shape: Shape): void {
    this.checkWritable();
    this.shapes.splice(this.shapes.indexOf(shape), 1);
    shape.collider = undefined;
    this.reshape();
    shape.drop();
  }

  /** Brings Jolt up to date with its shapes. */
  reshape(): void {
    this.parts = this.shapes.filter((shape) => shape.enabled);
    this.setMassData(this.automaticMass ? massOfShapes(this) : this.massData);
    this.#updateLayer();
  }

  /** Jolt keeps the center of mass in the shape, and measures joints from it. */
  setMassData(massData: MassData): void {
    const bodies = this.checkWritable();
    const shifted = vec3.distance(massData.center, this.massData.center) > 0;
    this.massData = massData;
    const whole = assemble(this.engine, this.parts, massData.center);
    bodies.SetShape(this.id, whole, false, this.engine.jolt.EActivation_DontActivate);
    whole.Release();
    applyMass(this);
    this.revision++;
    if (shifted) this.joints.forEach((joint) => joint.build());
  }

  getTag(): string | undefined {
    return this.alive().#tag;
  }

  setTag(tag: string | undefined): void {
    this.checkWritable();
    if (tag !== undefined) this.world.tags.indexOf(tag);
    this.#tag = tag;
    if (this.hasStaticTag) this.#pin();
    this.#updateLayer();
  }

  #updateLayer(): void {
    const { tags, simulation } = this.world;
    const layer = tags.layerOf(this.#tag, this.parts.length > 0);
    if (layer !== this.#body.GetObjectLayer()) simulation.setLayer(this.id, layer);
  }

  isEnabled(): boolean {
    return this.alive().#enabled;
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.isEnabled()) return;
    const bodies = this.checkWritable();
    this.#enabled = enabled;
    if (enabled) this.world.simulation.insert(this.id, this.engine.jolt.EActivation_DontActivate);
    else bodies.RemoveBody(this.id);
    for (const joint of this.joints) joint.configure();
  }

  isKinematic(): boolean {
    return !this.body.IsDynamic();
  }

  setKinematic(kinematic: boolean): void {
    this.checkWritable();
    if (this.hasStaticTag || !this.hasOnlySolids) return;
    const { jolt } = this.engine;
    this.setMotionType(kinematic ? jolt.EMotionType_Kinematic : jolt.EMotionType_Dynamic);
  }

  #pin(): void {
    this.setMotionType(this.engine.jolt.EMotionType_Static);
  }

  setMotionType(type: Jolt.EMotionType): void {
    this.checkWritable().SetMotionType(this.id, type, this.engine.jolt.EActivation_DontActivate);
  }

  isSensor(): boolean {
    return this.body.IsSensor();
  }

  setSensor(sensor: boolean): void {
    this.body.SetIsSensor(sensor);
  }

  isContinuous(): boolean {
    return this.motion.GetMotionQuality() === this.engine.jolt.EMotionQuality_LinearCast;
  }

  setContinuous(continuous: boolean): void {
    const { jolt } = this.engine;
    const quality = continuous ? jolt.EMotionQuality_LinearCast : jolt.EMotionQuality_Discrete;
    this.checkWritable().SetMotionQuality(this.id, quality);
  }

  isSleepingAllowed(): boolean {
    return this.body.GetAllowSleeping();
  }

  setSleepingAllowed(allowed: boolean): void {
    this.body.SetAllowSleeping(allowed);
  }

  isAwake(): boolean {
    return this.body.IsActive();
  }

  setAwake(awake: boolean): void {
    const bodies = this.checkWritable();
    if (!this.#enabled) return;
    if (awake) bodies.ActivateBody(this.id);
    else bodies.DeactivateBody(this.id);
  }

  getFriction(): number {
    return this.body.GetFriction();
  }

  setFriction(friction: number): void {
    this.body.SetFriction(coefficient(friction));
  }

  getRestitution(): number {
    return this.body.GetRestitution();
  }

  setRestitution(restitution: number): void {
    this.body.SetRestitution(coefficient(restitution));
  }

  getLinearDamping(): number {
    return this.motion.GetLinearDamping();
  }

  setLinearDamping(damping: number): void {
    this.motion.SetLinearDamping(coefficient(damping));
  }

  getAngularDamping(): number {
    return this.motion.GetAngularDamping();
  }

  setAngularDamping(damping: number): void {
    this.motion.SetAngularDamping(coefficient(damping));
  }

  getGravityScale(): number {
    return this.motion.GetGravityFactor();
  }

  setGravityScale(scale: number): void {
    this.motion.SetGravityFactor(scale);
  }

  isGravityIgnored(): boolean {
    return this.getGravityScale() === 0;
  }

  setGravityIgnored(ignored: boolean): void {
    this.setGravityScale(ignored ? 0 : 1);
  }

  getAABB(): Bounds {
    return this.engine.readBounds(this.body.GetWorldSpaceBounds());
  }

  protected override free(): void {
    for (const joint of this.joints) joint.destruct();
    this.parts = [];
    for (const shape of this.shapes.splice(0)) {
      shape.collider = undefined;
      shape.destruct();
      shape.drop();
    }
    this.world.colliders.delete(this);
    this.world.simulation.destroyBody(this.#body, this.id);
  }
}
