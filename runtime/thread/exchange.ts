/** One thread's side of the objects that threads share. */

import { LovrError } from "../common/error.ts";
import type { LovrObject } from "../common/object.ts";
import { type Data, withArticle } from "../common/value.ts";
import { type Hub, noteSharedMemory } from "../platform/threads/hub.ts";
import { decode, Encoder } from "./messages.ts";

/** An object in a form that a worker can be sent: plain data and shared memory. */
export interface Parcel {
  /** The same on every thread. */
  id: string;
  type: string;
  bytes: number;
  contents: unknown;
}

/** How objects of one type cross. */
export interface Packer<Thing extends LovrObject = LovrObject, Contents = unknown> {
  pack(object: Thing, exchange: Exchange): Contents;
  unpack(contents: Contents, exchange: Exchange): Thing;
}

/** Past this many, objects that the project has dropped are looked for less often. */
const ALWAYS_SWEPT = 64;

export class Exchange {
  readonly #encoder = new Encoder();
  readonly #ids = new WeakMap<LovrObject, string>();
  /** Not `WeakRef`s, which hold on until the event loop turns, and a thread's may never. */
  readonly #objects = new Map<string, LovrObject>();
  #nextSweep = 0;
  /** The Thread that this is the side of, on any thread but the main one. */
  self?: LovrObject;

  /** `whileWaiting` throws when the run has ended. */
  constructor(
    readonly hub: Hub,
    private readonly packers: Readonly<Record<string, Packer>>,
    readonly whileWaiting: () => void,
  ) {}

  encode(data: Data): Uint8Array {
    return this.#encoder.encode(data, this.#deposit);
  }

  readonly #deposit = (objects: LovrObject[]): number => {
    const parcels = objects.map((object) => this.pack(object));
    return this.hub.deposit(parcels, parcels.reduce((sum, { bytes }) => sum + bytes, 0));
  };

  /** With `keep`, the message can be read again. */
  decode(bytes: Uint8Array, view: DataView, at: number, keep: boolean): Data {
    return decode(bytes, view, at, (ticket) => {
      this.#sweep();
      return this.hub.collect<Parcel[]>(ticket, keep).map((parcel) => this.unpack(parcel));
    });
  }

  pack(object: LovrObject): Parcel {
    const { type } = object;
    if (!Object.hasOwn(this.packers, type)) {
      const able = Object.keys(this.packers).sort().join(", ");
      throw new LovrError(
        `${withArticle(type)} cannot go to another thread; the objects that can are ${able}`,
      );
    }
    this.#sweep();
    const id = this.#ids.get(object) ?? crypto.randomUUID();
    this.#remember(id, object);
    return { id, type, bytes: object.byteSize, contents: this.packers[type].pack(object, this) };
  }

  unpack<Thing extends LovrObject>({ id, type, bytes, contents }: Parcel): Thing {
    noteSharedMemory(bytes);
    return this.#remember(
      id,
      this.#objects.get(id) ?? this.packers[type].unpack(contents, this),
    ) as Thing;
  }

  #remember(id: string, object: LovrObject): LovrObject {
    this.#ids.set(object, id);
    this.#objects.set(id, object);
    return object;
  }

  #sweep(): void {
    if (this.#objects.size < this.#nextSweep) return;
    for (const [id, object] of this.#objects) if (!object.isHeld) this.#objects.delete(id);
    this.#nextSweep = this.#objects.size > ALWAYS_SWEPT ? 2 * this.#objects.size : 0;
  }
}
