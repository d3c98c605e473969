import type { Jolt } from "../../platform/jolt.ts";
import type { Collider } from "../collider/collider.ts";
import type { Engine } from "../engine.ts";
import { Contact } from "./contact.ts";
import type { Resolver } from "./resolver.ts";
import type { Simulation } from "./simulation.ts";

export interface Callbacks {
  filter?: (a: Collider, b: Collider) => unknown;
  enter?: (a: Collider, b: Collider, contact: Contact) => void;
  exit?: (a: Collider, b: Collider) => void;
  contact?: (a: Collider, b: Collider, contact: Contact) => void;
}

/** Tells the project what touches what, from inside Jolt's step. */
export class Listener {
  callbacks: Callbacks = {};
  readonly #contact: Contact;
  readonly #handle: Jolt.ContactListenerJS;
  /** The pairs that have entered or left in this step. Jolt tells of each pair of their shapes. */
  readonly #announced = new Set<number>();
  readonly #thrown: unknown[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly simulation: Simulation,
    private readonly resolver: Resolver,
  ) {
    const { jolt } = engine;
    this.#contact = new Contact(engine);
    const handle = this.#handle = new jolt.ContactListenerJS();
    handle.OnContactValidate = (a, b) =>
      this.#allows(a, b)
        ? jolt.ValidateResult_AcceptAllContactsForThisBodyPair
        : jolt.ValidateResult_RejectAllContactsForThisBodyPair;
    handle.OnContactAdded = (...addresses) => this.#touch(true, ...addresses);
    handle.OnContactPersisted = (...addresses) => this.#touch(false, ...addresses);
    handle.OnContactRemoved = (pair) => this.#part(pair);
  }

  /** Listens to a step, and then throws the first thing that a callback threw. */
  during(step: () => void): void {
    const { jolt } = this.engine;
    const wanted = this.resolver.isActive || Object.values(this.callbacks).some(Boolean);
    const nobody = jolt.wrapPointer(0, jolt.ContactListenerJS);
    this.simulation.system.SetContactListener(wanted ? this.#handle : nobody);
    step();
    this.#announced.clear();
    if (this.#thrown.length > 0) throw this.#thrown.splice(0)[0];
  }

  /** An exception must not unwind Jolt's stack. */
  #guarded<T>(call: () => T): T | undefined {
    // After an error the other callbacks still hear their news, but not after an exit.
    if (this.#thrown.length > 0 && !(this.#thrown[0] instanceof Error)) return undefined;
    try {
      return call();
    } catch (thrown) {
      if (thrown instanceof Error) this.#thrown.push(thrown);
      else this.#thrown.unshift(thrown);
    }
  }

  #allows(first: number, second: number): boolean {
    const { filter } = this.callbacks;
    if (!filter) return true;
    const a = this.simulation.colliderAt(first), b = this.simulation.colliderAt(second);
    return a !== undefined && b !== undefined && this.#guarded(() => filter(a, b)) !== false;
  }

  #touch(isNew: boolean, first: number, second: number, manifold: number, settings: number): void {
    const { simulation, resolver, callbacks: { enter, contact }, engine: { jolt } } = this;
    if (!(isNew && enter) && !contact && !resolver.isActive) return;
    const a = simulation.colliderAt(first), b = simulation.colliderAt(second);
    if (!a || !b) return;
    const response = jolt.wrapPointer(settings, jolt.ContactSettings);
    this.#contact.current = {
      a,
      b,
      manifold: jolt.wrapPointer(manifold, jolt.ContactManifold),
      response,
      sensed: response.mIsSensor,
    };
    resolver.decide(this.#contact);
    if (isNew && enter && this.#isNews(a, b)) this.#guarded(() => enter(a, b, this.#contact));
    if (contact && !a.isDestroyed() && !b.isDestroyed()) {
      this.#guarded(() => contact(a, b, this.#contact));
    }
    this.#contact.current = undefined;
  }

  #part(address: number): void {
    const { engine, simulation, callbacks: { exit } } = this;
    if (!exit) return;
    const pair = engine.jolt.wrapPointer(address, engine.jolt.SubShapeIDPair);
    const a = simulation.colliderNamedAt(engine.cellOf(pair.GetBody1ID()));
    const b = simulation.colliderNamedAt(engine.cellOf(pair.GetBody2ID()));
    if (a && b && this.#isNews(a, b)) this.#guarded(() => exit(a, b));
  }

  /** Jolt answers for the last step while it adds contacts, and for this one while it removes them. */
  #isNews(a: Collider, b: Collider): boolean {
    if (this.simulation.system.WereBodiesInContact(a.id, b.id)) return false;
    const [i, j] = [a.id.GetIndex(), b.id.GetIndex()];
    const key = Math.min(i, j) * 2 ** 23 + Math.max(i, j);
    return !this.#announced.has(key) && Boolean(this.#announced.add(key));
  }

  dispose(): void {
    this.callbacks = {};
    this.simulation.whenIdle(() => this.engine.jolt.destroy(this.#handle));
  }
}
