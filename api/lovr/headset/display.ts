/** The functions of `lovr.headset` that concern what the user sees. */

import {
  boolean,
  enumeration,
  type FunctionEntry,
  type Functions,
  integer,
  list,
  number,
  numbers,
  oneOf,
  record,
} from "../../schema.ts";
import { pose } from "./tracking.ts";

const width = integer({ doc: "Pixels across one view, after supersampling." });
const height = integer({ doc: "Pixels down one view, after supersampling." });
const view = {
  view: integer({
    doc: "Which view, counted from 1. If there is no such view, the result is nil.",
  }),
};
const success = { success: boolean({ doc: "False if the headset cannot do that." }) };
const near = "Meters within which nothing is drawn.";
const far = "Meters beyond which nothing is drawn, or 0 for no limit.";

const refresh = {
  getRefreshRate: {
    summary: "Tells how many frames the display shows in a second.",
    returns: {
      rate: number({ optional: true, doc: "Hertz, or nil if unknown, as in the simulator." }),
    },
  },
  getRefreshRates: {
    summary: "Lists the rates that `lovr.headset.setRefreshRate` accepts.",
    returns: {
      rates: list(number(), { optional: true, doc: "Hertz, or nil if there is no choice." }),
    },
  },
  setRefreshRate: {
    summary: "Asks the display to run at another rate.",
    arguments: { rate: number({ doc: "Hertz." }) },
    returns: success,
  },
} satisfies Functions;

function olderName(method: keyof typeof refresh): FunctionEntry {
  return { ...refresh[method], method, deprecated: `Use \`lovr.headset.${method}\`.` };
}

export const display: Functions = {
  getDisplayDimensions: {
    summary:
      "Gives the resolution that each eye is drawn at. In the simulator it follows the window.",
    returns: { width, height },
  },
  getDisplayWidth: { summary: "Gives the width that each eye is drawn at.", returns: { width } },
  getDisplayHeight: { summary: "Gives the height that each eye is drawn at.", returns: { height } },
  getViewCount: {
    summary: "Tells how many pictures make up a frame.",
    returns: {
      count: integer({ doc: "2 for a stereo headset. The simulator has 1 unless told otherwise." }),
    },
  },
  getViewPose: {
    summary: "Tells where one eye's camera is, and how it is turned.",
    arguments: view,
    returns: numbers(pose, { optional: true }),
  },
  getViewAngles: {
    summary: "Gives one eye's field of view, in the form that `Mat4:fov` takes.",
    arguments: view,
    returns: numbers({
      left: "Radians from straight ahead to the left edge.",
      right: "To the right edge.",
      top: "To the top edge.",
      bottom: "To the bottom edge.",
    }, { optional: true }),
  },
  getClipDistance: {
    summary: "Gives the range of distances that is drawn: at first, from 1 cm with no limit.",
    returns: numbers({ near, far }),
  },
  setClipDistance: {
    summary: "Changes the range of distances that is drawn, from the next frame.",
    notes:
      "A Pass expects depth to fall with distance. To set a limit and keep that, give the larger number first.",
    arguments: numbers({ near, far }, { min: 0 }),
  },
  ...refresh,
  getDisplayFrequency: olderName("getRefreshRate"),
  getDisplayFrequencies: olderName("getRefreshRates"),
  setDisplayFrequency: olderName("setRefreshRate"),
  getFoveation: {
    summary: "Tells how much detail is being given up at the edges of the view.",
    returns: {
      level: enumeration("FoveationLevel", { doc: "How much." }),
      dynamic: boolean({ doc: "Whether the headset gives up less when it can keep up." }),
    },
  },
  setFoveation: {
    summary: "Trades detail at the edges of the view for speed.",
    notes:
      "It needs a runtime with `XR_FB_foveation`. WebGPU still shades every pixel, so the saving is only in the runtime's own work.",
    arguments: {
      level: enumeration("FoveationLevel", { default: "none", doc: "How much to give up." }),
      dynamic: boolean({
        default: true,
        doc: "Whether to give up less when the headset can keep up.",
      }),
    },
    returns: success,
  },
  getPassthrough: {
    summary: "Tells whether and how the real room shows behind the picture.",
    returns: { mode: enumeration("PassthroughMode", { doc: "The mode in use." }) },
  },
  getPassthroughModes: {
    summary: "Tells which ways of showing the real room the headset has.",
    notes:
      "The simulator has all three when it has a window, over the room of `t.headset.simulator.room`.",
    returns: {
      modes: record({
        opaque: boolean({ doc: "Whether it can hide the room." }),
        blend: boolean({ doc: "Whether it can blend by alpha." }),
        add: boolean({ doc: "Whether it can add light." }),
      }, { doc: "A flag for each `PassthroughMode`." }),
    },
  },
  setPassthrough: {
    summary: "Shows or hides the real room behind the picture.",
    notes: "For `blend`, also give the background color an alpha of 0. It can change in any frame.",
    related: ["lovr.graphics.setBackgroundColor", "lovr.headset.getPassthroughModes"],
    arguments: {
      mode: oneOf([enumeration("PassthroughMode"), boolean()], {
        optional: true,
        doc:
          "A mode; true for any that shows the room, or false for none; else the headset's default.",
      }),
    },
    returns: success,
  },
};
