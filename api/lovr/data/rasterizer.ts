import {
  boolean,
  implementedIn,
  integer,
  type Kind,
  list,
  number,
  numbers,
  object,
  type ObjectEntry,
  oneOf,
  rest,
  string,
} from "../../schema.ts";

const codepoint = integer({ min: 0, max: 0x10ffff });

/** A string stands for its first character, even a digit: `'7'` is not codepoint 7. */
export function character(options: { doc: string; optional?: true }): Kind {
  return oneOf([string(), codepoint], options);
}

export const fontFile = oneOf([string(), object("Blob")], {
  doc: "A TrueType, OpenType, WOFF or BMFont file, by its path or in a Blob.",
});

export const fontSize = number({
  default: 32,
  above: 0,
  finite: true,
  doc: "Pixels in an em. A BMFont keeps its own size.",
});

export const spread = number({
  default: 4,
  above: 0,
  max: 1024,
  doc: "The width in pixels of the band around an outline in which distance is recorded.",
});

const glyph = character({ doc: "A character or a codepoint." });
const glyphOrAll = character({ optional: true, doc: "A character; else the box around them all." });
const rasterizer = object("Rasterizer", { doc: "The new Rasterizer." });

export const rasterizerFunctions = implementedIn("data/rasterizer.ts", {
  newRasterizer: {
    summary: "Opens a font to measure its glyphs and read their shapes, without the GPU.",
    notes: "The images of a BMFont are looked for beside its file.",
    variants: [
      {
        description: "Opens the default font, Varela Round.",
        method: "newDefaultRasterizer",
        arguments: { size: fontSize },
        returns: { rasterizer },
      },
      { arguments: { file: fontFile, size: fontSize }, returns: { rasterizer } },
    ],
  },
});

export const Rasterizer: ObjectEntry = {
  source: "data/rasterizer.ts",
  summary: "A font at one size: the measurements, outlines and distance fields of its glyphs.",
  notes: "Lengths are in pixels, with x to the right of the pen and y up from the baseline.",
  related: ["lovr.data.newRasterizer"],
  methods: {
    getFontSize: {
      summary: "Gives the size that the font was opened at.",
      returns: { size: number({ doc: "Pixels in an em." }) },
    },
    getGlyphCount: {
      summary: "Counts the font's glyphs, including those that no single character maps to.",
      returns: { count: integer({ doc: "How many glyphs the file has." }) },
    },
    hasGlyphs: {
      summary: "Tells whether the font can draw every one of some characters.",
      arguments: { texts: rest(oneOf([string(), codepoint]), { doc: "Strings and codepoints." }) },
      returns: { hasGlyphs: boolean({ doc: "False if any character is missing." }) },
    },
    getAscent: {
      summary: "Tells how far a line reaches above its baseline.",
      returns: { ascent: number({ doc: "Pixels." }) },
      related: ["Rasterizer:getDescent", "Rasterizer:getLeading"],
    },
    getDescent: {
      summary: "Tells how far a line reaches below its baseline.",
      returns: { descent: number({ doc: "Pixels, as a negative number." }) },
      related: ["Rasterizer:getAscent"],
    },
    getLeading: {
      summary: "Tells how far one baseline is from the next.",
      returns: { leading: number({ doc: "Pixels." }) },
    },
    getAdvance: {
      summary: "Tells how far the pen moves after a character, before kerning.",
      arguments: { character: glyph },
      returns: { advance: number({ doc: "Pixels." }) },
      related: ["Rasterizer:getKerning"],
    },
    getBearing: {
      summary: "Tells how far right of the pen a character's ink begins.",
      arguments: { character: glyph },
      returns: { bearing: number({ doc: "Pixels, negative if it hangs to the left." }) },
    },
    getKerning: {
      summary: "Tells how much the font adjusts the gap within a pair of characters.",
      arguments: {
        first: character({ doc: "The character on the left." }),
        second: character({ doc: "The character on the right." }),
      },
      returns: { kerning: number({ doc: "Pixels, negative if it draws them together." }) },
    },
    getBoundingBox: {
      summary: "Gives the box around a character's ink.",
      arguments: { character: glyphOrAll },
      returns: numbers({ x1: "The left.", y1: "The bottom.", x2: "The right.", y2: "The top." }),
    },
    getDimensions: {
      summary: "Gives the size of the box around a character's ink.",
      arguments: { character: glyphOrAll },
      returns: numbers({ width: "Pixels across.", height: "Pixels from bottom to top." }),
      related: ["Rasterizer:getBoundingBox"],
    },
    getWidth: {
      summary: "Tells how wide a character's ink is, without the space on either side.",
      arguments: { character: glyphOrAll },
      returns: { width: number({ doc: "Pixels." }) },
      related: ["Rasterizer:getAdvance"],
    },
    getHeight: {
      summary: "Tells how tall a character's ink is.",
      arguments: { character: glyphOrAll },
      returns: { height: number({ doc: "Pixels." }) },
    },
    getCurves: {
      summary: "Gives a character's outline as Bézier curves, to extrude or to trace.",
      notes: "A curve has two, three or four points. A BMFont's glyphs have no curves.",
      arguments: {
        character: glyph,
        three: boolean({ doc: "Adds a z of 0 to each point, as `lovr.math.newCurve` wants." }),
      },
      returns: { curves: list(list(number()), { doc: "The coordinates of each curve's points." }) },
    },
    newImage: {
      summary: "Draws a character as a distance field, or copies it out of a BMFont.",
      notes: "The median of red, green and blue is 0.5 on the outline and greater inside it, and " +
        "keeps corners sharp. Alpha is the plain distance, which suits glows and outlines.",
      arguments: {
        character: glyph,
        spread,
        padding: number({
          optional: true,
          min: 0,
          doc: "Pixels to leave on each side; else half of the spread.",
        }),
      },
      returns: { image: object("Image", { doc: "An `rgba32f` Image." }) },
    },
  },
};
