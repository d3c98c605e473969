import { GpuDevice } from "../platform/gpu.ts";
import { WindowHolder } from "../platform/window_holder.ts";

/** What outlives a restart: the window and the GPU. */
export class Machine {
  readonly windows = new WindowHolder();
  gpu?: GpuDevice;

  async startGpu(): Promise<void> {
    this.gpu ??= await GpuDevice.start();
  }

  close(): void {
    this.gpu?.destroy();
    this.windows.close();
  }
}
