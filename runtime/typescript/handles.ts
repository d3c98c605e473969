import { Released } from "../bindings/errors.ts";
import type { LovrObject } from "../common/object.ts";

const MOST_BALLAST = 2 ** 28;

/** The libraries have handles of their own, so that a project's `release` cannot end theirs. */
export type Holder = "project" | "libraries";

/** Weak both ways, so it keeps nothing of a run alive. */
const handles: Record<Holder, WeakMap<LovrObject, WeakRef<Handle>>> = {
  project: new WeakMap(),
  libraries: new WeakMap(),
};

export type Finalizers = FinalizationRegistry<LovrObject>;

/** Each run needs its own: a registry keeps its objects, and through them all of their run. */
export function newFinalizers(): Finalizers {
  return new FinalizationRegistry((object) => object.drop());
}

/** What a TypeScript project holds: one handle for one object, with one reference to it. */
export class Handle {
  #object: LovrObject | Released;
  /** Untouched pages cost nothing, but tell V8 how much collecting this handle would free. */
  #ballast?: ArrayBuffer;
  readonly #finalizers: Finalizers;
  readonly #holder: Holder;

  constructor(object: LovrObject, finalizers: Finalizers, holder: Holder) {
    this.#object = object.retain();
    this.#finalizers = finalizers;
    this.#holder = holder;
    if (object.byteSize > 0) {
      this.#ballast = new ArrayBuffer(Math.min(object.byteSize, MOST_BALLAST));
    }
    handles[holder].set(object, new WeakRef(this));
    finalizers.register(this, object, this);
  }

  static existing(object: LovrObject, holder: Holder): Handle | undefined {
    return handles[holder].get(object)?.deref();
  }

  static objectOf(handle: Handle): LovrObject | Released {
    return handle.#object;
  }

  /** The object if it is a handle, or else the value itself. */
  static objectBehind(value: unknown): unknown {
    return typeof value === "object" && value !== null && #object in value ? value.#object : value;
  }

  type(): string {
    return this.constructor.name;
  }

  release(): void {
    const object = this.#object;
    if (object instanceof Released) return;
    this.#object = new Released(object.type);
    this.#ballast &&= undefined;
    handles[this.#holder].delete(object);
    this.#finalizers.unregister(this);
    object.drop();
  }

  [Symbol.dispose](): void {
    this.release();
  }

  toString(): string {
    return (this.#object instanceof Released ? undefined : this.#object.text) ??
      this.constructor.name;
  }
}

/** For an object with properties, so that assigning a misspelt one is an error. */
export class Closed extends Handle {
  constructor(object: LovrObject, finalizers: Finalizers, holder: Holder) {
    super(object, finalizers, holder);
    Object.preventExtensions(this);
  }
}

export class Awaitable extends Handle {
  declare next: (callback: (value: unknown) => void) => void;

  then(...handlers: Parameters<Promise<unknown>["then"]>): Promise<unknown> {
    return new Promise((resolve) => this.next(resolve)).then(...handlers);
  }
}
