/** Skia's canvas, with enough of its state remembered to rebuild that on another. */

import type { Canvas, SKRSContext2D } from "@napi-rs/canvas";
import { check } from "../../common/error.ts";
import { MAX_CANVAS_STATES } from "../../common/limits.ts";
import { skiaCanvas } from "../../platform/packages.ts";
import type { Gradient } from "./gradient.ts";

export type Context = SKRSContext2D;
type Step = (context: Context) => void;

export type Styles = Pick<
  Context,
  | "lineWidth"
  | "lineCap"
  | "lineJoin"
  | "miterLimit"
  | "shadowColor"
  | "shadowBlur"
  | "shadowOffsetX"
  | "shadowOffsetY"
  | "globalAlpha"
  | "globalCompositeOperation"
  | "font"
  | "textAlign"
  | "textBaseline"
>;

export type Ink = "fillStyle" | "strokeStyle";

interface State {
  styles: Partial<Styles>;
  inks: Record<Ink, string | Gradient>;
  /** Puts the transform in place. */
  place: Step;
  /** The paths that were clipped to since the state was saved. */
  clips: Step[][];
}

export class Surface {
  #canvas: Canvas;
  #context: Context;
  #saved: State[] = [];
  #state: State;
  #path: Step[] = [];
  /** The transform that the path's latest step was taken under. */
  #pathPlace?: Step;
  /** Counts the changes to its pixels. */
  version = 0;
  isBlank = true;

  constructor(width: number, height: number, private readonly firstFont: string) {
    this.#canvas = skiaCanvas().createCanvas(width, height);
    this.#context = this.#canvas.getContext("2d");
    this.#state = this.#firstState();
    this.#rebuild();
  }

  #firstState(): State {
    return {
      styles: { font: this.firstFont },
      inks: { fillStyle: "#000", strokeStyle: "#000" },
      place: (context) => context.resetTransform(),
      clips: [],
    };
  }

  get width(): number {
    return this.#canvas.width;
  }

  get height(): number {
    return this.#canvas.height;
  }

  /** For questions only. */
  get context(): Pick<Context, "measureText" | "isPointInPath" | "getTransform"> {
    return this.#context;
  }

  /** In sRGB, and not premultiplied. */
  pixels(): Uint8ClampedArray {
    return this.#context.getImageData(0, 0, this.width, this.height).data;
  }

  style(styles: Partial<Styles>): void {
    Object.assign(this.#state.styles, styles);
    Object.assign(this.#context, styles);
  }

  setInk(ink: Ink, value: string | Gradient): void {
    this.#state.inks[ink] = value;
  }

  transform(step: Step): void {
    step(this.#context);
    const { a, b, c, d, e, f } = this.#context.getTransform();
    this.#state.place = (context) => context.setTransform(a, b, c, d, e, f);
  }

  beginPath(): void {
    this.#context.beginPath();
    this.#path = [];
    this.#pathPlace = undefined;
  }

  trace(step: Step): void {
    const { place } = this.#state;
    step(this.#context);
    if (place !== this.#pathPlace) this.#path.push(this.#pathPlace = place);
    this.#path.push(step);
  }

  clip(): void {
    this.#context.clip();
    this.#state.clips.push([...this.#path]);
  }

  /** The ink is set only now, since a gradient may gain stops while it is active. */
  paint(ink: Ink | undefined, step: Step): void {
    const context = this.#context, value = ink && this.#state.inks[ink];
    if (ink && value) context[ink] = typeof value === "string" ? value : value.styleFor(context);
    step(context);
    this.version++;
    this.isBlank = false;
  }

  save(): void {
    check(
      this.#saved.length < MAX_CANVAS_STATES,
      "too many states are saved; is a restoreState missing?",
    );
    const { styles, inks, place } = this.#state;
    this.#saved.push(this.#state);
    this.#state = { styles: { ...styles }, inks: { ...inks }, place, clips: [] };
    this.#context.save();
  }

  restore(): void {
    if (this.#saved.length === 0) return;
    this.#state = this.#saved.pop()!;
    this.#context.restore();
  }

  /** Erases every pixel, whatever the transform and the clip. */
  clear(): void {
    if (this.isBlank) return;
    this.#context.reset();
    this.#rebuild();
    this.version++;
    this.isBlank = true;
  }

  reset(): void {
    this.#saved = [];
    this.#state = this.#firstState();
    this.beginPath();
    this.isBlank = false;
    this.clear();
  }

  /** Keeps the picture at the top left, and all of the state. */
  resize(width: number, height: number): void {
    if (width === this.width && height === this.height) return;
    const before = this.#canvas;
    this.#canvas = skiaCanvas().createCanvas(width, height);
    this.#context = this.#canvas.getContext("2d");
    if (!this.isBlank) this.#context.drawImage(before, 0, 0);
    this.#rebuild();
    this.version++;
  }

  #rebuild(): void {
    const context = this.#context;
    const retrace = (path: Step[]): void => {
      context.beginPath();
      for (const step of path) step(context);
    };
    for (const state of [...this.#saved, this.#state]) {
      for (const path of state.clips) {
        retrace(path);
        context.clip();
      }
      Object.assign(context, state.styles);
      state.place(context);
      if (state !== this.#state) context.save();
    }
    retrace(this.#path);
    this.#state.place(context);
  }
}
