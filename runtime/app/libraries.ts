/** The libraries that a project can require. None is loaded before it is. */

import type { ModuleBinding } from "../bindings/binding.ts";
import { LIBRARIES } from "../bindings/generated/libraries.ts";
import type { Library } from "../bindings/script.ts";
import { loadModule } from "../platform/packages.ts";

interface Instance {
  dispose?(): void;
}

export class Libraries {
  readonly #opened = new Map<string, Library & { instance: Instance }>();

  open(name: string): Library | undefined {
    if (!Object.hasOwn(LIBRARIES, name)) return undefined;
    const key = LIBRARIES[name];
    if (!this.#opened.has(key)) {
      const load = <T>(path: string): Record<string, T> =>
        loadModule(new URL(`../${path}/${key}/module.ts`, import.meta.url));
      const binding = load<ModuleBinding>("bindings/generated")[`${key}Binding`];
      const Module =
        load<new () => Instance>("libraries")[`${key[0].toUpperCase()}${key.slice(1)}Module`];
      this.#opened.set(key, { binding, instance: new Module() });
    }
    return this.#opened.get(key);
  }

  dispose(): void {
    for (const { instance } of this.#opened.values()) instance.dispose?.();
  }
}
