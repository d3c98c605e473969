import { output } from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { addressOf, bytesAt, struct } from "../../platform/native/struct.ts";
import type { Pointer } from "../../platform/native/types.ts";
import type { Vulkan } from "./vulkan.ts";

const HOST_ALLOCATION = C.VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT;
const COHERENT = C.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | C.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
const TRANSFER = C.VK_BUFFER_USAGE_TRANSFER_SRC_BIT | C.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

/** A Vulkan buffer whose memory we can reach too. */
export class HostBuffer {
  readonly handle: bigint;
  #memory = 0n;
  bytes: Uint8Array = new Uint8Array();
  /** Where in the buffer `bytes` start. */
  offset = 0n;

  private constructor(private readonly vulkan: Vulkan, size: bigint, pNext?: Pointer) {
    const info = struct("VkBufferCreateInfo", { pNext, size, usage: TRANSFER });
    this.handle = output((out) => vulkan.vk.vkCreateBuffer(vulkan.device, info, undefined, out));
  }

  static allocate(vulkan: Vulkan, size: number): HostBuffer {
    const { vk, device } = vulkan, buffer = new HostBuffer(vulkan, BigInt(size));
    buffer.#bind(~0);
    const at = output((out) => vk.vkMapMemory(device, buffer.#memory, 0n, BigInt(size), 0, out));
    buffer.bytes = bytesAt(at, size);
    return buffer;
  }

  /** Over the pages that the bytes lie in, with no copy. */
  static around(vulkan: Vulkan, bytes: Uint8Array, alignment: bigint): HostBuffer {
    const { vk, device } = vulkan;
    const address = addressOf(bytes, []), offset = address % alignment, start = address - offset;
    const size = (offset + BigInt(bytes.length) + alignment - 1n) / alignment * alignment;
    const host = struct("VkMemoryHostPointerPropertiesEXT");
    vk.vkGetMemoryHostPointerPropertiesEXT(device, HOST_ALLOCATION, start, host);
    const external = struct("VkExternalMemoryBufferCreateInfo", { handleTypes: HOST_ALLOCATION });
    const buffer = new HostBuffer(vulkan, size, external);
    buffer.#bind(
      host.read().memoryTypeBits,
      struct("VkImportMemoryHostPointerInfoEXT", {
        handleType: HOST_ALLOCATION,
        pHostPointer: start,
      }),
    );
    return Object.assign(buffer, { bytes, offset });
  }

  destroy(): void {
    const { vk, device } = this.vulkan;
    vk.vkDestroyBuffer(device, this.handle, undefined);
    vk.vkFreeMemory(device, this.#memory, undefined);
  }

  #bind(allowedTypes: number, pNext?: Pointer): void {
    const { vk, device } = this.vulkan, needs = struct("VkMemoryRequirements");
    try {
      vk.vkGetBufferMemoryRequirements(device, this.handle, needs);
      const { size, memoryTypeBits } = needs.read();
      const info = struct("VkMemoryAllocateInfo", {
        pNext,
        allocationSize: size,
        memoryTypeIndex: this.vulkan.memoryType(memoryTypeBits & allowedTypes, COHERENT),
      });
      this.#memory = output((out) => vk.vkAllocateMemory(device, info, undefined, out));
      vk.vkBindBufferMemory(device, this.handle, this.#memory, 0n);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }
}
