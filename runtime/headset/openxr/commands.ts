import { NativeError, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct } from "../../platform/native/struct.ts";
import type { NativeImage } from "./formats.ts";
import type { Vulkan } from "./vulkan.ts";

const TIMEOUT_NANOSECONDS = 30_000_000_000n;
const ANY_ACCESS = C.VK_ACCESS_MEMORY_READ_BIT | C.VK_ACCESS_MEMORY_WRITE_BIT;
const ANY_STAGE = C.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;

/** One command buffer, which runs while the caller goes on. */
export class Commands {
  readonly #queue: bigint;
  readonly #pool: bigint;
  readonly #buffer: bigint;
  readonly #fence: bigint;
  #running = false;

  constructor(private readonly vulkan: Pick<Vulkan, "vk" | "device" | "queueFamily">) {
    const { vk, device, queueFamily } = vulkan;
    this.#queue = output((out) => vk.vkGetDeviceQueue(device, queueFamily, 0, out));
    const pool = struct("VkCommandPoolCreateInfo", { queueFamilyIndex: queueFamily });
    this.#pool = output((out) => vk.vkCreateCommandPool(device, pool, undefined, out));
    const buffer = struct("VkCommandBufferAllocateInfo", {
      commandPool: this.#pool,
      commandBufferCount: 1,
    });
    this.#buffer = output((out) => vk.vkAllocateCommandBuffers(device, buffer, out));
    const fence = struct("VkFenceCreateInfo");
    this.#fence = output((out) => vk.vkCreateFence(device, fence, undefined, out));
  }

  /** Runs what `record` records with the image in `layout`, and leaves it as OpenXR wants it. */
  submit(image: NativeImage, layout: number, record: (commands: bigint) => void): void {
    const { vk, device } = this.vulkan;
    this.wait();
    vk.vkResetCommandPool(device, this.#pool, 0);
    vk.vkBeginCommandBuffer(this.#buffer, struct("VkCommandBufferBeginInfo"));
    this.#transition(image, image.format.layout, layout);
    record(this.#buffer);
    this.#transition(image, layout, image.format.layout);
    vk.vkEndCommandBuffer(this.#buffer);
    const work = struct("VkSubmitInfo", { commandBufferCount: 1, pCommandBuffers: [this.#buffer] });
    vk.vkQueueSubmit(this.#queue, 1, work, this.#fence);
    this.#running = true;
  }

  wait(): void {
    if (!this.#running) return;
    const { vk, device } = this.vulkan;
    this.#running = false;
    const result = vk.vkWaitForFences(device, 1, [this.#fence], 1, TIMEOUT_NANOSECONDS);
    if (result === C.VK_TIMEOUT) throw new NativeError("vkWaitForFences", result);
    vk.vkResetFences(device, 1, [this.#fence]);
  }

  destroy(): void {
    const { vk, device } = this.vulkan;
    vk.vkDestroyFence(device, this.#fence, undefined);
    vk.vkDestroyCommandPool(device, this.#pool, undefined);
  }

  #transition({ handle, format }: NativeImage, oldLayout: number, newLayout: number): void {
    const { vk, queueFamily } = this.vulkan;
    const barrier = struct("VkImageMemoryBarrier", {
      srcAccessMask: ANY_ACCESS,
      dstAccessMask: ANY_ACCESS,
      oldLayout,
      newLayout,
      srcQueueFamilyIndex: queueFamily,
      dstQueueFamilyIndex: queueFamily,
      image: handle,
      subresourceRange: { aspectMask: format.aspect, levelCount: 1, layerCount: ~0 },
    });
    vk.vkCmdPipelineBarrier(this.#buffer, ANY_STAGE, ANY_STAGE, 0, 0, 0n, 0, 0n, 1, barrier);
  }
}
