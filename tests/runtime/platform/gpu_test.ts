import assert from "node:assert/strict";
import { Gpu } from "../../../runtime/graphics/gpu.ts";
import { GpuDevice } from "../../../runtime/platform/gpu.ts";

const COPYABLE = GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;

function gpuTest(title, body) {
  Deno.test(title, { sanitizeOps: false, sanitizeResources: false }, async () => {
    const gpu = new Gpu(await GpuDevice.start());
    try {
      body(gpu);
    } finally {
      gpu.platform.destroy();
    }
  });
}

gpuTest("reading blocks, at any offset and beyond the staging buffer's size", (gpu) => {
  const bytes = Uint8Array.from({ length: 9 << 20 }, (_, i) => i % 251);
  const buffer = gpu.createBuffer("Test", bytes.length, COPYABLE);
  gpu.writeBuffer(buffer, 0, bytes);
  for (const [offset, size] of [[0, 4], [3, 2], [7, 0], [1, bytes.length - 2]]) {
    assert.deepEqual(gpu.read(buffer, offset, size), bytes.slice(offset, offset + size));
  }
});

gpuTest("uploads and copies keep their order, and a retired buffer outlasts its copy", (gpu) => {
  const [source, target] = [0, 1].map(() => gpu.createBuffer("Test", 4, COPYABLE));
  gpu.writeBuffer(source, 0, Uint8Array.of(1, 2, 3, 4));
  gpu.encoder.copyBufferToBuffer(source, 0, target, 0, 4);
  gpu.writeBuffer(source, 0, Uint8Array.of(5, 6, 7, 8));
  assert.deepEqual([...gpu.read(target, 0, 4)], [1, 2, 3, 4]);
  gpu.encoder.copyBufferToBuffer(source, 0, target, 0, 4);
  gpu.retire(source);
  assert.deepEqual([...gpu.read(target, 0, 4)], [5, 6, 7, 8]);
});

gpuTest("a validation error is raised once, without a turn of the event loop", (gpu) => {
  gpu.device.createBuffer({ size: 4, usage: 0 });
  assert.throws(
    () => gpu.wait(),
    /a bug in this runtime: Invalid usage flags BufferUsages\(0x0\)$/,
  );
  gpu.wait();
});

gpuTest("a lost device is named as such", (gpu) => {
  gpu.device.destroy();
  assert.throws(() => gpu.wait(), /the GPU was lost/);
});

Deno.test("with no driver, the message names the package", async () => {
  const url = import.meta.resolve("../../../runtime/platform/gpu.ts");
  const { stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", `await (await import("${url}")).GpuDevice.start()`],
    env: { VK_ICD_FILENAMES: "/nonexistent.json", DENO_WEBGPU_BACKEND: "vulkan" },
  }).output();
  assert.match(new TextDecoder().decode(stderr), /no working GPU driver.*mesa-vulkan-drivers/);
});
