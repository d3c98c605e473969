import { LovrObject } from "../../common/object.ts";
import type { Value } from "../../common/value.ts";
import type { Character, Rasterizer } from "../../data/rasterizer.ts";
import type { Context } from "../context.ts";
import type { Material } from "../material.ts";
import { Atlas } from "./atlas.ts";
import { Glyphs } from "./glyphs.ts";
import type { Quads, Text } from "./quads.ts";
import { textOf } from "./spans.ts";
import { Typesetter } from "./typesetter.ts";

/** How much of the text's width or height lies before its origin. */
const SHARES = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 };

type HorizontalAlign = "left" | "center" | "right";
type VerticalAlign = "top" | "middle" | "bottom";

const WORDS_PER_GLYPH = 16;
const UV_STEPS = 65535;

export class Font extends LovrObject {
  readonly type = "Font";
  /** The built-in shader that draws it. */
  readonly shader: "font" | "unlit";
  readonly #typesetter: Typesetter;
  readonly #atlas: Atlas;
  readonly #ascent: number;
  readonly #leading: number;
  #density: number;
  #spacing = 1;
  readonly #quads: Quads = { count: 0, words: new Uint32Array(), scale: 1, offset: 0 };
  #floats: Float32Array = new Float32Array();

  constructor(context: Context, private readonly rasterizer: Rasterizer, spread: number) {
    super();
    this.shader = rasterizer.typeface.image ? "unlit" : "font";
    this.#typesetter = new Typesetter(new Glyphs(rasterizer));
    this.#atlas = new Atlas(context, rasterizer, spread);
    this.#ascent = rasterizer.getAscent();
    this.#density = this.#leading = rasterizer.getLeading();
  }

  /** For the quads of the latest `layout`. A later one may need a larger atlas, and so another. */
  get material(): Material {
    return this.#atlas.material;
  }

  override get byteSize(): number {
    return this.#atlas.width * this.#atlas.height * 4;
  }

  protected override destroy(): void {
    this.#atlas.dispose();
  }

  /** `wrap` is in units. With `flip`, y runs down, for a projection whose y does. */
  layout(
    text: Text,
    wrap: number,
    halign: HorizontalAlign,
    valign: VerticalAlign,
    flip: boolean,
  ): Quads {
    const typesetter = this.#typesetter;
    typesetter.set(text, wrap * this.#density);
    const { count, placed, pens, colors, lineCount, lineEnds, lineWidths } = typesetter;
    for (let i = 0; i < count; i++) if (placed[i].x < 0) this.#atlas.add(placed[i]);

    const quads = this.#quads;
    if (quads.words.length < count * WORDS_PER_GLYPH) {
      quads.words = new Uint32Array(2 * count * WORDS_PER_GLYPH);
      this.#floats = new Float32Array(quads.words.buffer);
    }
    const { words } = quads;
    const floats = this.#floats;
    const uScale = UV_STEPS / this.#atlas.width;
    const vScale = UV_STEPS / this.#atlas.height;
    const step = this.#leading * this.#spacing;
    const up = flip ? -1 : 1;
    for (let line = 0, i = 0, at = 0; line < lineCount; line++) {
      const shift = SHARES[halign] * lineWidths[line];
      for (; i < lineEnds[line]; i++) {
        const { box, x, y } = placed[i];
        for (let corner = 0; corner < 4; corner++, at += 4) {
          // Flipped quads start from the bottom, which keeps their winding.
          const cornerX = corner & 1 ? box[2] : box[0];
          const cornerY = corner < 2 === flip ? box[1] : box[3];
          floats[at] = pens[i] - shift + cornerX;
          floats[at + 1] = (cornerY - line * step) * up;
          const u = (x + cornerX - box[0]) * uScale + 0.5;
          const v = (y + box[3] - cornerY) * vScale + 0.5;
          words[at + 2] = u | v << 16;
          words[at + 3] = colors[i];
        }
      }
    }
    quads.count = count;
    quads.scale = 1 / this.#density;
    quads.offset = (SHARES[valign] * step * lineCount - this.#ascent) * up;
    return quads;
  }

  getRasterizer(): Rasterizer {
    return this.rasterizer;
  }

  getPixelDensity(): number {
    return this.#density;
  }

  setPixelDensity(density = this.#leading): void {
    this.#density = density;
  }

  getLineSpacing(): number {
    return this.#spacing;
  }

  setLineSpacing(spacing: number): void {
    this.#spacing = spacing;
  }

  getAscent(): number {
    return this.#ascent / this.#density;
  }

  getDescent(): number {
    return this.rasterizer.getDescent() / this.#density;
  }

  getHeight(): number {
    return this.#leading / this.#density;
  }

  getKerning(first: Character, second: Character): number {
    return this.rasterizer.getKerning(first, second) / this.#density;
  }

  getWidth(text: Value): number {
    const typesetter = this.#typesetter;
    typesetter.set(textOf(text), 0);
    let width = 0;
    for (let i = 0; i < typesetter.lineCount; i++) {
      width = Math.max(width, typesetter.lineWidths[i]);
    }
    return width / this.#density;
  }

  getLines(value: Value, wrap: number): string[] {
    const text = textOf(value);
    const whole = typeof text === "string" ? text : text.map((span) => span.text).join("");
    this.#typesetter.set(whole, Math.max(wrap * this.#density, Number.MIN_VALUE));
    const { lineBreaks, lineCount } = this.#typesetter;
    const lines = lineBreaks.slice(0, lineCount)
      .map((end, i) => whole.slice(lineBreaks[i - 1] ?? 0, end).replace(/\r?\n$/, ""));
    return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
  }

  getVertices(
    text: Value,
    wrap: number,
    halign: HorizontalAlign,
    valign: VerticalAlign,
  ): [number[][], Material] {
    const { count, words, scale, offset } = this.layout(textOf(text), wrap, halign, valign, false);
    const vertices = Array.from({ length: count * 4 }, (_, i) => [
      this.#floats[i * 4] * scale,
      (this.#floats[i * 4 + 1] + offset) * scale,
      (words[i * 4 + 2] & UV_STEPS) / UV_STEPS,
      (words[i * 4 + 2] >>> 16) / UV_STEPS,
    ]);
    return [vertices, this.material];
  }
}
