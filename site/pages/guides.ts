import { guideAddress } from "../links.ts";
import type { Guide } from "../manual.ts";
import { type Markup, markup, type Part } from "../markup.ts";
import type { Writer } from "../writer.ts";
import type { Page } from "./layout.ts";

export function guidePage(writer: Writer, guide: Guide): Page {
  const { guides } = writer.content.manual;
  const neighbour = (step: number, label: string): Part => {
    const other = guides[guides.indexOf(guide) + step];
    return other &&
      markup`<a class="card" rel="${step < 0 ? "prev" : "next"}" href="${
        writer.url(guideAddress(other.name))
      }"><span>${label}</span><b>${other.title}</b></a>`;
  };
  return {
    title: guide.title,
    description: guide.blurb,
    outline: guide.headings.slice(1).filter(({ depth }) => depth <= 2),
    body: markup`<p class="trail"><a href="index.html">Guides</a></p>
      ${writer.prose(guide.source)}
      <nav class="neighbours" aria-label="Other guides">${neighbour(-1, "Previous")}${
      neighbour(1, "Next")
    }</nav>`,
  };
}

export function guideCards(writer: Writer, guides: Guide[]): Markup {
  return markup`<div class="cards">${
    guides.map(({ name, title, blurb }) =>
      markup`<a class="card" href="${
        writer.url(guideAddress(name))
      }"><b>${title}</b><span>${blurb}</span></a>`
    )
  }</div>`;
}

export function guidesPage(writer: Writer): Page {
  const description = "One topic a page, from a first project to the inside of the runtime.";
  return {
    title: "Guides",
    description,
    width: "wide",
    body: markup`<h1>Guides</h1><p class="lead">${description}</p>${
      guideCards(writer, writer.content.manual.guides)
    }`,
  };
}
