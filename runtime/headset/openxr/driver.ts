import { check } from "../../common/error.ts";
import type {
  ControllerSkeletonMode,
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
  type Foveation,
  type Frame,
  type PlayArea,
  type Pose,
  supersampled,
  type Velocity,
  type View,
} from "../driver.ts";
import { Composer } from "./composer.ts";
import { type Connection, isLoss } from "./connection.ts";
import { ControllerModel } from "./controller_model.ts";
import { featuresOf } from "./features.ts";
import { readHandModel, relativeTo } from "./hand_model.ts";
import type { Hand } from "./hands.ts";
import { passthroughModesOf } from "./passthrough.ts";
import { readRenderModel } from "./render_model.ts";
import type { Session } from "./session.ts";
import type { Location } from "./tracking.ts";
import type { Extent } from "./uploader.ts";

export { Connection } from "./connection.ts";

export interface OpenXrSettings {
  controllerskeleton: ControllerSkeletonMode;
  debug: boolean;
  mask: boolean;
  submitdepth: boolean;
  seated: boolean;
  supersample: boolean | number;
  overlay: boolean | number;
}

/** How long a frame lasts while the runtime is not pacing them. */
const IDLE_SECONDS = 0.01;
/** Stands in for each eye until the runtime has located them. */
const UNLOCATED: View = { position: new Vec3(), orientation: new Quat(), angles: [1, 1, 1, 1] };

const JOINTS = { palm: C.XR_HAND_JOINT_PALM_EXT, poke: C.XR_HAND_JOINT_INDEX_TIP_EXT };
type StandIn = [hand: Device, pick: (hand: Hand) => Pose | undefined];

/** Where a device is by a hand's joints, if the runtime has no pose of its own for it. */
const STAND_INS = new Map<Device, StandIn>(
  (["left", "right"] as const).flatMap((side): [Device, StandIn][] => {
    const hand = `hand/${side}` as const;
    return [
      [hand, [hand, ({ joints }) => joints[JOINTS.palm]]],
      [`${hand}/palm`, [hand, ({ joints }) => joints[JOINTS.palm]]],
      [`${hand}/poke`, [hand, ({ joints }) => joints[JOINTS.poke]]],
      [`elbow/${side}`, [hand, ({ elbow }) => elbow]],
    ];
  }),
);

/** One run's use of a real headset. */
export class OpenXrDriver implements Driver {
  readonly kind = "openxr";
  readonly runtimeName: string;
  readonly deviceName: string;
  readonly features: Features;
  readonly seated: boolean;
  readonly resolution: [number, number];
  readonly passthroughModes: PassthroughMode[];
  passthrough: PassthroughMode;
  views: View[] = [UNLOCATED, UNLOCATED];
  depthFormat: Driver["depthFormat"];
  foveation: Foveation | undefined;
  active = false;
  wantsPicture = false;
  time = 0;
  delta = 0;
  readonly #locations = new Map<Device, Location | undefined>();
  readonly #hands = new Map<Device, Hand | undefined>();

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
    this.features = { ...featuresOf(instance), depthSubmission: false, layerDepthTest: false };
  }

  get overlaid(): boolean {
    return this.settings.overlay !== false && this.features.overlay;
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

  get extent(): Extent {
    return [...this.resolution, this.views.length];
  }

  get mask(): Float32Array | undefined {
    return this.settings.mask ? this.#with(({ mask }) => mask) : undefined;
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
    const { overlay, debug, submitdepth, controllerskeleton } = this.settings;
    const session = this.connection.startSession(this.overlaid ? Number(overlay) : undefined);
    session.tracking.seated = this.seated;
    if (this.features.handTracking) session.trackHands(controllerskeleton);
    this.depthFormat = submitdepth ? session.copies.prepareDepth(this.extent) : undefined;
    this.features.depthSubmission = this.depthFormat !== undefined;
    this.features.layerDepthTest = this.features.depthSubmission &&
      this.connection.instance.has("XR_FB_composition_layer_depth_test");
    this.active = true;
    if (debug) { for (const refusal of session.input.refusals) this.log(refusal, "debug", "XR"); }
  }

  stop(): void {
    this.active = this.wantsPicture = false;
    this.foveation = undefined;
    this.connection.stopSession();
  }

  leave(): void {
    this.#with((session) => {
      session.endFrame(this.passthrough);
      session.copies.clear();
    });
  }

  update(): void {
    this.#locations.clear();
    this.#hands.clear();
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
      const { copies, tracking } = session, { instance, instance: { maxLayers } } = this.connection;
      const layers = new Composer(instance, this.features, copies, tracking.origin.space).layersOf(
        frame,
        this.views,
      );
      check(
        layers.length <= maxLayers,
        `the frame has ${layers.length} layers, and this headset can show ${maxLayers}`,
      );
      session.endFrame(this.passthrough, layers);
      copies.keepOnly([frame.background, ...frame.layers.map(({ texture }) => texture)]);
    });
  }

  foveate(foveation: Foveation): boolean {
    const accepted = this.#with(({ copies }) => copies.foveate(this.extent, foveation)) ?? false;
    if (accepted) this.foveation = foveation;
    return accepted;
  }

  poseOf(device: Device): Pose | undefined {
    if (device === "eye/left" || device === "eye/right") {
      return this.#locate("head") && this.views[device === "eye/left" ? 0 : 1];
    }
    const located = this.#locate(device), standIn = STAND_INS.get(device);
    if (located || !standIn) return located;
    const [side, pick] = standIn, hand = this.skeletonOf(side);
    return hand && pick(hand);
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

  skeletonOf(device: Device): Hand | undefined {
    return this.#with(({ hands, tracking, displayTime }) => {
      if (displayTime && !this.#hands.has(device)) {
        this.#hands.set(device, hands?.locate(device, tracking.origin.space, displayTime));
      }
      return this.#hands.get(device);
    });
  }

  modelOf(device: Device): DeviceModel | undefined {
    const holdsController = this.#locate(device) &&
      (this.skeletonOf(device)?.controller ?? !this.skeletonOf(device));
    return holdsController
      ? this.#objectModel(device) ?? this.#handModel(device)
      : this.#handModel(device) ?? this.#objectModel(device);
  }

  #objectModel(device: Device): DeviceModel | undefined {
    const { instance } = this.connection;
    const model = this.#with(({ handle }) => ControllerModel.of(instance, handle, device));
    if (!model) {
      const source = this.#with(({ handle }) => readRenderModel(instance, handle, device));
      return source && { source, poses: () => undefined };
    }
    return {
      source: model.file,
      poses: (contents) =>
        this.#with(({ handle }) => handle === model.session ? model.poses(contents) : undefined),
    };
  }

  #handModel(hand: Device): DeviceModel | undefined {
    const tracker = this.features.handModel && this.#session?.hands?.trackers.get(hand);
    const source = tracker
      ? this.#with(() => readHandModel(this.connection.instance.xr, tracker))
      : undefined;
    return source && {
      source,
      poses: () => {
        const pose = this.poseOf(hand);
        return pose &&
          this.skeletonOf(hand)?.joints.map((joint, i) => [i, relativeTo(pose, joint)]);
      },
    };
  }

  get #session(): Session | undefined {
    return this.active ? this.connection.session : undefined;
  }

  #locate(device: Device): Location | undefined {
    return this.#with(({ tracking, displayTime }) => {
      if (displayTime && !this.#locations.has(device)) {
        const seen = device === "keyboard" && this.features.keyboardTracking &&
          tracking.locateKeyboard(displayTime);
        this.#locations.set(device, seen || tracking.locate(device, displayTime));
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
