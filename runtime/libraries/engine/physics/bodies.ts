import type * as api from "../../../bindings/generated/declarations.ts";
import { LovrError } from "../../../common/error.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Vec3 } from "../../../math/vectors.ts";
import type { Host } from "../../host.ts";
import type { SceneObject } from "../scene/object.ts";
import { Body, type Velocities } from "./body.ts";
import { Constraints } from "./constraints.ts";

const LONGEST_STEP = 1 / 60;

/** After a stall, the simulation falls behind rather than stalling the next frame too. */
const MOST_STEPS = 60;

const AT_REST: Velocities = [[0, 0, 0], [0, 0, 0]];

/** How far around a body its neighbours are woken, in meters. */
const NEARBY = 0.1;

/** The scene's World. It is made when it is first needed. */
export class Bodies {
  readonly byId = new Map<number, Body>();
  readonly byCollider = new Map<api.Collider, Body>();
  /** Those whose objects have changed since. Any other's object has an up-to-date world matrix. */
  readonly outdated = new Set<Body>();
  /** What acts throughout the next update. */
  readonly pushes = new Map<Body, { force: Vec3; torque: Vec3 }>();
  readonly constraints: Constraints;
  #world?: api.World;
  #count = 0;

  constructor(private readonly host: Host) {
    this.constraints = new Constraints(host);
  }

  /** It is up to date with the objects. */
  get world(): api.World {
    this.#catchUp();
    return this.#world ??= this.host.lovr.physics.newWorld();
  }

  of(object: SceneObject): Body {
    object.checkAlive();
    if (!object.body) {
      throw new LovrError(`${object.text} has no body: set its field physicsEnabled first`);
    }
    this.#catchUp();
    return object.body;
  }

  /** Gives an object the body that its fields call for, or none. */
  match(object: SceneObject): void {
    if (!object.physicsEnabled) return this.remove(object);
    const isNew = !object.body;
    try {
      this.#imitate(object.body ??= this.#add(object), !isNew);
    } catch (error) {
      if (isNew) {
        object.physicsEnabled = false;
        this.remove(object);
      }
      throw error;
    }
  }

  /** Likewise, and forgets how it was moving. */
  reset(object: SceneObject, velocities = AT_REST): void {
    this.match(object);
    if (!object.body) return;
    object.body.velocities = velocities;
    this.pushes.delete(object.body);
  }

  #add(object: SceneObject): Body {
    if (!object.shape) throw new LovrError(`a ${object.kind} has no shape, so it can have no body`);
    const collider = this.world.newCollider(...vec3.unpack(object.worldPosition));
    const body = new Body(++this.#count, object, collider);
    this.byId.set(body.id, body);
    this.byCollider.set(collider, body);
    return body;
  }

  remove(object: SceneObject): void {
    const { body } = object;
    if (!body) return;
    object.body = undefined;
    this.byId.delete(body.id);
    this.byCollider.delete(body.collider);
    this.outdated.delete(body);
    this.pushes.delete(body);
    this.constraints.removeAllOf(body);
    this.#wakeAround(body);
    body.collider.destroy();
  }

  push(body: Body, force: Vec3, torque: Vec3): void {
    const sum = this.pushes.get(body) ?? { force: new Vec3(), torque: new Vec3() };
    vec3.add(sum.force, force);
    vec3.add(sum.torque, torque);
    this.pushes.set(body, sum);
  }

  #catchUp(): void {
    for (const body of this.outdated) this.#imitate(body, true);
  }

  #imitate(body: Body, disturbs: boolean): void {
    this.outdated.delete(body);
    if (disturbs) this.#wakeAround(body);
    body.imitate(this.host.lovr.physics);
    if (disturbs) this.#wakeAround(body);
  }

  /** What sleeps on a body would otherwise hang in the air once that has gone. */
  #wakeAround({ collider }: Body): void {
    if (!collider.isEnabled()) return;
    const [left, right, bottom, top, front, back] = collider.getAABB();
    const center = this.host.lovr.math.vec3(
      (left + right) / 2,
      (bottom + top) / 2,
      (front + back) / 2,
    );
    const size = this.host.lovr.math.vec3(right - left, top - bottom, back - front).add(2 * NEARBY);
    const found: api.Collider[] = [];
    this.#world!.queryBox(center, size, undefined, (other) => void found.push(other));
    for (const other of found) if (!other.isKinematic()) other.setAwake(true);
  }

  update(dt: number): void {
    if (!this.#world || dt <= 0) return;
    // A frame that is a hair over a step long is not worth two.
    const { world } = this,
      steps = Math.min(Math.max(Math.ceil(dt / LONGEST_STEP - 0.1), 1), MOST_STEPS);
    this.constraints.filtering(world, () => {
      for (let i = 0; i < steps; i++) {
        for (const [{ collider }, { force, torque }] of this.pushes) {
          if (!collider.isEnabled()) continue;
          collider.applyForce(...vec3.unpack(force));
          collider.applyTorque(...vec3.unpack(torque));
        }
        world.update(Math.min(dt / steps, 1.1 * LONGEST_STEP));
      }
    });
    this.pushes.clear();
    this.#moveObjects();
  }

  #moveObjects(): void {
    for (const body of this.byId.values()) {
      if (body.object.static) continue;
      const isAwake = body.collider.isAwake();
      if ((isAwake || body.wasAwake) && !(body.isFixed && this.outdated.has(body))) {
        this.#lead(body);
      }
      body.wasAwake = isAwake;
    }
    // A body inside one that has moved stays where physics has it, unless it is fixed to that one.
    for (const body of this.outdated) if (!body.isFixed) this.#lead(body);
  }

  #lead(body: Body): void {
    body.lead();
    this.outdated.delete(body);
  }
}
