import type { EnumEntry } from "../../schema.ts";

function each(
  names: Iterable<string>,
  entry: (name: string) => [string, string],
): Record<string, string> {
  return Object.fromEntries(Array.from(names, entry));
}

const MODIFIERS = {
  ctrl: "Control",
  shift: "Shift",
  alt: "Alt or Option",
  gui: "Windows or Command",
};

export const KeyCode: EnumEntry = {
  summary: "A key, named by its place on a US keyboard.",
  description:
    "`w` is the same physical key in every layout. For what the user has typed, use `lovr.textinput`.",
  related: ["lovr.system.isKeyDown"],
  values: {
    ...each(
      "abcdefghijklmnopqrstuvwxyz",
      (letter) => [letter, `The letter ${letter.toUpperCase()}.`],
    ),
    ...each("0123456789", (digit) => [digit, `${digit}, above the letters.`]),
    space: "The space bar.",
    return: "The main Enter key.",
    tab: "Tab.",
    escape: "Escape.",
    backspace: "Backspace, which a Mac labels Delete.",
    ...each(["up", "down", "left", "right"], (way) => [way, `The ${way} arrow.`]),
    home: "Home.",
    end: "End.",
    pageup: "Page Up.",
    pagedown: "Page Down.",
    insert: "Insert.",
    delete: "Forward delete.",
    ...each("1 2 3 4 5 6 7 8 9 10 11 12".split(" "), (n) => [`f${n}`, `Function key ${n}.`]),
    "`": "The backtick, left of 1.",
    "-": "Minus, right of 0.",
    "=": "Equals, left of Backspace.",
    "[": "The opening bracket.",
    "]": "The closing bracket.",
    "\\": "The backslash.",
    ";": "The semicolon.",
    "'": "The apostrophe.",
    ",": "The comma.",
    ".": "The full stop.",
    "/": "The slash.",
    ...each("0123456789./*-+=", (symbol) => [`kp${symbol}`, `\`${symbol}\` on the keypad.`]),
    kpenter: "Enter on the keypad.",
    ...Object.fromEntries(
      Object.entries(MODIFIERS).flatMap((
        [key, label],
      ) => [[`l${key}`, `Left ${label}.`], [`r${key}`, `Right ${label}.`]]),
    ),
    capslock: "Caps Lock.",
    scrolllock: "Scroll Lock.",
    numlock: "Num Lock.",
  },
};
