import { write } from "../platform/terminal.ts";
import type { Modules } from "./modules.ts";
import type { RunOptions } from "./options.ts";

const FRAMES_WITHOUT_DISPLAY = 120;

/** How many frames a run has left, restarts included. */
export class FrameBudget {
  /** Whether the project wanted a window where there is no display. */
  lacksDisplay = false;
  #left: number;

  constructor({ frames = Infinity }: RunOptions) {
    this.#left = frames;
  }

  /** Whether another frame may run. A project can open its window on any of them. */
  take(modules: Modules): boolean {
    if (!this.lacksDisplay && modules.started.system?.fellBackOffScreen) {
      this.lacksDisplay = true;
      if (this.#left === Infinity) this.#left = FRAMES_WITHOUT_DISPLAY;
      write(
        "stderr",
        `There is no display for a window, so ${this.#left} frames are drawn off screen.\n`,
      );
    }
    return this.#left-- > 0;
  }
}
