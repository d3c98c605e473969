/** What every page shares through a script, and so does not carry: the sidebar and the search's records. */

import { marked } from "marked";
import type { Content } from "./content.ts";
import { addressOf, type Directory, type Entry } from "./directory.ts";
import { exampleAddress, guideAddress } from "./links.ts";
import { firstSentence, wordsOf } from "./manual.ts";
import type { NavigationNode } from "./navigation.ts";
import type { SearchRecord } from "./search.ts";

export function plainSummary({ item }: Entry): string {
  return wordsOf(marked.Lexer.lexInline(item.summary));
}

export function navigation({ directory, manual }: Content): NavigationNode[] {
  return [
    {
      label: "Guides",
      address: "guides/index.html",
      children: manual.guides.map(({ name, title }) => ({
        label: title,
        address: guideAddress(name),
      })),
    },
    {
      label: "Reference",
      address: "api/index.html",
      children: directory.modules.map((module) => entryNode(directory, module)),
    },
    {
      label: "Examples",
      address: "examples/index.html",
      children: manual.examples.map(({ name, title }) => ({
        label: title,
        address: exampleAddress(name),
      })),
    },
  ];
}

function entryNode(directory: Directory, entry: Entry): NavigationNode {
  const { key, name, deprecated } = entry.item;
  const groups = directory.groupsOf(entry).map(({ name, entries }) => ({
    label: name,
    children: entries.filter(({ parent }) => parent === entry).map((child) =>
      entryNode(directory, child)
    ),
  }));
  const children = groups.length > 1 ? groups : groups[0]?.children;
  return {
    label: entry.kind === "module" ? key : name,
    address: addressOf(key),
    deprecated,
    children,
  };
}

export function searchRecords({ directory, manual }: Content): SearchRecord[] {
  return [
    ...directory.entries.map((entry) => ({
      title: entry.item.key,
      kind: entry.kind,
      address: addressOf(entry.item.key),
      summary: plainSummary(entry),
      words: entry.kind === "enum"
        ? entry.item.values.map(({ name }) => name).join(" ")
        : distinctWords(
          [entry.item.description, entry.item.notes, ...fieldNames(entry)].join(" "),
        ),
      deprecated: entry.item.deprecated,
    })),
    ...manual.guides.flatMap(({ name, title, blurb, headings }) =>
      headings.map(({ text, id, body }, i) => ({
        title: text,
        kind: i === 0 ? "guide" : "section",
        address: guideAddress(name) + (i === 0 ? "" : `#${id}`),
        summary: i === 0 ? blurb : title,
        words: distinctWords(body),
      }))
    ),
    ...manual.examples.map(({ name, title, blurb }) => ({
      title,
      kind: "example",
      address: exampleAddress(name),
      summary: firstSentence(blurb),
    })),
  ];
}

function fieldNames(entry: Entry): string[] {
  const fields = entry.kind === "module" || entry.kind === "object" ? entry.item.fields : undefined;
  return fields?.map(({ name }) => name) ?? [];
}

function distinctWords(text: string): string | undefined {
  return [...new Set(text.match(/[\p{L}\p{N}]{3,}/gu))].join(" ") || undefined;
}
