import { check } from "../../common/error.ts";
import type {
  Device,
  DeviceAxis,
  DeviceButton,
  PassthroughMode,
} from "../../common/generated/enums.ts";
import type { Log } from "../../common/log.ts";
import type { EventModule } from "../../event/module.ts";
import { clamp } from "../../math/scalar.ts";
import { Quat, Vec3 } from "../../math/vectors.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { sleep } from "../../platform/sleep.ts";
import {
  type ButtonState,
  type DeviceModel,
  type Driver,
  type Features,
  type Frame,
  type Joint,
  type PlayArea,
  type Pose,
  supersampled,
  type Velocity,
  type View,
} from "../driver.ts";
import { type Connection, isLoss } from "./connection.ts";
import { ControllerModel } from "./controller_model.ts";
import { readHandModel, relativeTo } from "./hand_model.ts";
import { passthroughModesOf } from "./passthrough.ts";
import type { Session } from "./session.ts";
import type { Location } from "./tracking.ts";

export { Connection } from "./connection.ts";

export interface OpenXrSettings {
  debug: boolean;
  seated: boolean;
  supersample: boolean | number;
  overlay: boolean | number;
}

/** How long a frame lasts while the runtime is not pacing them. */
const IDLE_SECONDS = 0.01;
/** Stands in for each eye until the runtime has located them. */
const UNLOCATED: View = { position: new Vec3(), orientation: new Quat(), angles: [1, 1, 1, 1] };

const JOINTS = { palm: C.XR_HAND_JOINT_PALM_EXT, poke: C.XR_HAND_JOINT_INDEX_TIP_EXT };
/** Where a bare hand is, on a runtime that gives its joints and no more. */
const STAND_IN_JOINTS = new Map<Device, [hand: Device, joint: number]>(
  (["hand/left", "hand/right"] as const).flatMap((hand) => [
    [hand, [hand, JOINTS.palm]],
    [`${hand}/palm`, [hand, JOINTS.palm]],
    [`${hand}/poke`, [hand, JOINTS.poke]],
  ]),
);

/** One run's use of a real headset. */
export class OpenXrDriver implements Driver {
  readonly kind = "openxr";
  readonly runtimeName: string;
  readonly deviceName: string;
  readonly features: Partial<Features>;
  readonly seated: boolean;
  readonly resolution: [number, number];
  readonly passthroughModes: PassthroughMode[];
  passthrough: PassthroughMode;
  views: View[] = [UNLOCATED, UNLOCATED];
  active = false;
  wantsPicture = false;
  time = 0;
  delta = 0;
  readonly #locations = new Map<Device, Location | undefined>();

  constructor(
    private readonly connection: Connection,
    private readonly events: EventModule,
    private readonly log: Log,
    private readonly settings: OpenXrSettings,
  ) {
    const { instance } = connection;
    this.runtimeName = instance.runtimeName;
    this.deviceName = instance.deviceName;
    this.seated = settings.seated;
    const side = (i: number): number =>
      clamp(supersampled(instance.recommended[i], settings.supersample), 1, instance.largest[i]);
    this.resolution = [side(0), side(1)];
    this.passthroughModes = passthroughModesOf(instance);
    this.passthrough = this.passthroughModes[0];

    const gaze = instance.ask(
      "XR_EXT_eye_gaze_interaction",
      "XrSystemEyeGazeInteractionPropertiesEXT",
    );
    const hands = instance.ask("XR_EXT_hand_tracking", "XrSystemHandTrackingPropertiesEXT");
    const presence = instance.ask("XR_EXT_user_presence", "XrSystemUserPresencePropertiesEXT");
    this.features = {
      overlay: instance.has("XR_EXTX_overlay"),
      proximity: Boolean(presence?.supportsUserPresence),
      passthrough: this.passthroughModes.some((mode) => mode !== "opaque"),
      refreshRate: instance.has("XR_FB_display_refresh_rate"),
      eyeTracking: Boolean(gaze?.supportsEyeGazeInteraction),
      handTracking: Boolean(hands?.supportsHandTracking),
      viveTrackers: instance.has("XR_HTCX_vive_tracker_interaction"),
      handModel: Boolean(hands?.supportsHandTracking) && instance.has("XR_FB_hand_tracking_mesh"),
      controllerModel: instance.has("XR_MSFT_controller_model"),
      cubeBackground: instance.has("XR_KHR_composition_layer_cube"),
      equirectBackground: instance.has("XR_KHR_composition_layer_equirect2"),
      layerColor: instance.has("XR_KHR_composition_layer_color_scale_bias"),
      layerCurve: instance.has("XR_KHR_composition_layer_cylinder"),
    };
  }

  get overlaid(): boolean {
    return this.settings.overlay !== false && this.features.overlay === true;
  }

  get visible(): boolean {
    return this.#session?.visible ?? false;
  }

  get focused(): boolean {
    return this.#session?.focused ?? false;
  }

  get mounted(): boolean {
    return this.#session?.mounted ?? false;
  }

  get handles(): [bigint, bigint] {
    return [this.connection.instance.handle, this.#session?.handle ?? 0n];
  }

  get playArea(): PlayArea | undefined {
    return this.#with(({ tracking }) => tracking.playArea());
  }

  get refresh(): Driver["refresh"] {
    if (!this.features.refreshRate) return undefined;
    return this.#with((session) => ({
      rate: session.refreshRate(),
      rates: session.refreshRates(),
      request: (rate) => this.#with((session) => session.requestRefreshRate(rate)) ?? false,
    }));
  }

  readonly haptics: Driver["haptics"] = {
    vibrate: (...vibration) => this.#with(({ input }) => input.vibrate(...vibration)) ?? false,
    stop: (device) => this.#with(({ input }) => input.stopVibration(device)),
  };

  start(): void {
    if (this.active || this.connection.lost) return;
    const { overlay, debug } = this.settings;
    const session = this.connection.startSession(this.overlaid ? Number(overlay) : undefined);
    session.tracking.seated = this.seated;
    this.active = true;
    if (debug) { for (const refusal of session.input.refusals) this.log(refusal, "debug", "XR"); }
  }

  stop(): void {
    this.active = this.wantsPicture = false;
    this.connection.stopSession();
  }

  leave(): void {
    this.#with((session) => {
      session.endFrame(this.passthrough);
      session.composer.keepOnly([]);
    });
  }

  update(): void {
    this.#locations.clear();
    this.wantsPicture = false;
    this.delta = 0;
    this.#with((session) => {
      // The project's own loop, or an error, may have left the last frame open.
      session.endFrame(this.passthrough);
      for (const [name, ...values] of session.poll()) this.events.push(name, ...values);
      if (session.exited) return this.stop();
      const before = session.displayTime, frame = session.beginFrame();
      if (!frame) return sleep(IDLE_SECONDS);
      const now = session.displayTime;
      this.delta = Number(before ? now - before : frame.predictedDisplayPeriod) / 1e9;
      this.time = Number(now - session.epoch) / 1e9;
      const views = session.tracking.views(now);
      this.views = views ?? this.views;
      this.wantsPicture = Boolean(frame.shouldRender && views);
    });
  }

  submit(frame: Frame): void {
    this.#with((session) => {
      if (!this.wantsPicture) return session.endFrame(this.passthrough);
      this.wantsPicture = false;
      const { composer, tracking } = session, { maxLayers } = this.connection.instance;
      const layers = composer.layersOf(frame, this.views, tracking.origin.space);
      check(
        layers.length <= maxLayers,
        `the frame has ${layers.length} layers, and this headset can show ${maxLayers}`,
      );
      session.endFrame(this.passthrough, layers);
      composer.keepOnly(frame.textures);
    });
  }

  poseOf(device: Device): Pose | undefined {
    if (device === "eye/left" || device === "eye/right") {
      return this.#locate("head") && this.views[device === "eye/left" ? 0 : 1];
    }
    const standIn = STAND_IN_JOINTS.get(device);
    return this.#locate(device) ?? (standIn && this.skeletonOf(standIn[0])?.[standIn[1]]);
  }

  velocityOf(device: Device): Velocity | undefined {
    return this.#locate(device);
  }

  buttonOf(device: Device, button: DeviceButton): ButtonState | undefined {
    if (device === "head" && button === "proximity" && this.features.proximity) {
      return { down: this.mounted, changed: false };
    }
    return this.#with(({ input }) => input.buttonOf(device, button));
  }

  axisOf(device: Device, axis: DeviceAxis): number[] | undefined {
    return this.#with(({ input }) => input.axisOf(device, axis));
  }

  skeletonOf(device: Device): Joint[] | undefined {
    return this.#with(({ tracking, displayTime }) =>
      displayTime ? tracking.skeleton(device, displayTime) : undefined
    );
  }

  modelOf(device: Device): DeviceModel | undefined {
    if (device !== "hand/left" && device !== "hand/right") return undefined;
    return this.#controllerModel(device) ?? this.#handModel(device);
  }

  #controllerModel(hand: Device): DeviceModel | undefined {
    if (!this.features.controllerModel) return undefined;
    const model = this.#with(({ handle }) =>
      ControllerModel.of(this.connection.instance, handle, hand)
    );
    return model && {
      source: model.file,
      poses: (contents) =>
        this.#with(({ handle }) => handle === model.session ? model.poses(contents) : undefined),
    };
  }

  #handModel(hand: Device): DeviceModel | undefined {
    if (!this.features.handModel) return undefined;
    const { xr } = this.connection.instance;
    const source = this.#with(({ tracking }) => readHandModel(xr, tracking.hands.get(hand)!));
    return source && {
      source,
      poses: () => {
        const pose = this.poseOf(hand);
        return pose && this.skeletonOf(hand)?.map((joint, i) => [i, relativeTo(pose, joint)]);
      },
    };
  }

  get #session(): Session | undefined {
    return this.active ? this.connection.session : undefined;
  }

  #locate(device: Device): Location | undefined {
    return this.#with(({ tracking, displayTime }) => {
      if (displayTime && !this.#locations.has(device)) {
        this.#locations.set(device, tracking.locate(device, displayTime));
      }
      return this.#locations.get(device);
    });
  }

  /** Any call may find the runtime gone. That is no fault of the project's, which is asked to quit. */
  #with<T>(use: (session: Session) => T): T | undefined {
    const session = this.#session;
    try {
      return session && use(session);
    } catch (error) {
      if (!isLoss(error)) throw error;
      this.connection.lost = true;
      this.stop();
      this.events.push("quit", 1);
      this.log(`The headset was lost: ${error.message}.`, "error", "XR");
    }
  }
}
