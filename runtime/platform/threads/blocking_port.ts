/** Requests to another thread that block for their reply, since no `lovr` call may await. */

import type { MessagePort, Worker } from "node:worker_threads";
import { LovrError, messageOf } from "../../common/error.ts";
import { builtin } from "../lazy.ts";
import { packViews, unpackViews } from "./views.ts";

/** One end of a line. Transfer its `port` to send it to a worker. */
export interface Line {
  port: MessagePort;
  /** Counts the replies. */
  replies: Int32Array;
}

type Reply<Result> = { result: Result } | { problem: string };

const WAIT_SLICE_MS = 100;

export function newLine(): [client: Line, server: Line] {
  const { port1, port2 } = new (builtin("node:worker_threads").MessageChannel)();
  const replies = new Int32Array(new SharedArrayBuffer(4));
  return [{ port: port1, replies }, { port: port2, replies }];
}

export function serve<Request, Result>(
  { port, replies }: Line,
  handle: (request: Request) => Result | Promise<Result>,
): void {
  port.on("message", async ({ request, answered }: { request: unknown; answered: boolean }) => {
    if (!answered) return void await handle(unpackViews(request));
    try {
      port.postMessage(packViews({ result: await handle(unpackViews(request)) }));
    } catch (error) {
      port.postMessage({ problem: messageOf(error) });
    }
    Atomics.add(replies, 0, 1);
    Atomics.notify(replies, 0);
  });
}

export class BlockingPort<Request, Result> {
  /** `whileWaiting` runs now and then, and may throw to give up. */
  constructor(
    private readonly line: Line,
    private readonly whileWaiting: () => void = () => {},
    private readonly worker?: Worker,
  ) {}

  /** Starts a worker, which finds `{ line, data }` in its `workerData` and calls `serve`. */
  static toNewWorker<Request, Result>(module: URL, data?: unknown): BlockingPort<Request, Result> {
    const [client, line] = newLine();
    const worker = new (builtin("node:worker_threads").Worker)(module, {
      workerData: { line, data: packViews(data) },
      transferList: [line.port],
    });
    worker.unref();
    return new BlockingPort(client, undefined, worker);
  }

  /** What the other side throws comes back as a `LovrError`. */
  ask(request: Request): Result {
    const { port, replies } = this.line;
    const seen = Atomics.load(replies, 0);
    port.postMessage({ request: packViews(request), answered: true });
    while (Atomics.wait(replies, 0, seen, WAIT_SLICE_MS) === "timed-out") this.whileWaiting();
    const reply = unpackViews<Reply<Result>>(
      builtin("node:worker_threads").receiveMessageOnPort(port)!.message,
    );
    if ("problem" in reply) throw new LovrError(reply.problem);
    return reply.result;
  }

  /** Sends a request that has no reply, and does not wait. */
  tell(request: Request): void {
    this.line.port.postMessage({ request: packViews(request), answered: false });
  }

  close(): void {
    this.line.port.close();
    this.worker?.terminate();
  }
}
