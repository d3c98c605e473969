/** For TypeScript. A Lua project gets its own standard library, which a test compares this with. */

import { check } from "../../common/error.ts";
import { codePointAt, encodedLength } from "../../common/utf8.ts";

function absolute(text: Uint8Array, position: number): number {
  return position >= 0 ? position : Math.max(text.length + position + 1, 0);
}

function continues(text: Uint8Array, index: number): boolean {
  return (text[index] & 0xc0) === 0x80;
}

/** Each character's position and code. A bad byte has no code, and ends the walk. */
function* characters(
  text: Uint8Array,
  first: number,
  last: number,
): Generator<[number, number | undefined]> {
  const [start, end] = [absolute(text, first), absolute(text, last)];
  check(start >= 1 && end <= text.length, "a position is outside the text");
  for (let position = start; position <= end;) {
    const code = codePointAt(text, position - 1);
    yield [position, code];
    if (code === undefined) return;
    position += encodedLength(code);
  }
}

function valid([position, code]: [number, number | undefined]): [number, number] {
  check(code !== undefined, `byte ${position} is not valid UTF-8`);
  return [position, code];
}

export class Utf8Module {
  char(codes: number[]): Uint8Array {
    return new TextEncoder().encode(codes.map((code) => String.fromCodePoint(code)).join(""));
  }

  len(text: Uint8Array, first: number, last: number): [count?: number, position?: number] {
    let count = 0;
    for (const [position, code] of characters(text, first, last)) {
      if (code === undefined) return [undefined, position];
      count++;
    }
    return [count];
  }

  codepoint(text: Uint8Array, first: number, last = first): number[] {
    return [...characters(text, first, last)].map((character) => valid(character)[1]);
  }

  codes(text: Uint8Array): () => [number, number] | undefined {
    const walk = characters(text, 1, -1).map(valid);
    return () => walk.next().value;
  }

  offset(text: Uint8Array, n: number, from = n >= 0 ? 1 : text.length + 1): number | undefined {
    let index = absolute(text, from) - 1;
    check(index >= 0 && index <= text.length, "the position is outside the text");
    check(n === 0 || !continues(text, index), "the position is inside a character");
    const step = n > 0 ? 1 : -1;
    for (let left = n > 0 ? n - 1 : -n; left > 0 || (continues(text, index) && index > 0);) {
      index += step;
      if (index < 0 || index > text.length) return undefined;
      if (!continues(text, index)) left--;
    }
    return index + 1;
  }
}
