import type { Surface } from "./surface.ts";

/** Where a project's frames go: a window, or an off-screen stand-in that has no surface. */
export interface Display {
  /** In pixels. */
  readonly width: number;
  readonly height: number;
  /** Pixels to one unit of window coordinates. */
  readonly density: number;
  /** False while it is minimized. */
  readonly visible: boolean;
  readonly surface: Surface | undefined;
}
