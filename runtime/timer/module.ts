import { sleep } from "../platform/sleep.ts";

const AVERAGED_FRAMES = 90;

export class TimerModule {
  readonly #start: number;
  readonly #deltas: number[] = [];
  #lastStep = 0;
  #skipped = 0;

  /**
   * With a `fixedDelta`, time passes only by steps and sleeps, so that a run can be repeated. The
   * `epoch` is in milliseconds since 1970, so that threads can share it.
   */
  constructor(
    private readonly fixedDelta?: number,
    readonly epoch = performance.timeOrigin + performance.now(),
  ) {
    this.#start = epoch - performance.timeOrigin;
  }

  getTime(): number {
    return this.fixedDelta ? this.#skipped : (performance.now() - this.#start) / 1000;
  }

  step(): number {
    if (this.fixedDelta) this.#skipped += this.fixedDelta;
    const now = this.getTime();
    if (this.#deltas.push(this.fixedDelta ?? now - this.#lastStep) > AVERAGED_FRAMES) {
      this.#deltas.shift();
    }
    this.#lastStep = now;
    return this.getDelta();
  }

  getDelta(): number {
    return this.#deltas.at(-1) ?? 0;
  }

  getAverageDelta(): number {
    return this.#deltas.reduce((sum, delta) => sum + delta, 0) / (this.#deltas.length || 1);
  }

  getFPS(): number {
    const delta = this.getAverageDelta();
    return delta > 0 ? Math.round(1 / delta) : 0;
  }

  sleep(duration: number): void {
    if (duration <= 0) return;
    this.#skipped += duration;
    sleep(duration);
  }
}
