import { MAX_INCLUDE_DEPTH, MAX_INCLUDES } from "../../../common/limits.ts";
import { holds } from "./condition.ts";
import { Macros } from "./macros.ts";
import { isName, SourceError, type SourceFile, type Token, tokenize } from "./tokens.ts";

export interface ReadText {
  /** The text of a project's file, if there is such a file. */
  (path: string): string | undefined;
  /** What to add to the news that there is none. */
  hintFor?(path: string): string;
}

interface Branch {
  opening: Token;
  active: boolean;
  /** Whether an earlier branch was taken, or the whole `#if` is skipped. */
  settled: boolean;
}

/**
 * Runs GLSL's preprocessor. glslang has one, but does not show its output, and declarations can
 * only be rewritten once macros and conditions have had their say.
 */
export class Preprocessor {
  readonly #includedOnce = new Set<string>();
  #includes = 0;

  constructor(
    private readonly readText: ReadText,
    /** The `#version` and `#extension` lines, which must come before any declaration. */
    readonly header: Token[][] = [],
    private readonly macros = new Macros(),
  ) {}

  /** Another that goes on from here, and leaves this one as it is. */
  fork(readText: ReadText): Preprocessor {
    return new Preprocessor(readText, [...this.header], this.macros.copy());
  }

  /** Macros last from one call to the next. */
  run(file: SourceFile, depth = 0): Token[] {
    const chunks: Token[][] = [];
    const branches: Branch[] = [];
    let code: Token[][] = [];
    for (const line of tokenize(file)) {
      const active = branches.at(-1)?.active ?? true;
      if (line[0].text !== "#") {
        if (active) code.push(line);
        continue;
      }
      chunks.push(this.macros.expand(code.flat()));
      code = [];
      if (line.length === 1 || this.#branch(line, branches) || !active) continue;
      if (line[1].text === "include") chunks.push(this.#include(line, depth));
      else this.#direct(line);
    }
    if (branches.length > 0) throw new SourceError(branches[0].opening, "this #if has no #endif");
    chunks.push(this.macros.expand(code.flat()));
    return chunks.flat();
  }

  /** Follows `#if` and its kin, and tells whether the line was one. */
  #branch([, directive, ...rest]: Token[], branches: Branch[]): boolean {
    const name = directive.text;
    if (name === "if" || name === "ifdef" || name === "ifndef") {
      branches.push({ opening: directive, active: false, settled: branches.some(isSkipped) });
    } else if (name !== "elif" && name !== "else" && name !== "endif") {
      return false;
    }
    const branch = branches.at(-1);
    if (!branch) throw new SourceError(directive, `this #${name} has no #if`);
    if (name === "endif") branches.pop();
    branch.active = !branch.settled && name !== "endif" && this.#test(directive, rest);
    branch.settled ||= branch.active;
    return true;
  }

  #test(directive: Token, rest: Token[]): boolean {
    if (directive.text === "else") return true;
    if (directive.text.endsWith("def")) {
      return this.macros.has(nameAfter(directive, rest).text) === (directive.text === "ifdef");
    }
    const tokens: Token[] = [];
    for (let i = 0; i < rest.length; i++) {
      if (rest[i].text !== "defined") {
        tokens.push(rest[i]);
        continue;
      }
      const bracketed = rest[i + 1]?.text === "(";
      const name = rest[i + (bracketed ? 2 : 1)]?.text ?? "";
      tokens.push({ ...directive, text: this.macros.has(name) ? "1" : "0" });
      i += bracketed ? 3 : 1;
    }
    return holds(this.macros.expand(tokens), directive);
  }

  #direct(line: Token[]): void {
    const [, directive, ...rest] = line;
    switch (directive.text) {
      case "define":
        return this.macros.define(nameAfter(directive, rest), rest.slice(1));
      case "undef":
        return this.macros.undefine(nameAfter(directive, rest).text);
      case "version":
      case "extension":
        this.header.push(line);
        return;
      case "pragma":
        if (rest[0]?.text === "once") this.#includedOnce.add(directive.file.name);
        return;
      case "line": // Errors show the line itself, so they keep to its true number.
        return;
      case "error":
        throw new SourceError(directive, `#error ${rest.map(({ text }) => text).join(" ")}`);
      default:
        throw new SourceError(directive, `there is no directive #${directive.text}`);
    }
  }

  #include([, directive, ...rest]: Token[], depth: number): Token[] {
    const path = /^["<](.+)[">]$/.exec(rest.map(({ text }) => text).join(""))?.[1];
    if (!path) throw new SourceError(directive, "#include needs a path in quotes");
    if (depth === MAX_INCLUDE_DEPTH || ++this.#includes > MAX_INCLUDES) {
      throw new SourceError(directive, `'${path}' is included too deeply; does it include itself?`);
    }
    const folder = directive.file.name.replace(/[^/]*$/, "");
    const names = [path, folder + path].map(withoutDots);
    for (const name of names) {
      const text = this.readText(name);
      if (text === undefined) continue;
      return this.#includedOnce.has(name) ? [] : this.run({ name, text }, depth + 1);
    }
    const hint = names.map((name) => this.readText.hintFor?.(name)).find(Boolean) ?? "";
    throw new SourceError(directive, `there is no file '${path}' to include${hint}`);
  }
}

function isSkipped(branch: Branch): boolean {
  return !branch.active;
}

function nameAfter(directive: Token, rest: Token[]): Token {
  if (isName(rest[0]?.text ?? "")) return rest[0];
  throw new SourceError(directive, `#${directive.text} needs a name`);
}

function withoutDots(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}
