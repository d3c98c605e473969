/** Draws the sidebar, open along the way to the current page. */

import { type NavigationNode, pathTo } from "../navigation.ts";
import { dataset, element, part, urlOf } from "./dom.ts";

/** Filled in by the build. */
declare const NAVIGATION: NavigationNode[];

export function fillSidebar(): void {
  const path = pathTo(NAVIGATION, dataset.page!);
  const list = (nodes: NavigationNode[]): HTMLElement => element("ul", {}, ...nodes.map(item));
  const item = (node: NavigationNode): HTMLElement => {
    const { label, address, deprecated, children } = node;
    const isCurrent = node === path.at(-1);
    const line = address
      ? element("a", { href: urlOf(address), ariaCurrent: isCurrent ? "page" : null }, label)
      : element("p", {}, label);
    line.classList.toggle("struck", deprecated === true);
    const open = children && (!address || path.includes(node));
    return element("li", { className: open ? "open" : "" }, line, ...open ? [list(children)] : []);
  };

  const sidebar = part(".sidebar");
  // The reference is always at hand. The other sections open when the reader is in them.
  sidebar.append(...NAVIGATION.map((section) => {
    const open = path.includes(section) || section.address!.startsWith("api/") || path.length === 0;
    const title = element("a", { href: urlOf(section.address!) }, section.label);
    return element(
      "section",
      { className: section.address!.split("/")[0] },
      title,
      ...open ? [list(section.children!)] : [],
    );
  }));

  const reveal = (): void => {
    const current = sidebar.querySelector<HTMLElement>("[aria-current]");
    if (current && current.offsetTop > sidebar.clientHeight * 0.75) {
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 3;
    }
  };
  reveal();
  const menu = part("header .menu");
  menu.onclick = (): void => {
    menu.ariaExpanded = String(document.body.classList.toggle("menu-open"));
    reveal();
  };
}
