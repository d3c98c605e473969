/** Finds unknown names and wrong arguments in a project's Lua. */

import type { Expression, MemberExpression, Node } from "luaparse";
import { type Catalog, ROOT } from "../../api/catalog.ts";
import { REMOVED } from "../../runtime/bindings/generated/removed.ts";
import { explainMissing } from "../../runtime/bindings/missing.ts";
import { nearest } from "../../runtime/common/nearest.ts";
import { ArgumentChecker } from "./lua_arguments.ts";
import { argumentsOf, type Call, Meanings } from "./lua_meanings.ts";
import { childrenOf, type LuaFile, placeOf } from "./lua_syntax.ts";
import { Variables } from "./lua_variables.ts";
import type { Problem } from "./problem.ts";
import type { ShaderChecker, ShaderCode } from "./shaders.ts";

export function checkLua(catalog: Catalog, files: LuaFile[], shaders: ShaderChecker): Problem[] {
  const trees = files.flatMap(({ file, tree }) => tree ? [{ file, tree }] : []);
  const checker = new LuaChecker(catalog, trees, shaders);
  for (const { tree } of trees) checker.visit(tree);
  return checker.problems;
}

class LuaChecker {
  readonly problems: Problem[] = [];
  readonly #variables = new Variables();
  readonly #meanings: Meanings;
  readonly #arguments: ArgumentChecker;
  readonly #fileOf = new Map<Node, string>();
  readonly #targets: Set<Node>;
  /** Expressions whose truth is tested: there, a missing name is an answer and no mistake. */
  readonly #tested = new Set<Node>();
  /** Names that the project tests for, reads, or gives to something of its own. */
  readonly #probed = new Set<string>();
  readonly #mentioned = new Set<string>();
  readonly #ownFields = new Set<string>();

  constructor(
    private readonly catalog: Catalog,
    trees: Required<LuaFile>[],
    private readonly shaders: ShaderChecker,
  ) {
    for (const { tree } of trees) this.#variables.add(tree);
    this.#meanings = new Meanings(catalog, this.#variables);
    this.#arguments = new ArgumentChecker(catalog, this.#meanings);
    this.#targets = new Set(this.#variables.fieldAssignments.map(({ target }) => target));
    for (const { file, tree } of trees) this.#survey(tree, file);
  }

  #survey(node: Node, file: string): void {
    this.#fileOf.set(node, file);
    for (const operand of testedOperands(node)) this.#tested.add(operand);
    if (node.type === "StringLiteral") this.#mentioned.add(node.value);
    if (node.type === "MemberExpression") {
      const { name } = node.identifier;
      (this.#targets.has(node) ? this.#ownFields : this.#mentioned).add(name);
      if (this.#tested.has(node)) this.#probed.add(name);
    }
    for (const child of childrenOf(node)) this.#survey(child, file);
  }

  visit(node: Node): void {
    if (node.type === "MemberExpression") this.#checkMember(node);
    if (/CallExpression$/.test(node.type)) this.#checkCall(node as Call);
    for (const child of childrenOf(node)) this.visit(child);
  }

  #report(node: Node, message: string): void {
    this.problems.push({ ...placeOf(this.#fileOf.get(node)!, node), message });
  }

  #checkMember(node: MemberExpression): void {
    const key = node.identifier.name;
    const owner = this.#meanings.of(node.base);
    if (!owner || this.#probed.has(key) || this.#meanings.of(node)) return;
    if (owner.is === "module") this.#checkModuleMember(node, owner.name);
    else if (owner.is === "object" && !this.#ownFields.has(key)) {
      const methods = Object.keys(this.#meanings.methodsOf(owner.type));
      if (node.indexer === ".") return;
      const likely = !owner.guessed || Object.hasOwn(REMOVED, `${owner.type}:${key}`) ||
        nearest(key, methods);
      if (likely) this.#report(node.identifier, explainMissing(`${owner.type}:`, key, methods));
    }
  }

  #checkModuleMember(node: MemberExpression, module: string): void {
    const key = node.identifier.name;
    const functions = Object.keys(this.#meanings.functionsOf(module)!);
    const callbacks = module === ROOT ? Object.keys(this.#meanings.callbacks()) : [];
    if (this.#targets.has(node)) {
      const meant = !callbacks.includes(key) && !this.#mentioned.has(key) &&
        nearest(key, callbacks);
      if (meant) {
        this.#report(node.identifier, `nothing calls lovr.${key} (did you mean lovr.${meant}?)`);
      }
    } else if (functions.includes(key) && node.indexer === ":") {
      this.#report(node.identifier, `${module}.${key} is no method: write '.${key}' for ':${key}'`);
    } else if (!this.#meanings.assigned.has(`${module}.${key}`)) {
      const children = module === ROOT
        ? [
          "handlers",
          ...this.catalog.modules.flatMap(({ name, require }) => require ? [] : [name]),
        ]
        : [];
      const known = [...functions, ...callbacks, ...children];
      if (!known.includes(key)) {
        this.#report(node.identifier, explainMissing(`${module}.`, key, known));
      }
    }
  }

  #checkCall(call: Call): void {
    const given = argumentsOf(call);
    const callee = this.#meanings.of(call.base);
    if (callee?.is !== "function") return this.#checkForDot(call.base, given);
    const problem = this.#arguments.check(callee.entry, given);
    if (problem) this.#report(problem.node ?? call, `${callee.name}: ${problem.message}`);
    else if (callee.name === "lovr.graphics.newShader") this.#checkShader(call, given);
  }

  #checkForDot(callee: Expression, [first]: Expression[]): void {
    if (callee.type !== "MemberExpression" || callee.indexer !== ".") return;
    const owner = this.#meanings.of(callee.base);
    const key = callee.identifier.name;
    if (
      owner?.is !== "object" || owner.guessed ||
      !Object.hasOwn(this.#meanings.methodsOf(owner.type), key)
    ) return;
    const self = first && this.#meanings.of(first);
    if (!first || (self && self.is !== "object")) {
      this.#report(
        callee.identifier,
        `${owner.type}:${key} is a method: write ':${key}' for '.${key}'`,
      );
    }
  }

  #checkShader(call: Call, given: Expression[]): void {
    const meanings = given.map((node) => this.#meanings.of(node));
    const last = meanings.at(-1);
    const options = last?.is === "table" ? (meanings.pop(), last.node.fields) : [];
    const raw = options.some((field) =>
      field.type === "TableKeyString" && field.key.name === "raw" &&
      !("value" in field.value && !field.value.value)
    );
    const codes = meanings.slice(0, 2).map((meaning): ShaderCode | undefined => {
      if (meaning?.is !== "string") return undefined;
      const place = placeOf(this.#fileOf.get(meaning.node)!, meaning.node);
      // Only a long string keeps its lines, and it drops a newline at its very start.
      const [long, newline] = /^\[=*\[(\r?\n)?/.exec(meaning.node.raw) ?? [];
      return {
        text: meaning.value,
        place,
        firstLine: long ? place.line + (newline ? 1 : 0) : undefined,
      };
    });
    if (codes.every((code) => code !== undefined)) {
      this.problems.push(
        ...this.shaders.checkCall(codes, raw, placeOf(this.#fileOf.get(call)!, call)),
      );
    }
  }
}

function testedOperands(node: Node): Node[] {
  if ("condition" in node) return [node.condition];
  if (node.type === "LogicalExpression") {
    return [node.left, ...node.operator === "and" ? [node.right] : []];
  }
  if (node.type === "UnaryExpression" && node.operator === "not") return [node.argument];
  if (node.type === "BinaryExpression" && /^[=~]=$/.test(node.operator)) {
    return [node.left, node.right];
  }
  const asksType = node.type === "CallExpression" && node.base.type === "Identifier" &&
    node.base.name === "type";
  return asksType ? node.arguments : [];
}
