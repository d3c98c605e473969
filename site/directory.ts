/** Every entry of a reference by its key, and how they belong together. */

import type {
  EnumItem,
  FunctionItem,
  ModuleItem,
  ObjectItem,
  Reference,
  Section,
  Value,
} from "../api/reference.ts";

export type Entry =
  & { parent?: Entry }
  & (
    | { kind: "module"; item: ModuleItem }
    | { kind: "object"; item: ObjectItem }
    | { kind: "enum"; item: EnumItem }
    | { kind: "function" | "method" | "callback"; item: FunctionItem }
  );

/** Entries that are listed together on their parent's page. */
export interface Group {
  name: string;
  description?: string;
  entries: Entry[];
}

/** An entry's page, from the root of the site. A colon is no part of a file's name on Windows. */
export function addressOf(key: string): string {
  return `api/${key.replace(":", ".")}.html`;
}

/** The values, and all that are nested in them. */
export function flatten(values: Value[] = []): Value[] {
  return values.flatMap((value) => [
    value,
    ...flatten(value.table),
    ...flatten(value.arguments),
    ...flatten(value.returns),
  ]);
}

/** The names in a value's type. */
export function typesOf({ type, exactly }: Value): string[] {
  return (exactly?.lua ?? type).replace(/'.*?'/g, "").match(/[A-Za-z_*][\w.]*/g) ?? [];
}

export class Directory {
  readonly entries: Entry[] = [];
  readonly #byKey = new Map<string, Entry>();
  readonly #globals = new Map<string, string>();
  readonly #users = new Map<string, Set<Entry>>();

  constructor(readonly reference: Reference) {
    for (const module of reference.modules) {
      const parent = this.#add({ kind: "module", item: module });
      for (const item of module.functions) this.#add({ kind: "function", item, parent });
      for (const object of module.objects) {
        const owner = this.#add({ kind: "object", item: object, parent });
        for (const item of object.methods) this.#add({ kind: "method", item, parent: owner });
      }
      for (const item of module.enums) this.#add({ kind: "enum", item, parent });
      for (const [name, key] of Object.entries(module.globals ?? {})) this.#globals.set(name, key);
    }
    for (const item of reference.callbacks) {
      this.#add({ kind: "callback", item, parent: this.get(item.module ?? "lovr") });
    }
  }

  get modules(): Entry[] {
    return this.entries.filter(({ kind }) => kind === "module");
  }

  get(key: string): Entry | undefined {
    return this.#byKey.get(key);
  }

  /** The function that a global such as `vec3` stands for. */
  global(name: string): Entry | undefined {
    return this.get(this.#globals.get(name) ?? "");
  }

  /** The object itself, then what it extends, and so on. */
  lineage(type: string): ObjectItem[] {
    const line: ObjectItem[] = [];
    for (let next = this.get(type); next?.kind === "object" && !line.includes(next.item);) {
      line.push(next.item);
      next = this.get(next.item.extends ?? "");
    }
    return line;
  }

  method(type: string, name: string): Entry | undefined {
    return this.lineage(type).map(({ key }) => this.get(`${key}:${name}`)).find(Boolean);
  }

  /** What a name in prose means: a key, a global, or a call such as `pass.cube(x, y, z)`. */
  resolve(text: string): Entry | undefined {
    // On its own it is as likely to be the command as the module.
    if (text === "lovr") return;
    const name = text.replace(/\([^()]*\)$/, "");
    const [, owner = "", method = ""] = /^(\w+)[.:](\w+)$/.exec(name) ?? [];
    return this.get(name) ?? (name === text ? undefined : this.global(name)) ??
      this.method(owner.replace(/^./, (first) => first.toUpperCase()), method);
  }

  /** The functions that take or return a type. */
  usersOf(type: string): Entry[] {
    return [...this.#users.get(type) ?? []];
  }

  /** What a module or an object holds, in the order and under the headings of its page. */
  groupsOf(owner: Entry): Group[] {
    if (owner.kind !== "module" && owner.kind !== "object") return [];
    const children = this.entries.filter(({ parent }) => parent === owner);
    const of = (...kinds: Entry["kind"][]): Entry[] =>
      children.filter(({ kind }) => kinds.includes(kind));
    const functions = of("function", "method");
    const sections = (owner.item.sections ?? []).map((section) => this.#section(section, functions))
      .filter(({ entries }) => entries.length > 0);
    const others = functions.filter((entry) =>
      !sections.some(({ entries }) => entries.includes(entry))
    );
    const noun = owner.kind === "module" ? "Functions" : "Methods";
    return [
      { name: "Callbacks", entries: of("callback") },
      { name: "Objects", entries: of("object") },
      ...sections,
      { name: sections.length > 0 ? `Other ${noun.toLowerCase()}` : noun, entries: others },
      { name: "Enums", entries: of("enum") },
    ].filter(({ entries }) => entries.length > 0);
  }

  #section({ name, description, tag, links = [] }: Section, functions: Entry[]): Group {
    const tagged = functions.filter(({ item }) => tag !== undefined && item.tag === tag);
    return {
      name,
      description,
      entries: [...new Set([...links.flatMap((key) => this.get(key) ?? []), ...tagged])],
    };
  }

  #add(entry: Entry): Entry {
    this.entries.push(entry);
    this.#byKey.set(entry.item.key, entry);
    const variants = "variants" in entry.item ? entry.item.variants : [];
    const values = flatten(
      variants.flatMap((variant) => [...variant.arguments, ...variant.returns]),
    );
    for (const type of values.flatMap(typesOf)) {
      this.#users.set(type, (this.#users.get(type) ?? new Set()).add(entry));
    }
    return entry;
  }
}
