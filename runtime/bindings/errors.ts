/** Turns what goes wrong in a call into the text that the user reads. */

import { LovrError } from "../common/error.ts";
import { describe, Foreign, type Value, withArticle } from "../common/value.ts";
import type { Call } from "./call.ts";

/** A value that a reader refuses. The Call knows which argument it was. */
export class ArgumentError extends LovrError {
  /** Where in a table the value lies, such as `.size[2]`. */
  path = "";

  constructor(expected: string, value: Value, hint = "") {
    super(`must be ${expected}, got ${describe(value)}${hint}`);
  }

  placed(call: Call, noun: string): string {
    return `${noun} ${call.position} (${call.label}${this.path}) ${this.message}`;
  }
}

/** What is left of an object after `release`. No reader accepts it. */
export class Released extends Foreign {
  readonly type: string;

  constructor(type: string) {
    super();
    this.type = `released ${type}`;
  }
}

/** The message for a failed call of the function `name`. */
export function explain(
  error: LovrError,
  name: string,
  usage: readonly string[],
  call: Call,
): string {
  if (!(error instanceof ArgumentError)) return `${name}: ${error.message}`;
  const forms = usage.map((form) => `\n  ${name}(${form})`).join("");
  return `${name}: ${error.placed(call, "argument")}${forms}`;
}

/** For a method that was called on the wrong thing. */
export function wrongSelf(type: string, self: Value, hint: string): LovrError {
  if (self instanceof Released) return new LovrError(`this is ${describe(self)}`);
  return new LovrError(`must be called on ${withArticle(type)}, got ${describe(self)}${hint}`);
}

/** For an exception that no rule threw. The stack is for the report that we hope to get. */
export function explainBug(error: Error, name: string): string {
  if (error instanceof RangeError && /alloc|memory|room|call stack/i.test(error.message)) {
    return `${name}: out of memory (${error.message})`;
  }
  return `${name}: a fault in the runtime, not in your project: ${error.stack}`;
}
