/** Loads SDL2, and declares the functions that the window calls. */

import { LovrError } from "../../common/error.ts";
import { openLibrary, sourceOf } from "../libraries.ts";

const SYMBOLS = {
  SDL_InitSubSystem: { parameters: ["u32"], result: "i32" },
  SDL_QuitSubSystem: { parameters: ["u32"], result: "void" },
  SDL_SetHint: { parameters: ["buffer", "buffer"], result: "i32" },
  SDL_GetError: { parameters: [], result: "pointer" },
  SDL_GetVersion: { parameters: ["buffer"], result: "void" },
  SDL_free: { parameters: ["pointer"], result: "void" },
  SDL_GetCurrentVideoDriver: { parameters: [], result: "pointer" },
  SDL_GetDisplayBounds: { parameters: ["i32", "buffer"], result: "i32" },
  SDL_CreateWindow: {
    parameters: ["buffer", "i32", "i32", "i32", "i32", "u32"],
    result: "pointer",
  },
  SDL_DestroyWindow: { parameters: ["pointer"], result: "void" },
  SDL_HideWindow: { parameters: ["pointer"], result: "void" },
  SDL_GetWindowID: { parameters: ["pointer"], result: "u32" },
  SDL_GetWindowFlags: { parameters: ["pointer"], result: "u32" },
  SDL_GetWindowWMInfo: { parameters: ["pointer", "buffer"], result: "i32" },
  SDL_GetWindowSize: { parameters: ["pointer", "buffer", "buffer"], result: "void" },
  SDL_GetWindowSizeInPixels: {
    parameters: ["pointer", "buffer", "buffer"],
    result: "void",
    optional: true,
  },
  SDL_Vulkan_GetDrawableSize: { parameters: ["pointer", "buffer", "buffer"], result: "void" },
  SDL_Metal_CreateView: { parameters: ["pointer"], result: "pointer", optional: true },
  SDL_SetWindowSize: { parameters: ["pointer", "i32", "i32"], result: "void" },
  SDL_SetWindowTitle: { parameters: ["pointer", "buffer"], result: "void" },
  SDL_SetWindowResizable: { parameters: ["pointer", "i32"], result: "void" },
  SDL_SetWindowFullscreen: { parameters: ["pointer", "u32"], result: "i32" },
  SDL_SetWindowIcon: { parameters: ["pointer", "pointer"], result: "void" },
  SDL_CreateRGBSurfaceWithFormatFrom: {
    parameters: ["buffer", "i32", "i32", "i32", "i32", "u32"],
    result: "pointer",
  },
  SDL_FreeSurface: { parameters: ["pointer"], result: "void" },
  SDL_GetCurrentAudioDriver: { parameters: [], result: "pointer" },
  SDL_GetNumAudioDevices: { parameters: ["i32"], result: "i32" },
  SDL_WasInit: { parameters: ["u32"], result: "u32" },
  SDL_GetAudioDeviceName: { parameters: ["i32", "i32"], result: "pointer" },
  SDL_GetDefaultAudioInfo: {
    parameters: ["buffer", "buffer", "i32"],
    result: "i32",
    optional: true,
  },
  SDL_OpenAudioDevice: { parameters: ["buffer", "i32", "buffer", "buffer", "i32"], result: "u32" },
  SDL_CloseAudioDevice: { parameters: ["u32"], result: "void" },
  SDL_PauseAudioDevice: { parameters: ["u32", "i32"], result: "void" },
  SDL_GetAudioDeviceStatus: { parameters: ["u32"], result: "i32" },
  SDL_GetQueuedAudioSize: { parameters: ["u32"], result: "u32" },
  SDL_QueueAudio: { parameters: ["u32", "buffer", "u32"], result: "i32" },
  SDL_DequeueAudio: { parameters: ["u32", "buffer", "u32"], result: "u32" },
  SDL_PollEvent: { parameters: ["buffer"], result: "i32" },
  SDL_GetMouseState: { parameters: ["buffer", "buffer"], result: "u32" },
  SDL_SetRelativeMouseMode: { parameters: ["i32"], result: "i32" },
  SDL_GetClipboardText: { parameters: [], result: "pointer" },
  SDL_SetClipboardText: { parameters: ["buffer"], result: "i32" },
  SDL_GetWindowPosition: { parameters: ["pointer", "buffer", "buffer"], result: "void" },
  SDL_SetWindowPosition: { parameters: ["pointer", "i32", "i32"], result: "void" },
  SDL_SetWindowBordered: { parameters: ["pointer", "i32"], result: "void" },
  SDL_GetNumVideoDisplays: { parameters: [], result: "i32" },
  SDL_GetDisplayName: { parameters: ["i32"], result: "pointer" },
  SDL_GetDesktopDisplayMode: { parameters: ["i32", "buffer"], result: "i32" },
  SDL_WarpMouseInWindow: { parameters: ["pointer", "i32", "i32"], result: "void" },
  SDL_CreateSystemCursor: { parameters: ["i32"], result: "pointer" },
  SDL_CreateColorCursor: { parameters: ["pointer", "i32", "i32"], result: "pointer" },
  SDL_SetCursor: { parameters: ["pointer"], result: "void" },
  SDL_ShowCursor: { parameters: ["i32"], result: "i32" },
  SDL_FreeCursor: { parameters: ["pointer"], result: "void" },
  SDL_GetPlatform: { parameters: [], result: "pointer" },
  SDL_NumJoysticks: { parameters: [], result: "i32" },
  SDL_JoystickUpdate: { parameters: [], result: "void" },
  SDL_JoystickGetDeviceInstanceID: { parameters: ["i32"], result: "i32" },
  SDL_JoystickOpen: { parameters: ["i32"], result: "pointer" },
  SDL_JoystickClose: { parameters: ["pointer"], result: "void" },
  SDL_JoystickName: { parameters: ["pointer"], result: "pointer" },
  SDL_JoystickGetGUID: { parameters: ["pointer"], result: { struct: ["u64", "u64"] } },
  SDL_JoystickNumAxes: { parameters: ["pointer"], result: "i32" },
  SDL_JoystickNumButtons: { parameters: ["pointer"], result: "i32" },
  SDL_JoystickNumHats: { parameters: ["pointer"], result: "i32" },
  SDL_JoystickGetAxis: { parameters: ["pointer", "i32"], result: "i16" },
  SDL_JoystickGetButton: { parameters: ["pointer", "i32"], result: "u8" },
  SDL_JoystickGetHat: { parameters: ["pointer", "i32"], result: "u8" },
  SDL_IsGameController: { parameters: ["i32"], result: "i32" },
  SDL_GameControllerOpen: { parameters: ["i32"], result: "pointer" },
  SDL_GameControllerClose: { parameters: ["pointer"], result: "void" },
  SDL_GameControllerAddMapping: { parameters: ["buffer"], result: "i32" },
  SDL_GameControllerGetAxis: { parameters: ["pointer", "i32"], result: "i16" },
  SDL_GameControllerGetButton: { parameters: ["pointer", "i32"], result: "u8" },
} as const satisfies Deno.ForeignLibraryInterface;

export type Sdl = Deno.DynamicLibrary<typeof SYMBOLS>["symbols"];

const HINTS = {
  // Ctrl+C must end even a project that is stuck in a loop.
  SDL_NO_SIGNAL_HANDLERS: "1",
  SDL_MOUSE_FOCUS_CLICKTHROUGH: "1",
  SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR: "0",
  SDL_WINDOWS_DPI_AWARENESS: "permonitorv2",
};

const INIT_VIDEO = 0x20;
/** SDL falls back on other drivers, but WebGPU can present to these alone. */
const DRIVERS = ["x11", "wayland", "windows", "cocoa"];

/** A library stays loaded for the life of the process. */
let loaded: Sdl | undefined;

export function cString(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`${text}\0`);
}

export function textAt(pointer: Deno.PointerValue): string {
  return pointer ? Deno.UnsafePointerView.getCString(pointer) : "";
}

export function failure(sdl: Sdl, what: string): LovrError {
  return new LovrError(`cannot ${what}: ${textAt(sdl.SDL_GetError())}`);
}

export function loadSdl(): Sdl {
  const { files, advice } = sourceOf("SDL2");
  const problem = `a window needs the SDL2 library: ${advice}, or run with --headless`;
  return loaded ??= openLibrary(files, SYMBOLS, problem).symbols;
}

/** Gives nothing where there is no display, and then does not need SDL to be installed. */
export function connectToDisplay(): Sdl | undefined {
  const hasDesktop = Deno.build.os === "windows" || Deno.build.os === "darwin";
  if (!hasDesktop && !Deno.env.get("DISPLAY") && !Deno.env.get("WAYLAND_DISPLAY")) return undefined;
  const sdl = loadSdl();
  for (const [name, value] of Object.entries(HINTS)) sdl.SDL_SetHint(cString(name), cString(value));
  if (sdl.SDL_InitSubSystem(INIT_VIDEO) !== 0) return undefined;
  if (DRIVERS.includes(textAt(sdl.SDL_GetCurrentVideoDriver()))) return sdl;
  sdl.SDL_QuitSubSystem(INIT_VIDEO);
  return undefined;
}
