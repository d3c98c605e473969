/** What can be known of an expression's value without running it. Where in doubt, nothing is. */

import type {
  Expression,
  FunctionDeclaration,
  Node,
  StringLiteral,
  TableConstructorExpression,
} from "luaparse";
import { type Catalog, moduleName, ROOT } from "../../api/catalog.ts";
import type { FunctionEntry, Functions, Kind } from "../../api/schema.ts";
import { textOf } from "./lua_syntax.ts";
import type { Source, Variable, Variables } from "./lua_variables.ts";

export type Meaning =
  | { is: "nil" | "closure" }
  | { is: "boolean"; value: boolean }
  | { is: "number"; value: number }
  | { is: "string"; value: string; node: StringLiteral }
  | { is: "table"; node: TableConstructorExpression }
  /** `lovr`, or one of its modules. */
  | { is: "module"; name: string }
  | { is: "function"; name: string; entry: FunctionEntry }
  /** With `guessed`, only the variable's name says so. */
  | { is: "object"; type: string; guessed?: boolean };

export type Call = Extract<Expression, { type: `${string}CallExpression` }>;

export function argumentsOf(call: Call): Expression[] {
  if (call.type === "CallExpression") return call.arguments;
  return [call.type === "StringCallExpression" ? call.argument : call.arguments];
}

export class Meanings {
  /** Full names that the project assigns to, such as `lovr.mouse`. */
  readonly assigned = new Set<string>();
  readonly #callbacks = new Map<Node, FunctionEntry>();
  readonly #known = new Map<Variable, Meaning | undefined>();

  constructor(private readonly catalog: Catalog, private readonly variables: Variables) {
    for (const { target, value } of variables.fieldAssignments) {
      const owner = target.type === "MemberExpression" ? this.of(target.base) : undefined;
      if (target.type !== "MemberExpression" || owner?.is !== "module") continue;
      this.assigned.add(`${owner.name}.${target.identifier.name}`);
      const callback = owner.name === ROOT && this.callbacks()[target.identifier.name];
      if (callback && value) this.#callbacks.set(value, callback);
    }
    this.#known.clear();
  }

  callbacks(): Functions {
    return this.catalog.modules.find(({ name }) => name === ROOT)?.callbacks ?? {};
  }

  functionsOf(module: string): Functions | undefined {
    return this.catalog.modules.find((entry) => moduleName(entry) === module)?.functions;
  }

  methodsOf(type: string): Functions {
    const { methods, vector, extends: parent = "Object" } = this.catalog.object(type);
    if (vector) return { type: this.catalog.object("Object").methods.type, ...methods };
    return { ...type === "Object" ? {} : this.methodsOf(parent), ...methods };
  }

  of(node: Expression): Meaning | undefined {
    switch (node.type) {
      case "NilLiteral":
        return { is: "nil" };
      case "BooleanLiteral":
        return { is: "boolean", value: node.value };
      case "NumericLiteral":
        return { is: "number", value: node.value };
      case "StringLiteral":
        return { is: "string", value: textOf(node.value), node };
      case "TableConstructorExpression":
        return { is: "table", node };
      case "FunctionDeclaration":
        return { is: "closure" };
      case "UnaryExpression":
        return node.operator === "-" && node.argument.type === "NumericLiteral"
          ? { is: "number", value: -node.argument.value }
          : undefined;
      case "Identifier":
        return this.#ofVariable(node.name, this.variables.of(node));
      case "MemberExpression":
        return this.#ofMember(this.of(node.base), node.identifier.name, node.indexer);
      case "CallExpression":
      case "StringCallExpression":
      case "TableCallExpression":
        return this.#ofCall(node);
    }
  }

  #ofMember(owner: Meaning | undefined, key: string, indexer: string): Meaning | undefined {
    if (owner?.is === "object" && indexer === ":") {
      const methods = this.methodsOf(owner.type);
      return Object.hasOwn(methods, key)
        ? { is: "function", name: `${owner.type}:${key}`, entry: methods[key] }
        : undefined;
    }
    if (owner?.is !== "module") return undefined;
    const name = `${owner.name}.${key}`;
    if (this.functionsOf(name)) return { is: "module", name };
    const functions = this.functionsOf(owner.name)!;
    const intact = Object.hasOwn(functions, key) && !this.assigned.has(name) && indexer === ".";
    return intact ? { is: "function", name, entry: functions[key] } : undefined;
  }

  #ofCall(call: Call): Meaning | undefined {
    const [first] = argumentsOf(call);
    if (
      call.base.type === "Identifier" && call.base.name === "require" &&
      first?.type === "StringLiteral"
    ) {
      // A library yields to any file of the project's that has its name, so nothing is sure of it.
      if (!first.value.startsWith(ROOT)) return undefined;
      return this.functionsOf(first.value) && { is: "module", name: first.value };
    }
    const callee = this.of(call.base);
    if (callee?.is !== "function") return undefined;
    const results = this.catalog.variants(callee.entry).map(({ returns = {} }) => {
      const [result] = Object.values(returns);
      return result?.kind === "self"
        ? { is: "object", type: callee.name.split(":")[0] } as const
        : this.#ofKind(result);
    });
    return agreed(results);
  }

  /** Nothing is known of a type that others extend, since they have more methods. */
  #ofKind(kind: Kind | undefined): Meaning | undefined {
    if (kind?.kind !== "object" || kind.type === "Object") return undefined;
    const extended = [...this.catalog.objects.values()].some(({ entry }) =>
      entry.extends === kind.type
    );
    return extended ? undefined : { is: "object", type: kind.type };
  }

  #ofVariable(name: string, variable: Variable | undefined): Meaning | undefined {
    if (!variable) return undefined;
    if (variable.global && name === ROOT) return { is: "module", name };
    if (variable.global && variable.sources.length === 0) {
      const module = this.catalog.modules.find(({ globals = {} }) => Object.hasOwn(globals, name));
      return module &&
        this.#ofMember({ is: "module", name: moduleName(module) }, module.globals![name], ".");
    }
    if (!this.#known.has(variable)) {
      this.#known.set(variable, undefined); // For a variable that is defined by itself.
      const meaning = agreed(variable.sources.map((source) => this.#ofSource(name, source)));
      // A table can be changed without being assigned, and a number or flag is rarely a constant.
      const stable = meaning && ["module", "function", "object", "string"].includes(meaning.is);
      this.#known.set(variable, stable ? meaning : undefined);
    }
    return this.#known.get(variable);
  }

  #ofSource(name: string, source: Source): Meaning | undefined {
    if (source === "unknown") return undefined;
    if ("expression" in source) return this.of(source.expression);
    return this.#ofParameter(source.parameterOf, source.position) ??
      (name === "pass" ? { is: "object", type: "Pass", guessed: true } : undefined);
  }

  #ofParameter(declaration: FunctionDeclaration, position: number): Meaning | undefined {
    return this.#ofKind(Object.values(this.#callbacks.get(declaration)?.arguments ?? {})[position]);
  }
}

/** The one meaning that all of them have, if they do. */
function agreed(meanings: (Meaning | undefined)[]): Meaning | undefined {
  const identity = (meaning?: Meaning): unknown =>
    meaning && ("type" in meaning ? meaning.type : "name" in meaning ? meaning.name : meaning);
  return meanings.every((meaning) => identity(meaning) === identity(meanings[0]))
    ? meanings[0]
    : undefined;
}
