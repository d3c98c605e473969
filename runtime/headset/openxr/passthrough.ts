import type { PassthroughMode } from "../../common/generated/enums.ts";
import { output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { type Struct, struct } from "../../platform/native/struct.ts";
import type { Instance } from "./instance.ts";

const BLEND_MODES = new Map<number, PassthroughMode>([
  [C.XR_ENVIRONMENT_BLEND_MODE_OPAQUE, "opaque"],
  [C.XR_ENVIRONMENT_BLEND_MODE_ALPHA_BLEND, "blend"],
  [C.XR_ENVIRONMENT_BLEND_MODE_ADDITIVE, "add"],
]);

/** The first is the runtime's default. */
export function passthroughModesOf(instance: Instance): PassthroughMode[] {
  const modes = instance.blendModes.flatMap((mode) => BLEND_MODES.get(mode) ?? []);
  const cameras = instance.ask("XR_FB_passthrough", "XrSystemPassthroughPropertiesFB");
  return cameras?.supportsPassthrough && !modes.includes("blend") ? [...modes, "blend"] : modes;
}

/** Shows the room by a blend mode, or failing that by a layer of camera pictures under ours. */
export class Passthrough {
  #cameras: { feed: bigint; layer: bigint } | undefined;

  constructor(private readonly instance: Instance, private readonly session: bigint) {}

  /** What a frame must be ended with. The cameras run only while they are shown. */
  prepare(
    mode: PassthroughMode,
  ): { blendMode: number; layer?: Struct<"XrCompositionLayerPassthroughFB"> } {
    const { xr, blendModes } = this.instance;
    const blendMode = blendModes.find((each) => BLEND_MODES.get(each) === mode);
    if (blendMode === undefined) {
      this.#cameras ??= this.#startCameras();
      const layer = struct("XrCompositionLayerPassthroughFB", { layerHandle: this.#cameras.layer });
      return { blendMode: blendModes[0], layer };
    }
    if (this.#cameras) {
      xr.xrDestroyPassthroughLayerFB(this.#cameras.layer);
      xr.xrDestroyPassthroughFB(this.#cameras.feed);
      this.#cameras = undefined;
    }
    return { blendMode };
  }

  #startCameras(): { feed: bigint; layer: bigint } {
    const { instance: { xr }, session } = this;
    const flags = C.XR_PASSTHROUGH_IS_RUNNING_AT_CREATION_BIT_FB;
    const feedInfo = struct("XrPassthroughCreateInfoFB", { flags });
    const feed = output((out) => xr.xrCreatePassthroughFB(session, feedInfo, out));
    const layerInfo = struct("XrPassthroughLayerCreateInfoFB", {
      passthrough: feed,
      flags,
      purpose: C.XR_PASSTHROUGH_LAYER_PURPOSE_RECONSTRUCTION_FB,
    });
    return { feed, layer: output((out) => xr.xrCreatePassthroughLayerFB(session, layerInfo, out)) };
  }
}
