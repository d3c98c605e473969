import type { KeyCode } from "../common/generated/enums.ts";
import type { EventModule } from "../event/module.ts";
import type { WindowEvent } from "../platform/window.ts";
import { Buttons } from "./buttons.ts";
import { KEYS_BY_SCANCODE } from "./keys.ts";

/** The state of the keyboard and mouse. It passes on each change as an event. */
export class Input {
  readonly keys = new Buttons<KeyCode>();
  readonly buttons = new Buttons<number>();
  keyRepeat = false;
  /** While the mouse is captured, its position is the sum of its moves, and has no bounds. */
  captured = false;
  x = 0;
  y = 0;
  /** How far the mouse and its wheel have moved during this frame. */
  readonly moved = { x: 0, y: 0, wheel: 0 };
  #frames = 0;
  /** Where the project has just put the pointer. The system reports that as a move. */
  #warpedTo: [number, number] | undefined;

  constructor(private readonly events: EventModule) {}

  startFrame(): void {
    this.#frames++;
    this.keys.startFrame();
    this.buttons.startFrame();
    this.moved.x = this.moved.y = this.moved.wheel = 0;
  }

  warp(x: number, y: number): void {
    [this.x, this.y] = [x, y];
    this.#warpedTo = this.captured ? undefined : [Math.round(x), Math.round(y)];
  }

  handle(event: WindowEvent): void {
    switch (event.type) {
      case "key":
        return this.#key(event.scancode, event.down, event.repeat);
      case "text":
        for (const letter of event.text) {
          this.events.push("textinput", letter, letter.codePointAt(0));
        }
        return;
      case "motion":
        if (this.#warpedTo?.[0] === event.x && this.#warpedTo[1] === event.y) {
          [this.x, this.y, this.#warpedTo] = [event.x, event.y, undefined];
          return;
        }
        this.x = this.captured ? this.x + event.dx : event.x;
        this.y = this.captured ? this.y + event.dy : event.y;
        // SDL also reports a pointer that the window opens under. Projects are not ready for that.
        if (this.#frames === 1 && event.dx === 0 && event.dy === 0) return;
        this.moved.x += event.dx;
        this.moved.y += event.dy;
        return this.events.push("mousemoved", this.x, this.y, event.dx, event.dy);
      case "button":
        this.buttons.set(event.button, event.down);
        return this.events.push(
          event.down ? "mousepressed" : "mousereleased",
          this.x,
          this.y,
          event.button,
        );
      case "wheel":
        this.moved.wheel += event.dy;
        return this.events.push("wheelmoved", event.dx, event.dy);
    }
  }

  #key(scancode: number, down: boolean, repeat: boolean): void {
    const key = KEYS_BY_SCANCODE.get(scancode);
    if (!key) return;
    this.keys.set(key, down);
    if (!down) this.events.push("keyreleased", key, scancode);
    else if (!repeat || this.keyRepeat) this.events.push("keypressed", key, scancode, repeat);
  }
}
