/** Builds the modules of one run, each when it is first needed, and gives each its dependencies. */

import { AudioModule } from "../audio/module.ts";
import type { bindings } from "../bindings/generated/index.ts";
import type { Log } from "../common/log.ts";
import { DataModule } from "../data/module.ts";
import { EventModule } from "../event/module.ts";
import { type Compile, FilesystemModule } from "../filesystem/module.ts";
import { GraphicsModule } from "../graphics/module.ts";
import { FrameTarget } from "../headset/frame_target.ts";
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
      time: () =>
        (modules.started.headset?.isActive() ? modules.started.headset : modules.get("timer"))
          .getTime(),
      settings: { ...modules.conf.graphics, like018: targets018(modules.conf) },
      log,
    }),
  headset: (modules: Modules, { machine }: Environment): HeadsetModule => {
    const { headset: settings, modules: { graphics } } = modules.conf;
    const driver = new Simulator(
      modules.get("system"),
      modules.get("timer"),
      modules.get("event"),
      settings,
      machine.simulatorPose,
    );
    return new HeadsetModule(
      driver,
      graphics ? new FrameTarget(modules.get("graphics"), settings) : undefined,
    );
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

  dispose(): void {
    this.libraries.dispose();
    for (const module of Object.values(this.started).reverse()) {
      if ("dispose" in module) module.dispose();
    }
  }
}
