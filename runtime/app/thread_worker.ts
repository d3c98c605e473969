/** What a Thread's worker runs. It loads only the modules that a thread can have. */

import { type ModuleBinding, wrapBindings } from "../bindings/binding.ts";
import { dataBinding } from "../bindings/generated/data/module.ts";
import { eventBinding } from "../bindings/generated/event/module.ts";
import { filesystemBinding } from "../bindings/generated/filesystem/module.ts";
import { lovrBinding } from "../bindings/generated/lovr/module.ts";
import { mathBinding } from "../bindings/generated/math/module.ts";
import { systemBinding } from "../bindings/generated/system/module.ts";
import { threadBinding } from "../bindings/generated/thread/module.ts";
import { timerBinding } from "../bindings/generated/timer/module.ts";
import type { Script } from "../bindings/script.ts";
import { LovrError, messageOf } from "../common/error.ts";
import { Exit } from "../common/exit.ts";
import type { Data } from "../common/value.ts";
import { DataModule } from "../data/module.ts";
import { EventModule } from "../event/module.ts";
import { FilesystemModule } from "../filesystem/module.ts";
import { LovrModule } from "../lovr/module.ts";
import { MathModule } from "../math/module.ts";
import { coreCount, systemName } from "../platform/host.ts";
import { endWorker, whenWorkerEnds, workerStart } from "../platform/threads/worker.ts";
import { type Launch, ThreadModule } from "../thread/module.ts";
import type { Thread } from "../thread/thread.ts";
import { TimerModule } from "../timer/module.ts";
import { startLua, startTypeScript } from "./languages.ts";
import { Libraries } from "./libraries.ts";

const MAIN_THREAD_ONLY = ["audio", "graphics", "headset", "physics"];

class ForwardedEvents extends EventModule {
  override pushList(name: string, values: Data[]): void {
    threads.sendEvent(name, values);
  }

  override poll(): never {
    throw new LovrError(
      "events can be pushed from a thread, but only the main thread receives them",
    );
  }

  override clear(): never {
    return this.poll();
  }
}

/** The same module, but each call first sees whether the run has ended. */
function stoppable(module: ModuleBinding): ModuleBinding {
  return wrapBindings(
    module,
    (_, { run }) => (self, call) => (threads.stopIfEnded(), run(self, call)),
  );
}

/** Libraries ask `lovr.system` about the machine, wherever they are loaded. */
function withoutWindow(module: ModuleBinding): ModuleBinding {
  return wrapBindings(
    module,
    (name, { run }) =>
      /\.(getOS|getCoreCount)$/.test(name) ? run : () => {
        throw new LovrError("this works only on the main thread");
      },
  );
}

function provideModules(script: Script, enabled: boolean): void {
  const modules: [ModuleBinding, () => object][] = [
    [lovrBinding, () => new LovrModule()],
    [dataBinding, () => new DataModule(files)],
    [eventBinding, () => events],
    [filesystemBinding, () => files],
    [mathBinding, () => new MathModule()],
    [withoutWindow(systemBinding), () => ({ getOS: systemName, getCoreCount: coreCount })],
    [threadBinding, () => threads],
    [timerBinding, () => new TimerModule(undefined, launch.family.epoch)],
  ];
  for (const [original, create] of modules) {
    const binding = stoppable(original);
    script.provide(binding, create);
    if (!enabled) continue;
    script.enable(binding);
    script.defineGlobals(binding);
  }
  for (const name of MAIN_THREAD_ONLY) {
    script.withhold(name, `lovr.${name} works only on the main thread`);
  }
  script.provideLibraries((name) => libraries.open(name));
}

async function runCode(thread: Thread): Promise<void> {
  const { code } = thread.state;
  const parameters = thread.takeArguments();
  files.setState(launch.files);
  if ("module" in code) {
    script = await startTypeScript(files.getSource()!, [code.module], files);
    provideModules(script, true);
    return script.runThread(code, parameters, threads.stopIfEnded);
  }
  script = await startLua(launch.family.lua, files);
  provideModules(script, false);
  script.defineGlobal("lovr", undefined); // As in LÖVR, a Lua thread requires what it needs.
  await script.runThread(code, parameters, threads.stopIfEnded);
}

function describeFailure(error: unknown): string {
  if (!script) return messageOf(error);
  const { message, traceback } = script.explain(error);
  return traceback ? `${message}\n${traceback.replace(/^/gm, "  ")}` : message;
}

const { line, data: launch } = workerStart<Launch>();
const events = new ForwardedEvents();
const files = new FilesystemModule(
  events,
  (source, name, mode) => script!.compile(source, name, mode),
);
const threads: ThreadModule = new ThreadModule(files, launch.family, line);
const libraries = new Libraries();
const thread = threads.exchange.self = threads.exchange.unpack<Thread>(launch.thread).retain();
let script: Script | undefined;

// However it ends: TypeScript may exit its worker while someone waits for it.
whenWorkerEnds(() => {
  try {
    // Before anyone is told that it has finished, so that its files are whole by then.
    script?.close();
    libraries.dispose();
  } catch (error) {
    if (!(error instanceof Exit)) console.error(error);
  }
  thread.finish();
  files.dispose();
  threads.dispose();
});

try {
  await runCode(thread);
} catch (error) {
  if (!(error instanceof Exit)) {
    const message = describeFailure(error);
    thread.fail(message);
    threads.sendEvent("threaderror", [thread, message]);
  }
} finally {
  endWorker();
}
