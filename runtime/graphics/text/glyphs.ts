import type { Box } from "../../data/font/typeface.ts";
import type { Rasterizer } from "../../data/rasterizer.ts";

/** A character as one Font sets it, in that Font's pixels. */
export interface Glyph {
  readonly codepoint: number;
  readonly advance: number;
  readonly box: Box;
  /** With each character that has followed it so far. */
  readonly kerning: Map<number, number>;
  /** The top left corner of its box in the atlas, or -1 until it is first drawn. */
  x: number;
  y: number;
}

/** Remembers what a Rasterizer has said, so that setting text asks it nothing twice. */
export class Glyphs {
  readonly #glyphs = new Map<number, Glyph>();

  constructor(private readonly rasterizer: Rasterizer) {}

  get(codepoint: number): Glyph {
    let glyph = this.#glyphs.get(codepoint);
    if (glyph) return glyph;
    const advance = this.rasterizer.getAdvance(codepoint);
    const box = this.rasterizer.getBoundingBox(codepoint);
    this.#glyphs.set(
      codepoint,
      glyph = { codepoint, advance, box, kerning: new Map(), x: -1, y: -1 },
    );
    return glyph;
  }

  kerning(first: Glyph, second: number): number {
    let amount = first.kerning.get(second);
    if (amount !== undefined) return amount;
    first.kerning.set(second, amount = this.rasterizer.getKerning(first.codepoint, second));
    return amount;
  }
}
