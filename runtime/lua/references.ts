import type { LuaState } from "./state.ts";

interface Held {
  readonly reference: number;
}

/** Keeps Lua values alive for the runtime: for the length of a call, or as long as it holds them. */
export class References {
  readonly #borrowed: number[] = [];
  /** By Lua's address, so that one Lua value has one wrapper. */
  readonly #held = new Map<number, WeakRef<Held>>();
  readonly #finalizers = new FinalizationRegistry<[address: number, reference: number]>(
    ([address, reference]) => {
      if (this.#closed) return;
      if (!this.#held.get(address)?.deref()) this.#held.delete(address);
      this.state.release(reference);
    },
  );
  #closed = false;

  constructor(private readonly state: LuaState) {}

  get borrowedCount(): number {
    return this.#borrowed.length;
  }

  borrow(index: number): number {
    const reference = this.#reference(index);
    this.#borrowed.push(reference);
    return reference;
  }

  returnSince(count: number): void {
    while (this.#borrowed.length > count) this.state.release(this.#borrowed.pop()!);
  }

  hold<T extends Held>(
    index: number,
    type: abstract new (...parameters: never[]) => T,
    wrap: (reference: number) => T,
  ): T {
    const address = this.state.addressAt(index);
    const existing = this.#held.get(address)?.deref();
    if (existing instanceof type) return existing;
    const wrapper = wrap(this.#reference(index));
    this.#held.set(address, new WeakRef(wrapper));
    this.#finalizers.register(wrapper, [address, wrapper.reference]);
    return wrapper;
  }

  #reference(index: number): number {
    this.state.pushCopy(index);
    return this.state.reference();
  }

  close(): void {
    this.#closed = true;
  }
}
