/**
 * Times the copy of a stereo frame from WebGPU into a swapchain of the active OpenXR runtime,
 * beside a plain copy of as many bytes.
 */

import { Connection } from "../../runtime/headset/openxr/connection.ts";
import { Swapchain } from "../../runtime/headset/openxr/swapchain.ts";
import { type Extent, Uploader } from "../../runtime/headset/openxr/uploader.ts";
import { GpuDevice } from "../../runtime/platform/gpu.ts";

const EXTENT: Extent = [1832, 1920, 2];
const ROUNDS = 60;

const gpu = await GpuDevice.start(), { device } = gpu;
const connection = new Connection("Frame copy benchmark");
const session = connection.startSession(undefined);
const swapchain = new Swapchain(connection.instance.xr, session.handle, EXTENT);
const importing = connection.uploader, staging = new Uploader(connection.vulkan, false);
await importing.reserve(device, EXTENT);
await staging.reserve(device, EXTENT);

const [width, height, layers] = EXTENT;
const source = new Uint8Array(width * height * layers * 4).fill(128), target = source.slice();
const texture = device.createTexture({
  size: EXTENT,
  format: "rgba8unorm-srgb",
  usage: GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST,
});
device.queue.writeTexture(
  { texture },
  source,
  { bytesPerRow: width * 4, rowsPerImage: height },
  EXTENT,
);

const depth = device.createTexture({
  size: EXTENT,
  format: "depth16unorm",
  usage: GPUTextureUsage.COPY_SRC | GPUTextureUsage.RENDER_ATTACHMENT,
});
const depthChain = session.copies.prepareDepth(EXTENT) === "d16" &&
  new Swapchain(connection.instance.xr, session.handle, EXTENT, { format: "d16" });

const imported = connection.vulkan.importAlignment ? "import" : "no import on this device";
const copyWith = (uploader: Uploader) => (): void => {
  swapchain.refresh(uploader, texture);
  uploader.finish();
};
/** `frames` is its bytes over those of the colors, which `memcpy` copies. */
const cases: [name: string, run: () => void, frames?: number][] = [
  ["memcpy", () => target.set(source)],
  [`${imported}, until the main thread is free`, () => swapchain.refresh(importing, texture)],
  [`${imported}, until the image is whole`, copyWith(importing)],
  ["staging buffer, until the image is whole", copyWith(staging)],
];
if (depthChain) {
  cases.push([`${imported}, with 16-bit depth, until both images are whole`, () => {
    depthChain.refresh(importing, depth);
    copyWith(importing)();
  }, 1.5]);
}

// The cases take turns, so that other work on the machine slows them alike.
const times = cases.map((): number[] => []);
for (let round = 0; round < ROUNDS; round++) {
  cases.forEach(([, run], i) => {
    const started = performance.now();
    run();
    times[i].push(performance.now() - started);
    importing.finish();
  });
}
const medians = times.map((list) => list.sort((a, b) => a - b)[ROUNDS / 2]);
cases.forEach(([name, , frames = 1], i) => {
  const ratio = (medians[i] / medians[0] / frames).toFixed(1);
  console.log(`${medians[i].toFixed(1).padStart(6)} ms ${ratio.padStart(5)} ×  ${name}`);
});

staging.destroy();
connection.close();
gpu.destroy();
