/** What a Pass gives a Font, and what it gets back. */

import type { Color } from "../../common/color.ts";

/** A run of text, in an sRGB color. */
export interface Span {
  text: string;
  color: Color;
}

export type Text = string | Span[];

/** A vertex is a position (`f32x2`), a place in the atlas (`un16x2`) and a linear color (`un8x4`). */
export const GLYPH_VERTEX = { position: 0, uv: 8, color: 12, stride: 16 } as const;

/** The two triangles of a glyph's four vertices, counterclockwise. */
export const GLYPH_INDICES = [0, 2, 1, 1, 2, 3] as const;

/** The result of `Font.layout`, which the next call overwrites. */
export interface Quads {
  /** How many glyphs. */
  count: number;
  /** Four words a vertex and four vertices a glyph, in the font's pixels. It may be longer. */
  words: Uint32Array;
  /** Scale the draw's transform by this on every axis, then move it along y by `offset`. */
  scale: number;
  offset: number;
}
