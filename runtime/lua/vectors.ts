/** The metatables of the vector types: methods, operators, components, swizzles and constants. */

import { OPERATOR_SYMBOLS, type VectorBinding } from "../bindings/binding.ts";
import { componentsNamed, formatVector, unknownField } from "../bindings/vector_fields.ts";
import { describe } from "../common/value.ts";
import type { Bridge } from "./bridge.ts";
import { method, plainFunction, raiseMessage } from "./functions.ts";
import { setFunction } from "./objects.ts";
import { type HostCallback, LuaType } from "./state.ts";
import type { VectorLayout, VectorName } from "./vector_cells.ts";

export class VectorType {
  readonly #layout: VectorLayout;
  readonly #positions = new Map<string | number, number[] | undefined>();

  constructor(private readonly bridge: Bridge, private readonly type: VectorBinding) {
    this.#layout = bridge.vectors[type.name as VectorName];
    for (let i = 0; i < this.#layout.size; i++) this.#positions.set(i + 1, [i]);
    this.#fillMetatable();
  }

  #fillMetatable(): void {
    const { bridge, bridge: { state }, type } = this;
    const define = (key: string, callback: HostCallback): void =>
      setFunction(state, key, callback, `${type.name}${key.startsWith("__") ? "." : ":"}${key}`);
    state.pushReference(this.#layout.metatable);
    for (const [key, binding] of Object.entries(type.methods)) {
      define(key, method(bridge, type, key, binding, this.#layout));
    }
    for (const [key, binding] of Object.entries(type.operators)) {
      define(
        `__${key}`,
        plainFunction(bridge, `${type.name} operator ${OPERATOR_SYMBOLS[key]}`, binding, undefined),
      );
    }
    define("__index", this.#onVector(2, (cells) => this.#get(cells)));
    define("__newindex", this.#onVector(3, (cells) => this.#set(cells)));
    setFunction(state, "type", () => (state.pushString(type.name), 1));
    setFunction(
      state,
      "__tostring",
      this.#onVector(1, (cells) => {
        state.pushString(
          formatVector(state.floats.subarray(cells + 1, cells + 1 + this.#layout.size)),
        );
        return 1;
      }),
    );
    state.pushString("__name");
    state.pushString(type.name);
    state.rawSet(-3);
    state.setTop(-2);
  }

  /** Pushes the metatable as the table `vec3`: a constructor, with methods and constants. */
  pushTypeTable(construct: HostCallback, name: string): void {
    const { bridge, bridge: { state } } = this;
    state.pushReference(this.#layout.metatable);
    state.pushFunction(construct, name);
    state.pushFunction(() => this.#constant());
    bridge.askFor("makeTypeTable", bridge.keep(-3), bridge.keep(-2), bridge.keep(-1));
    state.setTop(-3);
  }

  /** A project can reach the metamethods, and call them on anything. */
  #onVector(count: number, action: (cells: number) => number): HostCallback {
    const { bridge, bridge: { state } } = this;
    return () => {
      const cells = state.top() >= count ? this.#cellsOf(1, this.#layout) : 0;
      return cells ? action(cells) : raiseMessage(bridge, `expected a ${this.type.name}`);
    };
  }

  #cellsOf(index: number, layout: VectorLayout): number {
    const { state } = this.bridge;
    const cells = state.cellsAt(index);
    return state.words[cells] === layout.mark ? cells : 0;
  }

  /** The components that the key at stack index 2 names. */
  #keyedPositions(): number[] | undefined {
    const key = this.bridge.keep(2);
    if (typeof key !== "string") {
      return typeof key === "number" ? this.#positions.get(key) : undefined;
    }
    let positions = this.#positions.get(key);
    if (!positions && (positions = componentsNamed(this.type, key))) {
      this.#positions.set(key, positions);
    }
    return positions;
  }

  #swizzleLayout(length: number): VectorLayout {
    return this.bridge.vectors[`Vec${length as 2 | 3 | 4}`];
  }

  #get(cells: number): number {
    const { state } = this.bridge;
    state.pushReference(this.#layout.metatable);
    state.pushCopy(2);
    if (state.rawGet(-2) !== LuaType.Nil) return 1;
    const positions = this.#keyedPositions();
    if (!positions) return this.#raiseUnknown();
    if (positions.length === 1) state.pushNumber(state.floats[cells + 1 + positions[0]]);
    else {
      const to = this.#swizzleLayout(positions.length).push();
      positions.forEach((from, i) => state.floats[to + 1 + i] = state.floats[cells + 1 + from]);
      state.commit(to);
    }
    return 1;
  }

  #set(cells: number): number {
    const { bridge, bridge: { state } } = this;
    const positions = this.#keyedPositions();
    if (!positions) return this.#raiseUnknown();
    const count = positions.length;
    if (count === 1 && state.typeAt(3) === LuaType.Number) {
      state.floats[cells + 1 + positions[0]] = state.numberAt(3);
      state.commit(cells);
      return 0;
    }
    const from = count > 1 && this.#cellsOf(3, this.#swizzleLayout(count));
    if (!from) {
      const expected = count === 1 ? "a number" : `a Vec${count}`;
      const field = `${this.type.name}.${bridge.keep(2)}`;
      return raiseMessage(bridge, `${field} must be ${expected}, got ${describe(bridge.read(3))}`);
    }
    // A copy, since the vector may be assigned to a swizzle of itself.
    const values = state.floats.slice(from + 1, from + 1 + count);
    positions.forEach((to, i) => state.floats[cells + 1 + to] = values[i]);
    state.commit(cells);
    return 0;
  }

  #raiseUnknown(): number {
    const key = this.bridge.keep(2);
    const message = typeof key === "string" || typeof key === "number"
      ? unknownField(this.type, key)
      : `${this.type.name} cannot be indexed by ${describe(key)}`;
    return raiseMessage(this.bridge, message);
  }

  #constant(): number {
    const { bridge, bridge: { state }, type: { constants } } = this;
    const key = state.top() > 1 && bridge.keep(2);
    if (typeof key !== "string" || !Object.hasOwn(constants, key)) return 0;
    const cells = this.#layout.push();
    state.floats.set(constants[key], cells + 1);
    state.commit(cells);
    return 1;
  }
}
