import { NativeError } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { Instance } from "./instance.ts";
import { Session } from "./session.ts";
import { Uploader } from "./uploader.ts";
import { Vulkan } from "./vulkan.ts";

const LOSSES = [C.XR_ERROR_SESSION_LOST, C.XR_ERROR_INSTANCE_LOST, C.XR_SESSION_LOSS_PENDING];

export function isLoss(error: unknown): error is NativeError {
  return error instanceof NativeError && LOSSES.includes(error.code);
}

/** All that we hold of an OpenXR runtime. It outlives a restart, so the headset stays with us. */
export class Connection {
  readonly instance: Instance;
  readonly vulkan: Vulkan;
  readonly uploader: Uploader;
  session: Session | undefined;
  /** The runtime has gone, and only a new connection can reach it again. */
  lost = false;

  /** Throws if there is no runtime, or no headset. */
  constructor(application: string) {
    this.instance = new Instance(application);
    try {
      this.vulkan = new Vulkan(this.instance);
      this.uploader = new Uploader(this.vulkan);
    } catch (error) {
      this.instance.destroy();
      throw error;
    }
  }

  startSession(overlay: number | undefined): Session {
    return this.session ??= new Session(this.instance, this.vulkan, this.uploader, overlay);
  }

  stopSession(): void {
    const { session } = this;
    this.session = undefined;
    this.#unlessLost(() => session?.destroy());
  }

  close(): void {
    this.stopSession();
    this.uploader.destroy();
    // A runtime that fails to let go may still have threads at work on the device, so that stays.
    this.#unlessLost(() => {
      this.instance.destroy();
      this.vulkan.destroy();
    });
  }

  /** A runtime that has gone may fail to free things, and then there is nothing more to do. */
  #unlessLost(free: () => void): void {
    try {
      free();
    } catch (error) {
      if (!isLoss(error)) throw error;
      this.lost = true;
    }
  }
}
