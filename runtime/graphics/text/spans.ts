import { channelsOfHex, type Color } from "../../common/color.ts";
import { LovrError } from "../../common/error.ts";
import { ByteString, describe, Table, type Value } from "../../common/value.ts";
import { Vec3, Vec4 } from "../../math/vectors.ts";
import type { Span, Text } from "./quads.ts";

/** Reads a string, a list of colors and strings in turn, or a list of such pairs. */
export function textOf(value: Value): Text {
  if (!(value instanceof Table)) return stringOf(value, "the text");
  const spans: Span[] = [];
  for (let i = 0; i < value.length; i++) {
    const entry = value.at(i);
    const isPair = entry instanceof Table && entry.length === 2;
    const [color, text] = isPair ? [entry.at(0), entry.at(1)] : [entry, value.at(++i)];
    const which = `colored string ${spans.length + 1}`;
    spans.push({ color: colorOf(color, which), text: stringOf(text, `the text of ${which}`) });
  }
  return spans;
}

/** Each byte that is not UTF-8 arrives as a lone surrogate, and becomes a replacement character. */
function stringOf(value: Value, what: string): string {
  if (typeof value === "string") return value.toWellFormed();
  if (typeof value === "number") return String(Number(value.toPrecision(14)));
  if (value instanceof ByteString) return value.toString();
  throw new LovrError(`${what} must be a string, got ${describe(value)}`);
}

function colorOf(value: Value, which: string): Color {
  let channels: Value[] = value === undefined ? [1, 1, 1] : [];
  if (typeof value === "number") channels = channelsOfHex(value);
  if (value instanceof Table) channels = [0, 1, 2, 3].map((i) => value.at(i));
  if (value instanceof Vec3) channels = [value.x, value.y, value.z];
  if (value instanceof Vec4) channels = [value.x, value.y, value.z, value.w];
  const [r, g, b, a = 1] = channels;
  if ([r, g, b, a].every((channel) => typeof channel === "number")) return { r, g, b, a } as Color;
  throw new LovrError(
    `the color of ${which} must be a hex code, a table of numbers, a Vec3 or a Vec4, ` +
      `got ${describe(value)}`,
  );
}
