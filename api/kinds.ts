/**
 * The kinds of value that the API takes and returns. Each constructor's comment gives the canonical
 * form: what an implementation receives for such an argument, and returns for such a result.
 */

export type Literal = string | number | boolean;

export interface Common {
  /** What the value means. Needed on arguments, results and fields, but not on their parts. */
  doc?: string;
  /** May be nil, which arrives as `undefined`. */
  optional?: true;
  /** On an optional field that the project edits: it starts out filled, by its first choice. */
  filled?: true;
  /** On a property: what reading it gives, where assigning takes more. */
  reads?: Kind;
  /** Stands in for nil. */
  default?: Literal;
}

export interface Range {
  min?: number;
  max?: number;
  /** An exclusive minimum. */
  above?: number;
  /** Refuses NaN and the infinities. Any bound refuses NaN too. */
  finite?: true;
}

/** How many numbers give a size, and what they are called. */
export type ScaleForm =
  | "scale" // one number for all three axes
  | "size" // likewise
  | "radius" // likewise
  | "sx, sy, sz" // a missing number repeats the first
  | "width, height, depth" // likewise
  | "width, height" // likewise, and z is 1
  | "radius, length" // the first for x and y, the second (or 1) for z
  | "radius, thickness"; // likewise

export type Named = Record<string, Kind>;

type Shape =
  | ({ kind: "number" | "integer" } & Range)
  | { kind: "boolean" | "string" | "bytes" | "pointer" | "self" }
  | { kind: "data"; shape?: Kind }
  | { kind: "opaque"; held?: true; shape?: Kind }
  | { kind: "literal"; value: Literal }
  | { kind: "enum"; type: string }
  | { kind: "object"; type: string; holding?: Kind }
  | { kind: "list" | "dictionary"; item: Kind }
  | { kind: "rest"; item: Kind; mostlyOne?: true }
  | { kind: "record"; fields: Named; items?: Kind; type?: string; closed?: true }
  | { kind: "oneOf" | "dynamic"; choices: Kind[] }
  | { kind: "callback"; arguments: Named; returns: Named }
  | { kind: "vector2" | "vector3" | "vector4" | "rotation"; names?: string[] }
  | { kind: "color" | "points" }
  | { kind: "scale" | "transform"; scale: ScaleForm };

export type Kind = Common & Shape;

/** `number`. As in Lua, a string that spells a number counts as one. */
export function number(options: Common & Range = {}): Kind {
  return { kind: "number", ...options };
}

/** `number`, finite and with its fraction dropped. Indices stay 1-based. */
export function integer(options: Common & Range = {}): Kind {
  return { kind: "integer", ...options };
}

/** `boolean`. As in Lua, nil counts as false (unless it has a default) and any other value as true. */
export function boolean(options: Common = {}): Kind {
  return { kind: "boolean", ...options };
}

/** `string`: text. As in Lua, a number counts as one. */
export function string(options: Common = {}): Kind {
  return { kind: "string", ...options };
}

/** `Uint8Array`: a string that may hold binary data. TypeScript may also pass a `Uint8Array`. */
export function bytes(options: Common = {}): Kind {
  return { kind: "bytes", ...options };
}

/** `Uint8Array`, as a result: a view of live memory in TypeScript, and its address on LuaJIT. */
export function pointer(options: Common = {}): Kind {
  return { kind: "pointer", ...options };
}

/** Exactly this value. As an argument it only selects a variant, and is not passed on. */
export function literal(value: Literal, options: Common = {}): Kind {
  return { kind: "literal", value, ...options };
}

/** The union of the enum's strings. An alias arrives as the value that it stands for. */
export function enumeration(type: string, options: Common = {}): Kind {
  return { kind: "enum", type, ...options };
}

/**
 * An instance of the type's class. A vector is only borrowed: copy it to keep it, and return it if
 * you change it, because only then does Lua see the change. Return new vectors, never your own.
 *
 * `holding` tells TypeScript what an `awaitable` object holds.
 */
export function object(type: string, options: Common & { holding?: Kind } = {}): Kind {
  return { kind: "object", type, ...options };
}

/** As a result: the object that the method was called on. The implementation returns nothing. */
export function self(options: Common = {}): Kind {
  return { kind: "self", ...options };
}

/** An array. As a result it may also be a typed array. */
export function list(item: Kind, options: Common = {}): Kind {
  return { kind: "list", item, ...options };
}

/**
 * An array of all remaining arguments or results. It comes last. With `mostlyOne`, TypeScript gets
 * a lone result as it is, and not in a tuple.
 */
export function rest(item: Kind, options: Common & { mostlyOne?: true } = {}): Kind {
  return { kind: "rest", item, ...options };
}

/** A `Map<string, T>`, from a table with any keys. Number keys arrive as their digits. */
export function dictionary(item: Kind, options: Common = {}): Kind {
  return { kind: "dictionary", item, ...options };
}

/**
 * A plain object with these fields. A record argument that is not `optional`, and has no required
 * field, reads nil as an empty table. `type` names it in the TypeScript declarations.
 *
 * With `items`, the table's numbered entries arrive as the array `items`. Return a `DataTable` for
 * such a record. One that is `closed` refuses any other field.
 */
export function record(
  fields: Named,
  options: Common & { items?: Kind; type?: string; closed?: true } = {},
): Kind {
  return { kind: "record", fields, ...options };
}

/** The canonical form of the first choice whose outermost type fits. */
export function oneOf(choices: Kind[], options: Common = {}): Kind {
  return { kind: "oneOf", choices, ...options };
}

/**
 * `Value`: for arguments whose shape depends on run-time state, such as a Buffer's format. Only the
 * outermost type is checked, and a table arrives as a `Table` that lasts as long as the call.
 */
export function dynamic(choices: Kind[], options: Common = {}): Kind {
  return { kind: "dynamic", choices, ...options };
}

/** `Data`: a deep copy of anything but a function. A result's `shape` tells editors what it is. */
export function data(options: Common & { shape?: Kind } = {}): Kind {
  return { kind: "data", ...options };
}

/**
 * `unknown`: any value of the project's, to keep and give back unchanged. In a method of an
 * `awaitable` object, `held` says that it is what the object holds. `shape` is as for `data`.
 */
export function opaque(options: Common & { held?: true; shape?: Kind } = {}): Kind {
  return { kind: "opaque", ...options };
}

/**
 * A function that takes and returns canonical values, and may be kept. One that came from the
 * project is a `Callback`, and goes back to the project as the function that it was.
 */
export function callback(
  signature: { arguments?: Named; returns?: Named },
  options: Common = {},
): Kind {
  return { kind: "callback", arguments: {}, returns: {}, ...signature, ...options };
}

// The composite kinds take several numbers or one vector, and arrive as scratch objects that last as
// long as the call. Inside a table each is one value: a vector or a list of numbers.

type Composite = Common & { /** What the separate numbers are called. */ names?: string[] };

/** `Vec2`. Nil is zero (or `default`), and a missing number repeats the first. */
export function vector2(options: Composite = {}): Kind {
  return { kind: "vector2", ...options };
}

/** `Vec3`. Nil is zero (or `default`), and a missing number repeats the first. */
export function vector3(options: Composite = {}): Kind {
  return { kind: "vector3", ...options };
}

/** `Vec4`. Nil is zero (or `default`), and a missing number repeats the first. */
export function vector4(options: Composite = {}): Kind {
  return { kind: "vector4", ...options };
}

/** `Quat`, from an angle and an axis (y if missing) or a Quat. Nil is no rotation. */
export function rotation(options: Composite = {}): Kind {
  return { kind: "rotation", ...options };
}

/** `Vec3`, from numbers, a Vec3 or a Vec2. Nil is 1. */
export function scale(options: Common & { scale?: ScaleForm } = {}): Kind {
  return { kind: "scale", scale: "sx, sy, sz", ...options };
}

/** `Mat4`, from a Mat4, or from a `vector3`, a `scale` and a `rotation`. Nil is the identity. */
export function transform(options: Common & { scale?: ScaleForm } = {}): Kind {
  return { kind: "transform", scale: "scale", ...options };
}

/**
 * `Color`, from three or four numbers, a hex code and an alpha, a table, a Vec3 or a Vec4. It comes
 * last. A `default` is a hex code.
 */
export function color(options: Common = {}): Kind {
  return { kind: "color", ...options };
}

/** `number[]`, three to a point, from numbers and Vec3s, loose or in one table. It comes last. */
export function points(options: Common = {}): Kind {
  return { kind: "points", ...options };
}

/** Several number results or arguments, as in `numbers({ x: "Meters right.", y: "Meters up." })`. */
export function numbers(docs: Record<string, string>, options: Common & Range = {}): Named {
  return Object.fromEntries(
    Object.entries(docs).map(([name, doc]) => [name, number({ doc, ...options })]),
  );
}
