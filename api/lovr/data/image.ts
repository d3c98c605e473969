import {
  callback,
  enumeration,
  integer,
  numbers,
  object,
  type ObjectEntry,
  pointer,
} from "../../schema.ts";

const at = {
  x: integer({ min: 0, doc: "The column, from 0 at the left." }),
  y: integer({ min: 0, doc: "The row, from 0 at the top." }),
};
const channels = { r: "Red.", g: "Green.", b: "Blue.", a: "Alpha." };
const width = integer({ doc: "Pixels across." });
const height = integer({ doc: "Pixels down." });

export const Image: ObjectEntry = {
  source: "data/image.ts",
  summary: "Pixels in ordinary memory, to read, edit, save or turn into a Texture.",
  description:
    "Single pixels can be read and written in every `r`, `rg` and `rgba` format of 8, 16 or 32 " +
    "bits a channel. Channels are stored as given, with no gamma conversion.",
  related: ["lovr.data.newImage", "TextureFormat"],
  methods: {
    getWidth: { summary: "Counts the columns of pixels.", returns: { width } },
    getHeight: { summary: "Counts the rows of pixels.", returns: { height } },
    getDimensions: {
      summary: "Gives the width and the height together.",
      returns: { width, height },
    },
    getFormat: {
      summary: "Tells how the pixels are stored.",
      returns: { format: enumeration("TextureFormat", { doc: "The layout of a pixel." }) },
    },
    getBlob: {
      summary: "Gives the Blob that holds the pixels, row by row from the top.",
      returns: { blob: object("Blob", { doc: "The Image's own memory, not a copy." }) },
      related: ["Image:encode"],
    },
    getPointer: {
      summary: "Gives the memory of one layer of one mipmap level, without a copy.",
      notes: "In TypeScript, filling this array is the fastest way to paint an Image.",
      arguments: {
        level: integer({ default: 1, min: 1, doc: "The mipmap level, where 1 is the largest." }),
        layer: integer({ default: 1, min: 1, doc: "The layer, or the face of a cubemap." }),
      },
      returns: { pointer: pointer({ doc: "A live view of the pixels." }) },
    },
    getPixel: {
      summary: "Reads the color of one pixel.",
      notes: "A color channel that the format lacks reads as 0, and a missing alpha as 1.",
      arguments: at,
      returns: numbers(channels),
      related: ["Image:setPixel", "Image:mapPixel"],
    },
    setPixel: {
      summary: "Paints one pixel.",
      notes:
        "Float formats hold any value, and the others clamp to the range from 0 to 1. A Texture " +
        "made from the Image earlier does not change.",
      arguments: { ...at, ...numbers(channels, { default: 1 }) },
      related: ["Image:getPixel", "Image:mapPixel"],
    },
    mapPixel: {
      summary: "Repaints each pixel of a rectangle with the color that a function returns for it.",
      arguments: {
        callback: callback({
          arguments: { ...at, ...numbers(channels) },
          returns: numbers(channels, { optional: true }),
        }, { doc: "Called row by row. A channel that it leaves nil keeps its value." }),
        x: integer({ default: 0, min: 0, doc: "The rectangle's first column." }),
        y: integer({ default: 0, min: 0, doc: "Its first row." }),
        w: integer({ optional: true, min: 0, doc: "Its width; else up to the right edge." }),
        h: integer({ optional: true, min: 0, doc: "Its height; else down to the bottom edge." }),
      },
      example: {
        lua: `local image = lovr.data.newImage(64, 64)
image:mapPixel(function(x, y)
  local shade = lovr.math.noise(x / 16, y / 16)
  return shade, shade, shade, 1
end)`,
        typescript: `const image = lovr.data.newImage(64, 64);
image.mapPixel((x, y) => {
  const shade = lovr.math.noise(x / 16, y / 16);
  return [shade, shade, shade, 1];
});`,
      },
      related: ["Image:setPixel"],
    },
    paste: {
      summary: "Copies a rectangle of pixels from an Image of the same format, without blending.",
      notes: "The rectangle must lie inside both Images. They may be the same Image.",
      arguments: {
        source: object("Image", { doc: "The Image to copy from." }),
        x: integer({ default: 0, min: 0, doc: "The column to copy to." }),
        y: integer({ default: 0, min: 0, doc: "The row to copy to." }),
        fromX: integer({ default: 0, min: 0, doc: "The source's first column." }),
        fromY: integer({ default: 0, min: 0, doc: "The source's first row." }),
        width: integer({ optional: true, min: 0, doc: "Columns to copy; else all that remain." }),
        height: integer({ optional: true, min: 0, doc: "Rows to copy; else all that remain." }),
      },
    },
    encode: {
      summary: "Compresses an `rgba8` Image into the bytes of a PNG file.",
      returns: { blob: object("Blob", { doc: "The file's contents." }) },
      example: {
        lua: `local image = lovr.data.newImage(1, 1)
image:setPixel(0, 0, 1, .5, 0)
lovr.filesystem.write('orange.png', image:encode())`,
        typescript: `const image = lovr.data.newImage(1, 1);
image.setPixel(0, 0, 1, 0.5, 0);
lovr.filesystem.write("orange.png", image.encode());`,
      },
    },
  },
};
