/** Works out which variable each name in a project means, and what is ever assigned to it. */

import type { Expression, FunctionDeclaration, Identifier, Node } from "luaparse";
import { childrenOf } from "./lua_syntax.ts";

/** One thing that a variable is given. */
export type Source =
  | { expression: Expression }
  | { parameterOf: FunctionDeclaration; position: number }
  | "unknown";

export interface Variable {
  global: boolean;
  sources: Source[];
}

type Scope = Map<string, Variable>[];

export class Variables {
  /** Every `a.b = …` and `function a.b()`, by its target. */
  readonly fieldAssignments: { target: Expression; value?: Node }[] = [];
  readonly #globals = new Map<string, Variable>();
  readonly #meanings = new Map<Identifier, Variable>();

  of(name: Identifier): Variable | undefined {
    return this.#meanings.get(name);
  }

  add(tree: Node): void {
    this.#visit(tree, []);
  }

  #declare(scope: Scope, name: Identifier, sources: Source[]): void {
    const variable = { global: false, sources };
    scope.at(-1)!.set(name.name, variable);
    this.#meanings.set(name, variable);
  }

  #resolve(scope: Scope, name: Identifier): Variable {
    const variable = scope.findLast((names) => names.has(name.name))?.get(name.name) ??
      this.#globals.get(name.name) ?? { global: true, sources: [] };
    if (variable.global) this.#globals.set(name.name, variable);
    this.#meanings.set(name, variable);
    return variable;
  }

  #assign(scope: Scope, target: Expression, sources: Source[], value?: Node): void {
    if (target.type === "Identifier") this.#resolve(scope, target).sources.push(...sources);
    else {
      this.fieldAssignments.push({ target, value });
      this.#visit(target, scope);
    }
  }

  #visit(node: Node, outer: Scope): void {
    const inner: Scope = "body" in node ? [...outer, new Map()] : outer;
    const visitAll = (nodes: Node[], scope: Scope): void =>
      nodes.forEach((child) => this.#visit(child, scope));
    switch (node.type) {
      case "Identifier":
        return void this.#resolve(outer, node);
      case "MemberExpression":
        return this.#visit(node.base, outer);
      case "TableKeyString":
        return this.#visit(node.value, outer);
      case "LocalStatement":
        visitAll(node.init, outer);
        return node.variables.forEach((name, i) =>
          this.#declare(outer, name, sourcesOf(node.init, i))
        );
      case "AssignmentStatement":
        visitAll(node.init, outer);
        return node.variables.forEach((target, i) =>
          this.#assign(outer, target, sourcesOf(node.init, i), node.init[i])
        );
      case "FunctionDeclaration":
        if (node.isLocal) this.#declare(outer, node.identifier as Identifier, ["unknown"]);
        else if (node.identifier) this.#assign(outer, node.identifier, ["unknown"], node);
        node.parameters.forEach((name, position) => {
          if (name.type === "Identifier") {
            this.#declare(inner, name, [{ parameterOf: node, position }]);
          }
        });
        return visitAll(node.body, inner);
      case "ForNumericStatement":
      case "ForGenericStatement": {
        const names = "variable" in node ? [node.variable] : node.variables;
        visitAll(
          "variable" in node
            ? [node.start, node.end, ...node.step ? [node.step] : []]
            : node.iterators,
          outer,
        );
        for (const name of names) this.#declare(inner, name, ["unknown"]);
        return visitAll(node.body, inner);
      }
      case "RepeatStatement":
        return visitAll([...node.body, node.condition], inner);
      default:
        return visitAll(childrenOf(node), inner);
    }
  }
}

export function isOpenEnded(expression: Expression | undefined): boolean {
  return expression !== undefined && /CallExpression$|^Vararg/.test(expression.type);
}

/** Nil is left out: it says nothing of what a variable is when it is used. */
function sourcesOf(values: Expression[], index: number): Source[] {
  if (index >= values.length) return isOpenEnded(values.at(-1)) ? ["unknown"] : [];
  return values[index].type === "NilLiteral" ? [] : [{ expression: values[index] }];
}
