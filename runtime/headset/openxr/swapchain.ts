import { check } from "../../common/error.ts";
import { enumerate, NativeError, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { Extent, Uploader } from "./uploader.ts";

const FORMAT = C.VK_FORMAT_R8G8B8A8_SRGB;
const USAGE = C.XR_SWAPCHAIN_USAGE_COLOR_ATTACHMENT_BIT | C.XR_SWAPCHAIN_USAGE_SAMPLED_BIT |
  C.XR_SWAPCHAIN_USAGE_TRANSFER_DST_BIT;
const TIMEOUT_NANOSECONDS = 30_000_000_000n;

/** The runtime's copy of one of our textures. */
export class Swapchain {
  readonly handle: bigint;
  readonly #images: bigint[];

  constructor(
    private readonly xr: C.Functions,
    session: bigint,
    private readonly extent: Extent,
    faceCount: 1 | 6,
  ) {
    const formats = enumerate(
      (count) => new BigInt64Array(count),
      (...list) => xr.xrEnumerateSwapchainFormats(session, ...list),
    );
    check(formats.includes(BigInt(FORMAT)), "the OpenXR runtime takes no 8-bit sRGB images");
    const [width, height, layers] = extent;
    const info = struct("XrSwapchainCreateInfo", {
      usageFlags: USAGE,
      format: FORMAT,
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
    ).readAll().map(({ image }) => image);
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

  destroy(): void {
    this.xr.xrDestroySwapchain(this.handle);
  }
}
