/** Libraries that many projects never need, loaded synchronously on first use. */

import type { FontKey } from "@napi-rs/canvas";
import { Buffer } from "node:buffer";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);

export function fastPng(): typeof import("fast-png") {
  return require("fast-png");
}

export function jpegJs(): typeof import("jpeg-js") {
  return require("jpeg-js");
}

/** Undoes deflate, with or without zlib's wrapper. Throws rather than yield more than `limit` bytes. */
export function inflate(bytes: Uint8Array, wrapper: "zlib" | "raw", limit: number): Uint8Array {
  const zlib: typeof import("node:zlib") = require("node:zlib");
  const run = wrapper === "zlib" ? zlib.inflateSync : zlib.inflateRawSync;
  const { buffer, byteOffset, length } = run(bytes, { maxOutputLength: Math.max(limit, 1) });
  return new Uint8Array(buffer, byteOffset, length);
}

export function crc32(bytes: Uint8Array): number {
  const zlib: typeof import("node:zlib") = require("node:zlib");
  return zlib.crc32(bytes);
}

/** One of the runtime's own modules that many projects never need. */
export function loadModule<Exports>(url: URL): Exports {
  return require(fileURLToPath(url));
}

export function fontkit(): typeof import("fontkit") {
  return require("fontkit");
}

/** The file of the default font, and a string that changes if the file does. */
export function defaultFontFile(): { identity: string; read(): Uint8Array } {
  const path = require.resolve(
    "@expo-google-fonts/varela-round/400Regular/VarelaRound_400Regular.ttf",
  );
  return { identity: `${path} ${Deno.statSync(path).size}`, read: () => Deno.readFileSync(path) };
}

export function earcut(): typeof import("earcut").default {
  return require("earcut").default;
}

export function ktxParse(): typeof import("ktx-parse") {
  return require("ktx-parse");
}

/** Undoes Zstandard. Throws rather than yield more than `limit` bytes. */
export function unzstd(bytes: Uint8Array, limit: number): Uint8Array {
  const zlib: typeof import("node:zlib") = require("node:zlib");
  return zlib.zstdDecompressSync(bytes, { maxOutputLength: Math.max(limit, 1) });
}

export function skiaCanvas(): typeof import("@napi-rs/canvas") {
  return require("@napi-rs/canvas");
}

/** Gives nothing if the bytes are no font. */
export function registerCanvasFont(bytes: Uint8Array, family: string): FontKey | null {
  return skiaCanvas().GlobalFonts.register(Buffer.from(bytes), family);
}
