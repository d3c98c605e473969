/** Finds things in a set of tables. Every emitter starts here. */

import {
  type EnumEntry,
  type FunctionEntry,
  type Kind,
  type ModuleEntry,
  type Named,
  object,
  type ObjectEntry,
  type Variant,
} from "./schema.ts";

export const ROOT = "lovr";

/** `lovr.math`, `lovr` for the root, or `json` for a library. */
export function moduleName(module: ModuleEntry): string {
  if (module.require && module.calledAs) return module.require.replaceAll("/", ".");
  return module.name === ROOT || module.require ? module.name : `${ROOT}.${module.name}`;
}

export function capitalize(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

export class Catalog {
  readonly objects = new Map<string, { entry: ObjectEntry; module: ModuleEntry }>();
  readonly enums = new Map<string, { entry: EnumEntry; module: ModuleEntry }>();

  constructor(readonly modules: readonly ModuleEntry[]) {
    for (const module of modules) {
      for (const [name, entry] of Object.entries(module.objects ?? {})) {
        this.objects.set(name, { entry, module });
      }
      for (const [name, entry] of Object.entries(module.enums ?? {})) {
        this.enums.set(name, { entry, module });
      }
    }
  }

  object(name: string): ObjectEntry {
    const found = this.objects.get(name);
    if (!found) throw new Error(`unknown object type ${name}`);
    return found.entry;
  }

  enum(name: string): EnumEntry {
    const found = this.enums.get(name);
    if (!found) throw new Error(`unknown enum ${name}`);
    return found.entry;
  }

  /** A type, and then those that it extends. */
  lineage(name: string): ObjectEntry[] {
    const entry = this.object(name);
    return [entry, ...entry.extends ? this.lineage(entry.extends) : []];
  }

  /** A type's own properties and their aliases, apart from those that a method hides. */
  readableProperties(name: string): Named {
    const { properties = {}, propertyAliases = {}, methods } = this.object(name);
    const aliases = Object.entries(propertyAliases).map<[string, Kind]>((
      [alias, key],
    ) => [alias, { ...properties[key], doc: `The same as \`${key}\`.` }]);
    return Object.fromEntries(
      [...Object.entries(properties), ...aliases].filter(([key]) => !Object.hasOwn(methods, key)),
    );
  }

  /** A module, and every library that it uses, however indirectly. */
  withUsed(module: ModuleEntry): ModuleEntry[] {
    const found = new Set([module]);
    for (const { uses = [] } of found) {
      for (const name of uses) {
        const used = this.modules.find(({ require }) => require === name);
        if (!used) throw new Error(`unknown library ${name}`);
        found.add(used);
      }
    }
    return [...found];
  }

  /** A module's functions that make vectors and hold their constants, with the type of each. */
  vectorMakers({ objects = {} }: ModuleEntry): Map<string, string> {
    return new Map(
      Object.entries(objects).flatMap(([type, { vector }]) =>
        vector ? [[vector.typeTable, type]] : []
      ),
    );
  }

  /** The strings in each of a library's `constants`. */
  constants({ constants = {} }: ModuleEntry): [name: string, values: string[]][] {
    return Object.entries(constants).map((
      [name, type],
    ) => [name, Object.keys(this.enum(type).values)]);
  }

  /** Every way to call a function, whichever way its entry puts them. */
  variants(entry: FunctionEntry): Variant[] {
    const type = entry.constructs;
    if (type) {
      const returns = { [type.toLowerCase()]: object(type, { doc: `The new ${type}.` }) };
      return this.variants(this.object(type).methods.set).map((set) => ({ ...set, returns }));
    }
    const { arguments: parameters, returns, method } = entry;
    return (entry.variants ?? [{}]).map((variant) => ({
      arguments: parameters,
      returns,
      method,
      ...variant,
    }));
  }
}

/** Runs `work`, and says which entry it was on if it fails. */
export function atEntry<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Error(`${name}: ${error instanceof Error ? error.message : error}`, { cause: error });
  }
}
