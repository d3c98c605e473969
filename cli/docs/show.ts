import { removed } from "../../api/lovr/removed.ts";
import { LovrError } from "../../runtime/common/error.ts";
import { nearest } from "../../runtime/common/nearest.ts";
import { write } from "../../runtime/platform/terminal.ts";
import { type Content, loadContent } from "../../site/content.ts";
import type { Entry } from "../../site/directory.ts";
import { Search } from "../../site/search.ts";
import { searchRecords } from "../../site/site_data.ts";
import { entryText } from "../../site/text.ts";
import { defineCommand } from "../command.ts";
import { columns, UsageError } from "../flags.ts";
import { API_FLAG } from "./flags.ts";
import { forTerminal, printable } from "./terminal_text.ts";

const ACTIONS: [string, string][] = [
  ["build", "Write the whole site to a folder"],
  ["serve", "Serve the site on this machine, and rebuild it on each change"],
  ["export", "Print the API as Lua or JSON"],
];

export const command = defineCommand({
  usage: "docs NAME | build | serve | export",
  description:
    "Prints an entry of the reference, such as Pass:cube, or a guide, such as vectors.\n" +
    `The last part of a name will do if only one entry has it.\n\n${columns(ACTIONS)}`,
  flags: { typescript: { help: "Spell it for TypeScript" }, ...API_FLAG },
  words: [1, 1],
  async run([name], { typescript, api }): Promise<number> {
    const content = await loadContent(api);
    const entries = entriesCalled(content, name);
    const text = entries.length === 1
      ? entryText(content.directory, entries[0], typescript ? "typescript" : "lua")
      : content.manual.guides.find((guide) => guide.name === name)?.source;
    if (text === undefined) throw notFound(content, name, entries);
    write("stdout", forTerminal(text));
    return 0;
  },
});

function entriesCalled({ directory }: Content, name: string): Entry[] {
  const exact = directory.get(name) ?? directory.resolve(name) ?? directory.global(name) ??
    directory.get(`lovr.${name}`) ??
    // A library, by the name that it is required by.
    directory.get(name.replaceAll("/", ".")) ?? directory.get(name.replace(/.*\//, ""));
  if (exact) return [exact];
  const ending = `.${name.toLowerCase().replace(":", ".")}`;
  return directory.entries.filter(({ item }) =>
    `.${item.key.toLowerCase().replace(":", ".")}`.endsWith(ending)
  );
}

function notFound(content: Content, name: string, entries: Entry[]): Error {
  const list = (rows: [string, string][]): string => printable(columns(rows));
  if (entries.length > 1) {
    return new LovrError(
      `several entries are called '${name}':\n${
        list(entries.map(({ item }) => [item.key, item.summary]))
      }`,
    );
  }
  const gone = Object.keys(removed).find((key) => key.toLowerCase() === name.toLowerCase());
  if (gone) {
    return new LovrError(`${gone} was removed from LÖVR: ${removed[gone].replaceAll("`", "")}`);
  }
  const action = nearest(name, ACTIONS.map(([word]) => word));
  if (action) {
    return new UsageError(
      `there is no entry called '${name}' (did you mean 'lovr docs ${action}'?)`,
    );
  }
  const close = new Search(
    searchRecords(content).filter(({ address }) => address.startsWith("api/")),
  ).find(name).slice(0, 6);
  const offers = close.length > 0
    ? `; the closest are:\n${list(close.map(({ title, summary }) => [title, summary]))}`
    : "";
  return new LovrError(`there is no entry called '${name}'${offers}`);
}
