import {
  boolean,
  enumeration,
  type FunctionEntry,
  integer,
  type ModuleEntry,
  number,
  object,
  oneOf,
  record,
  rest,
  string,
} from "../../schema.ts";
import { CursorShape, desktop } from "./desktop.ts";
import { KeyCode } from "./key_code.ts";

function question(summary: string, name: string, doc: string): FunctionEntry {
  return { summary, returns: { [name]: boolean({ doc }) } };
}

const keys = { keys: rest(enumeration("KeyCode"), { doc: "One key or several." }) };
const button = {
  button: integer({
    doc: "1 is left, 2 is right, 3 is the middle, and 4 and 5 are the side buttons.",
  }),
};
const width = integer({ doc: "In window coordinates, or 0 with no window." });
const height = width;
const x = number({ doc: "Window coordinates from the left edge." });
const y = number({ doc: "Window coordinates from the top edge." });
const SIDE = { min: 0, max: 16384 };
const BRIEF_TAPS = "A tap shorter than a frame counts as both pressed and released.";
const CLIPBOARD = "Without a window on screen, the project has a clipboard of its own.";

export const system: ModuleEntry = {
  name: "system",
  summary: "The desktop window, the keyboard, the mouse and the clipboard.",
  enums: {
    KeyCode,
    DisplayType: {
      summary: "Where a project's frames are seen.",
      values: { headset: "The headset, or its simulator.", window: "The desktop window." },
    },
    CursorShape,
    MouseMode: {
      summary: "How the mouse behaves over the window.",
      addition: true,
      values: {
        normal: "The pointer is shown, and can leave the window.",
        relative: "The pointer is hidden and held, and its moves have no limit.",
      },
    },
    Permission: {
      summary: "Something that a system may ask the user to allow.",
      values: { audiocapture: "Recording from a microphone." },
    },
  },
  functions: {
    isKeyDown: {
      ...question("Tells whether any of some keys is being held.", "down", "Whether one is."),
      arguments: keys,
      example: {
        lua: `local x = 0
function lovr.update(dt)
  if lovr.system.isKeyDown('l', 'kp6') then x = x + dt end
end
function lovr.draw(pass)
  pass:cube(x, 1.7, -3)
end`,
        typescript: `let x = 0;
lovr.update = (dt) => {
  if (lovr.system.isKeyDown("l", "kp6")) x += dt;
};
lovr.draw = (pass) => {
  pass.cube(x, 1.7, -3);
};`,
      },
      related: ["lovr.system.wasKeyPressed"],
    },
    wasKeyPressed: {
      ...question(
        "Tells whether any of some keys went down in this frame.",
        "pressed",
        "Whether one did.",
      ),
      notes: `${BRIEF_TAPS} Repeats do not count.`,
      arguments: keys,
    },
    wasKeyReleased: {
      ...question(
        "Tells whether any of some keys came up in this frame.",
        "released",
        "Whether one did.",
      ),
      arguments: keys,
    },
    hasKeyRepeat: question(
      "Tells whether a held key calls `lovr.keypressed` again and again.",
      "enabled",
      "False at first.",
    ),
    setKeyRepeat: {
      summary: "Makes a held key call `lovr.keypressed` again and again, as a text field needs.",
      notes: "`lovr.textinput` always repeats.",
      arguments: { enable: boolean({ doc: "Whether to repeat." }) },
    },
    getMousePosition: {
      summary: "Tells where the pointer is in the window.",
      returns: { x, y },
      related: ["lovr.system.setMouseMode", "lovr.system.getWindowDensity"],
    },
    getMouseX: { summary: "Tells how far across the window the pointer is.", returns: { x } },
    getMouseY: { summary: "Tells how far down the window the pointer is.", returns: { y } },
    isMouseDown: {
      ...question("Tells whether a mouse button is being held.", "down", "Whether it is."),
      arguments: button,
    },
    wasMousePressed: {
      ...question(
        "Tells whether a mouse button went down in this frame.",
        "pressed",
        "Whether it did.",
      ),
      notes: BRIEF_TAPS,
      arguments: button,
    },
    wasMouseReleased: {
      ...question(
        "Tells whether a mouse button came up in this frame.",
        "released",
        "Whether it did.",
      ),
      arguments: button,
    },
    getMouseMode: {
      summary: "Tells whether the project has captured the mouse.",
      addition: true,
      returns: { mode: enumeration("MouseMode", { doc: "`normal` at first." }) },
    },
    setMouseMode: {
      summary: "Captures the mouse for a first-person camera, or lets it go.",
      notes:
        "Read the moves from `dx` and `dy` of `lovr.mousemoved`. Give the user a key that lets go.",
      addition: true,
      arguments: { mode: enumeration("MouseMode", { doc: "The new behaviour." }) },
      example: {
        lua: `function lovr.mousepressed()
  lovr.system.setMouseMode('relative')
end
function lovr.keypressed(key)
  if key == 'escape' then lovr.system.setMouseMode('normal') end
end`,
        typescript: `lovr.mousepressed = () => lovr.system.setMouseMode("relative");
lovr.keypressed = (key) => {
  if (key === "escape") lovr.system.setMouseMode("normal");
};`,
      },
    },
    ...desktop,
    getClipboardText: {
      summary: "Reads the text that was last copied.",
      notes: CLIPBOARD,
      returns: {
        text: string({ optional: true, doc: "The text, or nil if the clipboard holds none." }),
      },
    },
    setClipboardText: {
      summary: "Copies text, for other programs to paste.",
      notes: CLIPBOARD,
      arguments: { text: string({ doc: "The text." }) },
    },
    openWindow: {
      summary: "Opens the window, for a project that set `t.window` to nil in `lovr.conf`.",
      notes:
        "There is only one window: if it is open, it stays as it is. Under `--headless`, or with no display, it is off screen.",
      arguments: {
        options: record({
          width: integer({
            ...SIDE,
            default: 720,
            doc: "In window coordinates. 0 is the screen's width.",
          }),
          height: integer({ ...SIDE, default: 800, doc: "Likewise." }),
          fullscreen: boolean({ doc: "Whether to cover the screen, at the desktop's resolution." }),
          resizable: boolean({ doc: "Whether the user can change the size." }),
          title: string({ default: "LÖVR", doc: "The text of the title bar." }),
          icon: oneOf([string(), object("Blob"), object("Image")], {
            optional: true,
            doc: "An `rgba8` picture for the task bar, or its path.",
          }),
        }, { doc: "What the window is like." }),
      },
    },
    isWindowOpen: question(
      "Tells whether there is a window to draw to.",
      "open",
      "True for an off-screen window too.",
    ),
    isWindowVisible: question(
      "Tells whether the window is open and not minimized.",
      "visible",
      "Whether it is.",
    ),
    isWindowFocused: question(
      "Tells whether typing goes to the window.",
      "focused",
      "Whether it does.",
    ),
    getWindowDimensions: {
      summary: "Measures the window, in the same units as the mouse.",
      returns: { width, height },
      related: ["lovr.system.getWindowDensity"],
    },
    getWindowWidth: { summary: "Measures the window from side to side.", returns: { width } },
    getWindowHeight: { summary: "Measures the window from top to bottom.", returns: { height } },
    getWindowDensity: {
      summary: "Tells how many pixels one unit of window coordinates covers.",
      returns: {
        density: number({ doc: "Usually 1, or 2 on a Retina screen. 0 with no window." }),
      },
    },
    pollEvents: {
      summary: "Collects new input from the window, and queues an event for each piece.",
      notes:
        "The default `lovr.run` calls this once a frame, which is what `wasKeyPressed` counts as a frame.",
      related: ["lovr.event.poll"],
    },
    getOS: {
      summary: "Names the operating system.",
      returns: { os: string({ doc: "`Linux`, `Windows` or `macOS`." }) },
    },
    getCoreCount: {
      summary: "Tells how many threads the processor can run at once.",
      returns: { cores: integer({ doc: "Logical cores." }) },
    },
    requestPermission: {
      summary: "Asks to use a protected device, and calls `lovr.permission` with the answer.",
      notes:
        "The answer is always yes: a desktop system asks the user itself, when the device is opened.",
      arguments: { permission: enumeration("Permission", { doc: "What to ask for." }) },
    },
    openConsole: {
      summary:
        "Has nothing to open, because Deno always runs with a console for `print` to write to.",
    },
  },
};
