import type { Device } from "../../common/generated/enums.ts";
import { Vec3 } from "../../math/vectors.ts";
import { enumerate, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { PlayArea, Pose, Velocity, View } from "../driver.ts";
import { type Instance, STEREO } from "./instance.ts";
import { IDENTITY, isLocated, poseFrom, vectorFrom, viewFrom } from "./poses.ts";

export type Location = Pose & Velocity;

/** How far below its seated origin the floor is taken to be, by a runtime that knows no floor. */
const GUESSED_EYE_HEIGHT = 1.7;

/** Where things are at a given time. The session owns the spaces, and frees them. */
export class Tracking {
  seated = false;
  readonly #xr: C.Functions;
  readonly #spaces: Map<Device, bigint>;
  readonly #origins: Record<"seated" | "standing", { type: number; space: bigint }>;
  #keyboard: bigint | undefined;

  constructor(instance: Instance, private readonly session: bigint, actions: Map<Device, bigint>) {
    const xr = this.#xr = instance.xr;
    const types = enumerate(
      (count) => new Int32Array(count),
      (...list) => xr.xrEnumerateReferenceSpaces(session, ...list),
    );
    const { XR_REFERENCE_SPACE_TYPE_LOCAL: local, XR_REFERENCE_SPACE_TYPE_STAGE: stage } = C;
    const floor = [C.XR_REFERENCE_SPACE_TYPE_LOCAL_FLOOR_EXT, stage]
      .find((type) => types.includes(type));
    this.#origins = {
      seated: { type: local, space: this.#reference(local) },
      standing: {
        type: floor ?? local,
        space: floor ? this.#reference(floor) : this.#reference(local, -GUESSED_EYE_HEIGHT),
      },
    };

    this.#spaces = new Map(actions).set("head", this.#reference(C.XR_REFERENCE_SPACE_TYPE_VIEW));
    if (types.includes(stage)) this.#spaces.set("floor", this.#reference(stage));
    for (const hand of ["hand/left", "hand/right"] as const) {
      this.#spaces.set(hand, actions.get(`${hand}/grip`)!);
    }
  }

  get origin(): { type: number; space: bigint } {
    return this.#origins[this.seated ? "seated" : "standing"];
  }

  /** Nothing, while the headset does not know which way it faces. */
  views(displayTime: bigint): View[] | undefined {
    const state = struct("XrViewState"), views = structs("XrView", 2);
    const info = struct("XrViewLocateInfo", {
      viewConfigurationType: STEREO,
      displayTime,
      space: this.origin.space,
    });
    this.#xr.xrLocateViews(this.session, info, state, 2, new Uint32Array(1), views);
    const valid = state.read().viewStateFlags & BigInt(C.XR_VIEW_STATE_ORIENTATION_VALID_BIT);
    return valid ? views.readAll().map(viewFrom) : undefined;
  }

  locate(device: Device, time: bigint): Location | undefined {
    return this.#locate(this.#spaces.get(device), time);
  }

  /** The one that the headset's cameras see. It may be paired at any time. */
  locateKeyboard(time: bigint): Location | undefined {
    return this.#locate(this.#keyboard ??= this.#findKeyboard(), time);
  }

  #findKeyboard(): bigint | undefined {
    const xr = this.#xr, description = struct("XrKeyboardTrackingDescriptionFB");
    const query = struct("XrKeyboardTrackingQueryFB", {
      flags: C.XR_KEYBOARD_TRACKING_QUERY_LOCAL_BIT_FB,
    });
    xr.xrQuerySystemTrackedKeyboardFB(this.session, query, description);
    const { flags, trackedKeyboardId } = description.read();
    if (!(flags & BigInt(C.XR_KEYBOARD_TRACKING_EXISTS_BIT_FB))) return undefined;
    const info = struct("XrKeyboardSpaceCreateInfoFB", { trackedKeyboardId });
    return output((out) => xr.xrCreateKeyboardSpaceFB(this.session, info, out));
  }

  #locate(space: bigint | undefined, time: bigint): Location | undefined {
    if (!space) return undefined;
    const next = struct("XrSpaceVelocity"), location = struct("XrSpaceLocation", { next });
    this.#xr.xrLocateSpace(space, this.origin.space, time, location);
    const found = location.read();
    if (!isLocated(found)) return undefined;
    const { velocityFlags, linearVelocity, angularVelocity } = next.read();
    const ifValid = (bit: number, vector: typeof linearVelocity): Vec3 =>
      velocityFlags & BigInt(bit) ? vectorFrom(vector) : new Vec3();
    return {
      ...poseFrom(found.pose),
      linear: ifValid(C.XR_SPACE_VELOCITY_LINEAR_VALID_BIT, linearVelocity),
      angular: ifValid(C.XR_SPACE_VELOCITY_ANGULAR_VALID_BIT, angularVelocity),
    };
  }

  /** The outline is about the `floor` device. */
  playArea(): PlayArea | undefined {
    if (!this.#spaces.has("floor")) return undefined;
    const extent = struct("XrExtent2Df"), stage = C.XR_REFERENCE_SPACE_TYPE_STAGE;
    if (this.#xr.xrGetReferenceSpaceBoundsRect(this.session, stage, extent) !== C.XR_SUCCESS) {
      return undefined;
    }
    const { width, height: depth } = extent.read(), x = width / 2, z = depth / 2;
    return { width, depth, outline: [-x, 0, -z, x, 0, -z, x, 0, z, -x, 0, z] };
  }

  #reference(referenceSpaceType: number, y = 0): bigint {
    const info = struct("XrReferenceSpaceCreateInfo", {
      referenceSpaceType,
      poseInReferenceSpace: { ...IDENTITY, position: { y } },
    });
    return output((out) => this.#xr.xrCreateReferenceSpace(this.session, info, out));
  }
}
