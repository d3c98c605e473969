/** What this machine offers, for `lovr doctor`. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import { loadSdl, textAt } from "./sdl/library.ts";
import { connectToSound, listSoundDevices } from "./sdl/sound.ts";

/** The name of SDL's sound driver, and how many outputs it has. Throws if SDL2 is missing. */
export function soundOutput(): { driver: string; devices: number } | undefined {
  const sdl = loadSdl();
  return connectToSound() &&
    { driver: textAt(sdl.SDL_GetCurrentAudioDriver()), devices: listSoundDevices(false).length };
}

export function hasOpenXrLoader(): boolean {
  try {
    Deno.dlopen(Deno.build.os === "windows" ? "openxr_loader.dll" : "libopenxr_loader.so.1", {})
      .close();
    return true;
  } catch {
    return false;
  }
}

/** The manifest that the loader would take, where the system keeps that in a file. */
export function openXrManifest(): string | undefined {
  const { env } = Deno;
  const folders = [
    env.get("XDG_CONFIG_HOME") || join(env.get("HOME") ?? "", ".config"),
    ...(env.get("XDG_CONFIG_DIRS") || "/etc/xdg").split(":"),
    "/etc",
  ];
  const named = env.get("XR_RUNTIME_JSON");
  return (named ? [named] : folders.map((folder) => join(folder, "openxr/1/active_runtime.json")))
    .find(existsSync);
}
