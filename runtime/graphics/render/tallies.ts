import { MAX_TALLIES } from "../../common/limits.ts";
import type { Context } from "../context.ts";
import { NO_TALLY } from "../pass/batch.ts";
import { MAX_VIEWS } from "../shader/interface.ts";

/** Bytes that one query resolves to. */
const QUERY_SIZE = 8;

/** Queries from one view to the next, which keeps each view's results aligned for resolving. */
const VIEW_STRIDE = 256;

/** A tally has a query for each possible view. Those past the canvas's last are cleared. */
const SUM_VIEWS = /* wgsl */ `
@group(0) @binding(0) var<storage> queries: array<vec2u>;
@group(0) @binding(1) var<storage, read_write> sums: array<u32>;

@compute @workgroup_size(${MAX_TALLIES})
fn main(@builtin(local_invocation_index) tally: u32) {
  var sum = 0u;
  for (var view = 0u; view < ${MAX_VIEWS}; view++) { sum += queries[view * ${VIEW_STRIDE} + tally].x; }
  sums[tally] = sum;
}`;

/** Counts the samples that pass the depth and stencil tests, for the tallies of any Pass. */
export class TallyCounter {
  readonly queries: GPUQuerySet;
  /** How many tallies the Pass being replayed has finished. */
  count = 0;
  readonly #resolved: GPUBuffer;
  readonly #sums: GPUBuffer;
  readonly #pipeline: GPUComputePipeline;
  readonly #group: GPUBindGroup;

  constructor(private readonly context: Context) {
    const { gpu } = context, { QUERY_RESOLVE, STORAGE, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const count = VIEW_STRIDE * MAX_VIEWS;
    this.queries = gpu.own(gpu.device.createQuerySet({ type: "occlusion", count }));
    const usage = QUERY_RESOLVE | STORAGE | COPY_DST;
    this.#resolved = gpu.createBuffer("Tallies", QUERY_SIZE * count, usage);
    this.#sums = gpu.createBuffer("Tallies", 4 * MAX_TALLIES, STORAGE | COPY_SRC);
    this.#pipeline = context.pipelines.utility("Tallies", SUM_VIEWS);
    this.#group = gpu.device.createBindGroup({
      label: "Tallies",
      layout: this.#pipeline.getBindGroupLayout(0),
      entries: [this.#resolved, this.#sums].map((buffer, binding) => ({
        binding,
        resource: { buffer },
      })),
    });
  }

  /** Returns a function to call with each tally in turn, and once more when the view is `done`. */
  inView(encoder: GPURenderPassEncoder, view: number): (tally: number, done?: boolean) => void {
    let next = 0, open = false;
    return (tally, done) => {
      if (open) encoder.endOcclusionQuery();
      open = tally !== NO_TALLY && tally < this.count;
      // A tally without draws still needs its query, or resolving would wait for it forever.
      for (const end = done ? this.count : open ? tally : 0; next < end; next++) {
        encoder.beginOcclusionQuery(view * VIEW_STRIDE + next);
        encoder.endOcclusionQuery();
      }
      if (open) encoder.beginOcclusionQuery(view * VIEW_STRIDE + next++);
    };
  }

  /** Writes as many of the sums as fit in `size` bytes. */
  write(views: number, target: GPUBuffer, offset: number, size: number): void {
    const { encoder } = this.context.gpu;
    encoder.clearBuffer(this.#resolved);
    for (let first = 0; first < views * VIEW_STRIDE; first += VIEW_STRIDE) {
      encoder.resolveQuerySet(this.queries, first, this.count, this.#resolved, QUERY_SIZE * first);
    }
    const pass = encoder.beginComputePass({ label: "Tallies" });
    pass.setPipeline(this.#pipeline);
    pass.setBindGroup(0, this.#group);
    pass.dispatchWorkgroups(1);
    pass.end();
    encoder.copyBufferToBuffer(this.#sums, 0, target, offset, 4 * Math.min(this.count, size >> 2));
  }
}
