import { check } from "../../common/error.ts";
import { bindFunctions, enumerate, exportOf, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { type Struct, struct, type StructName, structs } from "../../platform/native/struct.ts";
import { findLoader, quietenLoader } from "../../platform/openxr.ts";

/** Each is turned on if the runtime has it. */
const EXTENSIONS = [
  "XR_KHR_vulkan_enable2",
  "XR_KHR_composition_layer_color_scale_bias",
  "XR_KHR_composition_layer_cube",
  "XR_KHR_composition_layer_cylinder",
  "XR_KHR_composition_layer_depth",
  "XR_KHR_composition_layer_equirect",
  "XR_KHR_composition_layer_equirect2",
  "XR_KHR_visibility_mask",
  "XR_EXT_eye_gaze_interaction",
  "XR_EXT_hand_interaction",
  "XR_EXT_hand_joints_motion_range",
  "XR_EXT_hand_tracking",
  "XR_EXT_hand_tracking_data_source",
  "XR_EXT_local_floor",
  "XR_EXT_palm_pose",
  "XR_EXT_user_presence",
  "XR_EXTX_overlay",
  "XR_BD_controller_interaction",
  "XR_FB_composition_layer_depth_test",
  "XR_FB_composition_layer_settings",
  "XR_FB_display_refresh_rate",
  "XR_FB_foveation",
  "XR_FB_foveation_configuration",
  "XR_FB_hand_tracking_mesh",
  "XR_FB_keyboard_tracking",
  "XR_FB_passthrough",
  "XR_FB_render_model",
  "XR_FB_swapchain_update_state",
  "XR_HTCX_vive_tracker_interaction",
  "XR_LOGITECH_mx_ink_stylus_interaction",
  "XR_META_automatic_layer_filter",
  "XR_MSFT_controller_model",
  "XR_ULTRALEAP_hand_tracking_forearm",
] as const;

export type Extension = typeof EXTENSIONS[number];

export const STEREO = C.XR_VIEW_CONFIGURATION_TYPE_PRIMARY_STEREO;
const OPENXR_1_0 = 1n << 48n;

/** The connection to a runtime, and what it says of its headset. */
export class Instance {
  readonly xr: C.Functions;
  readonly handle: bigint = 0n;
  readonly system: bigint;
  readonly runtimeName: string;
  readonly deviceName: string;
  /** Of one eye, in pixels. */
  readonly recommended: [width: number, height: number];
  readonly largest: [width: number, height: number];
  readonly maxLayers: number;
  /** The first is the one that the runtime prefers. */
  readonly blendModes: number[];
  readonly #extensions: Extension[];

  /** Throws if there is no runtime, or no headset. */
  constructor(application: string) {
    quietenLoader();
    const file = findLoader();
    check(file, "the OpenXR loader is not installed");
    const loader = bindFunctions((name) => exportOf(file, name));
    const xr = this.xr = bindFunctions((name) =>
      output((out) => loader.xrGetInstanceProcAddr(this.handle, name, out))
    );
    const offered = enumerate(
      (count) => structs("XrExtensionProperties", count),
      (...list) => loader.xrEnumerateInstanceExtensionProperties(undefined, ...list),
    ).readAll().map(({ extensionName }) => extensionName);
    this.#extensions = EXTENSIONS.filter((name) => offered.includes(name));
    check(this.has("XR_KHR_vulkan_enable2"), "the runtime lacks XR_KHR_vulkan_enable2");

    const info = struct("XrInstanceCreateInfo", {
      applicationInfo: { applicationName: application, engineName: "LÖVR", apiVersion: OPENXR_1_0 },
      enabledExtensionCount: this.#extensions.length,
      enabledExtensionNames: this.#extensions,
    });
    const handle = this.handle = output((out) => loader.xrCreateInstance(info, out));
    try {
      const runtime = struct("XrInstanceProperties");
      xr.xrGetInstanceProperties(handle, runtime);
      this.runtimeName = runtime.read().runtimeName;

      const form = struct("XrSystemGetInfo", { formFactor: C.XR_FORM_FACTOR_HEAD_MOUNTED_DISPLAY });
      const system = this.system = output((out) => xr.xrGetSystem(handle, form, out));
      const { systemName, graphicsProperties } = this.#properties();
      this.deviceName = systemName;
      this.maxLayers = graphicsProperties.maxLayerCount;

      const view = enumerate(
        (count) => structs("XrViewConfigurationView", count),
        (...list) => xr.xrEnumerateViewConfigurationViews(handle, system, STEREO, ...list),
      ).read();
      this.recommended = [view.recommendedImageRectWidth, view.recommendedImageRectHeight];
      this.largest = [view.maxImageRectWidth, view.maxImageRectHeight];
      this.blendModes = [...enumerate(
        (count) => new Int32Array(count),
        (...list) => xr.xrEnumerateEnvironmentBlendModes(handle, system, STEREO, ...list),
      )];
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  has(...extensions: Extension[]): boolean {
    return extensions.every((name) => this.#extensions.includes(name));
  }

  /** What an extension says of the headset: a runtime may have one that its hardware cannot serve. */
  ask<Name extends StructName>(extension: Extension, name: Name): C.Structs[Name] | undefined {
    if (!this.has(extension)) return undefined;
    const answer = struct(name);
    this.#properties(answer);
    return answer.read();
  }

  path(text: string): bigint {
    return output((out) => this.xr.xrStringToPath(this.handle, text, out));
  }

  destroy(): void {
    this.xr.xrDestroyInstance(this.handle);
  }

  #properties(next?: Struct<StructName>): C.Structs["XrSystemProperties"] {
    const properties = struct("XrSystemProperties", { next });
    this.xr.xrGetSystemProperties(this.handle, this.system, properties);
    return properties.read();
  }
}
