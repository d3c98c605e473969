import type { Features } from "../driver.ts";
import type { Instance } from "./instance.ts";
import { passthroughModesOf } from "./passthrough.ts";

/** All but those that need depth, which only a session can tell. */
export function featuresOf(
  instance: Instance,
): Omit<Features, "depthSubmission" | "layerDepthTest"> {
  const gaze = instance.ask(
    "XR_EXT_eye_gaze_interaction",
    "XrSystemEyeGazeInteractionPropertiesEXT",
  );
  const hands = instance.ask("XR_EXT_hand_tracking", "XrSystemHandTrackingPropertiesEXT");
  const presence = instance.ask("XR_EXT_user_presence", "XrSystemUserPresencePropertiesEXT");
  const keyboard = instance.ask("XR_FB_keyboard_tracking", "XrSystemKeyboardTrackingPropertiesFB");
  const models = instance.ask("XR_FB_render_model", "XrSystemRenderModelPropertiesFB");
  const handTracking = Boolean(hands?.supportsHandTracking);
  return {
    overlay: instance.has("XR_EXTX_overlay"),
    proximity: Boolean(presence?.supportsUserPresence),
    passthrough: passthroughModesOf(instance).some((mode) => mode !== "opaque"),
    refreshRate: instance.has("XR_FB_display_refresh_rate"),
    eyeTracking: Boolean(gaze?.supportsEyeGazeInteraction),
    handTracking,
    handTrackingElbow: handTracking && instance.has("XR_ULTRALEAP_hand_tracking_forearm"),
    keyboardTracking: Boolean(keyboard?.supportsKeyboardTracking),
    viveTrackers: instance.has("XR_HTCX_vive_tracker_interaction"),
    handModel: handTracking && instance.has("XR_FB_hand_tracking_mesh"),
    controllerModel: instance.has("XR_MSFT_controller_model") ||
      Boolean(models?.supportsRenderModelLoading),
    controllerSkeleton: handTracking &&
      instance.has("XR_EXT_hand_tracking_data_source", "XR_EXT_hand_joints_motion_range"),
    cubeBackground: instance.has("XR_KHR_composition_layer_cube"),
    equirectBackground: instance.has("XR_KHR_composition_layer_equirect2") ||
      instance.has("XR_KHR_composition_layer_equirect"),
    layerColor: instance.has("XR_KHR_composition_layer_color_scale_bias"),
    layerCurve: instance.has("XR_KHR_composition_layer_cylinder"),
    layerFilter: instance.has("XR_FB_composition_layer_settings", "XR_META_automatic_layer_filter"),
  };
}
