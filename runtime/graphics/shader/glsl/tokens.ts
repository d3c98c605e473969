import { LovrError } from "../../../common/error.ts";

export interface SourceFile {
  /** A path, or a description such as "fragment code". */
  name: string;
  text: string;
}

export interface Place {
  file: SourceFile;
  line: number;
}

export interface Token extends Place {
  text: string;
  /** Whether space comes before it, which tells `#define F(x)` from `#define F (x)`. */
  spaced?: boolean;
  /** The macros that it came out of, which must not expand it again. */
  hidden?: string[];
}

/** A mistake in shader code. The compiler adds which stage it is in. */
export class SourceError extends LovrError {
  constructor(place: Place, problem: string) {
    super(quote(place, problem));
  }
}

/** A problem, with the file and line that it is on, and then that line. */
export function quote({ file, line }: Place, problem: string): string {
  const text = file.text.split(/\r\n?|\n/)[line - 1]?.trim().replace(/\p{Cc}/gu, " ") ?? "";
  const shown = text.length > 160 ? `${text.slice(0, 160)}…` : text;
  return `${file.name}:${line}: ${problem}\n  ${line} | ${shown}`;
}

const LEXEME = new RegExp(
  [
    /(\n)/,
    /([^\S\n]+|\\\n|\/\/(?:\\\n|[^\n])*|\/\*[^]*?\*\/)/,
    /"[^"\n]*"/,
    /\.?\d(?:[eE][+-]|[\w.])*/,
    /\w+/,
    /\/\*|##|<<=?|>>=?|\+\+|--|&&|\|\||\^\^|[-+*/%&|^<>=!]=|[^]/,
  ].map((part) => part.source).join("|"),
  "gy",
);

/** The tokens of each line that has any. A comment or a backslash can join lines into one. */
export function tokenize(file: SourceFile): Token[][] {
  const lines: Token[][] = [[]];
  let line = 1;
  let spaced = false;
  for (const [text, newline, blank] of file.text.replace(/\r\n?/g, "\n").matchAll(LEXEME)) {
    if (newline) {
      line++;
      lines.push([]);
    } else if (blank) {
      if (blank.includes("\n")) line += blank.split("\n").length - 1;
    } else if (text === "/*") {
      throw new SourceError({ file, line }, "this comment never ends");
    } else if (text !== "\0") {
      lines[lines.length - 1].push({ text, file, line, spaced });
    }
    spaced = blank !== undefined;
  }
  return lines.filter((tokens) => tokens.length > 0);
}

/** Tokens of our own, which errors blame on a place in the project's code. */
export function tokensAt({ file, line }: Place, code: string): Token[] {
  return code.split(" ").map((text) => ({ text, file, line }));
}

export function isName(text: string): boolean {
  return /^[A-Za-z_]/.test(text);
}

/** How a token changes the depth of brackets. */
export function nesting(text: string): number {
  if (text === "(" || text === "[" || text === "{") return 1;
  return text === ")" || text === "]" || text === "}" ? -1 : 0;
}
