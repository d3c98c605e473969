/** Finds the API's names in code. It goes by how things are named and made, and links only when sure. */

import type { Language } from "../api/reference.ts";
import type { Directory, Entry } from "./directory.ts";

export interface Mention {
  start: number;
  end: number;
  entry: Entry;
}

/** `s:sub(1)` and `list.push(x)` are likelier the language's than a method that happens to match. */
const STRING_METHODS =
  /^(byte|find|format|gmatch|gsub|len|lower|match|rep|reverse|sub|upper|read|write|close|lines|seek)$/;

export class CodeLinker {
  /** By name, where only one type has such a method. */
  readonly #unique = new Map<string, Entry | undefined>();
  readonly #types: string[];

  constructor(private readonly directory: Directory) {
    this.#types = directory.entries.filter(({ kind }) => kind === "object").map(({ item }) =>
      item.key
    )
      .sort((a, b) => b.length - a.length);
    for (const entry of directory.entries.filter(({ kind }) => kind === "method")) {
      this.#unique.set(entry.item.name, this.#unique.has(entry.item.name) ? undefined : entry);
    }
  }

  /** `code` has its strings and comments blanked out. */
  mentions(code: string, language: Language): Mention[] {
    const variables = this.#variables(code);
    const found: Mention[] = [];
    const names =
      /(?<![\w.])lovr(?:\.\w+){1,2}|(?<=(\w*)([.:]))\w+(?=\s*[({])|(?<![\w.:])[A-Za-z]\w*(?=(\()?)/g;
    for (
      const { 0: text, 1: receiver, 2: joint, 3: called, index: start } of code.matchAll(names)
    ) {
      let entry: Entry | undefined;
      if (joint) {
        if (joint === (language === "lua" ? ":" : ".")) {
          entry = this.#method(
            variables.get(receiver),
            receiver,
            text,
            language,
          );
        }
      } else if (text.startsWith("lovr.")) {
        entry = this.directory.get(text) ??
          this.#type(text.slice("lovr.".length));
      } else if (called) {
        entry = this.directory.global(text);
      }
      if (entry) found.push({ start, end: start + text.length, entry });
    }
    return found;
  }

  #type(name: string): Entry | undefined {
    return /^[A-Z]/.test(name) ? this.directory.get(name) : undefined;
  }

  #method(
    known: string | undefined,
    receiver: string,
    name: string,
    language: Language,
  ): Entry | undefined {
    const type = known ??
      this.#types.find((other) =>
        receiver === other.toLowerCase() || (receiver !== other && receiver.endsWith(other))
      );
    if (type) return this.directory.method(type, name);
    return language === "lua" && !STRING_METHODS.test(name) ? this.#unique.get(name) : undefined;
  }

  /** The type of each variable that is declared with one, or assigned from a call of the API. */
  #variables(code: string): Map<string, string> {
    const types = new Map<string, string>();
    for (const [, name, type] of code.matchAll(/\b(\w+): lovr\.([A-Z]\w*)\b(?!\[)/g)) {
      types.set(name, type);
    }
    for (const [, name, callee] of code.matchAll(/\b(\w+) = ([\w.:]+)\(/g)) {
      const [, receiver = "", method = ""] = /^(\w+)[.:](\w+)$/.exec(callee) ?? [];
      const { item } = this.directory.resolve(`${callee}()`) ??
        this.directory.method(types.get(receiver) ?? "", method) ?? {};
      const [result, ...more] = item && "variants" in item ? item.variants[0].returns : [];
      if (result && more.length === 0 && this.#type(result.type)) types.set(name, result.type);
    }
    return types;
  }
}
