import { connectToDisplay } from "./sdl/library.ts";
import { SdlWindow } from "./sdl/window.ts";
import { OffScreenWindow, type Window, type WindowOptions } from "./window.ts";

/** Keeps one window from run to run, so that a restart or a reload does not close it. */
export class WindowHolder {
  window: Window | undefined;

  /** The window is off screen when asked to be, and where there is no display. */
  open(options: WindowOptions, offScreen: boolean): Window {
    if (this.window) {
      this.window.update(options);
      return this.window;
    }
    const sdl = offScreen ? undefined : connectToDisplay();
    return this.window = sdl ? new SdlWindow(sdl, options) : new OffScreenWindow(options);
  }

  close(): void {
    this.window?.close();
    this.window = undefined;
  }
}
