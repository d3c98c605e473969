import { LovrError } from "../../common/error.ts";
import { clamp } from "../../math/scalar.ts";
import type { Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkVector } from "../checks.ts";
import { Collider } from "../collider/collider.ts";
import type { Engine } from "../engine.ts";
import { ballastSoftChains } from "../joint/ballast.ts";
import type { Joint } from "../joint/joint.ts";
import { PhysicsObject } from "../object.ts";
import type { Shape } from "../shape/shape.ts";
import { type Callbacks, Listener } from "./listener.ts";
import { Resolver } from "./resolver.ts";
import { Simulation } from "./simulation.ts";
import { Tags } from "./tags.ts";

export interface WorldSettings {
  tags?: string[];
  staticTags?: string[];
  maxColliders: number;
  threadSafe: boolean;
  allowSleep: boolean;
  stabilization: number;
  maxOverlap: number;
  restitutionThreshold: number;
  velocitySteps: number;
  positionSteps: number;
}

/** Jolt divides by a step's length. */
const SHORTEST_STEP = 1e-9;

export class World extends PhysicsObject {
  readonly type = "World";
  readonly tags: Tags;
  readonly colliders = new Set<Collider>();
  /** The least mass that each of these is simulated with. */
  readonly ballasted = new Map<Collider, number>();
  readonly resolver = new Resolver();
  /** What its new Colliders and Joints start with. */
  readonly defaults = {
    linearDamping: 0.05,
    angularDamping: 0.05,
    sleepingAllowed: true,
    responseTime: 0,
  };
  steps = 0;
  /** One over the length of the last step. */
  stepRate = 0;
  /** How far poses are blended back to where the last step began. */
  lag = 0;
  readonly #simulation: Simulation;
  readonly #listener: Listener;
  #settings: WorldSettings;

  /** It is in `living` until it is destroyed. */
  constructor(readonly engine: Engine, settings: WorldSettings, private living: Set<World>) {
    super();
    this.tags = new Tags(settings.tags ?? [], settings.staticTags ?? []);
    this.defaults.sleepingAllowed = settings.allowSleep;
    this.#simulation = new Simulation(engine, settings.maxColliders, this.tags);
    this.#listener = new Listener(engine, this.#simulation, this.resolver);
    this.#settings = settings;
    this.#tune({});
    living.add(this);
  }

  get simulation(): Simulation {
    return this.alive().#simulation;
  }

  override get byteSize(): number {
    return this.#simulation.byteSize;
  }

  #tune(changes: Partial<WorldSettings>): void {
    const { system } = this.simulation;
    const settings = this.#settings = { ...this.#settings, ...changes };
    const solver: Jolt.PhysicsSettings = system.GetPhysicsSettings();
    solver.mAllowSleeping = settings.allowSleep;
    solver.mBaumgarte = clamp(settings.stabilization, 0, 1);
    solver.mPenetrationSlop = Math.max(settings.maxOverlap, 0);
    solver.mMinVelocityForRestitution = Math.max(settings.restitutionThreshold, 0);
    solver.mNumVelocitySteps = Math.max(settings.velocitySteps, 2);
    solver.mNumPositionSteps = Math.max(settings.positionSteps, 1);
    system.SetPhysicsSettings(solver);
  }

  getSettings(): Required<WorldSettings> {
    return { ...this.alive().#settings, tags: this.tags.names, staticTags: this.tags.statics };
  }

  update(dt: number, resolve?: (world: World) => void): void {
    this.simulation.checkIdle("update a World");
    this.resolver.run(resolve && (() => resolve(this)), () => this.#step(dt));
  }

  #step(dt: number): void {
    const { simulation } = this;
    const length = dt < SHORTEST_STEP ? 0 : dt;
    this.steps++;
    this.lag = 0;
    if (length > 0) this.stepRate = 1 / length;
    ballastSoftChains(this);
    simulation.forEachAwake((collider) => collider.markPose());
    this.#listener.during(() => simulation.step(length));
  }

  interpolate(alpha: number): void {
    this.alive().lag = 1 - alpha;
  }

  /** Frees the Shape again if the Collider cannot be made. */
  addCollider(position: Vec3, createShape?: (engine: Engine) => Shape): Collider {
    checkVector(position, "the position");
    const shape = createShape?.(this.alive().engine).retain();
    try {
      const { maxColliders } = this.#settings;
      this.simulation.checkIdle("make a Collider");
      if (this.colliders.size < maxColliders) return new Collider(this, position, shape);
      throw new LovrError(
        `the World is full, with ${maxColliders} Colliders; raise its maxColliders`,
      );
    } finally {
      shape?.drop();
    }
  }

  getColliders(): Collider[] {
    return [...this.alive().colliders].reverse();
  }

  getColliderCount(): number {
    return this.alive().colliders.size;
  }

  getJoints(): Joint[] {
    return [...this.simulation.joints].reverse();
  }

  getJointCount(): number {
    return this.simulation.joints.size;
  }

  getGravity(): Triple {
    return this.engine.triple(this.simulation.system.GetGravity());
  }

  setGravity(gravity: Vec3): void {
    this.simulation.system.SetGravity(this.engine.vector(checkVector(gravity, "gravity")));
  }

  getTags(): string[] {
    return this.alive().tags.names;
  }

  enableCollisionBetween(a: string, b: string): void {
    this.simulation.layerPairs.EnableCollision(this.tags.indexOf(a), this.tags.indexOf(b));
  }

  disableCollisionBetween(a: string, b: string): void {
    this.simulation.layerPairs.DisableCollision(this.tags.indexOf(a), this.tags.indexOf(b));
  }

  isCollisionEnabledBetween(a: string | undefined, b: string | undefined): boolean {
    const { tags, simulation } = this;
    return simulation.layerPairs.ShouldCollide(tags.layerOf(a, true), tags.layerOf(b, true));
  }

  getCallbacks(): Callbacks {
    return this.alive().#listener.callbacks;
  }

  setCallbacks(callbacks: Callbacks): void {
    this.alive().#listener.callbacks = callbacks;
  }

  getLinearDamping(): [number, number] {
    return [this.alive().defaults.linearDamping, 0];
  }

  setLinearDamping(damping: number): void {
    this.alive().defaults.linearDamping = damping;
  }

  getAngularDamping(): [number, number] {
    return [this.alive().defaults.angularDamping, 0];
  }

  setAngularDamping(damping: number): void {
    this.alive().defaults.angularDamping = damping;
  }

  isSleepingAllowed(): boolean {
    return this.alive().defaults.sleepingAllowed;
  }

  setSleepingAllowed(allowed: boolean): void {
    this.alive().defaults.sleepingAllowed = allowed;
    if (allowed) this.#tune({ allowSleep: true });
  }

  getResponseTime(): number {
    return this.alive().defaults.responseTime;
  }

  setResponseTime(responseTime: number): void {
    this.alive().defaults.responseTime = responseTime;
  }

  getTightness(): number {
    return this.alive().#settings.stabilization;
  }

  setTightness(stabilization: number): void {
    this.#tune({ stabilization });
  }

  getStepCount(): number {
    return this.alive().#settings.velocitySteps;
  }

  setStepCount(velocitySteps: number): void {
    this.#tune({ velocitySteps });
  }

  protected override free(): void {
    for (const collider of this.colliders) collider.destruct();
    this.#listener.dispose();
    this.#simulation.dispose();
    this.living.delete(this);
  }

  protected override destroy(): void {
    if (!this.isDestroyed()) this.destruct();
  }
}
