/**
 * Loading Vulkan's drivers takes as long as loading the runtime, and WebGPU does it on the main
 * thread. An instance made meanwhile on another thread leaves them loaded. It is only a head start:
 * whatever goes wrong here, WebGPU meets again and reports.
 */

const INSTANCE_CREATE_INFO = 1;

/** The process must not exit before the result has settled. */
export async function warmUpGpu(): Promise<void> {
  // Elsewhere WebGPU may not use Vulkan. Mesa complains if there is no runtime folder.
  if (Deno.build.os !== "linux" || !Deno.env.get("XDG_RUNTIME_DIR")) return;
  try {
    const { symbols } = Deno.dlopen("libvulkan.so.1", {
      vkCreateInstance: {
        parameters: ["buffer", "pointer", "buffer"],
        result: "i32",
        nonblocking: true,
      },
    });
    const info = new Uint32Array(new ArrayBuffer(64)).fill(INSTANCE_CREATE_INFO, 0, 1);
    await symbols.vkCreateInstance(info, null, new ArrayBuffer(8));
  } catch {
    // There is no Vulkan, or no permission to call it.
  }
}
