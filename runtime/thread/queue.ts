/** A queue of byte strings in shared memory, for any number of threads at both ends. */

import { check } from "../common/error.ts";
import { MAX_CHANNEL_BYTES } from "../common/limits.ts";

/** Cells of the header. `CHANGES` counts every push and pop, and is what waiting threads sleep on. */
const [LOCK, CHANGES, SLEEPERS, HEAD, TAIL, CAPACITY] = [0, 1, 2, 3, 4, 5];
/** Doubles, after the cells, since ids outgrow 32 bits. */
const [SENT, RECEIVED] = [3, 4];
const HEADER = 40;
const FIRST_CAPACITY = 4096;
const LENGTH_PREFIX = 4;

const [FREE, LOCKED, CONTENDED] = [0, 1, 2];
const SPINS = 100;
/** A waiting thread wakes this often, to see whether the run has ended. */
const WAIT_SLICE_MS = 100;

export class Queue {
  readonly #cells: Int32Array;
  readonly #counters: Float64Array;
  #bytes = new Uint8Array(0) as Uint8Array;
  #view: DataView = new DataView(this.#bytes.buffer);

  /** `whileWaiting` may throw, to end a wait. */
  constructor(readonly memory: SharedArrayBuffer, private readonly whileWaiting: () => void) {
    this.#cells = new Int32Array(memory, 0, HEADER / 4);
    this.#counters = new Float64Array(memory, 0, HEADER / 8);
  }

  /** Address space is reserved up to the limit, but memory is taken only as the queue grows. */
  static allocate(): SharedArrayBuffer {
    const memory = new SharedArrayBuffer(FIRST_CAPACITY, { maxByteLength: MAX_CHANNEL_BYTES });
    new Int32Array(memory).set([HEADER, HEADER, FIRST_CAPACITY], HEAD);
    return memory;
  }

  get count(): number {
    return this.#locked(() => this.#counters[SENT] - this.#counters[RECEIVED]);
  }

  hasRead(id: number): boolean {
    return this.#locked(() => this.#counters[RECEIVED] >= id);
  }

  /** Gives the message's id, counted from 1, or 0 if the queue is full. */
  push(message: Uint8Array): number {
    const size = LENGTH_PREFIX + message.length;
    check(
      HEADER + size <= MAX_CHANNEL_BYTES,
      "the message is too large for a Channel; put it in a Blob",
    );
    const id = this.#locked(() => {
      if (!this.#makeRoom(size)) return 0;
      const tail = this.#cells[TAIL];
      this.#view.setUint32(tail, message.length, true);
      this.#bytes.set(message, tail + LENGTH_PREFIX);
      this.#cells[TAIL] = tail + size;
      return ++this.#counters[SENT];
    });
    if (id) this.#announce();
    return id;
  }

  /** Has `read` look at the first message, if there is one, while no other thread can take it. */
  first<T>(
    remove: boolean,
    read: (bytes: Uint8Array, view: DataView, at: number) => T,
  ): [T] | undefined {
    const found = this.#locked((): [T] | undefined => {
      const cells = this.#cells, head = cells[HEAD];
      if (head === cells[TAIL]) return undefined;
      if (remove) {
        cells[HEAD] += LENGTH_PREFIX + this.#view.getUint32(head, true);
        if (cells[HEAD] === cells[TAIL]) cells[HEAD] = cells[TAIL] = HEADER;
        this.#counters[RECEIVED]++;
      }
      return [read(this.#bytes, this.#view, head + LENGTH_PREFIX)];
    });
    if (found && remove) this.#announce();
    return found;
  }

  /** Tries `attempt` after each change to the queue, until it gives something or time runs out. */
  until<T>(seconds: number, attempt: () => T): T {
    const cells = this.#cells;
    let deadline: number | undefined;
    while (true) {
      const seen = Atomics.load(cells, CHANGES);
      const result = attempt();
      if (result || !(seconds > 0)) return result;
      const now = performance.now();
      deadline ??= now + seconds * 1000;
      if (now >= deadline) return result;
      Atomics.add(cells, SLEEPERS, 1);
      Atomics.wait(cells, CHANGES, seen, Math.min(deadline - now, WAIT_SLICE_MS));
      Atomics.sub(cells, SLEEPERS, 1);
      this.whileWaiting();
    }
  }

  #announce(): void {
    Atomics.add(this.#cells, CHANGES, 1);
    if (Atomics.load(this.#cells, SLEEPERS) > 0) Atomics.notify(this.#cells, CHANGES);
  }

  /** Moves the messages down if that frees as much as it moves, and otherwise grows. */
  #makeRoom(size: number): boolean {
    const cells = this.#cells;
    if (cells[TAIL] + size <= cells[CAPACITY]) return true;
    const used = cells[TAIL] - cells[HEAD];
    if (cells[HEAD] - HEADER >= used) {
      this.#bytes.copyWithin(HEADER, cells[HEAD], cells[TAIL]);
      cells[HEAD] = HEADER;
      cells[TAIL] = HEADER + used;
    }
    const needed = cells[TAIL] + size;
    if (needed > MAX_CHANNEL_BYTES) return false;
    if (needed > cells[CAPACITY]) {
      this.memory.grow(cells[CAPACITY] = Math.min(2 * needed, MAX_CHANNEL_BYTES));
      this.#refreshViews();
    }
    return true;
  }

  /** Views of a fixed length are faster than ones that follow the memory's. */
  #refreshViews(): void {
    this.#bytes = new Uint8Array(this.memory, 0, this.#cells[CAPACITY]);
    this.#view = new DataView(this.memory, 0, this.#cells[CAPACITY]);
  }

  #locked<T>(action: () => T): T {
    const cells = this.#cells;
    let spins = 0;
    while (spins < SPINS && Atomics.compareExchange(cells, LOCK, FREE, LOCKED) !== FREE) spins++;
    if (spins === SPINS) {
      while (Atomics.exchange(cells, LOCK, CONTENDED) !== FREE) {
        Atomics.wait(cells, LOCK, CONTENDED);
      }
    }
    try {
      if (this.#bytes.length !== cells[CAPACITY]) this.#refreshViews();
      return action();
    } finally {
      if (Atomics.exchange(cells, LOCK, FREE) === CONTENDED) Atomics.notify(cells, LOCK, 1);
    }
  }
}
