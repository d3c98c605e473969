import type { Address, LuaJit } from "../../platform/luajit.ts";
import { VECTOR_SHAPES } from "../vector_cells.ts";

/** Room for a mark and a matrix. */
const STRIDE = 17;

/** By mark, how many cells a vector has. */
const VECTOR_CELLS = new Map(
  Object.values(VECTOR_SHAPES).map(({ mark, size }) => [mark, 1 + size]),
);

/** Each count of cells in bytes, as the BigInt that a call to C wants. */
export const BYTE_SIZES = Array.from({ length: STRIDE + 1 }, (_, cells) => BigInt(4 * cells));

/**
 * JavaScript cannot view LuaJIT's heap, so it works on copies of the cells that it needs. There is
 * one place for each stack index of each running host function. Place 0 stays blank.
 */
export class CellMirror {
  words = new Int32Array(0);
  floats = new Float32Array(0);
  /** The place of stack index 0 in the running host function. */
  base = 0;
  /** The highest place that is in use. */
  used = 0;
  #places: Uint8Array<ArrayBuffer>[] = [];
  readonly #addresses: Address[] = [];
  readonly #counts: number[] = [];

  constructor(private readonly c: LuaJit) {}

  /** Gives a stack index a place for cells that are yet to be written. */
  assign(index: number, address: Address, count: number): number {
    const place = this.base + index;
    if (place > this.used) this.used = place;
    if (place >= this.#places.length) this.#grow(2 * place + 32);
    this.#addresses[place] = address;
    this.#counts[place] = count;
    return place * STRIDE;
  }

  load(index: number, address: Address, count: number): number {
    const cells = this.assign(index, address, count);
    this.c.copyOut(this.#places[this.base + index], address, BYTE_SIZES[count]);
    return cells;
  }

  /** Gives 0 for a cdata that is no vector. Only its mark says how much of it can be read. */
  loadVector(index: number, address: Address): number {
    const cells = this.load(index, address, 1);
    const count = VECTOR_CELLS.get(this.words[cells]);
    return count ? this.load(index, address, count) : 0;
  }

  commit(cells: number): void {
    const place = cells / STRIDE;
    this.c.copyIn(this.#addresses[place], this.#places[place], BYTE_SIZES[this.#counts[place]]);
  }

  #grow(count: number): void {
    const words = new Int32Array(count * STRIDE);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.#places = Array.from(
      { length: count },
      (_, place) => new Uint8Array(words.buffer, 4 * STRIDE * place, 4 * STRIDE),
    );
  }
}
