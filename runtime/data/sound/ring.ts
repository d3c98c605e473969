import { type SoundContents, strideOf } from "./contents.ts";

const [LOCK, START, COUNT] = [0, 1, 2];

/** A stream's frames, written at one end and read at the other, from any thread. */
export class Ring {
  readonly #cells: Int32Array;
  readonly #stride: number;

  constructor(private readonly sound: SoundContents) {
    this.#cells = new Int32Array(sound.ring!);
    this.#stride = strideOf(sound);
  }

  static allocate(): SharedArrayBuffer {
    return new SharedArrayBuffer(12);
  }

  get count(): number {
    return Atomics.load(this.#cells, COUNT);
  }

  /** When there is no room, the oldest frames give way. */
  write(source: Uint8Array): void {
    const { frames: capacity, bytes } = this.sound, cells = this.#cells;
    const newest = source.subarray(Math.max(source.length - bytes.length, 0));
    this.#lock();
    const at = (cells[START] + cells[COUNT]) % capacity * this.#stride;
    const head = newest.subarray(0, bytes.length - at);
    bytes.set(head, at);
    bytes.set(newest.subarray(head.length));
    const total = cells[COUNT] + newest.length / this.#stride;
    cells[START] = (cells[START] + Math.max(total - capacity, 0)) % capacity;
    cells[COUNT] = Math.min(total, capacity);
    this.#unlock();
  }

  /** Takes as many frames as fit, or as there are, and gives their number. */
  read(into: Uint8Array): number {
    const { frames: capacity, bytes } = this.sound, cells = this.#cells;
    this.#lock();
    const count = Math.min(Math.floor(into.length / this.#stride), cells[COUNT]);
    const at = cells[START] * this.#stride, size = count * this.#stride;
    const head = bytes.subarray(at, at + size);
    into.set(head);
    into.set(bytes.subarray(0, size - head.length), head.length);
    cells[START] = (cells[START] + count) % capacity;
    cells[COUNT] -= count;
    this.#unlock();
    return count;
  }

  #lock(): void {
    while (Atomics.exchange(this.#cells, LOCK, 1) === 1) Atomics.wait(this.#cells, LOCK, 1);
  }

  #unlock(): void {
    Atomics.store(this.#cells, LOCK, 0);
    Atomics.notify(this.#cells, LOCK, 1);
  }
}
