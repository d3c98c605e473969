/** Ranks pages for a query. It runs in the browser, and in the terminal's look-up. */

import MiniSearch from "minisearch";
import { nearest } from "../runtime/common/nearest.ts";

export interface SearchRecord {
  /** An entry's key, or a heading. */
  title: string;
  kind: string;
  address: string;
  summary: string;
  /** More words to find it by. */
  words?: string;
  deprecated?: true;
}

const MOST_RESULTS = 30;
const PROSE = ["guide", "section", "example"];

/** Each word, and each part of one in camel case. */
function tokenize(text: string): string[] {
  return (text.match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) => {
    const parts = word.split(/(?<=[a-z])(?=[A-Z])/);
    return parts.length > 1 ? [word, ...parts] : [word];
  });
}

function squeezed(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** What may be typed to mean exactly this page: `lovr.math.noise`, `math.noise` or `noise`. */
function namesOf({ title, kind }: SearchRecord): string[] {
  if (PROSE.includes(kind)) return [squeezed(title)];
  const parts = title.split(/[.:]/);
  return parts.map((_, i) => squeezed(parts.slice(i).join("")));
}

export class Search {
  readonly #names: string[][];
  readonly #index = new MiniSearch<SearchRecord & { id: number }>({
    fields: ["title", "summary", "words"],
    tokenize,
    searchOptions: {
      boost: { title: 6, summary: 2 },
      prefix: true,
      fuzzy: 0.2,
      combineWith: "AND",
    },
  });

  constructor(private readonly records: SearchRecord[]) {
    this.#names = records.map(namesOf);
    this.#index.addAll(records.map((record, id) => ({ ...record, id })));
  }

  /** Names come first: exact, then begun, then misspelled. After them come matches in the text. */
  find(query: string): SearchRecord[] {
    const typed = squeezed(query);
    if (!typed) return [];
    const inText = this.#index.search(query, { fuzzy: false });
    const named = this.#named((name) => name === typed, query);
    const begun = this.#named((name) => name.startsWith(typed), query);
    const meant = begun.length + inText.length === 0
      ? nearest(typed, this.#names.flat())
      : undefined;
    const ids = [
      ...named,
      ...begun.slice(0, 8),
      ...this.#named((name) => name === meant, query),
      ...[...inText, ...this.#index.search(query)].map(({ id }): number => id),
    ];
    return [...new Set(ids)].slice(0, MOST_RESULTS).map((id) => this.records[id]);
  }

  #named(matches: (name: string) => boolean, query: string): number[] {
    const cost = (id: number): number => {
      const { title, kind, deprecated } = this.records[id];
      if (title === query.trim()) return 0;
      const length = this.#names[id].findLast(matches)!.length;
      return (deprecated ? 2000 : 0) + (PROSE.includes(kind) ? 1000 : 0) + length +
        title.length / 100;
    };
    return [...this.#names.keys()].filter((id) => this.#names[id].some(matches)).sort((a, b) =>
      cost(a) - cost(b)
    );
  }
}
