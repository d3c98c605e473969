import { alignUp } from "../../common/bytes.ts";
import type { Gpu } from "../gpu.ts";

const CHUNK_WORDS = 16 << 10;
const MAX_SPARE_BYTES = 32 << 20;

/** A GPU buffer, and the memory that it is filled from. */
export class Chunk {
  readonly integers: Uint32Array<ArrayBuffer>;
  readonly floats: Float32Array<ArrayBuffer>;
  readonly view: DataView;
  readonly handle: GPUBuffer;
  /** For `Geometry.vertices`. */
  readonly streams: readonly GPUBuffer[];
  used = 0;
  uploaded = 0;

  constructor(gpu: Gpu, words: number) {
    const { VERTEX, INDEX, UNIFORM, STORAGE, COPY_DST } = GPUBufferUsage;
    const usage = VERTEX | INDEX | UNIFORM | STORAGE | COPY_DST;
    this.handle = gpu.createBuffer("Pass data", 4 * words, usage);
    this.streams = [this.handle];
    this.integers = new Uint32Array(words);
    this.floats = new Float32Array(this.integers.buffer);
    this.view = new DataView(this.integers.buffer);
  }
}

/** Keeps chunks between frames, and with them the bind groups that point into them. */
export class ChunkPool {
  readonly #spare: Chunk[] = [];
  #spareBytes = 0;

  constructor(readonly gpu: Gpu) {}

  take(words: number): Chunk {
    const size = Math.max(CHUNK_WORDS, 2 ** Math.ceil(Math.log2(words)));
    const index = this.#spare.findLastIndex((chunk) => chunk.integers.length === size);
    if (index < 0) return new Chunk(this.gpu, size);
    this.#spareBytes -= 4 * size;
    return this.#spare.splice(index, 1)[0];
  }

  giveBack(chunk: Chunk): void {
    chunk.used = chunk.uploaded = 0;
    if (this.#spareBytes > MAX_SPARE_BYTES) return this.gpu.retire(chunk.handle);
    this.#spareBytes += chunk.integers.byteLength;
    this.#spare.push(chunk);
  }
}

/** Room for what a Pass makes as it records. Nothing moves, so draws can name their buffers. */
export class Arena {
  readonly chunks: Chunk[] = [];

  constructor(private readonly pool: ChunkPool) {}

  /** Where the latest allocation is. */
  get chunk(): Chunk {
    return this.chunks[this.chunks.length - 1];
  }

  /** Whether this many words would come straight after the latest allocation. */
  hasRoom(words: number): boolean {
    return this.chunks.length > 0 && this.chunk.used + words <= this.chunk.integers.length;
  }

  /** Returns an index into `chunk`. Everything counts words. */
  allocate(words: number, alignment: number): number {
    if (!this.hasRoom(words + alignment - 1)) this.chunks.push(this.pool.take(words));
    const { chunk } = this, start = alignUp(chunk.used, alignment);
    chunk.used = start + words;
    return start;
  }

  /** Sends the GPU what it has not seen. */
  upload(): void {
    for (const chunk of this.chunks) {
      const { handle, integers, uploaded, used } = chunk;
      if (used === uploaded) continue;
      this.pool.gpu.writeBuffer(handle, 4 * uploaded, integers.subarray(uploaded, used));
      chunk.uploaded = used;
    }
  }

  clear(): void {
    while (this.chunks.length > 0) this.pool.giveBack(this.chunks.pop()!);
  }
}
