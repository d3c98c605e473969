/** The page of a module, object, function, callback or enum. */

import type { Item, ObjectItem, Term } from "../../api/reference.ts";
import { addressOf, type Entry } from "../directory.ts";
import { eitherLanguage, joined, markup, type Part } from "../markup.ts";
import { prefixOf } from "../signature.ts";
import { plainSummary } from "../site_data.ts";
import type { Writer } from "../writer.ts";
import { heading, type Page } from "./layout.ts";
import { badges, quoted, VariantList } from "./variants.ts";

/** A type that more functions use than this is too common for a list of them to help. */
const MOST_USERS = 40;

/** Left off the page if it has no content. */
type Section = [title: string, content: Part];

export function entryPage(writer: Writer, entry: Entry): Page {
  const { item } = entry;
  const variants = "variants" in item && new VariantList(writer, entry, item.variants).render();
  const example: Section = [
    item.examples?.length === 1 ? "Example" : "Examples",
    examples(writer, item),
  ];
  const notes: Section = ["Notes", item.notes && writer.prose(item.notes)];
  const sections = [
    ...entry.kind === "enum"
      ? [["Values", terms(writer, entry.item.values, quoted)] as Section]
      : [],
    notes,
    example,
    ...entry.kind === "object" ? objectSections(writer, entry.item) : [],
    ["Fields", entry.kind === "module" && terms(writer, entry.item.fields)] as Section,
    ...groups(writer, entry),
    ...entry.kind === "object" ? inherited(writer, entry.item) : [],
    ["Used by", users(writer, entry)] as Section,
    ["Related", listing(writer, find(writer, item.related))] as Section,
  ].filter(([, content]) => content).map(([text, content]) => ({
    id: writer.id(text),
    text,
    content,
  }));
  return {
    title: item.key,
    description: plainSummary(entry),
    outline: [...variants ? [{ id: "_content", text: "Usage" }] : [], ...sections],
    body: [
      introduction(writer, entry),
      variants,
      sections.map(({ id, text, content }) => [heading(id, text), content]),
    ],
  };
}

function introduction(writer: Writer, entry: Entry): Part {
  const { name, summary, description, deprecated, advice, addition } = entry.item;
  const ancestors = [entry.parent?.parent, entry.parent].flatMap((other) =>
    other ? [writer.link(other, other.item.key)] : []
  );
  const trail = [markup`<a href="index.html">Reference</a>`, ...ancestors];
  const base = entry.kind === "object" && entry.item.extends;
  return markup`<p class="trail">${joined(trail, markup`<i>/</i>`)}</p>
    <h1 class="name"><span><span class="prefix">${
    eitherLanguage((language) => prefixOf(entry, language))
  }</span><wbr>${name}</span>
    <span class="badge">${entry.kind}${base && [" · extends ", writer.type(base)]}</span></h1>
    <p class="lead">${writer.line(summary)}</p>
    ${
    deprecated &&
    markup`<p class="notice deprecated"><b>Deprecated.</b> ${writer.line(advice ?? "")}</p>`
  }
    ${
    addition &&
    markup`<p class="notice addition"><b>An addition.</b> LÖVR 0.18 does not have this.</p>`
  }
    ${description !== summary && writer.prose(description)}`;
}

function find(writer: Writer, keys: string[] = []): Entry[] {
  return keys.flatMap((key) => writer.content.directory.get(key) ?? []);
}

/** Entries with their summaries. Those of `owner` go by their short names. */
export function listing(writer: Writer, entries: Entry[], owner?: Entry): Part {
  const rows = entries.map((entry) => {
    const prefix = owner && entry.parent === owner
      ? undefined
      : markup`<span class="prefix">${
        eitherLanguage((language) => prefixOf(entry, language))
      }</span><wbr>`;
    return markup`<div><dt><a href="${
      writer.url(addressOf(entry.item.key))
    }">${prefix}${entry.item.name}</a></dt><dd>${writer.line(entry.item.summary)}${
      badges(entry.item)
    }</dd></div>`;
  });
  return rows.length > 0 && markup`<dl class="listing">${rows}</dl>`;
}

export function names(writer: Writer, entries: Entry[], by: "key" | "name" = "key"): Part {
  return entries.length > 0 &&
    markup`<p class="names">${
      entries.map((entry) => [writer.link(entry, entry.item[by]), " "])
    }</p>`;
}

function terms(writer: Writer, list: Term[] = [], spell = (name: string): Part => name): Part {
  const rows = list.map(({ name, description }) =>
    markup`<div><dt>${spell(name)}</dt><dd>${writer.prose(description)}</dd></div>`
  );
  return rows.length > 0 && markup`<dl class="listing terms">${rows}</dl>`;
}

function examples(writer: Writer, { examples = [] }: Item): Part {
  return examples.length > 0 && examples.map(({ description, code, typescript }) => [
    writer.prose(description),
    typescript === undefined ? writer.code(code, "lua") : eitherLanguage(
      (language) => writer.code(language === "lua" ? code : typescript, language),
      "div",
    ),
  ]);
}

function groups(writer: Writer, owner: Entry): Section[] {
  return writer.content.directory.groupsOf(owner).map(({ name, description, entries }) => [
    name,
    [writer.prose(description), listing(writer, entries, owner)],
  ]);
}

function objectSections(writer: Writer, object: ObjectItem): Section[] {
  const subtypes = writer.content.directory.entries.filter((other) =>
    other.kind === "object" && other.item.extends === object.key
  );
  return [
    ["Made by", listing(writer, find(writer, object.constructors))],
    ["Extended by", names(writer, subtypes)],
    ["Fields", terms(writer, object.fields)],
    ["Operators in Lua", terms(writer, object.operators)],
  ];
}

function inherited(writer: Writer, object: ObjectItem): Section[] {
  return writer.content.directory.lineage(object.key).slice(1).map(({ key, methods }) => [
    `From ${key}`,
    names(writer, find(writer, methods.map((method) => method.key))),
  ]);
}

function users(writer: Writer, entry: Entry): Part {
  const made = entry.kind === "object" ? entry.item.constructors ?? [] : [];
  const others = writer.content.directory.usersOf(entry.item.key)
    .filter(({ parent, item }) => parent !== entry && !made.includes(item.key));
  return others.length <= MOST_USERS && names(writer, others);
}
