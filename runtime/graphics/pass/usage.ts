import { LovrError } from "../../common/error.ts";
import { isDepth } from "../../data/formats.ts";
import type { Texture } from "../texture/texture.ts";
import type { Canvas } from "./canvas.ts";

/**
 * What the draws of one Pass, or one dispatch, read and write. WebGPU lets neither do both to one
 * resource, except through a single variable.
 */
export class Usage {
  /** The draws sample a texture that they reach only when their samples are resolved. */
  samplesResolveTarget = false;
  /** Something is bound that may be written. */
  writes = false;
  #canvas: Canvas | undefined;
  readonly #buffers = new Map<GPUBuffer, boolean>();
  readonly #sampled = new Set<Texture>();
  readonly #stored = new Map<Texture, GPUStorageTextureAccess>();

  /** `scope` completes "in …", and `advice` says how to split the work. */
  constructor(private readonly scope: string, private readonly advice: string) {}

  clear(canvas?: Canvas): void {
    this.#canvas = canvas;
    this.samplesResolveTarget = this.writes = false;
    if (this.#buffers.size > 0) this.#buffers.clear();
    if (this.#sampled.size > 0) this.#sampled.clear();
    if (this.#stored.size > 0) this.#stored.clear();
  }

  useBuffer(buffer: GPUBuffer, writable: boolean): void {
    this.writes ||= writable;
    const earlier = this.#buffers.get(buffer);
    if (earlier === undefined) this.#buffers.set(buffer, writable);
    else if (earlier !== writable) throw this.#conflict("a Buffer");
  }

  /** A material shows depth through its color twin, which nothing else touches. */
  drawWith(texture: Texture): void {
    if (!isDepth(texture.info.format)) this.sample(texture);
  }

  sample(texture: Texture): void {
    if (this.#sampled.has(texture)) return;
    for (const [stored, access] of this.#stored) {
      if (access !== "read-only" && stored.overlaps(texture, 1)) throw this.#conflict(texture.name);
    }
    this.#checkCanvas(texture);
    this.#sampled.add(texture);
  }

  store(texture: Texture, access: GPUStorageTextureAccess): void {
    this.writes = true;
    const top = { ...texture.range, levels: 1 };
    for (const [stored, earlier] of this.#stored) {
      if (earlier !== access && stored.overlaps(texture, 1, top)) {
        throw this.#conflict(texture.name);
      }
    }
    for (const sampled of access === "read-only" ? [] : this.#sampled) {
      if (texture.overlaps(sampled, 1)) throw this.#conflict(texture.name);
    }
    this.#checkCanvas(texture);
    this.#stored.set(texture, access);
  }

  #checkCanvas(texture: Texture): void {
    const canvas = this.#canvas;
    const target = canvas?.textures.find((target) => target.overlaps(texture, 1));
    if (!canvas || !target) return;
    if (target.info.samples === canvas.samples) {
      throw new LovrError(
        `${texture.name} is in this Pass's canvas, so the Pass cannot read it too; draw a copy`,
      );
    }
    this.samplesResolveTarget = true;
  }

  #conflict(name: string): LovrError {
    return new LovrError(
      `${name} cannot be both a writable shader variable and something else in ${this.scope}; ` +
        this.advice,
    );
  }
}
