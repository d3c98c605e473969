/** Gives the vector classes their public face: methods, component names, swizzles and constants. */

import type { VectorBinding } from "../bindings/binding.ts";
import { componentsNamed, formatVector } from "../bindings/vector_fields.ts";
import { describe } from "../common/value.ts";
import { componentsOf, Mat4, Vec2, Vec3, Vec4, type Vector } from "../math/vectors.ts";
import { Bridge, type Callable, CallError } from "./bridge.ts";
import { SHORTCUTS } from "./generated/shortcuts.ts";

const FIELDS = ["x", "y", "z", "w"] as const;
const SWIZZLED = [Vec2, Vec3, Vec4];

function getComponent(vector: Vector, position: number): number {
  return vector instanceof Mat4 ? vector.elements[position] : (vector as Vec4)[FIELDS[position]];
}

function setComponent(vector: Vector, position: number, value: number): void {
  if (vector instanceof Mat4) vector.elements[position] = Math.fround(value);
  else (vector as Vec4)[FIELDS[position]] = Math.fround(value);
}

/** Every name of one to four letters, each from one set. */
function fieldNames({ components, swizzles }: VectorBinding): string[] {
  return components.flatMap((set) => {
    const names = [[...set]];
    while (swizzles && names.length < 4) {
      names.push(names.at(-1)!.flatMap((name) => [...set].map((letter) => name + letter)));
    }
    return names.flat();
  });
}

function accessor(field: string, positions: number[]): PropertyDescriptor {
  const Swizzled = SWIZZLED[positions.length - 2];
  return {
    configurable: true,
    get(this: Vector): number | Vector {
      const values = positions.map((position) => getComponent(this, position));
      return Swizzled ? new Swizzled(...values) : values[0];
    },
    set(this: Vector, value: unknown): void {
      if (Swizzled ? !(value instanceof Swizzled) : typeof value !== "number") {
        const expected = Swizzled ? `a Vec${positions.length}` : "a number";
        throw new CallError(
          `${field} must be ${expected}, got ${describe(new Bridge().read(value))}`,
        );
      }
      const values = Swizzled ? componentsOf(value as Vector) : [value as number];
      positions.forEach((position, i) => setComponent(this, position, values[i]));
    },
  };
}

/** The same function, but quicker in its commonest forms if it has any. */
export function withShortcut(name: string, general: Callable): Callable {
  return SHORTCUTS[name]?.(general) ?? general;
}

export function defineVectorType(bridge: Bridge, type: VectorBinding): void {
  const { prototype } = type.class;
  bridge.defineMethods(prototype, type);
  for (const key of Object.keys(type.methods)) {
    const general: Callable = Reflect.get(prototype, key);
    Reflect.set(prototype, key, withShortcut(`${type.name}:${key}`, general));
  }
  // The rest belongs to no run, so it is defined once.
  if (Object.hasOwn(prototype, "type")) return;

  // Hundreds of swizzles go quickly onto an object that has no prototype yet, and slowly onto a class.
  const fields = Object.create(null);
  const sample = new type.class();
  const define = (key: string | number, positions: number[]): void => {
    Object.defineProperty(fields, key, accessor(`${type.name}.${key}`, positions));
  };
  for (const name of fieldNames(type)) {
    if (!Object.hasOwn(sample, name)) define(name, componentsNamed(type, name)!);
  }
  componentsOf(sample).forEach((_, i) => define(i + 1, [i]));
  Object.setPrototypeOf(prototype, Object.setPrototypeOf(fields, Object.prototype));

  const extras = {
    type: (): string => type.name,
    toString(this: Vector): string {
      return formatVector(componentsOf(this));
    },
    [Symbol.iterator](this: Vector): Iterator<number> {
      return componentsOf(this).values();
    },
  };
  for (const key of Reflect.ownKeys(extras)) {
    Object.defineProperty(prototype, key, {
      value: Reflect.get(extras, key),
      writable: true,
      configurable: true,
    });
  }
}

/** Makes `vec3.up` and its kin. Each use of one is a new vector. */
export function withConstants(construct: Callable, type: VectorBinding): Callable {
  for (const [name, values] of Object.entries(type.constants)) {
    Object.defineProperty(construct, name, {
      get(): Vector {
        const vector = new type.class();
        values.forEach((value, i) => setComponent(vector, i, value));
        return vector;
      },
    });
  }
  return Object.assign(construct, { prototype: type.class.prototype });
}
