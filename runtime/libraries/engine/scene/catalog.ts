import { LovrError } from "../../../common/error.ts";
import { suggestion } from "../../../common/nearest.ts";
import type { Property } from "../../../common/property.ts";
import { Table, type Value } from "../../../common/value.ts";
import type { Fields } from "./object.ts";

/** Each only restates another field, so a copy can do without it. */
const RESTATED = new Set(["position", "rotation", "scale", "orthographic"]);

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[ _]/g, "");
}

/** The fields of one type of object. */
export class FieldCatalog {
  readonly defaults: Record<string, unknown> = {};
  readonly stored: Property[];
  readonly #byName = new Map<string, Property>();

  constructor(private readonly kind: string, private readonly all: Property[]) {
    this.stored = all.filter(({ name }) => !RESTATED.has(name));
    for (const property of all) {
      if (property.initial !== undefined) this.defaults[property.name] = property.initial;
      for (const name of [property.name, ...property.aliases]) {
        this.#byName.set(name, property).set(plainName(name), property);
      }
    }
  }

  lookUp(name: string): Property | undefined {
    return this.#byName.get(name) ?? this.#byName.get(plainName(name));
  }

  named(name: string): Property {
    const property = this.lookUp(name);
    if (property) return property;
    const hint = suggestion(name, this.all.flatMap(({ name, aliases }) => [name, ...aliases]));
    throw new LovrError(`a ${this.kind} has no field '${name}'${hint}`);
  }

  /** Checks a table of options. They come in the tables' order, since a Lua table has none. */
  read(options: Value): Fields {
    if (!(options instanceof Table)) return [];
    if (options.length > 0) throw new LovrError("the options must have names, and not numbers");
    return options.entries()
      .map(([name, value]): Fields[number] => {
        const property = this.named(String(name));
        return [property, property.read(value)];
      })
      .sort(([a], [b]) => this.all.indexOf(a) - this.all.indexOf(b));
  }
}
