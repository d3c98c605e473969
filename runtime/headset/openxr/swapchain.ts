import { enumerate, NativeError, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { Foveation } from "../driver.ts";
import { type FormatName, FORMATS, type NativeImage } from "./formats.ts";
import type { Extent, Uploader } from "./uploader.ts";

const USAGE = C.XR_SWAPCHAIN_USAGE_SAMPLED_BIT | C.XR_SWAPCHAIN_USAGE_TRANSFER_DST_BIT;
const TIMEOUT_NANOSECONDS = 30_000_000_000n;
const FOVEATION_LEVELS = {
  none: C.XR_FOVEATION_LEVEL_NONE_FB,
  low: C.XR_FOVEATION_LEVEL_LOW_FB,
  medium: C.XR_FOVEATION_LEVEL_MEDIUM_FB,
  high: C.XR_FOVEATION_LEVEL_HIGH_FB,
};

export interface SwapchainOptions {
  format?: FormatName;
  cube?: boolean;
  /** It has one image, which can be refreshed only once. */
  static?: boolean;
  foveated?: boolean;
}

/** The runtime's copy of one of our textures. */
export class Swapchain {
  readonly handle: bigint;
  readonly #images: NativeImage[];

  constructor(
    private readonly xr: C.Functions,
    private readonly session: bigint,
    readonly extent: Extent,
    readonly options: SwapchainOptions = {},
  ) {
    const [width, height, layers] = extent;
    const format = FORMATS[options.format ?? "rgba8"], faceCount = options.cube ? 6 : 1;
    const info = struct("XrSwapchainCreateInfo", {
      next: options.foveated ? struct("XrSwapchainCreateInfoFoveationFB") : undefined,
      createFlags: options.static ? C.XR_SWAPCHAIN_CREATE_STATIC_IMAGE_BIT : 0,
      usageFlags: USAGE | format.usage,
      format: format.code,
      sampleCount: 1,
      width,
      height,
      faceCount,
      arraySize: layers / faceCount,
      mipCount: 1,
    });
    this.handle = output((out) => xr.xrCreateSwapchain(session, info, out));
    this.#images = enumerate(
      (count) => structs("XrSwapchainImageVulkanKHR", count),
      (...list) => xr.xrEnumerateSwapchainImages(this.handle, ...list),
    ).readAll().map(({ image }) => ({ handle: image, format }));
  }

  /** Makes what the texture holds now the picture that the runtime shows. */
  refresh(uploader: Uploader, texture: GPUTexture): void {
    const { xr, handle } = this, index = new Uint32Array(1);
    xr.xrAcquireSwapchainImage(handle, struct("XrSwapchainImageAcquireInfo"), index);
    const wait = struct("XrSwapchainImageWaitInfo", { timeout: TIMEOUT_NANOSECONDS });
    const result = xr.xrWaitSwapchainImage(handle, wait);
    if (result === C.XR_TIMEOUT_EXPIRED) throw new NativeError("xrWaitSwapchainImage", result);
    try {
      uploader.copy(texture, this.#images[index[0]], this.extent);
    } finally {
      xr.xrReleaseSwapchainImage(handle, struct("XrSwapchainImageReleaseInfo"));
    }
  }

  foveate({ level, dynamic }: Foveation): void {
    const { xr } = this;
    const next = struct("XrFoveationLevelProfileCreateInfoFB", {
      level: FOVEATION_LEVELS[level],
      dynamic: dynamic
        ? C.XR_FOVEATION_DYNAMIC_LEVEL_ENABLED_FB
        : C.XR_FOVEATION_DYNAMIC_DISABLED_FB,
    });
    const info = struct("XrFoveationProfileCreateInfoFB", { next });
    const profile = output((out) => xr.xrCreateFoveationProfileFB(this.session, info, out));
    try {
      xr.xrUpdateSwapchainFB(this.handle, struct("XrSwapchainStateFoveationFB", { profile }));
    } finally {
      xr.xrDestroyFoveationProfileFB(profile);
    }
  }

  destroy(): void {
    this.xr.xrDestroySwapchain(this.handle);
  }
}
