import { setImmediate } from "node:timers";

/** Lets timers, promises and finalizers run. `setTimeout` would add a millisecond to every frame. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
