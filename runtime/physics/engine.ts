/**
 * Jolt, and the passing of values to and from it. What Jolt returns by value is a temporary of its
 * own: read it at once, and never free it.
 */

import { LovrError } from "../common/error.ts";
import { type Quat, type Triple, Vec3 } from "../math/vectors.ts";
import { type Jolt, type JoltApi, startJolt } from "../platform/jolt.ts";
import type { Pose } from "./pose.ts";
import { Systems } from "./systems.ts";

export type Bounds = [number, number, number, number, number, number];

/** How much more than was asked for `reserve` looks for, so that it seldom has to look. */
const HEADROOM = 2 ** 24;

/** It holds nothing of a project's once the project's objects are freed, so it outlives restarts. */
export class Engine {
  readonly jolt: JoltApi = startJolt();
  readonly floats = this.jolt.HEAPF32;
  readonly words = this.jolt.HEAPU32;
  readonly systems = new Systems(this.jolt);
  readonly one = new this.jolt.Vec3(1, 1, 1);
  readonly origin = new this.jolt.RVec3(0, 0, 0);
  readonly anyShape = new this.jolt.ShapeFilter();
  /** Stands in for the shapes of a Collider that has none. */
  readonly emptyShape = new this.jolt.EmptyShape();

  readonly #vector = new this.jolt.Vec3();
  readonly #point = new this.jolt.RVec3();
  readonly #rotation = new this.jolt.Quat();
  readonly #part = new this.jolt.SubShapeID();
  readonly #positionOf = this.jolt._emscripten_bind_Body_GetPosition_0;
  readonly #kept = new Map<object, unknown>();
  #reserved = 0;

  constructor() {
    this.emptyShape.AddRef();
  }

  /** The one instance of a class that holds reusable Jolt objects. */
  shared<T>(type: new (engine: Engine) => T): T {
    if (!this.#kept.has(type)) this.#kept.set(type, new type(this));
    return this.#kept.get(type) as T;
  }

  /** Call it before Jolt allocates, because Jolt cannot survive running out. */
  reserve(bytes: number, what: string): void {
    if (bytes <= this.#reserved) return void (this.#reserved -= bytes);
    const wanted = bytes + 2 * HEADROOM;
    const address = wanted < this.floats.byteLength && this.jolt._webidl_malloc(wanted);
    if (!address) {
      throw new LovrError(
        `there is no room for ${what} in the 1 GiB that physics has; ` +
          "destroy the Worlds and Shapes that you have finished with",
      );
    }
    this.jolt._webidl_free(address);
    this.#reserved = HEADROOM;
  }

  /** Where an object begins in `floats` and `words`. */
  cellOf(object: unknown): number {
    return this.jolt.getPointer(object) >>> 2;
  }

  // Each of these four is good until its next use.

  vector({ x, y, z }: Vec3): Jolt.Vec3 {
    this.#vector.Set(x, y, z);
    return this.#vector;
  }

  point({ x, y, z }: Vec3): Jolt.RVec3 {
    this.#point.Set(x, y, z);
    return this.#point;
  }

  rotation({ x, y, z, w }: Quat): Jolt.Quat {
    const length = Math.sqrt(x * x + y * y + z * z + w * w);
    this.#rotation.Set(x / length, y / length, z / length, w / length);
    return this.#rotation;
  }

  part(id: number): Jolt.SubShapeID {
    this.#part.SetValue(id);
    return this.#part;
  }

  transform({ position, orientation }: Pose): Jolt.RMat44 {
    return this.jolt.RMat44.prototype
      .sRotationTranslation(this.rotation(orientation), this.point(position));
  }

  triple(vector: Jolt.Vec3 | Jolt.RVec3): Triple {
    const { floats } = this, i = this.cellOf(vector);
    return [floats[i], floats[i + 1], floats[i + 2]];
  }

  /** Jolt's vectors have a fourth lane, which repeats the third. */
  writeVector(cell: number, { x, y, z }: Vec3): void {
    const { floats } = this;
    floats[cell] = x;
    floats[cell + 1] = y;
    floats[cell + 2] = floats[cell + 3] = z;
  }

  readVector(vector: Jolt.Vec3 | Jolt.RVec3): Vec3 {
    const { floats } = this, i = this.cellOf(vector);
    return new Vec3(floats[i], floats[i + 1], floats[i + 2]);
  }

  /**
   * This runs for every moving body on every step, so it goes around the package's wrappers. A body
   * begins with its center of mass and then its rotation, which is all that a `centered` one needs.
   */
  readPose(bodyAddress: number, centered: boolean, { position, orientation }: Pose): void {
    const { floats } = this;
    const i = (centered ? bodyAddress : this.#positionOf(bodyAddress)) >>> 2;
    const j = (bodyAddress >>> 2) + 4;
    position.x = floats[i];
    position.y = floats[i + 1];
    position.z = floats[i + 2];
    orientation.x = floats[j];
    orientation.y = floats[j + 1];
    orientation.z = floats[j + 2];
    orientation.w = floats[j + 3];
  }

  readBounds(box: Jolt.AABox): Bounds {
    const min = this.triple(box.mMin), max = this.triple(box.mMax);
    return [min[0], max[0], min[1], max[1], min[2], max[2]];
  }

  /** Makes a shape for the caller to release, and frees its settings. `what` is as in "a hull". */
  createShape(settings: Jolt.ShapeSettings, what: string): Jolt.Shape {
    const result = settings.Create();
    try {
      if (result.HasError()) {
        throw new LovrError(`cannot make ${what} of this (${result.GetError().c_str()})`);
      }
      return retained(result.Get());
    } finally {
      result.Clear();
      this.jolt.destroy(settings);
    }
  }
}

export function retained<T extends { AddRef(): void }>(object: T): T {
  object.AddRef();
  return object;
}
