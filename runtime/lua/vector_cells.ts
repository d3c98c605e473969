/**
 * Vectors live whole in Lua's memory: a mark, then their floats. So they need no finalizer, and the
 * runtime works on a copy that is stored back when a function returns it.
 */

import type { Call } from "../bindings/call.ts";
import { ValueType } from "../bindings/value_types.ts";
import * as vectors from "../math/vectors.ts";
import type { Vector } from "../math/vectors.ts";
import type { LuaState } from "./state.ts";

const { Vec2, Vec3, Vec4, Quat, Mat4 } = vectors;
const { Vec2: VEC2, Vec3: VEC3, Vec4: VEC4, Quat: QUAT, Mat4: MAT4 } = ValueType;

/**
 * The first cell of each of our userdata is a mark: this, plus twice its `ValueType`. Marks are odd,
 * so none can be the pointer that starts a file's userdata.
 */
const FIRST_MARK = 0x0c56_0001;

export function markOf(type: ValueType): number {
  return FIRST_MARK + 2 * type;
}

/** Each type's first cell, and how many floats follow it. */
export const VECTOR_SHAPES = {
  Vec2: { mark: markOf(VEC2), size: 2 },
  Vec3: { mark: markOf(VEC3), size: 3 },
  Vec4: { mark: markOf(VEC4), size: 4 },
  Quat: { mark: markOf(QUAT), size: 4 },
  Mat4: { mark: markOf(MAT4), size: 16 },
};

export type VectorName = keyof typeof VECTOR_SHAPES;

/** The `ValueType` of the vector in these cells, or 0 if they hold something else. */
export function vectorTypeIn(words: Int32Array, cells: number): number {
  const doubled = words[cells] - FIRST_MARK;
  return doubled >= 2 * VEC2 && doubled <= 2 * MAT4 && (doubled & 1) === 0 ? doubled >> 1 : 0;
}

/** Copies a vector out, into one that the call lends. */
export function loadVector(floats: Float32Array, cells: number, type: number, call: Call): Vector {
  if (type === VEC3) {
    const vector = call.vec3.take();
    vector.x = floats[cells + 1];
    vector.y = floats[cells + 2];
    vector.z = floats[cells + 3];
    return vector;
  }
  if (type === MAT4) {
    const matrix = call.mat4.take();
    const { elements } = matrix;
    for (let i = 0; i < 16; i++) elements[i] = floats[cells + 1 + i];
    return matrix;
  }
  if (type === VEC2) {
    const vector = call.vec2.take();
    vector.x = floats[cells + 1];
    vector.y = floats[cells + 2];
    return vector;
  }
  const vector = type === QUAT ? call.quat.take() : call.vec4.take();
  vector.x = floats[cells + 1];
  vector.y = floats[cells + 2];
  vector.z = floats[cells + 3];
  vector.w = floats[cells + 4];
  return vector;
}

/** Copies a vector out, into one of its own. */
export function copyVector(floats: Float32Array, cells: number, type: number): Vector {
  const [x, y, z, w] = [floats[cells + 1], floats[cells + 2], floats[cells + 3], floats[cells + 4]];
  if (type === VEC3) return new Vec3(x, y, z);
  if (type === VEC2) return new Vec2(x, y);
  if (type !== MAT4) return type === QUAT ? new Quat(x, y, z, w) : new Vec4(x, y, z, w);
  const matrix = new Mat4();
  for (let i = 0; i < 16; i++) matrix.elements[i] = floats[cells + 1 + i];
  return matrix;
}

/** One vector type in one Lua state. */
export class VectorLayout {
  readonly metatable: number;
  readonly mark: number;
  readonly type: ValueType;
  readonly size: number;

  constructor(private readonly state: LuaState, name: VectorName) {
    state.pushTable(0, 32);
    this.metatable = state.reference();
    this.type = ValueType[name];
    ({ mark: this.mark, size: this.size } = VECTOR_SHAPES[name]);
  }

  /** Pushes a vector whose floats are yet to be written and committed, and returns its cells. */
  push(): number {
    const cells = this.state.pushUserdata(1 + this.size, this.metatable);
    this.state.words[cells] = this.mark;
    return cells;
  }
}

export class VectorLayouts {
  readonly Vec2: VectorLayout;
  readonly Vec3: VectorLayout;
  readonly Vec4: VectorLayout;
  readonly Quat: VectorLayout;
  readonly Mat4: VectorLayout;

  constructor(private readonly state: LuaState) {
    this.Vec2 = new VectorLayout(state, "Vec2");
    this.Vec3 = new VectorLayout(state, "Vec3");
    this.Vec4 = new VectorLayout(state, "Vec4");
    this.Quat = new VectorLayout(state, "Quat");
    this.Mat4 = new VectorLayout(state, "Mat4");
    const names = Object.keys(VECTOR_SHAPES) as VectorName[];
    state.useVectorMetatables(
      Object.fromEntries(names.map((name) => [name, this[name].metatable])),
    );
  }

  /** Pushes the value if it is a vector: as the userdata at the index `origin`, or as a new one. */
  push(value: object, origin: number): boolean {
    let cells: number;
    if (value instanceof Vec3) {
      cells = this.#place(this.Vec3, origin);
      const { floats } = this.state;
      floats[cells + 1] = value.x;
      floats[cells + 2] = value.y;
      floats[cells + 3] = value.z;
    } else if (value instanceof Mat4) {
      cells = this.#place(this.Mat4, origin);
      const { floats } = this.state;
      const { elements } = value;
      for (let i = 0; i < 16; i++) floats[cells + 1 + i] = elements[i];
    } else if (value instanceof Quat || value instanceof Vec4) {
      cells = this.#place(value instanceof Quat ? this.Quat : this.Vec4, origin);
      const { floats } = this.state;
      floats[cells + 1] = value.x;
      floats[cells + 2] = value.y;
      floats[cells + 3] = value.z;
      floats[cells + 4] = value.w;
    } else if (value instanceof Vec2) {
      cells = this.#place(this.Vec2, origin);
      const { floats } = this.state;
      floats[cells + 1] = value.x;
      floats[cells + 2] = value.y;
    } else return false;
    this.state.commit(cells);
    return true;
  }

  #place(layout: VectorLayout, origin: number): number {
    if (origin === 0) return layout.push();
    this.state.pushCopy(origin);
    return this.state.cellsAt(origin);
  }
}
