import { check } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";

const DEFAULT_SEED = 88172645463325252n;
const MULTIPLIER_HIGH = 0x2545f491;
const MULTIPLIER_LOW = 0x4f6cdd1d;

function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

/** Thomas Wang's hash, so that neighbouring seeds start far apart. */
function scramble(seed: bigint): bigint {
  let key = wrap(seed * 0x1fffffn - 1n);
  for (const [shift, factor] of [[24n, 265n], [14n, 21n], [28n, 0x80000001n]]) {
    key = wrap((key ^ key >> shift) * factor);
  }
  return key === 0n ? scramble(key) : key;
}

/** The upper half of the product of two unsigned 32-bit numbers. */
function multiplyHigh(a: number, b: number): number {
  return Math.floor((a * (b >>> 16) + Math.floor(a * (b & 0xffff) / 0x10000)) / 0x10000);
}

/** xorshift64*, which gives the same numbers as LÖVR and LÖVE. Kept in halves, as BigInt is slow. */
export class RandomGenerator extends LovrObject {
  readonly type = "RandomGenerator";
  #seed = DEFAULT_SEED;
  #high = 0;
  #low = 0;
  /** Normal deviates are made in pairs. */
  #spare: number | undefined;

  constructor(low?: number, high?: number) {
    super();
    if (low === undefined) this.#restore(scramble(this.#seed));
    else this.setSeed(low, high);
  }

  getSeed(): [low: number, high: number] {
    return [Number(this.#seed & 0xffffffffn), Number(this.#seed >> 32n)];
  }

  setSeed(low: number, high?: number): void {
    this.#seed = high === undefined
      ? wrap(BigInt(low))
      : BigInt(high >>> 0) << 32n | BigInt(low >>> 0);
    this.#restore(scramble(this.#seed));
  }

  getState(): string {
    return `0x${(BigInt(this.#high >>> 0) << 32n | BigInt(this.#low >>> 0)).toString(16)}`;
  }

  setState(state: string): void {
    const digits = /^(?:0x)?0*([1-9a-f][0-9a-f]{0,15})$/i.exec(state)?.[1];
    check(
      digits,
      `'${state}' is not a state from getState: up to 16 hexadecimal digits, not all zero`,
    );
    this.#restore(BigInt(`0x${digits}`));
  }

  random(first?: number, second?: number): number {
    if (first === undefined) return this.#next();
    const low = second === undefined ? 1 : first;
    return low + Math.floor(this.#next() * ((second ?? first) - low + 1));
  }

  /** By the Box–Muller transform. */
  randomNormal(sigma: number, mu: number): number {
    const spare = this.#spare;
    this.#spare = undefined;
    if (spare !== undefined) return mu + sigma * spare;
    const radius = Math.sqrt(-2 * Math.log(1 - this.#next()));
    const angle = 2 * Math.PI * (1 - this.#next());
    this.#spare = radius * Math.cos(angle);
    return mu + sigma * radius * Math.sin(angle);
  }

  #restore(state: bigint): void {
    this.#high = Number(state >> 32n) | 0;
    this.#low = Number(state & 0xffffffffn) | 0;
    this.#spare = undefined;
  }

  #next(): number {
    let high = this.#high, low = this.#low;
    low ^= low >>> 12 | high << 20;
    high ^= high >>> 12;
    high ^= high << 25 | low >>> 7;
    low ^= low << 25;
    low ^= low >>> 27 | high << 5;
    high ^= high >>> 27;
    this.#high = high;
    this.#low = low;

    const upper = multiplyHigh(low >>> 0, MULTIPLIER_LOW) + Math.imul(high, MULTIPLIER_LOW) +
      Math.imul(low, MULTIPLIER_HIGH);
    return (upper >>> 0) / 2 ** 32 + (Math.imul(low, MULTIPLIER_LOW) >>> 12) / 2 ** 52;
  }
}
