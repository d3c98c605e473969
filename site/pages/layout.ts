/** The frame that every page shares. */

import manifest from "../../package.json" with { type: "json" };
import { type Markup, markup, type Part } from "../markup.ts";
import type { Writer } from "../writer.ts";

export interface Page {
  title: string;
  description: string;
  body: Part;
  /** What is listed beside the page, under "On this page". */
  outline?: { id: string; text: string }[];
  /** Takes the room of the outline too. The home page takes the sidebar's as well. */
  width?: "wide" | "home";
}

const SECTIONS = { guides: "Guides", api: "Reference", examples: "Examples" };

const ICONS = {
  cube: "M12 2.5l8.5 4.75v9.5L12 21.5l-8.5-4.75v-9.5zM3.5 7.25L12 12l8.5-4.75M12 12v9.5",
  menu: "M4 7h16M4 12h16M4 17h16",
  search: "M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L20 20",
  theme: "M20 14.5A8.5 8.5 0 019.5 4 8.5 8.5 0 1020 14.5z",
};

function icon(name: keyof typeof ICONS): Markup {
  return markup`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
}

export function heading(id: string, text: Part): Markup {
  return markup`<h2 id="${id}">${text}</h2>`;
}

export function layout(
  writer: Writer,
  address: string,
  { title, description, body, outline = [], width }: Page,
): string {
  const root = address.includes("/") ? "../" : "";
  const sections = Object.entries(SECTIONS).map(([folder, label]) =>
    markup`<a href="${writer.url(`${folder}/index.html`)}"${
      address.startsWith(`${folder}/`) && markup` aria-current="true"`
    }>${label}</a>`
  );
  // The script is in the head, and not deferred, so that the first paint has the reader's choices.
  return markup`<!doctype html>
    <html lang="en" data-language="lua" data-root="${root}" data-page="${address}">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title === manifest.name ? title : `${title} · ${manifest.name}`}</title>
    <meta name="description" content="${description}">
    <link rel="icon" href="${root}assets/icon.svg">
    <link rel="stylesheet" href="${root}assets/site.css">
    <script src="${root}assets/site.js"></script>
    </head>
    <body class="${width ?? "reading"}">
    <a class="skip" href="#_content">Skip to the content</a>
    <header>
    <button class="menu" aria-label="Menu" aria-expanded="false">${icon("menu")}</button>
    <a class="brand" href="${root}index.html" aria-label="Home">${
    icon("cube")
  }<span>${manifest.name}</span></a>
    <nav aria-label="Sections">${sections}</nav>
    <button class="search" aria-label="Search">${
    icon("search")
  }<span>Type anywhere to search</span></button>
    <div class="switch" role="group" aria-label="Language">
    <button value="lua">Lua</button><button value="typescript" aria-label="TypeScript">TS</button>
    </div>
    <button class="theme" aria-label="Switch between light and dark">${icon("theme")}</button>
    </header>
    <nav class="sidebar" aria-label="Contents"></nav>
    <main id="_content">${body}</main>
    ${
    outline.length > 1 &&
    markup`<nav class="outline" aria-label="On this page"><p>On this page</p>${
      outline.map(({ id, text }) => markup`<a href="#${id}">${text}</a>`)
    }</nav>`
  }
    </body>
    </html>
  `.html;
}
