import { check, LovrError } from "../common/error.ts";
import { MAX_GLYPH_SIDE } from "../common/limits.ts";
import { LovrObject } from "../common/object.ts";
import type { Blob } from "./blob.ts";
import { BitmapFont, isBitmapFont } from "./font/bitmap_font.ts";
import { DefaultTypeface } from "./font/default_typeface.ts";
import { distanceField } from "./font/distance_field.ts";
import { isOpenType, OpenType } from "./font/open_type.ts";
import type { Box, Typeface } from "./font/typeface.ts";
import { Image } from "./image.ts";
import type { DataModule } from "./module.ts";

/** A codepoint, or a string that begins with the character. */
export type Character = number | string;

function codepointOf(character: Character): number {
  const codepoint = typeof character === "number" ? character : character.codePointAt(0);
  check(codepoint !== undefined, "an empty string has no character");
  return codepoint;
}

export function newDefaultRasterizer(_data: unknown, size: number): Rasterizer {
  return new Rasterizer(new DefaultTypeface(), size);
}

export function newRasterizer(data: DataModule, source: string | Blob, size: number): Rasterizer {
  const { name, bytes } = data.blobOf(source);
  // A copy, since the font is read on demand and a Blob can change.
  if (isOpenType(bytes)) return new Rasterizer(new OpenType(bytes.slice(), name), size);
  check(isBitmapFont(bytes), `'${name}' is not a TrueType, OpenType or BMFont file`);
  const typeface = new BitmapFont(bytes, name, (path) => data.newImage(path));
  return new Rasterizer(typeface, typeface.metrics.unitsPerEm);
}

export class Rasterizer extends LovrObject {
  readonly type = "Rasterizer";
  readonly #scale: number;

  /** `size` is in pixels an em. */
  constructor(readonly typeface: Typeface, private readonly size: number) {
    super();
    this.#scale = size / typeface.metrics.unitsPerEm;
  }

  getFontSize(): number {
    return this.size;
  }

  getGlyphCount(): number {
    return this.typeface.metrics.glyphCount;
  }

  hasGlyphs(texts: Character[]): boolean {
    return texts.flatMap((text): Character[] => typeof text === "string" ? [...text] : [text])
      .every((character) => this.typeface.has(codepointOf(character)));
  }

  getAscent(): number {
    return this.#toPixels(this.typeface.metrics.ascent);
  }

  getDescent(): number {
    return this.#toPixels(this.typeface.metrics.descent);
  }

  getLeading(): number {
    return this.#toPixels(this.typeface.metrics.leading);
  }

  getAdvance(character: Character): number {
    return this.#toPixels(this.typeface.glyph(codepointOf(character)).advance);
  }

  getBearing(character: Character): number {
    return this.#toPixels(this.typeface.glyph(codepointOf(character)).bearing);
  }

  getKerning(first: Character, second: Character): number {
    return this.#toPixels(this.typeface.kerning(codepointOf(first), codepointOf(second)));
  }

  getBoundingBox(character?: Character): Box {
    const { typeface } = this;
    const { box } = character === undefined
      ? typeface.metrics
      : typeface.glyph(codepointOf(character));
    return box.map((side) => this.#toPixels(side)) as Box;
  }

  getDimensions(character?: Character): [number, number] {
    const [left, bottom, right, top] = this.getBoundingBox(character);
    return [Math.fround(right - left), Math.fround(top - bottom)];
  }

  getWidth(character?: Character): number {
    return this.getDimensions(character)[0];
  }

  getHeight(character?: Character): number {
    return this.getDimensions(character)[1];
  }

  getCurves(character: Character, three: boolean): number[][] {
    return this.typeface.glyph(codepointOf(character)).curves.map((curve) =>
      curve.flatMap((units, i) =>
        three && i % 2 ? [this.#toPixels(units), 0] : this.#toPixels(units)
      )
    );
  }

  newImage(character: Character, spread: number, padding = spread / 2): Image {
    const { image: page } = this.typeface;
    const { origin, curves } = this.typeface.glyph(codepointOf(character));
    const margin = page ? 0 : Math.ceil(padding);
    const [width, height] = this.getDimensions(character)
      .map((side) => Math.max(Math.ceil(side) + 2 * margin, 1));
    if (Math.max(width, height) > MAX_GLYPH_SIDE) {
      throw new LovrError(
        `a glyph would take ${width} × ${height} pixels, and the limit is ${MAX_GLYPH_SIDE} a ` +
          "side; text stays sharp at a much smaller font size",
      );
    }
    const image = Image.blank(width, height, "rgba32f", false);
    const texels = new Float32Array(
      image.pixels.buffer,
      image.pixels.byteOffset,
      width * height * 4,
    );
    if (page && origin && this.getWidth(character) * this.getHeight(character) > 0) {
      for (let i = 0; i < width * height; i++) {
        texels.set(page.getPixel(origin[0] + i % width, origin[1] + Math.floor(i / width)), i * 4);
      }
    } else if (!page) {
      const [left, , , top] = this.getBoundingBox(character);
      const placed = curves.map((curve) =>
        curve.map((units, i) =>
          margin + (i % 2 ? top - units * this.#scale : units * this.#scale - left)
        )
      );
      texels.set(distanceField(placed, width, height, spread));
    }
    return image;
  }

  #toPixels(units: number): number {
    return Math.fround(units * this.#scale);
  }
}
