import { LovrObject } from "../../../common/object.ts";
import * as mat4 from "../../../math/mat4.ts";
import * as quat from "../../../math/quat.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Mat4, Quat, Vec3 } from "../../../math/vectors.ts";

/**
 * A place in a tree. Its place in the world is worked out only when it is asked for, so what does
 * not move costs nothing. Nothing here recurses, since a chain may be deeper than the stack.
 */
export abstract class Node<T extends Node<T>> extends LovrObject {
  parent: T | undefined;
  readonly children = new Set<T>();
  /** Whoever changes these three calls `invalidate`. */
  readonly localPosition = new Vec3();
  readonly localRotation = new Quat();
  readonly localScale = new Vec3(1, 1, 1);
  readonly #world = new Mat4();
  readonly #worldRotation = new Quat();
  /** The descendants of a stale node are stale too. */
  #stale = true;

  get world(): Mat4 {
    if (this.#stale) this.#refresh();
    return this.#world;
  }

  get worldRotation(): Quat {
    if (this.#stale) this.#refresh();
    return this.#worldRotation;
  }

  get worldPosition(): Vec3 {
    return new Vec3(...mat4.getPosition(this.world));
  }

  /** An axis that points against its rotation has been mirrored. */
  get worldScale(): Vec3 {
    const { world: { elements }, worldRotation } = this;
    const [x, y, z] = [0, 1, 2].map((i) => {
      const axis = new Vec3(...elements.slice(4 * i, 4 * i + 3));
      const unscaled = quat.rotated(worldRotation, new Vec3(+(i === 0), +(i === 1), +(i === 2)));
      return vec3.length(axis) * (vec3.dot(axis, unscaled) < 0 ? -1 : 1);
    });
    return this.parent ? vec3.create(x, y, z) : Object.assign(new Vec3(), this.localScale);
  }

  #refresh(): void {
    const chain: Node<T>[] = [this];
    for (let node = this.parent; node && node.#stale; node = node.parent) chain.push(node);
    for (const node of chain.reverse()) {
      const { parent } = node;
      mat4.compose(node.#world, node.localPosition, node.localScale, node.localRotation);
      quat.copy(node.#worldRotation, parent ? parent.#worldRotation : node.localRotation);
      if (parent) {
        mat4.multiply(node.#world, parent.#world, node.#world);
        quat.mul(node.#worldRotation, node.localRotation);
      }
      node.aim(node.#world, node.#worldRotation);
      node.#stale = false;
    }
  }

  /** For a node that has its own idea of where to face. */
  protected aim(_world: Mat4, _rotation: Quat): void {}

  /** Told when its place in the world may have changed, unless nobody has looked since last time. */
  protected moved(): void {}

  invalidate(): void {
    const pending: Node<T>[] = [this];
    for (let node; (node = pending.pop());) {
      if (node.#stale) continue;
      node.#stale = true;
      node.moved();
      for (const child of node.children) pending.push(child);
    }
  }

  /** Gives it the local position and rotation that put it at these in the world. */
  placeInWorld(position: Vec3, rotation: Quat): void {
    vec3.copy(this.localPosition, position);
    quat.copy(this.localRotation, rotation);
    if (this.parent) {
      const toParent = new Mat4();
      mat4.copy(toParent, this.parent.world);
      mat4.invert(toParent);
      vec3.transform(this.localPosition, toParent);
      quat.copy(this.localRotation, this.parent.worldRotation);
      quat.conjugate(this.localRotation);
      quat.mul(this.localRotation, rotation);
    }
    this.invalidate();
  }

  isWithin(ancestor: Node<T>): boolean {
    if (this === ancestor) return true;
    let node = ancestor.children.size > 0 ? this.parent : undefined;
    while (node && node !== ancestor) node = node.parent;
    return node !== undefined;
  }
}

/** These and their descendants, parents first, leaving out the branches that `enters` refuses. */
export function walk<T extends Node<T>>(roots: Iterable<T>, enters?: (node: T) => boolean): T[] {
  const found: T[] = [], levels = [roots[Symbol.iterator]()];
  while (levels.length > 0) {
    const { done, value: node } = levels.at(-1)!.next();
    if (done) levels.pop();
    else if (!enters || enters(node)) {
      found.push(node);
      if (node.children.size > 0) levels.push(node.children.values());
    }
  }
  return found;
}
