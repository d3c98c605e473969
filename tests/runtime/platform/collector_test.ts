import assert from "node:assert/strict";
import { Blob } from "../../../runtime/data/blob.ts";
import { Gpu } from "../../../runtime/graphics/gpu.ts";
import { nextTurn } from "../../../runtime/platform/event_loop.ts";
import { GpuDevice } from "../../../runtime/platform/gpu.ts";
import { packViews, unpackViews } from "../../../runtime/platform/threads/views.ts";
import { collectGarbage } from "../../support/garbage.ts";

/** Whether V8 collects its old generation, unasked, within so many steps. */
async function provokesCollection(steps: number, step: () => void) {
  let collected = false;
  const registry = new FinalizationRegistry(() => collected = true), held = [{}];
  registry.register(held[0], undefined, held);
  collectGarbage();
  held.pop();
  for (let i = 0; i < steps && !collected; i++) {
    step();
    await nextTurn(0);
  }
  registry.unregister(held);
  return collected;
}

const MIB = 1 << 20;

Deno.test("shared memory counts towards a collection, in each thread that has it", async () => {
  const bytes = new Uint8Array(MIB), message = packViews(new Blob(bytes).share());
  assert(await provokesCollection(1500, () => new Blob(bytes).share()));
  assert(await provokesCollection(1500, () => unpackViews(message)));
});

Deno.test("so do WebGPU's objects", { sanitizeOps: false, sanitizeResources: false }, async () => {
  const gpu = new Gpu(await GpuDevice.start());
  const often = (action) => () => Array.from({ length: 20 }, action);
  try {
    assert(await provokesCollection(1500, often(() => (gpu.encoder, gpu.flush()))));
    const buffer = () => gpu.retire(gpu.createBuffer("Test", 4, GPUBufferUsage.COPY_DST));
    assert(await provokesCollection(1500, often(buffer)));
  } finally {
    gpu.platform.destroy();
  }
});
