import { alignUp } from "../../common/bytes.ts";
import { isDepth, layerSize, LAYOUTS, type TextureFormat } from "../../data/formats.ts";
import type { Gpu } from "../gpu.ts";
import type { Attachment, BlitSource, Blitter } from "./blitter.ts";
import { decodedFormat, gpuFormat, supports, writableChannels } from "./formats.ts";

export type TextureType = "2d" | "3d" | "cube" | "array";
export type TextureUsage = "sample" | "render" | "storage" | "transfer";

export interface TextureInfo {
  type: TextureType;
  format: TextureFormat;
  srgb: boolean;
  width: number;
  height: number;
  layers: number;
  mipmaps: number;
  samples: number;
  usage: readonly TextureUsage[];
  label: string | undefined;
}

/** Layers and levels count from 0. */
export interface Subresources {
  layer: number;
  layers: number;
  level: number;
  levels: number;
}

type ViewPurpose = "sample" | "render" | "raw";

/** The width and height on the GPU, where compressed textures and copies must be whole blocks. */
export function paddedSize(
  { format, width, height }: Pick<TextureInfo, "format" | "width" | "height">,
): [number, number] {
  const { blockWidth, blockHeight } = LAYOUTS[format];
  return [alignUp(width, blockWidth), alignUp(height, blockHeight)];
}

/** The GPU's side of a Texture, which its views share. */
export class TextureStorage {
  /** See `writableChannels`. */
  readonly channels: number;
  /** WebGPU has no multisampled arrays, so those have one for each layer. */
  readonly #handles: GPUTexture[];
  readonly #views = new Map<string, GPUTextureView>();
  #colorTwin: TextureStorage | undefined;
  #twinIsStale = true;

  /** `raw` lets an sRGB texture be viewed as its bytes, as a storage texture always can. */
  constructor(
    readonly gpu: Gpu,
    readonly blitter: Blitter,
    readonly info: TextureInfo,
    raw = info.usage.includes("storage"),
  ) {
    const { type, format, srgb, layers, mipmaps, samples, usage, label } = info;
    const { COPY_SRC, COPY_DST, TEXTURE_BINDING, STORAGE_BINDING, RENDER_ATTACHMENT } =
      GPUTextureUsage;
    this.channels = writableChannels(format, srgb);
    // A stand-in's bytes reach the linear form of its format only by being drawn.
    raw ||= this.channels < 4;
    // Mipmaps, blits and clears are all drawn, whatever usage the project gave.
    const drawn = supports(gpu.platform, format, "render");
    const descriptor: GPUTextureDescriptor = {
      label: label ?? "Texture",
      dimension: type === "3d" ? "3d" : "2d",
      size: [...paddedSize(info), samples > 1 ? 1 : layers],
      format: raw ? this.rawFormat : this.format,
      viewFormats: srgb && raw ? [this.format] : [],
      mipLevelCount: mipmaps,
      sampleCount: samples,
      usage: COPY_SRC | COPY_DST | TEXTURE_BINDING | (drawn ? RENDER_ATTACHMENT : 0) |
        (usage.includes("storage") ? STORAGE_BINDING : 0),
    };
    this.#handles = Array.from(
      { length: samples > 1 ? layers : 1 },
      () => gpu.createTexture(descriptor),
    );
  }

  get format(): GPUTextureFormat {
    return gpuFormat(this.info.format, this.info.srgb);
  }

  /** The format without any sRGB encoding. */
  get rawFormat(): GPUTextureFormat {
    return this.format.replace("-srgb", "") as GPUTextureFormat;
  }

  get byteSize(): number {
    const { format, srgb, width, height, layers, mipmaps, samples } = this.info;
    const own = layerSize(srgb && this.channels < 4 ? "rgba8" : format, width, height);
    const twin = this.#isPadded ? layerSize(decodedFormat(format), width, height) : 0;
    return (own + twin) * layers * samples * (mipmaps > 1 ? 4 / 3 : 1);
  }

  get #isPadded(): boolean {
    const [width, height] = paddedSize(this.info);
    return width !== this.info.width || height !== this.info.height;
  }

  /** The width, height and layer count of a level. */
  sizeOf(level: number): [number, number, number] {
    const { type, width, height, layers } = this.info;
    const shrink = (side: number) => Math.max(side >> level, 1);
    return [shrink(width), shrink(height), type === "3d" ? shrink(layers) : layers];
  }

  /** A place to copy to or from. */
  at(x: number, y: number, layer: number, level: number): GPUTexelCopyTextureInfo {
    const split = this.#handles.length > 1;
    const texture = this.#handles[split ? layer : 0];
    return { texture, origin: [x, y, split ? 0 : layer], mipLevel: level };
  }

  view(
    purpose: ViewPurpose,
    dimension: GPUTextureViewDimension,
    { layer, layers, level, levels }: Subresources,
  ): GPUTextureView {
    const key = `${purpose} ${dimension} ${layer} ${layers} ${level} ${levels}`;
    let view = this.#views.get(key);
    if (view) return view;
    const handle = this.#handles[this.#handles.length > 1 ? layer : 0];
    const depthOnly = purpose !== "render" && isDepth(this.info.format);
    view = handle.createView({
      label: this.info.label,
      dimension,
      aspect: depthOnly ? "depth-only" : "all",
      format: depthOnly ? undefined : purpose === "raw" ? this.rawFormat : this.format,
      usage: purpose === "raw" ? handle.usage : handle.usage & ~GPUTextureUsage.STORAGE_BINDING,
      baseMipLevel: level,
      mipLevelCount: levels,
      ...dimension !== "3d" && this.#handles.length === 1 &&
        { baseArrayLayer: layer, arrayLayerCount: layers },
    });
    this.#views.set(key, view);
    return view;
  }

  attachment(layer: number, level: number, raw = false): Attachment {
    const { info: { type, samples }, channels } = this;
    const view = this.#slice(raw ? "raw" : "render", layer, level);
    const format = raw ? this.rawFormat : this.format;
    return { view, format, samples, channels, depthSlice: type === "3d" ? layer : undefined };
  }

  blitSource(layer: number, level: number, raw = false): BlitSource {
    const { type, format, samples } = this.info;
    const view = this.#slice(raw ? "raw" : "sample", layer, level);
    if (isDepth(format)) return { view, kind: samples > 1 ? "multisampledDepth" : "depth" };
    return { view, kind: type === "3d" ? "3d" : "2d" };
  }

  clear({ layer, layers, level, levels }: Subresources, color: number[]): void {
    for (let target = level; target < level + levels; target++) {
      // A volume's mipmaps have ever fewer layers.
      const end = Math.min(layer + layers, this.sizeOf(target)[2]);
      for (let i = layer; i < end; i++) this.blitter.clear(this.attachment(i, target), color);
    }
    this.touch();
  }

  /** Fills each level but the first from the one before it. */
  generateMipmaps({ layer, layers, level, levels }: Subresources): void {
    const solid = this.info.type === "3d";
    for (let target = level + 1; target < level + levels; target++) {
      const [first, count] = solid ? [0, this.sizeOf(target)[2]] : [layer, layers];
      for (let i = first; i < first + count; i++) {
        const options = solid ? { z: (i + .5) / count } : undefined;
        this.blitter.blit(this.blitSource(i, target - 1), this.attachment(i, target), options);
      }
    }
    this.touch();
  }

  /**
   * A decoded copy, which `refreshTwin` brings up to date. WebGPU can neither filter a depth texture
   * as a color nor copy a part of one, and would count a compressed one's padding in its UVs.
   */
  get colorTwin(): TextureStorage {
    return this.#colorTwin ??= this.sibling({ format: decodedFormat(this.info.format) });
  }

  /** What a shader reads colors from. */
  get sampled(): TextureStorage {
    const { format, samples } = this.info;
    return isDepth(format) && samples === 1 || this.#isPadded ? this.colorTwin : this;
  }

  /** Call after writing to the texture. */
  touch(): void {
    this.#twinIsStale = true;
  }

  refreshTwin(): void {
    const twin = this.#colorTwin;
    if (!twin || !this.#twinIsStale) return;
    this.#twinIsStale = false;
    for (let level = 0; level < this.info.mipmaps; level++) {
      const [width, height, layers] = this.sizeOf(level);
      const [across, down] = paddedSize(this.info).map((side) => Math.max(side >> level, 1));
      const from = this.#isPadded ? [0, 0, width / across, height / down] : undefined;
      for (let layer = 0; layer < layers; layer++) {
        const z = this.info.type === "3d" ? (layer + .5) / layers : 0;
        const options = { from, z, filter: "nearest" } as const;
        this.blitter.blit(this.blitSource(layer, level), twin.attachment(layer, level), options);
      }
    }
  }

  /** New, empty storage that differs from this only as given. */
  sibling(changes: Partial<TextureInfo>): TextureStorage {
    return new TextureStorage(this.gpu, this.blitter, { ...this.info, usage: [], ...changes });
  }

  destroy(): void {
    for (const handle of this.#handles) this.gpu.retire(handle);
    this.#colorTwin?.destroy();
    this.#views.clear();
  }

  #slice(purpose: ViewPurpose, layer: number, level: number): GPUTextureView {
    const solid = this.info.type === "3d";
    const range = { layer: solid ? 0 : layer, layers: 1, level, levels: 1 };
    return this.view(purpose, solid ? "3d" : "2d", range);
  }
}
