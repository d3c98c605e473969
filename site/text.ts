/** An entry as Markdown that reads well unrendered: for the terminal, and for language models. */

import type { Language, Status, Term, Value, Variant } from "../api/reference.ts";
import type { Directory, Entry } from "./directory.ts";
import { literalIn, signature, typeIn } from "./signature.ts";

export function entryText(directory: Directory, entry: Entry, language: Language): string {
  const { key, summary, description, notes, examples = [], related = [] } = entry.item;
  return paragraphs([
    `# ${key}`,
    summary,
    statusText(entry.item),
    description !== summary && description,
    ...body(directory, entry, language),
    ...section("Notes", notes),
    ...examples.flatMap(({ description, code, typescript }) => {
      const [label, source] = language === "typescript" && typescript
        ? ["ts", typescript]
        : ["lua", code];
      return section("Example", paragraphs([description, `\`\`\`${label}\n${source}\n\`\`\``]));
    }),
    ...section("Related", related.join(", ")),
  ]);
}

function paragraphs(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

function section(title: string, text?: string): string[] {
  return text ? [`## ${title}`, text] : [];
}

function statusText({ deprecated, advice = "", addition }: Status): string {
  return paragraphs([
    deprecated && `Deprecated. ${advice}`.trim(),
    addition && "An addition: LÖVR 0.18 lacks it.",
  ]);
}

function terms(list: Term[] = []): string {
  return list.map(({ name, description }) => `- ${name}: ${description.replace(/\s+/g, " ")}`).join(
    "\n",
  );
}

function body(directory: Directory, entry: Entry, language: Language): string[] {
  if (entry.kind === "enum") return section("Values", terms(entry.item.values));
  if ("variants" in entry.item) {
    return entry.item.variants.map((variant) => variantText(entry, variant, language));
  }
  const object = entry.kind === "object" ? entry.item : undefined;
  return [
    ...section("Extends", object?.extends),
    ...section("Made by", object?.constructors?.join(", ")),
    ...section("Fields", terms(entry.item.fields)),
    ...section("Operators in Lua", terms(object?.operators)),
    ...directory.groupsOf(entry).flatMap(({ name, entries }) =>
      section(
        name,
        terms(entries.map(({ item }) => ({ name: item.key, description: item.summary }))),
      )
    ),
  ];
}

function variantText(entry: Entry, variant: Variant, language: Language): string {
  const lines = (values: Value[] = [], indent: string, label = ""): string[] =>
    values.flatMap((value) => {
      const absent = value.default === "nil"
        ? ", optional"
        : value.default
        ? `, default ${literalIn(language, value.default)}`
        : "";
      const description = value.description ? `: ${value.description.replace(/\s+/g, " ")}` : "";
      return [
        `${indent}- ${label}${value.name} (${typeIn(language, value)}${absent})${description}`,
        ...lines(value.table, `${indent}  `),
        ...lines(value.arguments, `${indent}  `, "receives "),
        ...lines(value.returns, `${indent}  `, "returns "),
      ];
    });
  return paragraphs([
    `## ${signature(entry, variant, language).map(([, text]) => text).join("")}`,
    statusText(variant),
    variant.description,
    [...lines(variant.arguments, ""), ...lines(variant.returns, "", "returns ")].join("\n"),
  ]);
}
