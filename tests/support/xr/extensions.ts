/** The functions that extensions add to the test runtime. */

import * as C from "../../../runtime/platform/native/generated/headers.ts";
import { at, chained, fill, integersAt, list, putFloat } from "./memory.ts";
import { ALL_VALID, demand, poseAt, TestRuntime } from "./runtime.ts";

export class ExtendedRuntime extends TestRuntime {
  xrCreateHandTrackerEXT(_session, info, out) {
    const wanted = chained("XrHandTrackingDataSourceInfoEXT", info)?.read();
    const sources = wanted &&
      integersAt(wanted.requestedDataSources, wanted.requestedDataSourceCount);
    this.create(out, { ...at("XrHandTrackerCreateInfoEXT", info).read(), sources });
  }
  xrDestroyHandTrackerEXT = this.destroy;
  /** A joint's x is its number, and its z the range of motion that was asked for. */
  xrLocateHandJointsEXT(tracker, info, out) {
    const { hand: side, handJointSet, sources } = this.get(tracker);
    const dataSource = [0, this.world.bareHand, this.world.holdingHand].indexOf(side);
    if (dataSource < 0 || sources?.includes(dataSource) === false) return;
    const hand = at("XrHandJointLocationsEXT", out).write({ isActive: 1 }).read();
    demand(hand.jointCount === (handJointSet ? 27 : 26), "room for another set of joints");
    chained("XrHandTrackingDataSourceStateEXT", out)?.write({ isActive: 1, dataSource });
    const z = chained("XrHandJointsMotionRangeInfoEXT", info)?.read().handJointsMotionRange ?? 0;
    const joints = at("XrHandJointLocationEXT", hand.jointLocations, hand.jointCount);
    for (let i = 0; i < hand.jointCount; i++) {
      joints.write({ locationFlags: ALL_VALID, pose: poseAt([i, 1, z]), radius: 0.25 }, i);
    }
  }

  /** One triangle, which follows the third joint. */
  xrGetHandMeshFB(_tracker, out) {
    const counts = { jointCountOutput: 26, vertexCountOutput: 3, indexCountOutput: 3 };
    const mesh = at("XrHandTrackingMeshFB", out).write(counts).read();
    if (mesh.jointCapacityInput === 0) return;
    const thrice = (...values) => [...values, ...values, ...values];
    fill("XrPosef", new Array(26).fill(poseAt([0, 0, 0])), mesh.jointBindPoses);
    fill(Float32Array, [-0.5, -0.5, 0, 0.5, -0.5, 0, 0, 0.5, 0], mesh.vertexPositions);
    fill(Int16Array, thrice(2, 0, 0, 0), mesh.vertexBlendIndices);
    fill(Float32Array, thrice(1, 0, 0, 0), mesh.vertexBlendWeights);
    fill(Int16Array, [0, 1, 2], mesh.indices);
  }

  xrGetControllerModelKeyMSFT(_session, hand, out) {
    const modelKey = Number(this.get(hand).path === "/user/hand/left");
    at("XrControllerModelKeyStateMSFT", out).write({ modelKey });
  }
  xrLoadControllerModelMSFT(_session, _key, ...out) {
    list(Uint8Array, new TextEncoder().encode(JSON.stringify(this.scenario.controller)), ...out);
  }
  xrGetControllerModelPropertiesMSFT(_session, _key, out) {
    const { nodeProperties } = at("XrControllerModelPropertiesMSFT", out).write({
      nodeCountOutput: 1,
    }).read();
    const part = { parentNodeName: "trigger", nodeName: "value" };
    if (nodeProperties) fill("XrControllerModelNodePropertiesMSFT", [part], nodeProperties);
  }
  xrGetControllerModelStateMSFT(_session, _key, out) {
    const { nodeStates } = at("XrControllerModelStateMSFT", out).read();
    fill("XrControllerModelNodeStateMSFT", [{ nodePose: poseAt([1, 2, 3]) }], nodeStates);
  }

  xrEnumerateRenderModelPathsFB(_session, ...out) {
    this.listedModels = true;
    const paths = Object.keys(this.scenario.models).map((path) => ({ path: this.atom(path) }));
    list("XrRenderModelPathInfoFB", paths, ...out);
  }
  xrGetRenderModelPropertiesFB(_session, path, out) {
    demand(this.listedModels, "a model's properties before the list of models");
    if (!this.scenario.models[this.get(path).path]) return C.XR_RENDER_MODEL_UNAVAILABLE_FB;
    at("XrRenderModelPropertiesFB", out).write({ modelKey: path, modelName: "Thing" });
  }
  xrLoadRenderModelFB(_session, info, out) {
    const { path } = this.get(at("XrRenderModelLoadInfoFB", info).read().modelKey);
    const bytes = Uint8Array.fromBase64(this.scenario.models[path]);
    const { buffer } = at("XrRenderModelBufferFB", out).write({ bufferCountOutput: bytes.length })
      .read();
    if (buffer) fill(Uint8Array, bytes, buffer);
  }

  xrQuerySystemTrackedKeyboardFB(_session, _query, out) {
    const flags = this.world.keyboard ? C.XR_KEYBOARD_TRACKING_EXISTS_BIT_FB : 0;
    at("XrKeyboardTrackingDescriptionFB", out).write({ flags, trackedKeyboardId: 5 });
  }
  xrCreateKeyboardSpaceFB(_session, info, out) {
    demand(
      at("XrKeyboardSpaceCreateInfoFB", info).read().trackedKeyboardId === 5n,
      "another keyboard",
    );
    this.create(out, { y: this.world.keyboard });
  }

  /** The scenario has the x and y of each view's corners, which are sent last first. */
  xrGetVisibilityMaskKHR(_session, _configuration, view, type, out) {
    demand(type === C.XR_VISIBILITY_MASK_TYPE_HIDDEN_TRIANGLE_MESH_KHR, "another kind of mask");
    const corners = this.world.masks[view], { length } = corners;
    const mask = at("XrVisibilityMaskKHR", out).write({
      vertexCountOutput: length,
      indexCountOutput: length,
    }).read();
    if (mask.indexCapacityInput === 0) return;
    fill(Float32Array, corners.flat(), mask.vertices);
    fill(Uint32Array, [...corners.keys()].reverse(), mask.indices);
  }

  xrCreateFoveationProfileFB(_session, info, out) {
    this.create(out, chained("XrFoveationLevelProfileCreateInfoFB", info).read());
  }
  xrDestroyFoveationProfileFB = this.destroy;
  xrUpdateSwapchainFB(swapchain, state) {
    const chain = this.get(swapchain);
    demand(chain.foveated, "foveation of a swapchain that was not made for it");
    const { level, dynamic } = this.get(at("XrSwapchainStateFoveationFB", state).read().profile);
    chain.foveation = [level, dynamic];
  }

  xrCreatePassthroughFB(_session, _info, out) {
    this.create(out);
  }
  xrCreatePassthroughLayerFB(_session, info, out) {
    this.create(out, this.get(at("XrPassthroughLayerCreateInfoFB", info).read().passthrough));
  }
  xrDestroyPassthroughFB = this.destroy;
  xrDestroyPassthroughLayerFB = this.destroy;

  xrEnumerateDisplayRefreshRatesFB(_session, ...out) {
    list(Float32Array, [72, 90], ...out);
  }
  xrGetDisplayRefreshRateFB(_session, out) {
    putFloat(out, this.rate);
  }
  xrRequestDisplayRefreshRateFB(_session, rate) {
    this.rate = rate;
  }
}
