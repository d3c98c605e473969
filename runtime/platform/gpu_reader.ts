/**
 * Reads from the GPU without returning to the event loop, which WebGPU does not offer.
 *
 * Deno's `mapAsync` waits for the GPU before it returns its promise, and on a buffer that has been
 * mapped before, `getMappedRange` then works at once. On a buffer that has not, it panics. So one
 * staging buffer is mapped properly at the start, and everything is read through it.
 */

import { LovrError } from "../common/error.ts";

const STAGING_SIZE = 4 << 20;
const KNOWN_GOOD_DENO = "2.9.6";

export const GPU_LOST = "the GPU was lost, so nothing more can be drawn; its driver may have " +
  "been reset after a shader that ran too long";

export class BlockingReader {
  private constructor(private readonly device: GPUDevice, private readonly staging: GPUBuffer) {}

  static async prime(device: GPUDevice, size = STAGING_SIZE): Promise<BlockingReader> {
    const staging = device.createBuffer({
      label: "Readback staging",
      size,
      usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
    });
    await staging.mapAsync(GPUMapMode.READ, 0, 4);
    staging.unmap();
    const reader = new BlockingReader(device, staging);
    try {
      reader.wait();
    } catch {
      throw new LovrError(
        `Deno ${Deno.version.deno} cannot read from the GPU synchronously; ` +
          `use Deno ${KNOWN_GOOD_DENO}, which can`,
      );
    }
    return reader;
  }

  get capacity(): number {
    return this.staging.size;
  }

  /** Blocks until everything submitted has run. */
  wait(): void {
    this.#map(4);
    this.#range(0, 4);
    this.staging.unmap();
  }

  /**
   * The bytes of a buffer once everything submitted has run. The range may start and end anywhere,
   * as long as the buffer's own size is a multiple of four.
   */
  read(source: GPUBuffer, offset: number, size: number): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(size);
    for (let done = 0; done < size;) {
      const skip = (offset + done) % 4;
      const wanted = Math.min(size - done, this.capacity - skip);
      const copied = Math.ceil((skip + wanted) / 4) * 4;
      const encoder = this.device.createCommandEncoder({ label: "Readback" });
      encoder.copyBufferToBuffer(source, offset + done - skip, this.staging, 0, copied);
      this.device.queue.submit([encoder.finish()]);
      this.#map(copied);
      bytes.set(new Uint8Array(this.#range(0, copied), skip, wanted), done);
      this.staging.unmap();
      done += wanted;
    }
    return bytes;
  }

  /**
   * Gives a way to read the rows of a texture in parts that do not overlap, with no further copy.
   * They last until `giveBack`, which must come before any other use of the reader.
   */
  lend(
    source: GPUTexelCopyTextureInfo,
    [width, height, layers]: [number, number, number],
    bytesPerRow: number,
  ): (offset: number, size: number) => Uint8Array {
    const encoder = this.device.createCommandEncoder({ label: "Readback" });
    const target = { buffer: this.staging, bytesPerRow, rowsPerImage: height };
    encoder.copyTextureToBuffer(source, target, [width, height, layers]);
    this.device.queue.submit([encoder.finish()]);
    this.#map(bytesPerRow * height * layers);
    return (offset, size) => new Uint8Array(this.#range(offset, size));
  }

  giveBack(): void {
    this.staging.unmap();
  }

  destroy(): void {
    this.staging.destroy();
  }

  #map(size: number): void {
    // The promise is of no use: a failure shows in getMappedRange.
    this.staging.mapAsync(GPUMapMode.READ, 0, size).catch(() => {});
  }

  #range(offset: number, size: number): ArrayBuffer {
    try {
      return this.staging.getMappedRange(offset, size);
    } catch {
      throw new LovrError(GPU_LOST);
    }
  }
}
