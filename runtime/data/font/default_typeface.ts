import { DiskCache } from "../../platform/disk_cache.ts";
import { defaultFontFile } from "../../platform/packages.ts";
import { OpenType } from "./open_type.ts";
import type { GlyphShape, Typeface, TypefaceMetrics } from "./typeface.ts";

/** Change this with the meaning of `Excerpt`, so that what is on users' disks is not misread. */
const EXCERPT_VERSION = 1;

const FIRST = 32;
const COUNT = 95;

/** All that there is to know about printable ASCII. */
interface Excerpt {
  metrics: TypefaceMetrics;
  glyphs: GlyphShape[];
  kerning: number[][];
}

/**
 * Varela Round. Loading fontkit would be much of a small project's start-up, so ASCII comes from
 * the disk cache, and the font itself is opened only for other characters.
 */
export class DefaultTypeface implements Typeface {
  readonly metrics: TypefaceMetrics;
  readonly #file = defaultFontFile();
  readonly #excerpt: Excerpt;
  #opened: Typeface | undefined;

  constructor() {
    const cache = new DiskCache("fonts");
    const key = `${EXCERPT_VERSION} ${this.#file.identity}`;
    const cached = cache.read(key);
    this.#excerpt = cached ? JSON.parse(cached) : excerptOf(this.#whole);
    if (!cached) cache.write(key, JSON.stringify(this.#excerpt));
    this.metrics = this.#excerpt.metrics;
  }

  get #whole(): Typeface {
    return this.#opened ??= new OpenType(this.#file.read(), "Varela Round");
  }

  has(codepoint: number): boolean {
    return codepoint - FIRST in this.#excerpt.glyphs || this.#whole.has(codepoint);
  }

  glyph(codepoint: number): GlyphShape {
    return this.#excerpt.glyphs[codepoint - FIRST] ?? this.#whole.glyph(codepoint);
  }

  kerning(first: number, second: number): number {
    return this.#excerpt.kerning[first - FIRST]?.[second - FIRST] ??
      this.#whole.kerning(first, second);
  }
}

function excerptOf(typeface: Typeface): Excerpt {
  const codepoints = Array.from({ length: COUNT }, (_, i) => FIRST + i);
  return {
    metrics: typeface.metrics,
    glyphs: codepoints.map((codepoint) => typeface.glyph(codepoint)),
    kerning: codepoints.map((first) => codepoints.map((second) => typeface.kerning(first, second))),
  };
}
