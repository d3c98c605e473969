/** Readers of the composite kinds where they are one value, as they are inside a table. */

import type { Color } from "../common/color.ts";
import { Table, type Value } from "../common/value.ts";
import { sineAndCosine, turn } from "../math/trigonometry.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4 } from "../math/vectors.ts";
import { ArgumentError } from "./errors.ts";
import { asNumber, asObject } from "./scalars.ts";
import { entry } from "./tables.ts";

/** `count` numbers from a table, or one number repeated. */
function numbersOf(value: Value, count: number, vector: string): number[] {
  if (typeof value === "number") return new Array<number>(count).fill(value);
  if (!(value instanceof Table)) throw new ArgumentError(`${vector} or ${count} numbers`, value);
  return Array.from({ length: count }, (_, i) => entry(i + 1, value.at(i), asNumber));
}

export function asVector2(value: Value): Vec2 {
  return value instanceof Vec2 ? value : new Vec2(...numbersOf(value, 2, "a Vec2"));
}

export function asVector3(value: Value): Vec3 {
  return value instanceof Vec3 ? value : new Vec3(...numbersOf(value, 3, "a Vec3"));
}

export function asVector4(value: Value): Vec4 {
  return value instanceof Vec4 ? value : new Vec4(...numbersOf(value, 4, "a Vec4"));
}

export function asRotation(value: Value): Quat {
  if (value === undefined) return new Quat();
  if (value instanceof Quat) return value;
  if (typeof value === "number") return setAngleAxis(new Quat(), value, 0, 1, 0);
  const [angle, x, y, z] = numbersOf(value, 4, "a Quat");
  return setAngleAxis(new Quat(), angle, x, y, z);
}

export function asTransform(value: Value): Mat4 {
  return value === undefined ? new Mat4() : asObject(value, Mat4, "Mat4");
}

export function asColor(value: Value): Color {
  return setColor({ r: 0, g: 0, b: 0, a: 0 }, value);
}

/** An axis of no length gives a quaternion with no vector part, which rotates nothing. */
export function setAngleAxis(out: Quat, angle: number, x: number, y: number, z: number): Quat {
  const length = Math.sqrt(x * x + y * y + z * z);
  sineAndCosine(angle / 2);
  const factor = length > 0 ? turn[0] / length : 0;
  out.x = x * factor;
  out.y = y * factor;
  out.z = z * factor;
  out.w = length === 0 ? 1 : turn[1];
  return out;
}

export function setHexColor(out: Color, hex: number, alpha: number): Color {
  out.r = (hex >> 16 & 0xff) / 255;
  out.g = (hex >> 8 & 0xff) / 255;
  out.b = (hex & 0xff) / 255;
  out.a = alpha;
  return out;
}

export function setColor(out: Color, value: Value): Color {
  if (typeof value === "number") return setHexColor(out, value, 1);
  if (value instanceof Table) {
    out.r = entry(1, value.at(0), asNumber);
    out.g = entry(2, value.at(1), asNumber);
    out.b = entry(3, value.at(2), asNumber);
    out.a = entry(4, value.at(3) ?? 1, asNumber);
  } else if (value instanceof Vec3 || value instanceof Vec4) {
    out.r = value.x;
    out.g = value.y;
    out.b = value.z;
    out.a = value instanceof Vec4 ? value.w : 1;
  } else {
    throw new ArgumentError("a color (numbers, a hex code, a table, a Vec3 or a Vec4)", value);
  }
  return out;
}
