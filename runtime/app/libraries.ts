/** The libraries that a project can require. None is loaded before it is. */

import type { ModuleBinding } from "../bindings/binding.ts";
import { LIBRARIES } from "../bindings/generated/libraries.ts";
import type { Library, Script } from "../bindings/script.ts";
import { LovrError } from "../common/error.ts";
import { DataTable } from "../common/value.ts";
import type { Host } from "../libraries/host.ts";
import { loadModule } from "../platform/packages.ts";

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

type HostClass = new (run: Run, library: () => Library) => Host;

function load<T>(path: string): Record<string, T> {
  return loadModule(new URL(`../${path}.ts`, import.meta.url));
}

export class Libraries {
  readonly #opened = new Map<string, Library & { instance: Instance }>();

  open(name: string, run?: Run): Library | undefined {
    if (!Object.hasOwn(LIBRARIES, name)) return undefined;
    const key = LIBRARIES[name];
    if (!this.#opened.has(key)) {
      const binding = load<ModuleBinding>(`bindings/generated/${key}/module`)[`${key}Binding`];
      const Module = load<new (host?: Host) => Instance>(`libraries/${key}/module`)[
        `${key[0].toUpperCase()}${key.slice(1)}Module`
      ];
      const wantsHost = Module.length > 0;
      if (wantsHost && !run) throw new LovrError(`${name} works only on the main thread`);
      const host = wantsHost && run
        ? new (load<HostClass>("app/library_host").LibraryHost)(run, () => this.#opened.get(key)!)
        : undefined;
      const instance = new Module(host), fields = binding.readFields?.(new DataTable());
      if (fields) instance.prepareFields?.(fields);
      this.#opened.set(key, { binding, instance, fields });
    }
    return this.#opened.get(key);
  }

  dispose(): void {
    for (const { instance } of this.#opened.values()) instance.dispose?.();
  }
}
