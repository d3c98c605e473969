/** Times a run for `--stats` and `--profile`, from outside: no module knows that it is measured. */

import { type ModuleBinding, wrapBindings } from "../../bindings/binding.ts";
import { type Call, ScriptFunction } from "../../bindings/call.ts";
import type { Script } from "../../bindings/script.ts";
import type { GraphicsModule } from "../../graphics/module.ts";
import type { RunOptions } from "../options.ts";
import { FrameMeter } from "./frame_meter.ts";
import { StatsOverlay } from "./stats_overlay.ts";
import { TraceFile } from "./trace_file.ts";

class TimedFunction extends ScriptFunction {
  constructor(
    private readonly instruments: Instruments,
    private readonly name: string,
    private readonly inner: ScriptFunction,
  ) {
    super();
  }

  get parameterCount(): number {
    return this.inner.parameterCount;
  }

  invoke<T>(parameters: readonly unknown[], read: (call: Call) => T, spread?: boolean): T {
    const start = performance.now();
    try {
      return this.inner.invoke(parameters, read, spread);
    } finally {
      this.instruments.span(this.name, "callback", start);
    }
  }
}

export class Instruments {
  readonly #meter = new FrameMeter();
  readonly #trace: TraceFile | undefined;
  #overlay: StatsOverlay | undefined;

  constructor(private readonly options: RunOptions) {
    this.#trace = options.profile === undefined ? undefined : new TraceFile(options.profile);
  }

  /** Vectors and draws are left alone: reading the clock would cost more than they do. */
  timeModule(module: ModuleBinding): ModuleBinding {
    if (module.vectors.length > 0) return module;
    return wrapBindings(module, (name, { run, queued }) =>
      queued ? run : (self, call) => {
        const start = performance.now();
        try {
          return run(self, call);
        } finally {
          this.span(name, "api", start);
        }
      });
  }

  /** Times the project's callbacks, which the runtime finds anew for each call. */
  timeCallbacks(script: Script): void {
    const find = script.find.bind(script);
    script.find = (path) => {
      const found = find(path), isCallback = path.length === 1 || path[0] === "handlers";
      return found && isCallback ? new TimedFunction(this, `lovr.${path.at(-1)}`, found) : found;
    };
  }

  watchGraphics(graphics: GraphicsModule): void {
    const overlay = this.#overlay = this.options.stats ? new StatsOverlay(graphics) : undefined;
    graphics.setTimingEnabled(true);
    graphics.observer = {
      submitted: (passes) =>
        passes.forEach((pass) => pass === overlay?.pass || this.#meter.count(pass)),
      presenting: (picture) => overlay?.draw(picture),
    };
  }

  /** Something that began at `start` has just ended. */
  span(name: string, category: string, start: number): void {
    const end = performance.now();
    this.#meter.note(name, start, end);
    this.#trace?.span(name, category, start, end);
  }

  beginFrame(): void {
    this.#meter.begin();
  }

  endFrame(): void {
    const frame = this.#meter.end();
    this.#overlay?.add(frame);
    this.#trace?.frame(frame);
  }

  close(): void {
    this.#trace?.close();
  }
}
