import { viewOf } from "../../common/bytes.ts";
import type { Context } from "../context.ts";

/** Times work on the GPU. It needs the `timestamp-query` feature. */
export class Stopwatch {
  readonly #queries: GPUQuerySet;

  constructor(private readonly context: Context) {
    const { gpu } = context;
    this.#queries = gpu.own(gpu.device.createQuerySet({ type: "timestamp", count: 2 }));
  }

  start(): void {
    this.#mark({ querySet: this.#queries, beginningOfPassWriteIndex: 0 });
  }

  /** The time is reported once the GPU has got that far, which is usually in the next frame. */
  stop(report: (seconds: number) => void): void {
    const { gpu, downloads } = this.context;
    this.#mark({ querySet: this.#queries, endOfPassWriteIndex: 1 });
    const usage = GPUBufferUsage.QUERY_RESOLVE | GPUBufferUsage.COPY_SRC;
    const buffer = gpu.createBuffer("Timestamps", 16, usage);
    gpu.encoder.resolveQuerySet(this.#queries, 0, 2, buffer, 0);
    downloads.add(buffer, (bytes) => {
      const [start, end] = [0, 8].map((offset) => viewOf(bytes).getBigUint64(offset, true));
      report(Math.max(Number(end - start), 0) / 1e9);
    });
  }

  #mark(timestampWrites: GPUComputePassTimestampWrites): void {
    this.context.gpu.encoder.beginComputePass({ label: "Timestamp", timestampWrites }).end();
  }
}
