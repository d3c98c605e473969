import type { Image } from "../image.ts";

/** Left, bottom, right and top, with y up from the baseline. */
export type Box = [number, number, number, number];

/** The x and y of each point of a Bézier curve: two points for a line, and up to four. */
export type Curve = number[];

export interface GlyphShape {
  advance: number;
  /** From the pen to the left of the ink. */
  bearing: number;
  box: Box;
  /** Every contour's curves, end to end. A bitmap glyph has none. */
  curves: Curve[];
  /** Where a bitmap glyph's top left corner is in the typeface's image. */
  origin?: [x: number, y: number];
}

export interface TypefaceMetrics {
  /** Every length of a typeface is in units of which an em has this many. */
  unitsPerEm: number;
  ascent: number;
  /** Negative. */
  descent: number;
  /** From one baseline to the next. */
  leading: number;
  /** Around every glyph. */
  box: Box;
  glyphCount: number;
}

/** A font file, at no particular size. */
export interface Typeface {
  readonly metrics: TypefaceMetrics;
  /** The glyphs of a bitmap font, whose units are its pixels. */
  readonly image?: Image;
  has(codepoint: number): boolean;
  /** A character that the font lacks has the font's own placeholder, or else is empty. */
  glyph(codepoint: number): GlyphShape;
  kerning(first: number, second: number): number;
}
