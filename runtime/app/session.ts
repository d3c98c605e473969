/** One life of a project, from its settings to its exit or restart. */

import type { ModuleBinding } from "../bindings/binding.ts";
import { type Call, ScriptFunction } from "../bindings/call.ts";
import { bindings } from "../bindings/generated/index.ts";
import { asBoolean } from "../bindings/scalars.ts";
import type { Script } from "../bindings/script.ts";
import { asData } from "../bindings/tables.ts";
import { check, LovrError, type ScriptError } from "../common/error.ts";
import { Exit } from "../common/exit.ts";
import type { LuaMachine } from "../common/generated/enums.ts";
import { type Data, DataTable, describe, objectsIn } from "../common/value.ts";
import { nextTurn } from "../platform/event_loop.ts";
import { applyOptions, askForConf } from "./conf.ts";
import { defineDefaultCallbacks, printError } from "./default_callbacks.ts";
import { isAttended } from "./error_screen.ts";
import { callIfPresent } from "./frame.ts";
import type { FrameBudget } from "./frame_budget.ts";
import { guessLua, startLanguage } from "./languages.ts";
import type { Machine } from "./machine.ts";
import { type ModuleName, Modules } from "./modules.ts";
import type { RunOptions } from "./options.ts";
import { mountProject, type Project } from "./project.ts";

/** With `lua`, the settings asked for another Lua than the one that read them. */
export type Outcome = { code: number } | { cookie: Data; lua?: LuaMachine };

const UNATTENDED_SECONDS = 10;

export class Session {
  readonly modules: Modules;
  readonly #bindings = new Map<ModuleName, ModuleBinding>();
  #script!: Script;
  #error?: ScriptError;
  #failedAt = Infinity;

  constructor(private readonly options: RunOptions, private readonly machine: Machine) {
    this.modules = new Modules({
      options,
      machine,
      compile: (source, name, mode) => this.#script.compile(source, name, mode),
      log: (message, level, tag) => void callIfPresent(this.#script, "log", message, level, tag),
    });
    for (const [name, binding] of Object.entries(bindings) as [ModuleName, ModuleBinding][]) {
      this.#bindings.set(name, machine.instruments?.timeModule(binding) ?? binding);
    }
  }

  /** Throws a `LovrError` if there is no project to run, or nothing to run it on. */
  async run(path: string, cookie: Data, budget: FrameBudget, asked?: LuaMachine): Promise<Outcome> {
    const files = this.modules.get("filesystem");
    const project = mountProject(path, files);
    if (this.options.watch) files.watch();
    const settled = this.options.lua ?? asked;
    const lua = this.modules.conf.lua = settled ?? guessLua(project, files);
    this.#script = await startLanguage(project, lua, files);
    this.machine.instruments?.timeCallbacks(this.#script);
    try {
      const mistakes = await this.#configure(project, this.#arguments(project, path, cookie));
      const { conf } = this.modules;
      if (project.language === "lua" && !settled && conf.lua !== lua) {
        return { cookie, lua: conf.lua };
      }
      conf.lua = settled ?? conf.lua;
      return await this.#loop(await this.#boot(project, mistakes), budget);
    } catch (error) {
      if (error instanceof Exit) return { code: error.code };
      throw error;
    }
  }

  close(): void {
    this.#script?.close();
    this.modules.dispose();
  }

  #arguments(project: Project, path: string, cookie: Data): DataTable {
    const table = DataTable.of(
      this.options.args ?? [],
      cookie === undefined ? {} : { restart: cookie },
    );
    if (project.language === "lua") table.fields.set(0, path);
    return table;
  }

  /** Reads the settings. Gives back a mistake in them, which waits for a window to be shown in. */
  async #configure(project: Project, arg: DataTable): Promise<unknown[]> {
    const { modules } = this;
    const script = this.#script;
    for (const [name, binding] of this.#bindings) script.provide(binding, () => modules.get(name));
    script.provideLibraries((name) => modules.libraries.open(name, { script, modules }));
    script.enable(this.#bindings.get("lovr")!);
    script.enable(this.#bindings.get("filesystem")!);
    script.defineGlobal("arg", arg);
    defineDefaultCallbacks(script, modules, () => this.#error?.traceback ?? "");

    const mistakes: unknown[] = [];
    try {
      if (project.conf) modules.conf = await askForConf(script, project.conf);
    } catch (error) {
      if (error instanceof Exit) throw error;
      mistakes.push(error);
    }
    applyOptions(modules.conf, this.options);
    return mistakes;
  }

  /** Gives the frame function: the project's, or else its error handler's. */
  async #boot(project: Project, mistakes: unknown[]): Promise<ScriptFunction | undefined> {
    const script = this.#script;
    try {
      await this.#startModules();
    } catch (error) {
      throw mistakes.length > 0 ? script.explain(mistakes[0]) : error;
    }

    try {
      if (mistakes.length > 0) throw mistakes[0];
      await script.runFile(project.main);
      const frame = callIfPresent(script, "run");
      check(
        frame instanceof ScriptFunction,
        `lovr.run must return a function, got ${describe(frame)}`,
      );
      await script.settle();
      return frame;
    } catch (error) {
      return this.#handle(error);
    }
  }

  async #startModules(): Promise<void> {
    const { modules, modules: { conf } } = this;
    const wanted: Partial<Record<ModuleName, boolean>> = conf.modules;
    modules.get("filesystem").setIdentity(conf.identity, conf.saveprecedence);
    if (conf.modules.graphics) await this.machine.startGpu();
    if (conf.modules.system && conf.window) modules.get("system").openWindow(conf.window);
    if (wanted.headset) wanted.headset = await modules.chooseHeadset();
    if (wanted.headset && conf.headset.start) modules.get("headset").start();
    for (const [name, binding] of this.#bindings) if (wanted[name]) this.#script.enable(binding);
    if (conf.modules.graphics) this.machine.instruments?.watchGraphics(modules.get("graphics"));
    if (conf.modules.math && conf.math.globals) this.#script.defineGlobals(bindings.math);
  }

  async #loop(frame: ScriptFunction | undefined, budget: FrameBudget): Promise<Outcome> {
    while (frame) {
      const started = performance.now();
      try {
        if (!budget.take(this.modules)) return this.#runOut();
        if (this.#isStranded(started)) return { code: 1 };
        this.#script.checkBackground();
        this.machine.instruments?.beginFrame();
        const outcome = frame.invoke([], readOutcome, true);
        this.machine.instruments?.endFrame();
        if (outcome) return outcome;
        this.modules.afterFrame();
      } catch (error) {
        frame = this.#handle(error);
      }
      await nextTurn(performance.now() - started);
    }
    return { code: 1 };
  }

  /** A handler of the project's may be waiting for a key or a click that can never come. */
  #isStranded(now: number): boolean {
    if (now - this.#failedAt < 1000 * UNATTENDED_SECONDS || isAttended(this.modules)) return false;
    const note = `lovr.errhand has had no window for ${UNATTENDED_SECONDS} s, so the run ends.`;
    printError(`${this.#error!.message}\n${note}`, this.#error!.traceback);
    return true;
  }

  /** The project hears that it is quitting, but cannot refuse. */
  #runOut(): Outcome {
    if (this.#error) return { code: 1 };
    callIfPresent(this.#script, "quit", 0);
    return { code: 0 };
  }

  /** Hands the first error to `lovr.errhand`. An error in or after that can only be printed. */
  #handle(thrown: unknown): ScriptFunction | undefined {
    if (thrown instanceof Exit) throw thrown;
    const script = this.#script;
    const error = script.explain(thrown);
    const handled = this.#error;
    this.#error = error;
    this.#failedAt = performance.now();
    try {
      const handler = !handled && !(thrown instanceof WebAssembly.RuntimeError) &&
        script.find(["errhand"]);
      if (handler) {
        const frame = script.handling(
          error,
          () => handler.invoke([error.message, error.traceback], (results) => results.peek()),
        );
        return frame instanceof ScriptFunction ? frame : undefined;
      }
    } catch (failure) {
      printError(error.message, error.traceback);
      return this.#handle(failure);
    }
    printError(error.message, error.traceback);
  }
}

function readOutcome(results: Call): Outcome | undefined {
  const result = results.next("result");
  if (!asBoolean(result)) return undefined;
  if (result !== "restart") return { code: typeof result === "number" ? Math.trunc(result) : 0 };
  try {
    const cookie = asData(results.next("cookie"));
    const [object] = objectsIn(cookie);
    check(!object, `must be plain data, got ${describe(object)}, which ends with the run`);
    return { cookie };
  } catch (error) {
    if (!(error instanceof LovrError)) throw error;
    throw new LovrError(`the result of lovr.restart ${error.message}`);
  }
}
