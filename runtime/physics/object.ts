import { LovrError } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";

/** Something that can be destroyed while the project still holds it. */
export abstract class PhysicsObject extends LovrObject {
  #destroyed = false;
  #userData: unknown;

  isDestroyed(): boolean {
    return this.#destroyed;
  }

  /** Gives the object, or throws if it has been destroyed. */
  alive(): this {
    if (this.#destroyed) throw new LovrError(`the ${this.type} has been destroyed`);
    return this;
  }

  getUserData(): unknown {
    return this.alive().#userData;
  }

  setUserData(data: unknown): void {
    this.alive().#userData = data;
  }

  /** The project's `destroy`. */
  destruct(): void {
    this.alive().free();
    this.#destroyed = true;
    // It often refers back to this object, and neither collector can see such a cycle.
    this.#userData = undefined;
  }

  /** Runs once, while the object can still be used. If it throws, nothing is destroyed. */
  protected abstract free(): void;
}
