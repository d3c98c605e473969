import { check, LovrError } from "../common/error.ts";
import { Exit } from "../common/exit.ts";
import type { LuaMachine } from "../common/generated/enums.ts";
import { type Data, DataTable } from "../common/value.ts";
import { Blob } from "../data/blob.ts";
import type { EventModule } from "../event/module.ts";
import type { FilesystemModule, FilesystemState } from "../filesystem/module.ts";
import { ifStillAlive } from "../platform/event_loop.ts";
import { write } from "../platform/terminal.ts";
import type { Line } from "../platform/threads/blocking_port.ts";
import { Hub } from "../platform/threads/hub.ts";
import { Channel } from "./channel.ts";
import { DATA_PACKERS } from "./data_packers.ts";
import { Exchange, type Packer, type Parcel } from "./exchange.ts";
import { Queue } from "./queue.ts";
import { type Code, Thread, type ThreadState } from "./thread.ts";

/** What every thread of one run has in common. */
export interface Family {
  /** The module that a Thread's worker runs. */
  entry: string;
  /** When the timer started, in milliseconds since 1970. */
  epoch: number;
  lua: LuaMachine;
  /** 1 once the run has ended. */
  ended: Int32Array;
  /** How many Threads are running. */
  running: Int32Array;
  /** A queue of events for the main thread. */
  events: SharedArrayBuffer;
}

/** What a Thread's worker starts from. */
export interface Launch {
  family: Family;
  thread: Parcel;
  files: FilesystemState;
}

export function newFamily(entry: URL, epoch: number, lua: LuaMachine): Family {
  return {
    entry: entry.href,
    epoch,
    lua,
    ended: new Int32Array(new SharedArrayBuffer(4)),
    running: new Int32Array(new SharedArrayBuffer(4)),
    events: Queue.allocate(),
  };
}

const GRACE_MS = 2000;

function reportSurvivors(running: Int32Array): void {
  const count = Atomics.load(running, 0);
  if (count === 0) return;
  write(
    "stderr",
    `${count === 1 ? "A Thread" : `${count} Threads`} of the run before did not stop. ` +
      "One stops at its next lovr call, so make such a call in any long loop.\n",
  );
}

export class ThreadModule {
  readonly exchange: Exchange;
  readonly #events: Channel;
  readonly #named = new Map<string, Channel>();

  /** On the main thread there is no `line` yet. */
  constructor(
    private readonly files: FilesystemModule,
    private readonly family: Family,
    private readonly line?: Line,
  ) {
    const channel: Packer<Channel, SharedArrayBuffer> = {
      pack: ({ queue }) => queue.memory,
      unpack: (memory, exchange) => new Channel(exchange, memory),
    };
    const thread: Packer<Thread, ThreadState> = {
      pack: ({ state }) => state,
      unpack: (state) => this.#threadOf(state),
    };
    const packers = { ...DATA_PACKERS, Channel: channel, Thread: thread };
    this.exchange = new Exchange(new Hub(line, this.stopIfEnded), packers, this.stopIfEnded);
    this.#events = new Channel(this.exchange, family.events);
  }

  /** A worker cannot be interrupted from outside, so each one looks at every chance. */
  readonly stopIfEnded = (): void => {
    if (Atomics.load(this.family.ended, 0)) throw new Exit(0);
  };

  dispose(): void {
    const { ended, running } = this.family;
    if (this.line) Atomics.sub(running, 0, 1);
    else {
      Atomics.store(ended, 0, 1);
      if (Atomics.load(running, 0) > 0) ifStillAlive(GRACE_MS, () => reportSurvivors(running));
    }
    this.exchange.hub.close();
  }

  /** From any thread. */
  sendEvent(name: string, values: Data[]): void {
    this.#events.push(new DataTable([name, ...values]));
  }

  /** On the main thread. */
  receiveEvents(into: EventModule): void {
    for (let left = this.#events.getCount(); left > 0; left--) {
      const [name, ...values] = (this.#events.pop() as DataTable).items;
      into.pushList(name as string, values);
    }
  }

  newThread(source: Uint8Array | Blob): Thread {
    return this.#threadOf(Thread.stateFor(this.#codeOf(source)));
  }

  newChannel(): Channel {
    return new Channel(this.exchange);
  }

  getChannel(name: string): Channel {
    const { exchange } = this;
    let channel = this.#named.get(name);
    if (!channel) {
      const parcel = exchange.hub.named(name, exchange.pack(this.newChannel()));
      this.#named.set(name, channel = exchange.unpack<Channel>(parcel).retain());
    }
    return channel;
  }

  #threadOf(state: ThreadState): Thread {
    return new Thread(this.exchange, (thread) => {
      const launch: Launch = {
        family: this.family,
        thread: this.exchange.pack(thread),
        files: this.files.getState(),
      };
      this.exchange.hub.spawn(new URL(this.family.entry), launch);
      Atomics.add(this.family.running, 0, 1);
    }, state);
  }

  #codeOf(source: Uint8Array | Blob): Code {
    if (source instanceof Blob) {
      return { lua: source.bytes.slice(), name: source.name ? `@${source.name}` : "=thread" };
    }
    if (source.includes(0x0a)) return { lua: source, name: "=thread" };
    const path = new TextDecoder().decode(source);
    if (!this.files.isFile(path)) {
      const hint = this.files.hintFor(path) ??
        "to be taken as code, a string must have a newline in it";
      throw new LovrError(`there is no file '${path}' (${hint})`);
    }
    if (!path.endsWith(".ts")) return { lua: this.files.readOrThrow(path), name: `@${path}` };
    check(
      this.files.getRealDirectory(path) === this.files.getSource(),
      `'${path}' must be one of the project's own files`,
    );
    return { module: path.replace(/^(\.?\/)+/, "") };
  }
}
