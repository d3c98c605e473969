import { extname, join } from "node:path";
import { readText } from "../files.ts";
import { hasGrammar } from "../highlight.ts";
import { exampleAddress, fileId } from "../links.ts";
import { type Example, firstSentence } from "../manual.ts";
import { joined, type Markup, markup, type Part } from "../markup.ts";
import type { Writer } from "../writer.ts";
import type { Page } from "./layout.ts";

/** JPEGs by the name of their example. Any may be missing. */
export type Pictures = ReadonlyMap<string, Uint8Array>;

/** In bytes. A longer file is data, and is offered whole instead of listed. */
const LONGEST_LISTING = 40_000;

export function pictureAddress(name: string): string {
  return `examples/${name}.jpg`;
}

export function examplePage(writer: Writer, example: Example, pictures: Pictures): Page {
  const { name, title, blurb, folder, files } = example;
  const listed = files.filter((file) =>
    hasGrammar(extname(file).slice(1)) && Deno.statSync(join(folder, file)).size <= LONGEST_LISTING
  );
  const others = files.filter((file) => !listed.includes(file)).map((file) => {
    const address = `examples/${name}/${file}`;
    writer.linkedFiles.add(address);
    return markup`<a id="${fileId(file)}" href="${writer.url(address)}">${file}</a>`;
  });
  const listings = listed.map((file) =>
    markup`<section id="${fileId(file)}">${
      writer.code(readText(join(folder, file)), extname(file).slice(1), file)
    }</section>`
  );
  return {
    title,
    description: firstSentence(blurb),
    outline: listed.map((file) => ({ id: fileId(file), text: file })),
    body: markup`<p class="trail"><a href="index.html">Examples</a></p>
      <h1>${title}</h1>
      <p class="lead">${writer.line(blurb)}</p>
      ${
      pictures.has(name) &&
      markup`<img class="picture" src="${
        writer.url(pictureAddress(name))
      }" alt="A frame of ${title}">`
    }
      ${writer.code(`lovr examples/${name}`, "sh")}
      ${listings}
      ${others.length > 0 && markup`<p>It also has ${joined(others, ", ")}.</p>`}`,
  };
}

export function gallery(writer: Writer, examples: Example[], pictures: Pictures): Markup {
  const picture = (name: string): Part =>
    pictures.has(name)
      ? markup`<img src="${writer.url(pictureAddress(name))}" alt="" loading="lazy">`
      : pictures.size > 0 && markup`<i>No picture</i>`;
  return markup`<div class="cards gallery">${
    examples.map(({ name, title, blurb }) =>
      markup`<a class="card" href="${writer.url(exampleAddress(name))}">${
        picture(name)
      }<b>${title}</b><span>${writer.line(firstSentence(blurb), { linked: false })}</span></a>`
    )
  }</div>`;
}

export function examplesPage(writer: Writer, pictures: Pictures): Page {
  const description = "Small, whole projects, to run and to take apart.";
  return {
    title: "Examples",
    description,
    width: "wide",
    body: markup`<h1>Examples</h1>
      <p class="lead">${description} ${
      pictures.size > 0
        ? "The runtime drew each picture."
        : "This copy of the site was built without their pictures."
    }</p>
      ${gallery(writer, writer.content.manual.examples, pictures)}`,
  };
}
