import { Instance } from "./instance.ts";
import { Session } from "./session.ts";
import { Uploader } from "./uploader.ts";
import { Vulkan } from "./vulkan.ts";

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
    session?.destroy();
  }

  close(): void {
    this.stopSession();
    this.uploader.destroy();
    this.instance.destroy();
    this.vulkan.destroy();
  }
}
