import {
  boolean,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  type Kind,
  list,
  type Named,
  number,
  numbers,
  object,
  oneOf,
  string,
  underHeading,
} from "../../../schema.ts";

const finite = (docs: Record<string, string>): Named => numbers(docs, { finite: true });
const length = (doc: string): Kind => number({ min: 0, finite: true, doc });
const maybe = (doc: string): Kind => number({ optional: true, finite: true, doc });

const point = finite({ x: "Pixels from the left.", y: "Pixels from the top." });
const corner = finite({ x: "The left edge.", y: "The top edge." });
const rectangle = { ...corner, ...finite({ w: "The width.", h: "The height." }) };
const center = { ...finite({ x: "The center's x.", y: "Its y." }), r: length("The radius.") };
const end = finite({ x: "The x to end at.", y: "The y to end at." });
const text = string({ doc: "One line of text." });
const gradient = object("Gradient", { doc: "The Gradient." });
const image = oneOf([object("Texture"), object("Image")], { doc: "The picture." });

const rgba: Named = {
  ...finite({ r: "Red, from 0 to 255.", g: "Green, likewise.", b: "Blue, likewise." }),
  a: number({ default: 1, finite: true, doc: "Opacity, from 0 to 1." }),
};

const matrix = finite({
  a: "How much x adds to x.",
  b: "How much x adds to y.",
  c: "How much y adds to x.",
  d: "How much y adds to y.",
  e: "Pixels to the right.",
  f: "Pixels down.",
});

function group(heading: string, file: string, functions: Functions): Functions {
  return underHeading(heading, implementedIn(`libraries/canvas/${file}.ts`, functions));
}

export const drawing: Functions = {
  ...group("Rectangles", "shapes", {
    fillRect: { summary: "Paints a rectangle at once, apart from the path.", arguments: rectangle },
    strokeRect: {
      summary: "Outlines a rectangle at once, apart from the path.",
      arguments: rectangle,
    },
    clearRect: {
      summary: "Makes a rectangle transparent, within the transform and the clip.",
      arguments: rectangle,
    },
  }),
  ...group("Paths", "shapes", {
    beginPath: {
      summary: "Empties the path, which otherwise keeps growing even after it is painted.",
    },
    closePath: { summary: "Joins the pen back to where the current figure began." },
    moveTo: { summary: "Lifts the pen, and begins a new figure at a point.", arguments: point },
    lineTo: { summary: "Extends the path straight to a point.", arguments: point },
    quadraticCurve: {
      summary: "Extends the path by a curve that bends toward one control point.",
      arguments: { ...finite({ cpx: "The control point's x.", cpy: "Its y." }), ...end },
    },
    bezierCurve: {
      summary: "Extends the path by a curve with two control points.",
      arguments: {
        ...finite({
          cp1x: "The x that it sets out toward.",
          cp1y: "That point's y.",
          cp2x: "The x that it arrives from.",
          cp2y: "That point's y.",
        }),
        ...end,
      },
    },
    arc: {
      summary: "Extends the path by part of a circle, with a line from the pen to its start.",
      arguments: {
        ...center,
        ...finite({ startAngle: "Radians clockwise from +x.", endAngle: "Where it stops." }),
        anticlockwise: boolean({ doc: "Whether it goes the other way round." }),
      },
    },
    circle: {
      summary: "Adds a whole circle to the path, as a figure of its own.",
      arguments: center,
    },
    pathRect: {
      summary: "Adds a rectangle to the path, to paint or clip to.",
      arguments: rectangle,
    },
    roundRect: {
      summary: "Adds a rectangle with rounded corners to the path.",
      arguments: {
        ...rectangle,
        radius: oneOf([number({ min: 0, finite: true }), list(number({ min: 0, finite: true }))], {
          default: 0,
          doc: "One radius, or up to four as in CSS: clockwise from the top left.",
        }),
      },
    },
    fill: { summary: "Paints the inside of the path with the fill color or gradient." },
    stroke: { summary: "Paints along the path, in the stroke color and the line style." },
    clip: {
      summary: "Confines later drawing to the inside of the path, and of any clip before.",
      notes: "Only `restoreState` and `reset` widen it again.",
    },
    isPointInPath: {
      summary: "Tests a point of the canvas against the path, whatever the transform is now.",
      arguments: point,
      returns: { inside: boolean({ doc: "Whether `fill` would cover it." }) },
    },
  }),
  ...group("Styles", "styles", {
    setFillColor: {
      summary: "Chooses the color of filled shapes and text, in place of any gradient.",
      arguments: rgba,
    },
    setStrokeColor: {
      summary: "Chooses the color of outlines, which is black at first.",
      arguments: rgba,
    },
    setLineWidth: {
      summary: "Chooses how thick outlines are, which is 1 pixel at first.",
      arguments: {
        width: number({ above: 0, finite: true, doc: "Half lies on each side of the path." }),
      },
    },
    setLineCap: {
      summary: "Chooses how the open ends of an outline look.",
      arguments: { cap: enumeration("LineCap", { doc: "It is `butt` at first." }) },
    },
    setLineJoin: {
      summary: "Chooses how the corners of an outline look.",
      arguments: { join: enumeration("LineJoin", { doc: "It is `miter` at first." }) },
    },
    setMiterLimit: {
      summary: "Chooses how long a pointed corner may be before it is beveled.",
      arguments: { limit: number({ above: 0, finite: true, doc: "In line widths: 10 at first." }) },
    },
    setShadowColor: {
      summary: "Gives later drawing a shadow, which shows once it has a blur or an offset.",
      arguments: rgba,
    },
    setShadowBlurLevel: {
      summary: "Softens shadows.",
      arguments: { level: length("In pixels: twice the blur's standard deviation.") },
    },
    setShadowOffset: {
      summary: "Moves shadows away from their shapes, whatever the transform.",
      arguments: finite({ x: "Pixels to the right.", y: "Pixels down." }),
    },
    setGlobalAlpha: {
      summary: "Fades all later drawing, images too.",
      arguments: { alpha: number({ min: 0, max: 1, doc: "Multiplies each opacity." }) },
    },
    setCompositeOperation: {
      summary: "Chooses how new drawing combines with what the canvas already holds.",
      arguments: {
        operation: enumeration("CompositeOperation", { doc: "It is `source-over` at first." }),
      },
    },
  }),
  ...group("Gradients", "styles", {
    createLinearGradient: {
      summary: "Makes a Gradient that runs along a line, and has no colors yet.",
      arguments: finite({
        x1: "The x at offset 0.",
        y1: "Its y.",
        x2: "The x at offset 1.",
        y2: "Its y.",
      }),
      returns: { gradient: object("Gradient", { doc: "The new Gradient." }) },
    },
    createRadialGradient: {
      summary: "Makes a Gradient that runs from one circle to another, and has no colors yet.",
      arguments: {
        ...finite({ x1: "The x of the circle at offset 0.", y1: "Its y." }),
        r1: length("Its radius."),
        ...finite({ x2: "The x of the circle at offset 1.", y2: "Its y." }),
        r2: length("Its radius."),
      },
      returns: { gradient: object("Gradient", { doc: "The new Gradient." }) },
    },
    colorStop: {
      summary: "Pins a color to a place along a Gradient, even one that is already active.",
      arguments: { gradient, offset: number({ min: 0, max: 1, doc: "How far along." }), ...rgba },
    },
    setGradientActive: {
      summary: "Paints with a Gradient until a color is chosen again.",
      arguments: {
        gradient,
        ink: enumeration("CanvasInk", { default: "fill", doc: "Which color it replaces." }),
      },
    },
  }),
  ...group("Text", "text", {
    setFont: {
      summary: "Chooses the font by a CSS description, such as `bold 20px Arial`.",
      notes: "A missing family gives way to the next in the list, to one of the same measure, or " +
        "to a sans-serif. `Varela Round` is always there.",
      arguments: { font: string({ doc: "Any style and weight, a size, and families." }) },
    },
    loadFont: {
      summary: "Makes a font file of the project's available to `setFont`.",
      arguments: {
        path: string({ doc: "A TTF, OTF or WOFF file." }),
        family: string({ optional: true, doc: "What to call it: the file's name unless given." }),
      },
      returns: { family: string({ doc: "The name to use." }) },
    },
    getAvailableFonts: {
      summary: "Lists the families that are loaded, bundled or installed on this machine.",
      returns: { families: list(string(), { doc: "Their names, sorted." }) },
    },
    setTextAlign: {
      summary: "Chooses which part of a text lies at its x.",
      arguments: { align: enumeration("CanvasTextAlign", { doc: "It is `start` at first." }) },
    },
    setTextBaseline: {
      summary: "Chooses which height of a text lies at its y.",
      arguments: {
        baseline: enumeration("CanvasTextBaseline", { doc: "It is `alphabetic` at first." }),
      },
    },
    measureTextWidth: {
      summary: "Tells how far a text would advance in the current font.",
      arguments: { text },
      returns: { width: number({ doc: "In pixels, before the transform." }) },
    },
    fillText: { summary: "Writes in the fill color or gradient.", arguments: { text, ...point } },
    strokeText: {
      summary: "Writes the outlines of letters, in the stroke style.",
      arguments: { text, ...point },
    },
  }),
  ...group("Images", "images", {
    drawImage: {
      summary: "Paints a picture at its own size, or into a box.",
      notes: "A Texture is read back from the GPU: once if its only usage is `sample`, or else " +
        "on each call.",
      arguments: {
        image,
        ...corner,
        width: maybe("The box's width. If nil, the picture keeps its proportions."),
        height: maybe("The box's height, likewise."),
        mode: integer({
          default: 0,
          min: 0,
          max: 2,
          doc: "0 stretches it, 1 fits all of it in the middle, and 2 crops it to cover the box.",
        }),
      },
    },
    drawSubImage: {
      summary: "Paints a part of a picture, such as one sprite of a sheet.",
      arguments: {
        image,
        ...corner,
        width: maybe("How wide to paint it: the part's width if nil."),
        height: maybe("How high to paint it: the part's height if nil."),
        sourceX: number({
          default: 0,
          finite: true,
          doc: "The part's left edge, in the picture's pixels.",
        }),
        sourceY: number({ default: 0, finite: true, doc: "Its top edge." }),
        sourceWidth: maybe("Its width: the rest of the picture if nil."),
        sourceHeight: maybe("Its height, likewise."),
      },
    },
  }),
  ...group("Transforms", "styles", {
    translate: {
      summary: "Moves the origin of later drawing.",
      arguments: finite({ x: "Pixels to the right.", y: "Pixels down." }),
    },
    rotate: {
      summary: "Turns later drawing about the origin.",
      arguments: finite({ angle: "Radians clockwise." }),
    },
    scale: {
      summary: "Enlarges later drawing about the origin, line widths too.",
      arguments: {
        ...finite({ x: "The factor across." }),
        y: maybe("The factor down: the same if nil."),
      },
    },
    transform: { summary: "Multiplies the transform by any affine matrix.", arguments: matrix },
    resetAndSetTransform: {
      summary: "Replaces the transform with an affine matrix.",
      arguments: matrix,
    },
    resetTransform: { summary: "Goes back to plain pixels from the top left." },
    saveState: { summary: "Remembers the transform, the clip and every style, but not the path." },
    restoreState: {
      summary: "Goes back to the state that was last saved. With none saved, the state stays.",
    },
  }),
};
