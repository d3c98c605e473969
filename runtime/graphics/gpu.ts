import { alignUp } from "../common/bytes.ts";
import { addPressure, REMAINS_BYTES } from "../platform/collector.ts";
import type { GpuDevice } from "../platform/gpu.ts";

interface Destroyable {
  destroy(): void;
}

/**
 * One run's stream of GPU work. Uploads, copies and passes take effect in the order of their calls,
 * so everything goes through here and nothing through `device.queue`.
 */
export class Gpu {
  readonly device: GPUDevice;
  /** A plain copy, since each read of the device's own is a native call. */
  readonly limits: Required<GPUSupportedLimits>;
  #encoder: GPUCommandEncoder | undefined;
  #uploading = false;
  readonly #owned = new Set<Destroyable>();
  readonly #retired: Destroyable[] = [];
  #lastId = 0;

  constructor(readonly platform: GpuDevice) {
    this.device = platform.device;
    const limits: Record<string, unknown> = {};
    for (const name in this.device.limits) {
      limits[name] = this.device.limits[name as keyof GPUSupportedLimits];
    }
    this.limits = limits as unknown as Required<GPUSupportedLimits>;
  }

  /** A number that nothing else in this run has, for the keys of caches. */
  nextId(): number {
    return ++this.#lastId;
  }

  /** The size is rounded up to whole words. Free the buffer with `retire`. */
  createBuffer(label: string, size: number, usage: GPUBufferUsageFlags): GPUBuffer {
    return this.own(this.device.createBuffer({ label, size: alignUp(size, 4), usage }));
  }

  /** Free the texture with `retire`. */
  createTexture(descriptor: GPUTextureDescriptor): GPUTexture {
    return this.own(this.device.createTexture(descriptor));
  }

  /** Has a resource freed at the end of the run, unless it is retired before. */
  own<T extends Destroyable>(resource: T): T {
    this.#owned.add(resource);
    // Its views and bind groups cannot be destroyed, but only collected.
    addPressure(REMAINS_BYTES);
    return resource;
  }

  /** Frees a resource, once the work recorded so far has been submitted. */
  retire(resource: Destroyable): void {
    if (!this.#owned.delete(resource)) return;
    this.#retired.push(resource);
    if (!this.#encoder) this.flush();
  }

  /** Where to record copies and passes. Do not keep it: an upload or a read starts a new one. */
  get encoder(): GPUCommandEncoder {
    if (!this.#encoder) {
      this.#encoder = this.device.createCommandEncoder({ label: "Stream" });
      addPressure(REMAINS_BYTES);
    }
    return this.#encoder;
  }

  /** The offset and the size must be multiples of four. */
  writeBuffer(buffer: GPUBuffer, offset: number, data: ArrayBufferView): void {
    this.#beginUpload().writeBuffer(buffer, offset, data as ArrayBufferView<ArrayBuffer>);
  }

  writeTexture(
    target: GPUTexelCopyTextureInfo,
    data: ArrayBufferView,
    layout: GPUTexelCopyBufferLayout,
    size: GPUExtent3D,
  ): void {
    this.#beginUpload().writeTexture(target, data as ArrayBufferView<ArrayBuffer>, layout, size);
  }

  /** Blocks until the buffer holds the result of all work so far, and returns any range of it. */
  read(buffer: GPUBuffer, offset: number, size: number): Uint8Array<ArrayBuffer> {
    this.flush();
    this.platform.check();
    return this.platform.reader.read(buffer, offset, size);
  }

  /** Hands the work so far to the GPU. */
  flush(): void {
    const encoder = this.#encoder;
    this.#encoder = undefined;
    if (encoder || this.#uploading) this.device.queue.submit(encoder ? [encoder.finish()] : []);
    this.#uploading = false;
    while (this.#retired.length > 0) this.#retired.pop()!.destroy();
  }

  /** Blocks until the GPU has done all the work so far. */
  wait(): void {
    this.flush();
    this.platform.check();
    this.platform.reader.wait();
  }

  dispose(): void {
    this.flush();
    for (const resource of this.#owned) resource.destroy();
    this.#owned.clear();
    this.platform.programs.endRun();
  }

  /** The queue runs an upload ahead of commands that are not yet submitted, so those go first. */
  #beginUpload(): GPUQueue {
    if (this.#encoder) this.flush();
    this.#uploading = true;
    return this.device.queue;
  }
}
