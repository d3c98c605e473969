import type { Gpu } from "../gpu.ts";
import type { Canvas } from "../pass/canvas.ts";
import type { Attachment } from "../texture/blitter.ts";

interface Scratch {
  texture: GPUTexture;
  attachment: Attachment;
  /** For reading depth, which must leave out the stencil. */
  depthView: GPUTextureView | undefined;
  lastUse: number;
}

/** A target that has not been used for this many submits is freed. */
const LIFETIME = 16;

/** The multisampled and depth textures that a canvas needs only while it is being drawn. */
export class ScratchTargets {
  readonly #targets = new Map<string, Scratch>();
  #submits = 0;

  constructor(private readonly gpu: Gpu) {}

  /** `slot` tells apart the targets of one canvas. Canvases of the same size share theirs. */
  get(canvas: Canvas, format: GPUTextureFormat, slot: number, samples = canvas.samples): Scratch {
    const { width, height } = canvas;
    const key = `${width} ${height} ${samples} ${format} ${slot}`;
    let scratch = this.#targets.get(key);
    if (!scratch) {
      const { RENDER_ATTACHMENT, TEXTURE_BINDING, COPY_SRC } = GPUTextureUsage;
      const depth = format.startsWith("depth");
      const texture = this.gpu.createTexture({
        label: "Scratch target",
        size: [width, height],
        format,
        sampleCount: samples,
        usage: RENDER_ATTACHMENT | (depth ? TEXTURE_BINDING : samples === 1 ? COPY_SRC : 0),
      });
      const attachment = { view: texture.createView(), format, samples };
      const depthView = depth ? texture.createView({ aspect: "depth-only" }) : undefined;
      this.#targets.set(key, scratch = { texture, attachment, depthView, lastUse: 0 });
    }
    scratch.lastUse = this.#submits;
    return scratch;
  }

  afterSubmit(): void {
    this.#submits++;
    for (const [key, { texture, lastUse }] of this.#targets) {
      if (this.#submits - lastUse <= LIFETIME) continue;
      this.gpu.retire(texture);
      this.#targets.delete(key);
    }
  }
}
