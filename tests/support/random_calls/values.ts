/**
 * Spells arguments for a kind, right or wrong. The text is both Lua and JavaScript: it is only calls
 * of the few functions that each runner defines.
 */

import { Catalog } from "../../../api/catalog.ts";
import { modules } from "../../../api/lovr/index.ts";
import type { Kind, Named } from "../../../api/schema.ts";
import type { Random } from "../random.ts";
import { HINTS, MAKERS, OPERANDS, PINNED } from "./objects.ts";

export const catalog = new Catalog(modules);

const ODD_NUMBERS =
  "nan inf -inf 0 -0.0 -1 -7 0.5 1e-40 1e-7 255 70000 2147483647 2147483648 4294967295 4294967297 -4294967296 9007199254740992 1e20 3e38 1e300 -1e300"
    .split(" ");

const ODD_STRINGS = [
  "",
  " ",
  "\\x00",
  "\\xff\\xfe",
  "é😀",
  "a\\nb",
  "%s",
  "__proto__",
  "constructor",
]
  .concat("toString", "1e999", "a/b", "missing").map((text) => `"${text}"`).concat("long()");

const ODD_TABLES = [
  "list()",
  "list(list())",
  "list(1, 2, 3)",
  "list(nan, inf, -inf, 1e300)",
  "list(1, nil, 3)",
  `list("a", true)`,
  `record("a", nan)`,
  "cycle()",
  "list(cycle())",
  "deep()",
];

const ODD_VECTORS = [
  ...["Vec2", "Vec3", "Vec4", "Mat4"].flatMap((type) =>
    ["nan", "inf", "0", "1e30"].map((number) => `lovr.math.new${type}(${number})`)
  ),
  ...["nan", "inf", "0"].map((number) => `lovr.math.newQuat(${number}, 0, 0, 0, true)`),
];

const ODD_OTHERS = ["nil", "nil", "nil", "true", "false", "returning()", "failing()", "foreign()"];

const SPANS = { vector2: 2, vector3: 3, vector4: 4, rotation: 4, color: 4, points: 9 };

/** One value, as a tree, so that any part of it can be spoiled. */
export interface Node {
  /** A leaf's text, or the function that its parts are passed to. Loose parts have none. */
  text: string;
  parts?: Node[];
  /** What may stand for it and still pass for its type. */
  odd?: string[];
  /** It is never spoiled, or only with `odd`. */
  fixed?: true;
  pinned?: true;
}

export function spell({ text, parts }: Node): string {
  if (!parts) return text;
  const inner = parts.map(spell).filter(Boolean).join(", ");
  return text ? `${text}(${inner})` : inner;
}

export class Values {
  /** A `plain` call has only its required arguments, and each at its least surprising. */
  plain = false;

  constructor(private readonly random: Random) {}

  argumentsOf(name: string, parameters: Named = {}): Node {
    const parts = Object.entries(parameters).map(([key, kind]) =>
      this.#maybe(kind, `${name} ${key}`, 0, true)
    );
    while (parts.at(-1)?.text === "nil") parts.pop();
    return { text: "", parts };
  }

  /** Replaces one part, mostly with a value of its type, so that the call gets past the readers. */
  spoil(root: Node) {
    const { random } = this;
    const below = (node: Node): Node[] =>
      (node.parts ?? []).flatMap((part) => part.fixed ? [] : [part, ...below(part)]);
    let node = random.pick(root.parts!);
    if (!node) return void root.parts!.push({ text: this.#anything() });
    if (node.parts && !random.oneIn(4)) node = random.pick(below(node)) ?? node;
    const typed = node.odd && (node.pinned || !random.oneIn(3));
    node.text = typed ? random.pick(node.odd!) : this.#anything();
    delete node.parts;
  }

  #anything() {
    const { random } = this;
    const type = random.pick(Object.keys(MAKERS));
    const objects = [`the("${type}")`, `released("${type}")`];
    return random.pick(
      random.pick([ODD_NUMBERS, ODD_STRINGS, ODD_TABLES, ODD_VECTORS, ODD_OTHERS, objects]),
    );
  }

  #choose<T>(choices: readonly T[]) {
    return this.plain ? choices[0] : this.random.pick(choices);
  }

  #maybe(kind: Kind, place: string, depth: number, loose = false): Node {
    const pinned = PINNED.find(([pattern]) => pattern.test(place))?.[1];
    if (pinned) return { text: pinned[0], odd: pinned, pinned: true };
    // A joint's axis may be left out, but is then zero, which is refused.
    const optional = (kind.optional || kind.default !== undefined) && !/Joint a/.test(place);
    const left = optional && (this.plain || this.random.oneIn(loose ? 8 : 2) || depth > 3);
    return left ? { text: "nil" } : this.right(kind, place, depth, loose);
  }

  #numbers(count: number, text = ""): Node {
    const part = (i: number) => ({ text: this.plain ? `${i % 4 + 1}` : this.#small() });
    return {
      text,
      parts: Array.from({ length: count }, (_, i) => ({ ...part(i), odd: ODD_NUMBERS })),
      odd: text ? ODD_TABLES : ODD_VECTORS,
    };
  }

  #small() {
    return this.random.pick(["1", "1", "1", "2", "3", "4", "0"]);
  }

  right(kind: Kind, place: string, depth = 0, loose = false): Node {
    const { random } = this;
    const inner = (part: Kind) => this.right(part, place, depth + 1);
    const several = (item: Kind) =>
      Array.from(
        { length: this.#choose([3, 1, 1, 2, 4, 6, 12]) >> (depth > 1 ? 1 : 0) },
        () => inner(item),
      );
    const key = (name: string): Node => ({ text: `"${name}"`, fixed: true });
    const hints = HINTS.find(([pattern]) => pattern.test(place))?.[1];
    if (hints && depth === 0 && (this.plain || !random.oneIn(4))) {
      return { text: this.#choose(hints), odd: ODD_STRINGS };
    }
    switch (kind.kind) {
      case "number":
      case "integer": {
        const { min = -Infinity, max = Infinity, above = -Infinity } = kind;
        const wanted = this.plain ? 1 : Number(this.#small());
        const value = Math.min(Math.max(wanted > above ? wanted : above + 1, min), max);
        const ends = [min, max].filter(Number.isFinite).map(String);
        return { text: String(value), odd: [...ODD_NUMBERS, ...ends, ...ends] };
      }
      case "boolean":
        return { text: this.#choose(["true", "false"]) };
      case "string":
      case "bytes":
        return { text: this.#choose(hints ?? [`"a"`, `"a"`, `"B"`]), odd: ODD_STRINGS };
      case "literal":
        return { text: JSON.stringify(kind.value) };
      case "enum": {
        const values = Object.keys(catalog.enum(kind.type).values).map((v) => JSON.stringify(v));
        return { text: this.#choose(values), odd: [...values, ...ODD_STRINGS.slice(7, 10)] };
      }
      case "object": {
        if (kind.type === "ShaderValue") return { text: this.#choose(OPERANDS), odd: OPERANDS };
        if (!MAKERS[kind.type]) return { text: `the("${kind.type}")` };
        const odd = catalog.object(kind.type).vector
          ? ODD_VECTORS.filter((text) => text.includes(kind.type))
          : ["the", "fresh", "released", "destroyed"].map((how) => `${how}("${kind.type}")`);
        return { text: `${this.#choose(["the", "the", "fresh"])}("${kind.type}")`, odd };
      }
      case "list":
        return { text: "list", parts: several(kind.item), odd: ODD_TABLES };
      case "rest":
        return { text: "", parts: this.plain ? [inner(kind.item)] : several(kind.item) };
      case "dictionary":
        return { text: "record", parts: [key("a"), inner(kind.item)], odd: ODD_TABLES };
      case "record": {
        const fields = Object.entries(kind.fields)
          .map(([name, field]) => [key(name), this.#maybe(field, `${place} ${name}`, depth + 1)])
          .filter(([, { text }]) => text !== "nil");
        const items = kind.items && (this.plain || random.oneIn(2))
          ? [{ text: "1", fixed: true } as Node, inner(kind.items)]
          : [];
        return { text: "record", parts: [...items, ...fields.flat()], odd: ODD_TABLES };
      }
      case "oneOf":
      case "dynamic":
        return this.right(this.#choose(kind.choices), place, depth, loose);
      case "callback":
        return {
          text: "returning",
          parts: Object.values(kind.returns).map(inner),
          odd: ["failing()", `returning(${this.#anything()})`, "again()"],
        };
      case "scale":
      case "transform": {
        const sizes = kind.scale.split(",").length;
        if (!loose || !this.plain && random.oneIn(3)) {
          const type = kind.kind === "scale" ? "Vec3" : "Mat4";
          return { text: `the("${type}")`, odd: ODD_VECTORS };
        }
        return this.#numbers(kind.kind === "scale" ? sizes : sizes + 7);
      }
      case "data":
      case "opaque":
      case "pointer":
      case "self":
        return this.plain || random.oneIn(2)
          ? { text: "1", odd: ODD_NUMBERS }
          : this.#numbers(4, "list");
      default:
        return this.#numbers(SPANS[kind.kind], loose ? "" : "list");
    }
  }
}
