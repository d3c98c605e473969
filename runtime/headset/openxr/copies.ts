import { check } from "../../common/error.ts";
import type { Texture } from "../../graphics/texture/texture.ts";
import { enumerate, NativeError } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import type { DepthFormat, Foveation } from "../driver.ts";
import { type FormatName, FORMATS } from "./formats.ts";
import type { Instance } from "./instance.ts";
import { Swapchain, type SwapchainOptions } from "./swapchain.ts";
import type { Extent, Uploader } from "./uploader.ts";

/** The smaller is preferred, since every byte is copied. */
const DEPTH_FORMATS: DepthFormat[] = ["d16", "d32f"];
const REFUSALS = [C.XR_ERROR_FEATURE_UNSUPPORTED, C.XR_ERROR_SWAPCHAIN_FORMAT_UNSUPPORTED];

/** A runtime may have an extension, and still refuse the use that we make of it. */
function unlessRefused(attempt: () => void): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof NativeError && REFUSALS.includes(error.code)) return false;
    throw error;
  }
}

/** The swapchains of a session: the scene's, and one for each other texture that is on show. */
export class Copies {
  readonly #depthFormats: DepthFormat[];
  readonly #canFoveate: boolean;
  readonly #scene = new Map<FormatName, Swapchain>();
  readonly #pictures = new Map<Texture, { swapchain: Swapchain; version?: number }>();

  constructor(
    private readonly instance: Instance,
    private readonly session: bigint,
    private readonly uploader: Uploader,
  ) {
    const codes = enumerate(
      (count) => new BigInt64Array(count),
      (...list) => instance.xr.xrEnumerateSwapchainFormats(session, ...list),
    );
    const takes = (name: FormatName): boolean => codes.includes(BigInt(FORMATS[name].code));
    check(takes("rgba8"), "the OpenXR runtime takes no 8-bit sRGB images");
    this.#depthFormats = instance.has("XR_KHR_composition_layer_depth")
      ? DEPTH_FORMATS.filter(takes)
      : [];
    this.#canFoveate = instance.has(
      "XR_FB_foveation",
      "XR_FB_foveation_configuration",
      "XR_FB_swapchain_update_state",
    );
  }

  /** Makes the scene's depth swapchain and gives its format, if the runtime will have one. */
  prepareDepth(extent: Extent): DepthFormat | undefined {
    return this.#depthFormats.find((format) =>
      unlessRefused(() => this.#sceneChain(format, extent))
    );
  }

  /** Of the scene's color or depth, which is copied every time. */
  ofScene(texture: Texture): bigint {
    const swapchain = this.#sceneChain(texture.info.format as FormatName, texture.getDimensions());
    this.#refresh(swapchain, texture);
    return swapchain.handle;
  }

  /** The texture is copied only if it has not been at this version. */
  ofPicture(texture: Texture, version: number, isStatic: boolean): bigint {
    let copy = this.#pictures.get(texture);
    if (copy?.version === version) return copy.swapchain.handle;
    if (!copy || copy.swapchain.options.static) {
      // What has changed in spite of being static will likely change again.
      const options = { cube: texture.info.type === "cube", static: isStatic && !copy };
      const old = copy?.swapchain;
      copy = { swapchain: this.#create(texture.getDimensions(), options) };
      this.#pictures.set(texture, copy);
      if (old) this.#destroy(old);
    }
    this.#refresh(copy.swapchain, texture);
    copy.version = version;
    return copy.swapchain.handle;
  }

  foveate(extent: Extent, foveation: Foveation): boolean {
    return this.#canFoveate &&
      unlessRefused(() => this.#sceneChain("rgba8", extent).foveate(foveation));
  }

  /** Frees the swapchains of all other pictures. */
  keepOnly(textures: (Texture | undefined)[]): void {
    for (const [texture, { swapchain }] of this.#pictures) {
      if (textures.includes(texture)) continue;
      this.#pictures.delete(texture);
      this.#destroy(swapchain);
    }
  }

  clear(): void {
    this.keepOnly([]);
    for (const [format, swapchain] of this.#scene) {
      this.#scene.delete(format);
      this.#destroy(swapchain);
    }
  }

  #sceneChain(format: FormatName, extent: Extent): Swapchain {
    const swapchain = this.#scene.get(format) ??
      this.#create(extent, { format, foveated: format === "rgba8" && this.#canFoveate });
    this.#scene.set(format, swapchain);
    return swapchain;
  }

  #create(extent: Extent, options: SwapchainOptions): Swapchain {
    return new Swapchain(this.instance.xr, this.session, extent, options);
  }

  #refresh(swapchain: Swapchain, { context, storage }: Texture): void {
    context.gpu.flush();
    swapchain.refresh(this.uploader, storage.at(0, 0, 0, 0).texture);
  }

  #destroy(swapchain: Swapchain): void {
    this.uploader.drain();
    swapchain.destroy();
  }
}
