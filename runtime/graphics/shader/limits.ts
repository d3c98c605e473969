import { check } from "../../common/error.ts";
import type { Gpu } from "../gpu.ts";
import type { CompiledProgram } from "./compiled.ts";
import {
  MATERIAL_LAYOUT,
  PASS_LAYOUT,
  type Resource,
  STAGE_BITS,
  UNIFORM_LAYOUT,
} from "./interface.ts";

type Entry = GPUBindGroupLayoutEntry;

/** Refuses a program that the device would, in words that name the cause. */
export function checkLimits(program: CompiledProgram, { limits, platform }: Gpu): void {
  const within = (count: number, limit: number, what: string): void =>
    check(count <= limit, `the shader needs ${count} ${what}, and this GPU allows ${limit}`);

  const [x, y, z] = program.workgroupSize;
  check(x * y * z > 0, "a workgroup needs at least one thread on each axis");
  within(x, limits.maxComputeWorkgroupSizeX, "threads along x in a workgroup");
  within(y, limits.maxComputeWorkgroupSizeY, "threads along y in a workgroup");
  within(z, limits.maxComputeWorkgroupSizeZ, "threads along z in a workgroup");
  within(x * y * z, limits.maxComputeInvocationsPerWorkgroup, "threads in a workgroup");
  within(program.sharedSize, limits.maxComputeWorkgroupStorageSize, "bytes of shared memory");
  within(program.uniformSize, limits.maxUniformBufferBindingSize, "bytes of uniforms");
  within(program.varyingCount, limits.maxInterStageShaderVariables - 2, "varyings");
  for (const { location } of program.attributes) {
    within(location + 1, limits.maxVertexAttributes, "attribute locations");
  }
  for (const { location } of program.outputs) {
    within(location + 1, limits.maxColorAttachments, "color outputs");
  }

  for (const { name, entry } of program.resources) {
    const largest = entry.buffer?.type === "uniform"
      ? limits.maxUniformBufferBindingSize
      : limits.maxStorageBufferBindingSize;
    within(entry.buffer?.minBindingSize ?? 0, largest, `bytes for '${name}'`);
    const writes = entry.buffer?.type === "storage" ||
      (entry.storageTexture && entry.storageTexture.access !== "read-only");
    check(
      !writes || !(entry.visibility & STAGE_BITS.vertex) || platform.has("vertex-writable-storage"),
      `'${name}' is written to, so this GPU does not let the vertex stage use it`,
    );
  }

  const entries = [
    ...program.wgsl.compute ? [] : [...PASS_LAYOUT, ...MATERIAL_LAYOUT],
    ...UNIFORM_LAYOUT,
    ...program.resources.flatMap(entriesOf),
  ];
  const kinds: [string, number, (entry: Entry) => unknown][] = [
    ["textures", limits.maxSampledTexturesPerShaderStage, (e) => e.texture],
    ["samplers", limits.maxSamplersPerShaderStage, (e) => e.sampler],
    ["storage textures", limits.maxStorageTexturesPerShaderStage, (e) => e.storageTexture],
    [
      "uniform buffers",
      limits.maxUniformBuffersPerShaderStage,
      (e) => e.buffer?.type === "uniform",
    ],
    [
      "storage buffers",
      limits.maxStorageBuffersPerShaderStage,
      (e) => e.buffer && e.buffer.type !== "uniform",
    ],
  ];
  for (const bit of Object.values(STAGE_BITS)) {
    for (const [what, limit, isOne] of kinds) {
      const count = entries.filter((entry) => entry.visibility & bit && isOne(entry)).length;
      within(count, limit, `${what} in one stage, with the built-in ones`);
    }
  }
}

function entriesOf({ entry, samplerEntry }: Resource): Entry[] {
  return samplerEntry ? [entry, samplerEntry] : [entry];
}
