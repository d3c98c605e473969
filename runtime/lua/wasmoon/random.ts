/**
 * `math.random` with LuaJIT's generator, so that a seed deals the same cards and grows the same world.
 * It is L'Ecuyer's combination of four 64-bit shift registers, with a period of 2^223.
 */

import { type HostCallback, LuaType } from "../state.ts";
import type { WasmoonState } from "./state.ts";

const WARM_UP = 10;
/** How many of each register's low bits lie outside it. */
const UNUSED_BITS = [1n, 6n, 9n, 17n];

class Generator {
  readonly #registers = new BigUint64Array(4);
  readonly #bits = new BigUint64Array(1);
  readonly #float = new Float64Array(this.#bits.buffer);

  constructor() {
    this.seed(0);
  }

  seed(seed: number): void {
    for (const [i, unused] of UNUSED_BITS.entries()) {
      this.#float[0] = seed = seed * Math.PI + Math.E;
      const [bits] = this.#bits, least = 1n << unused;
      this.#registers[i] = bits < least ? bits + least : bits;
    }
    for (let i = 0; i < WARM_UP; i++) this.next();
  }

  /** Written out with constants, V8 does all of this in machine words. */
  next(): number {
    const r = this.#registers, a = r[0], b = r[1], c = r[2], d = r[3];
    r[0] = BigInt.asUintN(64, a << 31n ^ a) >> 45n ^ BigInt.asUintN(64, a >> 1n << 19n);
    r[1] = BigInt.asUintN(64, b << 19n ^ b) >> 30n ^ BigInt.asUintN(64, b >> 6n << 34n);
    r[2] = BigInt.asUintN(64, c << 24n ^ c) >> 48n ^ BigInt.asUintN(64, c >> 9n << 16n);
    r[3] = BigInt.asUintN(64, d << 21n ^ d) >> 39n ^ BigInt.asUintN(64, d >> 17n << 25n);
    this.#bits[0] = (r[0] ^ r[1] ^ r[2] ^ r[3]) & 0xfffffffffffffn | 0x3ff0000000000000n;
    return this.#float[0] - 1;
  }
}

/** The host functions `random` and `randomseed`. */
export function randomFunctions(state: WasmoonState): Record<string, HostCallback> {
  const generator = new Generator();
  const number = (index: number): number =>
    index <= state.top() && state.typeAt(index) === LuaType.Number
      ? state.numberAt(index)
      : state.instance.c.luaL_checknumber(state.thread, index);
  return {
    // Any numbers will do for the range, and an empty one is no error.
    random(): number {
      const count = state.top(), unit = generator.next();
      if (count === 0) state.pushNumber(unit);
      else if (count === 1) state.pushNumber(Math.floor(unit * number(1)) + 1);
      else state.pushNumber(Math.floor(unit * (-number(1) + number(2) + 1)) + number(1));
      return 1;
    },
    randomseed(): number {
      generator.seed(number(1));
      return 0;
    },
  };
}
