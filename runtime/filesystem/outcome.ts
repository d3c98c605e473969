/** Files fail in the ordinary course of things, so the API returns failures instead of raising them. */

import { LovrError } from "../common/error.ts";

export type Success = [success: boolean, error?: string];
export type Outcome<T> = [value: T | undefined, error?: string];

/** Puts what was being done, as in "read 'a.txt'", before the reason for a failure. */
export function doing<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    if (cause instanceof LovrError) {
      throw new LovrError(`cannot ${what}: ${cause.message}`, { cause });
    }
    throw cause;
  }
}

export function outcome<T>(what: string, action: () => T): Outcome<T> {
  try {
    return [doing(what, action)];
  } catch (error) {
    if (error instanceof LovrError) return [undefined, error.message];
    throw error;
  }
}

export function success(what: string, action: () => void): Success {
  const [, error] = outcome(what, action);
  return error === undefined ? [true] : [false, error];
}
