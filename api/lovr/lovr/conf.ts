import {
  boolean,
  enumeration,
  type FunctionEntry,
  integer,
  type Kind,
  list,
  literal,
  number,
  object,
  oneOf,
  record,
  string,
} from "../../schema.ts";

const on = (doc: string): Kind => boolean({ default: true, doc });
const off = (doc: string): Kind => boolean({ default: false, doc });

const modules = record({
  audio: on("Whether to load `lovr.audio`."),
  data: on("Whether to load `lovr.data`."),
  event: on("Whether to load `lovr.event`."),
  graphics: on("Whether to load `lovr.graphics`. Without it the GPU is never started."),
  headset: on("Whether to load `lovr.headset`. Without it `lovr.draw` draws to the window."),
  math: on("Whether to load `lovr.math`."),
  physics: on("Whether to load `lovr.physics`."),
  system: on("Whether to load `lovr.system`. Without it there is no window."),
  thread: on("Whether to load `lovr.thread`."),
  timer: on("Whether to load `lovr.timer`."),
}, { doc: "A module that is turned off is missing from `lovr`, and costs no start-up time." });

const audio = record({
  spatializer: string({ optional: true, doc: "Accepted for LÖVR's sake. There is only `simple`." }),
  samplerate: integer({
    default: 48000,
    min: 4000,
    max: 384000,
    doc: "Frames a second that the mixer makes.",
  }),
  start: on("Whether playback starts by itself."),
}, { doc: "How sound starts." });

const graphics = record({
  debug: off("Whether to log what the GPU layer is doing. `--debug` turns this on."),
  vsync: on("Whether the window waits for the monitor's refresh."),
  stencil: off("Whether the window's pass has a stencil buffer."),
  antialias: on("Whether the window's pass takes four samples a pixel."),
  shadercache: on("Whether compiled shaders are kept on disk between runs."),
}, { doc: "How the GPU and the window's pass are set up." });

const headset = record({
  drivers: list(enumeration("HeadsetDriver"), {
    optional: true,
    filled: true,
    doc: "The drivers to try, in order. It starts as `openxr`, `webxr`, `simulator`.",
  }),
  start: on("Whether the session starts by itself, or waits for `lovr.headset.start`."),
  debug: off("Whether to log why a driver was passed over. `--debug` turns this on."),
  seated: off("Whether the origin is at the head's first position, and not on the floor."),
  mask: on("Whether the pixels that the lenses hide are left black, to save shading them."),
  stencil: off("Whether the headset's pass has a stencil buffer."),
  antialias: on("Whether the headset's pass takes four samples a pixel."),
  supersample: oneOf([boolean(), number({ above: 0, finite: true })], {
    default: false,
    doc: "A factor for the resolution. `true` means 2.",
  }),
  submitdepth: on(
    "Whether the runtime gets depth, to correct late frames with. It adds to the frame copy.",
  ),
  overlay: oneOf([boolean(), integer({ min: 0 })], {
    default: false,
    doc: "Whether to draw over another application. A number also gives the order among overlays.",
  }),
  simulator: record({
    stereo: off("Whether to draw both eyes, side by side."),
    hands: integer({
      default: 1,
      min: 1,
      max: 2,
      doc: "With 2, Tab gives the mouse the other hand.",
    }),
    room: oneOf([boolean(), string()], {
      default: true,
      doc:
        "What passthrough shows: a stand-in room, or the photo or panorama at a path. `false` takes passthrough away.",
    }),
  }, { doc: "What the simulator has beyond LÖVR's. A real headset takes no notice of it." }),
  controllerskeleton: enumeration("ControllerSkeletonMode", {
    default: "controller",
    doc: "What hand poses to report while the hands hold controllers.",
  }),
}, { doc: "Which headset to use, and how." });

const window = record({
  width: integer({ default: 720, min: 0, doc: "In window units. 0 takes the monitor's width." }),
  height: integer({ default: 800, min: 0, doc: "In window units. 0 takes the monitor's height." }),
  fullscreen: off("Whether it covers the monitor."),
  resizable: off("Whether the user can resize it."),
  title: string({ default: "LÖVR", doc: "The text of its title bar." }),
  icon: oneOf([string(), object("Image")], {
    optional: true,
    doc: "An image, or the path of one.",
  }),
});

export const conf: FunctionEntry = {
  summary: "Changes settings before any module starts. It goes in `conf.lua` or `conf.ts`.",
  description: "The table arrives filled with the defaults, so set only what you want to change.",
  notes: "Only `lovr.filesystem` can be used this early. A setting of the wrong type is an error " +
    "that names it.",
  arguments: {
    t: record({
      version: string({
        optional: true,
        doc: "The version of LÖVR that the project was written for, such as `0.18.0`.",
      }),
      identity: string({ default: "default", doc: "The name of the save directory." }),
      saveprecedence: on("Whether a saved file hides a file of the project's with the same path."),
      lua: enumeration("LuaMachine", {
        default: "wasmoon",
        doc: "What runs the project's Lua. LÖVR ignores this.",
      }),
      modules,
      audio,
      graphics,
      headset,
      math: record({ globals: on("Whether `vec3`, `Vec3` and their kin are globals.") }, {
        doc: "How the vector types are reached.",
      }),
      thread: record({
        workers: integer({
          default: -1,
          doc: "Accepted for LÖVR's sake. There is no worker pool.",
        }),
      }, { doc: "Settings for threads." }),
      window: oneOf([window, literal(false)], {
        optional: true,
        filled: true,
        doc: "The desktop window. Set this to nil (or `false`) to open none.",
      }),
    }, { doc: "The settings, to be changed in place." }),
  },
  example: {
    lua: `function lovr.conf(t)
  t.identity = 'orchard'
  t.window.title = 'Orchard'
  t.window.resizable = true
end`,
    typescript: `lovr.conf = (t) => {
  t.identity = "orchard";
  t.window.title = "Orchard";
  t.window.resizable = true;
};`,
  },
  related: ["lovr.load", "lovr.system.openWindow"],
};
