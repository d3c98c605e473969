/** Finds what would make the site wrong, before any of it is written. */

import { marked } from "marked";
import { removed } from "../api/lovr/removed.ts";
import type { FunctionItem, Item, Value } from "../api/reference.ts";
import { suggestion } from "../runtime/common/nearest.ts";
import type { Content } from "./content.ts";
import { addressOf, type Entry, flatten, typesOf } from "./directory.ts";
import { follow, looksLikeApiName } from "./links.ts";
import type { Guide } from "./manual.ts";
import { languageOf, type Snippet, syntaxErrors } from "./syntax.ts";

/** Each line begins with the name of its entry or guide. Errors fail a build. */
export interface Findings {
  errors: string[];
  warnings: string[];
}

const PLAIN_TYPES = new Set(
  "* any nil boolean true false number integer string table function userdata lightuserdata thread"
    .split(" "),
);

export async function validate(content: Content): Promise<Findings> {
  const checker = new Checker(content);
  const { directory, manual } = content;
  for (const entry of directory.entries) checker.entry(entry);
  if (content.own) {
    for (const [name, advice] of Object.entries(removed)) {
      checker.prose(`the advice for ${name}`, advice);
    }
  }
  for (const guide of manual.guides) checker.guide(guide);
  for (const { name, blurb, files } of manual.examples) {
    if (!blurb) {
      checker.error(
        `examples/${name}`,
        `${files[0]} must open with a comment that says what it shows`,
      );
    }
  }
  return await checker.finish();
}

class Checker {
  readonly #errors = new Set<string>();
  readonly #warnings = new Set<string>();
  readonly #snippets: (Snippet & { place: string; what: string })[] = [];
  /** In lower case, as some file systems see them. */
  readonly #addresses = new Map([[addressOf("index"), "the index"]]);

  constructor(private readonly content: Content) {}

  error(place: string, message: string): void {
    this.#errors.add(`${place}: ${message}`);
  }

  async finish(): Promise<Findings> {
    (await syntaxErrors(this.#snippets)).forEach((problem, i) => {
      const { place, what } = this.#snippets[i];
      if (problem) this.error(place, `${what} does not parse: ${problem}`);
    });
    return { errors: [...this.#errors], warnings: [...this.#warnings] };
  }

  entry(entry: Entry): void {
    const { key } = entry.item;
    this.#address(key);
    this.#item(entry.item);
    if (entry.kind === "enum") {
      for (const { name, description } of entry.item.values) {
        this.#doc(key, `the value '${name}'`, description);
      }
    } else if (entry.kind === "module" || entry.kind === "object") {
      for (const { name, description, links } of entry.item.sections ?? []) {
        this.prose(key, description);
        this.#keys(key, `the section ${name}`, links);
      }
      for (const { description } of entry.item.fields ?? []) this.prose(key, description);
    } else this.#variants(entry.item);
    if (entry.kind === "object") {
      this.#keys(key, "constructors", entry.item.constructors);
      if (entry.item.extends) this.#type(key, "what it extends", entry.item.extends);
    }
  }

  guide(guide: Guide): void {
    const place = `guides/${guide.name}.md`;
    if (!guide.title) this.error(place, "it has no heading to be its title");
    if (guide.name === "index") this.error(place, "that name belongs to the list of guides");
    this.prose(place, guide.source, guide);
  }

  prose(place: string, text = "", guide?: Guide): void {
    if (!/[`[<]|~~~/.test(text)) return;
    const ours = guide !== undefined || this.content.own;
    marked.walkTokens(marked.lexer(text), (token) => {
      if (token.type === "link" || token.type === "image") {
        const destination = follow(this.content, token.href, "guides", guide);
        if (destination.kind !== "dead" || this.content.surroundings?.get(token.href)) return;
        const message = `dead link '${token.href}': ${destination.reason}`;
        // Other people's tables link to their own guides, which this site does not have.
        if (ours || looksLikeApiName(token.href)) this.error(place, message);
        else this.#warnings.add(`${place}: ${message}; it is shown as text`);
      } else if (token.type === "code" && ours) {
        const language = languageOf(token.lang);
        const line = text.slice(0, text.indexOf(token.raw)).split("\n").length;
        const what = `the ${token.lang} block${guide ? ` at line ${line}` : ""}`;
        if (language) this.#snippets.push({ place, what, language, code: token.text });
      } else if (token.type === "codespan" && ours && !guide) this.#mention(place, token.text);
    });
  }

  /** A name in backticks that reads as part of the API must be, or must once have been. */
  #mention(place: string, name: string): void {
    const { directory } = this.content;
    if (!/^(lovr\.\w+\.\w+|[A-Z]\w*:\w+)$/.test(name) || name.startsWith("lovr.handlers.")) return;
    if (name === "lovr.d.ts" || directory.resolve(name)) return;
    if (Object.hasOwn(removed, name) && !place.startsWith("the advice")) return;
    this.error(place, `it mentions \`${name}\`, which does not exist${this.#suggestion(name)}`);
  }

  #address(key: string): void {
    if (!/^[A-Za-z_]\w*(\.\w+)*(:\w+)?$/.test(key)) {
      this.error(key, "a name holds only letters, digits and _");
    }
    const address = addressOf(key).toLowerCase();
    const other = this.#addresses.get(address);
    if (other) {
      this.error(
        key,
        other === key ? "it is defined twice" : `its page would replace that of ${other}`,
      );
    }
    this.#addresses.set(address, key);
  }

  #item({ key, summary, description, notes, advice, related, examples = [] }: Item): void {
    if (!summary?.trim()) this.error(key, "it has no summary");
    for (const text of [summary, description, notes, advice]) this.prose(key, text);
    this.#keys(key, "related", related);
    for (const { description, code, typescript } of examples) {
      this.prose(key, description);
      this.#snippets.push({ place: key, what: "its Lua example", language: "lua", code });
      if (typescript === undefined) continue;
      this.#snippets.push({
        place: key,
        what: "its TypeScript example",
        language: "typescript",
        code: typescript,
      });
    }
  }

  #variants({ key, variants }: FunctionItem): void {
    for (const variant of variants) {
      this.prose(key, variant.description);
      this.prose(key, variant.advice);
      for (const value of flatten([...variant.arguments, ...variant.returns])) {
        this.#value(key, value);
      }
    }
  }

  #value(key: string, value: Value): void {
    for (const type of typesOf(value)) this.#type(key, `'${value.name}'`, type);
    if (value.name === "[i]") this.prose(key, value.description);
    else this.#doc(key, `'${value.name}'`, value.description);
  }

  #doc(key: string, what: string, text?: string): void {
    if (!text?.trim() && this.content.own) this.error(key, `${what} has no doc`);
    this.prose(key, text);
  }

  #type(key: string, what: string, type: string): void {
    const kind = this.#find(type)?.kind;
    if (PLAIN_TYPES.has(type) || kind === "object" || kind === "enum") return;
    this.error(key, `${what} has the unknown type '${type}'${this.#suggestion(type)}`);
  }

  #keys(key: string, list: string, targets: string[] = []): void {
    for (const target of targets.filter((other) => !this.#find(other))) {
      this.error(key, `dead link '${target}' in ${list}${this.#suggestion(target)}`);
    }
  }

  #find(key: string): Entry | undefined {
    return this.content.directory.get(key) ?? this.content.surroundings?.get(key);
  }

  #suggestion(key: string): string {
    return suggestion(key, this.content.directory.entries.map(({ item }) => item.key));
  }
}
