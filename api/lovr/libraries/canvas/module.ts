import {
  boolean,
  type EnumEntry,
  integer,
  type Kind,
  list,
  type ModuleEntry,
  number,
  object,
  oneOf,
  record,
  string,
  underHeading,
} from "../../../schema.ts";
import { drawing } from "./drawing.ts";

const commands: Kind = list(
  record({
    name: string({ doc: "The function that was called." }),
    arguments: list(oneOf([number(), string(), boolean(), list(number()), object("Gradient")]), {
      doc: "What it was given. A picture appears as the name of its type.",
    }),
  }, { type: "CanvasCommand" }),
  { doc: "Oldest first." },
);

const choice = (summary: string, values: Record<string, string>): EnumEntry => ({
  summary,
  addition: true,
  values,
});

export const canvas: ModuleEntry = {
  name: "canvas",
  require: "engine/canvas",
  colonCalls: true,
  addition: true,
  summary: "Draws paths, text and images in 2D, over the window or onto a Texture.",
  description: "It works as a browser's canvas does, in pixels from the top left. What is drawn " +
    "stays until it is cleared. Draw at any time, or once a frame in `lovr.rendergui`.",
  functions: {
    ...underHeading("The canvas", {
      clear: {
        summary: "Erases every pixel, and keeps the styles, the transform, the clip and the path.",
        example: {
          lua: `local Canvas = require 'engine/canvas'

function lovr.rendergui()
  Canvas.clear()
  Canvas.setFillColor(255, 255, 255, 1)
  Canvas.setFont('24px sans-serif')
  Canvas.fillText(lovr.timer.getFPS() .. ' fps', 20, 40)
end`,
          typescript: `const Canvas = lovr.require("engine/canvas");

lovr.rendergui = () => {
  Canvas.clear();
  Canvas.setFillColor(255, 255, 255, 1);
  Canvas.setFont("24px sans-serif");
  Canvas.fillText(\`\${lovr.timer.getFPS()} fps\`, 20, 40);
};`,
        },
      },
      reset: {
        summary: "Erases every pixel, the path and the saved states, and restores each default.",
      },
      getWidth: {
        summary: "Tells how wide the canvas is, which follows the window unless a size is set.",
        returns: { width: integer({ doc: "In pixels." }) },
      },
      getHeight: {
        summary: "Tells how high the canvas is, which follows the window unless a size is set.",
        returns: { height: integer({ doc: "In pixels." }) },
      },
      setSize: {
        summary: "Fixes the size of the canvas, keeping its picture at the top left and its state.",
        notes:
          "Over a window of another size, it is stretched. With no window, it starts at 1024 by 1024.",
        arguments: {
          width: integer({
            optional: true,
            min: 1,
            doc: "In pixels, or nil to follow the window.",
          }),
          height: integer({ optional: true, min: 1, doc: "The same as the width if nil." }),
        },
      },
      setOverlay: {
        summary: "Chooses whether the canvas is blended over the window, as it is at first.",
        arguments: { enabled: boolean({ doc: "False leaves only its Texture." }) },
      },
      getTexture: {
        summary: "Commits, and gives the picture as a Texture to draw on a panel.",
        notes: "The Texture follows each later commit, but is replaced when the size changes.",
        returns: { texture: object("Texture", { doc: "In sRGB, and not premultiplied." }) },
      },
    }),
    ...drawing,
    ...underHeading("Commands", {
      commit: {
        summary: "Sends the picture to the GPU now if it has changed. Each frame does so anyway.",
        returns: {
          report: record({
            commands: integer({ doc: "How many were pending." }),
            uploaded: boolean({ doc: "Whether any pixels had to be sent." }),
          }, { optional: true, doc: "Or nil if no command was pending." }),
        },
      },
      getPendingCommandCount: {
        summary: "Counts the commands since the last commit.",
        returns: { count: integer({ doc: "Questions, such as `getWidth`, do not count." }) },
      },
      getPendingCommands: {
        summary: "Lists the commands since the last commit, for debugging.",
        returns: { commands },
      },
      getLastCommittedCommands: {
        summary: "Lists the commands of the latest commit that had any, for debugging.",
        returns: { commands },
      },
    }),
  },
  objects: {
    Gradient: {
      summary: "Colors that change across the canvas, which `canvas.colorStop` adds to.",
      source: "libraries/canvas/gradient.ts",
      addition: true,
      methods: {},
    },
  },
  enums: {
    CanvasInk: choice("The two colors that the canvas paints with.", {
      fill: "That of insides and text.",
      stroke: "That of outlines.",
    }),
    LineCap: choice("How an outline ends on the canvas.", {
      butt: "Flat, at the end of the path.",
      round: "With a half circle.",
      square: "Flat, half a line width further on.",
    }),
    LineJoin: choice("How an outline turns a corner on the canvas.", {
      miter: "With a point, up to the miter limit.",
      round: "With an arc.",
      bevel: "With the point cut off.",
    }),
    CanvasTextAlign: choice("Which part of a text on the canvas lies at its x.", {
      start: "Its beginning, which is the left.",
      end: "Its end, which is the right.",
      left: "Its left edge.",
      right: "Its right edge.",
      center: "Its middle.",
    }),
    CanvasTextBaseline: choice("Which height of a text on the canvas lies at its y.", {
      alphabetic: "The line that Latin letters stand on.",
      top: "The top of the em square.",
      hanging: "The line that Devanagari hangs from.",
      middle: "The middle of the em square.",
      ideographic: "The line that Chinese characters stand on.",
      bottom: "The bottom of the em square.",
    }),
    CompositeOperation: choice("How new drawing combines with the old on the canvas.", {
      "source-over": "The new covers the old.",
      "source-in": "Only the new is left, where the old was.",
      "source-out": "Only the new is left, where the old was not.",
      "source-atop": "The new covers the old, and goes no further.",
      "destination-over": "The new goes behind the old.",
      "destination-in": "Only the old is left, where the new is.",
      "destination-out": "The new erases the old.",
      "destination-atop": "The new goes behind, and cuts the old to its shape.",
      lighter: "Their colors are added.",
      copy: "Only the new is left.",
      xor: "Each is left where the other is not.",
      multiply: "Their colors are multiplied, which darkens.",
      screen: "Their inverses are multiplied, which lightens.",
      overlay: "Multiplies where the old is dark, and screens where it is light.",
      darken: "The darker of each channel is kept.",
      lighten: "The lighter of each channel is kept.",
      difference: "The darker is taken from the lighter.",
    }),
  },
};
