import { alignUp } from "../../common/bytes.ts";
import { check } from "../../common/error.ts";
import type { Context } from "../context.ts";
import type { Geometry } from "../geometry/geometry.ts";
import { MirroredWords } from "../pass/mirrored_words.ts";
import type { RasterSettings } from "../pass/raster_state.ts";

const WORKGROUP_SIZE = 64;
const MAX_WORKGROUPS = 4096;
const JOB_WORDS = 4;

const OUTLINE = /* wgsl */ `
struct Job { start: u32, triangles: u32, indexSize: u32, firstLine: u32 }
@group(0) @binding(0) var<uniform> job: Job;
@group(0) @binding(1) var<storage> indices: array<u32>;
@group(0) @binding(2) var<storage, read_write> lines: array<u32>;

fn vertexAt(i: u32) -> u32 {
  if job.indexSize == 2 { return (indices[i / 2] >> (i % 2 * 16)) & 0xffff; }
  if job.indexSize == 4 { return indices[i]; }
  return i;
}

@compute @workgroup_size(${WORKGROUP_SIZE})
fn main(@builtin(global_invocation_id) id: vec3u, @builtin(num_workgroups) groups: vec3u) {
  for (var triangle = id.x; triangle < job.triangles; triangle += groups.x * ${WORKGROUP_SIZE}) {
    for (var end = 0u; end < 6; end++) {
      let corner = (end + 1) / 2 % 3;
      lines[job.firstLine + 6 * triangle + end] = vertexAt(job.start + 3 * triangle + corner);
    }
  }
}`;

interface Job {
  source: GPUBuffer | undefined;
  record: number;
  triangles: number;
  firstLine: number;
}

/**
 * WebGPU cannot outline triangles, so their edges are drawn as lines. The GPU lists the edges, at
 * each submit, since only it knows the indices in a Buffer.
 */
export class Wireframes {
  /** Valid from `generate` on. */
  lines: GPUBuffer | undefined;
  readonly #records: MirroredWords;
  readonly #jobs = new Map<GPUBuffer | undefined, Map<string, Job>>();
  #length = 0;

  constructor(private readonly context: Context) {
    this.#records = new MirroredWords(context.gpu, "Wireframe jobs", GPUBufferUsage.UNIFORM);
  }

  /** Returns where the geometry's edges will start in `lines`. */
  add({ indices: source, indexFormat, start, count }: Geometry, settings: RasterSettings): number {
    if (settings.cull !== "none" || settings.depthOffset !== 0 || settings.depthSlope !== 0) {
      this.context.warn("Face culling and the depth offset do not apply to a wireframe.");
    }
    const jobs = this.#jobs.get(source) ?? new Map<string, Job>();
    const key = `${start} ${count} ${indexFormat}`;
    const known = jobs.get(key);
    if (known) return known.firstLine;

    const { limits } = this.context.gpu;
    const triangles = Math.floor(count / 3), firstLine = this.#length;
    check(
      Math.max(4 * (firstLine + 6 * triangles), source?.size ?? 0) <=
        limits.maxStorageBufferBindingSize,
      "this Pass has more triangles than the GPU can show as a wireframe",
    );
    const words = alignUp(JOB_WORDS, limits.minUniformBufferOffsetAlignment / 4);
    const record = this.#records.append(words);
    const indexSize = !source ? 0 : indexFormat === "uint16" ? 2 : 4;
    this.#records.integers.set([start, triangles, indexSize, firstLine], record);
    this.#jobs.set(source, jobs.set(key, { source, record, triangles, firstLine }));
    this.#length += 6 * triangles;
    return firstLine;
  }

  generate(): void {
    if (this.#jobs.size === 0) return;
    const { gpu, pipelines, placeholders, bindGroups } = this.context;
    if (!this.lines || this.lines.size < 4 * this.#length) {
      if (this.lines) gpu.retire(this.lines);
      const usage = GPUBufferUsage.INDEX | GPUBufferUsage.STORAGE;
      this.lines = gpu.createBuffer("Wireframes", 4 * this.#length || 4, usage);
    }
    this.#records.upload();
    const { lines } = this, { handle } = this.#records;
    const pipeline = pipelines.utility("Wireframes", OUTLINE);
    const pass = gpu.encoder.beginComputePass({ label: "Wireframes" });
    pass.setPipeline(pipeline);
    for (const jobs of this.#jobs.values()) {
      for (const { source = placeholders.buffer(4, false), record, triangles } of jobs.values()) {
        const cached = bindGroups.at(lines).at(handle).at(source).at(record);
        cached.value ??= gpu.device.createBindGroup({
          label: "Wireframes",
          layout: pipeline.getBindGroupLayout(0),
          entries: [
            { binding: 0, resource: { buffer: handle, offset: 4 * record, size: 4 * JOB_WORDS } },
            { binding: 1, resource: { buffer: source } },
            { binding: 2, resource: { buffer: lines } },
          ],
        });
        pass.setBindGroup(0, cached.value);
        pass.dispatchWorkgroups(Math.min(Math.ceil(triangles / WORKGROUP_SIZE), MAX_WORKGROUPS));
      }
    }
    pass.end();
  }

  clear(): void {
    this.#jobs.clear();
    this.#records.clear();
    this.#length = 0;
  }

  destroy(): void {
    this.#records.destroy();
    if (this.lines) this.context.gpu.retire(this.lines);
    this.lines = undefined;
  }
}
