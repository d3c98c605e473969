import {
  boolean,
  color,
  data,
  dynamic,
  enumeration,
  type FunctionEntry,
  integer,
  type Kind,
  list,
  number,
  object,
  type ObjectEntry,
  oneOf,
  opaque,
  record,
  rest,
  rotation,
  scale,
  string,
  transform,
  underHeading,
  vector3,
} from "../../schema.ts";
import { drawingMethods } from "./pass_drawing.ts";
import { shapeMethods } from "./pass_shapes.ts";
import { stateMethods } from "./pass_states.ts";
import { viewMethods } from "./pass_views.ts";

const texture = (doc: string) => object("Texture", { optional: true, doc });

export const canvasTextures = rest(object("Texture"), {
  doc: "Up to four color textures of one size, with the `render` usage.",
});

export const canvas: Kind = record({
  texture: texture("The only color texture, in place of numbered ones."),
  resolve: oneOf([object("Texture"), list(object("Texture", { optional: true }))], {
    optional: true,
    doc: "Where the average of each multisampled color texture goes.",
  }),
  depth: oneOf([
    object("Texture"),
    enumeration("TextureFormat"),
    record({
      texture: texture("The depth texture."),
      resolve: texture("Where a multisampled one's first samples go."),
      format: enumeration("TextureFormat", { optional: true, doc: "If there is no texture." }),
    }),
    boolean(),
  ], {
    optional: true,
    doc: "A Texture to keep depth in, the format of a temporary one, or `false`; else `d32f`.",
  }),
  samples: integer({ default: 4, doc: "1, or 4 for smooth edges." }),
  label: string({ optional: true, doc: "A name for GPU debuggers. Only a new Pass takes it." }),
}, {
  items: object("Texture"),
  type: "CanvasOptions",
  doc: "Up to four color textures as its numbered entries, and these settings.",
});

const getCanvas: FunctionEntry = {
  summary: "Describes what the Pass draws into, in a table that `Pass:setCanvas` takes.",
  returns: {
    canvas: data({
      shape: canvas,
      optional: true,
      doc: "The textures, `depth` and `samples`; nil if none.",
    }),
  },
};

const stack = enumeration("StackType", { default: "transform", doc: "Which stack." });
const width = integer({ doc: "Pixels across, or 0 without a canvas." });
const height = integer({ doc: "Pixels down, or 0 without a canvas." });
const tally = { index: integer({ doc: "The tally's place in the tally buffer, counted from 0." }) };

export const Pass: ObjectEntry = {
  source: "graphics/pass/pass.ts",
  queued: true,
  summary: "A recorded list of draws and dispatches, and the textures that they go to.",
  description: "Nothing happens on the GPU until `lovr.graphics.submit`. A Pass keeps its " +
    "recording until `Pass:reset`, so one that does not change can be submitted every frame at " +
    "no further cost in script. It keeps alive whatever it has recorded.\n\n" +
    "The Pass that `lovr.draw` receives is reset and submitted for you.",
  methods: {
    ...underHeading("Shapes", shapeMethods),
    ...underHeading("Drawing and computing", drawingMethods),
    ...underHeading("Transforms", {
      push: {
        summary: "Saves the transform, or the render state, for `Pass:pop` to bring back.",
        notes: "There is room for 64 transforms and 16 states. LÖVR itself has 15 and 3.",
        arguments: { stack },
        example: {
          lua: `function lovr.draw(pass)
  pass:push()
  pass:translate(0, 1.7, -3)
  pass:rotate(lovr.timer.getTime(), 0, 0, 1)
  pass:sphere(1, 0, 0, .1) -- in orbit
  pass:pop()
  pass:sphere(0, 1.7, -3, .3)
end`,
          typescript: `lovr.draw = (pass) => {
  pass.push();
  pass.translate(0, 1.7, -3);
  pass.rotate(lovr.timer.getTime(), 0, 0, 1);
  pass.sphere(1, 0, 0, 0.1); // in orbit
  pass.pop();
  pass.sphere(0, 1.7, -3, 0.3);
};`,
        },
        related: ["Pass:pop"],
      },
      pop: {
        summary: "Brings back what the matching `Pass:push` saved.",
        arguments: { stack },
        related: ["Pass:push"],
      },
      origin: { summary: "Undoes every move, turn and scale, so that draws are in world space." },
      translate: {
        summary: "Moves the origin of later draws, along the current axes.",
        arguments: { translation: vector3({ doc: "How far, in the current scale." }) },
      },
      rotate: {
        summary: "Turns the axes of later draws about the current origin.",
        arguments: { rotation: rotation({ doc: "The turn." }) },
      },
      scale: {
        summary: "Stretches later draws, and their distances from the current origin.",
        arguments: { scale: scale({ doc: "The factor for each axis." }) },
      },
      transform: {
        summary: "Moves, turns and stretches the coordinate system in one step.",
        notes: "A matrix's bottom row is ignored. Perspective belongs in `Pass:setProjection`.",
        arguments: {
          transform: transform({
            scale: "sx, sy, sz",
            doc: "The new system, within the current one.",
          }),
        },
      },
    }),
    ...underHeading("Render states", stateMethods),
    ...underHeading("Cameras", viewMethods),
    ...underHeading("Canvas", {
      getViewCount: {
        summary: "Tells how many cameras each draw is seen by: one for each layer of the canvas.",
        returns: { views: integer({ doc: "The count, or 0 without a canvas." }) },
      },
      getCanvas,
      getTarget: { ...getCanvas, method: "getCanvas", deprecated: "Use `Pass:getCanvas`." },
      setCanvas: {
        summary: "Chooses the textures that the Pass draws into, and resets it.",
        notes: "A texture with mipmaps has them generated again after each submit.",
        variants: [
          { arguments: { canvas } },
          { method: "setCanvasTextures", arguments: { textures: canvasTextures } },
        ],
        related: ["lovr.graphics.newPass", "Pass:setClear"],
      },
      getClear: {
        summary: "Tells what the canvas starts as, in a table that `Pass:setClear` takes.",
        returns: {
          clears: data({
            shape: record({
              depth: oneOf([number(), boolean()], { optional: true, doc: "What depth starts as." }),
            }, { items: oneOf([list(number()), boolean()]) }),
            optional: true,
            doc: "A color or a boolean for each texture, and `depth`; nil without a canvas.",
          }),
        },
      },
      setClear: {
        summary: "Chooses what the canvas starts as, each time that the Pass is submitted.",
        notes: "Colors are in sRGB. A new Pass clears to transparent black and a depth of 0. " +
          "`Pass:reset` leaves this alone.",
        variants: [
          {
            description: "One color, or an entry for each texture, with an optional `depth`. An " +
              "entry is a value, or `false` to keep what is there, as is a missing color.",
            method: "setClears",
            arguments: {
              clears: dynamic([list(opaque())], {
                doc: "Such as `{ { 0, 0, 1 }, false, depth = 1 }`.",
              }),
            },
          },
          { arguments: { color: color({ doc: "For every color texture." }) } },
          {
            method: "setClearEnabled",
            arguments: {
              clear: boolean({
                doc:
                  "`false` draws over what the textures hold. `true` says that it does not matter.",
              }),
            },
          },
        ],
        related: ["lovr.graphics.setBackgroundColor", "Pass:setDepthTest"],
      },
      getWidth: { summary: "Measures the canvas from left to right.", returns: { width } },
      getHeight: { summary: "Measures the canvas from top to bottom.", returns: { height } },
      getDimensions: { summary: "Measures the canvas in pixels.", returns: { width, height } },
      getSampleCount: {
        summary: "Tells how many samples each pixel is drawn with.",
        deprecated: "Use the `samples` of `Pass:getCanvas`.",
        returns: { samples: integer({ doc: "1 or 4, or 0 without a canvas." }) },
      },
    }),
    ...underHeading("Tallies", {
      beginTally: {
        summary: "Starts counting the samples that later draws leave visible.",
        notes:
          "Tallies cannot overlap, and a Pass can have 255. Some GPUs only tell zero from more.",
        returns: tally,
        related: ["Pass:finishTally", "Pass:setTallyBuffer"],
      },
      finishTally: {
        summary: "Stops the count that `Pass:beginTally` started.",
        returns: tally,
        related: ["Pass:beginTally"],
      },
      getTallyBuffer: {
        summary: "Tells where the tallies are written.",
        returns: {
          buffer: object("Buffer", { optional: true, doc: "Nil if there is none." }),
          offset: integer({ optional: true, doc: "Bytes to the first tally." }),
        },
      },
      setTallyBuffer: {
        summary: "Chooses where each submit writes its tallies: one `u32` each, over all views.",
        arguments: {
          buffer: object("Buffer", {
            optional: true,
            doc: "It takes as many as fit. Nil for none.",
          }),
          offset: integer({ default: 0, min: 0, doc: "Bytes to the first, a multiple of 4." }),
        },
        related: ["Pass:beginTally", "Buffer:newReadback"],
      },
    }),
    reset: {
      summary: "Forgets all draws and dispatches, and puts the state and the cameras back.",
      notes: "The canvas, the clear values and the tally buffer stay.",
    },
    getStats: {
      summary: "Counts what the Pass has recorded, and tells how long it took to run.",
      returns: {
        stats: record({
          draws: integer({ doc: "Draws recorded since the last reset, culled ones included." }),
          computes: integer({ doc: "Dispatches recorded." }),
          drawsCulled: integer({ doc: "Draws that `Pass:setViewCull` left out." }),
          batches: integer({
            doc: "Draws that the GPU is really given, after merging, in all views. Our addition.",
          }),
          cpuMemoryReserved: integer({ doc: "Bytes set aside for the recording." }),
          cpuMemoryUsed: integer({ doc: "Bytes of those that are in use." }),
          submitTime: number({ doc: "Seconds that its last submit took, if timing is on." }),
          gpuTime: number({ doc: "Seconds on the GPU a frame or two ago, if timing is on." }),
        }, { type: "PassStats", doc: "The figures." }),
      },
      related: ["lovr.graphics.setTimingEnabled"],
    },
    getLabel: {
      summary: "Gives the name that GPU debuggers show for the Pass.",
      returns: { label: string({ optional: true, doc: "Nil if it was given none." }) },
    },
    getType: {
      summary: "Tells what `lovr.graphics.getPass` was asked for.",
      deprecated: "Every Pass can both draw and compute.",
      returns: { type: enumeration("PassType", { doc: "`render` for any other Pass." }) },
    },
  },
};
