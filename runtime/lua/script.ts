/** A project written in Lua. */

import type { ModuleBinding, TypeBinding } from "../bindings/binding.ts";
import { type Call, HostFunction, Pointer, type ScriptFunction } from "../bindings/call.ts";
import { explainBug } from "../bindings/errors.ts";
import { explainMissing } from "../bindings/missing.ts";
import { asBytes, asString } from "../bindings/scalars.ts";
import { asTable } from "../bindings/tables.ts";
import type { Library, Path, ProjectFiles, Script } from "../bindings/script.ts";
import { LovrError, ScriptError } from "../common/error.ts";
import { withoutByteOrderMark } from "../common/source_text.ts";
import { ByteString, type Table, type Value } from "../common/value.ts";
import type { Code } from "../thread/thread.ts";
import { Bridge } from "./bridge.ts";
import { plainFunction, raiseMessage } from "./functions.ts";
import { createMetatable, setFunction } from "./objects.ts";
import type { HostCallback, LuaState } from "./state.ts";
import { luaTraceback } from "./traceback.ts";
import { LuaFunction } from "./values.ts";
import { VectorType } from "./vectors.ts";

const SHEBANG = /^#[^\r\n]*/;

export class LuaScript implements Script {
  readonly #bridge: Bridge;
  readonly #types = new Map<string, TypeBinding>();
  readonly #vectors = new Map<string, VectorType>();
  readonly #metatables = new Map<string | undefined, number>();

  constructor(private readonly state: LuaState, private readonly files: ProjectFiles) {
    this.#bridge = new Bridge(state, () => this.#callHandle(), (type) => this.#metatable(type));
    this.#bridge.askFor("searchProject", new HostFunction("require", (call) => this.#search(call)));
    this.#bridge.askFor(
      "decodeFilesWith",
      new HostFunction(
        "loadfile",
        (call) => new ByteString(withoutByteOrderMark(asBytes(call.next("text")))),
      ),
    );
    this.#bridge.askFor(
      "readPointersWith",
      new HostFunction("ffi.string", () => this.#readPointer()),
    );
    this.#bridge.askFor(
      "explainMissingWith",
      new HostFunction("lovr", (call) => {
        const known = asTable(call.at(2)).entries().map(([key]) => String(key));
        return explainMissing(asString(call.at(0)), asString(call.at(1)), known);
      }),
    );
  }

  provide(module: ModuleBinding, instance: () => object): void {
    for (const type of module.types) this.#types.set(type.name, type);
    for (const type of module.vectors) {
      this.#vectors.set(type.typeTable, new VectorType(this.#bridge, type));
    }
    const open = (): Value => this.#moduleTable(module, instance());
    this.#bridge.askFor("provide", module.name, new HostFunction(module.title, open));
  }

  withhold(name: string, reason: string): void {
    this.#bridge.askFor("withhold", name, reason);
  }

  provideLibraries(open: (name: string) => Library | undefined): void {
    const search = (call: Call): unknown => {
      const library = open(asString(call.next("name")));
      if (!library) return undefined;
      const { binding, instance, fields = {} } = library;
      for (const type of binding.types) this.#types.set(type.name, type);
      library.table ??= this.#bridge.askFor(
        "furnish",
        this.#moduleTable(binding, instance),
        fields,
        binding.colonCalls,
      );
      return call.tuple([library.table, binding.luaGlobals]);
    };
    this.#bridge.askFor("searchLibraries", new HostFunction("require", search));
  }

  enable(module: ModuleBinding): void {
    this.#bridge.askFor("enable", module.name);
  }

  defineGlobals(module: ModuleBinding): void {
    for (const [global, name] of Object.entries(module.globals)) {
      this.#bridge.askFor("defineAlias", global, module.name, name);
    }
  }

  define(name: string, value: unknown): void {
    this.#bridge.askFor("define", name, value);
  }

  defineGlobal(name: string, value: unknown): void {
    this.#bridge.askFor("defineGlobal", name, value);
  }

  global(name: string, field?: string): unknown {
    return this.#bridge.askFor("global", name, field);
  }

  share(fields: object, inherited: object): Table {
    return this.#bridge.askFor("inherit", fields, inherited) as Table;
  }

  adopt(value: unknown): Value {
    return this.#bridge.askFor("identity", value);
  }

  find(path: Path): ScriptFunction | undefined {
    const found = this.#bridge.askFor("find", ...path);
    return found instanceof LuaFunction ? found : undefined;
  }

  runFile(path: string): void {
    const chunk = this.#compileFile(path);
    if (typeof chunk === "string") throw new ScriptError(chunk, "");
    this.#bridge.askFor("runModule", path.replace(/\.lua$/, ""), chunk);
  }

  runThread(code: Code, parameters: unknown[], checkpoint: () => void): void {
    const chunk = "lua" in code ? this.#compile(code.lua, code.name, "bt") : "this is not Lua";
    if (!(chunk instanceof LuaFunction)) throw new ScriptError(asString(chunk), "");
    this.#bridge.askFor("callOnEachCollection", new HostFunction("thread", checkpoint));
    chunk.invoke(parameters, () => {});
  }

  compile(source: Uint8Array, name: string, mode: string): unknown {
    const chunk = this.#compile(source, name, mode);
    if (typeof chunk === "string") throw new LovrError(chunk);
    return chunk;
  }

  settle(): void {} // Lua has no work in the background,

  checkBackground(): void {} // and so none that can fail there.

  handling<T>(error: ScriptError, handle: () => T): T {
    this.#bridge.askFor("replayTraceback", luaTraceback(error.traceback));
    try {
      return handle();
    } finally {
      this.#bridge.askFor("replayTraceback");
    }
  }

  explain(error: unknown): ScriptError {
    if (error instanceof ScriptError) return error;
    if (!(error instanceof Error)) return new ScriptError(String(error), "");
    return new ScriptError(
      error instanceof LovrError ? error.message : explainBug(error, "lovr"),
      "",
    );
  }

  close(): void {
    this.#bridge.close();
  }

  #take(): Value {
    const value = this.#bridge.keep(-1);
    this.state.setTop(-2);
    return value;
  }

  #metatable(type?: string): number {
    let metatable = this.#metatables.get(type);
    if (metatable === undefined) {
      const binding = type === undefined ? undefined : this.#types.get(type);
      if (type && !binding) throw new Error(`the type ${type} is not in the tables`);
      this.#metatables.set(type, metatable = createMetatable(this.#bridge, binding));
    }
    return metatable;
  }

  #moduleTable(module: ModuleBinding, instance: object): Value {
    const { state } = this;
    state.pushTable(0, 32);
    for (const [key, binding] of Object.entries(module.functions)) {
      const name = `${module.title}.${key}`;
      const bind = (skipped: number): HostCallback =>
        plainFunction(this.#bridge, name, binding, instance, skipped);
      const vector = module.vectors.length > 0 && this.#vectors.get(key);
      if (vector) {
        state.pushString(key);
        vector.pushTypeTable(bind(1), name);
        state.rawSet(-3);
      } else setFunction(state, key, bind(0), name);
    }
    return this.#take();
  }

  /** Behind every `HostFunction` in Lua: the first argument is its handle. */
  #callHandle(): number {
    const host = this.#bridge.handles.objectIn(this.state.cellsAt(1));
    if (!(host instanceof HostFunction)) {
      return raiseMessage(this.#bridge, "this function has been collected");
    }
    const binding = { usage: [], run: (_: undefined, call: Call) => host.run(call) };
    return plainFunction(this.#bridge, host.name, binding, undefined, 1)();
  }

  /** The bytes behind a host function's first argument, where pointers are opaque handles. */
  #readPointer(): ByteString | undefined {
    const pointer = this.#bridge.handles.objectIn(this.state.cellsAt(2));
    return pointer instanceof Pointer ? new ByteString(pointer.bytes) : undefined;
  }

  /** Gives the chunk, or the syntax error. */
  #compile(source: Uint8Array, name: string, mode: string): Value {
    let text = withoutByteOrderMark(source);
    if (text[0] === 0x23) {
      text = text.subarray(SHEBANG.exec(new TextDecoder("latin1").decode(text))![0].length);
    }
    const compiled = this.state.load(text, name, mode);
    const result = this.#take();
    return compiled ? result : asString(result);
  }

  #compileFile(path: string): Value {
    return this.#compile(this.files.read(path), `@${path}`, "bt");
  }

  /** Answers `require`: with a chunk, with the places tried, or with nothing and a syntax error. */
  #search(call: Call): unknown {
    const name = asString(call.next("name")).replace(/\.+/g, "/");
    const paths = this.files.requirePath().split(";").map((pattern) =>
      pattern.replaceAll("?", () => name)
    );
    const path = paths.find((candidate) => this.files.isFile(candidate));
    if (!path) return paths.map((miss) => this.#describeMiss(miss)).join("");
    const chunk = this.#compileFile(path);
    return call.tuple(typeof chunk === "string" ? [undefined, chunk] : [chunk]);
  }

  #describeMiss(path: string): string {
    const hint = this.files.hint(path);
    return `\n\tno file '${path}' in the project${hint ? ` (${hint})` : ""}`;
  }
}
