import { LovrError } from "../../common/error.ts";
import { Quat, type Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import type { Collider } from "../collider/collider.ts";
import type { Engine } from "../engine.ts";
import type { Joint } from "../joint/joint.ts";
import type { Capacity } from "../systems.ts";
import type { Tags } from "./tags.ts";

const BODY_BYTES = 1024;
const JOINT_BYTES = 2048;
/** Of a body's id. The rest tells it from earlier bodies in the same place. */
const INDEX_BITS = 0x7fffff;

function capacityFor(maxColliders: number): Capacity {
  const bodies = Math.max(maxColliders, 4096);
  const contacts = Math.min(bodies, 2 ** 17);
  return {
    bodies,
    contacts,
    pairs: 4 * contacts,
    scratch: 2 ** 22 + 1024 * contacts + 128 * bodies,
  };
}

/** Jolt's half of a World: its bodies, its steps, and what must wait until a step is over. */
export class Simulation {
  readonly system: Jolt.PhysicsSystem;
  readonly bodies: Jolt.BodyInterface;
  readonly layerPairs: Jolt.ObjectLayerPairFilterTable;
  readonly joints = new Set<Joint>();
  readonly byteSize: number;
  readonly #capacity: Capacity;
  readonly #handle: Jolt.JoltInterface;
  readonly #awake: Jolt.BodyIDVector;
  readonly #byAddress = new Map<number, Collider>();
  readonly #byIndex: ({ id: number; collider: Collider } | undefined)[] = [];
  /** Present during a step. */
  #waiting?: (() => void)[];
  #insertedSinceRebuild = 0;
  #insertedSinceStep = 0;

  constructor(private readonly engine: Engine, maxColliders: number, tags: Tags) {
    const { bodies, contacts, scratch } = this.#capacity = capacityFor(maxColliders);
    this.byteSize = scratch + 1024 * contacts + 256 * bodies;
    engine.reserve(this.byteSize, `a World of ${maxColliders} Colliders`);
    const layers = tags.createLayers(engine.jolt);
    this.layerPairs = layers.pairs;
    this.#handle = engine.systems.create(this.#capacity, layers);
    this.system = this.#handle.GetPhysicsSystem();
    this.bodies = this.system.GetBodyInterfaceNoLock();
    this.#awake = new engine.jolt.BodyIDVector();
  }

  /** `action` is as in "make a Joint". */
  checkIdle(action: string): void {
    if (!this.#waiting) return;
    throw new LovrError(`cannot ${action} inside a collision callback; do it after World:update`);
  }

  whenIdle(action: () => void): void {
    if (this.#waiting) this.#waiting.push(action);
    else action();
  }

  step(dt: number): void {
    const waiting = this.#waiting = [] as (() => void)[];
    this.#handle.Step(dt, 1);
    this.#waiting = undefined;
    this.#insertedSinceStep = 0;
    for (const action of waiting) action();
  }

  /** It has no shape or mass yet, and is not inserted. */
  createBody(collider: Collider, position: Vec3, layer: number): Jolt.Body {
    const { engine, engine: { jolt } } = this;
    engine.reserve(BODY_BYTES, "a Collider");
    const [at, unturned] = [engine.point(position), engine.rotation(new Quat())];
    const dynamic = jolt.EMotionType_Dynamic;
    const settings = new jolt.BodyCreationSettings(engine.emptyShape, at, unturned, dynamic, layer);
    const body = this.bodies.CreateBody(settings);
    jolt.destroy(settings);
    const id = body.GetID().GetIndexAndSequenceNumber();
    this.#byAddress.set(jolt.getPointer(body), collider);
    this.#byIndex[id & INDEX_BITS] = { id, collider };
    return body;
  }

  /** Frees `id` too. */
  destroyBody(body: Jolt.Body, id: Jolt.BodyID): void {
    const { jolt } = this.engine;
    this.#byAddress.delete(jolt.getPointer(body));
    this.#byIndex[id.GetIndex()] = undefined;
    this.whenIdle(() => {
      if (body.IsInBroadPhase()) this.bodies.RemoveBody(id);
      this.bodies.DestroyBody(id);
      jolt.destroy(id);
    });
  }

  /** The Collider of the body at an address, unless it has been destroyed. */
  colliderAt(address: number): Collider | undefined {
    return this.#byAddress.get(address);
  }

  /** Likewise, for the id in a cell of Jolt's memory. */
  colliderNamedAt(cell: number): Collider | undefined {
    const id = this.engine.words[cell];
    const entry = this.#byIndex[id & INDEX_BITS];
    return entry?.id === id ? entry.collider : undefined;
  }

  forEachAwake(visit: (collider: Collider) => void): void {
    this.system.GetActiveBodies(this.engine.jolt.EBodyType_RigidBody, this.#awake);
    const count = this.#awake.size();
    const start = count > 0 ? this.engine.cellOf(this.#awake.at(0)) : 0;
    for (let i = 0; i < count; i++) visit(this.colliderNamedAt(start + i)!);
  }

  checkRoomForJoint(): void {
    // Each takes some of a step's working memory.
    const most = 4 * this.#capacity.bodies;
    if (this.joints.size === most) {
      throw new LovrError(`the World is full, with ${most} Joints; raise its maxColliders`);
    }
    this.engine.reserve(JOINT_BYTES, "a Joint");
  }

  insert(id: Jolt.BodyID, activation: Jolt.EActivation): void {
    this.bodies.AddBody(id, activation);
    this.#countInsertion();
  }

  setLayer(id: Jolt.BodyID, layer: number): void {
    this.bodies.SetObjectLayer(id, layer);
    this.#countInsertion();
  }

  /** Each insertion may take a node of the tree. Only a rebuild frees them, and Jolt aborts without. */
  #countInsertion(): void {
    this.#insertedSinceStep++;
    if (++this.#insertedSinceRebuild > this.#capacity.bodies / 4) this.#rebuildTree();
  }

  /** Bodies inserted since the last step are searched one by one, so sort many before a query. */
  prepareForQuery(): void {
    const many = this.#insertedSinceStep > 64 + this.#byAddress.size / 16;
    if (many && !this.#waiting) this.#rebuildTree();
  }

  #rebuildTree(): void {
    this.system.OptimizeBroadPhase();
    this.#insertedSinceRebuild = this.#insertedSinceStep = 0;
  }

  dispose(): void {
    this.whenIdle(() => {
      this.engine.jolt.destroy(this.#awake);
      this.engine.systems.free(this.#handle);
    });
  }
}
