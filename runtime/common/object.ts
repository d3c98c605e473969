/**
 * The base of every API object but the vectors.
 *
 * The project's handle holds one reference. So must anything else that needs an object's GPU or
 * native resources to stay: a Pass retains the textures that it has recorded. Objects made of
 * JavaScript memory alone, such as Blobs, can be kept without counting.
 */
export abstract class LovrObject {
  /** The type's name in the tables. */
  abstract readonly type: string;
  #references = 0;

  /** Memory that the object keeps alive, for a collector that cannot see it. */
  get byteSize(): number {
    return 0;
  }

  /** What it is as a string, where that is more than its type. */
  get text(): string | undefined {
    return undefined;
  }

  get isHeld(): boolean {
    return this.#references > 0;
  }

  retain(): this {
    this.#references++;
    return this;
  }

  drop(): void {
    if (--this.#references === 0) this.destroy();
  }

  /** Frees what the garbage collector cannot, when the last reference is dropped. */
  protected destroy(): void {}
}

/** An object on which a project may keep fields of its own, beside the properties in its table. */
export abstract class OpenObject extends LovrObject {
  /** Each is `opaque`, or a canonical value. */
  readonly extras = new Map<string, unknown>();
}
