import { check } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";
import { type Data, DataTable } from "../common/value.ts";
import { Channel } from "./channel.ts";
import type { Exchange } from "./exchange.ts";
import { Queue } from "./queue.ts";

/** A TypeScript module of the project's, or Lua and the name to show in its errors. */
export type Code = { module: string } | { lua: Uint8Array; name: string };

export interface ThreadState {
  code: Code;
  /** 1 while it runs. */
  running: Int32Array;
  /** A queue that holds the arguments until they are read, and then the error if there is one. */
  mailbox: SharedArrayBuffer;
}

const WAIT_SLICE_MS = 100;

export class Thread extends LovrObject {
  readonly type = "Thread";
  readonly #mailbox: Channel;

  constructor(
    private readonly exchange: Exchange,
    private readonly launch: (thread: Thread) => void,
    readonly state: ThreadState,
  ) {
    super();
    this.#mailbox = new Channel(exchange, state.mailbox);
  }

  static stateFor(code: Code): ThreadState {
    return { code, running: new Int32Array(new SharedArrayBuffer(4)), mailbox: Queue.allocate() };
  }

  /** As in LÖVR, it does nothing to a Thread that is running, and that is no error. */
  start(parameters: Data[]): void {
    if (Atomics.compareExchange(this.state.running, 0, 0, 1) !== 0) return;
    try {
      this.#mailbox.clear();
      this.#mailbox.push(new DataTable(parameters));
      this.launch(this);
    } catch (error) {
      this.finish();
      throw error;
    }
  }

  wait(): void {
    check(this.exchange.self !== this, "a Thread cannot wait for itself");
    while (Atomics.wait(this.state.running, 0, 1, WAIT_SLICE_MS) === "timed-out") {
      this.exchange.whileWaiting();
    }
  }

  isRunning(): boolean {
    return Atomics.load(this.state.running, 0) === 1;
  }

  getError(): string | undefined {
    const [error] = this.#mailbox.peek();
    return typeof error === "string" ? error : undefined;
  }

  // For the worker that runs it.

  takeArguments(): Data[] {
    return (this.#mailbox.pop() as DataTable).items;
  }

  fail(message: string): void {
    this.#mailbox.push(message);
  }

  finish(): void {
    Atomics.store(this.state.running, 0, 0);
    Atomics.notify(this.state.running, 0);
  }
}
