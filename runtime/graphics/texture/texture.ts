import { check, LovrError } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import type { TextureFormat } from "../../data/formats.ts";
import type { Context } from "../context.ts";
import type { Sampler } from "../sampler.ts";
import type { Attachment } from "./blitter.ts";
import type {
  Subresources,
  TextureInfo,
  TextureStorage,
  TextureType,
  TextureUsage,
} from "./storage.ts";

export interface ViewOptions {
  type?: TextureType;
  layer?: number;
  layercount?: number;
  mipmap?: number;
  mipmapcount?: number;
  label?: string;
}

/** Some or all of the layers and mipmaps of a `TextureStorage`. */
export class Texture extends LovrObject {
  readonly type = "Texture";
  readonly range: Subresources;
  /** For combined samplers, such as `sampler2D`. */
  sampler: Sampler | undefined;
  readonly #colorViews: Partial<Record<GPUTextureViewDimension, GPUTextureView>> = {};

  constructor(
    readonly context: Context,
    readonly storage: TextureStorage,
    readonly info: TextureInfo = storage.info,
    readonly parent?: Texture,
    layer = 0,
    level = 0,
  ) {
    super();
    parent?.retain();
    this.range = { layer, layers: info.layers, level, levels: info.mipmaps };
  }

  override get byteSize(): number {
    return this.parent ? 0 : this.storage.byteSize;
  }

  protected override destroy(): void {
    if (this.parent) this.parent.drop();
    else this.storage.destroy();
  }

  /** `purpose` completes "to …". */
  checkUsage(usage: TextureUsage, purpose: string): void {
    if (this.info.usage.includes(usage)) return;
    throw new LovrError(`${this.name} needs the '${usage}' usage to ${purpose}`);
  }

  /** For messages. */
  get name(): string {
    return this.info.label === undefined ? "the Texture" : `the Texture '${this.info.label}'`;
  }

  /** What a shader reads as colors. A flat texture can pass for any other flat kind. */
  colorView(dimension: GPUTextureViewDimension): GPUTextureView {
    return this.#colorViews[dimension] ??= this.storage.sampled
      .view("sample", dimension, this.rangeAs(dimension));
  }

  rangeAs(dimension: GPUTextureViewDimension): Subresources {
    if (dimension === "2d") return { ...this.range, layers: 1 };
    return dimension === "cube" ? { ...this.range, layers: 6 } : this.range;
  }

  /** One layer of the first mipmap. */
  attachment(layer: number): Attachment {
    return this.storage.attachment(this.range.layer + layer, this.range.level);
  }

  /** Whether the two share any pixels, in this one's first `levels` mipmaps. */
  overlaps(other: Texture, levels = this.range.levels, theirs = other.range): boolean {
    const { storage } = other, { layer, layers, level } = this.range;
    return storage === this.storage &&
      level < theirs.level + theirs.levels && theirs.level < level + levels &&
      (storage.info.type === "3d" ||
        layer < theirs.layer + theirs.layers && theirs.layer < layer + layers);
  }

  /** Called before each Pass that uses it runs. */
  prepare(): void {
    this.storage.refreshTwin();
  }

  /** The width, height and layer count of a mipmap, counted from 0. */
  sizeOf(level: number): [number, number, number] {
    if (level >= this.info.mipmaps) {
      throw new LovrError(`there is no mipmap ${level + 1}; ${this.name} has ${this.info.mipmaps}`);
    }
    const [width, height, depth] = this.storage.sizeOf(this.range.level + level);
    return [width, height, this.info.type === "3d" ? depth : this.info.layers];
  }

  createView(options: ViewOptions): Texture {
    const { info, range } = this;
    const { type = info.type, label } = options;
    const layer = (options.layer ?? 1) - 1, level = (options.mipmap ?? 1) - 1;
    const [width, height, available] = this.sizeOf(level);
    const layers = options.layercount ?? (options.layer ? 1 : available);
    const mipmaps = options.mipmapcount ?? (options.mipmap ? 1 : info.mipmaps);
    checkSpan("layer", layer, layers, available);
    checkSpan("mipmap", level, mipmaps, info.mipmaps);
    check(type !== "2d" || layers === 1, `a '2d' view has one layer, not ${layers}`);
    if (type === "cube") {
      check(layers % 6 === 0, `a cubemap's layer count must be a multiple of 6, not ${layers}`);
      check(width === height, `a cubemap must be square, not ${width} × ${height}`);
    }
    if (type === "3d") {
      const whole = info.type === "3d" && layers === available;
      check(whole, "a '3d' view must hold every layer of a 3D texture");
    } else if (info.type === "3d") {
      check(mipmaps === 1, "a view of some layers of a 3D texture can have only one mipmap");
    }
    const viewed = { ...info, type, width, height, layers, mipmaps, label };
    const { context, storage } = this;
    return new Texture(context, storage, viewed, this, range.layer + layer, range.level + level);
  }

  newView(
    type: TextureType,
    layer: number,
    layercount: number | undefined,
    mipmap: number,
    mipmapcount: number | undefined,
  ): Texture {
    layercount ??= Math.max(this.info.layers - layer + 1, 1);
    mipmapcount ??= Math.max(this.info.mipmaps - mipmap + 1, 1);
    return this.createView({ type, layer, layercount, mipmap, mipmapcount });
  }

  newSliceView(layer: number, mipmap: number): Texture {
    return this.createView({ type: "2d", layer, mipmap });
  }

  isView(): boolean {
    return this.parent !== undefined;
  }

  getParent(): Texture | undefined {
    return this.parent;
  }

  getType(): TextureType {
    return this.info.type;
  }

  getFormat(): [TextureFormat, boolean] {
    return [this.info.format, !this.info.srgb];
  }

  getWidth(): number {
    return this.info.width;
  }

  getHeight(): number {
    return this.info.height;
  }

  getLayerCount(): number {
    return this.info.layers;
  }

  getDimensions(): [number, number, number] {
    return [this.info.width, this.info.height, this.info.layers];
  }

  getMipmapCount(): number {
    return this.info.mipmaps;
  }

  getSampleCount(): number {
    return this.info.samples;
  }

  getLabel(): string | undefined {
    return this.info.label;
  }

  hasUsage(usages: TextureUsage[]): boolean {
    return usages.every((usage) => this.info.usage.includes(usage));
  }

  getSampler(): Sampler | undefined {
    return this.sampler;
  }

  setSampler(sampler: Sampler | GPUFilterMode | undefined): void {
    this.sampler = typeof sampler === "string" ? this.context.samplers[sampler] : sampler;
  }
}

/** `first` counts from 0. */
export function checkSpan(noun: string, first: number, count: number, available: number): void {
  if (count > 0 && first + count <= available) return;
  const span = count > 1
    ? `${noun}s ${first + 1} to ${first + count} do`
    : `${noun} ${first + 1} does`;
  throw new LovrError(`${span} not fit in a Texture that has ${available}`);
}
