/** A project written in TypeScript. It shares the runtime's globals, so one runs at a time. */

import type { ModuleBinding } from "../bindings/binding.ts";
import { ScriptFunction } from "../bindings/call.ts";
import { LIBRARIES } from "../bindings/generated/libraries.ts";
import { explainMissing, removedMethod } from "../bindings/missing.ts";
import type { Library, Path, Script } from "../bindings/script.ts";
import { LovrError, ScriptError } from "../common/error.ts";
import { suggestion } from "../common/nearest.ts";
import type { Table, Value } from "../common/value.ts";
import type { Program } from "../platform/typescript/program.ts";
import type { Code } from "../thread/thread.ts";
import { Bridge, type Callable, CallError } from "./bridge.ts";
import { defineVectorType, withConstants, withShortcut } from "./vectors.ts";

type Fields = Record<string, unknown>;

export class TypeScriptScript implements Script {
  readonly #bridge = new Bridge();
  readonly #lovr: Fields = {};
  readonly #modules = new Map<ModuleBinding, () => object>();
  readonly #replacedGlobals = new Map<string, PropertyDescriptor | undefined>();
  readonly #pending = new Set<Promise<unknown>>();
  readonly #failures: unknown[] = [];
  readonly #firstFailure = Promise.withResolvers<void>();
  readonly #supervision: Disposable;

  constructor(private readonly program: Program) {
    this.#lovr.handlers = Object.create(this.#lovr);
    this.#setGlobal("lovr", this.#lovr);
    this.#supervision = program.supervise((error) => {
      this.#failures.push(error);
      this.#firstFailure.resolve();
    });
    this.#bridge.onPromise = (promise) => {
      const watched = promise.catch((error) => this.#failures.push(error));
      this.#pending.add(watched);
      watched.finally(() => this.#pending.delete(watched));
    };
  }

  provide(module: ModuleBinding, instance: () => object): void {
    for (const type of module.types) this.#bridge.addType(type);
    for (const type of module.vectors) defineVectorType(this.#bridge, type);
    this.#modules.set(module, instance);
  }

  withhold(name: string, reason: string): void {
    Object.defineProperty(this.#lovr, name, {
      get(): never {
        throw new CallError(reason);
      },
    });
  }

  provideLibraries(open: (name: string) => Library | undefined): void {
    const tables = new Map<Library, Fields>();
    this.#lovr.require = (name: string): Fields => {
      const library = open(name);
      if (!library) {
        throw new CallError(
          `there is no library '${name}'${suggestion(String(name), Object.keys(LIBRARIES))}`,
        );
      }
      if (!tables.has(library)) {
        for (const type of library.binding.types) this.#bridge.addType(type);
        const table = this.#bridge.give(library.fields ?? {}) as Fields;
        tables.set(library, this.#fill(table, library.binding, library.instance));
        library.table = this.#bridge.read(table);
      }
      return tables.get(library)!;
    };
  }

  enable(module: ModuleBinding): void {
    const table = module.name === "lovr" ? this.#lovr : this.#lovr[module.name] = {};
    this.#fill(table, module, this.#modules.get(module)!());
  }

  #fill(table: Fields, module: ModuleBinding, instance: object): Fields {
    for (const [key, binding] of Object.entries(module.functions)) {
      const name = `${module.title}.${key}`;
      table[key] = withShortcut(name, this.#bridge.expose(name, binding, () => instance));
    }
    for (const type of module.vectors) withConstants(table[type.typeTable] as Callable, type);
    return table;
  }

  defineGlobals(module: ModuleBinding): void {
    for (const [global, name] of Object.entries(module.globals)) {
      this.#setGlobal(global, (this.#lovr[module.name] as Fields)[name]);
    }
  }

  define(name: string, value: unknown): void {
    this.#lovr[name] = this.#bridge.give(value);
  }

  defineGlobal(name: string, value: unknown): void {
    this.#setGlobal(name, this.#bridge.give(value));
  }

  global(name: string, field?: string): unknown {
    const value = Reflect.get(globalThis, name);
    return this.#bridge.read(field ? value?.[field] : value);
  }

  share(fields: object, inherited: object): Table {
    return this.#bridge.read(Object.setPrototypeOf(this.#bridge.give(fields), inherited)) as Table;
  }

  adopt(value: unknown): Value {
    return this.#bridge.read(this.#bridge.give(value));
  }

  find(path: Path): ScriptFunction | undefined {
    const found = path.reduce<unknown>(
      (table, key) => (table as Fields | undefined)?.[key],
      this.#lovr,
    );
    const value = this.#bridge.read(found);
    if (value instanceof ScriptFunction) return value;
    if (!value) return undefined;
    throw new LovrError(`lovr.${path.join(".")} must be a function`);
  }

  async runFile(path: string): Promise<void> {
    await this.program.run(path);
  }

  async runThread(code: Code, parameters: unknown[]): Promise<void> {
    const { default: main } = await this.program.run((code as { module: string }).module);
    const running = typeof main === "function" &&
      main(...parameters.map((value) => this.#bridge.give(value)));
    await Promise.race([running, this.#firstFailure.promise]);
    this.checkBackground();
  }

  compile(): never {
    throw new LovrError("a TypeScript project cannot run Lua; load its own code with import()");
  }

  async settle(): Promise<void> {
    await Promise.all(this.#pending);
    this.checkBackground();
  }

  checkBackground(): void {
    if (this.#failures.length > 0) throw this.#failures.splice(0)[0];
  }

  handling<T>(_: ScriptError, handle: () => T): T {
    return handle();
  }

  explain(error: unknown): ScriptError {
    if (error instanceof ScriptError) return error;
    if (!(error instanceof Error)) return new ScriptError(String(error), "");
    const frames = this.program.frames(error);
    const ours = error instanceof CallError || error instanceof LovrError || error.name === "Error";
    const message = ours
      ? error.message
      : this.#explainMissing(error) ?? `${error.name}: ${error.message}`;
    const traceback = frames.map(({ place, name }) =>
      name ? `${place}: in function '${name}'` : place
    );
    return new ScriptError(
      frames.length > 0 ? `${frames[0].place}: ${message}` : message,
      traceback.join("\n"),
    );
  }

  close(): void {
    this.#supervision[Symbol.dispose]();
    for (const [name, descriptor] of this.#replacedGlobals) {
      if (descriptor) Object.defineProperty(globalThis, name, descriptor);
      else Reflect.deleteProperty(globalThis, name);
    }
  }

  #explainMissing({ message }: Error): string | undefined {
    const [, receiver, key] = /^(.+)\.(\w+) is not a function$/.exec(message) ?? [];
    const module = this.#lovr[/^lovr\.(\w+)$/.exec(receiver)?.[1] ?? ""];
    if (module) return explainMissing(`${receiver}.`, key, Object.keys(module));
    const removed = key && removedMethod(key);
    return removed && `${message}. ${removed}`;
  }

  #setGlobal(name: string, value: unknown): void {
    if (!this.#replacedGlobals.has(name)) {
      this.#replacedGlobals.set(name, Object.getOwnPropertyDescriptor(globalThis, name));
    }
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  }
}
