/** Sizes beyond which a request is refused, before any memory is taken for it. */

import { LovrError } from "./error.ts";

const MEBIBYTE = 2 ** 20;

/** Of one Blob, one Image's pixels, or one file read or unzipped at once. */
export const MAX_BYTES = 2048 * MEBIBYTE;

/** Of an Image's width or height. */
export const MAX_IMAGE_SIDE = 65536;

/** Of the numbers that one call returns, loose or in a table. */
export const MAX_RESULTS = 2 ** 24;

/** Of the unread messages in one Channel. */
export const MAX_CHANNEL_BYTES = 256 * MEBIBYTE;

/** `what` begins the message, as in "a Blob". */
export function checkByteSize(size: number, what: string): void {
  if (size <= MAX_BYTES) return;
  const needed = Math.ceil(size / MEBIBYTE);
  throw new LovrError(
    `${what} would take ${needed} MiB, and the limit is ${MAX_BYTES / MEBIBYTE} MiB`,
  );
}
