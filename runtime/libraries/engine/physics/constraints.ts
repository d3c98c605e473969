import type * as api from "../../../bindings/generated/declarations.ts";
import { check } from "../../../common/error.ts";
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
  #filtering = false;

  constructor(private readonly world: () => api.World) {}

  add(constraint: Constraint): number {
    const id = ++this.#count;
    this.#byId.set(id, constraint);
    for (const { collider } of constraint.bodies) {
      this.#byCollider.set(
        collider,
        (this.#byCollider.get(collider) ?? new Map()).set(id, constraint),
      );
    }
    if (constraint.disableCollisions && !this.#filtering) {
      const world = this.world();
      world.setCallbacks({ ...world.getCallbacks(), filter: (a, b) => this.#mayCollide(a, b) });
      this.#filtering = true;
    }
    return id;
  }

  get(id: number): Constraint {
    const constraint = this.#byId.get(id);
    check(constraint, `there is no constraint ${id}`);
    return constraint;
  }

  remove(id: number): void {
    const { joint, bodies } = this.get(id);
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

  #mayCollide(a: api.Collider, b: api.Collider): boolean {
    return !this.#byCollider.get(a)?.values().some(({ disableCollisions, bodies }) =>
      disableCollisions && bodies.some(({ collider }) => collider === b)
    );
  }
}
