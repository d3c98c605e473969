import { Foreign, type Value } from "../common/value.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4 } from "../math/vectors.ts";

const ABSENT = [undefined];

/** Objects that are handed out again on every call, so that reading arguments allocates nothing. */
class Scratch<T> {
  readonly #objects: T[] = [];
  used = 0;

  constructor(private readonly create: () => T) {}

  take(): T {
    return this.#objects[this.used++] ??= this.create();
  }
}

/**
 * One call's arguments (or one callback's results), and a cursor over them. Each language keeps one
 * for every depth of nested calls, so scratch values survive a callback.
 */
export abstract class Call {
  readonly values: Value[] = [];
  count = 0;
  /** How many values have been read. With `label`, it places an error. */
  position = 0;
  label = "";
  /** Whether the binding returned several results, as an array. */
  spread = false;

  readonly vec2 = new Scratch(() => new Vec2());
  readonly vec3 = new Scratch(() => new Vec3());
  readonly vec4 = new Scratch(() => new Vec4());
  readonly quat = new Scratch(() => new Quat());
  readonly mat4 = new Scratch(() => new Mat4());
  readonly color = { r: 0, g: 0, b: 0, a: 0 };

  /** Starts a call. The language then fills in `count` values. */
  begin(count: number): void {
    this.count = count;
    this.position = 0;
    this.spread = false;
    this.vec2.used =
      this.vec3.used =
      this.vec4.used =
      this.quat.used =
      this.mat4.used =
        0;
  }

  peek(ahead = 0): Value {
    const index = this.position + ahead;
    return index < this.count ? this.values[index] : undefined;
  }

  next(label: string): Value {
    const value = this.peek();
    this.position++;
    this.label = label;
    return value;
  }

  /** Steps over the next value if it is nil. */
  skipNil(): boolean {
    if (this.peek() !== undefined) return false;
    this.position++;
    return true;
  }

  /** Reads the next value as the project's own, in a form that can be kept and given back. */
  abstract opaque(): unknown;

  tuple(results: ArrayLike<unknown> | undefined): ArrayLike<unknown> {
    this.spread = true;
    return results ?? ABSENT;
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
