/** What LÖVR leaves to GLFW: the pointer's look, the window's place, screens and gamepads. */

import {
  boolean,
  type EnumEntry,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  list,
  number,
  numbers,
  object,
  record,
  string,
} from "../../schema.ts";

export const CursorShape: EnumEntry = {
  summary: "The system's own pictures for the pointer.",
  addition: true,
  values: {
    none: "No picture. The pointer still moves, and can leave the window.",
    arrow: "The usual one.",
    text: "A bar, for what can be typed in.",
    crosshair: "A thin cross, for aiming.",
    hand: "For what can be clicked.",
    horizontal: "Arrows to the left and the right.",
    vertical: "Arrows up and down.",
    falling: "Arrows to the top left and the bottom right.",
    rising: "Arrows to the bottom left and the top right.",
    move: "Arrows in all four directions.",
    forbidden: "For what cannot be done.",
  },
};

const PLACE = { min: -32768, max: 32767 };
const SIDE = { min: 1, max: 16384 };
const corner = {
  x: integer({ ...PLACE, doc: "From the left of the desktop, in window coordinates." }),
  y: integer({ ...PLACE, doc: "From the top of the desktop." }),
};
const pressed = list(boolean(), { doc: "Whether each button is held." });

const functions: Functions = {
  setMousePosition: {
    summary: "Moves the pointer to a place in the window.",
    notes: "`lovr.mousemoved` does not hear of it.",
    arguments: numbers({ x: "From the window's left.", y: "From the window's top." }, PLACE),
    related: ["lovr.system.getMousePosition"],
  },
  setCursor: {
    summary: "Changes the pointer's picture while it is over the window, or hides it.",
    variants: [
      {
        arguments: {
          shape: enumeration("CursorShape", { default: "arrow", doc: "One of the system's." }),
        },
      },
      {
        method: "setCursorImage",
        arguments: {
          image: object("Image", { doc: "An `rgba8` picture." }),
          x: integer({ min: 0, default: 0, doc: "The column of the pixel that points." }),
          y: integer({ min: 0, default: 0, doc: "Its row." }),
        },
      },
    ],
    related: ["lovr.system.setMouseMode"],
  },
  getWindowPosition: {
    summary: "Tells where the top left corner of the window's picture is on the desktop.",
    returns: corner,
  },
  setWindowPosition: {
    summary: "Moves the window on the desktop.",
    notes: "Wayland lets only the user move a window.",
    arguments: corner,
    related: ["lovr.system.getScreens"],
  },
  setWindowDimensions: {
    summary: "Resizes the window, which `lovr.resize` hears of with the next events.",
    arguments: {
      width: integer({ ...SIDE, doc: "In window coordinates." }),
      height: integer({ ...SIDE, doc: "Likewise." }),
    },
  },
  setWindowTitle: {
    summary: "Changes the text of the title bar.",
    arguments: { title: string({ doc: "The new text." }) },
  },
  setWindowBorder: {
    summary: "Gives the window its frame and title bar, or takes them away.",
    arguments: { border: boolean({ doc: "Whether to have them." }) },
  },
  isWindowFullscreen: {
    summary: "Tells whether the window covers its screen.",
    returns: { fullscreen: boolean({ doc: "Whether it does." }) },
  },
  setWindowFullscreen: {
    summary: "Makes the window cover the screen that it is on, or gives it its old size back.",
    arguments: { fullscreen: boolean({ doc: "Whether to cover the screen." }) },
  },
  getScreens: {
    summary: "Lists the screens of the desktop, with the main one first.",
    notes: "The window must be open. One that is off screen has a pretend screen.",
    returns: {
      screens: list(
        record({
          name: string({ doc: "What the system calls it." }),
          ...corner,
          width: integer({ doc: "In window coordinates." }),
          height: integer({ doc: "Likewise." }),
          refreshRate: number({ doc: "In hertz, or 0 if that is not known." }),
        }),
        { doc: "One for each screen." },
      ),
    },
  },
  getGamepads: {
    summary: "Reads every gamepad, joystick and wheel that is plugged in.",
    notes: "It needs SDL2, but no window. For a headset's controllers, see `lovr.headset.isDown`.",
    returns: {
      gamepads: list(
        record({
          slot: integer({ doc: "From 1. A device keeps it until it is unplugged." }),
          name: string({ doc: "The product's name." }),
          guid: string({ doc: "What a mapping calls this model." }),
          axes: list(number(), { doc: "Each from -1 to 1, in the device's own order." }),
          buttons: pressed,
          hats: list(integer(), { doc: "Each a sum of 1 for up, 2 right, 4 down and 8 left." }),
          standard: record({
            axes: list(number(), {
              doc: "The left stick's x and y, the right one's, and the two triggers from 0 to 1.",
            }),
            buttons: list(boolean(), {
              doc:
                "A, B, X, Y, back, guide, start, both sticks, both bumpers, up, down, left and right.",
            }),
          }, { optional: true, doc: "The same as an Xbox controller has it, for a known model." }),
        }),
        { doc: "One for each device." },
      ),
    },
    example: {
      lua: `function lovr.update()
  local pad = lovr.system.getGamepads()[1]
  if pad and pad.standard and pad.standard.buttons[1] then print('jump') end
end`,
      typescript: `lovr.update = () => {
  if (lovr.system.getGamepads()[0]?.standard?.buttons[0]) console.log("jump");
};`,
    },
    related: ["lovr.system.addGamepadMappings"],
  },
  addGamepadMappings: {
    summary: "Teaches `lovr.system.getGamepads` the standard layout of more models.",
    arguments: { mappings: string({ doc: "Lines in the form of SDL's `gamecontrollerdb.txt`." }) },
  },
};

export const desktop = implementedIn(
  "system/desktop.ts",
  Object.fromEntries(
    Object.entries(functions).map(([name, entry]) => [name, { ...entry, addition: true }]),
  ),
);
