import { NativeError, output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct } from "../../platform/native/struct.ts";
import type { NativeImage } from "./formats.ts";
import type { Vulkan } from "./vulkan.ts";

const TIMEOUT_NANOSECONDS = 30_000_000_000n;
const ANY_ACCESS = C.VK_ACCESS_MEMORY_READ_BIT | C.VK_ACCESS_MEMORY_WRITE_BIT;
const ANY_STAGE = C.VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;

interface Job {
  readonly buffer: bigint;
  readonly fence: bigint;
}

/** Command buffers, which run while the caller goes on. */
export class Commands {
  readonly #queue: bigint;
  readonly #pool: bigint;
  readonly #jobs: Job[] = [];
  /** How many of the jobs have been submitted since the last wait. */
  #running = 0;

  constructor(private readonly vulkan: Pick<Vulkan, "vk" | "device" | "queueFamily">) {
    const { vk, device, queueFamily } = vulkan;
    this.#queue = output((out) => vk.vkGetDeviceQueue(device, queueFamily, 0, out));
    const pool = struct("VkCommandPoolCreateInfo", { queueFamilyIndex: queueFamily });
    this.#pool = output((out) => vk.vkCreateCommandPool(device, pool, undefined, out));
  }

  /** Runs what `record` records with the image in `layout`, and leaves it as OpenXR wants it. */
  submit(image: NativeImage, layout: number, record: (commands: bigint) => void): void {
    const { vk, device } = this.vulkan;
    if (this.#running === 0) vk.vkResetCommandPool(device, this.#pool, 0);
    const { buffer, fence } = this.#jobs[this.#running] ??= this.#newJob();
    vk.vkBeginCommandBuffer(buffer, struct("VkCommandBufferBeginInfo"));
    this.#transition(buffer, image, image.format.layout, layout);
    record(buffer);
    this.#transition(buffer, image, layout, image.format.layout);
    vk.vkEndCommandBuffer(buffer);
    const work = struct("VkSubmitInfo", { commandBufferCount: 1, pCommandBuffers: [buffer] });
    vk.vkQueueSubmit(this.#queue, 1, work, fence);
    this.#running++;
  }

  wait(): void {
    if (this.#running === 0) return;
    const { vk, device } = this.vulkan;
    const fences = this.#jobs.slice(0, this.#running).map(({ fence }) => fence);
    this.#running = 0;
    const result = vk.vkWaitForFences(device, fences.length, fences, 1, TIMEOUT_NANOSECONDS);
    if (result === C.VK_TIMEOUT) throw new NativeError("vkWaitForFences", result);
    vk.vkResetFences(device, fences.length, fences);
  }

  destroy(): void {
    const { vk, device } = this.vulkan;
    for (const { fence } of this.#jobs) vk.vkDestroyFence(device, fence, undefined);
    vk.vkDestroyCommandPool(device, this.#pool, undefined);
  }

  #newJob(): Job {
    const { vk, device } = this.vulkan;
    const info = struct("VkCommandBufferAllocateInfo", {
      commandPool: this.#pool,
      commandBufferCount: 1,
    });
    return {
      buffer: output((out) => vk.vkAllocateCommandBuffers(device, info, out)),
      fence: output((out) => vk.vkCreateFence(device, struct("VkFenceCreateInfo"), undefined, out)),
    };
  }

  #transition(
    buffer: bigint,
    { handle, format }: NativeImage,
    oldLayout: number,
    newLayout: number,
  ): void {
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
    vk.vkCmdPipelineBarrier(buffer, ANY_STAGE, ANY_STAGE, 0, 0, 0n, 0, 0n, 1, barrier);
  }
}
