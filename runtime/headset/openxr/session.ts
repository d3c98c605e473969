import type { ControllerSkeletonMode, PassthroughMode } from "../../common/generated/enums.ts";
import { enumerate, NativeError, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { Struct, struct } from "../../platform/native/struct.ts";
import type { Pointer } from "../../platform/native/types.ts";
import { Copies } from "./copies.ts";
import { Hands } from "./hands.ts";
import { Input } from "./input.ts";
import { type Instance, STEREO } from "./instance.ts";
import { readMask } from "./mask.ts";
import { Passthrough } from "./passthrough.ts";
import { Tracking } from "./tracking.ts";
import type { Uploader } from "./uploader.ts";
import type { Vulkan } from "./vulkan.ts";

export type Notice =
  | [name: "visible" | "focus", value: boolean, display: "headset"]
  | [name: "mount", mounted: boolean]
  | [name: "recenter"]
  | [name: "quit", code: 0];

/** An OpenXR session: its states, and the order of a frame's calls. */
export class Session {
  readonly handle: bigint;
  readonly input: Input;
  readonly tracking: Tracking;
  readonly copies: Copies;
  hands: Hands | undefined;
  mounted = true;
  /** The runtime has ended it for good. */
  exited = false;
  /** When the latest frame will be seen, in the runtime's nanoseconds. Zero before the first. */
  displayTime = 0n;
  /** The first frame's `displayTime`. */
  epoch = 0n;
  /** The frame that has been begun and not ended. */
  frame: C.Structs["XrFrameState"] | undefined;
  readonly #xr: C.Functions;
  readonly #passthrough: Passthrough;
  #state = C.XR_SESSION_STATE_IDLE;
  #running = false;
  #mask: Float32Array | undefined;

  /** With an `overlay`, it is drawn over another application's, in that order among its kind. */
  constructor(
    private readonly instance: Instance,
    vulkan: Vulkan,
    private readonly uploader: Uploader,
    overlay: number | undefined,
  ) {
    const xr = this.#xr = instance.xr;
    const next = struct("XrGraphicsBindingVulkanKHR", {
      next: overlay === undefined
        ? undefined
        : struct("XrSessionCreateInfoOverlayEXTX", { sessionLayersPlacement: overlay }),
      instance: vulkan.instance,
      physicalDevice: vulkan.physicalDevice,
      device: vulkan.device,
      queueFamilyIndex: vulkan.queueFamily,
    });
    const info = struct("XrSessionCreateInfo", { next, systemId: instance.system });
    const handle = this.handle = output((out) => xr.xrCreateSession(instance.handle, info, out));
    try {
      this.input = new Input(instance, handle);
      this.tracking = new Tracking(instance, handle, this.input.spaces);
      this.copies = new Copies(instance, handle, uploader);
    } catch (error) {
      xr.xrDestroySession(handle);
      throw error;
    }
    this.#passthrough = new Passthrough(instance, handle);
  }

  get focused(): boolean {
    return this.#state === C.XR_SESSION_STATE_FOCUSED;
  }

  get visible(): boolean {
    return this.focused || this.#state === C.XR_SESSION_STATE_VISIBLE;
  }

  get mask(): Float32Array | undefined {
    if (!this.instance.has("XR_KHR_visibility_mask")) return undefined;
    return this.#mask ??= readMask(this.#xr, this.handle);
  }

  /** A restart may change the mode, which is fixed when the trackers are made. */
  trackHands(mode: ControllerSkeletonMode): void {
    if (this.hands?.mode === mode) return;
    this.hands?.destroy();
    this.hands = new Hands(this.instance, this.handle, mode);
  }

  /** Follows the runtime's events, and gives those that the project should hear of. */
  *poll(): Generator<Notice> {
    while (true) {
      const event = struct("XrEventDataBuffer"), { bytes } = event;
      if (this.#xr.xrPollEvent(this.instance.handle, event) !== C.XR_SUCCESS) return;
      switch (new Struct("XrEventDataBaseHeader", bytes).read().type) {
        case C.XR_TYPE_EVENT_DATA_SESSION_STATE_CHANGED: {
          const { session, state } = new Struct("XrEventDataSessionStateChanged", bytes).read();
          if (session === this.handle) yield* this.#enter(state);
          break;
        }
        case C.XR_TYPE_EVENT_DATA_REFERENCE_SPACE_CHANGE_PENDING: {
          const change = new Struct("XrEventDataReferenceSpaceChangePending", bytes).read();
          if (change.referenceSpaceType === this.tracking.origin.type) yield ["recenter"];
          break;
        }
        case C.XR_TYPE_EVENT_DATA_USER_PRESENCE_CHANGED_EXT: {
          const { isUserPresent } = new Struct("XrEventDataUserPresenceChangedEXT", bytes).read();
          yield ["mount", this.mounted = Boolean(isUserPresent)];
          break;
        }
        case C.XR_TYPE_EVENT_DATA_VISIBILITY_MASK_CHANGED_KHR: {
          const { session } = new Struct("XrEventDataVisibilityMaskChangedKHR", bytes).read();
          if (session === this.handle) this.#mask = undefined;
          break;
        }
        case C.XR_TYPE_EVENT_DATA_INSTANCE_LOSS_PENDING:
          throw new NativeError("xrPollEvent", C.XR_ERROR_INSTANCE_LOST);
      }
    }
  }

  /** Blocks until it is time for a frame. Gives nothing while the runtime wants none. */
  beginFrame(): C.Structs["XrFrameState"] | undefined {
    if (!this.#running) return undefined;
    const state = struct("XrFrameState");
    this.#xr.xrWaitFrame(this.handle, struct("XrFrameWaitInfo"), state);
    this.#xr.xrBeginFrame(this.handle, struct("XrFrameBeginInfo"));
    this.frame = state.read();
    this.displayTime = this.frame.predictedDisplayTime;
    this.epoch ||= this.displayTime;
    this.input.sync();
    return this.frame;
  }

  endFrame(mode: PassthroughMode, ours: Pointer[] = []): void {
    if (!this.frame) return;
    const { blendMode, layer: room } = this.#passthrough.prepare(mode);
    const layers = room && this.frame.shouldRender ? [room, ...ours] : ours;
    this.#xr.xrEndFrame(
      this.handle,
      struct("XrFrameEndInfo", {
        displayTime: this.displayTime,
        environmentBlendMode: blendMode,
        layerCount: layers.length,
        layers,
      }),
    );
    // A frame that was refused stays open, to be ended with no layers.
    this.frame = undefined;
  }

  refreshRate(): number {
    const rate = new Float32Array(1);
    this.#xr.xrGetDisplayRefreshRateFB(this.handle, rate);
    return rate[0];
  }

  refreshRates(): number[] {
    return [...enumerate(
      (count) => new Float32Array(count),
      (...list) => this.#xr.xrEnumerateDisplayRefreshRatesFB(this.handle, ...list),
    )];
  }

  requestRefreshRate(rate: number): boolean {
    const offered = rate === 0 || this.refreshRates().includes(Math.fround(rate));
    if (offered) this.#xr.xrRequestDisplayRefreshRateFB(this.handle, rate);
    return offered;
  }

  destroy(): void {
    this.uploader.drain();
    this.#xr.xrDestroySession(this.handle);
    this.input.destroy();
  }

  *#enter(state: number): Generator<Notice> {
    const { visible, focused } = this;
    this.#state = state;
    if (this.visible !== visible) yield ["visible", this.visible, "headset"];
    if (this.focused !== focused) yield ["focus", this.focused, "headset"];
    if (state === C.XR_SESSION_STATE_READY) {
      const info = struct("XrSessionBeginInfo", { primaryViewConfigurationType: STEREO });
      this.#xr.xrBeginSession(this.handle, info);
      this.#running = true;
    } else if (state === C.XR_SESSION_STATE_STOPPING) {
      this.#running = false;
      this.#xr.xrEndSession(this.handle);
    } else if (state === C.XR_SESSION_STATE_EXITING) {
      this.exited = true;
      yield ["quit", 0];
    } else if (state === C.XR_SESSION_STATE_LOSS_PENDING) {
      throw new NativeError("xrPollEvent", C.XR_SESSION_LOSS_PENDING);
    }
  }
}
