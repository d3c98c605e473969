import { Released } from "../bindings/errors.ts";
import type { LovrObject } from "../common/object.ts";

const MOST_BALLAST = 2 ** 28;

/** Weak both ways, so it keeps nothing of a run alive. */
const handles = new WeakMap<LovrObject, WeakRef<Handle>>();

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

  constructor(object: LovrObject, finalizers: Finalizers) {
    this.#object = object.retain();
    this.#finalizers = finalizers;
    if (object.byteSize > 0) {
      this.#ballast = new ArrayBuffer(Math.min(object.byteSize, MOST_BALLAST));
    }
    handles.set(object, new WeakRef(this));
    finalizers.register(this, object, this);
  }

  static existing(object: LovrObject): Handle | undefined {
    return handles.get(object)?.deref();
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
    handles.delete(object);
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
  constructor(object: LovrObject, finalizers: Finalizers) {
    super(object, finalizers);
    Object.preventExtensions(this);
  }
}

export class Awaitable extends Handle {
  declare next: (callback: (value: unknown) => void) => void;

  then(...handlers: Parameters<Promise<unknown>["then"]>): Promise<unknown> {
    return new Promise((resolve) => this.next(resolve)).then(...handlers);
  }
}
