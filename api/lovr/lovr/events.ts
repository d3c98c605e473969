import {
  boolean,
  enumeration,
  type Functions,
  integer,
  numbers,
  object,
  string,
} from "../../schema.ts";

const key = {
  key: enumeration("KeyCode", { doc: "The key, named for its place on a US keyboard." }),
  scancode: integer({ doc: "The system's own number for the key." }),
};

const cursor = numbers({
  x: "Window units from the left edge.",
  y: "Window units from the top edge.",
});

const click = {
  ...cursor,
  button: integer({ doc: "1 is the left button, 2 the right and 3 the middle." }),
};

const display = enumeration("DisplayType", {
  doc: "Whether this is about the headset or the window.",
});

export const eventCallbacks: Functions = {
  keypressed: {
    summary: "Hears a key go down. For typed characters, use `lovr.textinput`.",
    arguments: {
      ...key,
      repeat: boolean({
        doc: "Whether it comes from holding the key. See `lovr.system.setKeyRepeat`.",
      }),
    },
    example: {
      lua: `function lovr.keypressed(key)
  if key == 'escape' then lovr.event.quit() end
end`,
      typescript: `lovr.keypressed = (key) => {
  if (key === "escape") lovr.event.quit();
};`,
    },
    related: ["lovr.keyreleased", "lovr.textinput", "lovr.system.isKeyDown"],
  },
  keyreleased: {
    summary: "Hears a key come back up.",
    arguments: key,
    related: ["lovr.keypressed", "lovr.system.wasKeyReleased"],
  },
  textinput: {
    summary: "Hears each character as it is typed, with the layout and modifiers applied.",
    arguments: {
      text: string({ doc: "The character, in UTF-8." }),
      code: integer({ doc: "Its Unicode code point." }),
    },
    related: ["lovr.keypressed"],
  },
  mousepressed: {
    summary: "Hears a mouse button go down over the window.",
    arguments: click,
    related: ["lovr.mousereleased", "lovr.system.isMouseDown"],
  },
  mousereleased: {
    summary: "Hears a mouse button come back up.",
    arguments: click,
    related: ["lovr.mousepressed"],
  },
  mousemoved: {
    summary: "Hears where the mouse has moved to, and by how much.",
    arguments: {
      ...cursor,
      ...numbers({ dx: "How far it went to the right.", dy: "How far it went down." }),
    },
    related: ["lovr.system.getMousePosition", "lovr.system.setMouseMode"],
  },
  wheelmoved: {
    summary: "Hears the mouse wheel turn, or a touchpad scroll.",
    arguments: numbers({ dx: "Notches sideways.", dy: "Notches away from the user." }),
    related: ["lovr.mousemoved"],
  },
  resize: {
    summary: "Hears that the window has a new size: the time to remake textures that match it.",
    arguments: {
      width: integer({ doc: "The new width." }),
      height: integer({ doc: "The new height." }),
    },
    related: ["lovr.system.getWindowDimensions", "lovr.conf"],
  },
  focus: {
    summary: "Hears that input has started or stopped coming to the project: a good time to pause.",
    arguments: { focused: boolean({ doc: "Whether the project now gets input." }), display },
    related: ["lovr.visible", "lovr.headset.isFocused"],
  },
  visible: {
    summary: "Hears that the project has been hidden or shown again.",
    arguments: { visible: boolean({ doc: "Whether its frames can now be seen." }), display },
    related: ["lovr.focus", "lovr.headset.isVisible"],
  },
  mount: {
    summary: "Hears the user put the headset on or take it off.",
    arguments: { mounted: boolean({ doc: "Whether it is now being worn." }) },
    related: ["lovr.headset.isMounted"],
  },
  recenter: {
    summary: "Hears that the user has moved the origin, so that poses jump on this frame.",
    related: ["lovr.headset.getPose"],
  },
  permission: {
    summary: "Hears the answer to `lovr.system.requestPermission`.",
    arguments: {
      permission: enumeration("Permission", { doc: "What was asked for." }),
      granted: boolean({ doc: "Whether it may be used." }),
    },
  },
  filechanged: {
    summary: "Hears that a file of the project has changed, while files are being watched.",
    description: "The default restarts the project, unless the path starts with a dot.",
    provided: true,
    arguments: {
      path: string({ doc: "The file, relative to the project." }),
      action: enumeration("FileAction", { doc: "What happened to it." }),
      oldpath: string({ optional: true, doc: "After a rename, the path that it had." }),
    },
    related: ["lovr.filesystem.watch", "lovr.restart"],
  },
  threaderror: {
    summary: "Hears of an error that ended a thread. The default raises it again here.",
    provided: true,
    arguments: {
      thread: object("Thread", { doc: "The thread that failed." }),
      message: string({ doc: "Its error, with the traceback." }),
    },
    related: ["lovr.errhand"],
  },
};
