/** The test runtime's side of Vulkan: it makes the application's device, and real images on it. */

import { Commands } from "../../../runtime/headset/openxr/commands.ts";
import { HostBuffer } from "../../../runtime/headset/openxr/host_buffer.ts";
import { Vulkan } from "../../../runtime/headset/openxr/vulkan.ts";
import { bindFunctions, output } from "../../../runtime/platform/native/functions.ts";
import * as C from "../../../runtime/platform/native/generated/headers.ts";
import { struct } from "../../../runtime/platform/native/struct.ts";

export class Graphics {
  instance = 0n;
  queueFamily = 0;
  memoryType = Vulkan.prototype.memoryType;

  createInstance({ pfnGetInstanceProcAddr, vulkanCreateInfo }) {
    const loader = bindFunctions(() => pfnGetInstanceProcAddr);
    this.instance = 0n;
    this.vk = bindFunctions((name) => loader.vkGetInstanceProcAddr(this.instance, name));
    this.instance = output((out) => this.vk.vkCreateInstance(vulkanCreateInfo, 0n, out));
    this.physicalDevice = output((out) =>
      this.vk.vkEnumeratePhysicalDevices(this.instance, Uint32Array.of(1), out)
    );
    return this.instance;
  }

  createDevice({ vulkanCreateInfo: info }) {
    return this.device = output((out) =>
      this.vk.vkCreateDevice(this.physicalDevice, info, 0n, out)
    );
  }

  createImage({ width, height, layers, format }) {
    const { vk, device } = this, needs = struct("VkMemoryRequirements");
    const info = struct("VkImageCreateInfo", {
      imageType: C.VK_IMAGE_TYPE_2D,
      format: format.code,
      extent: { width, height, depth: 1 },
      mipLevels: 1,
      arrayLayers: layers,
      samples: 1,
      usage: C.VK_IMAGE_USAGE_TRANSFER_SRC_BIT | C.VK_IMAGE_USAGE_TRANSFER_DST_BIT |
        (format.aspect === C.VK_IMAGE_ASPECT_COLOR_BIT
          ? C.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
          : C.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT),
    });
    const image = output((out) => vk.vkCreateImage(device, info, 0n, out));
    vk.vkGetImageMemoryRequirements(device, image, needs);
    const { size, memoryTypeBits } = needs.read();
    const allocation = struct("VkMemoryAllocateInfo", {
      allocationSize: size,
      memoryTypeIndex: this.memoryType(memoryTypeBits, 0),
    });
    const memory = output((out) => vk.vkAllocateMemory(device, allocation, 0n, out));
    vk.vkBindImageMemory(device, image, memory, 0n);
    return image;
  }

  /** The bytes of one layer. */
  read(image, { width, height, format }, baseArrayLayer) {
    const buffer = HostBuffer.allocate(this, width * height * format.pixelBytes),
      commands = new Commands(this);
    const region = struct("VkBufferImageCopy", {
      imageSubresource: { aspectMask: format.aspect, baseArrayLayer, layerCount: 1 },
      imageExtent: { width, height, depth: 1 },
    });
    const layout = C.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
    commands.submit(
      { handle: image, format },
      layout,
      (list) => this.vk.vkCmdCopyImageToBuffer(list, image, layout, buffer.handle, 1, region),
    );
    commands.wait();
    const pixels = buffer.bytes.slice();
    commands.destroy();
    buffer.destroy();
    return pixels;
  }
}
