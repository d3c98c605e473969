import { type Color, gammaToLinear } from "../../common/color.ts";
import type { Glyph, Glyphs } from "./glyphs.ts";
import type { Text } from "./quads.ts";

const [TAB, NEWLINE, RETURN, SPACE] = [9, 10, 13, 32];
const SPACES_IN_TAB = 4;
const WHITE = 0xffffffff;

/**
 * Breaks text into lines, and finds each glyph's place along its line. The arrays are reused from
 * one text to the next, so only their first `count` or `lineCount` entries mean anything.
 */
export class Typesetter {
  count = 0;
  readonly placed: Glyph[] = [];
  /** Where the pen is for each glyph. */
  readonly pens: number[] = [];
  /** Linear, and packed as `un8x4` in a signed word. */
  readonly colors: number[] = [];

  lineCount = 0;
  /** How many glyphs there are up to the end of each line. */
  readonly lineEnds: number[] = [];
  readonly lineWidths: number[] = [];
  /** Where the next line starts, in the characters of all the spans together. */
  readonly lineBreaks: number[] = [];

  #pen = 0;
  #characters = 0;
  /** The first glyph, pen and character of the word being set, and the pen after the one before. */
  readonly #word = { glyph: 0, pen: 0, character: 0, previousEnd: 0 };

  constructor(private readonly glyphs: Glyphs) {}

  /** Lines break only between words. A `wrap` of zero or less never breaks them. */
  set(text: Text, wrap: number): void {
    const limit = wrap > 0 ? wrap : Infinity;
    this.count = this.lineCount = this.#characters = 0;
    this.#startLine(0);
    if (typeof text === "string") this.#add(text, WHITE | 0, limit);
    else for (const span of text) this.#add(span.text, pack(span.color), limit);
    this.#endLine(this.count, this.#pen, this.#characters);
  }

  #add(text: string, color: number, limit: number): void {
    const word = this.#word;
    let previous: Glyph | undefined;
    for (let i = 0; i < text.length;) {
      const codepoint = text.codePointAt(i)!;
      i += codepoint > 0xffff ? 2 : 1;
      if (codepoint === RETURN) continue;
      if (codepoint === NEWLINE) {
        this.#endLine(this.count, this.#pen, this.#characters + i);
        this.#startLine(this.#characters + i);
        previous = undefined;
      } else if (codepoint === SPACE || codepoint === TAB) {
        if (word.glyph < this.count) word.previousEnd = this.#pen;
        this.#pen += this.glyphs.get(SPACE).advance * (codepoint === TAB ? SPACES_IN_TAB : 1);
        word.glyph = this.count;
        word.pen = this.#pen;
        word.character = this.#characters + i;
        previous = undefined;
      } else {
        if (previous) this.#pen += this.glyphs.kerning(previous, codepoint);
        const glyph = previous = this.glyphs.get(codepoint);
        if (this.#pen + glyph.advance > limit) this.#wrapWord();
        this.placed[this.count] = glyph;
        this.pens[this.count] = this.#pen;
        this.colors[this.count++] = color;
        this.#pen += glyph.advance;
      }
    }
    this.#characters += text.length;
  }

  /** Moves the word so far to a new line, unless it is the first of its own. */
  #wrapWord(): void {
    const word = this.#word;
    if (word.glyph === (this.lineCount > 0 ? this.lineEnds[this.lineCount - 1] : 0)) return;
    this.#endLine(word.glyph, word.previousEnd, word.character);
    for (let i = word.glyph; i < this.count; i++) this.pens[i] -= word.pen;
    this.#pen -= word.pen;
    word.pen = 0;
  }

  #startLine(character: number): void {
    const word = this.#word;
    this.#pen = word.pen = word.previousEnd = 0;
    word.glyph = this.count;
    word.character = character;
  }

  #endLine(end: number, width: number, nextCharacter: number): void {
    this.lineEnds[this.lineCount] = end;
    this.lineWidths[this.lineCount] = width;
    this.lineBreaks[this.lineCount++] = nextCharacter;
  }
}

function pack({ r, g, b, a }: Color): number {
  const byte = (channel: number): number => Math.round(Math.min(Math.max(channel, 0), 1) * 255);
  const light = (channel: number): number => byte(gammaToLinear(channel));
  return light(r) | light(g) << 8 | light(b) << 16 | byte(a) << 24;
}
