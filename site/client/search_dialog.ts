import type { Search, SearchRecord } from "../search.ts";
import { element, part, urlOf } from "./dom.ts";

/** Opens when the reader types anywhere on the page. */
export class SearchDialog {
  readonly #input = element("input", {
    placeholder: "Search the reference, guides and examples",
    ariaLabel: "Search",
    role: "combobox",
    ariaExpanded: "true",
    autocapitalize: "off",
    autocomplete: "off",
    spellcheck: false,
  });
  readonly #results = element("div", { id: "_results", role: "listbox" });
  readonly #status = element("p", { role: "status" });
  readonly #dialog = element(
    "dialog",
    { ariaLabel: "Search" },
    this.#input,
    this.#results,
    this.#status,
  );
  #search?: Search;
  #loading?: Promise<void>;
  #selected = 0;

  constructor() {
    document.body.append(this.#dialog);
    this.#input.setAttribute("aria-controls", this.#results.id);
    this.#input.oninput = (): void => this.#update();
    this.#input.onkeydown = (event): void => this.#steer(event);
    // On the backdrop, or on a result, which may be a place on this very page.
    this.#dialog.onclick = ({ target }): void => {
      if (target !== this.#input) this.#dialog.close();
    };
    part("header .search").onclick = (): void => this.#open("");
    addEventListener("keydown", (event) => this.#openOnTyping(event));
  }

  #openOnTyping(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    const isShortcut = key === "/" || (key === "k" && (ctrlKey || metaKey));
    const isLetter = /^[\p{L}\p{N}]$/u.test(key) && !ctrlKey && !metaKey && !altKey;
    if (this.#dialog.open || !(isShortcut || isLetter)) return;
    event.preventDefault();
    this.#open(isLetter ? key : "");
  }

  #open(text: string): void {
    this.#input.value = text;
    this.#dialog.showModal();
    this.#loading ??= this.#load();
    this.#update();
  }

  #load(): Promise<void> {
    return new Promise((resolve) => {
      addEventListener("searchready", (event) => {
        this.#search = (event as CustomEvent<Search>).detail;
        this.#update();
        resolve();
      });
      const onerror = (): void => {
        this.#status.textContent = "The search could not be loaded.";
        this.#loading = undefined;
      };
      document.head.append(element("script", { src: urlOf("assets/search.js"), onerror }));
    });
  }

  #update(): void {
    const query = this.#input.value.trim();
    const found = this.#search?.find(query) ?? [];
    this.#results.replaceChildren(...found.map(resultOf));
    this.#status.textContent = this.#search && query && found.length === 0
      ? `Nothing matches “${query}”.`
      : "↑ ↓ to choose · Enter to open · Esc to close";
    this.#select(0);
  }

  #select(index: number): void {
    const options = [...this.#results.children];
    this.#selected = options.length > 0 ? (index + options.length) % options.length : 0;
    options.forEach((option, i) => option.ariaSelected = String(i === this.#selected));
    options[this.#selected]?.scrollIntoView({ block: "nearest" });
    this.#input.setAttribute("aria-activedescendant", options[this.#selected]?.id ?? "");
  }

  #steer(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") this.#select(this.#selected + 1);
    else if (event.key === "ArrowUp") this.#select(this.#selected - 1);
    else if (event.key === "Enter") {
      // A quick typist is done before the index has arrived.
      this.#loading?.then(() =>
        this.#results.querySelector<HTMLElement>("[aria-selected=true]")?.click()
      );
    } else return;
    event.preventDefault();
  }
}

function resultOf(
  { title, kind, address, summary, deprecated }: SearchRecord,
  index: number,
): HTMLElement {
  return element(
    "a",
    { href: urlOf(address), id: `_result-${index}`, role: "option", tabIndex: -1 },
    element(
      address.startsWith("api/") ? "code" : "b",
      { className: deprecated ? "struck" : "" },
      title,
    ),
    element("small", {}, kind),
    element("span", {}, summary),
  );
}
