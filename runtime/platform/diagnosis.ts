/** What this machine offers, for `lovr doctor`. */

import { loadSdl, textAt } from "./sdl/library.ts";
import { connectToSound, listSoundDevices } from "./sdl/sound.ts";

/** The name of SDL's sound driver, and how many outputs it has. Throws if SDL2 is missing. */
export function soundOutput(): { driver: string; devices: number } | undefined {
  const sdl = loadSdl();
  return connectToSound() &&
    { driver: textAt(sdl.SDL_GetCurrentAudioDriver()), devices: listSoundDevices(false).length };
}
