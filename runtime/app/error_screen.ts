/** The frames that follow an error. They call the modules directly: the project may have broken `lovr`. */

import type { HostFunction } from "../bindings/call.ts";
import type { Script } from "../bindings/script.ts";
import { sleep } from "../platform/sleep.ts";
import { ErrorPicture } from "./error_picture.ts";
import { type Ending, frameFunction, restartEnding } from "./frame.ts";
import type { Modules } from "./modules.ts";

/** Nothing moves on this screen, so it need not run flat out. */
const FRAME_SECONDS = 0.01;

/** Whether anyone can see an error and answer it, or restart the project by saving a file. */
export function isAttended(modules: Modules): boolean {
  const { system, graphics } = modules.started;
  const onScreen = graphics && (system?.display?.surface || modules.realHeadset?.active);
  return Boolean(onScreen) || modules.get("filesystem").watching;
}

export function errorScreen(
  script: Script,
  modules: Modules,
  message: string,
  traceback: string,
): HostFunction {
  const { system, graphics } = modules.started;
  const events = modules.get("event");
  const { watching } = modules.get("filesystem");
  const headset = modules.realHeadset?.active ? modules.started.headset : undefined;
  if (!isAttended(modules)) return frameFunction("lovr.errhand", () => [1]);

  modules.started.audio?.stop("playback");
  system?.freeMouse();
  if (graphics) headset?.showSceneAlone();
  const hint = `${
    watching ? "Save a file or press F5" : "F5"
  } to restart   ·   Ctrl+C to copy   ·   Escape to quit`;
  const picture = graphics && new ErrorPicture(graphics, message, traceback, hint);

  return frameFunction("lovr.errhand", (): Ending | undefined => {
    system?.pollEvents();
    for (let next = events.poll(), event; (event = next());) {
      const [name, value] = event;
      const key = name === "keypressed" ? value : undefined;
      if (name === "quit" || key === "escape") return [1];
      const saved = name === "filechanged" && !String(value).startsWith(".");
      if (name === "restart" || saved || key === "f5") return restartDespiteErrors(script);
      if (key === "c" && system?.isKeyDown(["lctrl", "rctrl", "lgui", "rgui"])) {
        system.setClipboardText(`${message}\n\n${traceback}`);
      }
    }
    if (system?.display) picture?.draw(system.display.density);
    if (!headset?.isActive()) return void sleep(FRAME_SECONDS);
    headset.update();
    picture?.drawInHeadset(headset);
    headset.submit();
  });
}

/** A project that stopped halfway may have no cookie to give. It keeps the one that it started with. */
function restartDespiteErrors(script: Script): Ending {
  try {
    const ending = restartEnding(script);
    if (ending[1] !== undefined) return ending;
  } catch (error) {
    if (!(error instanceof Error)) throw error;
  }
  return ["restart", script.global("arg", "restart")];
}
