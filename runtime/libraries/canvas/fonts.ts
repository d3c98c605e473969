/** CSS font strings, checked and pointed at fonts that this machine has. */

import type { FontKey } from "@napi-rs/canvas";
import { check } from "../../common/error.ts";
import { defaultFontFile, registerCanvasFont, skiaCanvas } from "../../platform/packages.ts";

const BUNDLED = "Varela Round";

const SANS = [
  "Arial",
  "Helvetica",
  "Liberation Sans",
  "Arimo",
  "Nimbus Sans",
  "Noto Sans",
  "DejaVu Sans",
];
const SERIF = [
  "Times New Roman",
  "Times",
  "Liberation Serif",
  "Tinos",
  "Nimbus Roman",
  "Noto Serif",
  "DejaVu Serif",
];
const MONO = [
  "Courier New",
  "Courier",
  "Liberation Mono",
  "Cousine",
  "Nimbus Mono PS",
  "DejaVu Sans Mono",
];

/** What stands in for a family, best first. A browser asks the system for this, and Skia does not. */
const KIN = [
  ["sans-serif", "system-ui", ...SANS],
  ["serif", ...SERIF],
  ["monospace", "Menlo", "Consolas", "DejaVu Sans Mono"],
  MONO,
];

const PIXELS: Record<string, number> = {
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  rem: 16,
  em: 10,
  "%": 0.1,
};

const STYLE = "normal|italic|oblique|small-caps|bold(?:er)?|lighter|\\d{1,4}|" +
  "(?:ultra-|extra-|semi-)?(?:condensed|expanded)";
const FONT = new RegExp(
  String.raw`^\s*((?:(?:${STYLE})\s+)*)(\d*\.?\d+)(${
    Object.keys(PIXELS).join("|")
  })(?:\s*/\s*\S+)?\s+(\S.*)$`,
  "i",
);

export class Fonts {
  readonly #keys: FontKey[] = [];
  #families = new Map<string, string>();

  constructor() {
    this.add(defaultFontFile().read(), BUNDLED);
  }

  /** Tells whether the bytes were a font. */
  add(bytes: Uint8Array, family: string): boolean {
    const key = registerCanvasFont(bytes, family);
    if (key) this.#keys.push(key);
    const { families } = skiaCanvas().GlobalFonts;
    this.#families = new Map(families.map(({ family }) => [family.toLowerCase(), family]));
    return Boolean(key);
  }

  list(): string[] {
    return [...this.#families.values()].sort();
  }

  resolve(font: string): string {
    const [, style, size, unit, list] = FONT.exec(font) ?? [];
    check(list, `'${font}' is no font: give a size and a family, as in 'italic 20px Arial'`);
    const asked = list.split(",").map((name) => name.trim().replace(/^(["'])(.*)\1$/, "$2"));
    const families = [...asked, "sans-serif", BUNDLED].flatMap((name) => this.#find(name) ?? []);
    const pixels = Number(size) * PIXELS[unit.toLowerCase()];
    return `${style.toLowerCase()}${pixels}px ${[...new Set(families)].map((name) => `"${name}"`)}`;
  }

  #find(name: string): string | undefined {
    const wanted = name.toLowerCase();
    const kin = KIN.find((group) => group.some((member) => member.toLowerCase() === wanted)) ?? [];
    return [name, ...kin].map((member) => this.#families.get(member.toLowerCase())).find(Boolean);
  }

  /** Skia's fonts belong to the process, and would outlive the run. */
  dispose(): void {
    skiaCanvas().GlobalFonts.removeBatch(this.#keys);
  }
}
