/// <reference lib="dom" />

export const { dataset } = document.documentElement;

/** The address is from the root of the site. */
export function urlOf(address: string): string {
  return dataset.root + address;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A part that every page has. */
export function part(selector: string): HTMLElement {
  return document.querySelector<HTMLElement>(selector)!;
}
