import { Call } from "../bindings/call.ts";
import { ValueType } from "../bindings/value_types.ts";
import { store } from "../bindings/variants.ts";
import { Table, type Value } from "../common/value.ts";
import { Other } from "./values.ts";

const NUMBER = ValueType.Number;

class TypeScriptCall extends Call {
  /** Of every value but the numbers. */
  readonly #originals: unknown[] = [];

  constructor(private readonly read: (value: unknown) => Value) {
    super();
  }

  put(index: number, value: unknown): void {
    if (typeof value === "number") {
      this.types[index] = NUMBER;
      this.numbers[index] = value;
    } else store(this, index, this.read(this.#originals[index] = value));
  }

  opaque(): unknown {
    const index = this.position++, value = this.at(index);
    // These mean the same in Lua, where what a library stores may be read.
    const neutral = typeof value !== "object" || this.#originals[index] instanceof Table;
    return neutral ? value : new Other("value", this.#originals[index]);
  }
}

/** A Call for each depth of nested calls. */
export class Calls {
  readonly #calls: TypeScriptCall[] = [];
  #depth = 0;

  constructor(private readonly read: (value: unknown) => Value) {}

  /** The caller puts `count` values in it, and must call `end`. */
  begin(count: number): TypeScriptCall {
    const call = this.#calls[this.#depth] ??= new TypeScriptCall(this.read);
    call.begin(count);
    this.#depth++;
    return call;
  }

  end(): void {
    this.#depth--;
  }
}
