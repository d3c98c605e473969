/** The ways to call a function: all signatures at a glance, then each with its values. */

import type { Status, Value, Variant } from "../../api/reference.ts";
import type { Entry } from "../directory.ts";
import { eitherLanguage, type Markup, markup, type Part } from "../markup.ts";
import { literalIn, signature, typeIn } from "../signature.ts";
import type { Writer } from "../writer.ts";

/** An enum with more values than this is only linked. */
const MOST_CHOICES = 8;

export function badges({ deprecated, addition }: Status): Part {
  return [
    deprecated && markup`<span class="badge deprecated">deprecated</span>`,
    addition &&
    markup`<span class="badge addition" title="LÖVR 0.18 does not have this">addition</span>`,
  ];
}

export function quoted(text: string): Part {
  return eitherLanguage((language) => literalIn(language, `'${text}'`));
}

export class VariantList {
  /** The id of the row where each long list of fields was first given. */
  readonly #listed = new Map<string, string>();

  constructor(
    private readonly writer: Writer,
    private readonly entry: Entry,
    private readonly variants: Variant[],
  ) {}

  render(): Part {
    const { variants } = this;
    const ids = variants.map((_, i) => this.writer.id(`variant ${i + 1}`));
    const overview = variants.map((variant, i) =>
      markup`<li><a href="#${ids[i]}"><code>${this.#signature(variant, false)}${
        badges(variant)
      }</code></a></li>`
    );
    return [
      variants.length > 1 && markup`<ol class="overview">${overview}</ol>`,
      variants.map((variant, i) => this.#variant(variant, ids[i])),
    ];
  }

  #signature(variant: Variant, linked: boolean): Part {
    return eitherLanguage((language) =>
      signature(this.entry, variant, language).map(([role, text]) => {
        // A line may break between values, but not between a value and its type.
        if (text === ": ") return ":\u00a0";
        if (role === "name") return markup`<b>${text}</b>`;
        if (role === "parameter") return markup`<var>${text}</var>`;
        return role === "type"
          ? markup`<span class="type">${linked ? this.writer.type(text) : text}</span>`
          : text;
      })
    );
  }

  #variant(variant: Variant, id: string): Markup {
    const { description, advice, arguments: parameters, returns } = variant;
    const about = [description, advice].filter(Boolean).join("\n\n");
    return markup`<section class="variant" id="${id}">
      <div class="signature"><code>${this.#signature(variant, true)}${badges(variant)}</code></div>
      ${about && markup`<div class="about">${this.writer.prose(about)}</div>`}
      ${this.#values(parameters, returns.length > 0 ? "Arguments" : undefined)}
      ${this.#values(returns, "Returns")}
      </section>`;
  }

  #values(values: Value[] = [], title?: string): Part {
    if (values.length === 0) return;
    return markup`${title && markup`<p class="label">${title}</p>`}<dl class="values">${
      values.map((value) => this.#value(value))
    }</dl>`;
  }

  #value(value: Value): Markup {
    const { writer } = this;
    const fallback = value.default === "nil"
      ? markup`<span class="default">optional</span>`
      : value.default && markup`<span class="default">= ${
        eitherLanguage((language) => literalIn(language, value.default!))
      }</span>`;
    const nested = [
      this.#fields(value),
      this.#values(value.arguments, "Receives"),
      this.#values(value.returns, "Returns"),
    ];
    return markup`<div><dt><var>${value.name}</var></dt><dd class="kind"><span class="type">${
      eitherLanguage((language) => writer.type(typeIn(language, value)))
    }</span> ${fallback}</dd><dd>${writer.prose(value.description)}${this.#choices(value)}</dd>${
      nested.some(Boolean) && markup`<dd class="nested">${nested}</dd>`
    }</div>`;
  }

  #choices({ type }: Value): Part {
    const entry = this.writer.content.directory.get(type);
    if (entry?.kind !== "enum" || entry.item.values.length > MOST_CHOICES) return;
    return markup`<p class="choices">${
      entry.item.values.map(({ name }) => markup`<span>${quoted(name)}</span> `)
    }</p>`;
  }

  #fields({ name, table }: Value): Part {
    if (!table || table.length < 4) return this.#values(table);
    const text = JSON.stringify(table);
    const earlier = this.#listed.get(text);
    if (earlier) {
      return markup`<p class="again">With the same <a href="#${earlier}">fields as above</a>.</p>`;
    }
    const id = this.writer.id(`${name} fields`);
    this.#listed.set(text, id);
    return markup`<div id="${id}">${this.#values(table)}</div>`;
  }
}
