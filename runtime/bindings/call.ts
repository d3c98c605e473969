import { Foreign, type Value } from "../common/value.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4 } from "../math/vectors.ts";
import { ValueType } from "./value_types.ts";

const ABSENT = [undefined];

// V8 folds a module's own constants into the code, but loads imported ones on every use.
const { Nil: NIL, Number: NUMBER } = ValueType;

/** Objects that are handed out again on every call, so that reading arguments allocates nothing. */
class Scratch<T> {
  readonly #objects: T[] = [];
  used = 0;

  constructor(private readonly create: () => T) {}

  take(): T {
    if (this.used === this.#objects.length) this.#objects.push(this.create());
    return this.#objects[this.used++];
  }
}

/**
 * One call's arguments (or one callback's results), and a cursor over them. Each language keeps one
 * for every depth of nested calls, so scratch values survive a callback.
 */
export abstract class Call {
  types: Uint8Array = new Uint8Array(32);
  /** Numbers are kept apart from other values, because there they would each be boxed. */
  numbers: Float64Array = new Float64Array(32);
  values = new Array<Value>(32).fill(undefined);
  count = 0;
  /** How many values have been read. With `label`, it places an error. */
  position = 0;
  label = "";
  /** Whether the binding returned several results, as an array. */
  spread = false;
  /** A bit for each position at which some numbers would be refused. */
  judged = 0;

  readonly vec2 = new Scratch(() => new Vec2());
  readonly vec3 = new Scratch(() => new Vec3());
  readonly vec4 = new Scratch(() => new Vec4());
  readonly quat = new Scratch(() => new Quat());
  readonly mat4 = new Scratch(() => new Mat4());
  readonly color = { r: 0, g: 0, b: 0, a: 0 };

  /** Starts a call. The language then fills in `count` values. */
  begin(count: number): void {
    if (count > this.values.length) this.#grow(2 * count);
    this.count = count;
    this.position = 0;
    this.spread = false;
    this.vec2.used = 0;
    this.vec3.used = 0;
    this.vec4.used = 0;
    this.quat.used = 0;
    this.mat4.used = 0;
  }

  #grow(capacity: number): void {
    this.types = new Uint8Array(capacity);
    this.numbers = new Float64Array(capacity);
    this.values = new Array<Value>(capacity).fill(undefined);
  }

  at(index: number): Value {
    if (index >= this.count || this.types[index] === NIL) return undefined;
    return this.types[index] === NUMBER ? this.numbers[index] : this.values[index];
  }

  peek(ahead = 0): Value {
    return this.at(this.position + ahead);
  }

  /** The type of the next value. */
  peekType(): number {
    return this.position < this.count ? this.types[this.position] : NIL;
  }

  next(label: string): Value {
    this.label = label;
    return this.at(this.position++);
  }

  /** As `next`, for a value whose range is about to be checked. */
  nextJudged(label: string): Value {
    this.judged |= 1 << this.position;
    return this.next(label);
  }

  /** Reads the next value, which is known to be a number. */
  nextNumber(): number {
    return this.numbers[this.position++];
  }

  /** How many numbers come next in a row, up to `most`. */
  numbersAhead(most: number): number {
    const { types, position } = this, end = Math.min(position + most, this.count);
    let at = position;
    while (at < end && types[at] === NUMBER) at++;
    return at - position;
  }

  /** Steps over the next value if it is nil. */
  skipNil(): boolean {
    if (this.peekType() !== NIL) return false;
    this.position++;
    return true;
  }

  /** Reads the next value as the project's own, in a form that can be kept and given back. */
  abstract opaque(): unknown;

  tuple(results: ArrayLike<unknown> | undefined): ArrayLike<unknown> {
    this.spread = true;
    return results ?? ABSENT;
  }

  oneOrTuple(results: ArrayLike<unknown>): unknown {
    return results.length === 1 ? results[0] ?? null : this.tuple(results);
  }
}

/** A function of the project's. It stays valid for as long as it is held. */
export abstract class ScriptFunction extends Foreign {
  readonly type = "function";
  /** How many parameters it declares. */
  abstract get parameterCount(): number;

  /**
   * Calls it with canonical values. `read` takes what it needs from the results before they expire.
   * `spread` says that several are expected, which a TypeScript function returns as an array.
   */
  abstract invoke<T>(parameters: readonly unknown[], read: (call: Call) => T, spread?: boolean): T;
}

/** A function of the runtime's, on its way to the project. */
export class HostFunction {
  constructor(readonly name: string, readonly run: (call: Call) => unknown) {}
}

/** Live memory on its way to the project. */
export class Pointer {
  constructor(readonly bytes: Uint8Array) {}
}
