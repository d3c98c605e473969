import { LovrError, messageOf } from "../../common/error.ts";
import { OpenFile } from "../../platform/files.ts";
import { residentBytes } from "../../platform/host.ts";
import type { Frame } from "./frame_meter.ts";

/** In milliseconds. Shorter calls would bury the rest, and make a file too large to open. */
const SHORTEST_SPAN = 0.02;

const microseconds = (milliseconds: number): number => Math.round(milliseconds * 1e4) / 10;

/**
 * A trace in Chrome's JSON array format. Viewers do without the closing bracket, and each frame is
 * written as it ends, so the file is of use even if the process is killed.
 */
export class TraceFile {
  readonly #file: OpenFile;
  #pending = "";
  #written = 0;

  constructor(path: string) {
    try {
      this.#file = new OpenFile(path, "w");
    } catch (error) {
      throw new LovrError(`the profile cannot be written to '${path}' (${messageOf(error)})`);
    }
    const title = { name: "thread_name", ph: "M", pid: 1, tid: 1, args: { name: "Main thread" } };
    this.#pending = `[${JSON.stringify(title)}`;
  }

  span(name: string, category: string, start: number, end: number): void {
    if (end - start < SHORTEST_SPAN && category === "api") return;
    this.#add(name, start, { ph: "X", cat: category, dur: microseconds(end - start) });
  }

  frame({ start, total, script, recording, submitting, gpu, draws, batches }: Frame): void {
    this.span("Frame", "frame", start, start + total);
    const counters = {
      "CPU (ms)": { script, recording, submitting },
      "GPU (ms)": { gpu },
      "Draws": { draws, batches },
      "Memory (MiB)": { resident: residentBytes() / 2 ** 20 },
    };
    for (const [name, args] of Object.entries(counters)) this.#add(name, start, { ph: "C", args });
    this.#flush();
  }

  close(): void {
    this.#pending += "]\n";
    this.#flush();
    this.#file.close();
  }

  #add(name: string, time: number, fields: object): void {
    const event = { name, ts: microseconds(time), pid: 1, tid: 1, ...fields };
    this.#pending += `,\n${JSON.stringify(event)}`;
    // A project may work for minutes without ending a frame.
    if (this.#pending.length > 2 ** 20) this.#flush();
  }

  #flush(): void {
    const bytes = new TextEncoder().encode(this.#pending);
    this.#file.write(this.#written, bytes);
    this.#written += bytes.length;
    this.#pending = "";
  }
}
