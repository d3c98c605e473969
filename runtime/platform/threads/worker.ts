/** A worker's own side of its life. */

import process from "node:process";
import { workerData } from "node:worker_threads";
import type { Line } from "./blocking_port.ts";
import { unpackViews } from "./views.ts";

export function workerStart<Data>(): { line: Line; data: Data } {
  return { line: workerData.line, data: unpackViews(workerData.data) };
}

/** Ends this worker alone, whatever timers it has left. */
export function endWorker(): void {
  process.exit(0);
}

export function whenWorkerEnds(cleanUp: () => void): void {
  addEventListener("unload", cleanUp, { once: true });
}
