import type * as api from "../../../bindings/generated/declarations.ts";
import { check } from "../../../common/error.ts";
import type { Host } from "../../host.ts";
import type { Body } from "./body.ts";

export interface Constraint {
  joint: api.Joint;
  bodies: [Body, Body];
  disableCollisions: boolean;
}

/** The Joints between bodies, and the pairs that they keep from colliding. */
export class Constraints {
  readonly #byId = new Map<number, Constraint>();
  readonly #byCollider = new Map<api.Collider, Map<number, Constraint>>();
  #count = 0;
  /** How many of them disable collisions. */
  #filters = 0;

  constructor(private readonly host: Host) {}

  add(constraint: Constraint): number {
    const id = ++this.#count;
    this.#byId.set(id, constraint);
    for (const { collider } of constraint.bodies) {
      this.#byCollider.set(
        collider,
        (this.#byCollider.get(collider) ?? new Map()).set(id, constraint),
      );
    }
    this.#filters += Number(constraint.disableCollisions);
    return id;
  }

  get(id: number): Constraint {
    const constraint = this.#byId.get(id);
    check(constraint, `there is no constraint ${id}`);
    return constraint;
  }

  remove(id: number): void {
    const { joint, bodies, disableCollisions } = this.get(id);
    this.#filters -= Number(disableCollisions);
    this.#byId.delete(id);
    if (!joint.isDestroyed()) joint.destroy();
    for (const body of bodies) {
      const { collider } = body;
      const own = this.#byCollider.get(collider)!;
      own.delete(id);
      if (own.size === 0) this.#byCollider.delete(collider);
      body.wake();
    }
  }

  removeAllOf({ collider }: Body): void {
    for (const id of this.#byCollider.get(collider)?.keys() ?? []) this.remove(id);
  }

  /** The World's callbacks are the project's to set, so its filter is borrowed only for the steps. */
  filtering(world: api.World, step: () => void): void {
    if (this.#filters === 0) return step();
    const callbacks = world.getCallbacks(), own = callbacks.filter;
    const filter = (a: api.Collider, b: api.Collider): boolean =>
      this.#mayCollide(a, b) && (!own || this.host.call(own, a, b) !== false);
    world.setCallbacks({ ...callbacks, filter });
    try {
      step();
    } finally {
      const now = world.getCallbacks();
      if (now.filter === filter) world.setCallbacks({ ...now, filter: own });
    }
  }

  #mayCollide(a: api.Collider, b: api.Collider): boolean {
    return !this.#byCollider.get(a)?.values().some(({ disableCollisions, bodies }) =>
      disableCollisions && bodies.some(({ collider }) => collider === b)
    );
  }
}
