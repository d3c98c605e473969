import { Words } from "../words.ts";
import type { Canvas } from "./canvas.ts";

export type Viewport = [x: number, y: number, w: number, h: number, dmin: number, dmax: number];
export type Scissor = [x: number, y: number, w: number, h: number];

const RECORD_WORDS = 10;

/** The viewport and the scissor as the project gave them, and each pair that has been drawn with. */
export class Framing {
  #viewport: Viewport = [0, 0, 0, 0, 0, 1];
  #scissor: Scissor = [0, 0, 0, 0];
  #width = 0;
  #height = 0;
  readonly #records = new Words();
  /** The current pair's record, or -1 if that has not been written. */
  #record = -1;

  reset(canvas: Canvas | undefined): void {
    this.#width = canvas?.width ?? 0;
    this.#height = canvas?.height ?? 0;
    this.#records.length = 0;
    this.setViewport(undefined);
    this.setScissor(undefined);
  }

  get viewport(): Readonly<Viewport> {
    return this.#viewport;
  }

  get scissor(): Readonly<Scissor> {
    return this.#scissor;
  }

  setViewport(viewport: Viewport | undefined): void {
    this.#viewport = viewport ?? [0, 0, this.#width, this.#height, 0, 1];
    this.#record = -1;
  }

  setScissor(scissor: Scissor | undefined): void {
    this.#scissor = scissor ?? [0, 0, this.#width, this.#height];
    this.#record = -1;
  }

  commit(): number {
    return this.#record < 0 ? this.#write() : this.#record;
  }

  apply(encoder: GPURenderPassEncoder, record: number): void {
    const f = this.#records.floats, at = record;
    encoder.setViewport(f[at], f[at + 1], f[at + 2], f[at + 3], f[at + 4], f[at + 5]);
    encoder.setScissorRect(f[at + 6], f[at + 7], f[at + 8], f[at + 9]);
  }

  /** WebGPU wants a viewport that runs forwards, and a scissor inside the canvas. */
  #write(): number {
    const { min, max, abs } = Math;
    const [x, y, width, height, near, far] = this.#viewport;
    const left = min(this.#scissor[0], this.#width), top = min(this.#scissor[1], this.#height);
    const wide = min(this.#scissor[2], this.#width - left);
    const tall = min(this.#scissor[3], this.#height - top);
    const at = this.#records.append(RECORD_WORDS);
    const viewport = [x, min(y, y + height), width, abs(height), min(near, far), max(near, far)];
    this.#records.floats.set([...viewport, left, top, wide, tall], at);
    return this.#record = at;
  }
}
