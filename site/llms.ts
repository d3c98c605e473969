/** `llms.txt`, which maps the site for a language model, and the plain text that it points to. */

import manifest from "../package.json" with { type: "json" };
import type { Content } from "./content.ts";
import { exampleAddress } from "./links.ts";
import { firstSentence } from "./manual.ts";
import type { Files } from "./output.ts";
import { entryText } from "./text.ts";

export function llmsFiles({ directory, manual }: Content): Files {
  const guides = manual.guides.map(({ name, title, blurb, source }) => ({
    path: `guides/${name}.md`,
    title,
    blurb,
    source,
  }));
  const modules = directory.modules.map((module) => ({
    path: `api/${module.item.key}.md`,
    title: module.item.key,
    blurb: module.item.summary,
    source: directory.entries.filter((entry) =>
      [entry, entry.parent, entry.parent?.parent].includes(module)
    )
      .map((entry) => `${entryText(directory, entry, "lua")}\n`).join("\n"),
  }));
  const examples = manual.examples.map(({ name, title, blurb }) => ({
    path: exampleAddress(name),
    title,
    blurb: firstSentence(blurb),
  }));
  const list = (links: typeof examples): string =>
    links.map(({ path, title, blurb }) => `- [${title}](${path}): ${blurb.replace(/\s+/g, " ")}`)
      .join("\n");
  const index = [
    `# ${manifest.name}`,
    `> ${manifest.description}`,
    "The reference is spelled in Lua. TypeScript has the same names, defaults and 1-based indices: " +
    "`pass:cube()` is `pass.cube()`, and several results are a tuple. All of it is in [one file](llms-full.txt) too.",
    `## Guides\n\n${list(guides)}`,
    `## Reference\n\n${list(modules)}`,
    `## Examples\n\n${list(examples)}\n`,
  ];
  const documents = [...guides, ...modules];
  return new Map([
    ["llms.txt", index.join("\n\n")],
    ["llms-full.txt", documents.map(({ source }) => source).join("\n")],
    ...documents.map(({ path, source }) => [path, source] as const),
  ]);
}
