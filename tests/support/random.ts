/** A seeded source of choices, for tests that make their own inputs. */
export class Random {
  #state: number;

  constructor(seed: number | string) {
    this.#state = [...String(seed)].reduce((sum, c) => Math.imul(sum, 31) + c.charCodeAt(0) | 0, 7);
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number) {
    let mixed = this.#state = this.#state + 0x9e3779b9 | 0;
    mixed = Math.imul(mixed ^ mixed >>> 16, 0x21f0aaad);
    mixed = Math.imul(mixed ^ mixed >>> 15, 0x735a2d97);
    return ((mixed ^ mixed >>> 15) >>> 0) % limit;
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.below(choices.length)];
  }
}

export const SEED = Deno.env.get("SEED") ?? "1";

/** How many times the usual number of random cases to try. */
export const EFFORT = Number(Deno.env.get("EFFORT") ?? 1);

/** Narrows a round to the names that match. */
export const ONLY = new RegExp(Deno.env.get("ONLY") ?? "");
