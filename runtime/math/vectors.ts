/**
 * The vector types, as bare data. TypeScript projects hold these very objects, and the bindings put
 * the public methods on their prototypes; so the arithmetic is in functions, a file for each type.
 * Whatever stores a component rounds it to single precision, as LÖVR and the GPU do.
 *
 * The fields are only declared: one that starts as `undefined` makes V8 box every number put in it.
 */

/** Three numbers on their way to or from a project. */
export type Triple = [x: number, y: number, z: number];

export class Vec2 {
  declare x: number;
  declare y: number;

  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }
}

export class Vec3 {
  declare x: number;
  declare y: number;
  declare z: number;

  constructor(x = 0, y = 0, z = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
  }
}

export class Vec4 {
  declare x: number;
  declare y: number;
  declare z: number;
  declare w: number;

  constructor(x = 0, y = 0, z = 0, w = 0) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }
}

export class Quat {
  declare x: number;
  declare y: number;
  declare z: number;
  declare w: number;

  constructor(x = 0, y = 0, z = 0, w = 1) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }
}

export class Mat4 {
  /** Column by column. A plain array is several times cheaper to make than a `Float32Array`. */
  declare readonly elements: number[];

  constructor(elements = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]) {
    this.elements = elements;
  }
}

export type Vector = Vec2 | Vec3 | Vec4 | Quat | Mat4;

export function isVector(value: unknown): value is Vector {
  return value instanceof Vec3 || value instanceof Quat || value instanceof Mat4 ||
    value instanceof Vec4 || value instanceof Vec2;
}

export function vectorTypeOf(vector: Vector): "Vec2" | "Vec3" | "Vec4" | "Quat" | "Mat4" {
  if (vector instanceof Vec3) return "Vec3";
  if (vector instanceof Quat) return "Quat";
  if (vector instanceof Mat4) return "Mat4";
  return vector instanceof Vec4 ? "Vec4" : "Vec2";
}

/** The components in a new array. */
export function componentsOf(vector: Vector): number[] {
  if (vector instanceof Mat4) return vector.elements.slice();
  if ("w" in vector) return [vector.x, vector.y, vector.z, vector.w];
  return "z" in vector ? [vector.x, vector.y, vector.z] : [vector.x, vector.y];
}

export function cloneVector(vector: Vector): Vector {
  if (vector instanceof Mat4) return new Mat4(vector.elements.slice());
  const types = { Vec2, Vec3, Vec4, Quat };
  return new types[vectorTypeOf(vector) as keyof typeof types](...componentsOf(vector));
}
