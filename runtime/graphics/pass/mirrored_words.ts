import type { Gpu } from "../gpu.ts";
import { Words } from "../words.ts";

/** Words with a copy in one GPU buffer, which is replaced when they outgrow it. */
export class MirroredWords extends Words {
  #handle: GPUBuffer | undefined;
  #uploaded = 0;

  constructor(
    private readonly gpu: Gpu,
    private readonly label: string,
    private readonly usage: GPUBufferUsageFlags,
  ) {
    super();
  }

  /** Valid from `upload` until more words are added. */
  get handle(): GPUBuffer {
    return this.#handle!;
  }

  /** Sends the GPU what it has not seen, or everything if earlier words may have `changed`. */
  upload(changed = false): void {
    if (this.#handle?.size !== this.integers.byteLength) {
      this.destroy();
      const usage = this.usage | GPUBufferUsage.COPY_DST;
      this.#handle = this.gpu.createBuffer(this.label, this.integers.byteLength, usage);
    }
    const from = changed ? 0 : this.#uploaded;
    if (from === this.length) return;
    this.gpu.writeBuffer(this.#handle!, 4 * from, this.integers.subarray(from, this.length));
    this.#uploaded = this.length;
  }

  clear(): void {
    this.length = this.#uploaded = 0;
  }

  destroy(): void {
    if (this.#handle) this.gpu.retire(this.#handle);
    this.#handle = undefined;
    this.#uploaded = 0;
  }
}
