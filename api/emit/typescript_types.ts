/** How each kind is spelled for a TypeScript project. */

import { allOverloads, asRead, asSingleValue, isOptional, type Overload } from "../overloads.ts";
import type { Kind, Named } from "../schema.ts";
import { docWithDefault } from "./literals.ts";
import { block, quote } from "./source_file.ts";

/** Into the runtime, which is lenient, or out of it. */
export type Direction = "in" | "out";

const RESERVED = new Set(
  "arguments case catch class const default delete do enum export extends function import in new return static super switch this throw try typeof var void while with"
    .split(" "),
);

/** TypeScript cannot have a type called `Object`. */
export function typeName(type: string): string {
  return type === "Object" ? "LovrObject" : type;
}

function identifier(name: string): string {
  return RESERVED.has(name) ? `${name}_` : name;
}

export function docComment(paragraphs: (string | undefined)[]): string {
  const text = paragraphs.filter(Boolean).join("\n\n").replaceAll("*/", "*\\/");
  if (!text) return "";
  if (!text.includes("\n")) return `/** ${text} */\n`;
  return `/**\n${text.replace(/^(.?)/gm, (first) => first ? ` * ${first}` : " *")}\n */\n`;
}

function withDefault(name: string, kind: Kind): string {
  return docWithDefault(name, kind, "typescript");
}

function union(types: string[]): string {
  return [...new Set(types)].join(" | ");
}

function arrayOf(type: string): string {
  return /^\w+$/.test(type) ? `${type}[]` : `(${type})[]`;
}

export class TypeWriter {
  /** The declarations of records that have a name, gathered as they are met. */
  readonly namedRecords = new Map<string, string>();

  type(given: Kind, direction: Direction): string {
    const kind = direction === "in" ? asSingleValue(given) : given;
    const inward = direction === "in";
    switch (kind.kind) {
      case "number":
      case "integer":
        return "number";
      case "boolean":
      case "string":
        return kind.kind;
      case "bytes":
        return inward ? "string | Uint8Array" : "string";
      case "pointer":
        return "Uint8Array";
      case "literal":
        return quote(kind.value);
      case "enum":
        return kind.type;
      case "object":
        return typeName(kind.type) + (kind.holding ? `<${this.#member(kind.holding, "out")}>` : "");
      case "self":
        return "this";
      case "data":
        return kind.shape ? this.type(kind.shape, direction) : "Data";
      case "opaque":
        if (kind.shape) return this.type(kind.shape, direction);
        return kind.held ? "T" : "unknown";
      case "list":
      case "rest": {
        const item = this.#member(kind.item, direction);
        if (!inward || kind.kind === "rest") return arrayOf(item);
        if (item === "number") return "NumberList";
        return `readonly ${arrayOf(item)}${/(^| )number( \||$)/.test(item) ? " | NumberList" : ""}`;
      }
      case "dictionary":
        return `{ [key: string]: ${this.#member(kind.item, direction)} }`;
      case "record":
        return this.#record(kind, direction);
      case "oneOf":
      case "dynamic":
        return union(kind.choices.map((choice) => this.type(choice, direction)));
      case "callback": {
        const type = `(${this.callback(kind.arguments, kind.returns, direction)})`;
        const iterates = !inward && Object.keys(kind.arguments).length === 0;
        return iterates ? `${type} & Iterable<${this.#yielded(kind.returns)}>` : type;
      }
      case "color":
        return "[r: number, g: number, b: number, a: number]";
      case "points":
        return "number[]";
      default:
        return this.type(this.#vectorOf(kind), direction);
    }
  }

  parameters(overload: Overload, direction: Direction): string {
    const mayBeNil = (kind: Kind): boolean =>
      direction === "in" ? isOptional(kind) : !!kind.optional;
    const required = overload.findLastIndex(({ kind }) => kind.kind !== "rest" && !mayBeNil(kind));
    return overload.map(({ name, kind }, i) => {
      const type = this.type(kind, direction);
      if (kind.kind === "rest") return `...${identifier(name)}: ${type}`;
      if (i > required) return `${identifier(name)}?: ${type}`;
      return `${identifier(name)}: ${type}${mayBeNil(kind) ? " | undefined" : ""}`;
    }).join(", ");
  }

  property(name: string, kind: Kind): string {
    const read = this.#member(asRead(kind), "out");
    const written = this.type(kind, "in") + (kind.optional ? " | undefined" : "");
    const comment = docComment([withDefault(name, kind)]);
    if (read === written) return `${comment}${name}: ${read};`;
    return `${comment}get ${name}(): ${read};\nset ${name}(value: ${written});`;
  }

  /** Nothing, one value, or a tuple. */
  results(results: Named = {}, direction: Direction): string {
    const list = Object.entries(results).map(([name, kind]) => ({ name, kind }));
    if (list.length === 0) return "void";
    const [{ kind: first }] = list;
    if (first.kind === "rest" && first.mostlyOne) return this.#member(first.item, direction);
    if (list.length > 1 || first.kind === "rest") {
      return `[${this.parameters(list, direction)}]`;
    }
    return this.#member(first, direction);
  }

  /** A function that travels in the given direction; so its arguments travel the other way. */
  callback(parameters: Named | undefined, returns: Named = {}, direction: Direction): string {
    const inward = direction === "in";
    const list = this.parameters(allOverloads(parameters)[0], inward ? "out" : "in");
    const kinds = Object.values(returns);
    const mayReturnNothing = inward && kinds.length > 0 && kinds.every(isOptional);
    return `(${list}) => ${this.results(returns, direction)}${mayReturnNothing ? " | void" : ""}`;
  }

  parameterDocs(overload: Overload, returns: Named = {}): string[] {
    const results = Object.entries(returns);
    const described = results.map(([name, { doc }]) =>
      results.length > 1 ? `\`${name}\`: ${doc}` : doc
    );
    return [
      ...overload.map(({ name, kind }) =>
        `@param ${identifier(name)} ${withDefault(name, kind)}`.trim()
      ),
      ...results.length > 0 ? [`@returns ${described.join(" ")}`] : [],
    ];
  }

  #member(kind: Kind, direction: Direction): string {
    const nil = direction === "in" ? kind.optional || kind.default !== undefined : kind.optional;
    return this.type(kind, direction) + (nil ? " | undefined" : "");
  }

  /** What an iterator gives until it ends: its first result is then never nil. */
  #yielded(returns: Named): string {
    const present = Object.entries(returns).map(([name, kind], i) =>
      [name, i === 0 ? { ...kind, optional: undefined } : kind] as const
    );
    return this.results(Object.fromEntries(present), "out");
  }

  #vectorOf(composite: Kind): Kind {
    const single = asSingleValue(composite);
    return single.kind === "oneOf" ? single.choices[0] : single;
  }

  #record(kind: Extract<Kind, { kind: "record" }>, direction: Direction): string {
    const inward = direction === "in";
    const fields = Object.entries(kind.fields).map(([name, field]) => {
      if (field.filled && !inward) {
        const start = this.type(field.kind === "oneOf" ? field.choices[0] : field, "out");
        const accessors = `get ${name}(): ${start};\nset ${name}(value: ${
          this.#member(field, "in")
        } | null);`;
        return docComment([field.doc]) + accessors;
      }
      const optional = inward ? isOptional(field) : field.optional;
      return `${docComment([withDefault(name, field)])}${name}${optional ? "?" : ""}: ${
        this.type(field, direction)
      };`;
    });
    const item = kind.items && this.#member(kind.items, direction);
    let type = block(fields);
    if (item && inward) {
      const numbered = `/** Counted from 1, as in Lua. */\n[index: number]: ${item};`;
      type = `readonly ${arrayOf(item)} | ${block([numbered, ...fields])}`;
    } else if (item) type = `${arrayOf(item)} & ${type}`;
    if (!kind.type) return type;
    // A name belongs to the first spelling that it was met with.
    const declaration = `export type ${kind.type} = ${type};`;
    if (!this.namedRecords.has(kind.type)) this.namedRecords.set(kind.type, declaration);
    return this.namedRecords.get(kind.type) === declaration ? kind.type : type;
  }
}
