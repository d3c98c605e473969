/** The libraries that a project can require. None is loaded before it is. */

import type { ModuleBinding } from "../bindings/binding.ts";
import { LIBRARIES } from "../bindings/generated/libraries.ts";
import type { Library, Script } from "../bindings/script.ts";
import { LovrError } from "../common/error.ts";
import { DataTable, type Value } from "../common/value.ts";
import type { Host } from "../libraries/host.ts";
import { loadModule } from "../platform/lazy.ts";

interface Instance {
  /** Completes the first values of its fields, where the tables cannot state one. */
  prepareFields?(defaults: object): void;
  dispose?(): void;
}

/** What only the main thread has. */
export interface Run {
  script: Script;
  modules: { get(name: never): object };
}

/** A library's `FrameHooks`, for canonical values. */
export interface Hooks {
  update(dt: number): void;
  draw?(pass: Value): void;
  overlay?(pass: Value): void;
}

type HostClass = new (
  run: Run,
  libraries: Libraries,
  binding: ModuleBinding,
  own: () => Library,
) => Host;

function load<T>(path: string): Record<string, T> {
  return loadModule(new URL(`../${path}`, import.meta.url));
}

function constantsOf({ constants = {} }: ModuleBinding): object {
  return Object.fromEntries(
    Object.entries(constants).map((
      [name, values],
    ) => [name, Object.fromEntries(values.map((value) => [value, value]))]),
  );
}

/** A class with no constructor of its own takes what its parent does. */
function takesArguments(Class: { length: number }): boolean {
  return Class !== Function.prototype &&
    (Class.length > 0 || takesArguments(Object.getPrototypeOf(Class)));
}

export class Libraries {
  readonly hooks: Hooks[] = [];
  readonly #opened = new Map<string, Library & { instance: Instance }>();

  open(name: string, run?: Run): Library | undefined {
    if (!Object.hasOwn(LIBRARIES, name)) return undefined;
    const [key, source] = LIBRARIES[name];
    if (!this.#opened.has(key)) {
      const binding = load<ModuleBinding>(`bindings/generated/${key}/module.ts`)[`${key}Binding`];
      const Module = load<new (host?: Host) => Instance>(source)[
        `${key[0].toUpperCase()}${key.slice(1)}Module`
      ];
      const wantsHost = takesArguments(Module);
      if (wantsHost && !run) throw new LovrError(`${name} works only on the main thread`);
      const host = wantsHost && run
        ? new (load<HostClass>("app/library_host.ts").LibraryHost)(
          run,
          this,
          binding,
          () => this.#opened.get(key)!,
        )
        : undefined;
      const instance = new Module(host), fields = binding.readFields?.(new DataTable());
      if (fields) instance.prepareFields?.(fields);
      this.#opened.set(key, { binding, instance, fields: { ...fields, ...constantsOf(binding) } });
    }
    return this.#opened.get(key);
  }

  dispose(): void {
    for (const { instance } of this.#opened.values()) instance.dispose?.();
  }
}
