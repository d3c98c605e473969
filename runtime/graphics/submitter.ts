import type { Context } from "./context.ts";
import type { Pass } from "./pass/pass.ts";
import { replay, upload } from "./render/replay.ts";
import { Stopwatch } from "./render/stopwatch.ts";
import { TallyCounter } from "./render/tallies.ts";

/** How many submits may be queued when no window is holding them back. */
const MAX_QUEUED = 8;

/** Runs passes on the GPU, and keeps the project from getting far ahead of it. */
export class Submitter {
  timing = false;
  #tallies: TallyCounter | undefined;
  #stopwatch: Stopwatch | undefined;
  #queued = 0;
  #frameEnded = false;

  constructor(private readonly context: Context) {}

  submit(passes: Pass[], time: number): void {
    const { gpu, buffers, downloads, scratch } = this.context;
    // Waiting now, and not at the end of the frame before, lets the GPU work while we record.
    if (this.#queued >= (this.#frameEnded ? 1 : MAX_QUEUED)) {
      gpu.platform.reader.wait();
      this.#queued = 0;
    }
    downloads.beforeSubmit(this.#frameEnded);
    this.#frameEnded = false;

    buffers.uploadMapped();
    for (const pass of passes) upload(pass.recording, time);
    for (const pass of passes) this.#run(pass);
    scratch.afterSubmit();
    gpu.flush();
    if (passes.length > 0) this.#queued++;
    gpu.platform.check();
  }

  /** A frame that was `paced` went to a surface, which does the waiting. */
  endFrame(paced: boolean): void {
    this.#frameEnded = true;
    if (paced) this.#queued = 0;
  }

  wait(): void {
    this.context.gpu.wait();
    this.context.downloads.collectAll();
    this.#queued = 0;
  }

  #run(pass: Pass): void {
    const { context } = this, { recording, label, clears, tallyBuffer, tallyOffset } = pass;
    const { canvas, tallyCount } = recording;
    const started = performance.now();
    const stopwatch = this.timing && context.gpu.platform.has("timestamp-query")
      ? this.#stopwatch ??= new Stopwatch(context)
      : undefined;
    const tallies = canvas && tallyBuffer && tallyCount > 0
      ? this.#tallies ??= new TallyCounter(context)
      : undefined;
    if (tallies) tallies.count = tallyCount;

    stopwatch?.start();
    replay(recording, { label, clears, sampler: pass.sampler.handle, tallies });
    recording.dropClaims();
    stopwatch?.stop((seconds) => pass.gpuTime = seconds);
    tallies?.write(
      canvas!.views,
      tallyBuffer!.handle,
      tallyOffset,
      tallyBuffer!.size - tallyOffset,
    );
    if (this.timing) pass.submitTime = (performance.now() - started) / 1000;
  }
}
