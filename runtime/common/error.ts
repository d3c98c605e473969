/**
 * A mistake of the project's, or a limit that it has met. The bindings put the user's line and the
 * function's name before the message, so it reads on in lower case: "the stack is empty".
 */
export class LovrError extends Error {
  override name = "LovrError";
}

/** States a rule. On a hot path, write the `if` yourself if the message has to be built. */
export function check(condition: unknown, message: string): asserts condition {
  if (!condition) throw new LovrError(message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What a decoder had to say of a damaged file, in brackets, unless it only tripped over it. */
export function detailOf(error: unknown): string {
  const tripped = error instanceof TypeError || error instanceof RangeError;
  return tripped ? "" : ` (${messageOf(error)})`;
}

/** An error of the project's. The message begins with the file and line. */
export class ScriptError extends Error {
  override name = "ScriptError";

  /** `traceback` has a line for each of the project's calls, innermost first. */
  constructor(message: string, readonly traceback: string) {
    super(message);
  }
}
