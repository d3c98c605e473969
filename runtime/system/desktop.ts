/** The pointer's look, the window's place, screens and gamepads. */

import { check } from "../common/error.ts";
import type { CursorShape } from "../common/generated/enums.ts";
import type { Image } from "../data/image.ts";
import type { Gamepad } from "../platform/sdl/gamepads.ts";
import type { Screen } from "../platform/window_controls.ts";
import type { SystemModule } from "./module.ts";

export function setMousePosition(system: SystemModule, x: number, y: number): void {
  const { controls, input } = system;
  // A captured pointer has no place on the screen, only the sum of its moves.
  if (!input.captured) controls.warpMouse(Math.round(x), Math.round(y));
  input.warp(x, y);
}

export function setCursor(system: SystemModule, shape: CursorShape): void {
  system.controls.setCursor(shape);
}

export function setCursorImage(system: SystemModule, image: Image, x: number, y: number): void {
  const { width, height, pixels, format } = image;
  check(format === "rgba8", `the image must be rgba8, not ${format}`);
  check(x < width && y < height, `pixel ${x}, ${y} is outside the ${width}x${height} image`);
  system.controls.setCursor({ width, height, pixels, x, y });
}

export function getWindowPosition(system: SystemModule): [number, number] {
  return system.controls.position;
}

export function setWindowPosition(system: SystemModule, x: number, y: number): void {
  system.controls.position = [x, y];
}

export function setWindowDimensions(system: SystemModule, width: number, height: number): void {
  system.controls.resize(width, height);
}

export function setWindowTitle(system: SystemModule, title: string): void {
  system.controls.setTitle(title);
}

export function setWindowBorder(system: SystemModule, border: boolean): void {
  system.controls.setBorder(border);
}

export function isWindowFullscreen(system: SystemModule): boolean {
  return system.isWindowOpen() && system.controls.fullscreen;
}

export function setWindowFullscreen(system: SystemModule, fullscreen: boolean): void {
  system.controls.fullscreen = fullscreen;
}

export function getScreens(system: SystemModule): Screen[] {
  return system.controls.screens();
}

export function getGamepads(system: SystemModule): Gamepad[] {
  return system.gamepads.read();
}

export function addGamepadMappings(system: SystemModule, mappings: string): void {
  system.gamepads.addMappings(mappings);
}
