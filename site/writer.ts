/** Renders prose, code and names for a page, with the API's names as links. */

import { posix } from "node:path";
import { Marked, type RendererObject, type Token as MarkdownToken, type Tokens } from "marked";
import { CodeLinker, type Mention } from "./code_links.ts";
import type { Content } from "./content.ts";
import { addressOf, type Entry } from "./directory.ts";
import type { Highlighter, Token } from "./highlight.ts";
import { follow } from "./links.ts";
import { type Guide, slugger, wordsOf } from "./manual.ts";
import { eitherLanguage, Markup, markup, type Part, toHtml } from "./markup.ts";
import { languageOf } from "./syntax.ts";

const LABELS = { lua: "Lua", typescript: "TypeScript" };

export class Writer {
  /** Files of the manual's that pages have linked to, and that the site must therefore hold. */
  readonly linkedFiles = new Set<string>();
  readonly #linker: CodeLinker;
  readonly #markdown = new Marked({ renderer: this.#renderer() });
  #address = "";
  #guide?: Guide;
  #slug = slugger();

  constructor(readonly content: Content, private readonly highlighter: Highlighter) {
    this.#linker = new CodeLinker(content.directory);
  }

  /** Links are relative, so all that follows is written for the page at this address. */
  begin(address: string, guide?: Guide): void {
    [this.#address, this.#guide, this.#slug] = [address, guide, slugger()];
  }

  url(address: string): string {
    const [path, ...fragment] = address.split("#");
    const folder = posix.dirname(this.#address);
    const route = folder === "."
      ? path
      : path.startsWith(`${folder}/`)
      ? path.slice(folder.length + 1)
      : `../${path}`;
    return [route.split("/").map(encodeURIComponent).join("/"), ...fragment].join("#");
  }

  /** An id that no other heading on the page has. */
  id(text: string): string {
    return this.#slug(text);
  }

  /** A page does not link to itself, nor to what the site lacks. */
  link(entry: Entry | undefined, label: Part): Part {
    const address = entry && addressOf(entry.item.key);
    return address && address !== this.#address
      ? markup`<a href="${this.url(address)}">${label}</a>`
      : label;
  }

  /** A type's text, with the API's types in it linked. */
  type(text: string): Part {
    return text.split(/('.*?'|".*?"|\b[A-Z]\w*)/).map((word, i) =>
      i % 2
        ? this.link(this.content.directory.get(word.replace(/^LovrObject$/, "Object")), word)
        : word
    );
  }

  prose(text = ""): Markup {
    return new Markup(
      this.#markdown.parser(pairLanguages(this.#markdown.lexer(text)), this.#markdown.defaults),
    );
  }

  /** For a summary. Inside a link, which cannot hold another, it is given `linked: false`. */
  line(text: string, { linked = true } = {}): Markup {
    const html = this.#markdown.parseInline(text, { async: false });
    return new Markup(linked ? html : html.replace(/<\/?a\b[^>]*>/g, ""));
  }

  code(source: string, label: string, caption?: Part): Markup {
    const tokens = this.highlighter.tokens(source.replace(/\r\n?/g, "\n").trimEnd(), label);
    const language = languageOf(label);
    const bare = tokens.map(({ text, role }) =>
      role === "comment" || role === "string" ? " ".repeat(text.length) : text
    );
    const mentions = language ? this.#linker.mentions(bare.join(""), language) : [];
    const title = caption ?? (language && LABELS[language]);
    return markup`<figure class="code">${
      title && markup`<figcaption>${title}</figcaption>`
    }<pre tabindex="0"><code>${this.#linked(tokens, mentions)}</code></pre></figure>`;
  }

  #linked(tokens: Token[], mentions: Mention[]): Part[] {
    const parts: Part[] = [];
    let [position, next, used] = [0, 0, 0];
    const takeUntil = (end: number): Part[] => {
      const taken: Part[] = [];
      while (next < tokens.length && position < end) {
        const { text, role } = tokens[next];
        const piece = text.slice(used, used + end - position);
        taken.push(role ? markup`<span class="${role}">${piece}</span>` : piece);
        position += piece.length;
        used += piece.length;
        if (used === text.length) [next, used] = [next + 1, 0];
      }
      return taken;
    };
    for (const { start, end, entry } of mentions) {
      parts.push(takeUntil(start), this.link(entry, takeUntil(end)));
    }
    return [...parts, takeUntil(Infinity)];
  }

  #destination(href: string): string | undefined {
    const destination = follow(this.content, href, "guides", this.#guide);
    if (destination.kind === "file") this.linkedFiles.add(destination.address);
    if (destination.kind === "external") return destination.url;
    return "address" in destination ? this.url(destination.address) : undefined;
  }

  #renderer(): RendererObject {
    const inline = (tokens: MarkdownToken[]): Markup =>
      new Markup(this.#markdown.Parser.parseInline(tokens, this.#markdown.defaults));
    const fence = ({ text, lang = "" }: Tokens.Code): Markup =>
      this.code(text, lang.toLowerCase().split(/\s/)[0]);
    return {
      html: ({ text }) => /^\s*<!--[^]*-->\s*$/.test(text) ? "" : toHtml(text),
      // After a tag such as <script>, marked takes the text for HTML too, and would not escape it.
      text: (token) => "escaped" in token && token.escaped ? toHtml(token.text) : false,
      code: (token: Tokens.Code & { twin?: Tokens.Code }) =>
        toHtml(
          token.twin
            ? eitherLanguage((language) => fence(language === "lua" ? token : token.twin!), "div")
            : fence(token),
        ),
      codespan: ({ text }) =>
        toHtml(this.link(this.content.directory.resolve(text), markup`<code>${text}</code>`)),
      heading: ({ tokens, depth }) => {
        const level = this.#guide ? depth : Math.max(depth, 3);
        return markup`<h${level} id="${this.id(wordsOf(tokens))}">${inline(tokens)}</h${level}>`
          .html;
      },
      link: ({ href, tokens }) => {
        const label = new Markup(inline(tokens).html.replace(/<\/?a\b[^>]*>/g, ""));
        const url = this.#destination(href);
        return toHtml(url ? markup`<a href="${url}">${label}</a>` : label);
      },
      image: ({ href, text }) => {
        const url = this.#destination(href);
        if (!url) return toHtml(text);
        // A picture on another host is only linked, so that reading a page tells that host nothing.
        return (url === href && url.includes(":")
          ? markup`<a href="${url}">${text || url}</a>`
          : markup`<img src="${url}" alt="${text}" loading="lazy">`).html;
      },
    };
  }
}

/** A Lua block takes the TypeScript block right after it as its `twin`. */
function pairLanguages(tokens: MarkdownToken[]): MarkdownToken[] {
  const isIn = (language: string, token?: MarkdownToken): boolean =>
    token?.type === "code" && languageOf(token.lang) === language;
  const paired: MarkdownToken[] = [];
  for (const token of tokens.filter(({ type }) => type !== "space")) {
    const last = paired.at(-1);
    if (token.type === "list") {
      for (const item of token.items) item.tokens = pairLanguages(item.tokens);
    }
    if (isIn("typescript", token) && isIn("lua", last) && !("twin" in last!)) {
      Object.assign(last!, { twin: token });
    } else paired.push(token);
  }
  return paired;
}
