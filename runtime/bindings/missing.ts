/** What to say about a function that the API does not have. */

import { nearest } from "../common/nearest.ts";
import { REMOVED } from "./generated/removed.ts";

/** `prefix` is `lovr.graphics.` or `Shader:`, and `known` are the names that may follow it. */
export function explainMissing(prefix: string, key: string, known: Iterable<string>): string {
  const name = prefix + key;
  if (Object.hasOwn(REMOVED, name)) return `${name} was removed from LÖVR: ${REMOVED[name]}`;
  const match = nearest(key, known);
  return `${name} does not exist${match ? ` (did you mean ${prefix}${match}?)` : ""}`;
}

/** For a method whose receiver's type is not known. */
export function removedMethod(key: string): string | undefined {
  const name = Object.keys(REMOVED).find((candidate) => candidate.endsWith(`:${key}`));
  return name && explainMissing(name.slice(0, -key.length), key, []);
}
