/** Gives a library the public API through a bridge of its own, in a project of either language. */

import type { ModuleBinding } from "../bindings/binding.ts";
import { type Call, HostFunction, ScriptFunction } from "../bindings/call.ts";
import { ArgumentError } from "../bindings/errors.ts";
import { bindings } from "../bindings/generated/index.ts";
import { allProperties } from "../bindings/properties.ts";
import type { Library } from "../bindings/script.ts";
import { asData } from "../bindings/tables.ts";
import { LovrError } from "../common/error.ts";
import type { Property } from "../common/property.ts";
import { type Data, DataTable, type Table, type Value } from "../common/value.ts";
import type { FilesystemModule } from "../filesystem/module.ts";
import type { Api, FrameHooks, Host } from "../libraries/host.ts";
import { Bridge } from "../typescript/bridge.ts";
import { defineVectorType, withConstants } from "../typescript/vectors.ts";
import type { Libraries, Run } from "./libraries.ts";

export class LibraryHost implements Host {
  readonly lovr = {} as Api;
  readonly #bridge = new Bridge("libraries");

  constructor(
    private readonly run: Run,
    private readonly libraries: Libraries,
    private readonly binding: ModuleBinding,
    private readonly own: () => Library,
  ) {
    for (const type of binding.types) this.#bridge.addType(type);
    for (const module of Object.values(bindings) as ModuleBinding[]) {
      for (const type of module.types) this.#bridge.addType(type);
      for (const type of module.vectors) {
        // A TypeScript project has given them their methods already.
        if (!Object.hasOwn(type.class.prototype, "type")) defineVectorType(this.#bridge, type);
      }
      let table: object | undefined;
      Object.defineProperty(this.lovr, module.name, { get: () => table ??= this.#open(module) });
    }
  }

  #open(module: ModuleBinding): object {
    const instance = this.run.modules.get(module.name as never);
    const table = Object.fromEntries(
      Object.entries(module.functions).map((
        [key, binding],
      ) => [key, this.#bridge.expose(`${module.title}.${key}`, binding, () => instance)]),
    );
    for (const type of module.vectors) withConstants(table[type.typeTable], type);
    return table;
  }

  toPublic<T>(value: unknown): T {
    return this.#bridge.give(value) as T;
  }

  toCanonical<T extends Value = Value>(value: unknown): T {
    return this.#bridge.read(value) as T;
  }

  toData(value: unknown): Data {
    return asData(this.#bridge.read(value));
  }

  toProject(data: Data): Value {
    return this.run.script.adopt(data);
  }

  fields<T>(): T {
    // One that only another library has opened has no table.
    const { binding, table = new DataTable() } = this.own();
    try {
      return binding.readFields!(table) as T;
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      throw new LovrError(`${binding.title}${error.path} ${error.message}`);
    }
  }

  library<T>(name: string): T {
    return this.libraries.open(name, this.run)!.instance as T;
  }

  propertiesOf(type: string): Property[] {
    return allProperties(this.binding.types.find(({ name }) => name === type)!);
  }

  inherit(fields: object, inherited: Table): Table {
    return this.run.script.share(fields, this.toPublic(inherited));
  }

  missingFile(...paths: string[]): LovrError {
    const files = this.run.modules.get("filesystem" as never) as FilesystemModule;
    const hint = paths.map((path) => files.hintFor(path)).find(Boolean);
    return new LovrError(`there is no file '${paths[0]}'${hint ? ` (${hint})` : ""}`);
  }

  runFile(path: string): Value {
    const [chunk, problem] = this.lovr.filesystem.load(path);
    if (!chunk) throw new LovrError(problem);
    return firstResult(chunk as unknown as ScriptFunction, []);
  }

  runLua(code: string, ...parameters: Value[]): Value {
    const chunk = this.run.script.compile(new TextEncoder().encode(code), "=[lovr]", "t");
    return firstResult(chunk as ScriptFunction, parameters);
  }

  call(callback: unknown, ...values: unknown[]): Value {
    const parameters = values.map((value) => this.toCanonical(value));
    return firstResult(this.toCanonical<ScriptFunction>(callback), parameters);
  }

  notify(callback: string): void {
    const { script } = this.run, found = script.find([callback]) ?? script.global(callback);
    if (found instanceof ScriptFunction) found.invoke([], () => {});
  }

  onFrame(hooks: FrameHooks): void {
    this.libraries.hooks.push({
      update: (dt) => hooks.update?.(dt),
      draw: hooks.draw && ((pass) => hooks.draw!(this.toPublic(pass))),
      overlay: hooks.overlay && ((pass) => hooks.overlay!(this.toPublic(pass))),
    });
  }

  follow<Parameters extends Value[]>(
    callback: string,
    listener: (...values: Parameters) => void,
  ): void {
    const { script } = this.run, before = script.find([callback]);
    const both = (call: Call): unknown => {
      const values = Array.from({ length: call.count }, (_, i) => call.at(i));
      const result = before?.invoke(values, (results) => results.opaque());
      listener(...values as Parameters);
      return result;
    };
    script.define(callback, new HostFunction(`lovr.${callback}`, both));
  }
}

function firstResult(called: ScriptFunction, parameters: Value[]): Value {
  return called.invoke(parameters, (results) => results.opaque() as Value);
}
