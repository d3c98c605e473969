/** Writes the bindings: for each function, the choice of variant, the checks and the call. */

import { atEntry, capitalize, type Catalog, moduleName, ROOT } from "../catalog.ts";
import type { FunctionEntry, Functions, ModuleEntry, ObjectEntry, Variant } from "../schema.ts";
import { readArguments, readValue } from "./dispatch/arguments.ts";
import { guardOf, propertyBindings } from "./dispatch/properties.ts";
import { returnResults } from "./dispatch/results.ts";
import { ENUM_READERS, ENUM_TYPES, Scope } from "./dispatch/scope.ts";
import { patterns } from "./dispatch/slots.ts";
import { block, indent, quote } from "./source_file.ts";
import { usageOf } from "./usage.ts";

const FOLDER = "bindings/generated";
const BINDING = "bindings/binding.ts";

/** File contents, by path under `runtime/`. */
export function emitDispatch(catalog: Catalog): Map<string, string> {
  const files = new Map<string, string>();
  const add = (path: string, write: (scope: Scope) => string): void => {
    const scope = new Scope(path, catalog);
    files.set(path, scope.render(write(scope)));
  };
  add(ENUM_TYPES, enumTypes);
  add(ENUM_READERS, enumReaders);
  add(`${FOLDER}/conf.ts`, confReader);
  for (const module of catalog.modules) {
    add(modulePath(module), (scope) => moduleBinding(scope, module));
    for (const [name, entry] of boundObjects(module)) {
      add(typePath(catalog, name), (scope) => typeBinding(scope, name, entry));
    }
  }
  add(`${FOLDER}/index.ts`, (scope) => {
    const lines = catalog.modules.filter((module) => !module.require).map((module) =>
      `${module.name}: ${scope.import(`${module.name}Binding`, modulePath(module))},`
    );
    return `export const bindings = ${block(lines)};`;
  });
  add(`${FOLDER}/libraries.ts`, () => {
    const lines = catalog.modules.filter((module) => module.require).map((module) =>
      `${quote(module.require)}: ${quote([module.name, sourceOf(module)])},`
    );
    return `export const LIBRARIES: Record<string, [name: string, source: string]> = ${
      block(lines)
    };`;
  });
  return files;
}

function sourceOf({ name, require, source }: ModuleEntry): string {
  return source ?? `${require ? "libraries/" : ""}${name}/module.ts`;
}

function modulePath(module: ModuleEntry): string {
  return `${FOLDER}/${module.name}/module.ts`;
}

function typePath(catalog: Catalog, type: string): string {
  return `${FOLDER}/${catalog.objects.get(type)!.module.name}/${type}.ts`;
}

/** `Object`'s methods act on the project's handle, so each language implements them itself. */
function boundObjects(module: ModuleEntry): [string, ObjectEntry][] {
  return Object.entries(module.objects ?? {}).filter(([name]) => name !== "Object");
}

function enumTypes({ catalog }: Scope): string {
  return [...catalog.enums].map(([name, { entry }]) =>
    `export type ${name} = ${Object.keys(entry.values).map(quote).join(" | ")};`
  ).join("\n");
}

function enumReaders(scope: Scope): string {
  return [...scope.catalog.enums].map(([name, { entry }]) => {
    const parameters = [name, Object.keys(entry.values), ...entry.aliases ? [entry.aliases] : []];
    const type = scope.import("Enum", "bindings/scalars.ts");
    return `export const ${name} = new ${type}(${parameters.map(quote).join(", ")});`;
  }).join("\n");
}

/** Reading an empty table gives the defaults, so the table of `lovr.conf` is their only home. */
function confReader(scope: Scope): string {
  const root = scope.catalog.modules.find((module) => module.name === ROOT)!;
  const read = readValue(scope, root.callbacks!.conf.arguments!.t, "value");
  const type = scope.importType("Value", "common/value.ts");
  return `export const readConf = (value: ${type}) => ${read};`;
}

function moduleBinding(scope: Scope, module: ModuleEntry): string {
  const self = scope.importType(
    `${capitalize(module.name)}Module`,
    sourceOf(module),
  );
  const types = (vectors: boolean): string =>
    scope.catalog.withUsed(module).flatMap(boundObjects)
      .filter(([, entry]) => Boolean(entry.vector) === vectors)
      .map(([name]) => scope.import(`${name}Binding`, typePath(scope.catalog, name)))
      .join(", ");
  return `export const ${module.name}Binding: ${
    scope.importType("ModuleBinding", BINDING)
  }<${self}> = ${
    block([
      `name: ${quote(module.name)},`,
      `title: ${quote(module.calledAs ?? moduleName(module))},`,
      `types: [${types(false)}],`,
      `vectors: [${types(true)}],`,
      `globals: ${quote(module.globals ?? {})},`,
      ...module.colonCalls ? ["colonCalls: true,"] : [],
      ...module.constants
        ? [`constants: ${quote(Object.fromEntries(scope.catalog.constants(module)))},`]
        : [],
      ...module.luaGlobals ? [`luaGlobals: ${quote(module.luaGlobals)},`] : [],
      ...module.fields
        ? [
          `readFields: (value) => ${
            readValue(scope, { kind: "record", fields: module.fields }, "value")
          },`,
        ]
        : [],
      `functions: ${bindings(scope, `${moduleName(module)}.`, module.functions, true)},`,
    ])
  };`;
}

function typeBinding(scope: Scope, name: string, entry: ObjectEntry): string {
  const lines = [`name: ${quote(name)},`, `class: ${scope.runtimeClass(name)},`];
  const parent = entry.extends;
  if (parent && parent !== "Object") {
    lines.push(`parent: ${scope.import(`${parent}Binding`, typePath(scope.catalog, parent))},`);
  }
  if (entry.vector) {
    const { typeTable, components, swizzles, constants = {}, operators = {} } = entry.vector;
    lines.push(
      `typeTable: ${quote(typeTable)},`,
      `components: ${quote(components)},`,
      `swizzles: ${Boolean(swizzles)},`,
      `constants: ${
        block(Object.entries(constants).map(([key, { value }]) => `${key}: ${quote(value)},`))
      },`,
      `operators: ${bindings(scope, `${name} operator `, operators, false)},`,
    );
  }
  if (entry.properties) lines.push(`properties: ${propertyBindings(scope, name)},`);
  if (entry.operators) {
    lines.push(`operators: ${bindings(scope, `${name} operator `, entry.operators, false)},`);
  }
  if (entry.open) lines.push("open: true,");
  if (entry.awaitable) lines.push("awaitable: true,");
  const guard = guardOf(scope, name);
  lines.push(`methods: ${bindings(scope, `${name}:`, entry.methods, true, guard, entry.queued)},`);
  const type = scope.importType(entry.vector ? "VectorBinding" : "TypeBinding", BINDING);
  return `export const ${name}Binding: ${type}<${name}> = ${block(lines)};`;
}

function bindings(
  scope: Scope,
  prefix: string,
  functions: Functions,
  hasSelf: boolean,
  guard: string[] = [],
  queued = false,
): string {
  return block(
    Object.entries(functions).map(([name, entry]) =>
      atEntry(prefix + name, () => {
        const body = block([
          ...entry.unguarded ? [] : guard,
          ...functionBody(scope, name, entry, hasSelf),
        ]);
        const uses = (word: string): boolean => new RegExp(`[ (]${word}[.,;)]`).test(body);
        const parameters = uses("call") ? `${uses("self") ? "" : "_"}self, call` : "self";
        const variants = scope.catalog.variants(entry);
        const lines = [`usage: ${quote(usageOf(variants))},`, `run(${parameters}) ${body},`];
        if (queued && !variants.some(({ returns }) => returns)) {
          const kinds = variants.flatMap((variant) => Object.values(variant.arguments ?? {}));
          lines.unshift(
            `queued: ${kinds.length === 1 && kinds[0].kind === "color" ? '"color"' : true},`,
          );
        }
        return `${name}: ${block(lines)},`;
      })
    ),
  );
}

function functionBody(
  scope: Scope,
  name: string,
  entry: FunctionEntry,
  hasSelf: boolean,
): string[] {
  if (entry.constructs) {
    const type = scope.import(
      `${entry.constructs}Binding`,
      typePath(scope.catalog, entry.constructs),
    );
    return [`return ${type}.methods.set.run(new ${scope.runtimeClass(entry.constructs)}(), call);`];
  }
  const variantBody = (variant: Variant): string[] => {
    const { lines, names } = readArguments(scope, variant.arguments);
    const method = variant.method ?? name;
    const invocation = entry.source
      ? `${scope.namespace(entry.source)}.${method}(${
        [...hasSelf ? ["self"] : [], ...names].join(", ")
      })`
      : `self.${method}(${names.join(", ")})`;
    return [...lines, ...returnResults(scope, variant.returns, invocation)];
  };
  const variants = scope.catalog.variants(entry);
  if (variants.length === 1) return variantBody(variants[0]);
  const cases = variants.map((variant, i) => {
    const lines = variantBody(variant);
    if (!lines.at(-1)!.startsWith("return ")) lines.push("return;");
    return indent(`${i < variants.length - 1 ? `case ${i}` : "default"}: ${block(lines)}`);
  });
  return [
    `switch (${patterns(scope, variants)}.choose(call)) {`,
    ...cases,
    "}",
  ];
}
