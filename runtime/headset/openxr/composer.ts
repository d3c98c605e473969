import type { Texture } from "../../graphics/texture/texture.ts";
import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Vec3 } from "../../math/vectors.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { Pointer } from "../../platform/native/types.ts";
import { linearColor } from "../compositing.ts";
import type { Frame, View } from "../driver.ts";
import type { Layer } from "../layer.ts";
import type { Instance } from "./instance.ts";
import { fovOf, IDENTITY } from "./poses.ts";
import { Swapchain } from "./swapchain.ts";
import type { Uploader } from "./uploader.ts";

/** Without the flag for unpremultiplied alpha, this means premultiplied, as a Pass leaves it. */
const BLENDED = C.XR_COMPOSITION_LAYER_BLEND_TEXTURE_SOURCE_ALPHA_BIT;

/** Turns a frame into OpenXR's layers, with a swapchain for each texture that is on show. */
export class Composer {
  readonly #copies = new Map<Texture, { swapchain: Swapchain; version?: number }>();
  #frames = 0;

  constructor(
    private readonly instance: Instance,
    private readonly session: bigint,
    private readonly uploader: Uploader,
  ) {}

  /** From back to front. */
  layersOf(frame: Frame, views: readonly View[], space: bigint): Pointer[] {
    const { background, scene, layers, seeThrough } = frame;
    this.#frames++;
    return [
      ...background ? [this.#background(background, space)] : [],
      ...scene ? [this.#scene(scene, views, space, seeThrough)] : [],
      ...layers.flatMap((layer) => this.#panels(layer, space)),
    ];
  }

  /** Frees the swapchains of all other textures. */
  keepOnly(textures: (Texture | undefined)[]): void {
    for (const [texture, { swapchain }] of this.#copies) {
      if (textures.includes(texture)) continue;
      this.uploader.drain();
      this.#copies.delete(texture);
      swapchain.destroy();
    }
  }

  /** The texture is copied only if it has not been at this version. */
  #swapchain(texture: Texture, version: number): bigint {
    const faces = texture.info.type === "cube" ? 6 : 1;
    const copy = this.#copies.get(texture) ??
      { swapchain: new Swapchain(this.instance.xr, this.session, texture.getDimensions(), faces) };
    this.#copies.set(texture, copy);
    if (copy.version !== version) {
      texture.context.gpu.flush();
      copy.swapchain.refresh(this.uploader, texture.storage.at(0, 0, 0, 0).texture);
    }
    copy.version = version;
    return copy.swapchain.handle;
  }

  #background(texture: Texture, space: bigint): Pointer {
    const swapchain = this.#swapchain(texture, 0);
    if (texture.info.type === "cube") {
      return struct("XrCompositionLayerCubeKHR", { space, swapchain, ...IDENTITY });
    }
    return struct("XrCompositionLayerEquirect2KHR", {
      space,
      subImage: { swapchain, imageRect: { extent: texture.info } },
      pose: IDENTITY,
      centralHorizontalAngle: 2 * Math.PI,
      upperVerticalAngle: Math.PI / 2,
      lowerVerticalAngle: -Math.PI / 2,
    });
  }

  #scene(texture: Texture, views: readonly View[], space: bigint, seeThrough: boolean): Pointer {
    const swapchain = this.#swapchain(texture, this.#frames);
    return struct("XrCompositionLayerProjection", {
      layerFlags: seeThrough ? BLENDED : 0,
      space,
      viewCount: views.length,
      views: structs(
        "XrCompositionLayerProjectionView",
        views.map((view, imageArrayIndex) => ({
          pose: view,
          fov: fovOf(view),
          subImage: { swapchain, imageRect: { extent: texture.info }, imageArrayIndex },
        })),
      ),
    });
  }

  /** One, or one for each eye. */
  #panels(layer: Layer, space: bigint): Pointer[] {
    const { instance } = this, { texture, position, orientation, width, height, radius } = layer;
    const swapchain = this.#swapchain(texture, layer.version);
    const [x, y, across, down] = layer.getViewport();
    const imageRect = { offset: { x, y }, extent: { width: across, height: down } };
    const tinted = layer.getColor().some((channel) => channel !== 1);
    const next = tinted && instance.has("XR_KHR_composition_layer_color_scale_bias")
      ? struct("XrCompositionLayerColorScaleBiasKHR", { colorScale: linearColor(layer.color) })
      : undefined;
    const eyes = texture.info.layers === 2
      ? [C.XR_EYE_VISIBILITY_LEFT, C.XR_EYE_VISIBILITY_RIGHT]
      : [C.XR_EYE_VISIBILITY_BOTH];
    return eyes.map((eyeVisibility, imageArrayIndex) => {
      const subImage = { swapchain, imageRect, imageArrayIndex };
      const layerFlags = layer.transparent ? BLENDED : 0;
      const common = { next, layerFlags, space, eyeVisibility, subImage };
      if (!radius || !instance.has("XR_KHR_composition_layer_cylinder")) {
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
