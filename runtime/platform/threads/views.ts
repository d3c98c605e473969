/**
 * Deno visits every element of a typed array in a message that it receives, at a second to every few
 * megabytes. So byte arrays travel as their buffers.
 */

import { addSharedPressure } from "../collector.ts";

interface Span {
  spanOf: ArrayBufferLike;
  offset: number;
  length: number;
}

function mapped(value: unknown, replace: (value: object) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const each = (
    [key, item]: [unknown, unknown],
  ): [unknown, unknown] => [key, mapped(item, replace)];
  const replaced = replace(value);
  if (replaced) return replaced;
  if (Array.isArray(value)) return value.map((item) => mapped(item, replace));
  if (value instanceof Map) return new Map([...value].map(each));
  return value.constructor === Object ? Object.fromEntries(Object.entries(value).map(each)) : value;
}

export function packViews(message: unknown): unknown {
  return mapped(
    message,
    (value): Span | undefined =>
      value instanceof Uint8Array
        ? { spanOf: value.buffer, offset: value.byteOffset, length: value.length }
        : undefined,
  );
}

export function unpackViews<Message>(message: unknown): Message {
  return mapped(message, (value) => {
    const { spanOf, offset, length } = value as Span;
    if (spanOf instanceof SharedArrayBuffer) addSharedPressure(length);
    return spanOf && new Uint8Array(spanOf, offset, length);
  }) as Message;
}
