/** TrueType and OpenType fonts, through fontkit. */

import type { Font, Glyph } from "fontkit";
import { tagAt, viewOf } from "../../common/bytes.ts";
import { check, LovrError, messageOf } from "../../common/error.ts";
import { fontkit } from "../../platform/packages.ts";
import { type PairKerning, pairKerning, type Positioning } from "./pair_kerning.ts";
import type { Box, Curve, GlyphShape, Typeface, TypefaceMetrics } from "./typeface.ts";

const SINGLE_FONTS = ["\0\x01\0\0", "true", "OTTO"];
const CONTAINERS = ["ttcf", "wOFF", "wOF2"];

/** What fontkit has decoded but leaves out of its declarations. */
type Tables = Font & { GPOS?: Positioning; kern?: unknown };
type Measured = Glyph & { _getMetrics(): { leftBearing: number } };

export function isOpenType(bytes: Uint8Array): boolean {
  return [...SINGLE_FONTS, ...CONTAINERS].includes(tagAt(bytes, 0, 4));
}

export class OpenType implements Typeface {
  readonly metrics: TypefaceMetrics;
  readonly #font: Tables;
  #pairs: PairKerning | undefined;

  /** Of a collection, this is the first font. */
  constructor(bytes: Uint8Array, private readonly name: string) {
    this.#font = this.#guard(() => {
      checkWhole(bytes);
      const file = fontkit().create(bytes);
      return "fonts" in file ? file.fonts[0] : file;
    });
    this.metrics = this.#guard(() => {
      const { unitsPerEm, ascent, descent, lineGap, bbox, numGlyphs: glyphCount } = this.#font;
      const leading = ascent - descent + lineGap;
      check(unitsPerEm > 0 && leading > 0, "its lines have no height");
      return { unitsPerEm, ascent, descent, leading, box: boxOf(bbox), glyphCount };
    });
    this.glyph(32);
  }

  has(codepoint: number): boolean {
    return this.#guard(() => this.#font.hasGlyphForCodePoint(codepoint));
  }

  glyph(codepoint: number): GlyphShape {
    return this.#guard(() => {
      const glyph = this.#font.glyphForCodePoint(codepoint) as Measured;
      const curves = curvesOf(glyph);
      const box: Box = curves.length > 0 ? boxOf(glyph.cbox) : [0, 0, 0, 0];
      return { advance: glyph.advanceWidth, bearing: glyph._getMetrics().leftBearing, box, curves };
    });
  }

  kerning(first: number, second: number): number {
    return this.#guard(() => {
      const font = this.#font;
      const [left, right] = [font.glyphForCodePoint(first), font.glyphForCodePoint(second)];
      this.#pairs ??= font.GPOS && pairKerning(font.GPOS);
      if (this.#pairs) return this.#pairs(left.id, right.id);
      if (!font.kern) return 0;
      const { glyphs, positions } = font.layout(String.fromCodePoint(first, second), {
        liga: false,
      });
      return glyphs.length === 2 ? positions[0].xAdvance - glyphs[0].advanceWidth : 0;
    });
  }

  /** fontkit decodes on demand, so damage can come to light at any call. */
  #guard<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      const cause = error instanceof TypeError || error instanceof RangeError
        ? "a table is missing or cut short"
        : messageOf(error);
      throw new LovrError(`the font '${this.name}' is damaged: ${cause}`);
    }
  }
}

/** Finds a truncated file now, and not when one of its last glyphs is first drawn. */
function checkWhole(bytes: Uint8Array): void {
  if (!SINGLE_FONTS.includes(tagAt(bytes, 0, 4))) return;
  const view = viewOf(bytes);
  for (let at = 12, left = view.getUint16(4); left > 0; left--, at += 16) {
    const end = view.getUint32(at + 8) + view.getUint32(at + 12);
    check(end <= bytes.length, `the file ends before its '${tagAt(bytes, at, 4)}' table does`);
  }
}

function boxOf({ minX, minY, maxX, maxY }: Font["bbox"]): Box {
  return [minX, minY, maxX, maxY];
}

function curvesOf(glyph: Glyph): Curve[] {
  const curves: Curve[] = [];
  let start: number[] = [0, 0];
  let pen = start;
  const close = (): void => {
    if (pen[0] !== start[0] || pen[1] !== start[1]) curves.push([...pen, ...start]);
    pen = start;
  };
  for (const { command, args } of glyph.path.commands) {
    if (command === "moveTo" || command === "closePath") close();
    else curves.push([...pen, ...args]);
    if (command === "moveTo") start = args;
    if (command !== "closePath") pen = args.slice(-2);
  }
  close();
  return curves;
}
