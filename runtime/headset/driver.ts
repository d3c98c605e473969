import type {
  Device,
  DeviceAxis,
  DeviceButton,
  FoveationLevel,
  HeadsetDriver,
  PassthroughMode,
} from "../common/generated/enums.ts";
import type { Blob } from "../data/blob.ts";
import type { ModelContents } from "../data/model/contents.ts";
import type { Texture } from "../graphics/texture/texture.ts";
import type { Quat, Vec3 } from "../math/vectors.ts";
import type { Layer } from "./layer.ts";

export interface Pose {
  readonly position: Vec3;
  readonly orientation: Quat;
}

/** In the world's axes: meters a second, and radians a second about the vector. */
export interface Velocity {
  readonly linear: Vec3;
  readonly angular: Vec3;
}

export interface View extends Pose {
  readonly angles: readonly [left: number, right: number, up: number, down: number];
}

export interface Joint extends Pose {
  readonly radius: number;
}

export interface Skeleton {
  readonly joints: readonly Joint[];
  /** Whether a controller sensed it, if the headset says. */
  readonly controller: boolean | undefined;
}

/** A node, counted from 0, and its pose from its parent. */
export type NodePose = [node: number, pose: Pose];

/** What a hand or a controller looks like. */
export interface DeviceModel {
  readonly source: Blob | ModelContents;
  /** Of its moving parts in this frame, if they are known. */
  poses(contents: ModelContents): NodePose[] | undefined;
}

export interface ButtonState {
  readonly down: boolean;
  /** Since the update before. */
  readonly changed: boolean;
  /** Absent if the button cannot sense a touch. */
  readonly touched?: boolean;
}

export interface PlayArea {
  readonly width: number;
  readonly depth: number;
  /** The x, y and z of each corner. */
  readonly outline: readonly number[];
}

export type DepthFormat = "d16" | "d32f";

/** The scene's depth, and the clip distances that it was drawn with. */
export interface Depth {
  readonly texture: Texture;
  readonly near: number;
  readonly far: number;
}

export interface Foveation {
  readonly level: FoveationLevel;
  readonly dynamic: boolean;
}

/** What the user is to see, from back to front. */
export interface Frame {
  readonly background: Texture | undefined;
  /** It has a layer for each view. */
  readonly scene: Texture | undefined;
  readonly depth: Depth | undefined;
  /** Whether anything lies behind the scene, to be seen where that is transparent. */
  readonly seeThrough: boolean;
  readonly layers: readonly Layer[];
}

export function supersampled(pixels: number, factor: boolean | number): number {
  return Math.max(Math.floor(pixels * (factor === true ? 2 : factor || 1)), 1);
}

export const NO_FEATURES = {
  overlay: false,
  proximity: false,
  passthrough: false,
  refreshRate: false,
  depthSubmission: false,
  eyeTracking: false,
  handTracking: false,
  handTrackingElbow: false,
  keyboardTracking: false,
  viveTrackers: false,
  handModel: false,
  controllerModel: false,
  controllerSkeleton: false,
  cubeBackground: false,
  equirectBackground: false,
  layerColor: false,
  layerCurve: false,
  layerDepthTest: false,
  layerFilter: false,
};

export type Features = typeof NO_FEATURES;

/**
 * A source of poses and input, and a place to show frames. What it reports holds until its next
 * `update`. A driver leaves out the optional members that it has no means for.
 */
export interface Driver {
  readonly kind: HeadsetDriver;
  readonly runtimeName: string;
  readonly deviceName: string;
  readonly features: Partial<Features>;
  readonly seated: boolean;
  /** Whether another application shows behind this one. */
  readonly overlaid?: boolean;

  readonly active: boolean;
  readonly visible: boolean;
  readonly focused: boolean;
  readonly mounted: boolean;
  start(): void;
  stop(): void;
  /** Ends a run without ending the session, which the next run takes up. */
  leave?(): void;
  /** Of OpenXR's instance and session. */
  readonly handles?: readonly [bigint, bigint];

  /** When the frame will be seen, and how long after the one before, in seconds. */
  readonly time: number;
  readonly delta: number;
  /** Begins a frame. */
  update(): void;
  /** False in a frame that nobody would see. */
  readonly wantsPicture: boolean;
  /** Ends the frame. */
  submit?(frame: Frame): void;

  /** Of one view, in pixels. Zero when there is nowhere to draw. */
  readonly resolution: readonly [width: number, height: number];
  readonly views: readonly View[];
  /** What to give the scene's depth in, if that is wanted. */
  readonly depthFormat?: DepthFormat;
  /** The triangles that the lenses hide. A corner is x and y at a meter ahead, then its view from 0. */
  readonly mask?: Float32Array;

  poseOf(device: Device): Pose | undefined;
  velocityOf(device: Device): Velocity | undefined;
  buttonOf(device: Device, button: DeviceButton): ButtonState | undefined;
  axisOf?(device: Device, axis: DeviceAxis): readonly number[] | undefined;
  skeletonOf?(device: Device): Skeleton | undefined;
  modelOf?(device: Device): DeviceModel | undefined;
  readonly playArea?: PlayArea;
  readonly haptics?: {
    vibrate(device: Device, strength: number, duration: number, frequency: number): boolean;
    stop(device: Device): void;
  };

  /** The first is the headset's default. */
  readonly passthroughModes: readonly PassthroughMode[];
  passthrough: PassthroughMode;
  /** What the mirror shows for the real room: an image, or else furniture on a floor at this y. */
  readonly room?: { image: string | undefined; floor: number };
  readonly refresh?: {
    readonly rate: number;
    readonly rates: readonly number[];
    request(rate: number): boolean;
  };
  readonly foveation?: Foveation;
  foveate?(foveation: Foveation): boolean;
}
