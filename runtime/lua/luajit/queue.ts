/**
 * The command buffer: Lua writes calls that return nothing into shared memory, and they run, in
 * order, when it next calls or returns to the host.
 *
 * A queued call cannot raise at its own line, so Lua queues only what is expected to succeed. The
 * first call of its kind is made directly. If the binding accepts it, it becomes a `Command`, which
 * Lua may repeat with other numbers while the object is in the same condition.
 */

import type { Binding, Predictable } from "../../bindings/binding.ts";
import { Call } from "../../bindings/call.ts";
import { explain, explainBug } from "../../bindings/errors.ts";
import { ValueType } from "../../bindings/value_types.ts";
import { LovrError, ScriptError } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import { Trie } from "../../common/trie.ts";
import type { Value } from "../../common/value.ts";
import { cloneVector, isVector, type Mat4, type Vec4 } from "../../math/vectors.ts";
import { runChunk } from "../library.ts";
import type { CallQueue, LuaState, QueuedMethod } from "../state.ts";
import source from "./queue.lua" with { type: "text" };

/** The words that both sides read and write. */
const [LENGTH, CONDITION, LEARNED, LEARNED_UNDER, JUDGED] = [0, 1, 2, 3, 4];
/** The most that a queued call has. Their types together must fit in one of Lua's numbers. */
const ARGUMENTS = 15;
/** Lua flushes beyond this many numbers. Small enough to stay in the processor's cache. */
const FULL = 8192;

const MOST_COMMANDS = 32768;
/** So that one method with ever new arguments, such as `Pass:text`, leaves room for the rest. */
const MOST_FOR_A_METHOD = 4096;
/** How many calls find no room before all is forgotten, to make way for what is in use now. */
const PATIENCE = 500_000;
const LONGEST_STRING = 256;

const { Number: NUMBER, Vec2: VEC2, Vec3: VEC3, Mat4: MAT4 } = ValueType;

interface Command {
  method: QueuedMethod;
  run: Binding["run"];
  self: object;
  types: Uint8Array;
  /** Its vectors are its own, and are filled anew for each call. */
  values: Value[];
  /** Where the project first made it. */
  place: string;
}

class ReplayedCall extends Call {
  opaque(): never {
    throw new Error("a queued method cannot take an opaque value");
  }
}

export class CommandQueue implements CallQueue {
  /** The message of the first queued call that was refused after all. */
  failure: string | undefined;
  readonly #state = new Int32Array(new ArrayBuffer(4 * (JUDGED + 1)));
  /** By a command's number: the condition that it leaves, or 0 if it cannot be used. */
  readonly #outcomes = new Int32Array(MOST_COMMANDS);
  readonly #numbers = new Float64Array(FULL + 1 + 1 + 16 * ARGUMENTS);
  readonly #call = new ReplayedCall();
  #commands: (Command | undefined)[] = [undefined];
  #counts = new Map<QueuedMethod, number>();
  #commandsUsing = new WeakMap<object, number[]>();
  #declined = 0;
  #flushing = false;
  #queued = 0;

  /** The object of the latest direct call. Conditions are its own, so only its calls are queued. */
  #current: (object & Predictable) | undefined;
  readonly #conditions = new Trie<number>();
  readonly #listed: unknown[] = [];
  #lastListed: unknown[] = [];
  #lastCondition = 0;
  #conditionCount = 0;

  constructor(private readonly lua: LuaState) {}

  /** Runs the Lua half. `structs` is a reference to the table of the vectors' ffi types. */
  open(structs: number): void {
    const { lua } = this;
    const layout = { LENGTH, CONDITION, LEARNED, LEARNED_UNDER, JUDGED, ARGUMENTS, FULL };
    runChunk(lua, source, () => {
      lua.pushTable(0, 8);
      for (const [name, value] of Object.entries(layout)) {
        lua.pushString(name);
        lua.pushNumber(value);
        lua.rawSet(-3);
      }
      for (const view of [this.#state, this.#outcomes, this.#numbers]) lua.pushAddress(view);
      lua.pushFunction(() => 0); // Every host function flushes first.
      lua.pushReference(structs);
      return 6;
    });
    this.#queued = lua.reference();
  }

  pushMethod(method: QueuedMethod): void {
    const { usage, run } = method.binding;
    const learning = (self: object, call: Call): void => {
      // When the object changes, Lua's miss does not show that the call is new.
      const before = self === this.#current && !this.#flushing ? this.#condition() : 0;
      if (self !== this.#current) this.#lastListed = [];
      this.#current = self as Predictable;
      call.judged = 0;
      run(self, call);
      if (before !== 0 && canQueue(call)) this.#learn(method, self, call, before);
    };
    this.lua.pushReference(this.#queued);
    this.lua.pushFunction(method.bind({ usage, run: learning }));
    this.lua.pushBoolean(method.binding.queued === "color");
    this.lua.protectedCall(2, 0);
  }

  #learn(method: QueuedMethod, self: object, call: Call, before: number): void {
    const after = this.#condition();
    if (after === 0) return;
    const count = this.#counts.get(method) ?? 0;
    if (count === MOST_FOR_A_METHOD || this.#commands.length === MOST_COMMANDS) {
      if (++this.#declined === PATIENCE) this.#forgetAll();
      return;
    }
    this.#counts.set(method, count + 1);
    const types = call.types.slice(0, call.count), { judged } = call;
    const values = Array.from(types, (_, i) => call.at(i))
      .map((value) => isVector(value) ? cloneVector(value) : value);
    const command = { method, run: method.binding.run, self, types, values, place: method.where() };
    const id = this.#commands.push(command) - 1;
    for (const object of [self, ...values]) {
      if (!(object instanceof LovrObject)) continue;
      if (!this.#commandsUsing.get(object)?.push(id)) this.#commandsUsing.set(object, [id]);
    }
    this.#outcomes[id] = after;
    this.#state[LEARNED] = id;
    this.#state[LEARNED_UNDER] = before;
    this.#state[JUDGED] = judged;
  }

  forget(object: object): void {
    for (const id of this.#commandsUsing.get(object) ?? []) {
      this.#outcomes[id] = 0;
      this.#commands[id] = undefined;
    }
    this.#commandsUsing.delete(object);
    if (object === this.#current) this.#current = undefined;
  }

  #forgetAll(): void {
    this.#outcomes.fill(0);
    this.#commands = [undefined];
    this.#counts = new Map();
    this.#commandsUsing = new WeakMap();
    this.#declined = 0;
  }

  /** Tells Lua the condition, which anything that the host does may have changed. */
  publishCondition(): void {
    this.#state[CONDITION] = this.#flushing ? 0 : this.#condition();
  }

  /** A number for the current object's condition, or 0 if nothing can be queued. */
  #condition(): number {
    if (!this.#current) return 0;
    const listed = this.#listed, last = this.#lastListed;
    const length = this.#current.listCondition(listed);
    if (length === 0) return 0;
    let same = 0;
    while (same < length && listed[same] === last[same]) same++;
    if (same === length && length === last.length) return this.#lastCondition;
    this.#lastListed = listed.slice(0, length);
    let node = this.#conditions.at(this.#current);
    for (const part of this.#lastListed) node = node.at((part ?? false) as object);
    return this.#lastCondition = node.value ??= ++this.#conditionCount;
  }

  /** Publish the condition before any more Lua runs. */
  flush(): void {
    const length = this.#state[LENGTH];
    if (length === 0) return;
    // A method may call `lovr.log`, and that Lua must find the buffer closed.
    this.#state[LENGTH] = 0;
    this.#flushing = true;
    try {
      this.#replay(length);
    } finally {
      this.#flushing = false;
    }
  }

  #replay(length: number): void {
    const queued = this.#numbers, commands = this.#commands, call = this.#call, { numbers } = call;
    for (let at = 0; at < length;) {
      const command = commands[queued[at++] | 0]!;
      const { types, values } = command, count = types.length;
      call.types = types;
      call.values = values;
      call.begin(count);
      for (let i = 0; i < count; i++) {
        if (types[i] === NUMBER) numbers[i] = queued[at++];
        else if (types[i] >= VEC2) at = fillVector(values[i], types[i], queued, at);
      }
      try {
        command.run(command.self, call);
      } catch (error) {
        this.failure ??= describeFailure(error, command, call);
      }
    }
  }
}

function canQueue(call: Call): boolean {
  if (call.count > ARGUMENTS) return false;
  for (let i = 0; i < call.count; i++) {
    const value = call.at(i);
    if (typeof value === "object" && !(value instanceof LovrObject || isVector(value))) {
      return false;
    }
    if (typeof value === "string" && value.length > LONGEST_STRING) return false;
    if (Number.isNaN(value)) return false; // It could be no key in Lua.
  }
  return true;
}

/** Returns the position after the vector's numbers. */
function fillVector(vector: Value, type: number, numbers: Float64Array, at: number): number {
  if (type === MAT4) {
    const { elements } = vector as Mat4;
    for (let i = 0; i < 16; i++) elements[i] = numbers[at + i];
    return at + 16;
  }
  const parts = vector as Vec4;
  parts.x = numbers[at++];
  parts.y = numbers[at++];
  if (type !== VEC2) parts.z = numbers[at++];
  if (type > VEC3) parts.w = numbers[at++];
  return at;
}

function describeFailure(error: unknown, { method, place }: Command, call: Call): string {
  if (error instanceof ScriptError) return error.message;
  if (!(error instanceof Error)) throw error;
  const message = error instanceof LovrError
    ? explain(error, method.name, method.binding.usage, call)
    : explainBug(error, method.name);
  return `${place}${message}\n  (LuaJIT queued this call, so the line is where it was first made)`;
}
