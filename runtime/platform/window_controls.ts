/** What a project may do to its window once that is open. */

import type { CursorShape } from "../common/generated/enums.ts";

export interface Screen {
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
  refreshRate: number;
}

/** Pixels of four bytes, and the one that points. */
export interface CursorPicture {
  width: number;
  height: number;
  pixels: Uint8Array;
  x: number;
  y: number;
}

export interface WindowControls {
  position: [x: number, y: number];
  fullscreen: boolean;
  /** The window's next events report the new size. */
  resize(width: number, height: number): void;
  setTitle(title: string): void;
  setBorder(border: boolean): void;
  setCursor(cursor: CursorShape | CursorPicture): void;
  warpMouse(x: number, y: number): void;
  screens(): Screen[];
}

export const STAND_IN_SCREEN: Screen = {
  name: "Off screen",
  x: 0,
  y: 0,
  width: 1920,
  height: 1080,
  refreshRate: 60,
};

/** Off screen, a window has a place and a size, but no frame or pointer that anyone could see. */
export class OffScreenControls implements WindowControls {
  position: [number, number] = [0, 0];
  fullscreen = false;
  /** What the window's next events will make its size. */
  wantedSize: [number, number] | undefined;

  resize(width: number, height: number): void {
    this.wantedSize = [width, height];
  }

  setTitle(): void {}

  setBorder(): void {}

  setCursor(): void {}

  warpMouse(): void {}

  screens(): Screen[] {
    return [STAND_IN_SCREEN];
  }
}
