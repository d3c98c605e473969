import { SimulatorPose } from "../headset/simulator.ts";
import { check } from "../common/error.ts";
import { Engine } from "../physics/engine.ts";
import { GpuDevice } from "../platform/gpu.ts";
import { WindowHolder } from "../platform/window_holder.ts";
import { HeadsetLink } from "./headset_link.ts";
import type { Instruments } from "./instruments/instruments.ts";

/** What outlives a restart: the window, the GPU, the headset, Jolt, and where the simulator's user stands. */
export class Machine {
  readonly windows = new WindowHolder();
  readonly simulatorPose = new SimulatorPose();
  readonly headset = new HeadsetLink();
  gpu?: GpuDevice;
  instruments?: Instruments;
  #physics?: Engine;

  async startGpu(): Promise<void> {
    this.gpu ??= await GpuDevice.start();
  }

  requireGpu(): GpuDevice {
    check(this.gpu, "the GPU starts after lovr.conf, and only if t.modules.graphics is on");
    return this.gpu;
  }

  physics(): Engine {
    return this.#physics ??= new Engine();
  }

  close(): void {
    try {
      this.instruments?.close();
      this.headset.close();
    } finally {
      this.gpu?.destroy();
      this.windows.close();
    }
  }
}
