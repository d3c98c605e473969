/** How each kind is spelled in LuaCATS. */

import { allOverloads, asSingleValue, isOptional, type Overload } from "../overloads.ts";
import type { Kind, Named } from "../schema.ts";
import { docWithDefault } from "./literals.ts";
import type { Direction } from "./typescript_types.ts";

const KEYWORDS = new Set(
  "and break do else elseif end false for function goto if in local nil not or repeat return then true until while"
    .split(" "),
);

const PLAIN: Partial<Record<Kind["kind"], string>> = {
  number: "number",
  boolean: "boolean",
  string: "string",
  bytes: "string",
  pointer: "userdata",
  data: "lovr.Data",
  opaque: "any",
  points: "number[]",
};

export function identifier(name: string): string {
  return KEYWORDS.has(name) ? `${name}_` : name;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ");
}

function described(name: string, kind: Kind): string {
  return oneLine(docWithDefault(name, kind, "lua"));
}

function mayBeNil(kind: Kind, direction: Direction): boolean {
  return direction === "in" ? isOptional(kind) : Boolean(kind.optional && !kind.filled);
}

/** Tables with named fields become classes, so that their fields have docs. */
export class LuaTypeWriter {
  constructor(
    /** The types that others extend. A result of one is any of them, as Lua has no casts. */
    readonly families: ReadonlyMap<string, string[]>,
    /** The function being written, which names its classes. */
    private readonly owner = "",
    private readonly self = "",
    private readonly classes = new Map<string, string>(),
    private readonly unwritten: string[] = [],
  ) {}

  within(owner: string, self = ""): LuaTypeWriter {
    return new LuaTypeWriter(
      this.families,
      owner.replace(":", "."),
      self,
      this.classes,
      this.unwritten,
    );
  }

  takeClasses(): string[] {
    return this.unwritten.splice(0);
  }

  type(given: Kind, direction: Direction, name: string): string {
    const kind = asSingleValue(given);
    switch (kind.kind) {
      case "integer":
        return direction === "in" ? "number" : "integer";
      case "literal":
        return JSON.stringify(kind.value);
      case "enum":
        return kind.type;
      case "object":
        return direction === "out" && this.families.has(kind.type) ? `Any${kind.type}` : kind.type;
      case "data":
      case "opaque":
        return kind.shape ? this.type(kind.shape, direction, name) : PLAIN[kind.kind]!;
      case "self":
        return this.self;
      case "rest":
        return this.type(kind.item, direction, name);
      case "list":
        return this.type(kind.item, direction, name).replace(/^.*\|.*$/, "($&)") + "[]";
      case "dictionary":
        return `table<string|integer, ${this.type(kind.item, direction, name)}>`;
      case "record":
        return this.#record(kind, direction, name);
      case "oneOf":
      case "dynamic":
        return [...new Set(kind.choices.map((choice) => this.type(choice, direction, name)))].join(
          "|",
        );
      case "callback":
        return `(${this.callback(kind.arguments, kind.returns, direction)})`;
      default:
        return PLAIN[kind.kind]!;
    }
  }

  /** `direction` is the way that the arguments travel. */
  signature(
    overload: Overload,
    returns: Named = {},
    self?: string,
    direction: Direction = "in",
  ): string {
    const parameters = overload.map(({ name, kind }) =>
      `${this.#label(name, kind, direction)}: ${this.type(kind, direction, name)}`
    );
    const back = direction === "in" ? "out" : "in";
    const results = Object.entries(returns).map(([name, kind]) =>
      (kind.kind === "rest" ? "...: " : "") + this.type(kind, back, name) +
      (mayBeNil(kind, back) ? "?" : "")
    );
    const list = [...self ? [`self: ${self}`] : [], ...parameters].join(", ");
    return `fun(${list})${results.length > 0 ? `: ${results.join(", ")}` : ""}`;
  }

  /** A function that travels in the given direction. */
  callback(
    parameters: Named | undefined,
    returns: Named | undefined,
    direction: Direction,
  ): string {
    return this.signature(
      allOverloads(parameters)[0],
      returns,
      undefined,
      direction === "in" ? "out" : "in",
    );
  }

  tags(overload: Overload, returns: Named = {}): string[] {
    return [
      ...overload.map(({ name, kind }) =>
        `---@param ${this.#label(name, kind, "in")} ${this.type(kind, "in", name)} ${
          described(name, kind)
        }`
      ),
      ...Object.entries(returns).map(([name, kind]) => {
        const type = this.type(kind, "out", name) + (kind.optional ? "?" : "");
        return `---@return ${type} ${kind.kind === "rest" ? "..." : identifier(name)} ${
          described(name, kind)
        }`;
      }),
    ].map((line) => line.trimEnd());
  }

  #label(name: string, kind: Kind, direction: Direction): string {
    return kind.kind === "rest" ? "..." : identifier(name) + (mayBeNil(kind, direction) ? "?" : "");
  }

  #record(kind: Extract<Kind, { kind: "record" }>, direction: Direction, name: string): string {
    const lines = Object.entries(kind.fields).map(([key, field]) => {
      const type = this.type(field, direction, `${name}.${key}`);
      return `---@field ${key}${mayBeNil(field, direction) ? "?" : ""} ${type} ${
        described(key, field)
      }`
        .trimEnd();
    });
    if (kind.items) {
      lines.unshift(`---@field [integer] ${this.type(kind.items, direction, `${name}.item`)}`);
    }
    if (lines.length === 0) return "table";
    const body = lines.join("\n");
    let title = this.classes.get(body);
    if (!title) {
      const wanted = kind.type ?? `${this.owner}.${name}`;
      const taken = new Set(this.classes.values());
      title = wanted;
      for (let n = 2; taken.has(title); n++) title = wanted + n;
      this.classes.set(body, title);
      this.unwritten.push(`---@class ${title}\n${body}`);
    }
    return title;
  }
}
