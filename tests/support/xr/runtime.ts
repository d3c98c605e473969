/**
 * An OpenXR runtime that follows a scenario, refuses calls that are out of order, and reports what
 * it was shown. Each method that starts with `xr` is the function of that name.
 */

import { FORMATS } from "../../../runtime/headset/openxr/formats.ts";
import * as C from "../../../runtime/platform/native/generated/headers.ts";
import { Graphics } from "./graphics.ts";
import { addressesAt, at, chained, list, put32, put64, tagAt, textAt } from "./memory.ts";

const PERIOD = 10_000_000n;
export const ALL_VALID = 15;
const LAYER_KINDS = {
  XrCompositionLayerProjection: "scene",
  XrCompositionLayerQuad: "quad",
  XrCompositionLayerCylinderKHR: "cylinder",
  XrCompositionLayerEquirect2KHR: "equirect",
  XrCompositionLayerEquirectKHR: "old equirect",
  XrCompositionLayerCubeKHR: "cube",
  XrCompositionLayerPassthroughFB: "cameras",
};

export class Violation extends Error {
  constructor(rule, readonly code = C.XR_ERROR_CALL_ORDER_INVALID) {
    super(rule);
  }
}

export function demand(condition, rule, code?) {
  if (!condition) throw new Violation(rule, code);
}

export const poseAt = ([x, y, z]) => ({ position: { x, y, z }, orientation: { w: 1 } });

export class TestRuntime {
  report = { calls: {}, violations: [], frames: [], vibrations: [], bindings: {} };
  graphics = new Graphics();
  /** A handle is an index into this, from 1. */
  objects = [];
  events = [];
  /** What the scenario has set so far. */
  world = { inputs: {}, poses: {}, fail: {}, shouldRender: true };
  synced = [{}, {}];
  time = 1_000_000_000n;
  rate = 72;

  constructor(readonly scenario) {
    this.play(0);
  }

  create(out, object = {}) {
    put64(out, this.objects.push(object));
    return BigInt(this.objects.length);
  }

  get(handle) {
    const object = this.objects[Number(handle) - 1];
    demand(object, "a handle is used after it was destroyed", C.XR_ERROR_HANDLE_INVALID);
    return object;
  }

  destroy(handle) {
    this.get(handle);
    this.objects[Number(handle) - 1] = undefined;
  }

  enter(...states) {
    for (const state of states) {
      this.events.push(["XrEventDataSessionStateChanged", { session: this.session, state }]);
    }
  }

  /** Does what the scenario has for when this many frames have ended. */
  play(frames) {
    const { states = [], events = [], ...changes } = this.scenario.after?.[frames] ?? {};
    Object.assign(this.world, changes);
    this.enter(...states);
    for (const [name, members] of events) {
      this.events.push([name, { session: this.session, ...members }]);
    }
  }

  xrEnumerateInstanceExtensionProperties(_layer, ...out) {
    const names = ["XR_KHR_vulkan_enable2", ...this.scenario.extensions ?? []];
    list("XrExtensionProperties", names.map((extensionName) => ({ extensionName })), ...out);
  }
  xrCreateInstance(_info, out) {
    this.create(out);
  }
  xrDestroyInstance = this.destroy;
  xrGetInstanceProperties(_instance, out) {
    at("XrInstanceProperties", out).write({ runtimeName: "Test runtime" });
  }
  xrGetSystem(_instance, _info, out) {
    put64(out, 1);
  }
  xrGetSystemProperties(_instance, _system, out) {
    at("XrSystemProperties", out).write({
      systemName: "Test headset",
      graphicsProperties: { maxLayerCount: 16 },
    });
    chained("XrSystemHandTrackingPropertiesEXT", out)?.write({ supportsHandTracking: 1 });
    chained("XrSystemPassthroughPropertiesFB", out)?.write({ supportsPassthrough: 1 });
    chained("XrSystemRenderModelPropertiesFB", out)?.write({ supportsRenderModelLoading: 1 });
    chained("XrSystemKeyboardTrackingPropertiesFB", out)?.write({ supportsKeyboardTracking: 1 });
    chained("XrSystemUserPresencePropertiesEXT", out)?.write({ supportsUserPresence: 1 });
    chained("XrSystemEyeGazeInteractionPropertiesEXT", out)?.write({
      supportsEyeGazeInteraction: 1,
    });
  }
  xrEnumerateViewConfigurationViews(_instance, _system, _type, ...out) {
    const [width, height] = this.scenario.size ?? [50, 40];
    const view = {
      recommendedImageRectWidth: width,
      recommendedImageRectHeight: height,
      maxImageRectWidth: 4096,
      maxImageRectHeight: 4096,
    };
    list("XrViewConfigurationView", [view, view], ...out);
  }
  get blendModes() {
    return this.scenario.blendModes ?? [C.XR_ENVIRONMENT_BLEND_MODE_OPAQUE];
  }
  xrEnumerateEnvironmentBlendModes(_instance, _system, _type, ...out) {
    list(Int32Array, this.blendModes, ...out);
  }
  atom(path) {
    return this.objects.findIndex((object) => object?.path === path) + 1 ||
      this.objects.push({ path });
  }
  xrStringToPath(_instance, text, out) {
    put64(out, this.atom(textAt(text)));
  }
  xrPollEvent(_instance, out) {
    if (this.events.length === 0) return C.XR_EVENT_UNAVAILABLE;
    const [name, members] = this.events.shift();
    this.state = members.state ?? this.state;
    at(name, out).write(members);
  }

  xrGetVulkanGraphicsRequirements2KHR() {
    this.askedRequirements = true;
  }
  xrCreateVulkanInstanceKHR(_instance, info, out) {
    put64(out, this.graphics.createInstance(at("XrVulkanInstanceCreateInfoKHR", info).read()));
  }
  xrGetVulkanGraphicsDevice2KHR(_instance, _info, out) {
    put64(out, this.graphics.physicalDevice);
  }
  xrCreateVulkanDeviceKHR(_instance, info, out) {
    put64(out, this.graphics.createDevice(at("XrVulkanDeviceCreateInfoKHR", info).read()));
  }

  xrCreateSession(_instance, info, out) {
    demand(this.askedRequirements, "a session before the graphics requirements");
    demand(!this.session, "a second session");
    const binding = chained("XrGraphicsBindingVulkanKHR", info).read();
    demand(binding.device === this.graphics.device, "a session on another device");
    this.report.overlay = chained("XrSessionCreateInfoOverlayEXTX", info)?.read()
      .sessionLayersPlacement;
    this.session = this.create(out);
    this.enter(C.XR_SESSION_STATE_IDLE, C.XR_SESSION_STATE_READY);
  }
  xrDestroySession(session) {
    this.destroy(session);
    this.session =
      this.running =
      this.attached =
      this.phase =
        undefined;
    this.events = [];
  }
  xrBeginSession() {
    demand(this.state === C.XR_SESSION_STATE_READY && !this.running, "begun when not ready");
    this.running = true;
    const { XR_SESSION_STATE_VISIBLE: visible, XR_SESSION_STATE_FOCUSED: focused } = C;
    this.enter(C.XR_SESSION_STATE_SYNCHRONIZED, visible, focused);
  }
  xrEndSession() {
    demand(this.state === C.XR_SESSION_STATE_STOPPING, "ended when not stopping");
    this.running = false;
    this.enter(C.XR_SESSION_STATE_IDLE, this.scenario.afterStopping ?? C.XR_SESSION_STATE_EXITING);
  }

  xrWaitFrame(_session, _info, out) {
    demand(this.running, "a frame in a session that is not running");
    demand(!this.phase, "a wait before the last frame ended");
    this.phase = "waited";
    at("XrFrameState", out).write({
      predictedDisplayTime: this.time += PERIOD,
      predictedDisplayPeriod: PERIOD,
      shouldRender: Number(this.world.shouldRender),
    });
  }
  xrBeginFrame() {
    demand(this.phase === "waited", "a frame begun without a wait");
    this.phase = "begun";
  }
  xrEndFrame(_session, info) {
    const { displayTime, environmentBlendMode, layers, layerCount } = at("XrFrameEndInfo", info)
      .read();
    demand(this.phase === "begun", "a frame ended that was not begun");
    demand(displayTime === this.time, "a frame for another time");
    demand(this.blendModes.includes(environmentBlendMode), "a blend mode that is not offered");
    this.phase = undefined;
    this.play(this.report.frames.push({
      blendMode: environmentBlendMode,
      layers: addressesAt(layers, layerCount).map((address) => this.describeLayer(address)),
    }));
  }
  describeLayer(address) {
    const name = Object.keys(LAYER_KINDS).find((name) => C.LAYOUTS[name].tag === tagAt(address));
    const layer = at(name, address).read();
    if (layer.layerHandle) this.get(layer.layerHandle);
    const views = layer.views &&
      at("XrCompositionLayerProjectionView", layer.views, layer.viewCount).readAll();
    const images = views?.map(({ subImage }) => subImage) ??
      (layer.swapchain ? [layer] : layer.subImage ? [layer.subImage] : []);
    return {
      ...layer,
      kind: LAYER_KINDS[name],
      views,
      tint: chained("XrCompositionLayerColorScaleBiasKHR", address)?.read().colorScale,
      depthTest: chained("XrCompositionLayerDepthTestFB", address)?.read(),
      filters: chained("XrCompositionLayerSettingsFB", address)?.read().layerFlags,
      pictures: images.map((image) => this.describeImage(image)),
      depths: views?.flatMap(({ next }) => {
        const depth = chained("XrCompositionLayerDepthInfoKHR", next)?.read();
        if (!depth) return [];
        const range = [depth.minDepth, depth.maxDepth, depth.nearZ, depth.farZ].join(" ");
        return [{ ...this.describeImage(depth.subImage), range }];
      }),
    };
  }
  describeImage({ swapchain, imageArrayIndex }) {
    const chain = this.get(swapchain), { width, height, isStatic, foveation } = chain;
    demand(chain.released, "a layer with no released image", C.XR_ERROR_LAYER_INVALID);
    const pixels = this.graphics.read(chain.released, chain, imageArrayIndex).toBase64();
    return { width, height, pixels, isStatic, foveation };
  }

  xrEnumerateSwapchainFormats(_session, ...out) {
    const depths = this.scenario.depthFormats ?? ["d32f", "d16"];
    const formats = ["rgba8", ...depths].map((name) => FORMATS[name].code);
    list(BigInt64Array, [C.VK_FORMAT_R8G8B8A8_UNORM, ...formats].map(BigInt), ...out);
  }
  xrCreateSwapchain(_session, address, out) {
    const info = at("XrSwapchainCreateInfo", address).read();
    const name = Object.keys(FORMATS).find((name) => FORMATS[name].code === Number(info.format));
    demand(info.usageFlags & BigInt(C.XR_SWAPCHAIN_USAGE_TRANSFER_DST_BIT), "no transfer usage");
    demand(name, "sRGB bytes in a linear format");
    if (this.scenario.refuseFormats?.includes(name)) return C.XR_ERROR_FEATURE_UNSUPPORTED;
    const shape = { ...info, format: FORMATS[name], layers: info.arraySize * info.faceCount };
    const isStatic = info.createFlags === BigInt(C.XR_SWAPCHAIN_CREATE_STATIC_IMAGE_BIT);
    const images = Array.from({ length: isStatic ? 1 : 3 }, () => this.graphics.createImage(shape));
    const foveated = Boolean(chained("XrSwapchainCreateInfoFoveationFB", address));
    this.create(out, { ...shape, images, index: 0, isStatic, foveated });
  }
  xrDestroySwapchain = this.destroy;
  xrEnumerateSwapchainImages(swapchain, ...out) {
    const images = this.get(swapchain).images.map((image) => ({ image }));
    list("XrSwapchainImageVulkanKHR", images, ...out);
  }
  advance(swapchain, from, to) {
    const chain = this.get(swapchain);
    demand(chain.phase === from, `an image that is ${chain.phase} cannot become ${to}`);
    return Object.assign(chain, { phase: to });
  }
  xrAcquireSwapchainImage(swapchain, _info, out) {
    const chain = this.advance(swapchain, undefined, "acquired");
    demand(!(chain.isStatic && chain.released), "a static image acquired again");
    put32(out, chain.index = (chain.index + 1) % chain.images.length);
  }
  xrWaitSwapchainImage(swapchain) {
    this.advance(swapchain, "acquired", "ready");
  }
  xrReleaseSwapchainImage(swapchain) {
    const chain = this.advance(swapchain, "ready", undefined);
    chain.released = chain.images[chain.index];
  }

  xrEnumerateReferenceSpaces(_session, ...out) {
    const { XR_REFERENCE_SPACE_TYPE_VIEW: view, XR_REFERENCE_SPACE_TYPE_LOCAL: local } = C;
    list(
      Int32Array,
      this.scenario.spaces ?? [view, local, C.XR_REFERENCE_SPACE_TYPE_STAGE],
      ...out,
    );
  }
  xrCreateReferenceSpace(_session, address, out) {
    const info = at("XrReferenceSpaceCreateInfo", address).read();
    const y = info.referenceSpaceType <= C.XR_REFERENCE_SPACE_TYPE_LOCAL ? 1.5 : 0;
    this.create(out, { y: y + info.poseInReferenceSpace.position.y });
  }
  xrCreateActionSpace(_session, info, out) {
    this.create(out, { action: at("XrActionSpaceCreateInfo", info).read().action });
  }
  xrGetReferenceSpaceBoundsRect(_session, _type, out) {
    at("XrExtent2Df", out).write({ width: 3, height: 2 });
  }
  xrLocateSpace(handle, base, time, out) {
    demand(time > 0, "a location at no time", C.XR_ERROR_TIME_INVALID);
    const space = this.get(handle);
    const place = space.action ? this.world.poses[this.pathOf(space.action)] : [0, space.y, 0];
    if (!place) return;
    const pose = poseAt(place.with(1, place[1] - this.get(base).y));
    at("XrSpaceLocation", out).write({ locationFlags: ALL_VALID, pose });
    chained("XrSpaceVelocity", out)
      ?.write({ velocityFlags: 3, linearVelocity: { x: 1 }, angularVelocity: { y: 2 } });
  }
  xrLocateViews(_session, info, state, ...out) {
    const y = 1.5 - this.get(at("XrViewLocateInfo", info).read().space).y;
    at("XrViewState", state).write({ viewStateFlags: ALL_VALID });
    const fov = { angleLeft: -0.75, angleRight: 0.75, angleUp: 0.625, angleDown: -0.5 };
    list("XrView", [-0.125, 0.125].map((x) => ({ pose: poseAt([x, y, 0]), fov })), ...out);
  }

  xrCreateActionSet(_instance, _info, out) {
    this.create(out);
  }
  xrDestroyActionSet = this.destroy;
  xrCreateAction(_set, info, out) {
    demand(!this.attached, "an action after its set was attached");
    const { actionName, actionType } = at("XrActionCreateInfo", info).read();
    demand(/^[a-z0-9_.-]+$/.test(actionName), `the action name ${actionName}`);
    this.create(out, { actionType, paths: {} });
  }
  xrSuggestInteractionProfileBindings(_instance, address) {
    demand(!this.attached, "bindings after their set was attached");
    const info = at("XrInteractionProfileSuggestedBinding", address).read();
    const profile = this.get(info.interactionProfile).path.replace("/interaction_profiles/", "");
    this.report.bindings[profile] = info.countSuggestedBindings;
    const all = at("XrActionSuggestedBinding", info.suggestedBindings, info.countSuggestedBindings);
    for (const { action, binding } of all.readAll()) {
      (this.get(action).paths[profile] ??= []).push(this.get(binding).path.replace("/user/", ""));
    }
  }
  xrAttachSessionActionSets() {
    this.attached = true;
  }
  pathOf(action) {
    const { paths } = this.get(action);
    const bound = paths[this.scenario.profile ?? "oculus/touch_controller"] ??
      paths["ext/eye_gaze_interaction"] ?? paths["htc/vive_tracker_htcx"];
    return bound?.find((path) => path.startsWith(this.scenario.heldIn ?? "")) ?? bound?.[0];
  }
  xrSyncActions() {
    demand(this.attached, "a sync with no set attached");
    this.synced = [this.world.inputs, this.synced[0]];
  }
  answer(name, type, info, out, convert) {
    const { action } = at("XrActionStateGetInfo", info).read(), path = this.pathOf(action);
    demand(this.get(action).actionType === type, "an action read as another type");
    const [currentState, before] = this.synced.map((inputs) => convert(inputs[path] ?? 0));
    const changedSinceLastSync = Number(currentState !== before);
    at(name, out).write({ isActive: Number(Boolean(path)), currentState, changedSinceLastSync });
  }
  xrGetActionStateBoolean(_session, ...rest) {
    const pressed = (value) => Number(value > 0.5);
    this.answer("XrActionStateBoolean", C.XR_ACTION_TYPE_BOOLEAN_INPUT, ...rest, pressed);
  }
  xrGetActionStateFloat(_session, ...rest) {
    this.answer("XrActionStateFloat", C.XR_ACTION_TYPE_FLOAT_INPUT, ...rest, Number);
  }
  xrGetActionStateVector2f(_session, ...rest) {
    this.answer("XrActionStateVector2f", C.XR_ACTION_TYPE_VECTOR2F_INPUT, ...rest, Object);
  }
  xrApplyHapticFeedback(_session, info, address) {
    const { amplitude, duration, frequency } = at("XrHapticVibration", address).read();
    const path = this.pathOf(at("XrHapticActionInfo", info).read().action);
    this.report.vibrations.push([path, amplitude, duration, frequency]);
  }
  xrStopHapticFeedback(_session, info) {
    this.report.vibrations.push([this.pathOf(at("XrHapticActionInfo", info).read().action)]);
  }
}
