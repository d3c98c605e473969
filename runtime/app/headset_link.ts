import { LovrError } from "../common/error.ts";
import type { Log } from "../common/log.ts";
import type { EventModule } from "../event/module.ts";
import type { Driver } from "../headset/driver.ts";
import type * as OpenXr from "../headset/openxr/driver.ts";
import { whyNoOpenXr } from "../platform/openxr.ts";
import { loadModule } from "../platform/lazy.ts";
import type { Conf } from "./conf.ts";

/** The way to a real headset. None of the bridge is loaded on a system that has no runtime. */
export class HeadsetLink {
  #connection: OpenXr.Connection | undefined;

  /** Gives a driver, with its session started if the settings say so, or else the reason why not. */
  async connect(
    { identity, headset: settings }: Conf,
    gpu: GPUDevice | undefined,
    events: EventModule,
    log: Log,
  ): Promise<Driver | string> {
    if (this.#connection?.lost) this.close();
    const reason = !this.#connection && whyNoOpenXr();
    if (reason) return reason;
    const { Connection, OpenXrDriver } = loadModule<typeof OpenXr>(
      new URL("../headset/openxr/driver.ts", import.meta.url),
    );
    try {
      const connection = this.#connection ??= new Connection(identity || "LÖVR");
      const driver = new OpenXrDriver(connection, events, log, settings);
      if (gpu) await connection.uploader.reserve(gpu, driver.extent);
      if (settings.start) driver.start();
      else driver.stop();
      return driver;
    } catch (error) {
      if (!(error instanceof LovrError)) throw error;
      this.close();
      return error.message;
    }
  }

  close(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    connection?.close();
  }
}
