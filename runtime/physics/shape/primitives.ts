import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Quat, type Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkSize } from "../checks.ts";
import { type Engine, retained } from "../engine.ts";
import type { Pose } from "../pose.ts";
import { Shape } from "./shape.ts";

const SHAPE_BYTES = 256;
/** Jolt rounds a box's edges off by up to this much, which makes its collisions cheaper. */
const MOST_ROUNDING = 0.05;
/** Jolt's rods stand along y, and ours lie along z. */
const Y_TO_Z = new Quat(Math.SQRT1_2, 0, 0, Math.SQRT1_2);

const inverse = new Quat();

function box(engine: Engine, size: Vec3): Jolt.Shape {
  const shortest = Math.min(
    checkSize(size.x, "the width"),
    checkSize(size.y, "the height"),
    checkSize(size.z, "the depth"),
  );
  engine.reserve(SHAPE_BYTES, "a Shape");
  const half = engine.vector(vec3.product(size, 0.5));
  return retained(new engine.jolt.BoxShape(half, Math.min(shortest / 10, MOST_ROUNDING)));
}

function sphere(engine: Engine, radius: number): Jolt.Shape {
  engine.reserve(SHAPE_BYTES, "a Shape");
  return retained(new engine.jolt.SphereShape(checkSize(radius, "the radius")));
}

type RodKind = "capsule" | "cylinder";

function rod(engine: Engine, kind: RodKind, radius: number, length: number): Jolt.Shape {
  const { jolt } = engine;
  checkSize(radius, "the radius");
  checkSize(length, "the length");
  engine.reserve(2 * SHAPE_BYTES, "a Shape");
  const upright = kind === "capsule"
    ? new jolt.CapsuleShapeSettings(length / 2, radius)
    : new jolt.CylinderShapeSettings(length / 2, radius, 0);
  const [position, rotation] = [engine.vector(new Vec3()), engine.rotation(Y_TO_Z)];
  const settings = new jolt.RotatedTranslatedShapeSettings(position, rotation, upright);
  return engine.createShape(settings, `a ${kind}`);
}

export class BoxShape extends Shape {
  readonly type = "BoxShape";
  readonly kind = "box";
  #size: Triple;

  constructor(engine: Engine, size: Vec3) {
    super(engine, box(engine, size));
    this.#size = vec3.unpack(size);
  }

  getDimensions(): Triple {
    return [...this.alive().#size];
  }

  setDimensions(size: Vec3): void {
    this.replace(() => box(this.engine, size));
    this.#size = vec3.unpack(size);
  }

  /** Fills `local` with that of the face nearest to a point. Asking Jolt costs as much as a cast. */
  normalAt(point: Vec3, { position, orientation }: Pose, local: Vec3): Vec3 {
    const size = this.#size;
    vec3.set(local, point.x - position.x, point.y - position.y, point.z - position.z);
    quat.copy(inverse, orientation);
    quat.conjugate(inverse);
    vec3.rotate(local, inverse);
    const x = Math.abs(Math.abs(local.x) - size[0] / 2);
    const y = Math.abs(Math.abs(local.y) - size[1] / 2);
    const z = Math.abs(Math.abs(local.z) - size[2] / 2);
    if (x < y && x < z) vec3.set(local, local.x > 0 ? 1 : -1, 0, 0);
    else if (y < z) vec3.set(local, 0, local.y > 0 ? 1 : -1, 0);
    else vec3.set(local, 0, 0, local.z > 0 ? 1 : -1);
    vec3.rotate(local, orientation);
    return local;
  }
}

export class SphereShape extends Shape {
  readonly type = "SphereShape";
  readonly kind = "sphere";

  constructor(engine: Engine, private radius: number) {
    super(engine, sphere(engine, radius));
  }

  getRadius(): number {
    return this.alive().radius;
  }

  setRadius(radius: number): void {
    this.replace(() => sphere(this.engine, radius));
    this.radius = radius;
  }
}

abstract class RodShape extends Shape {
  constructor(
    engine: Engine,
    readonly kind: RodKind,
    private radius: number,
    private length: number,
  ) {
    super(engine, rod(engine, kind, radius, length));
  }

  getRadius(): number {
    return this.alive().radius;
  }

  setRadius(radius: number): void {
    this.replace(() => rod(this.engine, this.kind, radius, this.length));
    this.radius = radius;
  }

  getLength(): number {
    return this.alive().length;
  }

  setLength(length: number): void {
    this.replace(() => rod(this.engine, this.kind, this.radius, length));
    this.length = length;
  }
}

export class CapsuleShape extends RodShape {
  readonly type = "CapsuleShape";

  constructor(engine: Engine, radius: number, length: number) {
    super(engine, "capsule", radius, length);
  }
}

export class CylinderShape extends RodShape {
  readonly type = "CylinderShape";

  constructor(engine: Engine, radius: number, length: number) {
    super(engine, "cylinder", radius, length);
  }
}
