/** Makes a `Reference` of what Lua tables returned, trusting nothing about their shape. */

import type {
  FunctionItem,
  Item,
  ModuleItem,
  ObjectItem,
  Reference,
  Sample,
  Section,
  Status,
  Term,
  Value,
} from "../../api/reference.ts";
import { LovrError } from "../../runtime/common/error.ts";
import { htmlToMarkdown, unindent } from "./prose.ts";
import type { LuaData } from "./sandbox.ts";

/** A table, read field by field, with errors that name the entry it belongs to. */
class Fields {
  readonly #table: Record<string, LuaData | undefined>;

  constructor(data: LuaData | undefined, readonly entry: string, what: string) {
    if (typeof data !== "object" || Array.isArray(data)) {
      this.fail(`${what} must be a table of named fields`);
    }
    this.#table = data;
  }

  fail(reason: string): never {
    throw new LovrError(`${this.entry}: ${reason}`);
  }

  /** The same table, now that its entry's name is known. */
  named(entry: string): Fields {
    return new Fields(this.#table, entry, "it");
  }

  keys(): string[] {
    return Object.keys(this.#table).sort();
  }

  raw(name: string): LuaData | undefined {
    return Object.hasOwn(this.#table, name) ? this.#table[name] : undefined;
  }

  flag(name: string): true | undefined {
    return this.raw(name) ? true : undefined;
  }

  text(name: string): string | undefined {
    const value = this.raw(name);
    if (typeof value === "object") this.fail(`'${name}' must be a string`);
    return value?.toString();
  }

  required(name: string, what: string): string {
    return this.text(name) ?? this.fail(`${what} has no ${name}`);
  }

  prose(name: string): string | undefined {
    const text = this.text(name);
    return text && htmlToMarkdown(unindent(text));
  }

  /** A lone item counts as a list of one, and may go by the name's singular. */
  list(name: string): LuaData[] {
    const value = this.raw(name) ?? this.raw(name.replace(/s$/, ""));
    if (Array.isArray(value)) return value;
    return value === undefined || (typeof value === "object" && Object.keys(value).length === 0)
      ? []
      : [value];
  }

  tables(name: string): Fields[] {
    return this.list(name).map((data) => new Fields(data, this.entry, `each of '${name}'`));
  }

  strings(name: string): string[] | undefined {
    return this.some(
      name,
      (data) => typeof data === "string" ? data : this.fail(`'${name}' must list strings`),
    );
  }

  /** Maps a list that may be absent. */
  some<T>(name: string, convert: (data: LuaData) => T): T[] | undefined {
    const items = this.list(name);
    return items.length > 0 || this.raw(name) ? items.map(convert) : undefined;
  }

  table(name: string): Fields | undefined {
    return this.raw(name) === undefined
      ? undefined
      : new Fields(this.raw(name), this.entry, `'${name}'`);
  }
}

export function toReference(data: LuaData): Reference {
  const all = new Fields(data, "the tables", "the whole");
  return {
    modules: all.tables("modules").map(moduleItem),
    callbacks: all.tables("callbacks").map((fields) => functionItem(fields, "lovr.", "lovr")),
  };
}

function identified(fields: Fields, prefix: string): Fields {
  return fields.named(prefix + fields.required("name", "an entry"));
}

function status(fields: Fields): Status {
  const advice = typeof fields.raw("deprecated") === "string" ? "deprecated" : "advice";
  return {
    deprecated: fields.flag("deprecated"),
    advice: fields.prose(advice),
    addition: fields.flag("addition"),
  };
}

function item(fields: Fields, module?: string): Item {
  return {
    name: fields.required("name", "it"),
    key: fields.entry,
    summary: fields.prose("summary") ?? "",
    description: fields.prose("description"),
    module,
    tag: fields.text("tag"),
    notes: fields.prose("notes"),
    examples: fields.some("examples", (data) => sample(data, fields.entry)),
    related: fields.strings("related"),
    ...status(fields),
  };
}

function sample(data: LuaData, entry: string): Sample {
  const fields = new Fields(typeof data === "string" ? { code: data } : data, entry, "an example");
  return {
    description: fields.prose("description"),
    code: unindent(fields.required("code", "an example")),
    typescript: fields.text("typescript"),
  };
}

function sections(owner: Fields): Section[] | undefined {
  return owner.raw("sections") === undefined
    ? undefined
    : owner.tables("sections").map((fields) => ({
      name: fields.required("name", "a section"),
      description: fields.prose("description"),
      tag: fields.text("tag"),
      links: fields.strings("links"),
    }));
}

function terms(owner: Fields, name: string): Term[] | undefined {
  return owner.raw(name) === undefined ? undefined : owner.tables(name).map((fields) => ({
    name: fields.required("name", `one of '${name}'`),
    description: fields.prose("description") ?? "",
  }));
}

function moduleItem(given: Fields): ModuleItem {
  const name = given.required("name", "a module");
  const key = given.text("key") ??
    (name === "lovr" || given.flag("external") ? name : `lovr.${name}`);
  const fields = given.named(key);
  const globals = fields.table("globals");
  return {
    ...item(fields),
    external: fields.flag("external"),
    fields: terms(fields, "fields"),
    sections: sections(fields),
    functions: fields.tables("functions").map((child) => functionItem(child, `${key}.`, key)),
    objects: fields.tables("objects").map((child) => objectItem(identified(child, ""), key)),
    enums: fields.tables("enums").map((child) => identified(child, "")).map((child) => ({
      ...item(child, key),
      values: terms(child, "values") ?? [],
    })),
    globals: globals &&
      Object.fromEntries(globals.keys().map((name) => [name, globals.text(name)!])),
  };
}

function objectItem(fields: Fields, module: string): ObjectItem {
  return {
    ...item(fields, module),
    extends: fields.text("extends"),
    constructors: fields.strings("constructors"),
    sections: sections(fields),
    methods: fields.tables("methods").map((child) =>
      functionItem(child, `${fields.entry}:`, module)
    ),
    fields: terms(fields, "fields"),
    operators: terms(fields, "operators"),
  };
}

function functionItem(given: Fields, prefix: string, module: string): FunctionItem {
  const fields = identified(given, prefix);
  const variants = fields.tables("variants");
  // In a tree, a variant only names values that its function describes once.
  const values = (variant: Fields, list: "arguments" | "returns"): Value[] =>
    variant.list(list).map((data) => {
      if (typeof data !== "string") {
        return value(new Fields(data, fields.entry, `each of '${list}'`));
      }
      const described = fields.table(list)?.table(data);
      return described
        ? value(described, data)
        : fields.fail(`a variant names '${data}', which is not in '${list}'`);
    });
  if (variants.length === 0) fields.fail("it has no variants");
  return {
    ...item(fields, module),
    variants: variants.map((variant) => ({
      description: variant.prose("description"),
      arguments: values(variant, "arguments"),
      returns: values(variant, "returns"),
      ...status(variant),
    })),
  };
}

function value(fields: Fields, name = fields.required("name", "a value")): Value {
  const exactly = fields.table("exactly");
  const inner = (list: string): Value[] | undefined =>
    fields.raw(list) === undefined ? undefined : fields.tables(list).map((child) => value(child));
  return {
    name,
    type: fields.required("type", `'${name}'`),
    exactly: exactly && {
      lua: exactly.required("lua", "'exactly'"),
      typescript: exactly.required("typescript", "'exactly'"),
    },
    description: fields.prose("description"),
    default: fields.text("default"),
    table: inner("table"),
    arguments: inner("arguments"),
    returns: inner("returns"),
  };
}
