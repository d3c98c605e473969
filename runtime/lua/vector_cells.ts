/**
 * Vectors live whole in Lua's memory: a mark, then their floats. So they need no finalizer, and the
 * runtime works on a copy that is stored back when a function returns it.
 */

import type { Call } from "../bindings/call.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4, type Vector } from "../math/vectors.ts";
import type { LuaState } from "./state.ts";
import { Mark } from "./userdata.ts";

/** Gives `undefined` if the cells hold no vector. Without a `call` to lend one, it makes the copy. */
export function loadVector(state: LuaState, cells: number, call?: Call): Vector | undefined {
  const { floats } = state;
  const mark = state.words[cells];
  if (mark === Mark.Vec3) {
    const vector = call ? call.vec3.take() : new Vec3();
    vector.x = floats[cells + 1];
    vector.y = floats[cells + 2];
    vector.z = floats[cells + 3];
    return vector;
  }
  if (mark === Mark.Mat4) {
    const matrix = call ? call.mat4.take() : new Mat4();
    for (let i = 0; i < 16; i++) matrix.elements[i] = floats[cells + 1 + i];
    return matrix;
  }
  if (mark === Mark.Quat || mark === Mark.Vec4) {
    const vector = mark === Mark.Quat
      ? call?.quat.take() ?? new Quat()
      : call?.vec4.take() ?? new Vec4();
    vector.x = floats[cells + 1];
    vector.y = floats[cells + 2];
    vector.z = floats[cells + 3];
    vector.w = floats[cells + 4];
    return vector;
  }
  if (mark !== Mark.Vec2) return undefined;
  const vector = call ? call.vec2.take() : new Vec2();
  vector.x = floats[cells + 1];
  vector.y = floats[cells + 2];
  return vector;
}

export function storeVector(state: LuaState, cells: number, vector: Vector): void {
  const { floats } = state;
  if (vector instanceof Mat4) {
    for (let i = 0; i < 16; i++) floats[cells + 1 + i] = vector.elements[i];
    return;
  }
  floats[cells + 1] = vector.x;
  floats[cells + 2] = vector.y;
  if (vector instanceof Vec2) return;
  floats[cells + 3] = vector.z;
  if (vector instanceof Quat || vector instanceof Vec4) floats[cells + 4] = vector.w;
}

/** One vector type in one Lua state. */
export class VectorLayout {
  constructor(
    private readonly state: LuaState,
    readonly mark: Mark,
    readonly size: number,
    readonly metatable: number,
  ) {}

  /** Pushes a vector whose floats are yet to be written, and returns its cells. */
  push(): number {
    const cells = this.state.pushUserdata(1 + this.size, this.metatable);
    this.state.words[cells] = this.mark;
    return cells;
  }
}

export type VectorLayouts = Record<"Vec2" | "Vec3" | "Vec4" | "Quat" | "Mat4", VectorLayout>;

export function createLayouts(state: LuaState): VectorLayouts {
  const layout = (mark: Mark, size: number): VectorLayout => {
    state.pushTable(0, 32);
    return new VectorLayout(state, mark, size, state.reference());
  };
  return {
    Vec2: layout(Mark.Vec2, 2),
    Vec3: layout(Mark.Vec3, 3),
    Vec4: layout(Mark.Vec4, 4),
    Quat: layout(Mark.Quat, 4),
    Mat4: layout(Mark.Mat4, 16),
  };
}

export function layoutOf(layouts: VectorLayouts, value: object): VectorLayout | undefined {
  if (value instanceof Vec3) return layouts.Vec3;
  if (value instanceof Mat4) return layouts.Mat4;
  if (value instanceof Quat) return layouts.Quat;
  if (value instanceof Vec2) return layouts.Vec2;
  return value instanceof Vec4 ? layouts.Vec4 : undefined;
}
