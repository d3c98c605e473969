import * as C from "../../platform/native/generated/headers.ts";

/** A kind of image that goes to the runtime, in Vulkan's and OpenXR's terms. */
export interface ImageFormat {
  readonly code: number;
  readonly pixelBytes: number;
  readonly aspect: number;
  readonly usage: number;
  /** What the runtime hands an image over in, and wants it back in. */
  readonly layout: number;
}

const DEPTH = {
  aspect: C.VK_IMAGE_ASPECT_DEPTH_BIT,
  usage: C.XR_SWAPCHAIN_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
  layout: C.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
};

export const FORMATS = {
  rgba8: {
    code: C.VK_FORMAT_R8G8B8A8_SRGB,
    pixelBytes: 4,
    aspect: C.VK_IMAGE_ASPECT_COLOR_BIT,
    usage: C.XR_SWAPCHAIN_USAGE_COLOR_ATTACHMENT_BIT,
    layout: C.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL,
  },
  d16: { ...DEPTH, code: C.VK_FORMAT_D16_UNORM, pixelBytes: 2 },
  d32f: { ...DEPTH, code: C.VK_FORMAT_D32_SFLOAT, pixelBytes: 4 },
} satisfies Record<string, ImageFormat>;

export type FormatName = keyof typeof FORMATS;

export interface NativeImage {
  readonly handle: bigint;
  readonly format: ImageFormat;
}
