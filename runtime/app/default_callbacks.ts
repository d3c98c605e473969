/** The callbacks that a project starts with. */

import { type Call, HostFunction } from "../bindings/call.ts";
import { ArgumentError } from "../bindings/errors.ts";
import { asString } from "../bindings/scalars.ts";
import type { Script } from "../bindings/script.ts";
import { LovrError } from "../common/error.ts";
import { Pass } from "../graphics/pass/pass.ts";
import { write } from "../platform/terminal.ts";
import { errorScreen } from "./error_screen.ts";
import { defaultRun, drawWorld } from "./frame.ts";
import type { Modules } from "./modules.ts";

export function printError(message: string, traceback: string): void {
  const calls = traceback ? `\n\nStack:\n${traceback.replace(/^/gm, "  ")}` : "";
  write("stderr", `Error: ${message}${calls}\n`);
}

/** `lastTraceback` serves handlers that wrap the default one, and pass it only the message. */
export function defineDefaultCallbacks(
  script: Script,
  modules: Modules,
  lastTraceback: () => string,
): void {
  const callbacks: Record<string, (call: Call) => unknown> = {
    run: () => defaultRun(script, modules.libraries.hooks),
    mirror(call): boolean {
      const pass = call.next("pass");
      const { headset } = modules.started;
      if (!headset?.isActive()) return drawWorld(script, modules.libraries.hooks, pass) === false;
      if (!(pass instanceof Pass)) throw new ArgumentError("a Pass", pass);
      headset.mirror(pass);
      return false;
    },
    errhand(call): HostFunction {
      const message = asString(call.next("message"));
      const traceback = asString(call.next("traceback") ?? lastTraceback());
      printError(message, traceback);
      return errorScreen(script, modules, message, traceback);
    },
    log(call): void {
      write("stderr", `${asString(call.next("message")).trimEnd()}\n`);
    },
    filechanged(call): void {
      if (!asString(call.next("path")).startsWith(".")) modules.get("event").restart();
    },
    threaderror(call): never {
      call.next("thread");
      throw new LovrError(asString(call.next("message")));
    },
  };
  for (const [name, run] of Object.entries(callbacks)) {
    script.define(name, new HostFunction(`lovr.${name}`, run));
  }
}
