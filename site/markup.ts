/** HTML in which all text is escaped, unless it is `Markup` already. */

import type { Language } from "../api/reference.ts";

export class Markup {
  constructor(readonly html: string) {}
}

export type Part = Markup | string | number | false | undefined | readonly Part[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function toHtml(part: Part): string {
  if (part instanceof Markup) return part.html;
  if (typeof part === "object") return part.map(toHtml).join("");
  if (part === false || part === undefined) return "";
  return String(part).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** The template's own indentation is dropped. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(
    strings.map((text, i) => text.replace(/\n\s+/g, "\n") + toHtml(parts[i])).join(""),
  );
}

export function joined(parts: Part[], separator: Part): Part[] {
  return parts.flatMap((part, i) => i === 0 ? [part] : [separator, part]);
}

/** Both spellings, of which the language switch shows one. */
export function eitherLanguage(
  spell: (language: Language) => Part,
  tag: "span" | "div" = "span",
): Part {
  const [lua, typescript] = [spell("lua"), spell("typescript")];
  if (toHtml(lua) === toHtml(typescript)) return lua;
  return markup`<${tag} class="lua">${lua}</${tag}><${tag} class="typescript">${typescript}</${tag}>`;
}
