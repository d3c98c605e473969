/** Makes every file of a site, from content that `validate` has passed. */

import { join } from "node:path";
import { assetFiles } from "./assets.ts";
import type { Content } from "./content.ts";
import { addressOf } from "./directory.ts";
import { Highlighter } from "./highlight.ts";
import { exampleAddress, guideAddress } from "./links.ts";
import { llmsFiles } from "./llms.ts";
import type { Guide } from "./manual.ts";
import type { Files } from "./output.ts";
import { entryPage } from "./pages/entry.ts";
import { examplePage, examplesPage, pictureAddress, type Pictures } from "./pages/examples.ts";
import { guidePage, guidesPage } from "./pages/guides.ts";
import { homePage, referencePage } from "./pages/home.ts";
import { layout, type Page } from "./pages/layout.ts";
import { Writer } from "./writer.ts";

export async function renderSite(
  content: Content,
  pictures: Pictures = new Map(),
  onPage?: (address: string) => void,
): Promise<Files> {
  const [assets, started] = await Promise.all([assetFiles(content), Highlighter.start()]);
  using highlighter = started;
  const { directory, manual } = content;
  const files: Files = new Map([...assets, ...llmsFiles(content)]);
  const writer = new Writer(content, highlighter);
  const add = (address: string, page: () => Page, guide?: Guide): void => {
    onPage?.(address);
    writer.begin(address, guide);
    files.set(address, layout(writer, address, page()));
  };

  add("index.html", () => homePage(writer, pictures));
  add("api/index.html", () => referencePage(writer));
  add("guides/index.html", () => guidesPage(writer));
  add("examples/index.html", () => examplesPage(writer, pictures));
  for (const entry of directory.entries) {
    add(addressOf(entry.item.key), () => entryPage(writer, entry));
  }
  for (const guide of manual.guides) {
    add(guideAddress(guide.name), () => guidePage(writer, guide), guide);
  }
  for (const example of manual.examples) {
    add(exampleAddress(example.name), () => examplePage(writer, example, pictures));
  }

  for (const [name, picture] of pictures) files.set(pictureAddress(name), picture);
  for (const address of writer.linkedFiles) {
    files.set(address, Deno.readFileSync(join(manual.root, address)));
  }
  return files;
}
