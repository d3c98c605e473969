import { LovrError, ScriptError } from "../common/error.ts";
import type { LuaMachine } from "../common/generated/enums.ts";
import type { Data } from "../common/value.ts";
import { addPressure } from "../platform/collector.ts";
import { printError } from "./default_callbacks.ts";
import { FrameBudget } from "./frame_budget.ts";
import { Machine } from "./machine.ts";
import type { RunOptions } from "./options.ts";
import { NoProject } from "./project.ts";
import { saveScreenshot } from "./screenshot.ts";
import { Session } from "./session.ts";

const RETRY_MS = 50;
/** About what a run leaves for the collector: a Lua's memory, compiled code, and GPU objects. */
const RUN_REMAINS_BYTES = 32 << 20;

/**
 * Runs a project until it quits, and gives its exit code. `project` is a folder, a `.lua` or `.ts`
 * file, or a zip archive. Errors are shown and printed, and give 1: they are not thrown.
 */
export async function run(project: string, options: RunOptions = {}): Promise<number> {
  const machine = new Machine();
  const budget = new FrameBudget(options);
  let cookie: Data, lua: LuaMachine | undefined;
  let restarted = false, complaint: string | undefined;
  try {
    if (options.stats || options.profile !== undefined) {
      machine.instruments = new (await import("./instruments/instruments.ts")).Instruments(options);
    }
    while (true) {
      const session = new Session(options, machine);
      try {
        const outcome = await session.run(project, cookie, budget, lua);
        if ("code" in outcome) {
          // After an error, a missing picture is no news.
          const pictured = outcome.code === 0 || session.modules.started.graphics?.captureWindow();
          if (pictured) saveScreenshot(session.modules, options.screenshot, budget.lacksDisplay);
          return outcome.code;
        }
        addPressure(RUN_REMAINS_BYTES);
        ({ cookie, lua } = outcome);
        [restarted, complaint] = [true, undefined];
      } catch (error) {
        // An editor or git may take the main file away for a moment.
        if (!(error instanceof NoProject && options.watch && restarted)) throw error;
        if (error.message !== complaint) printError(complaint = error.message, "");
        if (machine.windows.window?.pollEvents().some(({ type }) => type === "quit")) return 1;
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      } finally {
        session.close();
      }
    }
  } catch (error) {
    if (!(error instanceof LovrError || error instanceof ScriptError)) throw error;
    printError(error.message, error instanceof ScriptError ? error.traceback : "");
    return 1;
  } finally {
    machine.close();
  }
}
