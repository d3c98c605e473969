import { setImmediate, setTimeout } from "node:timers";

/** A Deno that never idles looks at its sockets and file watchers only once in 61 turns. */
const TURNS_A_LOOK = 64;
/** Has it look about every 4 ms, at a microsecond a turn. */
const TURNS_A_MILLISECOND = 16;

/**
 * Lets timers, promises, finalizers and I/O run, after `busy` milliseconds in which none could.
 * `setTimeout` would add a millisecond to every frame.
 */
export function nextTurn(busy: number): Promise<void> {
  let turns = Math.min(busy * TURNS_A_MILLISECOND, TURNS_A_LOOK);
  return new Promise((resolve) => {
    const turn = (): void => void setImmediate(--turns > 0 ? turn : resolve);
    turn();
  });
}

/** Calls back after a while, without keeping the process alive for it. */
export function ifStillAlive(milliseconds: number, callback: () => void): void {
  setTimeout(callback, milliseconds).unref();
}
