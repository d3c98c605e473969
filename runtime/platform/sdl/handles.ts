/** What each window system needs, for WebGPU to draw to a window of SDL's. */

type SurfaceOptions = ConstructorParameters<typeof Deno.UnsafeWindowSurface>[0];
export type Handles = Omit<SurfaceOptions, "width" | "height">;

const VULKAN = 0x10000000, METAL = 0x20000000;

/** Unless told otherwise, SDL readies a window on Wayland or macOS for OpenGL. */
export function graphicsFlag(driver: string): number {
  return driver === "wayland" ? VULKAN : driver === "cocoa" ? METAL : 0;
}

/** `info` is an `SDL_SysWMinfo`: one word for its version and kind, and then the system's own. */
export function handlesIn(
  driver: string,
  info: BigUint64Array,
  metalView: () => Deno.PointerValue,
): Handles {
  const [, first, second, third] = Array.from(info.subarray(0, 4), Deno.UnsafePointer.create);
  if (driver === "x11" || driver === "wayland") {
    return { system: driver, displayHandle: first, windowHandle: second };
  }
  // A window, a device context and an instance.
  if (driver === "windows") return { system: "win32", windowHandle: first, displayHandle: third };
  // Deno takes the view in place of a display.
  return { system: "cocoa", windowHandle: first, displayHandle: metalView() };
}
