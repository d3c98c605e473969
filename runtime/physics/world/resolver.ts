/** LÖVR 0.17's way to choose collisions: a function, given to `update`, that names each pair. */

import { check } from "../../common/error.ts";
import { getAABB, type Touch, touchesBetween } from "../shape/probes.ts";
import type { Shape } from "../shape/shape.ts";
import type { Contact } from "./contact.ts";
import type { World } from "./world.ts";

interface Terms {
  friction?: number;
  restitution?: number;
}

/** Jolt makes contacts this far ahead of a touch. */
const MARGIN = 0.02;

export class Resolver {
  overlaps: [Shape, Shape][] = [];
  /** The pairs that may collide, each both ways round. Without it, all may. */
  #chosen?: Map<Shape, Map<Shape, Terms>>;

  get isActive(): boolean {
    return this.#chosen !== undefined;
  }

  run(resolve: (() => void) | undefined, step: () => void): void {
    check(!this.isActive, "cannot update a World inside its resolver");
    this.#chosen = resolve && new Map();
    try {
      resolve?.();
      step();
    } finally {
      this.#chosen = undefined;
    }
  }

  choose(a: Shape, b: Shape, terms: Terms): void {
    this.#chosen?.set(a, (this.#chosen.get(a) ?? new Map()).set(b, terms));
    this.#chosen?.set(b, (this.#chosen.get(b) ?? new Map()).set(a, terms));
  }

  decide(contact: Contact): void {
    if (!this.#chosen) return;
    const [a, b] = contact.getShapes();
    const terms = this.#chosen.get(a)?.get(b);
    if (!terms) return contact.setEnabled(false);
    if (terms.friction !== undefined) contact.setFriction(terms.friction);
    if (terms.restitution !== undefined) contact.setRestitution(terms.restitution);
  }
}

/** Sweeps along x. */
export function computeOverlaps(world: World): void {
  const boxes = world.getColliders()
    .flatMap((collider) => collider.isEnabled() ? collider.parts : [])
    .map((shape) => ({ shape, box: getAABB(shape) }))
    .sort((a, b) => a.box[0] - b.box[0]);
  const pairs = world.resolver.overlaps = [] as [Shape, Shape][];
  boxes.forEach((a, i) => {
    for (let j = i + 1; j < boxes.length && boxes[j].box[0] <= a.box[1] + MARGIN; j++) {
      const b = boxes[j];
      const meet = (min: number): boolean =>
        a.box[min] <= b.box[min + 1] + MARGIN && b.box[min] <= a.box[min + 1] + MARGIN;
      if (meet(2) && meet(4) && a.shape.collider !== b.shape.collider) {
        pairs.push([a.shape, b.shape]);
      }
    }
  });
}

export function overlaps(world: World): () => [Shape, Shape] | undefined {
  const { resolver } = world.alive();
  return () => {
    let pair = resolver.overlaps.pop();
    while (pair?.some((shape) => !shape.collider)) pair = resolver.overlaps.pop();
    return pair;
  };
}

export function getContacts(world: World, a: Shape, b: Shape): Touch[] {
  check(
    [a, b].every((shape) => shape.alive().collider?.world === world.alive()),
    "both Shapes must belong to Colliders of this World",
  );
  return a.enabled && b.enabled ? touchesBetween(a, b) : [];
}

export function collide(
  world: World,
  a: Shape,
  b: Shape,
  friction?: number,
  restitution?: number,
): boolean {
  const touching = getContacts(world, a, b).length > 0;
  world.resolver.choose(a, b, { friction, restitution });
  return touching && world.isCollisionEnabledBetween(a.collider!.getTag(), b.collider!.getTag());
}
