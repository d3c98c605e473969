import type { LuaMachine } from "../common/generated/enums.ts";

export interface RunOptions {
  /** What the project finds in `arg`. */
  args?: string[];
  /** Draws off screen, and opens no window. */
  headless?: boolean;
  /** Runs this many frames of exactly 1/60 of a second, then quits. */
  frames?: number;
  /** Saves the window's last frame to this file, as a PNG. */
  screenshot?: string;
  /** Restarts the project whenever one of its files changes, even after an error. */
  watch?: boolean;
  /** Uses the desktop simulator, whatever headset there is. */
  simulator?: boolean;
  /** What runs a Lua project, whatever its `conf.lua` says. */
  lua?: LuaMachine;
  /** Shows frame times, draws and memory over the window's picture. */
  stats?: boolean;
  /** Writes a trace of the run to this file, in the JSON form that Chrome's viewer opens. */
  profile?: string;
  /** Turns on the `debug` settings of `lovr.conf`. */
  debug?: boolean;
}
