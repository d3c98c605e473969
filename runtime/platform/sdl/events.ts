/** Reads the `SDL_Event` union, whose layout is fixed for all of SDL2. */

import type { WindowEvent } from "../window.ts";

export const EVENT_SIZE = 56;

const QUIT = 0x100, WINDOW = 0x200;
const KEY_DOWN = 0x300, KEY_UP = 0x301, TEXT = 0x303;
const MOTION = 0x400, BUTTON_DOWN = 0x401, BUTTON_UP = 0x402, WHEEL = 0x403;

const WINDOW_EVENTS: Record<number, WindowEvent | undefined> = {
  1: { type: "visible", on: true }, // shown
  2: { type: "visible", on: false }, // hidden
  6: { type: "resize" },
  7: { type: "visible", on: false }, // minimized
  8: { type: "visible", on: true }, // maximized
  9: { type: "visible", on: true }, // restored
  12: { type: "focus", on: true },
  13: { type: "focus", on: false },
  14: { type: "quit" }, // closed
  18: { type: "resize" }, // moved to another screen, whose density may differ
};

/** SDL numbers the middle button before the right one. */
const BUTTONS: Record<number, number | undefined> = { 2: 3, 3: 2 };

const decoder = new TextDecoder();

/** Gives nothing for an event of another window, or of a kind that the runtime does not use. */
export function decodeEvent(event: DataView, windowId: number): WindowEvent | undefined {
  const int = (offset: number): number => event.getInt32(offset, true);
  const type = int(0);
  if (type === QUIT) return { type: "quit" };
  if (int(8) !== windowId && int(8) !== 0) return undefined;
  switch (type) {
    case WINDOW:
      return WINDOW_EVENTS[event.getUint8(12)];
    case KEY_DOWN:
    case KEY_UP:
      return {
        type: "key",
        scancode: int(16),
        down: type === KEY_DOWN,
        repeat: event.getUint8(13) > 0,
      };
    case TEXT:
      return {
        type: "text",
        text: decoder.decode(new Uint8Array(event.buffer, 12, 32)).split("\0")[0],
      };
    case MOTION:
      return { type: "motion", x: int(20), y: int(24), dx: int(28), dy: int(32) };
    case BUTTON_DOWN:
    case BUTTON_UP: {
      const button = event.getUint8(16);
      return { type: "button", button: BUTTONS[button] ?? button, down: type === BUTTON_DOWN };
    }
    case WHEEL:
      // Fractions, which a touchpad gives, arrived in SDL 2.0.18.
      return {
        type: "wheel",
        dx: event.getFloat32(28, true) || int(16),
        dy: event.getFloat32(32, true) || int(20),
      };
    default:
      return undefined;
  }
}
