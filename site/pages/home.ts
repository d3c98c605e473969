/** The front page, and the index of the reference. */

import manifest from "../../package.json" with { type: "json" };
import type { Entry } from "../directory.ts";
import { guideAddress } from "../links.ts";
import { eitherLanguage, type Markup, markup } from "../markup.ts";
import type { Writer } from "../writer.ts";
import { listing, names } from "./entry.ts";
import { gallery, type Pictures } from "./examples.ts";
import { guideCards } from "./guides.ts";
import { heading, type Page } from "./layout.ts";

export const FIRST_PROGRAM = {
  lua: `function lovr.draw(pass)
  local turn = quat(lovr.timer.getTime(), 0, 1, 0)

  pass:setColor(0x8b6cf6)
  pass:cube(vec3(0, 1.7, -2), .5, turn)

  pass:setColor(0xffffff)
  pass:text('Hello, world', 0, 2.3, -2, .2)
end`,
  typescript: `lovr.draw = (pass) => {
  const turn = quat(lovr.timer.getTime(), 0, 1, 0);

  pass.setColor(0x8b6cf6);
  pass.cube(vec3(0, 1.7, -2), 0.5, turn);

  pass.setColor(0xffffff);
  pass.text("Hello, world", 0, 2.3, -2, 0.2);
};`,
};

const SHOWN = 6;

export function homePage(writer: Writer, pictures: Pictures): Page {
  const { guides, examples } = writer.content.manual;
  const program = eitherLanguage(
    (language) => [
      writer.code(FIRST_PROGRAM[language], language, language === "lua" ? "main.lua" : "main.ts"),
      writer.code(
        `lovr new world${language === "lua" ? "" : " --typescript"}\nlovr --watch world`,
        "sh",
      ),
    ],
    "div",
  );
  const section = (title: string, folder: string, more: string): Markup =>
    markup`<div class="section">${
      heading(writer.id(title), title)
    }<a href="${folder}/index.html">${more}</a></div>`;
  return {
    title: manifest.name,
    description: manifest.description,
    width: "home",
    body: markup`<div class="hero">
      <div>
      <h1>3D and VR,<br>in Lua or TypeScript.</h1>
      <p class="lead">Write a few callbacks, save, and see it on your desktop or in a headset. It is LÖVR 0.18's API, on Deno and WebGPU.</p>
      <p class="actions">${
      guides.length > 0 &&
      markup`<a class="primary" href="${writer.url(guideAddress(guides[0].name))}">Get started</a>`
    }
      <a href="api/index.html">API reference</a></p>
      </div>
      <div class="program">${program}</div>
      </div>
      ${section("Guides", "guides", "All guides")}
      ${guideCards(writer, guides.slice(0, SHOWN))}
      ${section("Reference", "api", "The whole index")}
      ${moduleCards(writer)}
      ${section("Examples", "examples", "All examples")}
      ${
      gallery(
        writer,
        examples.filter(({ name }) => !name.endsWith("-typescript")).slice(0, SHOWN),
        pictures,
      )
    }
      <footer>${manifest.name} ${manifest.version} · In a terminal, try <code>lovr docs Pass:cube</code> · <a href="llms.txt">llms.txt</a></footer>`,
  };
}

function childrenOf(writer: Writer, module: Entry, ...kinds: Entry["kind"][]): Entry[] {
  return writer.content.directory.entries.filter(({ parent, kind }) =>
    parent === module && kinds.includes(kind)
  );
}

function moduleCards(writer: Writer): Markup {
  return markup`<div class="cards">${
    writer.content.directory.modules.map((module) =>
      markup`<div class="card module"><b>${writer.link(module, module.item.key)}</b><span>${
        writer.line(module.item.summary)
      }</span>${names(writer, childrenOf(writer, module, "object").slice(0, 12))}</div>`
    )
  }</div>`;
}

export function referencePage(writer: Writer): Page {
  const { directory } = writer.content;
  const count = (...kinds: Entry["kind"][]): number =>
    directory.entries.filter(({ kind }) => kinds.includes(kind)).length;
  const description = `${count("function", "method")} functions, ${count("object")} objects, ` +
    `${count("callback")} callbacks and ${count("enum")} enums, by module.`;
  const modules = directory.modules.map((module) => ({
    module,
    id: writer.id(module.item.name),
    text: module.item.key,
  }));
  return {
    title: "Reference",
    description,
    outline: modules,
    body: markup`<h1>Reference</h1><p class="lead">${description}</p>${
      modules.map(({ module, id, text }) => [
        heading(id, writer.link(module, text)),
        markup`<p>${writer.line(module.item.summary)}</p>`,
        names(writer, childrenOf(writer, module, "callback", "function"), "name"),
        listing(writer, childrenOf(writer, module, "object")),
      ])
    }`,
  };
}
