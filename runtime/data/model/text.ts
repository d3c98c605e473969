/** Model files that are text, as editors and exporters save them. */

import { LovrError, messageOf } from "../../common/error.ts";
import { withoutByteOrderMark } from "../../common/source_text.ts";

const SPACE = 0x20, HASH = 0x23, NO_BREAK_SPACE = 0xa0;

/** What is not Unicode is taken to be from Windows. Only names can tell the difference. */
export function decodeText(bytes: Uint8Array): string {
  const content = withoutByteOrderMark(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(content);
  } catch {
    return new TextDecoder("windows-1252").decode(content);
  }
}

/**
 * Calls `visit` with each line's first word, in lower case, and the rest of the line. Its errors
 * get the line's number.
 */
export function eachStatement(text: string, visit: (keyword: string, rest: string) => void): void {
  const lines = text.split(/\r*\n|\r/);
  for (let i = 0; i < lines.length; i++) {
    let line = lines[i].trim();
    if (line === "" || line[0] === "#") continue;
    while (line.endsWith("\\") && i + 1 < lines.length) {
      line = `${line.slice(0, -1)} ${lines[++i].trim()}`;
    }
    const space = wordEnd(line, 0);
    try {
      visit(line.slice(0, space).toLowerCase(), line.slice(space).trimStart());
    } catch (error) {
      throw new LovrError(`line ${i + 1}: ${messageOf(error)}`);
    }
  }
}

/** Up to any comment. */
export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (let start = 0; start < text.length && text[start] !== "#";) {
    const end = wordEnd(text, start);
    if (end > start) words.push(text.slice(start, end));
    start = Math.max(end, start + 1);
  }
  return words;
}

/** Large files have millions of words, and a regular expression for each is slow. */
function wordEnd(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === HASH || code === NO_BREAK_SPACE) break;
  }
  return at;
}

export function numbersOf(text: string, least: number): number[] {
  const numbers = wordsOf(text).map((word) => {
    const number = Number(word);
    if (Number.isFinite(number)) return number;
    const hint = /^-?\d*,\d/.test(word) ? "; write decimals with a point" : "";
    throw new LovrError(`'${word.slice(0, 40)}' is not a number${hint}`);
  });
  if (numbers.length >= least) return numbers;
  throw new LovrError(`expected ${least} number${least > 1 ? "s" : ""}, got ${numbers.length}`);
}

/** For a normal, which exporters write as "nan" or "-1.#IND" where a face has no area. */
export function directionOf(text: string): number[] {
  return /nan|inf|#ind/i.test(text) ? [0, 0, 0] : numbersOf(text, 3).slice(0, 3);
}
