import type { KeyCode } from "../common/generated/enums.ts";

/** Runs of keys whose USB usage numbers follow one another, by the first number. */
const RUNS: Record<number, KeyCode[]> = {
  4: ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m"],
  17: ["n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z"],
  30: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "0"],
  40: ["return", "escape", "backspace", "tab", "space", "-", "=", "[", "]", "\\"],
  50: ["\\", ";", "'", "`", ",", ".", "/", "capslock"],
  58: ["f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10", "f11", "f12"],
  71: ["scrolllock"],
  73: ["insert", "home", "pageup", "delete", "end", "pagedown", "right", "left", "down", "up"],
  83: ["numlock", "kp/", "kp*", "kp-", "kp+", "kpenter"],
  89: ["kp1", "kp2", "kp3", "kp4", "kp5", "kp6", "kp7", "kp8", "kp9", "kp0", "kp."],
  103: ["kp="],
  224: ["lctrl", "lshift", "lalt", "lgui", "rctrl", "rshift", "ralt", "rgui"],
};

export const KEYS_BY_SCANCODE: ReadonlyMap<number, KeyCode> = new Map(
  Object.entries(RUNS).flatMap(([first, keys]) => keys.map((key, i) => [Number(first) + i, key])),
);
