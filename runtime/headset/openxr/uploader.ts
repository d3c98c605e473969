import { alignUp } from "../../common/bytes.ts";
import { LovrError } from "../../common/error.ts";
import { keepLargeBlocks } from "../../platform/allocator.ts";
import { BlockingReader } from "../../platform/gpu_reader.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct } from "../../platform/native/struct.ts";
import { Commands } from "./commands.ts";
import { FORMATS, type ImageFormat, type NativeImage } from "./formats.ts";
import { HostBuffer } from "./host_buffer.ts";
import type { Vulkan } from "./vulkan.ts";

export type Extent = [width: number, height: number, layers: number];

/** Keeps large layers to a few bands, however small the frame is. */
const SMALLEST_STAGING = 4 << 20;
/** Vulkan copies each slice of this size while the next is being read. */
const SLICE_BYTES = 8 << 20;

type Source = Pick<HostBuffer, "handle" | "offset">;

function rowBytes(width: number, { pixelBytes }: ImageFormat): number {
  return alignUp(width * pixelBytes, 256);
}

/** Carries pixels from WebGPU textures to Vulkan images, by way of the host's memory. */
export class Uploader {
  readonly #commands: Commands;
  #reader: BlockingReader | undefined;
  #importAlignment: bigint | undefined;
  /** The reader's memory, while Vulkan copies out of it. */
  readonly #imported: HostBuffer[] = [];
  #borrowing = false;
  /** Where pixels wait on a device that cannot import. */
  #staging: HostBuffer | undefined;

  constructor(private readonly vulkan: Vulkan, mayImport = true) {
    this.#commands = new Commands(vulkan);
    this.#importAlignment = mayImport ? vulkan.importAlignment : undefined;
  }

  /** Makes room to carry this much at once. It must come before the first `copy`. */
  async reserve(device: GPUDevice, [width, height, layers]: Extent): Promise<void> {
    const wanted = Math.max(rowBytes(width, FORMATS.rgba8) * height * layers, SMALLEST_STAGING);
    const size = Math.min(wanted, device.limits.maxBufferSize);
    if (size <= (this.#reader?.capacity ?? 0)) return;
    this.#free();
    keepLargeBlocks();
    this.#reader = await BlockingReader.prime(device, size);
  }

  /** The last of the copy runs on Vulkan's queue after this returns, ahead of the compositor. */
  copy(texture: GPUTexture, image: NativeImage, extent: Extent): void {
    const [width, height, layers] = extent;
    const rows = Math.floor(this.#reader!.capacity / rowBytes(width, image.format));
    if (rows >= height * layers) return this.#copyBand(texture, image, 0, 0, extent);
    for (let layer = 0; layer < layers; layer++) {
      for (let y = 0; y < height; y += rows) {
        this.#copyBand(texture, image, y, layer, [width, Math.min(rows, height - y), 1]);
      }
    }
  }

  /** Blocks until every copy is done. */
  finish(): void {
    this.#commands.wait();
    for (const buffer of this.#imported.splice(0)) buffer.destroy();
    if (this.#borrowing) this.#reader!.giveBack();
    this.#borrowing = false;
  }

  /** Waits for the runtime's work on our queue too, so that any image can be destroyed. */
  drain(): void {
    this.finish();
    this.vulkan.vk.vkDeviceWaitIdle(this.vulkan.device);
  }

  destroy(): void {
    this.#free();
    this.#commands.destroy();
  }

  #free(): void {
    this.finish();
    this.#staging?.destroy();
    this.#reader?.destroy();
    this.#staging = this.#reader = undefined;
  }

  #copyBand(
    texture: GPUTexture,
    image: NativeImage,
    top: number,
    first: number,
    extent: Extent,
  ): void {
    const [width, height, layers] = extent, bytesPerRow = rowBytes(width, image.format);
    this.finish();
    const read = this.#reader!.lend({ texture, origin: [0, top, first] }, extent, bytesPerRow);
    this.#borrowing = true;
    const step = Math.floor(SLICE_BYTES / bytesPerRow);
    for (let layer = 0; layer < layers; layer++) {
      for (let y = 0; y < height; y += step) {
        const rows = Math.min(step, height - y), at = (layer * height + y) * bytesPerRow;
        const pixels = read(at, rows * bytesPerRow);
        this.#send(
          this.#import(pixels) ?? this.#stage(pixels, at),
          image,
          top + y,
          first + layer,
          width,
          rows,
        );
      }
    }
  }

  #send(
    source: Source,
    image: NativeImage,
    y: number,
    baseArrayLayer: number,
    width: number,
    height: number,
  ): void {
    const { handle, format } = image;
    const region = struct("VkBufferImageCopy", {
      bufferOffset: source.offset,
      bufferRowLength: rowBytes(width, format) / format.pixelBytes,
      imageSubresource: { aspectMask: format.aspect, baseArrayLayer, layerCount: 1 },
      imageOffset: { y },
      imageExtent: { width, height, depth: 1 },
    });
    const { vk } = this.vulkan, layout = C.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    this.#commands.submit(
      image,
      layout,
      (commands) => vk.vkCmdCopyBufferToImage(commands, source.handle, handle, layout, 1, region),
    );
  }

  #import(pixels: Uint8Array): Source | undefined {
    if (!this.#importAlignment) return undefined;
    try {
      const buffer = HostBuffer.around(this.vulkan, pixels, this.#importAlignment);
      this.#imported.push(buffer);
      return buffer;
    } catch (error) {
      if (!(error instanceof LovrError)) throw error;
      // A driver may have the extension, and still refuse this kind of memory.
      this.#importAlignment = undefined;
    }
  }

  #stage(pixels: Uint8Array, at: number): Source {
    const { bytes, handle } = this.#staging ??= HostBuffer.allocate(
      this.vulkan,
      this.#reader!.capacity,
    );
    bytes.set(pixels, at);
    return { handle, offset: BigInt(at) };
  }
}
