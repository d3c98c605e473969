/** What the generator makes of the tables, and what each language builds its `lovr` from. */

import type { Property } from "../common/property.ts";
import type { Value } from "../common/value.ts";
import type { Vector } from "../math/vectors.ts";
import type { Call } from "./call.ts";

export interface Binding<Self = object> {
  /** Every form of the call, to show when the arguments are wrong. */
  readonly usage: readonly string[];
  /**
   * Set if a language may put the call off, and `self` is then `Predictable`. It is "color" if that
   * is all that the function takes.
   */
  readonly queued?: true | "color";
  /** Reads the arguments and calls the implementation. */
  run(self: Self, call: Call): unknown;
}

/** An object whose methods may be queued. */
export interface Predictable {
  /**
   * Lists what decides, besides the arguments, whether a call is refused, and returns how many
   * entries that took, or 0 if no list would do. A call that was accepted under the same list is
   * expected to be again.
   */
  listCondition(into: unknown[]): number;
}

export type Bindings<Self = object> = Readonly<Record<string, Binding<Self>>>;

export interface TypeBinding<Self = object> {
  readonly name: string;
  /** Enough of a class for `instanceof`, so that its constructor may be private. */
  readonly class: { readonly prototype: Self; [Symbol.hasInstance](value: unknown): boolean };
  readonly parent?: TypeBinding;
  readonly methods: Bindings<Self>;
  readonly properties?: Readonly<Record<string, Property<Self>>>;
  /** By Lua's name for the operator. Both operands are arguments. */
  readonly operators?: Bindings<undefined>;
  readonly open?: boolean;
  readonly awaitable?: boolean;
}

export interface VectorBinding<Self extends Vector = Vector> extends TypeBinding<Self> {
  readonly class: (new () => Self) & { readonly prototype: Self };
  /** The function of its module that makes one. */
  readonly typeTable: string;
  readonly components: readonly string[];
  readonly swizzles: boolean;
  readonly constants: Readonly<Record<string, readonly number[]>>;
  readonly operators: Bindings<undefined>;
}

export const OPERATOR_SYMBOLS: Readonly<Record<string, string>> = {
  add: "+",
  sub: "-",
  mul: "*",
  div: "/",
  mod: "%",
  pow: "^",
  unm: "-",
  len: "#",
  eq: "==",
  concat: "..",
};

export interface ModuleBinding<Self = object> {
  readonly name: string;
  /** What its functions' full names start with, such as `lovr.math`. */
  readonly title: string;
  readonly functions: Bindings<Self>;
  readonly types: readonly TypeBinding[];
  readonly vectors: readonly VectorBinding[];
  readonly globals: Readonly<Record<string, string>>;
  readonly colonCalls?: boolean;
  readonly constants?: Readonly<Record<string, readonly string[]>>;
  readonly luaGlobals?: Readonly<Record<string, string>>;
  /** Checks the fields of a library's table, and fills in their defaults. */
  readFields?(table: Value): object;
}

/** A type's methods with those that it inherits, each beside the type that declares it. */
export function allMethods(type: TypeBinding): [name: string, Binding, owner: TypeBinding][] {
  const own = Object.entries(type.methods);
  return [
    ...type.parent ? allMethods(type.parent) : [],
    ...own.map(([name, binding]): [string, Binding, TypeBinding] => [name, binding, type]),
  ];
}

/** The same module, with `wrap` giving the `run` of each function, and of each object's methods. */
export function wrapBindings(
  module: ModuleBinding,
  wrap: (name: string, binding: Binding) => Binding["run"],
): ModuleBinding {
  const wrapAll = (prefix: string, bindings: Bindings): Bindings =>
    Object.fromEntries(
      Object.entries(bindings)
        .map(([key, binding]) => [key, { ...binding, run: wrap(prefix + key, binding) }]),
    );
  const wrapType = (type: TypeBinding): TypeBinding => ({
    ...type,
    parent: type.parent && wrapType(type.parent),
    methods: wrapAll(`${type.name}:`, type.methods),
  });
  const functions = wrapAll(`${module.title}.`, module.functions);
  return { ...module, functions, types: module.types.map(wrapType) };
}
