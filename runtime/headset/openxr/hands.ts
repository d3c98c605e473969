import type { ControllerSkeletonMode, Device } from "../../common/generated/enums.ts";
import { output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { Pose, Skeleton } from "../driver.ts";
import type { Instance } from "./instance.ts";
import { isLocated, poseFrom } from "./poses.ts";

export interface Hand extends Skeleton {
  readonly elbow: Pose | undefined;
}

const SIDES = [["hand/left", C.XR_HAND_LEFT_EXT], ["hand/right", C.XR_HAND_RIGHT_EXT]] as const;
const BARE = C.XR_HAND_TRACKING_DATA_SOURCE_UNOBSTRUCTED_EXT;
const HOLDING = C.XR_HAND_TRACKING_DATA_SOURCE_CONTROLLER_EXT;

/** The joints of both hands, on a headset that can see them. */
export class Hands {
  readonly trackers = new Map<Device, bigint>();
  readonly #forearms: boolean;
  readonly #knowsSource: boolean;

  constructor(
    private readonly instance: Instance,
    session: bigint,
    readonly mode: ControllerSkeletonMode,
  ) {
    this.#forearms = instance.has("XR_ULTRALEAP_hand_tracking_forearm");
    this.#knowsSource = instance.has("XR_EXT_hand_tracking_data_source");
    const sources = mode === "none" ? [BARE] : [BARE, HOLDING];
    const next = !this.#knowsSource ? undefined : struct("XrHandTrackingDataSourceInfoEXT", {
      requestedDataSourceCount: sources.length,
      requestedDataSources: Int32Array.from(sources),
    });
    const handJointSet = this.#forearms ? C.XR_HAND_JOINT_SET_HAND_WITH_FOREARM_ULTRALEAP : 0;
    for (const [device, hand] of SIDES) {
      const info = struct("XrHandTrackerCreateInfoEXT", { next, hand, handJointSet });
      const tracker = output((out) => instance.xr.xrCreateHandTrackerEXT(session, info, out));
      this.trackers.set(device, tracker);
    }
  }

  locate(device: Device, baseSpace: bigint, time: bigint): Hand | undefined {
    const { instance } = this, tracker = this.trackers.get(device);
    if (!tracker) return undefined;
    const range = !instance.has("XR_EXT_hand_joints_motion_range")
      ? undefined
      : struct("XrHandJointsMotionRangeInfoEXT", {
        handJointsMotionRange: this.mode === "controller"
          ? C.XR_HAND_JOINTS_MOTION_RANGE_CONFORMING_TO_CONTROLLER_EXT
          : C.XR_HAND_JOINTS_MOTION_RANGE_UNOBSTRUCTED_EXT,
      });
    const source = this.#knowsSource ? struct("XrHandTrackingDataSourceStateEXT") : undefined;
    const jointCount = C.XR_HAND_JOINT_COUNT_EXT + Number(this.#forearms);
    const jointLocations = structs("XrHandJointLocationEXT", jointCount);
    const hand = struct("XrHandJointLocationsEXT", { next: source, jointCount, jointLocations });
    const info = struct("XrHandJointsLocateInfoEXT", { next: range, baseSpace, time });
    instance.xr.xrLocateHandJointsEXT(tracker, info, hand);
    if (!hand.read().isActive) return undefined;

    const joints = jointLocations.readAll(), [elbow] = joints.splice(C.XR_HAND_JOINT_COUNT_EXT);
    return {
      joints: joints.map(({ pose, radius }) => ({ ...poseFrom(pose), radius })),
      controller: source && source.read().dataSource === HOLDING,
      elbow: elbow && isLocated(elbow) ? poseFrom(elbow.pose) : undefined,
    };
  }

  destroy(): void {
    for (const tracker of this.trackers.values()) this.instance.xr.xrDestroyHandTrackerEXT(tracker);
  }
}
