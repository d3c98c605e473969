/** Writes the code that checks arguments and puts them in canonical form. */

import { isOptional, numberNames, scaleNames } from "../../overloads.ts";
import type { Kind, Named } from "../../schema.ts";
import { block, quote } from "../source_file.ts";
import { isTuple, parameterList } from "./canonical.ts";
import { give } from "./results.ts";
import type { Scope } from "./scope.ts";
import { inWords, slot } from "./slots.ts";

/** A variable for an argument. The mark keeps it apart from keywords and imports. */
export function variable(name: string): string {
  return `${name}_`;
}

/** Statements that read every argument from `call`, and the variables that they fill. */
export function readArguments(scope: Scope, all: Named = {}): { lines: string[]; names: string[] } {
  const entries = Object.entries(all);
  const lines = entries.map(([name, kind], i) => {
    const read = readArgument(scope, name, kind, all, entries.length - i - 1);
    return kind.kind === "literal" ? `${read};` : `const ${variable(name)} = ${read};`;
  });
  const passed = entries.filter(([, kind]) => kind.kind !== "literal");
  return { lines, names: passed.map(([name]) => variable(name)) };
}

function readArgument(
  scope: Scope,
  name: string,
  kind: Kind,
  all: Named,
  following: number,
): string {
  if (kind.optional && kind.default === undefined && kind.kind !== "rest") {
    const present = readArgument(scope, name, { ...kind, optional: undefined }, all, following);
    return `call.skipNil() ? undefined : ${present}`;
  }
  // A default needs no checking, and most calls take several.
  if (kind.default !== undefined && (kind.kind === "enum" || hasRange(kind))) {
    const present = readArgument(scope, name, { ...kind, default: undefined }, all, following);
    return `call.skipNil() ? ${quote(kind.default)} : ${present}`;
  }
  const read = (reader: string, ...parameters: unknown[]): string =>
    `${scope.reader(reader)}(call, ${parameters.join(", ")})`;
  const names = (list: string[]): string => scope.constant("NAMES", quote(list));
  switch (kind.kind) {
    case "vector2":
    case "vector3":
    case "vector4":
      return read(
        `readVector${kind.kind.at(-1)}`,
        names(numberNames(name, kind, all)),
        kind.default ?? 0,
      );
    case "rotation":
      return read("readRotation", names(numberNames(name, kind, all)), following);
    case "scale":
    case "transform": {
      const scale = [names(scaleNames(kind.scale)), kind.scale.startsWith("radius, ")];
      return kind.kind === "scale"
        ? read("readScale", ...scale)
        : read("readTransform", ...scale, following);
    }
    case "color":
      return read("readColor", quote(name), ...kind.default === undefined ? [] : [kind.default]);
    case "points":
      return read("readPoints", quote(name));
    case "rest":
      return read("readRest", quote(name), valueReader(scope, kind.item));
    case "opaque":
      return "call.opaque()";
    case "oneOf": {
      const types = kind.choices.map((choice) => typeTakenAsItIs(scope, choice));
      if (types.includes(undefined) || kind.default !== undefined) break;
      const bits = types.map((type) => scope.reader(type!.toUpperCase())).join(" | ");
      return read(`readAsItIs<${types.join(" | ")}>`, quote(name), quote(inWords(kind)), bits);
    }
    case "number":
      if (!typeTakenAsItIs(scope, kind)) break;
      return read("readNumber", quote(name), ...kind.default === undefined ? [] : [kind.default]);
    case "object":
      if (!scope.catalog.object(kind.type).vector) break;
      return read(
        `readAsItIs<${scope.runtimeType(kind.type)}>`,
        quote(name),
        quote(inWords(kind)),
        scope.reader(kind.type.toUpperCase()),
      );
  }
  return readValue(scope, kind, `call.${hasRange(kind) ? "nextJudged" : "next"}(${quote(name)})`);
}

/** Whether it refuses some numbers. */
function hasRange(kind: Kind): boolean {
  if (kind.kind === "oneOf") return kind.choices.some(hasRange);
  return kind.kind === "integer" || ["min", "max", "above", "finite"].some((key) => key in kind);
}

/** The kind's type, if having that type is all that is asked of a value. */
function typeTakenAsItIs(scope: Scope, kind: Kind): string | undefined {
  if (kind.kind === "object") {
    return scope.catalog.object(kind.type).vector && scope.runtimeType(kind.type);
  }
  return kind.kind === "number" && !hasRange(kind) ? "number" : undefined;
}

export function valueReader(scope: Scope, kind: Kind): string {
  return `(value) => ${readValue(scope, kind, "value")}`;
}

/** An expression that reads one value. It evaluates `source` once. */
export function readValue(scope: Scope, kind: Kind, source: string): string {
  if (kind.default !== undefined) {
    return readPresent(scope, kind, `${source} ?? ${quote(kind.default)}`);
  }
  if (kind.optional) {
    return `${scope.reader("maybe")}(${source}, (value) => ${readPresent(scope, kind, "value")})`;
  }
  const nilIsEmpty = kind.kind === "record" && isOptional(kind);
  return readPresent(
    scope,
    kind,
    nilIsEmpty ? `${source} ?? ${scope.reader("emptyTable")}()` : source,
  );
}

const PLAIN_READERS: Partial<Record<Kind["kind"], string>> = {
  boolean: "asBoolean",
  string: "asString",
  bytes: "asBytes",
  data: "asData",
  vector2: "asVector2",
  vector3: "asVector3",
  vector4: "asVector4",
  scale: "asVector3",
  rotation: "asRotation",
  transform: "asTransform",
  color: "asColor",
};

function readPresent(scope: Scope, kind: Kind, source: string): string {
  const apply = (reader: string, ...parameters: unknown[]): string =>
    `${scope.reader(reader)}(${parameters.join(", ")})`;
  switch (kind.kind) {
    case "number":
    case "integer": {
      const base = kind.kind === "integer" ? "asInteger" : kind.finite ? "asFinite" : "asNumber";
      let code = apply(base, source);
      if (kind.above !== undefined) code = apply("above", code, kind.above);
      const bounded = kind.min !== undefined || kind.max !== undefined;
      return bounded ? apply("within", code, kind.min ?? -Infinity, kind.max ?? Infinity) : code;
    }
    case "literal":
      return apply("asLiteral", source, quote(kind.value));
    case "enum":
      return `${scope.enumReader(kind.type)}.read(${source})`;
    case "object": {
      const type = scope.runtimeClass(kind.type);
      return apply(`asObject<${type}>`, source, type, quote(kind.type));
    }
    case "list":
      return apply("asList", source, valueReader(scope, kind.item));
    case "dictionary":
      return apply("asDictionary", source, valueReader(scope, kind.item));
    case "record": {
      const fields = Object.entries(kind.fields).map(([name, field]) =>
        `${name}: ${apply("field", "table", quote(name), valueReader(scope, field))},`
      );
      if (kind.items) {
        fields.unshift(`items: ${apply("asList", "table", valueReader(scope, kind.items))},`);
      }
      const known = kind.closed && scope.constant("NAMES", quote(Object.keys(kind.fields)));
      return apply(
        "asRecord",
        known ? apply("withOnly", source, known) : source,
        `(${fields.length > 0 ? "table" : ""}) => (${block(fields)})`,
      );
    }
    case "dynamic":
      return apply("asFitting", source, slot(scope, kind, false), quote(inWords(kind)));
    case "oneOf":
      return apply(
        "select",
        source,
        `(value) =>\n  ${readChoices(scope, kind.choices, inWords(kind))}`,
      );
    case "callback":
      return apply("asCallback", source, `(script) => ${callScript(scope, kind)}`);
    default: {
      const reader = PLAIN_READERS[kind.kind];
      if (!reader) throw new Error(`the kind ${kind.kind} cannot be read here`);
      return apply(reader, source);
    }
  }
}

function readChoices(scope: Scope, choices: Kind[], expected: string): string {
  const branches = choices.map((choice) =>
    `${slot(scope, choice, false)}.fits(value) ? ${readPresent(scope, choice, "value")}`
  );
  // A string that fits nothing is best explained by the enum that it is missing from.
  const enumeration = choices.find((choice) => choice.kind === "enum");
  if (enumeration) {
    branches.push(`typeof value === "string" ? ${readPresent(scope, enumeration, "value")}`);
  }
  return [...branches, `${scope.reader("refuse")}(${quote(expected)}, value)`].join("\n  : ");
}

/** A typed function that calls the project's `script`. */
function callScript(scope: Scope, kind: Extract<Kind, { kind: "callback" }>): string {
  const names = Object.keys(kind.arguments).map(variable);
  const given = Object.values(kind.arguments).map((parameter, i) =>
    (parameter.kind === "rest" ? "..." : "") + give(scope, parameter, names[i])
  );
  const { lines, names: results } = readArguments(scope, kind.returns);
  const tuple = isTuple(kind.returns);
  const result = tuple ? `[${results.join(", ")}]` : results[0];
  const types = results.map((name) => `typeof ${name}`).join(", ");
  const read = lines.length === 0
    ? "() => {}"
    : `${scope.reader("results")}((call) => ${
      block([...lines, `return ${result}${tuple ? ` as [${types}]` : ""};`])
    })`;
  return `(${parameterList(scope, kind.arguments, names)}) =>\n` +
    `  script.invoke([${given.join(", ")}], ${read}${tuple ? ", true" : ""})`;
}
