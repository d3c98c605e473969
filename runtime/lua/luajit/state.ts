import { asString } from "../../bindings/scalars.ts";
import { MAX_CALLBACK_DEPTH } from "../../common/limits.ts";
import { type Address, cFunction, type LuaJit } from "../../platform/luajit.ts";
import { runChunk, takeReferences } from "../library.ts";
import { FINALIZER, type HostCallback, type LuaState, LuaType, RAISE } from "../state.ts";
import { VECTOR_SHAPES, type VectorName } from "../vector_cells.ts";
import { BYTE_SIZES } from "./cell_mirror.ts";
import shortcuts from "./generated/shortcuts.lua" with { type: "text" };
import host from "./host.lua" with { type: "text" };
import { CommandQueue } from "./queue.ts";
import { LuaJitStack } from "./stack.ts";
import vectors from "./vectors.lua" with { type: "text" };

const FIRST_UPVALUE = -10003;
const ALL_RESULTS = -1;

/**
 * Neither language's errors can unwind through the other's frames. So a host function returns its
 * error, for `host.lua` to raise, and whatever JavaScript throws is held while Lua is made to stop.
 */
export class LuaJitState extends LuaJitStack implements LuaState {
  readonly queue: CommandQueue = new CommandQueue(this);
  readonly #mainThread = this.thread;
  readonly #trampoline = cFunction((thread) => this.#enter(thread));
  readonly #callbacks: HostCallback[] = [];
  readonly #finalizers = new Set<HostCallback>();
  readonly #host: Map<string, number>;
  readonly #raised: number;
  /** By reference: the ffi type behind each vector's metatable. */
  readonly #structs: (number | undefined)[] = [];
  #shortcuts = new Map<string, number>();
  #thrown: { value: unknown } | undefined;
  #depth = 0;

  constructor(c: LuaJit) {
    super(c);
    c.luaL_openlibs(this.thread);
    runChunk(this, host, () => 0);
    this.#host = takeReferences(this);
    this.#raised = this.#host.get("raised")!;
  }

  /** Every host function is this one C function, with its number as an upvalue. */
  #enter(thread: Address): number {
    const { mirror, thread: caller } = this, { base, used } = mirror;
    this.thread = thread;
    mirror.base = used;
    try {
      const results = this.#run(this.#callbacks[this.numberAt(FIRST_UPVALUE)]);
      if (results !== RAISE) return results;
      this.pushReference(this.#raised);
      this.c.lua_insert(thread, -2);
      return 2;
    } catch (value) {
      this.#thrown ??= { value };
      this.pushReference(this.#host.get("halt")!);
      this.c.lua_pcall(thread, 0, 0, 0);
      return 0;
    } finally {
      this.thread = caller;
      mirror.base = base;
      mirror.used = used;
    }
  }

  #run(callback: HostCallback): number {
    const { queue } = this;
    queue.flush();
    const isLate = queue.failure !== undefined && !this.#finalizers.has(callback);
    const results = isLate ? this.#raiseLate() : callback();
    queue.publishCondition();
    return results;
  }

  #raiseLate(): number {
    this.pushString(this.queue.failure!);
    this.queue.failure = undefined;
    return RAISE;
  }

  pushFunction(callback: HostCallback, name = ""): void {
    this.pushNumber(this.#callbacks.push(callback) - 1);
    this.c.lua_pushcclosure(this.thread, this.#trampoline.pointer, 1);
    if (name === FINALIZER) return void this.#finalizers.add(callback);
    this.#wrapIn(this.#host.get("raising")!);
    const shortcut = this.#shortcuts.get(name);
    if (shortcut !== undefined) this.#wrapIn(shortcut);
  }

  /** Replaces the function on top with what the referenced one makes of it. */
  #wrapIn(wrapper: number): void {
    this.pushReference(wrapper);
    this.c.lua_insert(this.thread, -2);
    if (this.c.lua_pcall(this.thread, 1, 1, 0) !== 0) {
      throw new RangeError(`Lua has no room for a function: ${asString(this.stringAt(-1))}`);
    }
  }

  pushUserdata(cells: number, metatable: number): number {
    const { c, thread } = this;
    const struct = this.#structs[metatable];
    if (struct === undefined) {
      c.lua_newuserdata(thread, BYTE_SIZES[cells]);
      this.pushReference(metatable);
      c.lua_setmetatable(thread, -2);
    } else {
      this.pushReference(struct);
      c.pcallBlindly(thread, 0, 1, 0);
      if (c.lua_type(thread, -1) === LuaType.String) {
        throw new RangeError("Lua has no room for a vector");
      }
    }
    return this.mirror.assign(this.top(), c.lua_topointer(thread, -1), cells);
  }

  watchForFinalizer(): void {} // LuaJIT looks for `__gc` on every userdata.

  useVectorMetatables(references: Record<string, number>): void {
    runChunk(this, vectors, () => {
      this.pushString(shortcuts);
      for (const [name, metatable] of Object.entries(references)) {
        this.pushString(name);
        this.pushReference(metatable);
        this.pushNumber(VECTOR_SHAPES[name as VectorName].size);
      }
      return 1 + 3 * Object.keys(references).length;
    });
    this.#shortcuts = takeReferences(this);
    this.pushCopy(-1);
    this.queue.open(this.reference());
    for (const [name, struct] of takeReferences(this)) this.#structs[references[name]] = struct;
  }

  protectedCall(parameters: number, handler: number): boolean {
    const { c, thread, queue } = this;
    const below = this.top() - parameters - 1;
    // LuaJIT does not limit calls through C, and the native stack would end.
    if (this.#depth === MAX_CALLBACK_DEPTH) {
      this.setTop(below);
      this.pushString("stack overflow");
      return false;
    }
    queue.publishCondition();
    this.#depth++;
    const status = c.lua_pcall(thread, parameters, ALL_RESULTS, handler);
    this.#depth--;
    if (this.#thrown) this.#rethrow(this.#thrown.value);
    queue.flush();
    if (queue.failure === undefined || this.#depth > 0) return status === 0;
    this.setTop(below);
    this.#raiseLate();
    return false;
  }

  #rethrow(value: unknown): never {
    if (this.#depth === 0) {
      this.#thrown = undefined;
      this.c.lua_sethook(this.thread, null, 0, 0);
    }
    throw value;
  }

  close(): void {
    this.c.lua_close(this.#mainThread);
    this.#trampoline.close();
  }
}
