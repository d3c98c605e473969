import {
  dynamic,
  type EnumEntry,
  enumeration,
  implementedIn,
  type Kind,
  list,
  number,
  object,
  type ObjectEntry,
  oneOf,
  string,
} from "../../schema.ts";
import { character, fontFile, fontSize, spread } from "../data/rasterizer.ts";

const piece = [string(), number(), list(number()), object("Vec3"), object("Vec4")];

/** Read it with `textOf`. */
export const text: Kind = dynamic(
  [string(), number(), list(oneOf([...piece, list(oneOf(piece))]))],
  {
    doc: "A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.",
  },
);

const font = object("Font", { doc: "The new Font." });

export const fontFunctions = implementedIn("graphics/text/create.ts", {
  newFont: {
    summary: "Loads a Font to draw text with.",
    notes:
      "The size sets how much detail glyphs keep, not how large they are drawn: a line is one " +
      "unit tall until `Font:setPixelDensity` says otherwise. 32 suits most fonts. Raise it for " +
      "thin strokes or intricate scripts, and raise the spread if small text shimmers.",
    variants: [
      {
        description: "Makes another Font of the default typeface, with settings of its own.",
        method: "newDefaultFont",
        arguments: { size: fontSize, spread },
        returns: { font },
      },
      { arguments: { file: fontFile, size: fontSize, spread }, returns: { font } },
      {
        method: "newFontFrom",
        arguments: { rasterizer: object("Rasterizer", { doc: "An open font." }), spread },
        returns: { font },
      },
    ],
    example: {
      lua: `local airy = lovr.graphics.newFont(48)
airy:setLineSpacing(1.5)

function lovr.draw(pass)
  pass:setFont(airy)
  pass:text('Room\\nto breathe', 0, 1.7, -3, .3)
end`,
      typescript: `const airy = lovr.graphics.newFont(48);
airy.setLineSpacing(1.5);

lovr.draw = (pass) => {
  pass.setFont(airy);
  pass.text("Room\\nto breathe", 0, 1.7, -3, 0.3);
};`,
    },
    related: ["lovr.graphics.getDefaultFont", "lovr.data.newRasterizer"],
  },
  getDefaultFont: {
    summary: "Gives the Font that a Pass uses when it has no other: Varela Round, at size 32.",
    notes: "There is only one, so a change to its density or spacing affects every Pass.",
    returns: { font: object("Font", { doc: "The default Font." }) },
    related: ["lovr.graphics.newFont"],
  },
});

export const Font: ObjectEntry = {
  source: "graphics/text/font.ts",
  summary: "A typeface on the GPU, which stays sharp at any distance.",
  description:
    "Glyphs are added to the Font's atlas when they are first drawn. Lengths are in units, " +
    "which are meters for text drawn at a scale of 1.",
  notes: "Text is set a character at a time from left to right, with kerning but no ligatures.",
  related: ["lovr.graphics.newFont"],
  methods: {
    getRasterizer: {
      summary: "Gives the Rasterizer that the glyphs come from, which measures them in pixels.",
      returns: { rasterizer: object("Rasterizer", { doc: "The Font's Rasterizer." }) },
    },
    getPixelDensity: {
      summary: "Tells how many of the font's pixels make one unit.",
      returns: { density: number({ doc: "Pixels a unit." }) },
      related: ["Font:setPixelDensity"],
    },
    setPixelDensity: {
      summary: "Sets how many of the font's pixels make one unit, which scales all of its text.",
      notes: "A density of 1 suits a 2D interface whose units are pixels.",
      arguments: {
        density: number({
          optional: true,
          above: 0,
          finite: true,
          doc: "Pixels a unit; else as many as make a line one unit tall.",
        }),
      },
    },
    getLineSpacing: {
      summary: "Gives the factor by which lines are spread apart.",
      returns: { spacing: number({ doc: "1 for the font's own spacing." }) },
    },
    setLineSpacing: {
      summary: "Spreads lines apart, or draws them together.",
      arguments: {
        spacing: number({ default: 1, finite: true, doc: "A factor of the font's own spacing." }),
      },
    },
    getAscent: {
      summary: "Tells how far a line reaches above its baseline.",
      returns: { ascent: number({ doc: "Units." }) },
      related: ["Font:getDescent", "Font:getHeight"],
    },
    getDescent: {
      summary: "Tells how far a line reaches below its baseline.",
      returns: { descent: number({ doc: "Units, as a negative number." }) },
    },
    getHeight: {
      summary: "Tells how far one baseline is from the next, before line spacing.",
      returns: { height: number({ doc: "Units: 1, unless the density has been set." }) },
    },
    getKerning: {
      summary: "Tells how much the Font adjusts the gap within a pair of characters.",
      arguments: {
        first: character({ doc: "The character on the left." }),
        second: character({ doc: "The character on the right." }),
      },
      returns: { kerning: number({ doc: "Units, negative if it draws them together." }) },
    },
    getWidth: {
      summary: "Measures the longest line of some text, without wrapping it.",
      notes: "A tab is as wide as four spaces.",
      arguments: { text },
      returns: { width: number({ doc: "Units." }) },
      example: {
        lua: `function lovr.draw(pass)
  local width = lovr.graphics.getDefaultFont():getWidth('Start')
  pass:text('Start', 0, 1.7, -3, .2)
  pass:plane(0, 1.7, -3, width * .2 + .1, .3, 0, 0, 1, 0, 'line')
end`,
        typescript: `lovr.draw = (pass) => {
  const width = lovr.graphics.getDefaultFont().getWidth("Start");
  pass.text("Start", 0, 1.7, -3, 0.2);
  pass.plane(0, 1.7, -3, width * 0.2 + 0.1, 0.3, 0, 0, 1, 0, "line");
};`,
      },
      related: ["Font:getLines"],
    },
    getLines: {
      summary: "Splits text into the lines that it would be drawn in.",
      notes: "Lines break at newlines and between words, and keep the spaces that they end in. " +
        "A word wider than the limit stays whole.",
      arguments: {
        text,
        wrap: number({ doc: "The widest a line may be. 0 gives a line a word." }),
      },
      returns: { lines: list(string(), { doc: "The text of each line." }) },
    },
    getVertices: {
      summary: "Lays text out as quads, to keep in a Mesh or to move glyph by glyph.",
      notes:
        "A glyph's vertices are its top left, top right, bottom left and bottom right corners. " +
        "They fit the format `{ 'vec2:VertexPosition', 'vec2:VertexUV' }`. Draw them with the " +
        "`font` shader and the Material that came with them, since a growing atlas gets a new one.",
      arguments: {
        text,
        wrap: number({ default: 0, doc: "The widest a line may be, or 0 for no limit." }),
        halign: enumeration("HorizontalAlign", { default: "center", doc: "Where x is 0." }),
        valign: enumeration("VerticalAlign", { default: "middle", doc: "Where y is 0." }),
      },
      returns: {
        vertices: list(list(number()), { doc: "The x, y, u and v of four corners a glyph." }),
        material: object("Material", { doc: "Holds the atlas that u and v point into." }),
      },
    },
  },
};

export const fontEnums: Record<string, EnumEntry> = {
  HorizontalAlign: {
    summary: "Which part of each line of text is at its origin.",
    values: {
      left: "Lines start at the origin.",
      center: "Lines are centered on the origin.",
      right: "Lines end at the origin.",
    },
  },
  VerticalAlign: {
    summary: "Which part of a block of text is level with its origin.",
    values: {
      top: "The text hangs below the origin.",
      middle: "The text is centered on the origin.",
      bottom: "The text stands above the origin.",
    },
  },
};
