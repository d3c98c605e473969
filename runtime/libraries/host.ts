import type { Lovr, Pass } from "../bindings/generated/declarations.ts";
import type { Property } from "../common/property.ts";
import type { Data, Table, Value } from "../common/value.ts";

export type Api = Pick<
  Lovr,
  | "audio"
  | "data"
  | "event"
  | "filesystem"
  | "graphics"
  | "headset"
  | "math"
  | "physics"
  | "system"
  | "timer"
>;

/** A library's part in the default `lovr.run`, whatever callbacks the project defines. */
export interface FrameHooks {
  /** After `lovr.update`. */
  update?(dt: number): void;
  /** Before `lovr.draw`. */
  draw?(pass: Pass): void;
  /** Once the window's Pass is submitted, by the frame or by the project, and before it is shown. */
  overlay?(pass: Pass): void;
}

/**
 * What a library is built on. Its own functions take and return canonical values, as a module's do.
 * All else it does through the public API, as a TypeScript project would.
 */
export interface Host {
  /** Nothing that the project does to its own `lovr` changes this one. */
  readonly lovr: Api;
  /** A canonical value as the public API has it. */
  toPublic<T>(value: unknown): T;
  /** The reverse. An object's canonical form is its identity, and so the key for a WeakMap. */
  toCanonical<T extends Value = Value>(value: unknown): T;
  /** A deep copy of a public value. It throws if there is a function in it. */
  toData(value: unknown): Data;
  /** A copy in the project's language, to leave where the project will find it, as in user data. */
  toProject(data: Data): Value;
  /** The library's fields as they are now, checked against the tables. */
  fields<T>(): T;
  /** The one instance of another library's class, by its `require` name. */
  library<T>(name: string): T;
  /** The properties of a type that the library declares or uses, with those that it inherits. */
  propertiesOf(type: string): Property[];
  /** A new table of the project's with these canonical fields, which inherits the rest. */
  inherit(fields: object, inherited: Table): Table;
  /** The error for a file that is under none of these names. It tells of one in another case. */
  missingFile(...paths: string[]): Error;
  /** Runs a Lua file of the project's, and gives its first result. */
  runFile(path: string): Value;
  /** Runs Lua of the library's own, which errors pass over, and gives its first result. */
  runLua(code: string, ...parameters: Value[]): Value;
  /** Calls a function of the project's that the API has given back, with public values. */
  call(callback: unknown, ...values: unknown[]): Value;
  /** Calls the project's `lovr.<callback>`, or else its global of that name, if it has either. */
  notify(callback: string): void;
  onFrame(hooks: FrameHooks): void;
  /** Wraps a callback of the project's, so that `listener` gets its canonical arguments after it. */
  follow<Parameters extends Value[]>(
    callback: string,
    listener: (...values: Parameters) => void,
  ): void;
}
