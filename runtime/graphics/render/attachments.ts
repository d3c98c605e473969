/** Sets up one view of a canvas for rendering, and finishes it afterwards. */

import { finiteLinear } from "../../common/color.ts";
import type { Context } from "../context.ts";
import type { Canvas, Target } from "../pass/canvas.ts";
import type { Attachment } from "../texture/blitter.ts";
import { gpuFormat, hasStencil, withinChannels } from "../texture/formats.ts";
import type { Texture } from "../texture/texture.ts";

/** What a texture starts as: a value, `false` for what it holds, or `true` for anything. */
export interface Clears {
  /** In sRGB. */
  colors: (number[] | boolean)[];
  depth: number | boolean;
}

type ColorAttachment = GPURenderPassColorAttachment & Pick<Attachment, "depthSlice">;

export class ViewAttachments {
  readonly colorAttachments: ColorAttachment[] = [];
  depthStencilAttachment: GPURenderPassDepthStencilAttachment | undefined;
  readonly #afterwards: (() => void)[] = [];

  /** With `resolvesLate`, the draws can still read the textures that they will be resolved into. */
  constructor(
    private readonly context: Context,
    private readonly canvas: Canvas,
    private readonly view: number,
    clears: Clears,
    resolvesLate: boolean,
  ) {
    canvas.colors.forEach((target, i) => this.#addColor(target, i, clears.colors[i], resolvesLate));
    if (canvas.depthFormat) this.#addDepth(gpuFormat(canvas.depthFormat), clears.depth);
  }

  /** Call when the render pass has ended. */
  finish(): void {
    for (const step of this.#afterwards) step();
  }

  #addColor(target: Target, slot: number, clear: number[] | boolean, resolvesLate: boolean): void {
    const { context, canvas, view } = this, { texture } = target;
    const direct = texture.info.samples === canvas.samples;
    const drawn = direct
      ? texture.attachment(view)
      : context.scratch.get(canvas, texture.storage.format, slot).attachment;
    if (!direct && clear === false) this.#restore(texture, drawn);
    const [r, g, b, a] = typeof clear === "boolean" ? [0, 0, 0, 0] : clear;
    const linear = [finiteLinear(r), finiteLinear(g), finiteLinear(b), a];
    const attachment: ColorAttachment = {
      view: drawn.view,
      depthSlice: drawn.depthSlice,
      loadOp: clear === false ? "load" : "clear",
      clearValue: withinChannels(linear, texture.storage.channels),
      storeOp: "store",
    };
    this.colorAttachments.push(attachment);

    const resolved = direct ? target.resolve : texture;
    if (!resolved) return;
    const storeOp = direct ? "store" : "discard";
    const layer = resolved.range.layer + view, { level } = resolved.range;
    const detour = this.#canResolveInto(resolved, layer, level)
      ? undefined
      : context.scratch.get(canvas, drawn.format, slot, 1);
    const resolveTarget = (detour?.attachment ?? resolved.attachment(view)).view;
    if (!resolvesLate) Object.assign(attachment, { resolveTarget, storeOp });
    else {
      this.#afterwards.push(() =>
        context.gpu.encoder.beginRenderPass({
          label: "Resolve",
          colorAttachments: [{ view: drawn.view, resolveTarget, loadOp: "load", storeOp }],
        }).end()
      );
    }
    if (!detour) return;
    this.#afterwards.push(() =>
      context.gpu.encoder.copyTextureToTexture(
        { texture: detour.texture },
        resolved.storage.at(0, 0, layer, level),
        [canvas.width, canvas.height],
      )
    );
  }

  /** WebGPU cannot resolve into a slice, and Mesa's software driver always writes the first layer. */
  #canResolveInto({ storage }: Texture, layer: number, level: number): boolean {
    if (storage.info.type === "3d") return false;
    return layer + level === 0 || !this.context.gpu.platform.isSoftware;
  }

  #addDepth(format: GPUTextureFormat, clear: number | boolean): void {
    const { context, canvas, view } = this, { texture, resolve } = canvas.depth ?? {};
    const direct = texture?.info.samples === canvas.samples;
    const scratch = direct ? undefined : context.scratch.get(canvas, format, -1);
    const drawn = scratch?.attachment ?? texture!.attachment(view);
    const kept = texture !== undefined && clear === false;
    if (kept && !direct) this.#restore(texture, drawn);
    const { onDepth } = canvas, storeOp = texture || onDepth ? "store" : "discard";
    this.depthStencilAttachment = {
      view: drawn.view,
      depthLoadOp: kept ? "load" : "clear",
      depthClearValue: typeof clear === "number" ? clear : 0,
      depthStoreOp: storeOp,
      ...hasStencil(canvas.depthFormat) &&
        { stencilLoadOp: kept && direct ? "load" : "clear", stencilStoreOp: storeOp },
    };

    if (onDepth && scratch) {
      const kind = canvas.samples > 1 ? "multisampledDepth" : "depth";
      this.#afterwards.push(() => onDepth({ view: scratch.depthView!, kind }, view));
    }

    // WebGPU does not resolve depth, so each pixel's first sample is copied.
    const resolved = direct ? resolve : texture;
    if (!resolved) return;
    const source = scratch
      ? { view: scratch.depthView!, kind: "multisampledDepth" } as const
      : this.#sourceOf(texture!);
    this.#afterwards.push(() => context.blitter.blit(source, resolved.attachment(view)));
  }

  /** Spreads what a texture holds over the samples that stand in for it. */
  #restore(texture: Texture, samples: Attachment): void {
    const { layer, level } = texture.range, { storage } = texture;
    const solid = storage.info.type === "3d";
    const z = solid ? (layer + this.view + .5) / storage.sizeOf(level)[2] : 0;
    this.context.blitter.blit(this.#sourceOf(texture), samples, { filter: "nearest", z });
  }

  #sourceOf({ storage, range }: Texture) {
    return storage.blitSource(range.layer + this.view, range.level);
  }
}
