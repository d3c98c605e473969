import type { Display } from "./display.ts";
import { OffScreenControls, STAND_IN_SCREEN, type WindowControls } from "./window_controls.ts";

export interface WindowOptions {
  /** In window coordinates. Zero is the size of the screen. */
  width: number;
  height: number;
  title: string;
  fullscreen: boolean;
  resizable: boolean;
  /** Pixels of four bytes. */
  icon?: { width: number; height: number; pixels: Uint8Array };
}

export type WindowEvent =
  | { type: "quit" | "resize" }
  | { type: "focus" | "visible"; on: boolean }
  /** A scancode is the key's usage number in the USB standard. */
  | { type: "key"; scancode: number; down: boolean; repeat: boolean }
  | { type: "text"; text: string }
  | { type: "motion"; x: number; y: number; dx: number; dy: number }
  /** 1 is left, 2 is right and 3 is the middle. */
  | { type: "button"; button: number; down: boolean }
  | { type: "wheel"; dx: number; dy: number };

export interface Window extends Display {
  /** In window coordinates, which may be coarser than pixels. */
  readonly size: [width: number, height: number];
  readonly mousePosition: [x: number, y: number];
  readonly focused: boolean;
  readonly controls: WindowControls;
  clipboard: string | undefined;
  /** Applies what differs from the last options, so that a window that the user resized stays so. */
  update(options: WindowOptions): void;
  /** Hides the pointer and lets it move without limit. */
  captureMouse(captured: boolean): void;
  pollEvents(): WindowEvent[];
  close(): void;
}

/** Has a size to draw at, but no screen and no input. */
export class OffScreenWindow implements Window {
  readonly density = 1;
  readonly surface = undefined;
  readonly mousePosition: [number, number] = [0, 0];
  readonly visible = true;
  readonly focused = true;
  readonly controls = new OffScreenControls();
  width = 0;
  height = 0;
  clipboard: string | undefined;

  constructor(options: WindowOptions) {
    this.update(options);
  }

  get size(): [number, number] {
    return [this.width, this.height];
  }

  update({ width, height }: WindowOptions): void {
    this.width = width || STAND_IN_SCREEN.width;
    this.height = height || STAND_IN_SCREEN.height;
  }

  captureMouse(): void {}

  pollEvents(): WindowEvent[] {
    const { wantedSize } = this.controls;
    if (!wantedSize) return [];
    this.controls.wantedSize = undefined;
    [this.width, this.height] = wantedSize;
    return [{ type: "resize" }];
  }

  close(): void {}
}
