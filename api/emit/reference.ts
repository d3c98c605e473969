/** Turns the tables into a `Reference`, with each composite kind spelled out as overloads. */

import { atEntry, type Catalog, moduleName } from "../catalog.ts";
import { asRead, readableOverloads } from "../overloads.ts";
import type * as Reference from "../reference.ts";
import type {
  Entry,
  EnumEntry,
  FunctionEntry,
  Functions,
  Kind,
  ModuleEntry,
  Named,
  ObjectEntry,
  Operator,
  Operators,
  VectorTraits,
} from "../schema.ts";
import { spellDefault } from "./literals.ts";
import { describeValue, describeValues, spell } from "./reference_values.ts";

const OPERATORS: Record<Operator, string> = {
  add: "a + b",
  sub: "a - b",
  mul: "a * b",
  div: "a / b",
  mod: "a % b",
  pow: "a ^ b",
  unm: "-a",
  len: "#a",
  eq: "a == b",
  concat: "a .. b",
};

export function emitReference(catalog: Catalog): Reference.Reference {
  return {
    modules: catalog.modules.map((module) => moduleItem(catalog, module)),
    callbacks: catalog.modules.flatMap((module) =>
      Object.entries(module.callbacks ?? {}).map(([name, entry]) => {
        const key = `${moduleName(module)}.${name}`;
        const variants = catalog.variants(entry).map((variant) => ({
          description: variant.description,
          arguments: readableOverloads(variant.arguments)[0].map(({ name, kind }) =>
            describeValue(name, kind, "out")
          ),
          returns: describeValues(variant.returns, "in"),
        }));
        return { ...item(name, key, entry, module), variants };
      })
    ),
  };
}

function status(
  { deprecated, addition }: Pick<Entry, keyof Entry & keyof Reference.Status>,
): Reference.Status {
  return { deprecated: deprecated === undefined ? undefined : true, advice: deprecated, addition };
}

function item(name: string, key: string, entry: Entry, module?: ModuleEntry): Reference.Item {
  const { summary, description, notes, example, related } = entry;
  return {
    name,
    key,
    summary,
    description,
    module: module && moduleName(module),
    notes,
    examples: example && [{ code: example.lua, typescript: example.typescript }],
    related,
    ...status(entry),
  };
}

function moduleItem(catalog: Catalog, module: ModuleEntry): Reference.ModuleItem {
  const key = moduleName(module);
  const loading = module.require &&
    `Lua gets it from \`require '${module.require}'\`, and TypeScript from ` +
      `\`lovr.require("${module.require}")\`.`;
  const description = [loading, module.description].filter(Boolean).join("\n\n") || undefined;
  return {
    ...item(module.calledAs ? key : module.name, key, { ...module, description }),
    sections: sections(module.functions),
    functions: functionItems(catalog, module, `${key}.`, module.functions),
    objects: Object.entries(module.objects ?? {}).map(([name, entry]) =>
      objectItem(catalog, module, name, entry)
    ),
    enums: Object.entries(module.enums ?? {}).map(([name, entry]) => ({
      ...item(name, name, entry, module),
      values: enumValues(entry),
    })),
    fields: (module.fields || module.constants) && libraryTerms(catalog, module),
    globals: module.globals && Object.fromEntries(
      Object.entries(module.globals).map(([name, source]) => [name, `${key}.${source}`]),
    ),
  };
}

function sections(functions: Functions): Reference.Section[] | undefined {
  const headings = new Set(Object.values(functions).flatMap(({ heading }) => heading ?? []));
  return headings.size > 0 ? [...headings].map((name) => ({ name, tag: name })) : undefined;
}

function enumValues({ values, aliases = {} }: EnumEntry): Reference.Term[] {
  return [
    ...Object.entries(values).map(([name, description]) => ({ name, description })),
    ...Object.entries(aliases).map(([name, meaning]) => ({
      name,
      description: `The same as \`${meaning}\`.`,
    })),
  ];
}

function functionItems(
  catalog: Catalog,
  module: ModuleEntry,
  prefix: string,
  functions: Functions,
  self?: string,
): Reference.FunctionItem[] {
  return Object.entries(functions).map(([name, entry]) => ({
    ...item(name, prefix + name, entry, module),
    tag: entry.heading,
    variants: atEntry(prefix + name, () => variants(catalog, entry, self)),
  }));
}

function variants(catalog: Catalog, entry: FunctionEntry, self?: string): Reference.Variant[] {
  const all = catalog.variants(entry).flatMap((variant) =>
    readableOverloads(variant.arguments).map((overload) => ({
      description: variant.description,
      arguments: overload.map(({ name, kind }) => describeValue(name, kind, "in")),
      returns: describeValues(variant.returns, "out", self),
      ...status(variant),
    }))
  );
  return [...new Map(all.map((variant) => [JSON.stringify(variant), variant])).values()];
}

function objectItem(
  catalog: Catalog,
  module: ModuleEntry,
  name: string,
  entry: ObjectEntry,
): Reference.ObjectItem {
  const { vector, methods, properties, operators = vector?.operators } = entry;
  return {
    ...item(name, name, entry, module),
    extends: entry.extends ?? (vector || name === "Object" ? undefined : "Object"),
    constructors: constructors(catalog, name),
    sections: sections(methods),
    methods: functionItems(catalog, module, `${name}:`, methods, name),
    fields: vector ? vectorFields(vector) : properties && propertyTerms(entry),
    operators: operators && operatorTerms(catalog, operators),
  };
}

/** The functions that return the type, of those that make things. */
function constructors(catalog: Catalog, type: string): string[] {
  const owners = catalog.modules.flatMap((module): [string, Functions][] => [
    [`${moduleName(module)}.`, module.functions],
    ...Object.entries(module.objects ?? {}).map(([name, { methods }]): [string, Functions] => [
      `${name}:`,
      methods,
    ]),
  ]);
  return owners.flatMap(([prefix, functions]) =>
    Object.entries(functions).filter(([name, entry]) =>
      entry.constructs === type ||
      (name.startsWith("new") && [entry, ...entry.variants ?? []].some(({ returns = {} }) =>
        Object.values(returns).some((kind) => kind.kind === "object" && kind.type === type)
      ))
    ).map(([name]) => prefix + name)
  );
}

function vectorFields(vector: VectorTraits): Reference.Term[] {
  const swizzles = vector.swizzles ? " Two to four letters together give a vector." : "";
  return [
    ...vector.components.filter(Boolean).map((letters, i) => ({
      name: [...letters].join(", "),
      description: i === 0
        ? `The components, to read or assign.${swizzles}`
        : "The same, by other names.",
    })),
    { name: "[i]", description: "A component by its number, counted from 1." },
    ...Object.entries(vector.constants ?? {}).map(([name, { doc }]) => ({
      name: `${vector.typeTable}.${name}`,
      description: doc,
    })),
  ];
}

function fieldTerm(name: string, kind: Kind, types: string[]): Reference.Term {
  const type = types.map((part) => `\`${part}\``).join(" or ");
  const first = spellDefault(name, kind, "lua");
  return {
    name,
    description: `${type}${first === undefined ? "" : `, at first \`${first}\``}. ${kind.doc}`,
  };
}

function propertyTerms({ properties = {}, propertyAliases = {} }: ObjectEntry): Reference.Term[] {
  return Object.entries(properties).map(([name, kind]) => {
    const aliases = Object.keys(propertyAliases).filter((key) => propertyAliases[key] === name);
    return fieldTerm([name, ...aliases].join(", "), kind, spell(asRead(kind), "out", "lua"));
  });
}

/** A field that is a table is followed by its own, as in `options.wireframe`. */
function fieldTerms(fields: Named, prefix = ""): Reference.Term[] {
  return Object.entries(fields).flatMap(([name, kind]) => [
    fieldTerm(prefix + name, kind, spell(kind, "in", "lua")),
    ...kind.kind === "record" ? fieldTerms(kind.fields, `${prefix}${name}.`) : [],
  ]);
}

function libraryTerms(catalog: Catalog, module: ModuleEntry): Reference.Term[] {
  return [
    ...fieldTerms(module.fields ?? {}),
    ...Object.entries(module.constants ?? {}).map(([name, type]) => ({
      name,
      description: `A table of each \`${type}\`, under its own spelling. ${
        catalog.enum(type).summary
      }`,
    })),
  ];
}

function operatorTerms(catalog: Catalog, operators: Operators): Reference.Term[] {
  return Object.entries(operators).map(([operator, entry]) => {
    const operands = catalog.variants(entry).map((variant) =>
      Object.values(variant.arguments ?? {})
        .map((kind) => spell(kind, "in", "lua").map((type) => `\`${type}\``).join(" or "))
        .join(" with ")
    );
    return {
      name: OPERATORS[operator as Operator],
      description: `${entry.summary} Takes ${operands.join("; ")}.`,
    };
  });
}
