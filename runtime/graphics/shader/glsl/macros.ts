import { MAX_EXPANDED_TOKENS } from "../../../common/limits.ts";
import { isName, SourceError, type Token } from "./tokens.ts";

interface Macro {
  parameters?: string[];
  body: Token[];
}

/** The `#define`s in force. */
export class Macros {
  readonly #macros = new Map<string, Macro>();
  #expanded = 0;

  copy(): Macros {
    const copy = new Macros();
    for (const [name, macro] of this.#macros) copy.#macros.set(name, macro);
    return copy;
  }

  has(name: string): boolean {
    return this.#macros.has(name);
  }

  undefine(name: string): void {
    this.#macros.delete(name);
  }

  define(name: Token, rest: Token[]): void {
    if (rest[0]?.text !== "(" || rest[0].spaced) {
      this.#macros.set(name.text, { body: rest });
      return;
    }
    const end = rest.findIndex(({ text }) => text === ")");
    if (end < 0) throw new SourceError(name, `the parameters of '${name.text}' lack a ')'`);
    const parameters = rest.slice(1, end).map(({ text }) => text).filter(isName);
    this.#macros.set(name.text, { parameters, body: rest.slice(end + 1) });
  }

  /** What comes out of a macro takes the place where it was used, so that errors point there. */
  expand(tokens: Token[]): Token[] {
    const output: Token[] = [];
    const pending = tokens.toReversed();
    for (let token; (token = pending.pop());) {
      const macro = token.hidden?.includes(token.text) ? undefined : this.#macros.get(token.text);
      if (!macro || (macro.parameters && pending.at(-1)?.text !== "(")) {
        output.push(token.text === "__LINE__" ? { ...token, text: String(token.line) } : token);
        continue;
      }
      const values = macro.parameters ? takeArguments(token, macro.parameters, pending) : [];
      const replacement = this.#substitute(token, macro, values);
      this.#expanded += replacement.length + 1;
      if (this.#expanded > MAX_EXPANDED_TOKENS) {
        throw new SourceError(token, "macros expand to over a million tokens here");
      }
      for (let i = replacement.length - 1; i >= 0; i--) pending.push(replacement[i]);
    }
    return output;
  }

  #substitute(use: Token, { parameters, body }: Macro, values: Token[][]): Token[] {
    const hidden = [...use.hidden ?? [], use.text];
    const output: Token[] = [];
    body.forEach(({ text }, i) => {
      if (text === "##") return;
      const joins = body[i - 1]?.text === "##";
      const value = values[parameters?.indexOf(text) ?? -1];
      const verbatim = joins || body[i + 1]?.text === "##";
      const parts = !value ? [{ ...use, text }] : verbatim ? value : this.expand(value);
      parts.forEach((part, j) => {
        const prefix = joins && j === 0 ? output.pop()?.text ?? "" : "";
        const inherited = value && part.hidden ? [...new Set([...part.hidden, ...hidden])] : hidden;
        output.push({ ...part, text: prefix + part.text, hidden: inherited });
      });
    });
    return output;
  }
}

function takeArguments(use: Token, parameters: string[], pending: Token[]): Token[][] {
  const values: Token[][] = [[]];
  pending.pop();
  for (let depth = 0;;) {
    const token = pending.pop();
    if (!token) throw new SourceError(use, `the arguments of '${use.text}' lack a ')'`);
    if (token.text === "(") depth++;
    if (token.text === ")" && depth-- === 0) break;
    if (token.text === "," && depth === 0) values.push([]);
    else values[values.length - 1].push(token);
  }
  const count = parameters.length === 0 && values[0].length === 0 ? 0 : values.length;
  if (count !== parameters.length) {
    const wanted = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
    throw new SourceError(use, `the macro '${use.text}' takes ${wanted}, not ${count}`);
  }
  return values;
}
