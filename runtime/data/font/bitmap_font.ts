/** AngelCode's BMFont, in its text, XML and binary forms. */

import { tagAt, viewOf } from "../../common/bytes.ts";
import { check, LovrError, messageOf } from "../../common/error.ts";
import { decodeSource } from "../../common/source_text.ts";
import { isCompressed } from "../formats.ts";
import { Image } from "../image.ts";
import type { Box, GlyphShape, Typeface, TypefaceMetrics } from "./typeface.ts";

/** A line of the text form, or an element of the XML. */
interface Entry {
  tag: string;
  fields: Record<string, string | number | undefined>;
}

const NOTHING: GlyphShape = { advance: 0, bearing: 0, box: [0, 0, 0, 0], curves: [] };

export function isBitmapFont(bytes: Uint8Array): boolean {
  const start = decodeSource(bytes.subarray(0, 512));
  return start.startsWith("BMF") || /^\s*info\s|<font>/.test(start);
}

export class BitmapFont implements Typeface {
  readonly metrics: TypefaceMetrics;
  /** The pages, one above the other. */
  readonly image: Image;
  readonly #glyphs = new Map<number, GlyphShape>();
  readonly #kerning = new Map<string, number>();

  /** The paths of pages are relative to `name`. */
  constructor(bytes: Uint8Array, name: string, loadImage: (path: string) => Image) {
    try {
      const entries = tagAt(bytes, 0, 3) === "BMF" ? readBinary(bytes) : readText(bytes);
      const { info = [], common = [], page = [], char = [], kerning = [] } = Object.groupBy(
        entries,
        ({ tag }) => tag,
      );
      const [base, leading] = numbersOf(common[0], "base", "lineHeight");
      check(leading > 0, "it gives no line height");
      check(page.length > 0 && page.every(({ fields }) => fields.file), "it names no image");
      check(
        !numbersOf(common[0], "packed")[0],
        "glyphs packed into color channels are not supported",
      );

      const folder = name.replace(/[^/]*$/, "");
      const pages = page.sort((a, b) => Number(a.fields.id) - Number(b.fields.id))
        .map(({ fields }) => loadImage(folder + String(fields.file).replaceAll("\\", "/")));
      this.image = stack(pages);
      for (const entry of char) this.#addGlyph(entry, base, pages);
      for (const entry of kerning) {
        const [first, second, amount] = numbersOf(entry, "first", "second", "amount");
        this.#kerning.set(`${first} ${second}`, amount);
      }

      const inked = [...this.#glyphs.values()].map(({ box }) => box).filter((b) => b[2] > b[0]);
      const box = inked.reduce(
        (all, one) => all.map((side, i) => (i < 2 ? Math.min : Math.max)(side, one[i])) as Box,
        inked[0] ?? NOTHING.box,
      );
      // A negative size means that it was matched to the height of the characters.
      const unitsPerEm = Math.abs(numbersOf(info[0], "size")[0]) || leading;
      const glyphCount = this.#glyphs.size;
      this.metrics = {
        unitsPerEm,
        ascent: base,
        descent: base - leading,
        leading,
        box,
        glyphCount,
      };
    } catch (error) {
      const cause = error instanceof RangeError ? "the file is cut short" : messageOf(error);
      throw new LovrError(`cannot load the BMFont '${name}': ${cause}`);
    }
  }

  has(codepoint: number): boolean {
    return this.#glyphs.has(codepoint);
  }

  glyph(codepoint: number): GlyphShape {
    return this.#glyphs.get(codepoint) ?? NOTHING;
  }

  kerning(first: number, second: number): number {
    return this.#kerning.get(`${first} ${second}`) ?? 0;
  }

  #addGlyph(entry: Entry, base: number, pages: Image[]): void {
    const [id, page, x, y, width, height] = numbersOf(
      entry,
      ..."id page x y width height".split(" "),
    );
    const [left, down, advance] = numbersOf(entry, "xoffset", "yoffset", "xadvance");
    check(
      page in pages && Math.min(x, y, width, height) >= 0 && x + width <= pages[page].width &&
        y + height <= pages[page].height,
      `character ${id} lies outside its image`,
    );
    this.#glyphs.set(id, {
      advance,
      bearing: left,
      box: [left, base - down - height, left + width, base - down],
      curves: [],
      origin: [x, y + page * pages[0].height],
    });
  }
}

function numbersOf(entry: Entry | undefined, ...keys: string[]): number[] {
  return keys.map((key) => Number(entry?.fields[key]) || 0);
}

function stack(pages: Image[]): Image {
  const [{ width, height, format, srgb }] = pages;
  if (pages.length === 1) return pages[0];
  check(
    !isCompressed(format) &&
      pages.every((page) =>
        page.width === width && page.height === height && page.format === format
      ),
    "its pages must be uncompressed images of one size and format",
  );
  const image = Image.blank(width, height * pages.length, format, srgb);
  pages.forEach(({ pixels }, i) => image.pixels.set(pixels, i * pixels.length));
  return image;
}

function readText(bytes: Uint8Array): Entry[] {
  const lines = decodeSource(bytes).matchAll(
    /(\w+)((?:[ \t]+\w+=(?:"[^"\n]*"|\S*))+)/g,
  );
  return [...lines].map(([, tag, rest]) => {
    const pairs = [...rest.matchAll(/(\w+)=(?:"([^"]*)"|(\S*))/g)];
    return { tag, fields: Object.fromEntries(pairs.map(([, key, a, b]) => [key, a ?? b])) };
  });
}

type Getter = "Uint8" | "Int16" | "Uint16" | "Uint32";

/** By block type: the tag, the size of a record if it repeats, and where each field is. */
const BLOCKS: Record<number, [string, number, Record<string, [number, Getter]>]> = {
  1: ["info", 0, { size: [0, "Int16"] }],
  2: ["common", 0, { lineHeight: [0, "Uint16"], base: [2, "Uint16"], packed: [10, "Uint8"] }],
  4: ["char", 20, {
    id: [0, "Uint32"],
    x: [4, "Uint16"],
    y: [6, "Uint16"],
    width: [8, "Uint16"],
    height: [10, "Uint16"],
    xoffset: [12, "Int16"],
    yoffset: [14, "Int16"],
    xadvance: [16, "Int16"],
    page: [18, "Uint8"],
  }],
  5: ["kerning", 10, { first: [0, "Uint32"], second: [4, "Uint32"], amount: [8, "Int16"] }],
};

const PAGES_BLOCK = 3;

function readBinary(bytes: Uint8Array): Entry[] {
  check(bytes.length > 3, "the file is cut short");
  check(bytes[3] === 3, `it is of version ${bytes[3]}, and only version 3 is supported`);
  const view = viewOf(bytes);
  const entries: Entry[] = [];
  for (let start = 4; start < bytes.length;) {
    const [type, size] = [bytes[start], view.getUint32(start + 1, true)];
    const block = bytes.subarray(start += 5, start += size);
    check(block.length === size, "the file is cut short");
    if (type === PAGES_BLOCK) {
      const files = new TextDecoder().decode(block).split("\0").filter(Boolean);
      files.forEach((file, id) => entries.push({ tag: "page", fields: { id, file } }));
    }
    if (!(type in BLOCKS)) continue;
    const [tag, stride, layout] = BLOCKS[type];
    for (let at = 0; at < size; at += stride || size) {
      const fields = Object.entries(layout)
        .map(([key, [offset, getter]]) => [key, viewOf(block)[`get${getter}`](at + offset, true)]);
      entries.push({ tag, fields: Object.fromEntries(fields) });
    }
  }
  return entries;
}
