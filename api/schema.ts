/** The shape of the API tables. `kinds.ts` describes the values that functions take and return. */

import type { Named } from "./kinds.ts";

export * from "./kinds.ts";

/** The same short program in both languages. */
export interface Example {
  lua: string;
  typescript: string;
}

/** What every entry says about itself. Prose is Markdown, and API names go in backticks. */
export interface Entry {
  /** One sentence that tells a user more than the name does. */
  summary: string;
  description?: string;
  notes?: string;
  example?: Example;
  /** Full names, such as `Pass:cube`, `lovr.math.noise`, `Texture` or `DrawStyle`. */
  related?: string[];
  /** What to use instead. */
  deprecated?: string;
  /** Set on what LÖVR 0.18 does not have. */
  addition?: true;
}

/**
 * One way to call a function. Its implementation receives one canonical value for each argument,
 * in order. It returns nothing, the one result, or a tuple when there are several (or a `rest`).
 * Where every result is optional, `undefined` may stand for the whole tuple.
 */
export interface Variant {
  description?: string;
  arguments?: Named;
  returns?: Named;
  /** The name of the implementation, where it differs from the function's. */
  method?: string;
  deprecated?: string;
  addition?: true;
}

/**
 * A function has its `arguments` and `returns` inline, or several `variants`. A call takes the first
 * variant whose outermost types fit all of its arguments; failing that, the closest one, which then
 * reports what is wrong. Arguments beyond the last are ignored, as in Lua.
 */
export interface FunctionEntry extends Entry, Variant {
  variants?: Variant[];
  /** Makes a vector of this type, from any variant of the type's `set`. */
  constructs?: string;
  /** On a callback: the runtime has a default for it, which a project may call or replace. */
  provided?: true;
  /** On a method: it works even where its object's `guard` would refuse. */
  unguarded?: true;
  /** See `implementedIn`. */
  source?: string;
  /** See `underHeading`. */
  heading?: string;
}

export type Functions = Record<string, FunctionEntry>;

/** Groups these functions on the reference page of their object or module. */
export function underHeading(heading: string, functions: Functions): Functions {
  return Object.fromEntries(
    Object.entries(functions).map(([name, entry]) => [name, { heading, ...entry }]),
  );
}

/**
 * Says that these functions are exported by a file under `runtime/`, and take the object or module
 * as their first parameter. Other functions are methods of its class.
 */
export function implementedIn(source: string, functions: Functions): Functions {
  return Object.fromEntries(
    Object.entries(functions).map(([name, entry]) => [name, { source, ...entry }]),
  );
}

export interface EnumEntry extends Entry {
  /** Each string, and what it means. */
  values: Record<string, string>;
  /** Other accepted spellings, and the value that each stands for. */
  aliases?: Record<string, string>;
}

export type Operator =
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "mod"
  | "pow"
  | "unm"
  | "len"
  | "eq"
  | "concat";

/**
 * Lua's operators. Both operands are `arguments`, and the implementation (named by `source` and
 * `method`) receives only those.
 */
export type Operators = Partial<Record<Operator, FunctionEntry>>;

/** What a vector type has besides methods. */
export interface VectorTraits {
  /** The function of its module that makes one, and that holds the constants and methods. */
  typeTable: string;
  /** Each set of one-letter names for the components, such as `xyz` and `rgb`. */
  components: string[];
  /** Whether several letters together make a vector. */
  swizzles?: true;
  constants?: Record<string, { value: number[]; doc: string }>;
  operators?: Operators;
}

export interface ObjectEntry extends Entry {
  /** The file under `runtime/` that exports the class of the same name. */
  source: string;
  /** The type whose methods it inherits. All but vectors inherit from `Object` in the end. */
  extends?: string;
  vector?: VectorTraits;
  /**
   * Lets LuaJIT queue the methods that return nothing. Their effects must show only through later
   * calls, and the class must be `Predictable` (see `runtime/bindings/binding.ts`).
   */
  queued?: true;
  /**
   * What a project reads and assigns on the object: the fields or accessors of its class. One with
   * several choices reads as the first. A method hides one of its name from reading.
   */
  properties?: Named;
  /** Other names for properties, and the property that each stands for. */
  propertyAliases?: Record<string, string>;
  /** It also keeps any other field that a project assigns. Its class is an `OpenObject`. */
  open?: true;
  /** A method that throws if the object is past use. It runs before every method and property. */
  guard?: string;
  /** A method that is called with a property's name, once that has been assigned. */
  onAssign?: string;
  operators?: Operators;
  /** It has a method `next`, through which TypeScript can `await` what it holds. */
  awaitable?: true;
  methods: Functions;
}

/** `lovr.timer` is implemented by the class `TimerModule` in `runtime/timer/module.ts`. */
export interface ModuleEntry extends Entry {
  /** The key in `lovr`, such as `timer`. The root module's is `lovr`. */
  name: string;
  /**
   * Makes it a library, which a project requires by this name and which is no part of `lovr`. Its
   * class is in `runtime/libraries/<name>/module.ts`.
   */
  require?: string;
  /** On a library whose class is elsewhere: that file, under `runtime/`. */
  source?: string;
  /**
   * On a library: what projects call it, where that is also a type's name. Errors use this, and the
   * reference lists it under the dotted form of `require`.
   */
  calledAs?: string;
  /** On a library: the `require` names of those whose objects it hands out. */
  uses?: string[];
  /** On a library: tables of an enum's strings, each under its own spelling, and which enum. */
  constants?: Record<string, string>;
  /** On a library: globals that it gives Lua unless they are taken, as `library` or `library.key`. */
  luaGlobals?: Record<string, string>;
  /** On a library: what a project may set on it. Each starts at its default. */
  fields?: Named;
  /** On a library: Lua may also call its functions with a colon. */
  colonCalls?: true;
  functions: Functions;
  objects?: Record<string, ObjectEntry>;
  enums?: Record<string, EnumEntry>;
  /** Functions that a project defines and the runtime calls. */
  callbacks?: Functions;
  /** Global names, and the function of this module that each stands for. */
  globals?: Record<string, string>;
}
