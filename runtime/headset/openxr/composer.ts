import type { Texture } from "../../graphics/texture/texture.ts";
import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Vec3 } from "../../math/vectors.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { chain, type Struct, struct, structs } from "../../platform/native/struct.ts";
import type { Pointer } from "../../platform/native/types.ts";
import { linearColor } from "../compositing.ts";
import type { Depth, Features, Frame, View } from "../driver.ts";
import type { Layer } from "../layer.ts";
import type { Copies } from "./copies.ts";
import type { Instance } from "./instance.ts";
import { fovOf, IDENTITY } from "./poses.ts";

/** Without the flag for unpremultiplied alpha, this means premultiplied, as a Pass leaves it. */
const BLENDED = C.XR_COMPOSITION_LAYER_BLEND_TEXTURE_SOURCE_ALPHA_BIT;

const FILTERS = C.XR_COMPOSITION_LAYER_SETTINGS_AUTO_LAYER_FILTER_BIT_META |
  C.XR_COMPOSITION_LAYER_SETTINGS_NORMAL_SUPER_SAMPLING_BIT_FB |
  C.XR_COMPOSITION_LAYER_SETTINGS_QUALITY_SUPER_SAMPLING_BIT_FB |
  C.XR_COMPOSITION_LAYER_SETTINGS_NORMAL_SHARPENING_BIT_FB |
  C.XR_COMPOSITION_LAYER_SETTINGS_QUALITY_SHARPENING_BIT_FB;

function depthTest(hidesOthers: boolean): Struct<"XrCompositionLayerDepthTestFB"> {
  return struct("XrCompositionLayerDepthTestFB", {
    depthMask: Number(hidesOthers),
    compareOp: C.XR_COMPARE_OP_LESS_OR_EQUAL_FB,
  });
}

/** The distances at depths 0 and 1, unless the clip distances are ones that OpenXR refuses. */
function rangeOf({ near, far }: Depth): { nearZ: number; farZ: number } | undefined {
  if (near === 0 || near === far) return undefined;
  return far === 0 ? { nearZ: Infinity, farZ: near } : { nearZ: near, farZ: far };
}

/** Turns a frame into OpenXR's layers. */
export class Composer {
  constructor(
    private readonly instance: Instance,
    private readonly features: Features,
    private readonly copies: Copies,
    private readonly space: bigint,
  ) {}

  /** From back to front. */
  layersOf(frame: Frame, views: readonly View[]): Pointer[] {
    const { background, scene, layers } = frame;
    return [
      ...background ? [this.#background(background)] : [],
      ...scene ? [this.#scene(scene, frame, views)] : [],
      ...layers.flatMap((layer) => this.#panels(layer)),
    ];
  }

  #background(texture: Texture): Pointer {
    const { space } = this, swapchain = this.copies.ofPicture(texture, 0, true);
    if (texture.info.type === "cube") {
      return struct("XrCompositionLayerCubeKHR", { space, swapchain, ...IDENTITY });
    }
    const subImage = { swapchain, imageRect: { extent: texture.info } };
    const sphere = { space, subImage, pose: IDENTITY };
    if (!this.instance.has("XR_KHR_composition_layer_equirect2")) {
      return struct("XrCompositionLayerEquirectKHR", { ...sphere, scale: { x: 1, y: 1 } });
    }
    return struct("XrCompositionLayerEquirect2KHR", {
      ...sphere,
      centralHorizontalAngle: 2 * Math.PI,
      upperVerticalAngle: Math.PI / 2,
      lowerVerticalAngle: -Math.PI / 2,
    });
  }

  #scene(texture: Texture, { depth, seeThrough, layers }: Frame, views: readonly View[]): Pointer {
    const range = depth && rangeOf(depth);
    const depths = range && this.copies.ofScene(depth.texture),
      colors = this.copies.ofScene(texture);
    const tested = depths && this.features.layerDepthTest && layers.length > 0;
    return struct("XrCompositionLayerProjection", {
      next: tested ? depthTest(true) : undefined,
      layerFlags: seeThrough ? BLENDED : 0,
      space: this.space,
      viewCount: views.length,
      views: structs(
        "XrCompositionLayerProjectionView",
        views.map((view, imageArrayIndex) => {
          const eye = { imageRect: { extent: texture.info }, imageArrayIndex };
          const next = depths && struct("XrCompositionLayerDepthInfoKHR", {
            subImage: { ...eye, swapchain: depths },
            maxDepth: 1,
            ...range,
          });
          return { next, pose: view, fov: fovOf(view), subImage: { ...eye, swapchain: colors } };
        }),
      ),
    });
  }

  /** One, or one for each eye. */
  #panels(layer: Layer): Pointer[] {
    const { features, space } = this;
    const { texture, traits, position, orientation, width, height, radius } = layer;
    const swapchain = this.copies.ofPicture(texture, layer.version, traits.static);
    const [x, y, across, down] = layer.getViewport();
    const imageRect = { offset: { x, y }, extent: { width: across, height: down } };
    const next = chain(
      features.layerColor && layer.getColor().some((channel) => channel !== 1) &&
        struct("XrCompositionLayerColorScaleBiasKHR", { colorScale: linearColor(layer.color) }),
      features.layerDepthTest && depthTest(!traits.transparent),
      features.layerFilter && traits.filter &&
        struct("XrCompositionLayerSettingsFB", { layerFlags: FILTERS }),
    );
    const eyes = texture.info.layers === 2
      ? [C.XR_EYE_VISIBILITY_LEFT, C.XR_EYE_VISIBILITY_RIGHT]
      : [C.XR_EYE_VISIBILITY_BOTH];
    return eyes.map((eyeVisibility, imageArrayIndex) => {
      const subImage = { swapchain, imageRect, imageArrayIndex };
      const layerFlags = traits.transparent ? BLENDED : 0;
      const common = { next, layerFlags, space, eyeVisibility, subImage };
      if (!radius || !features.layerCurve) {
        const pose = { position, orientation };
        return struct("XrCompositionLayerQuad", { ...common, pose, size: { width, height } });
      }
      const axis = quat.rotated(orientation, new Vec3(0, 0, radius));
      vec3.add(axis, position);
      return struct("XrCompositionLayerCylinderKHR", {
        ...common,
        pose: { position: axis, orientation },
        radius,
        centralAngle: width / radius,
        aspectRatio: width / height,
      });
    });
  }
}
