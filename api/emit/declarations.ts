/** Writes the TypeScript types of the whole API, as one self-contained module. */

import { atEntry, capitalize, type Catalog, moduleName, ROOT } from "../catalog.ts";
import { allOverloads } from "../overloads.ts";
import type {
  Entry,
  FunctionEntry,
  Functions,
  ModuleEntry,
  ObjectEntry,
  VectorTraits,
} from "../schema.ts";
import { block, NOTICE, quote } from "./source_file.ts";
import { docComment, typeName, TypeWriter } from "./typescript_types.ts";

const PRELUDE = `/** An array or typed array of numbers. */
export type NumberList = ArrayLike<number> & Iterable<number>;

/** What can be copied into an event or across threads. */
export type Data =
  | undefined
  | null
  | boolean
  | number
  | string
  | { type(): string }
  | readonly Data[]
  | { readonly [key: string]: Data };`;

export function emitDeclarations(catalog: Catalog): string {
  const writer = new TypeWriter();
  const enums = [...catalog.enums].map(([name, { entry }]) => {
    const values = [...Object.keys(entry.values), ...Object.keys(entry.aliases ?? {})];
    const list = Object.entries(entry.values).map(([value, doc]) => `- \`${value}\`: ${doc}`);
    return `${entryComment(entry, list)}export type ${name} = ${values.map(quote).join(" | ")};`;
  });
  const objects = [...catalog.objects].map(([name, { entry }]) =>
    objectInterface(catalog, writer, name, entry)
  );
  const modules = catalog.modules.map((module) => moduleInterface(catalog, writer, module));
  const parts = [...enums, ...objects, ...modules, ...writer.namedRecords.values()];
  return [NOTICE, PRELUDE, ...parts, globals(catalog, writer)].join("\n\n") + "\n";
}

function interfaceName(module: ModuleEntry): string {
  return module.name === ROOT ? "Lovr" : `${capitalize(module.name)}Module`;
}

function entryComment(entry: Entry, more: string[] = []): string {
  const prose = [entry.summary, entry.description, entry.notes].filter(Boolean).join("\n\n");
  return docComment([
    prose,
    more.join("\n"),
    entry.deprecated && `@deprecated ${entry.deprecated}`,
    entry.example && `@example\n\`\`\`ts\n${entry.example.typescript}\n\`\`\``,
  ]);
}

/** Every overload as `name(parameters): result`. The long prose goes on the first alone. */
function signatures(
  catalog: Catalog,
  writer: TypeWriter,
  name: string,
  entry: FunctionEntry,
): string[] {
  const seen = new Set<string>();
  return catalog.variants(entry).flatMap((variant) =>
    allOverloads(variant.arguments).flatMap((overload) => {
      // A bare `new` would declare a constructor.
      const signature = `${name === "new" ? quote(name) : name}(${
        writer.parameters(overload, "in")
      }): ${writer.results(variant.returns, "out")};`;
      if (seen.has(signature)) return [];
      const { summary } = entry;
      const deprecated = variant.deprecated ?? entry.deprecated;
      const described = { ...seen.size === 0 ? entry : { summary }, deprecated };
      seen.add(signature);
      const tags = writer.parameterDocs(overload, variant.returns);
      return [
        entryComment(described, [
          ...variant.description ? [variant.description, ""] : [],
          ...tags,
        ]) + signature,
      ];
    })
  );
}

function members(
  catalog: Catalog,
  writer: TypeWriter,
  prefix: string,
  functions: Functions,
): string[] {
  return Object.entries(functions).flatMap(([name, entry]) =>
    atEntry(prefix + name, () => signatures(catalog, writer, name, entry))
  );
}

function objectInterface(
  catalog: Catalog,
  writer: TypeWriter,
  name: string,
  entry: ObjectEntry,
): string {
  const lines = members(catalog, writer, `${name}:`, entry.methods);
  const { vector } = entry;
  if (!vector) {
    const parent = name === "Object" ? "" : ` extends ${basesOf(catalog, name)}`;
    const properties = Object.entries(catalog.readableProperties(name));
    lines.unshift(...properties.map(([key, kind]) => writer.property(key, kind)));
    if (entry.open) lines.push("/** Any field of your own. */\n[field: string]: unknown;");
    if (name === "Object") {
      lines.push("/** Releases it at the end of a `using` block. */\n[Symbol.dispose](): void;");
    }
    return `${entryComment(entry)}export interface ${typeName(name)}${
      entry.awaitable ? "<T = unknown>" : ""
    }${parent} ${block(lines)}`;
  }
  const bases = vector.swizzles ? swizzleTypes(vector) : [];
  const statics = Object.entries(vector.constants ?? {}).map(([constant, { doc }]) =>
    `${docComment([doc])}readonly ${constant}: ${name};`
  );
  const maker = catalog.objects.get(name)!.module.functions[vector.typeTable];
  return [
    `${entryComment(entry)}export interface ${name}${
      bases.length > 0 ? ` extends ${bases.join(", ")}` : ""
    } ${block([...vectorMembers(name, vector), ...lines])}`,
    `${entryComment(maker)}export interface ${name}Maker ${
      block([...signatures(catalog, writer, "", maker), ...statics])
    }`,
  ].join("\n\n");
}

/** A subtype must fit its parent, so a family gives up the methods of `Object` that it hides. */
function basesOf(catalog: Catalog, name: string): string {
  const entry = catalog.object(name);
  const hidden = [...catalog.objects.keys()]
    .filter((other) => catalog.lineage(other).includes(entry))
    .flatMap((other) => Object.keys(catalog.readableProperties(other)))
    .filter((key) => Object.hasOwn(catalog.object("Object").methods, key));
  const parent = typeName(entry.extends ?? "Object");
  const omits = parent === typeName("Object") && hidden.length > 0;
  return (omits ? `Omit<${parent}, ${[...new Set(hidden)].map(quote).join(" | ")}>` : parent) +
    (entry.awaitable ? ", PromiseLike<T>" : "");
}

function vectorMembers(name: string, { components }: VectorTraits): string[] {
  return [
    ...[...components.join("")].map((letter) => `${letter}: number;`),
    "/** The components, counted from 1. */\n[index: number]: number;",
    "/** The components in order, for spreading and destructuring. */\n[Symbol.iterator](): Iterator<number>;",
    `/** The name of the type. */\ntype(): ${quote(name)};`,
  ];
}

function swizzleTypes({ components }: VectorTraits): string[] {
  return [2, 3, 4].map((length) => {
    const names = components.map((set) =>
      "`" + `\${${[...set].map(quote).join(" | ")}}`.repeat(length) + "`"
    );
    return `Record<${names.join(" | ")}, Vec${length}>`;
  });
}

function moduleInterface(catalog: Catalog, writer: TypeWriter, module: ModuleEntry): string {
  const makers = catalog.vectorMakers(module);
  const plain = Object.entries(module.functions).filter(([name]) => !makers.has(name));
  const lines = [
    ...members(catalog, writer, `${moduleName(module)}.`, Object.fromEntries(plain)),
    ...Object.entries(module.fields ?? {}).map(([name, kind]) =>
      `${docComment([kind.doc])}${name}: ${writer.type(kind, "in")};`
    ),
    ...catalog.constants(module).map(([name, values]) =>
      `${docComment([catalog.enum(module.constants![name]).summary])}readonly ${name}: ${
        block(values.map((value) => `readonly ${value}: ${quote(value)};`))
      };`
    ),
    ...[...makers].map(([name, type]) =>
      `${entryComment(module.functions[name])}readonly ${name}: ${type}Maker;`
    ),
    ...Object.entries(module.callbacks ?? {}).map(([name, entry]) =>
      callbackMember(writer, name, entry)
    ),
  ];
  if (module.name === ROOT) {
    for (const child of catalog.modules.filter((other) => other !== module)) {
      const member = child.require
        ? `require(name: ${quote(child.require)})`
        : `readonly ${child.name}`;
      lines.push(`${entryComment(child)}${member}: ${interfaceName(child)};`);
    }
    lines.push(
      "/** Handlers of events by name. One that is missing here is looked up on `lovr`. */\n" +
        "readonly handlers: Record<string, ((...values: never[]) => void) | undefined>;",
    );
  }
  return `${entryComment(module)}export interface ${interfaceName(module)} ${block(lines)}`;
}

function callbackMember(writer: TypeWriter, name: string, entry: FunctionEntry): string {
  const [overload] = allOverloads(entry.arguments);
  const comment = entryComment(entry, writer.parameterDocs(overload, entry.returns));
  const optional = entry.provided ? "" : "?";
  return `${comment}${name}${optional}: ${writer.callback(entry.arguments, entry.returns, "in")};`;
}

function globals(catalog: Catalog, writer: TypeWriter): string {
  const types = [...catalog.objects.keys(), ...catalog.enums.keys(), ...writer.namedRecords.keys()]
    .map(typeName);
  const values = catalog.modules.flatMap((module) =>
    Object.entries(module.globals ?? {}).map(([name, source]) =>
      `${entryComment(module.functions[source])}var ${name}: ${interfaceName(module)}[${
        quote(source)
      }];`
    )
  );
  // Inside the namespace its own names hide the module's, so they are reached through a map.
  return `interface Types ${block(types.map((type) => `${type}: ${type};`))}\n\ndeclare global ${
    block([
      "var lovr: Lovr;",
      ...values,
      `namespace lovr ${block(types.map((type) => `type ${type} = Types[${quote(type)}];`))}`,
    ])
  }`;
}
