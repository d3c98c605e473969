/** A growing array of four-byte words, seen both as integers and as floats. */
export class Words {
  integers: Uint32Array<ArrayBuffer>;
  floats: Float32Array<ArrayBuffer>;
  length = 0;

  constructor(capacity = 64) {
    this.integers = new Uint32Array(capacity);
    this.floats = new Float32Array(this.integers.buffer);
  }

  /** Adds words of unknown value and returns the first one's index. It may replace both arrays. */
  append(count: number): number {
    const start = this.length;
    if (start + count > this.integers.length) this.#grow(start + count);
    this.length = start + count;
    return start;
  }

  #grow(needed: number): void {
    const integers = new Uint32Array(Math.max(needed, 2 * this.integers.length));
    integers.set(this.integers);
    this.integers = integers;
    this.floats = new Float32Array(integers.buffer);
  }
}

/** Unlike `set` with `subarray`, this allocates nothing, and is quicker for short runs. */
export function copyWords(
  source: Uint32Array,
  from: number,
  target: Uint32Array,
  to: number,
  count: number,
): void {
  if (count > 256) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}
