import { Released } from "../bindings/errors.ts";
import { ValueType } from "../bindings/value_types.ts";
import { LovrObject } from "../common/object.ts";
import { type LuaState, LuaType } from "./state.ts";
import { markOf } from "./vector_cells.ts";

const HANDLE_MARK = markOf(ValueType.Other);

/** The runtime's objects as Lua userdata: one userdata for one object, holding one reference. */
export class Handles {
  /** By the number in a userdata's second cell. */
  readonly #objects: (object | undefined)[] = [undefined];
  readonly #free: number[] = [];
  readonly #numbers = new Map<object, number>();

  /** `cache` is a reference to a table with weak values. */
  constructor(private readonly state: LuaState, private readonly cache: number) {}

  /** Pushes the userdata that the object already has, if it has one. */
  pushExisting(object: object): boolean {
    const { state } = this;
    const number = this.#numbers.get(object);
    if (number === undefined) return false;
    state.pushReference(this.cache);
    // The collector empties the cache some time before it runs the finalizer.
    const found = state.rawGetIndex(-1, number) !== LuaType.Nil;
    state.remove(-2);
    if (!found) state.setTop(-2);
    return found;
  }

  pushNew(object: object, metatable: number): void {
    const { state } = this;
    if (object instanceof LovrObject) object.retain();
    const cells = state.pushUserdata(2, metatable);
    state.watchForFinalizer();
    const number = this.#free.pop() ?? this.#objects.length;
    state.words[cells] = HANDLE_MARK;
    state.words[cells + 1] = number;
    state.commit(cells);
    this.#objects[number] = object;
    this.#numbers.set(object, number);
    state.pushReference(this.cache);
    state.pushCopy(-2);
    state.rawSetIndex(-2, number);
    state.setTop(-2);
  }

  /** What the userdata with these cells stands for, if it is a handle. */
  objectIn(cells: number): object | undefined {
    const { words } = this.state;
    return words[cells] === HANDLE_MARK ? this.#objects[words[cells + 1]] : undefined;
  }

  /** Drops the handle's reference. Lua can still reach the userdata, but not use it. */
  release(cells: number): void {
    const object = this.objectIn(cells);
    if (!object) return;
    const number = this.state.words[cells + 1];
    if (this.#numbers.get(object) === number) this.#numbers.delete(object);
    if (!(object instanceof LovrObject)) return;
    this.#objects[number] = new Released(object.type);
    this.state.queue?.forget(object);
    object.drop();
  }

  finalize(cells: number): void {
    if (!this.objectIn(cells)) return;
    this.release(cells);
    const { words } = this.state;
    this.#objects[words[cells + 1]] = undefined;
    this.#free.push(words[cells + 1]);
    words[cells + 1] = 0;
    this.state.commit(cells);
  }

  /** For a state that has ended without running its finalizers. */
  releaseAll(): void {
    for (const object of this.#objects.splice(0)) if (object instanceof LovrObject) object.drop();
  }
}
