/** Readers of the kinds that take several numbers or one vector, as arguments of a call. */

import type { Color } from "../common/color.ts";
import { Table, type Value } from "../common/value.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4 } from "../math/vectors.ts";
import type { Call } from "./call.ts";
import { ArgumentError } from "./errors.ts";
import { asNumber } from "./scalars.ts";
import { asList } from "./tables.ts";
import { ValueType } from "./value_types.ts";
import { setAngleAxis, setColor, setHexColor } from "./vector_values.ts";

/** What each of the separate numbers is called. */
type Names = readonly string[];

const { Nil: NIL, Number: NUMBER, String: STRING, Vec3: VEC3, Quat: QUAT } = ValueType;

/** `fallback` stands in for nil, if anything does. */
export function readNumber(call: Call, label: string, fallback?: number): number {
  return call.peekType() === NUMBER ? call.nextNumber() : asNumber(call.next(label) ?? fallback);
}

function numberOr(call: Call, label: string, fallback: number): number {
  const type = call.peekType();
  if (type === NUMBER) return call.nextNumber();
  return call.skipNil() ? fallback : asNumber(call.next(label));
}

/** For values that need no conversion. `types` are the accepted ones, as a `Slot` has them. */
export function readAsItIs<T>(call: Call, label: string, expected: string, types: number): T {
  if (1 << call.peekType() & types) return call.at(call.position++) as T;
  throw new ArgumentError(expected, call.next(label));
}

/** The first of a run of numbers, where a vector would have done too. */
function leading(value: Value, vector: string): number {
  if (typeof value === "number") return value;
  if (typeof value === "string" && Number.isFinite(parseFloat(value))) return asNumber(value);
  throw new ArgumentError(`a number or ${vector}`, value);
}

export function readVector2(call: Call, names: Names, fallback: number): Vec2 {
  const first = call.next(names[0]);
  if (first instanceof Vec2) return first;
  const out = call.vec2.take();
  out.x = first === undefined ? fallback : leading(first, "a Vec2");
  out.y = first === undefined ? fallback : numberOr(call, names[1], out.x);
  return out;
}

// The readers of the commonest kinds each begin with the case of plain numbers, kept apart from the
// rest so that it is small enough to be inlined.

export function readVector3(call: Call, names: Names, fallback: number): Vec3 {
  if (call.numbersAhead(3) < 3) return readAnyVector3(call, names, fallback);
  const out = call.vec3.take(), { numbers, position } = call;
  out.x = numbers[position];
  out.y = numbers[position + 1];
  out.z = numbers[position + 2];
  call.position += 3;
  return out;
}

function readAnyVector3(call: Call, names: Names, fallback: number): Vec3 {
  const type = call.peekType();
  if (type === VEC3) return call.values[call.position++] as Vec3;
  const out = call.vec3.take();
  if (call.skipNil()) {
    out.x = out.y = out.z = fallback;
  } else {
    const x = out.x = type === NUMBER ? call.nextNumber() : leading(call.next(names[0]), "a Vec3");
    out.y = numberOr(call, names[1], x);
    out.z = numberOr(call, names[2], x);
  }
  return out;
}

export function readVector4(call: Call, names: Names, fallback: number): Vec4 {
  const first = call.next(names[0]);
  if (first instanceof Vec4) return first;
  const out = call.vec4.take();
  if (first === undefined) {
    out.x =
      out.y =
      out.z =
      out.w =
        fallback;
  } else {
    out.x = leading(first, "a Vec4");
    out.y = numberOr(call, names[1], out.x);
    out.z = numberOr(call, names[2], out.x);
    out.w = numberOr(call, names[3], out.x);
  }
  return out;
}

/** `following` is how many arguments the function has after the rotation. */
export function readRotation(call: Call, names: Names, following: number): Quat {
  if (call.numbersAhead(4) < 4) return readAnyRotation(call, names, following);
  const { numbers: n, position: at } = call;
  call.position += 4;
  return setAngleAxis(call.quat.take(), n[at], n[at + 1], n[at + 2], n[at + 3]);
}

function readAnyRotation(call: Call, names: Names, following: number): Quat {
  const type = call.peekType();
  if (type === QUAT) return call.values[call.position++] as Quat;
  const out = call.quat.take();
  if (call.skipNil()) {
    if (call.position < call.count && isNilAxis(call, following)) call.position += 3;
    out.x = out.y = out.z = 0;
    out.w = 1;
    return out;
  }
  const angle = type === NUMBER ? call.nextNumber() : leading(call.next(names[0]), "a Quat");
  const x = numberOr(call, names[1], 0);
  const y = numberOr(call, names[2], 1);
  return setAngleAxis(out, angle, x, y, numberOr(call, names[3], 0));
}

/**
 * LÖVR reads one nil as a whole rotation, and its docs promise four. Three more nils are an axis if
 * what comes after them makes no sense otherwise.
 */
function isNilAxis(call: Call, following: number): boolean {
  if (call.peek() !== undefined || call.peek(1) !== undefined || call.peek(2) !== undefined) {
    return false;
  }
  return call.count - call.position > following || typeof call.peek(3) !== "number";
}

/** With `round`, two numbers are a radius and a length, and not a width and a height. */
export function readScale(call: Call, names: Names, round: boolean): Vec3 {
  const type = call.peekType();
  if (type === VEC3) return call.values[call.position++] as Vec3;
  const out = call.vec3.take();
  out.z = 1;
  if (type === NUMBER || type === STRING) {
    const x = out.x = out.y = readNumber(call, names[0]);
    if (round) out.z = numberOr(call, names[1], 1);
    else if (names.length === 1) out.z = x;
    else out.y = numberOr(call, names[1], x);
    if (names.length === 3) out.z = numberOr(call, names[2], x);
  } else if (type === NIL) {
    out.x = out.y = 1;
    call.position += names.length;
  } else {
    const flat = call.next(names[0]);
    if (!(flat instanceof Vec2)) throw new ArgumentError("a number or a Vec3", flat);
    out.x = flat.x;
    out.y = flat.y;
  }
  return out;
}

const POSITION: Names = ["x", "y", "z"];
const ROTATION: Names = ["angle", "ax", "ay", "az"];
const UNROTATED = new Quat();

export function readTransform(call: Call, scale: Names, round: boolean, following: number): Mat4 {
  const unturned = 3 + scale.length;
  if (round || call.numbersAhead(unturned) < unturned) {
    return readAnyTransform(call, scale, round, following);
  }
  const out = call.mat4.take(), { numbers: n, position: at } = call, { length } = scale;
  call.position += unturned;
  const rotation = call.position === call.count
    ? UNROTATED
    : readRotation(call, ROTATION, following);
  const y = length > 1 ? at + 4 : at + 3;
  setAxes(out, n[at + 3], n[y], length === 2 ? 1 : n[at + 2 + length], rotation);
  return setOrigin(out, n[at], n[at + 1], n[at + 2]);
}

function readAnyTransform(call: Call, scale: Names, round: boolean, following: number): Mat4 {
  const type = call.peekType();
  if (type === NUMBER || type === VEC3 || type === STRING) {
    const position = readVector3(call, POSITION, 0);
    const size = readScale(call, scale, round);
    const out = call.mat4.take();
    setAxes(out, size.x, size.y, size.z, readRotation(call, ROTATION, following));
    return setOrigin(out, position.x, position.y, position.z);
  }
  const first = call.next("transform");
  if (first instanceof Mat4) return first;
  if (first !== undefined) throw new ArgumentError("a number, a Vec3 or a Mat4", first);
  const out = call.mat4.take();
  setAxes(out, 1, 1, 1, UNROTATED);
  return setOrigin(out, 0, 0, 0);
}

function setAxes({ elements: m }: Mat4, sx: number, sy: number, sz: number, turn: Quat): void {
  const { x, y, z, w } = turn;
  m[0] = (1 - 2 * (y * y + z * z)) * sx;
  m[1] = 2 * (x * y + w * z) * sx;
  m[2] = 2 * (x * z - w * y) * sx;
  m[4] = 2 * (x * y - w * z) * sy;
  m[5] = (1 - 2 * (x * x + z * z)) * sy;
  m[6] = 2 * (y * z + w * x) * sy;
  m[8] = 2 * (x * z + w * y) * sz;
  m[9] = 2 * (y * z - w * x) * sz;
  m[10] = (1 - 2 * (x * x + y * y)) * sz;
}

function setOrigin(out: Mat4, x: number, y: number, z: number): Mat4 {
  const m = out.elements;
  m[12] = x;
  m[13] = y;
  m[14] = z;
  m[3] = m[7] = m[11] = 0;
  m[15] = 1;
  return out;
}

/** `fallback` is the hex code that stands in for nil, if anything does. */
export function readColor(call: Call, label: string, fallback?: number): Color {
  const out = call.color;
  const third = call.position + 2;
  const type = call.peekType();
  if ((type !== NUMBER && type !== STRING) || third >= call.count || call.types[third] === NIL) {
    const value = call.next(label) ?? fallback;
    if (typeof value !== "number") return setColor(out, value);
    return setHexColor(out, value, numberOr(call, "alpha", 1));
  }
  out.r = readNumber(call, "r");
  out.g = readNumber(call, "g");
  out.b = readNumber(call, "b");
  out.a = numberOr(call, "a", 1);
  return out;
}

export function readPoints(call: Call, label: string): number[] {
  const coordinates: number[] = [];
  const add = (value: Value): void => {
    if (typeof value === "number") coordinates.push(value);
    else if (value instanceof Vec3 && coordinates.length % 3 === 0) {
      coordinates.push(value.x, value.y, value.z);
    } else coordinates.push(coordinates.length % 3 ? asNumber(value) : leading(value, "a Vec3"));
  };
  const table = call.peek();
  if (table instanceof Table) {
    asList(call.next(label), add);
    if (coordinates.length % 3 !== 0) {
      throw new ArgumentError("three numbers to a point", table, ` of ${coordinates.length}`);
    }
  } else {
    while (call.position < call.count || coordinates.length % 3 !== 0) add(call.next(label));
  }
  return coordinates;
}
