import type { CursorShape } from "../../common/generated/enums.ts";
import type { CursorPicture, Screen, WindowControls } from "../window_controls.ts";
import { cString, failure, type Sdl, textAt } from "./library.ts";

const FULLSCREEN = 0x1001;
const RGBA_BYTES = 0x16762004;
const SHAPES: Record<Exclude<CursorShape, "none">, number> = {
  arrow: 0,
  text: 1,
  crosshair: 3,
  falling: 5,
  rising: 6,
  horizontal: 7,
  vertical: 8,
  move: 9,
  forbidden: 10,
  hand: 11,
};

export class SdlControls implements WindowControls {
  #shown: CursorShape | CursorPicture = "arrow";
  #cursor: Deno.PointerValue = null;

  constructor(private readonly sdl: Sdl, private readonly window: Deno.PointerObject) {}

  get position(): [number, number] {
    const x = new Int32Array(1), y = new Int32Array(1);
    this.sdl.SDL_GetWindowPosition(this.window, x, y);
    return [x[0], y[0]];
  }

  set position([x, y]: [number, number]) {
    this.sdl.SDL_SetWindowPosition(this.window, x, y);
  }

  get fullscreen(): boolean {
    return (this.sdl.SDL_GetWindowFlags(this.window) & FULLSCREEN) !== 0;
  }

  set fullscreen(fullscreen: boolean) {
    if (this.sdl.SDL_SetWindowFullscreen(this.window, fullscreen ? FULLSCREEN : 0) !== 0) {
      throw failure(this.sdl, `${fullscreen ? "enter" : "leave"} fullscreen`);
    }
  }

  resize(width: number, height: number): void {
    this.sdl.SDL_SetWindowSize(this.window, width, height);
  }

  setTitle(title: string): void {
    this.sdl.SDL_SetWindowTitle(this.window, cString(title));
  }

  setBorder(border: boolean): void {
    this.sdl.SDL_SetWindowBordered(this.window, Number(border));
  }

  setCursor(wanted: CursorShape | CursorPicture): void {
    // A user interface sets the shape in every frame.
    if (wanted === this.#shown) return;
    const { sdl } = this;
    if (wanted !== "none") {
      const cursor = typeof wanted === "string"
        ? sdl.SDL_CreateSystemCursor(SHAPES[wanted])
        : this.#cursorFrom(wanted);
      if (!cursor) throw failure(sdl, "set the cursor");
      sdl.SDL_SetCursor(cursor);
      sdl.SDL_FreeCursor(this.#cursor);
      this.#cursor = cursor;
    }
    sdl.SDL_ShowCursor(Number(wanted !== "none"));
    this.#shown = wanted;
  }

  warpMouse(x: number, y: number): void {
    this.sdl.SDL_WarpMouseInWindow(this.window, x, y);
  }

  screens(): Screen[] {
    const { sdl } = this;
    return Array.from({ length: sdl.SDL_GetNumVideoDisplays() }, (_, index) => {
      const bounds = new Int32Array(4), mode = new Int32Array(6);
      sdl.SDL_GetDisplayBounds(index, bounds);
      sdl.SDL_GetDesktopDisplayMode(index, mode);
      const [x, y, width, height] = bounds;
      const name = textAt(sdl.SDL_GetDisplayName(index));
      return { name, x, y, width, height, refreshRate: mode[3] };
    });
  }

  #cursorFrom(picture: CursorPicture): Deno.PointerValue {
    const surface = surfaceOf(this.sdl, picture);
    const cursor = surface && this.sdl.SDL_CreateColorCursor(surface, picture.x, picture.y);
    this.sdl.SDL_FreeSurface(surface);
    return cursor;
  }
}

/** It borrows the pixels, and is the caller's to free. */
export function surfaceOf(
  sdl: Sdl,
  { width, height, pixels }: Omit<CursorPicture, "x" | "y">,
): Deno.PointerValue {
  return sdl.SDL_CreateRGBSurfaceWithFormatFrom(pixels, width, height, 32, width * 4, RGBA_BYTES);
}
