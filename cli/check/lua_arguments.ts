/** Holds a call's known arguments against the tables, as leniently as the runtime does. */

import type { Expression, TableConstructorExpression } from "luaparse";
import type { Catalog } from "../../api/catalog.ts";
import { inWords } from "../../api/emit/dispatch/slots.ts";
import { allOverloads, asSingleValue, isOptional, type Overload } from "../../api/overloads.ts";
import type { FunctionEntry, Kind, Named } from "../../api/schema.ts";
import { ArgumentError } from "../../runtime/bindings/errors.ts";
import { above, asNumber, Enum, within } from "../../runtime/bindings/scalars.ts";
import { describe, withArticle } from "../../runtime/common/value.ts";
import type { Meaning, Meanings } from "./lua_meanings.ts";
import { isOpenEnded } from "./lua_variables.ts";

/** `path` leads from the argument to the value at fault, and `text` starts with "must be". */
interface Misfit {
  node?: Expression;
  path: string;
  text: string;
  /** Whether the outermost type was right, which makes this the likelier variant. */
  close: boolean;
}

const COMPOSITES = ["vector2", "vector3", "vector4"];

function got(meaning: Meaning): string {
  if ("value" in meaning) return describe(meaning.value);
  if (meaning.is === "nil") return "nil";
  if (meaning.is === "object") return withArticle(meaning.type);
  return meaning.is === "table" || meaning.is === "module" ? "a table" : "a function";
}

/** Runs one of the runtime's readers, so that its rules and words are the ones used. */
function objection(read: () => unknown): string | undefined {
  try {
    read();
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    return error.message;
  }
}

export class ArgumentChecker {
  constructor(private readonly catalog: Catalog, private readonly meanings: Meanings) {}

  /** What is wrong with the call, if that is certain. */
  check(
    entry: FunctionEntry,
    given: Expression[],
  ): { node?: Expression; message: string } | undefined {
    // A last call may give any number of values, and only its first can be known.
    const open = isOpenEnded(given.at(-1)) && this.meanings.of(given.at(-1)!)?.is !== "object";
    const nodes = open ? given.slice(0, -1) : given;
    const attempts = this.catalog.variants(entry).flatMap((variant) =>
      overloadsOf(variant.arguments).map((overload) => ({
        variant,
        ...this.#attempt(overload, nodes, open),
      }))
    );
    const best = attempts.reduce((a, b) => b.score > a.score ? b : a);
    if (!best.misfit) return undefined;
    // An argument that is not known may select a shorter variant, which ignores the misfit.
    const undecided = nodes.slice(0, best.position).some((node) => !this.meanings.of(node));
    const shorter = attempts.some(({ variant, misfit, position }) =>
      variant !== best.variant && !misfit && position > 0
    );
    if (undecided && shorter) return undefined;
    const { node, path, text } = best.misfit;
    return { node, message: `argument ${best.position + 1} (${best.label}${path}) ${text}` };
  }

  #attempt(
    overload: Overload,
    nodes: Expression[],
    open: boolean,
  ): { score: number; position: number; label?: string; misfit?: Misfit } {
    const repeats = overload.at(-1)?.kind.kind === "rest";
    const end = repeats ? Math.max(nodes.length, overload.length - 1) : overload.length;
    for (let position = 0; position < end && !(open && position >= nodes.length); position++) {
      const { name, kind } = overload[Math.min(position, overload.length - 1)];
      const misfit = this.#misfit(kind.kind === "rest" ? kind.item : kind, nodes[position]);
      if (misfit) {
        return { score: position + (misfit.close ? 1.25 : 0.25), position, label: name, misfit };
      }
    }
    // Arguments left over are ignored, unless another overload reads further and objects.
    return { score: nodes.length > end ? end : Infinity, position: end };
  }

  #misfit(given: Kind, node: Expression | undefined): Misfit | undefined {
    const meaning: Meaning | undefined = node ? this.meanings.of(node) : { is: "nil" };
    if (!meaning || (meaning.is === "object" && meaning.guessed)) return undefined;
    if (meaning.is === "nil" && isOptional(given)) return undefined;
    const kind = asSingleValue(given);
    const refuse = (text?: string, close = true): Misfit | undefined =>
      text ? { node, path: "", text, close } : undefined;
    const wrongType = (): Misfit | undefined =>
      refuse(`must be ${inWords(kind)}, got ${got(meaning)}`, false);
    switch (kind.kind) {
      case "number":
      case "integer": {
        if (!("value" in meaning) || objection(() => asNumber(meaning.value))) return wrongType();
        const value = kind.kind === "integer"
          ? Math.trunc(asNumber(meaning.value))
          : asNumber(meaning.value);
        return refuse(
          objection(() =>
            within(
              above(value, kind.above ?? -Infinity),
              kind.min ?? -Infinity,
              kind.max ?? Infinity,
            )
          ),
        );
      }
      case "string":
      case "bytes":
        return meaning.is === "string" || meaning.is === "number" ? undefined : wrongType();
      case "enum": {
        if (meaning.is !== "string") return wrongType();
        const { values, aliases } = this.catalog.enum(kind.type);
        return refuse(
          objection(() => new Enum(kind.type, Object.keys(values), aliases).read(meaning.value)),
        );
      }
      case "literal":
        return "value" in meaning && meaning.value === kind.value ? undefined : wrongType();
      case "object":
        return meaning.is === "object" && this.#isA(meaning.type, kind.type)
          ? undefined
          : wrongType();
      case "callback":
        return meaning.is === "closure" || meaning.is === "function" ? undefined : wrongType();
      case "list":
      case "record":
      case "dictionary":
        return meaning.is === "table" ? this.#misfitInside(kind, meaning.node) : wrongType();
      case "oneOf":
      case "dynamic": {
        if (kind.kind === "dynamic" && meaning.is === "table") return undefined;
        // Among choices, only a real boolean is one.
        const choices = kind.choices.filter((choice) =>
          choice.kind !== "boolean" || meaning.is === "boolean"
        );
        const misfits = choices.map((choice) => this.#misfit(choice, node));
        return misfits.includes(undefined)
          ? undefined
          : misfits.find((misfit) => misfit!.close) ?? wrongType();
      }
    }
  }

  #isA(type: string, wanted: string): boolean {
    const parent = this.catalog.object(type).extends;
    return type === wanted || wanted === "Object" ||
      (parent !== undefined && this.#isA(parent, wanted));
  }

  #misfitInside(kind: Kind, table: TableConstructorExpression): Misfit | undefined {
    let position = 0;
    for (const field of table.fields) {
      if (field.type === "TableKey" || field.value.type === "NilLiteral") continue;
      const name = field.type === "TableKeyString" ? field.key.name : undefined;
      let expected: Kind | undefined;
      if (kind.kind === "record") {
        expected = name
          ? Object.entries(kind.fields).find(([key]) => key === name)?.[1]
          : kind.items;
      } else if (kind.kind === "dictionary" || (kind.kind === "list" && !name)) {
        expected = kind.item;
      }
      const step = name ? `.${name}` : `[${++position}]`;
      const misfit = expected && this.#misfit(expected, field.value);
      if (misfit) return { ...misfit, path: step + misfit.path, close: true };
    }
  }
}

/** The runtime reads nil as a zero vector. */
function overloadsOf(parameters: Named = {}): Overload[] {
  const lenient = Object.entries(parameters).map((
    [name, kind],
  ): [string, Kind] => [name, COMPOSITES.includes(kind.kind) ? { ...kind, optional: true } : kind]);
  return allOverloads(Object.fromEntries(lenient));
}
