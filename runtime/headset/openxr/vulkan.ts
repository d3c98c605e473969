import { check } from "../../common/error.ts";
import {
  bindFunctions,
  enumerate,
  exportOf,
  NativeError,
  output,
} from "../../platform/native/functions.ts";
import * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import { vulkanLoader } from "../../platform/openxr.ts";
import type { Instance } from "./instance.ts";

const VULKAN_1_1 = 1 << 22 | 1 << 12;
const HOST_IMPORT = "VK_EXT_external_memory_host";

/** The device that the runtime's images live on. WebGPU's own cannot be shared with it. */
export class Vulkan {
  readonly vk: C.Functions;
  readonly instance: bigint;
  readonly physicalDevice: bigint;
  readonly device: bigint;
  readonly queueFamily: number;
  /** What the address and size of imported memory must be multiples of, if it can be imported. */
  readonly importAlignment: bigint | undefined;

  constructor({ xr, handle, system: systemId }: Instance) {
    const pfnGetInstanceProcAddr = exportOf(vulkanLoader(), "vkGetInstanceProcAddr");
    const loader = bindFunctions(() => pfnGetInstanceProcAddr);
    const vk = this.vk = bindFunctions((name) => loader.vkGetInstanceProcAddr(this.instance, name));

    // A runtime refuses a session to whoever has not asked this.
    xr.xrGetVulkanGraphicsRequirements2KHR(
      handle,
      systemId,
      struct("XrGraphicsRequirementsVulkanKHR"),
    );
    const instanceInfo = struct("XrVulkanInstanceCreateInfoKHR", {
      systemId,
      pfnGetInstanceProcAddr,
      vulkanCreateInfo: struct("VkInstanceCreateInfo", {
        pApplicationInfo: struct("VkApplicationInfo", { apiVersion: VULKAN_1_1 }),
      }),
    });
    this.instance = created(
      "vkCreateInstance",
      (...out) => xr.xrCreateVulkanInstanceKHR(handle, instanceInfo, ...out),
    );
    try {
      const which = struct("XrVulkanGraphicsDeviceGetInfoKHR", {
        systemId,
        vulkanInstance: this.instance,
      });
      this.physicalDevice = output((out) => xr.xrGetVulkanGraphicsDevice2KHR(handle, which, out));
      this.queueFamily = this.#graphicsFamily();
      this.importAlignment = this.#importAlignment();

      const extensions = this.importAlignment ? [HOST_IMPORT] : [];
      const deviceInfo = struct("XrVulkanDeviceCreateInfoKHR", {
        systemId,
        pfnGetInstanceProcAddr,
        vulkanPhysicalDevice: this.physicalDevice,
        vulkanCreateInfo: struct("VkDeviceCreateInfo", {
          queueCreateInfoCount: 1,
          pQueueCreateInfos: struct("VkDeviceQueueCreateInfo", {
            queueFamilyIndex: this.queueFamily,
            queueCount: 1,
            pQueuePriorities: Float32Array.of(1),
          }),
          enabledExtensionCount: extensions.length,
          ppEnabledExtensionNames: extensions,
        }),
      });
      this.device = created(
        "vkCreateDevice",
        (...out) => xr.xrCreateVulkanDeviceKHR(handle, deviceInfo, ...out),
      );
    } catch (error) {
      vk.vkDestroyInstance(this.instance, undefined);
      throw error;
    }
  }

  /** The first of the allowed memory types that has all of these properties. */
  memoryType(allowed: number, properties: number): number {
    const memory = struct("VkPhysicalDeviceMemoryProperties");
    this.vk.vkGetPhysicalDeviceMemoryProperties(this.physicalDevice, memory);
    const index = memory.read().memoryTypes.findIndex(({ propertyFlags }, i) =>
      allowed >>> i & 1 && (propertyFlags & properties) === properties
    );
    check(index >= 0, "the headset's GPU has no memory that frames can be copied through");
    return index;
  }

  destroy(): void {
    // The runtime may have queued work of its own as it closed.
    this.vk.vkDeviceWaitIdle(this.device);
    this.vk.vkDestroyDevice(this.device, undefined);
    this.vk.vkDestroyInstance(this.instance, undefined);
  }

  #graphicsFamily(): number {
    const index = enumerate(
      (count) => structs("VkQueueFamilyProperties", count),
      (_, ...list) =>
        this.vk.vkGetPhysicalDeviceQueueFamilyProperties(this.physicalDevice, ...list),
    ).readAll().findIndex(({ queueFlags }) => queueFlags & C.VK_QUEUE_GRAPHICS_BIT);
    check(index >= 0, "the headset's GPU has no graphics queue");
    return index;
  }

  #importAlignment(): bigint | undefined {
    const { vk, physicalDevice } = this;
    const extensions = enumerate(
      (count) => structs("VkExtensionProperties", count),
      (_, ...list) => vk.vkEnumerateDeviceExtensionProperties(physicalDevice, undefined, ...list),
    ).readAll();
    if (!extensions.some(({ extensionName }) => extensionName === HOST_IMPORT)) return undefined;
    const pNext = struct("VkPhysicalDeviceExternalMemoryHostPropertiesEXT");
    vk.vkGetPhysicalDeviceProperties2(
      physicalDevice,
      struct("VkPhysicalDeviceProperties2", { pNext }),
    );
    return pNext.read().minImportedHostPointerAlignment;
  }
}

/** For the OpenXR functions that call Vulkan for us, and so have two results. */
function created(name: string, call: (out: BigUint64Array, result: Int32Array) => void): bigint {
  const result = new Int32Array(1);
  const handle = output((out) => call(out, result));
  if (result[0] < 0) throw new NativeError(name, result[0]);
  return handle;
}
