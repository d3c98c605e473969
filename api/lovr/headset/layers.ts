/** The Layer object, and the functions of `lovr.headset` that put pictures around the scene. */

import {
  boolean,
  color,
  type Functions,
  integer,
  list,
  number,
  numbers,
  object,
  type ObjectEntry,
  oneOf,
  record,
  rest,
  rotation,
  vector3,
} from "../../schema.ts";
import { orientation, pose, position } from "./tracking.ts";

const pictures = [object("Texture"), object("Image"), list(object("Image"))];
const options = record({
  stereo: boolean({
    optional: true,
    doc: "Whether each eye has a picture of its own; else whether two were given.",
  }),
  transparent: boolean({ default: false, doc: "Whether its alpha, premultiplied, is used." }),
  static: boolean({
    optional: true,
    doc: "Whether its picture will stay as it is, which saves memory; else whether one was given.",
  }),
  filter: boolean({
    default: true,
    doc: "Whether a headset with the `layerFilter` feature may sharpen it.",
  }),
}, { doc: "What kind of Layer it is." });
const made = { layer: object("Layer", { doc: "A meter square, at the origin, facing +z." }) };
const main = "Whether the scene from `lovr.draw` is shown too.";

export const layers: Functions = {
  newLayer: {
    summary: "Makes a panel that the headset draws by itself, which keeps text and video sharp.",
    notes: "It is not seen until it is given to `lovr.headset.setLayers`.",
    variants: [
      {
        description: "Blank.",
        method: "newBlankLayer",
        arguments: {
          width: integer({ min: 1, doc: "Pixels across." }),
          height: integer({ min: 1, doc: "Pixels down." }),
          options,
        },
        returns: made,
      },
      {
        arguments: {
          picture: oneOf(pictures, { doc: "What to copy into it: one picture, or one an eye." }),
          options,
        },
        returns: made,
      },
    ],
    example: {
      lua: `function lovr.load()
  local sign = lovr.headset.newLayer(512, 256)
  sign:setPosition(0, 1.7, -2)
  sign:setDimensions(1, .5)
  local pass = sign:getPass()
  pass:text('Exit', 256, 128, 0, 120)
  lovr.graphics.submit(pass)
  lovr.headset.setLayers(sign)
end`,
      typescript: `lovr.load = () => {
  const sign = lovr.headset.newLayer(512, 256);
  sign.setPosition(0, 1.7, -2);
  sign.setDimensions(1, 0.5);
  const pass = sign.getPass();
  pass.text("Exit", 256, 128, 0, 120);
  lovr.graphics.submit(pass);
  lovr.headset.setLayers(sign);
};`,
    },
    related: ["lovr.headset.setLayers"],
  },
  getLayers: {
    summary: "Lists the layers that are on show, from back to front.",
    returns: {
      layers: record({ main: boolean({ doc: main }) }, {
        items: object("Layer"),
        doc: "The layers.",
      }),
    },
  },
  setLayers: {
    summary: "Chooses up to ten layers to show over the scene. With none, it hides them all.",
    notes:
      "Each covers the scene and the ones before it, however far away it is, unless the headset has the `layerDepthTest` feature.",
    variants: [
      { arguments: { layers: rest(object("Layer"), { doc: "From back to front." }) } },
      {
        method: "setLayerTable",
        arguments: {
          layers: record({ main: boolean({ default: true, doc: main }) }, {
            items: object("Layer"),
            doc: "From back to front.",
          }),
        },
      },
    ],
  },
  setBackground: {
    summary: "Has the headset draw a sky behind the scene, at no cost to each frame.",
    notes: "It shows where the scene is transparent, so give the background color an alpha of 0. " +
      "It is an error if the headset lacks the `cubeBackground` or `equirectBackground` feature.",
    arguments: {
      picture: oneOf(pictures, {
        optional: true,
        doc: "A panorama, or a cubemap's six faces, to copy; or nil for no background.",
      }),
    },
    related: ["lovr.graphics.setBackgroundColor", "lovr.headset.getFeatures"],
  },
};

const size = { width: "Meters across, along the curve if it has one.", height: "Meters down." };
const curve = "1 over its radius in meters, or 0 if it is flat.";
const place = vector3({ doc: "Its centre, in meters." });
const turn = rotation({ doc: "Its rotation from facing +z." });
const pixels = (doc: string) => integer({ default: 0, min: 0, doc });
const RESENT = "The headset is sent the picture again after each call, so call it for each change.";

export const Layer: ObjectEntry = {
  summary: "A flat or curved panel that the headset draws over the scene, at its own resolution.",
  source: "headset/layer.ts",
  methods: {
    getPosition: { summary: "Tells where its centre is.", returns: numbers(position) },
    setPosition: { summary: "Moves its centre.", arguments: { position: place } },
    getOrientation: { summary: "Tells how it is turned.", returns: numbers(orientation) },
    setOrientation: { summary: "Turns it about its centre.", arguments: { orientation: turn } },
    getPose: { summary: "Tells where it is and how it is turned.", returns: numbers(pose) },
    setPose: { summary: "Moves and turns it.", arguments: { position: place, orientation: turn } },
    getDimensions: { summary: "Gives its size in the world.", returns: numbers(size) },
    setDimensions: {
      summary: "Changes its size in the world, and not its number of pixels.",
      arguments: numbers(size, { above: 0, finite: true }),
    },
    getCurve: { summary: "Tells how tightly it is bent.", returns: numbers({ curve }) },
    setCurve: {
      summary: "Bends its left and right edges towards whoever faces it.",
      notes: "It stays flat on a headset without the `layerCurve` feature.",
      arguments: { curve: number({ default: 0, finite: true, doc: curve }) },
    },
    getColor: {
      summary: "Gives the color that its picture is multiplied by.",
      returns: numbers({ r: "Red, from 0 to 1.", g: "Green.", b: "Blue.", a: "Alpha." }),
    },
    setColor: {
      summary: "Tints or fades it, without drawing it again.",
      notes: "It needs a headset with the `layerColor` feature.",
      arguments: { color: color({ doc: "What to multiply by, in sRGB." }) },
    },
    getViewport: {
      summary: "Tells which part of its texture is shown.",
      returns: numbers({
        x: "Pixels from the left.",
        y: "Pixels from the top.",
        width: "Pixels across.",
        height: "Pixels down.",
      }),
    },
    setViewport: {
      summary: "Shows only a part of its texture, stretched over the whole panel.",
      arguments: {
        x: pixels("Pixels from the left."),
        y: pixels("Pixels from the top."),
        width: pixels("Pixels across, or 0 for the rest."),
        height: pixels("Pixels down, or 0 for the rest."),
      },
    },
    getTexture: {
      summary: "Gives the Texture that holds its picture, to draw or copy into.",
      notes: RESENT,
      returns: { texture: object("Texture", { doc: "It has two layers if the Layer is stereo." }) },
    },
    getPass: {
      summary: "Gives an empty Pass that draws its picture, in pixels from the top left.",
      notes: `Submit the Pass yourself. ${RESENT}`,
      returns: { pass: object("Pass", { doc: "The same one each time." }) },
      related: ["lovr.graphics.submit"],
    },
  },
};
