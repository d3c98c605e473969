import { LovrError } from "../common/error.ts";
import type { GpuDevice } from "./gpu.ts";

/** A surface that a driver refuses this many times in a row is not merely being resized. */
const MOST_REFUSALS = 300;

/** A real window's end of WebGPU. The window may change or vanish at any moment. */
export class Surface {
  readonly #context: GPUCanvasContext;
  /** What it is configured for. Configuring waits for the GPU, so it is done only on a change. */
  #ready: { width: number; height: number; vsync: boolean } | undefined;
  #refusals = 0;

  constructor(private readonly target: Deno.UnsafeWindowSurface) {
    this.#context = target.getContext("webgpu") as GPUCanvasContext;
  }

  /** The texture to draw and then `present`, or nothing if the window can take no frame now. */
  acquire(gpu: GpuDevice, width: number, height: number, vsync: boolean): GPUTexture | undefined {
    const ready = this.#ready;
    if (ready?.width !== width || ready.height !== height || ready.vsync !== vsync) {
      if (!this.#configure(gpu, width, height, vsync)) return undefined;
    }
    try {
      return this.#context.getCurrentTexture();
    } catch {
      // Deno does not say whether it is outdated, lost, covered or late.
      this.#ready = undefined;
      gpu.check();
    }
  }

  present(gpu: GpuDevice): void {
    try {
      this.target.present();
    } catch {
      this.#ready = undefined;
      gpu.check();
    }
  }

  #configure(gpu: GpuDevice, width: number, height: number, vsync: boolean): boolean {
    // Otherwise Deno would make a swapchain for the new width, and another for the new height.
    this.#context.unconfigure();
    Object.assign(this.target, { width, height });
    const configuration = {
      device: gpu.device,
      format: gpu.surfaceFormat,
      alphaMode: "opaque",
      // Deno's addition to WebGPU.
      presentMode: vsync ? "fifo" : "auto-no-vsync",
    } as const;
    const refusal = gpu.attempt(() => this.#context.configure(configuration));
    this.#ready = refusal === undefined ? { width, height, vsync } : undefined;
    this.#refusals = this.#ready ? 0 : this.#refusals + 1;
    if (this.#refusals >= MOST_REFUSALS) {
      throw new LovrError(`the GPU cannot draw to the window: ${refusal}`);
    }
    return this.#ready !== undefined;
  }
}
