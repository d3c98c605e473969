/**
 * Shared memory can reach a thread only in a message, and a blocked thread reads none unasked. So one
 * hub holds what is in transit, and each thread asks it. The hub lives on the main thread until the first
 * Thread starts, and then moves to a worker of its own, which also owns every Thread's worker.
 */

import { BlockingPort, type Line } from "./blocking_port.ts";

export interface Store {
  /** By ticket. */
  parcels: Map<number, unknown>;
  named: Map<string, unknown>;
  nextTicket: number;
}

export type Request =
  | { deposit: unknown; bytes: number }
  | { collect: number; keep: boolean }
  | { name: string; orElse: unknown }
  | { spawn: string; data: unknown };

export type StoreRequest = Exclude<Request, { spawn: string }>;

export function answer(store: Store, request: StoreRequest): unknown {
  if ("deposit" in request) {
    store.parcels.set(store.nextTicket, request.deposit);
    return store.nextTicket++;
  }
  if ("collect" in request) {
    const parcel = store.parcels.get(request.collect);
    if (!request.keep) store.parcels.delete(request.collect);
    return parcel;
  }
  if (!store.named.has(request.name)) store.named.set(request.name, request.orElse);
  return store.named.get(request.name);
}

/** V8 does not count shared memory towards a collection, so this much is made and dropped in its name. */
export function noteSharedMemory(bytes: number): void {
  new ArrayBuffer(Math.min(bytes, 2 ** 28));
}

export class Hub {
  readonly #store: Store = { parcels: new Map(), named: new Map(), nextTicket: 1 };
  #remote?: BlockingPort<Request, unknown>;

  /** A Thread's worker is given a line to the hub. The main thread has none at first. */
  constructor(line?: Line, whileWaiting?: () => void) {
    this.#remote = line && new BlockingPort(line, whileWaiting);
  }

  /** Gives a ticket that any thread can collect it by. `bytes` is how much shared memory it holds. */
  deposit(parcel: unknown, bytes: number): number {
    return this.#ask({ deposit: parcel, bytes }) as number;
  }

  collect<Parcel>(ticket: number, keep: boolean): Parcel {
    return this.#ask({ collect: ticket, keep }) as Parcel;
  }

  /** What has that name, which is `orElse` if nothing had it before. */
  named<Parcel>(name: string, orElse: Parcel): Parcel {
    return this.#ask({ name, orElse }) as Parcel;
  }

  /** The worker finds `{ line, data }` in its `workerData`. */
  spawn(module: URL, data: unknown): void {
    this.#remote ??= BlockingPort.toNewWorker(
      new URL("./hub_worker.ts", import.meta.url),
      this.#store,
    );
    this.#remote.ask({ spawn: module.href, data });
  }

  close(): void {
    this.#remote?.close();
  }

  #ask(request: StoreRequest): unknown {
    return this.#remote ? this.#remote.ask(request) : answer(this.#store, request);
  }
}
