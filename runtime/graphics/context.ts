import type { Log } from "../common/log.ts";
import type { Gpu } from "./gpu.ts";
import { Layouts } from "./layouts.ts";
import { Material } from "./material.ts";
import { Downloads } from "./readback.ts";
import { Sampler } from "./sampler.ts";
import { Blitter } from "./texture/blitter.ts";
import { createTexture } from "./texture/create.ts";
import type { Texture } from "./texture/texture.ts";

/** What the graphics objects of one run share. */
export class Context {
  readonly layouts: Layouts;
  readonly blitter: Blitter;
  readonly downloads: Downloads;
  readonly samplers: Record<GPUFilterMode, Sampler>;
  readonly white: Texture;
  readonly plainMaterial: Material;
  readonly #warned = new Set<string>();

  constructor(readonly gpu: Gpu, private readonly log: Log) {
    this.layouts = new Layouts(gpu);
    this.blitter = new Blitter(gpu);
    this.downloads = new Downloads(gpu);
    this.samplers = {
      nearest: new Sampler(gpu, { filter: "nearest" }),
      linear: new Sampler(gpu, { filter: "linear" }),
    };
    // Six layers, so that it can pass for a cubemap too.
    this.white = createTexture(this, 1, 1, 6, { label: "White" }).retain();
    const pixels = new Uint8Array(4 * 6).fill(255);
    const layout = { bytesPerRow: 4, rowsPerImage: 1 };
    gpu.writeTexture(this.white.storage.at(0, 0, 0, 0), pixels, layout, [1, 1, 6]);
    this.plainMaterial = new Material(this, {}).retain();
  }

  /** Says where the picture will differ from LÖVR's. Each message is logged once. */
  warn(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.log(message, "warn", "GPU");
  }
}
