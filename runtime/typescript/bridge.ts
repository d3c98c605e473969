/** Carries values and calls between a TypeScript project and the runtime. */

import { allMethods, type Binding, type TypeBinding } from "../bindings/binding.ts";
import { type Call, HostFunction, Pointer, ScriptFunction } from "../bindings/call.ts";
import { explain, wrongSelf } from "../bindings/errors.ts";
import { accessorsOf, EXTRAS } from "../bindings/properties.ts";
import { bytesToString } from "../bindings/strings.ts";
import { ByteTable } from "../bindings/tables.ts";
import { LovrError } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";
import { ByteString, DataTable, Foreign, Table, type Value } from "../common/value.ts";
import { isVector } from "../math/vectors.ts";
import { Calls } from "./calls.ts";
import { Awaitable, Closed, Handle, type Holder, newFinalizers } from "./handles.ts";
import { ObjectTable, Other, toValue } from "./values.ts";

export type Callable = (...parameters: unknown[]) => unknown;

class TypeScriptFunction extends ScriptFunction {
  constructor(private readonly bridge: Bridge, readonly original: Callable) {
    super();
  }

  get parameterCount(): number {
    return this.original.length;
  }

  invoke<T>(parameters: readonly unknown[], read: (call: Call) => T, spread = false): T {
    return this.bridge.invoke(this.original, parameters, read, spread);
  }
}

/** The project's own call failed: the stack of such an error starts at its line. */
export class CallError extends Error {}

export class Bridge {
  /** Told of each promise that one of the project's functions returns. */
  onPromise: (promise: Promise<unknown>) => void = () => {};
  readonly #types = new Map<string, TypeBinding>();
  readonly #classes = new Map<string, typeof Handle>();
  readonly #finalizers = newFinalizers();
  private readonly calls = new Calls((value) => this.read(value));
  readonly #wrap = (callable: Callable): ScriptFunction => new TypeScriptFunction(this, callable);

  /** What a refused call throws. */
  private readonly Failure: new (message: string) => Error;

  constructor(private readonly holder: Holder = "project") {
    this.Failure = holder === "project" ? CallError : LovrError;
  }

  addType(type: TypeBinding): void {
    this.#types.set(type.name, type);
  }

  read(value: unknown): Value {
    return toValue(value, this.#wrap);
  }

  /** Turns a canonical value into the project's. */
  give(value: unknown): unknown {
    if (typeof value !== "object") return value;
    if (value === null) return undefined;
    if (Array.isArray(value)) {
      const items = value.slice();
      for (let i = 0; i < items.length; i++) {
        if (typeof items[i] === "object") items[i] = this.give(items[i]);
      }
      return items;
    }
    if (value instanceof LovrObject) {
      return Handle.existing(value, this.holder) ??
        new (this.#classOf(value.type))(value, this.#finalizers, this.holder);
    }
    if (isVector(value)) return value;
    if (value instanceof ByteString) return bytesToString(value.bytes);
    if (value instanceof Pointer || value instanceof ByteTable) return value.bytes;
    if (
      value instanceof ObjectTable || value instanceof TypeScriptFunction || value instanceof Other
    ) {
      return value.original;
    }
    if (value instanceof HostFunction) return this.#hostFunction(value);
    if (ArrayBuffer.isView(value)) return Array.from(value as Float32Array);
    if (value instanceof DataTable) {
      const items = value.items.map((item) => this.give(item));
      const listLike = value.shape
        ? value.shape === "list"
        : items.length > 0 || value.fields.size === 0;
      const numbered = listLike ? items : Object.fromEntries(items.map((item, i) => [i + 1, item]));
      return Object.defineProperties(
        numbered,
        Object.getOwnPropertyDescriptors(this.give(value.fields)),
      );
    }
    // A Lua project's own values pass through a library untouched.
    if (value instanceof Table || value instanceof Foreign) return value;
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return Object.fromEntries(entries.map(([key, item]) => [key, this.give(item)]));
  }

  invoke<T>(
    callable: Callable,
    parameters: readonly unknown[],
    read: (call: Call) => T,
    spread: boolean,
  ): T {
    let result = callable(...parameters.map((parameter) => this.give(parameter)));
    if (result instanceof Promise) result = this.onPromise(result);
    const results = spread && Array.isArray(result) ? result : [result];
    const call = this.calls.begin(results.length);
    try {
      for (let i = 0; i < results.length; i++) call.put(i, results[i]);
      return read(call);
    } finally {
      this.calls.end();
    }
  }

  /** `selfOf` finds what the binding acts on, from the `this` of the call. */
  expose<Self>(
    name: string,
    binding: Binding<Self>,
    selfOf: (receiver: unknown) => Self,
  ): Callable {
    const { calls } = this, { run, usage } = binding;
    const give = (result: unknown): unknown => this.give(result);
    const refuse = (error: LovrError, call: Call): Error => {
      const failure = new this.Failure(explain(error, name, usage, call));
      Error.captureStackTrace(failure, exposed);
      return failure;
    };
    // It reads `arguments` in place, which V8 then has no need to copy into an array.
    function exposed(this: unknown): unknown {
      const call = calls.begin(arguments.length);
      try {
        for (let i = 0; i < arguments.length; i++) call.put(i, arguments[i]);
        const result = run(selfOf(this), call);
        return typeof result === "object" ? give(result) : result;
      } catch (error) {
        throw error instanceof LovrError ? refuse(error, call) : error;
      } finally {
        calls.end();
      }
    }
    return exposed;
  }

  defineMethods(prototype: object, type: TypeBinding): void {
    for (const [key, binding, owner] of allMethods(type)) {
      const value = this.expose(`${owner.name}:${key}`, binding, this.#selfOf(owner));
      Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
    }
  }

  #defineProperties(prototype: object, type: TypeBinding): void {
    const selfOf = this.#selfOf(type);
    for (const [key, get, set] of accessorsOf(type)) {
      const name = `${type.name}.${key}`;
      const method: unknown = Object.getOwnPropertyDescriptor(prototype, key)?.value;
      Object.defineProperty(prototype, key, {
        get: method ? () => method : this.expose(name, get, selfOf),
        set: this.expose(name, set, selfOf),
      });
    }
  }

  /** They are kept on the object and not on its handle, which may be collected and made again. */
  #catchExtras(prototype: object, type: TypeBinding): void {
    const [get, set] = EXTRAS.map((binding) => this.expose(type.name, binding, this.#selfOf(type)));
    const traps: ProxyHandler<object> = {
      get: (parent, key, self) =>
        key in parent || typeof key === "symbol" || self === prototype
          ? Reflect.get(parent, key, self)
          : get.call(self, key),
      set: (_, key, value, self) => (set.call(self, key, value), true),
    };
    Object.setPrototypeOf(
      prototype,
      new Proxy(Object.create(Object.getPrototypeOf(prototype)), traps),
    );
  }

  #selfOf(type: TypeBinding): (receiver: unknown) => object {
    return (receiver) => {
      const self = Handle.objectBehind(receiver);
      if (self?.constructor === type.class || self instanceof type.class) return self as object;
      throw wrongSelf(type.name, this.read(receiver), "");
    };
  }

  #classOf(name: string): typeof Handle {
    let found = this.#classes.get(name);
    if (!found) {
      const type = this.#types.get(name);
      if (!type) throw new Error(`the type ${name} is not in the tables`);
      const Base = type.awaitable ? Awaitable : accessorsOf(type).length > 0 ? Closed : Handle;
      found = Object.defineProperty(class extends Base {}, "name", { value: name });
      this.defineMethods(found.prototype, type);
      this.#defineProperties(found.prototype, type);
      if (type.open) this.#catchExtras(found.prototype, type);
      this.#classes.set(name, found);
    }
    return found;
  }

  /** One that is called until it gives nothing, as `lovr.event.poll`'s is, also serves `for…of`. */
  #hostFunction(host: HostFunction): Callable {
    const next = this.expose(
      host.name,
      { usage: [], run: (_, call) => host.run(call) },
      () => undefined,
    );
    return Object.assign(next, {
      *[Symbol.iterator](): Iterator<unknown> {
        for (
          let item = next();
          (Array.isArray(item) ? item[0] : item) !== undefined;
          item = next()
        ) yield item;
      },
    });
  }
}
