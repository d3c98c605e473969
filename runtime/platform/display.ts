/** A real window's end of WebGPU. */
export interface Surface {
  readonly context: GPUCanvasContext;
  /** Shows the context's current texture. */
  present(): void;
}

/** Where a project's frames go: a window, or an off-screen stand-in that has no surface. */
export interface Display {
  /** In pixels. After a resize the surface already has the new size. */
  readonly width: number;
  readonly height: number;
  /** Pixels to one unit of window coordinates. */
  readonly density: number;
  readonly surface: Surface | undefined;
}
