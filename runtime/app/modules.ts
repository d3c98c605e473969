/** Builds the modules of one run, each when it is first needed, and gives each its dependencies. */

import { AudioModule } from "../audio/module.ts";
import type { bindings } from "../bindings/generated/index.ts";
import type { Log } from "../common/log.ts";
import { DataModule } from "../data/module.ts";
import { EventModule } from "../event/module.ts";
import { type Compile, FilesystemModule } from "../filesystem/module.ts";
import { GraphicsModule } from "../graphics/module.ts";
import type { Driver } from "../headset/driver.ts";
import { HeadsetModule } from "../headset/module.ts";
import { Simulator } from "../headset/simulator.ts";
import { LovrModule } from "../lovr/module.ts";
import { MathModule } from "../math/module.ts";
import { PhysicsModule } from "../physics/module.ts";
import { SystemModule } from "../system/module.ts";
import { newFamily, ThreadModule } from "../thread/module.ts";
import { TimerModule } from "../timer/module.ts";
import { type Conf, defaultConf, targets018 } from "./conf.ts";
import { Libraries } from "./libraries.ts";
import type { Machine } from "./machine.ts";
import type { RunOptions } from "./options.ts";

const FIXED_DELTA = 1 / 60;

export type ModuleName = keyof typeof bindings;

export interface Environment {
  options: RunOptions;
  machine: Machine;
  compile: Compile;
  log: Log;
}

const factories = {
  lovr: () => new LovrModule(),
  audio: (modules: Modules, { log }: Environment): AudioModule =>
    new AudioModule(modules.get("data"), modules.conf.audio, log),
  data: (modules: Modules): DataModule => new DataModule(modules.get("filesystem")),
  event: () => new EventModule(),
  filesystem: (modules: Modules, { compile }: Environment): FilesystemModule =>
    new FilesystemModule(modules.get("event"), compile),
  graphics: (modules: Modules, { machine, log }: Environment): GraphicsModule =>
    new GraphicsModule({
      device: machine.requireGpu(),
      files: modules.get("filesystem"),
      data: modules.get("data"),
      display: () => modules.started.system?.display,
      paced: () => modules.realHeadset?.active === true,
      time: () =>
        (modules.started.headset?.isActive() ? modules.started.headset : modules.get("timer"))
          .getTime(),
      settings: { ...modules.conf.graphics, like018: targets018(modules.conf) },
      log,
    }),
  headset: (modules: Modules, { machine }: Environment): HeadsetModule => {
    const { headset: settings, modules: { graphics } } = modules.conf;
    const driver = modules.realHeadset ?? new Simulator(
      modules.get("system"),
      modules.get("timer"),
      modules.get("event"),
      settings,
      machine.simulatorPose,
    );
    return new HeadsetModule(driver, graphics ? modules.get("graphics") : undefined, settings);
  },
  math: (_: Modules, { options }: Environment) => new MathModule(options.frames ? 0 : Date.now()),
  physics: (_: Modules, { machine }: Environment) => new PhysicsModule(() => machine.physics()),
  system: (modules: Modules, { machine, options }: Environment): SystemModule =>
    new SystemModule(modules.get("event"), modules.get("data"), machine.windows, {
      headless: options.headless ?? false,
    }),
  thread(modules: Modules): ThreadModule {
    const family = newFamily(
      new URL("./thread_worker.ts", import.meta.url),
      modules.get("timer").epoch,
      modules.conf.lua,
    );
    const threads = new ThreadModule(modules.get("filesystem"), family);
    const events = modules.get("event");
    events.beforePoll = () => threads.receiveEvents(events);
    return threads;
  },
  timer: (_: Modules, { options }: Environment) =>
    new TimerModule(options.frames ? FIXED_DELTA : undefined),
};

type Instances = { [Name in ModuleName]: ReturnType<typeof factories[Name]> };

export class Modules {
  conf: Conf = defaultConf();
  /** Set by `chooseHeadset`, unless the simulator is to be used. */
  realHeadset: Driver | undefined;
  readonly libraries = new Libraries();
  /** In the order that they were made, so dependencies come first. */
  readonly started: Partial<Instances> = {};

  constructor(private readonly environment: Environment) {}

  get<Name extends ModuleName>(name: Name): Instances[Name] {
    return this.started[name] ??= factories[name](this, this.environment) as Instances[Name];
  }

  /** What passes between modules on every frame, whatever loop the project runs. */
  afterFrame(): void {
    const { audio, headset } = this.started;
    const head = headset?.isActive() && headset.driver.poseOf("head");
    if (head) audio?.follow(head);
  }

  /** Tries the project's drivers in order, and tells whether one of them works. */
  async chooseHeadset(): Promise<boolean> {
    const { conf, environment: { machine, options, log } } = this;
    const { drivers = [], debug } = conf.headset;
    // A run that is meant to show nothing should not take over someone's headset.
    for (const name of options.headless && drivers.includes("simulator") ? [] : drivers) {
      if (name === "simulator") break;
      const found = name === "openxr"
        ? await machine.headset.connect(conf, machine.gpu?.device, this.get("event"), log)
        : "it needs a browser";
      if (typeof found !== "string") {
        this.realHeadset = found;
        return true;
      }
      if (debug) log(`The ${name} headset driver was passed over: ${found}.`, "debug", "XR");
    }
    machine.headset.close();
    if (drivers.includes("simulator")) return true;
    log(
      "There is no lovr.headset: none of t.headset.drivers is available. Add 'simulator'.",
      "warn",
    );
    return false;
  }

  dispose(): void {
    this.libraries.dispose();
    for (const module of Object.values(this.started).reverse()) {
      if ("dispose" in module) module.dispose();
    }
  }
}
