import type { Pass } from "../../graphics/pass/pass.ts";

/** Times are in milliseconds. `script`, `recording` and `submitting` add up to `total`. */
export interface Frame {
  start: number;
  total: number;
  script: number;
  recording: number;
  /** In the runtime's own work at the end of a frame, and in waiting for the GPU or the display. */
  submitting: number;
  /** It overlaps the others, and is that of an earlier frame, since the GPU reports late. */
  gpu: number;
  draws: number;
  batches: number;
}

/** Recording lasts from one of these to the next submit, whatever loop the project runs. */
const STARTS_RECORDING = new Set(["lovr.headset.getPass", "lovr.graphics.getWindowPass"]);

const SUBMITS = new Set([
  "lovr.graphics.submit",
  "lovr.graphics.present",
  "lovr.graphics.wait",
  "lovr.headset.submit",
  "lovr.headset.update",
]);

function blankFrame(start = 0): Frame {
  return { start, total: 0, script: 0, recording: 0, submitting: 0, gpu: 0, draws: 0, batches: 0 };
}

/** Splits a frame's time by the calls that it makes. */
export class FrameMeter {
  #frame = blankFrame();
  #recordingSince: number | undefined;

  begin(): void {
    this.#frame = blankFrame(performance.now());
    this.#recordingSince = undefined;
  }

  note(name: string, start: number, end: number): void {
    if (STARTS_RECORDING.has(name)) this.#recordingSince ??= start;
    if (!SUBMITS.has(name)) return;
    this.#frame.recording += start - (this.#recordingSince ?? start);
    this.#frame.submitting += end - start;
    this.#recordingSince = undefined;
  }

  count(pass: Pass): void {
    const { draws, batches, gpuTime } = pass.getStats();
    this.#frame.draws += draws;
    this.#frame.batches += batches;
    this.#frame.gpu += 1000 * gpuTime;
  }

  end(): Frame {
    const frame = this.#frame;
    frame.total = performance.now() - frame.start;
    frame.script = frame.total - frame.recording - frame.submitting;
    return frame;
  }
}
