import type { Device, DeviceAxis, DeviceButton } from "../../common/generated/enums.ts";
import { clamp } from "../../math/scalar.ts";
import { NativeError, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { type Struct, struct, structs } from "../../platform/native/struct.ts";
import type { ButtonState } from "../driver.ts";
import { type Binding, type Control, profilesFor } from "./bindings.ts";
import type { Instance } from "./instance.ts";
import { IDENTITY } from "./poses.ts";

const LONGEST_VIBRATION_SECONDS = 1e6;

function typeOf(control: Control): number {
  if (control === "pose") return C.XR_ACTION_TYPE_POSE_INPUT;
  if (control === "haptic") return C.XR_ACTION_TYPE_VIBRATION_OUTPUT;
  if (!control.endsWith("axis")) return C.XR_ACTION_TYPE_BOOLEAN_INPUT;
  const flat = control === "thumbstick axis" || control === "touchpad axis";
  return flat ? C.XR_ACTION_TYPE_VECTOR2F_INPUT : C.XR_ACTION_TYPE_FLOAT_INPUT;
}

/** A session's actions: one for each control of each device. */
export class Input {
  /** Of the devices that have a pose action. */
  readonly spaces = new Map<Device, bigint>();
  /** Why each profile that the runtime refused was refused. */
  readonly refusals: string[] = [];
  readonly #xr: C.Functions;
  readonly #set: bigint;
  readonly #actions = new Map<`${Device} ${Control}`, bigint>();

  constructor(private readonly instance: Instance, private readonly session: bigint) {
    const xr = this.#xr = instance.xr;
    const info = struct("XrActionSetCreateInfo", {
      actionSetName: "default",
      localizedActionSetName: "Default",
    });
    this.#set = output((out) => xr.xrCreateActionSet(instance.handle, info, out));
    for (const [profile, bindings] of profilesFor((extension) => instance.has(extension))) {
      this.#suggest(profile, bindings);
    }
    xr.xrAttachSessionActionSets(
      session,
      struct("XrSessionActionSetsAttachInfo", { countActionSets: 1, actionSets: [this.#set] }),
    );
  }

  sync(): void {
    const activeActionSets = struct("XrActiveActionSet", { actionSet: this.#set });
    this.#xr.xrSyncActions(
      this.session,
      struct("XrActionsSyncInfo", { countActiveActionSets: 1, activeActionSets }),
    );
  }

  buttonOf(device: Device, button: DeviceButton): ButtonState | undefined {
    const down = this.#boolean(device, `${button} down`);
    const touch = this.#boolean(device, `${button} touch`);
    if (!down && !touch) return undefined;
    return {
      down: Boolean(down?.currentState),
      changed: Boolean(down?.changedSinceLastSync),
      touched: touch && Boolean(touch.currentState),
    };
  }

  axisOf(device: Device, axis: DeviceAxis): number[] | undefined {
    const query = this.#query(device, `${axis} axis`);
    if (!query) return undefined;
    if (typeOf(`${axis} axis`) === C.XR_ACTION_TYPE_FLOAT_INPUT) {
      const state = struct("XrActionStateFloat");
      this.#xr.xrGetActionStateFloat(this.session, query, state);
      return [state.read().currentState];
    }
    const state = struct("XrActionStateVector2f");
    this.#xr.xrGetActionStateVector2f(this.session, query, state);
    const { x, y } = state.read().currentState;
    return [x, y];
  }

  vibrate(device: Device, strength: number, duration: number, frequency: number): boolean {
    const action = this.#actions.get(`${device} haptic`);
    if (!action) return false;
    const vibration = struct("XrHapticVibration", {
      duration: Math.round(clamp(duration || 0, 0, LONGEST_VIBRATION_SECONDS) * 1e9),
      frequency: Math.max(frequency || 0, 0),
      amplitude: clamp(strength || 0, 0, 1),
    });
    const info = struct("XrHapticActionInfo", { action });
    return this.#xr.xrApplyHapticFeedback(this.session, info, vibration) === C.XR_SUCCESS;
  }

  stopVibration(device: Device): void {
    const action = this.#actions.get(`${device} haptic`);
    if (action) {
      this.#xr.xrStopHapticFeedback(this.session, struct("XrHapticActionInfo", { action }));
    }
  }

  destroy(): void {
    this.#xr.xrDestroyActionSet(this.#set);
  }

  #suggest(profile: string, bindings: Binding[]): void {
    const { instance } = this;
    const suggestion = struct("XrInteractionProfileSuggestedBinding", {
      interactionProfile: instance.path(`/interaction_profiles/${profile}`),
      countSuggestedBindings: bindings.length,
      suggestedBindings: structs(
        "XrActionSuggestedBinding",
        bindings.map((each) => ({ action: this.#action(each), binding: instance.path(each.path) })),
      ),
    });
    try {
      this.#xr.xrSuggestInteractionProfileBindings(instance.handle, suggestion);
    } catch (error) {
      // A controller that this runtime has never heard of should not cost the user the others.
      if (!(error instanceof NativeError && error.code === C.XR_ERROR_PATH_UNSUPPORTED)) {
        throw error;
      }
      this.refusals.push(`${profile}: ${error.message}`);
    }
  }

  #action({ device, control }: Binding): bigint {
    const xr = this.#xr, name = `${device} ${control}` as const;
    const known = this.#actions.get(name);
    if (known) return known;
    const info = struct("XrActionCreateInfo", {
      actionName: name.replace(/\W/g, "_"),
      localizedActionName: name,
      actionType: typeOf(control),
    });
    const action = output((out) => xr.xrCreateAction(this.#set, info, out));
    this.#actions.set(name, action);
    if (control === "pose") {
      const space = struct("XrActionSpaceCreateInfo", { action, poseInActionSpace: IDENTITY });
      this.spaces.set(device, output((out) => xr.xrCreateActionSpace(this.session, space, out)));
    }
    return action;
  }

  #query(device: Device, control: Control): Struct<"XrActionStateGetInfo"> | undefined {
    const action = this.#actions.get(`${device} ${control}`);
    return action ? struct("XrActionStateGetInfo", { action }) : undefined;
  }

  #boolean(device: Device, control: Control): C.Structs["XrActionStateBoolean"] | undefined {
    const query = this.#query(device, control);
    if (!query) return undefined;
    const answer = struct("XrActionStateBoolean");
    this.#xr.xrGetActionStateBoolean(this.session, query, answer);
    const state = answer.read();
    return state.isActive ? state : undefined;
  }
}
