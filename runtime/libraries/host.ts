import type { Lovr } from "../bindings/generated/declarations.ts";
import type { Data, Value } from "../common/value.ts";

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
  /** Wraps a callback of the project's, so that `listener` gets its canonical arguments after it. */
  follow<Parameters extends Value[]>(
    callback: string,
    listener: (...values: Parameters) => void,
  ): void;
}
