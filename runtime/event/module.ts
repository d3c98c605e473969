import { type Data, objectsIn } from "../common/value.ts";

export type Event = [name: string, ...data: Data[]];

function dropObjects(event: Event): void {
  for (const object of event.flatMap(objectsIn)) object.drop();
}

export class EventModule {
  /** Brings in the events of other threads. */
  beforePoll?: () => void;
  readonly #queue: Event[] = [];
  /** Keeps its objects until the next poll, by when the project has taken hold of them. */
  #delivered: Event | undefined;

  push(name: string, ...data: Data[]): void {
    this.pushList(name, data);
  }

  pushList(name: string, data: Data[]): void {
    for (const object of data.flatMap(objectsIn)) object.retain();
    this.#queue.push([name, ...data]);
  }

  poll(): () => Event | undefined {
    this.beforePoll?.();
    return this.#next;
  }

  readonly #next = (): Event | undefined => {
    if (this.#delivered) dropObjects(this.#delivered);
    return this.#delivered = this.#queue.shift();
  };

  clear(): void {
    this.beforePoll?.();
    this.#queue.splice(0).forEach(dropObjects);
  }

  quit(code: number): void {
    this.push("quit", code);
  }

  restart(): void {
    this.push("restart");
  }

  dispose(): void {
    this.beforePoll = undefined;
    this.clear();
    this.#next();
  }
}
