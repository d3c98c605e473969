/** Writes LuaCATS annotations for Lua's language server: a file for each module. */

import { atEntry, type Catalog, moduleName, ROOT } from "../catalog.ts";
import { allOverloads, asRead, type Overload } from "../overloads.ts";
import type {
  Entry,
  FunctionEntry,
  ModuleEntry,
  ObjectEntry,
  Operators,
  Variant,
  VectorTraits,
} from "../schema.ts";
import { identifier, LuaTypeWriter, oneLine } from "./lua_types.ts";

const NOTICE = "-- Written by `lovr types`. Changes will be lost.";

const DATA = "---What can be copied into an event or across threads.\n" +
  "---@alias lovr.Data nil|boolean|number|string|Object|Vec2|Vec3|Vec4|Quat|Mat4|table";

const ARG = "---The words that followed the project, and what `lovr.restart` returned.\n" +
  "---@type lovr.load.arg\narg = {}";

/** File contents, by name. */
export function emitLuaStubs(catalog: Catalog): Map<string, string> {
  const writer = new LuaTypeWriter(familiesOf(catalog));
  return new Map(catalog.modules.map((module) => {
    const parts = [
      ...moduleStub(catalog, writer, module),
      ...Object.entries(module.objects ?? {}).flatMap(([name, entry]) =>
        objectStub(catalog, writer, name, entry)
      ),
      ...Object.entries(module.enums ?? {}).map(([name, entry]) =>
        [
          ...comment(entry),
          `---@alias ${name}`,
          ...Object.entries(entry.values).map(([value, doc]) =>
            `---| ${JSON.stringify(value)} # ${oneLine(doc)}`
          ),
          ...Object.entries(entry.aliases ?? {}).map(([alias, value]) =>
            `---| ${JSON.stringify(alias)} # The same as \`${value}\`.`
          ),
        ].join("\n")
      ),
      ...writer.takeClasses(),
    ];
    const header = `---@meta ${module.require ?? moduleName(module)}\n${NOTICE}`;
    return [
      `${module.name}.lua`,
      [header, ...parts, `return ${variableOf(module)}\n`].join("\n\n"),
    ];
  }));
}

function familiesOf(catalog: Catalog): Map<string, string[]> {
  const families = new Map<string, string[]>();
  for (const name of catalog.objects.keys()) {
    const parent = catalog.object(name).extends;
    if (parent && parent !== "Object") {
      families.set(parent, [...families.get(parent) ?? [parent], name]);
    }
  }
  return families;
}

function variableOf(module: ModuleEntry): string {
  return module.require ? module.name : moduleName(module);
}

function comment({ summary, description, notes, example, deprecated }: Entry): string[] {
  const code = example && `\`\`\`lua\n${example.lua}\n\`\`\``;
  const prose = [summary, description, notes, code].filter(Boolean).join("\n\n");
  const lines = prose.split("\n").map((line) => `---${line.replace(/^[-@|]/, " $&")}`);
  return deprecated ? [...lines, `---@deprecated ${oneLine(deprecated)}`] : lines;
}

function formsOf(
  catalog: Catalog,
  entry: FunctionEntry,
): { variant: Variant; overload: Overload }[] {
  return catalog.variants(entry).flatMap((variant) =>
    allOverloads(variant.arguments).map((overload) => ({ variant, overload }))
  );
}

/** The first form is spelled out with its docs, and the rest are overloads of it. */
function functionStub(
  catalog: Catalog,
  writer: LuaTypeWriter,
  name: string,
  entry: FunctionEntry,
  /** The library that it belongs to, if it may be called with a colon too. */
  colonOwner?: string,
): string {
  return atEntry(name, () => {
    const self = /^(\w+):/.exec(name)?.[1];
    const scope = writer.within(name, self);
    const [first, ...others] = formsOf(catalog, entry);
    const overloads = others.map(({ variant, overload }) =>
      scope.signature(overload, variant.returns, self)
    );
    for (const { variant, overload } of colonOwner ? [first, ...others] : []) {
      overloads.push(scope.signature(overload, variant.returns, colonOwner));
    }
    const names = first.overload.map(({ name, kind }) =>
      kind.kind === "rest" ? "..." : identifier(name)
    );
    return [
      ...comment(entry),
      ...scope.tags(first.overload, first.variant.returns),
      ...[...new Set(overloads)].map((signature) => `---@overload ${signature}`),
      `function ${name}(${names.join(", ")}) end`,
    ].join("\n");
  });
}

function moduleStub(catalog: Catalog, writer: LuaTypeWriter, module: ModuleEntry): string[] {
  const name = variableOf(module);
  const callbacks = Object.entries(module.callbacks ?? {}).flatMap(([key, entry]) => {
    const signature = writer.within(`${name}.${key}`).callback(
      entry.arguments,
      entry.returns,
      "in",
    );
    return [...comment(entry), `---@field ${key}${entry.provided ? "" : "?"} ${signature}`];
  });
  const handlers = "---@field handlers table<string, function> Handlers of events, by name.";
  const makers = catalog.vectorMakers(module);
  return [
    [
      ...comment(module),
      `---@class ${moduleName(module)}`,
      ...catalog.constants(module).map(([key, values]) =>
        `---@field ${key} { ${values.map((value) => `${value}: "${value}"`).join(", ")} }`
      ),
      ...module.name === ROOT ? [handlers] : [],
      ...callbacks,
      ...Object.entries(module.fields ?? {}).map(([key, kind]) =>
        `---@field ${key} ${writer.within(name).type(kind, "in", key)} ${kind.doc}`
      ),
      `${module.require ? "local " : ""}${name} = {}`,
    ].join("\n"),
    ...module.name === ROOT ? [DATA, ARG] : [],
    ...Object.entries(module.functions).map(([key, entry]) =>
      makers.has(key)
        ? makerStub(catalog, writer, `${name}.${key}`, makers.get(key)!, entry)
        : functionStub(
          catalog,
          writer,
          `${name}.${key}`,
          entry,
          module.colonCalls && moduleName(module),
        )
    ),
    Object.entries(module.globals ?? {}).map(([global, key]) => `${global} = ${name}.${key}`).join(
      "\n",
    ),
  ].filter(Boolean);
}

/** A callable table that has the type's constants and methods. */
function makerStub(
  catalog: Catalog,
  writer: LuaTypeWriter,
  name: string,
  type: string,
  entry: FunctionEntry,
): string {
  const constants = Object.entries(catalog.object(type).vector?.constants ?? {});
  const scope = writer.within(name);
  return [
    ...comment(entry),
    `---@class ${name}: ${type}`,
    ...constants.map(([key, { doc }]) => `---@field ${key} ${type} ${oneLine(doc)}`),
    ...formsOf(catalog, entry).map(({ variant, overload }) =>
      `---@overload ${scope.signature(overload, variant.returns)}`
    ),
    `${name} = {}`,
  ].join("\n");
}

function objectStub(
  catalog: Catalog,
  writer: LuaTypeWriter,
  name: string,
  entry: ObjectEntry,
): string[] {
  const parent = entry.vector || name === "Object" ? "userdata" : entry.extends ?? "Object";
  const traits = entry.vector ? vectorTags(catalog, writer, name, entry.vector) : [
    ...Object.entries(catalog.readableProperties(name)).map(([key, kind]) =>
      `---@field ${key}${kind.optional ? "?" : ""} ${
        writer.within(name).type(asRead(kind), "out", key)
      } ${oneLine(kind.doc ?? "")}`
    ),
    ...entry.open ? ["---@field [string] any"] : [],
    ...operatorTags(catalog, writer.within(name), entry.operators),
  ];
  const family = writer.families.get(name);
  return [
    [...comment(entry), `---@class ${name}: ${parent}`, ...traits, `local ${name} = {}`].join("\n"),
    ...family ? [`---@alias Any${name} ${family.join("|")}`] : [],
    ...Object.entries(entry.methods).map(([key, method]) =>
      functionStub(catalog, writer, `${name}:${key}`, method)
    ),
  ];
}

function vectorTags(
  catalog: Catalog,
  writer: LuaTypeWriter,
  name: string,
  vector: VectorTraits,
): string[] {
  const fields = vector.components.flatMap((set) => {
    const names = [[...set]];
    while (vector.swizzles && names.length < 4) {
      names.push(names.at(-1)!.flatMap((head) => [...set].map((letter) => head + letter)));
    }
    return names.flat().map((key) =>
      `---@field ${key} ${key.length > 1 ? `Vec${key.length}` : "number"}`
    );
  });
  return [
    ...fields,
    "---@field [integer] number",
    `---@field type fun(self: ${name}): "${name}"`,
    ...operatorTags(catalog, writer.within(name), vector.operators),
  ];
}

/** LuaCATS has no tag for `==`. */
function operatorTags(
  catalog: Catalog,
  scope: LuaTypeWriter,
  { eq: _, ...others }: Operators = {},
): string[] {
  const tags = Object.entries(others).flatMap(([operator, entry]) =>
    formsOf(catalog, entry).map(({ variant, overload: [, right] }) => {
      const operand = right ? `(${scope.type(right.kind, "in", operator)})` : "";
      return `---@operator ${operator}${operand}: ${
        scope.type(Object.values(variant.returns!)[0], "out", operator)
      }`;
    })
  );
  return [...new Set(tags)];
}
