import type { Gpu } from "../gpu.ts";
import type { Resource } from "../shader/interface.ts";
import { Trie } from "../../common/trie.ts";

const SAMPLED_FORMATS: Record<GPUTextureSampleType, GPUTextureFormat> = {
  float: "rgba8unorm",
  "unfilterable-float": "rgba8unorm",
  depth: "depth32float",
  sint: "rgba8sint",
  uint: "rgba8uint",
};

/** Four zeros and four ones, for the attributes that a mesh lacks. */
export const DEFAULT_ATTRIBUTES = { zeros: 0, ones: 16 } as const;

/** What a shader reads where nothing has been sent: zeros from a buffer, white from a texture. */
export class Placeholders {
  readonly attributes: GPUBuffer;
  readonly comparison: GPUSampler;
  readonly #buffers = new Trie<GPUBuffer>();
  readonly #textures = new Trie<GPUTextureView>();

  constructor(private readonly gpu: Gpu) {
    const usage = GPUBufferUsage.VERTEX | GPUBufferUsage.COPY_DST;
    this.attributes = gpu.createBuffer("Default attributes", 32, usage);
    gpu.writeBuffer(this.attributes, DEFAULT_ATTRIBUTES.ones, Float32Array.of(1, 1, 1, 1));
    this.comparison = gpu.device.createSampler({
      label: "Default comparison",
      compare: "greater-equal",
      minFilter: "linear",
      magFilter: "linear",
    });
  }

  buffer(size: number, writable: boolean): GPUBuffer {
    const rounded = 2 ** Math.ceil(Math.log2(size));
    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.STORAGE;
    return this.#buffers.at(rounded).at(writable).value ??= this.gpu.createBuffer(
      "Placeholder",
      rounded,
      usage,
    );
  }

  texture({ entry: { texture = {}, storageTexture } }: Resource): GPUTextureView {
    const cached = this.#textures.at(JSON.stringify(storageTexture ?? texture));
    if (cached.value) return cached.value;
    const { TEXTURE_BINDING, STORAGE_BINDING, RENDER_ATTACHMENT, COPY_DST } = GPUTextureUsage;
    const dimension = (storageTexture ?? texture).viewDimension ?? "2d";
    const format = storageTexture?.format ?? SAMPLED_FORMATS[texture.sampleType ?? "float"];
    const size = [1, 1, dimension.startsWith("cube") ? 6 : 1];
    const handle = this.gpu.createTexture({
      label: "Placeholder",
      size,
      format,
      dimension: dimension === "3d" ? "3d" : "2d",
      sampleCount: texture.multisampled ? 4 : 1,
      usage: COPY_DST | (storageTexture ? STORAGE_BINDING : TEXTURE_BINDING) |
        (texture.multisampled ? RENDER_ATTACHMENT : 0),
    });
    if (format === "rgba8unorm" && !texture.multisampled) {
      const white = new Uint8Array(4 * 6).fill(255);
      this.gpu.writeTexture({ texture: handle }, white, { bytesPerRow: 4, rowsPerImage: 1 }, size);
    }
    return cached.value = handle.createView({ dimension });
  }
}
