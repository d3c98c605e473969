import type { Value } from "./value.ts";

/** A property of an object, as its table describes it. `get` and `set` deal in canonical values. */
export interface Property<Self = object, T = unknown> {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Its default, if the table has one. */
  readonly initial?: string | number | boolean;
  /** The strings of its enum, if it is one. */
  readonly choices?: readonly string[];
  /** Checks a value of the project's. */
  read(value: Value): T;
  get(self: Self): unknown;
  set(self: Self, value: T): void;
}
