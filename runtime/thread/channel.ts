import { check } from "../common/error.ts";
import { MAX_CHANNEL_BYTES } from "../common/limits.ts";
import { LovrObject } from "../common/object.ts";
import type { Data } from "../common/value.ts";
import type { Exchange } from "./exchange.ts";
import { Queue } from "./queue.ts";

/** `true` is for ever, and `false` not at all. */
type Wait = boolean | number;

function secondsOf(wait: Wait): number {
  return wait === true ? Infinity : Number(wait);
}

export class Channel extends LovrObject {
  readonly type = "Channel";
  readonly queue: Queue;

  constructor(private readonly exchange: Exchange, memory = Queue.allocate()) {
    super();
    this.queue = new Queue(memory, exchange.whileWaiting);
  }

  push(message: Data, wait: Wait = false): [id: number, read: boolean] {
    const { queue, exchange } = this;
    const bytes = exchange.encode(message);
    // A thread that runs ahead is held back. The main one must not be, since it may be the reader.
    const id = queue.until(exchange.self ? Infinity : 0, () => queue.push(bytes));
    check(
      id > 0,
      `the Channel is full: it holds ${MAX_CHANNEL_BYTES / 2 ** 20} MiB of unread messages`,
    );
    return [id, wait !== false && queue.until(secondsOf(wait), () => queue.hasRead(id))];
  }

  pop(wait: Wait = false): Data {
    return this.queue.until(secondsOf(wait), () => this.#first(true))?.[0];
  }

  peek(): [message: Data, present: boolean] {
    const found = this.#first(false);
    return [found?.[0], found !== undefined];
  }

  clear(): void {
    for (let left = this.queue.count; left > 0; left--) this.#first(true);
  }

  getCount(): number {
    return this.queue.count;
  }

  hasRead(id: number): boolean {
    return this.queue.hasRead(id);
  }

  #first(remove: boolean): [Data] | undefined {
    return this.queue.first(
      remove,
      (bytes, view, at) => this.exchange.decode(bytes, view, at, !remove),
    );
  }
}
