import { LovrError } from "../../../common/error.ts";
import type { Easing } from "../../../common/generated/enums.ts";
import type { Property } from "../../../common/property.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { Color } from "../math/color.ts";
import { between, finiteCopy, mix, type Point } from "../math/point.ts";
import { Quaternion, toQuat, type Turn } from "../math/quaternion.ts";
import { type Placement, toScale, toTransform, type Transform } from "../math/transform.ts";
import type { SceneObject } from "./object.ts";

type Path = (t: number) => unknown;

interface Animation {
  id: number;
  object: SceneObject;
  property: Property;
  path: Path;
  ease: (t: number) => number;
  seconds: number;
  elapsed: number;
}

const EASINGS: Record<Easing, (t: number) => number> = {
  linear: (t) => t,
  easeInOutQuad: (t) => t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2,
};

/** Steps that should add up to the duration may fall short of it by rounding. */
const SLACK = 1e-9;

/** `target` has passed the property's check, so the field's value tells what it is. */
function pathOf({ name }: Property, from: unknown, target: unknown): Path {
  if (typeof from === "number") return (t) => t === 1 ? target : mix(from, target as number, t);
  if (from instanceof Vec3) {
    const to = name === "scale"
      ? toScale(target as Point | number)
      : finiteCopy(target as Point, name);
    return (t) => between(from, to, t);
  }
  if (from instanceof Color) {
    const to = Color.of(target as Color);
    return (t) => t === 1 ? to : from.toward(to, t);
  }
  if (from instanceof Quaternion) {
    const to = Quaternion.of(toQuat(target as Turn));
    return (t) => from.slerp(to, t);
  }
  if (name !== "transform") {
    throw new LovrError(
      `the field '${name}' has nothing between its values, so it cannot be animated`,
    );
  }
  const start = from as Transform, to = toTransform(target as Placement);
  return (t): Transform => ({
    position: between(start.position, to.position, t),
    rotation: start.rotation.slerp(to.rotation, t),
    scale: between(start.scale, to.scale, t),
  });
}

export class Animations {
  readonly #byId = new Map<number, Animation>();
  readonly #byObject = new Map<SceneObject, Map<string, Animation>>();
  #count = 0;

  start(
    object: SceneObject,
    property: Property,
    target: unknown,
    seconds: number,
    easing: Easing,
  ): number {
    const path = pathOf(property, property.get(object), target), id = ++this.#count;
    // Even the first step is taken now, so that a refusal comes at the project's line.
    property.set(object, path(seconds > 0 ? 0 : 1));
    this.stop(object, new Set([property.name]));
    if (seconds === 0) return id;
    const animation = { id, object, property, path, ease: EASINGS[easing], seconds, elapsed: 0 };
    this.#byId.set(id, animation);
    this.#byObject.set(
      object,
      (this.#byObject.get(object) ?? new Map()).set(property.name, animation),
    );
    return id;
  }

  cancel(id: number): boolean {
    const animation = this.#byId.get(id);
    if (!animation) return false;
    const own = this.#byObject.get(animation.object)!;
    own.delete(animation.property.name);
    if (own.size === 0) this.#byObject.delete(animation.object);
    return this.#byId.delete(id);
  }

  /** Those of these fields, or else all of the object's. */
  stop(object: SceneObject, names?: ReadonlySet<string>): void {
    for (const [name, { id }] of this.#byObject.get(object) ?? []) {
      if (!names || names.has(name)) this.cancel(id);
    }
  }

  update(dt: number): void {
    for (const animation of this.#byId.values()) {
      const { id, object, property, path, ease, seconds } = animation;
      const done = (animation.elapsed += dt) >= seconds - SLACK;
      if (done) this.cancel(id);
      property.set(object, path(done ? 1 : ease(animation.elapsed / seconds)));
    }
  }
}
