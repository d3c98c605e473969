import { LovrObject } from "../../common/object.ts";
import type { Buffer } from "../buffer/buffer.ts";
import type { Gpu } from "../gpu.ts";

/**
 * Stands in for a Buffer that is shorter than the block that it was sent to, as when a shader
 * declares room for more lights than there are. WebGPU would refuse to bind the Buffer itself.
 */
export class PaddedBuffer extends LovrObject {
  readonly type = "PaddedBuffer";
  readonly handle: GPUBuffer;

  constructor(
    private readonly gpu: Gpu,
    private readonly source: Buffer,
    private readonly offset: number,
    private readonly extent: number,
    size: number,
  ) {
    super();
    source.retain();
    const { UNIFORM, STORAGE, COPY_DST } = GPUBufferUsage;
    this.handle = gpu.createBuffer("Padded buffer", size, UNIFORM | STORAGE | COPY_DST);
  }

  prepare(): void {
    const { gpu, source, offset, handle, extent } = this;
    gpu.encoder.copyBufferToBuffer(source.handle, offset, handle, 0, extent);
  }

  protected override destroy(): void {
    this.gpu.retire(this.handle);
    this.source.drop();
  }
}
