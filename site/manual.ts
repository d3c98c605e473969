/** The written half of the site: whatever is in `guides/` and `examples/`. */

import { join } from "node:path";
import { marked, type Token, type Tokens } from "marked";
import { listFolder } from "../runtime/platform/files.ts";
import { filesUnder, readText } from "./files.ts";

/** Guides that are not named here follow these, by name. */
const GUIDE_ORDER = [
  "getting-started",
  "callbacks-and-modules",
  "coming-from-lovr",
  "typescript",
  "vectors",
  "luajit",
  "performance",
  "command-line",
  "simulator",
  "rendering",
  "shaders",
  "buffers-and-compute",
];

const MOST_TOPICS = 5;

export interface Heading {
  depth: number;
  text: string;
  id: string;
  /** The words under it, for the search. */
  body: string;
}

export interface Guide {
  name: string;
  title: string;
  /** What it covers: its first few headings, or else its first sentence. */
  blurb: string;
  source: string;
  headings: Heading[];
}

export interface Example {
  name: string;
  title: string;
  /** The comment that opens its main file. */
  blurb: string;
  folder: string;
  /** The main file comes first. */
  files: string[];
}

export interface Manual {
  /** The folder that holds `guides` and `examples`. */
  root: string;
  guides: Guide[];
  examples: Example[];
}

export function readManual(root: string): Manual {
  const rank = ({ name }: Guide): number => GUIDE_ORDER.indexOf(name) + 1 || GUIDE_ORDER.length + 1;
  return {
    root,
    guides: listFolder(join(root, "guides")).sort().filter((file) => /^[^.].*\.md$/.test(file))
      .map((file) => readGuide(join(root, "guides", file), file.slice(0, -3)))
      .sort((a, b) => rank(a) - rank(b)),
    examples: listFolder(join(root, "examples")).sort().flatMap((name) =>
      readExample(join(root, "examples", name), name) ?? []
    )
      .sort((a, b) => Number(b.name === "hello") - Number(a.name === "hello")),
  };
}

/** Gives headings the ids that a git host would, so that one link serves both. */
export function slugger(): (text: string) => string {
  const counts = new Map<string, number>();
  return (text) => {
    const slug = text.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count === 0 ? slug : `${slug}-${count}`;
  };
}

/** The words of some Markdown, without its marks. */
export function wordsOf(tokens: Token[]): string {
  return tokens.map((token) =>
    "tokens" in token && token.tokens ? wordsOf(token.tokens) : "text" in token ? token.text : ""
  )
    .join("").replace(/\s+/g, " ");
}

function readGuide(path: string, name: string): Guide {
  const source = readText(path);
  const tokens = marked.lexer(source);
  const slug = slugger();
  const headings: Heading[] = [];
  marked.walkTokens(tokens, (token) => {
    if (token.type === "heading") {
      const text = wordsOf([token]);
      headings.push({ depth: token.depth, text, id: slug(text), body: "" });
    } else if (["text", "codespan"].includes(token.type) && headings.length > 0) {
      headings.at(-1)!.body += ` ${wordsOf([token])}`;
    }
  });
  const opening = tokens.find((token): token is Tokens.Paragraph => token.type === "paragraph");
  const topics = headings.filter(({ depth }) => depth === 2).map(({ text }) => text);
  const blurb = topics.length > 1
    ? topics.slice(0, MOST_TOPICS).join("\u00a0· ")
    : firstSentence(opening ? wordsOf([opening]) : "");
  return { name, title: headings[0]?.text ?? "", blurb, source, headings };
}

export function firstSentence(text: string): string {
  return text.split(/(?<=[.!?])\s+(?=[A-Z`]|lovr)/)[0].replace(/:$/, ".");
}

function readExample(folder: string, name: string): Example | undefined {
  const all = filesUnder(folder).filter((file) => !file.endsWith(".d.ts"));
  const main = ["main.lua", "main.ts"].find((file) => all.includes(file));
  if (!main) return;
  const words = name.replaceAll(/[-_]/g, " ").replace(/ ?\btypescript$/, " in TypeScript");
  return {
    name,
    title: words[0].toUpperCase() + words.slice(1),
    blurb: openingComment(readText(join(folder, main))),
    folder,
    files: [main, ...all.filter((file) => file !== main)],
  };
}

function openingComment(source: string): string {
  const block = /^\s*(?:--\[\[([^]*?)\]\]|\/\*+([^]*?)\*\/)/.exec(source);
  if (block) return (block[1] ?? block[2].replace(/^ *\* ?/gm, "")).trim();
  const [lines = ""] = /^(?:(?:--|\/\/).*\r?\n)+/.exec(source) ?? [];
  return lines.replace(/^(--+|\/\/+) ?/gm, "").trim();
}
