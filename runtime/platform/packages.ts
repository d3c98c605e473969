/** Libraries that many projects never need, loaded synchronously on first use. */

import type { FontKey } from "@napi-rs/canvas";
import { builtin, loadPackage } from "./lazy.ts";

export function fastPng(): typeof import("fast-png") {
  return loadPackage("fast-png");
}

export function jpegJs(): typeof import("jpeg-js") {
  return loadPackage("jpeg-js");
}

/** Undoes deflate, with or without zlib's wrapper. Throws rather than yield more than `limit` bytes. */
export function inflate(bytes: Uint8Array, wrapper: "zlib" | "raw", limit: number): Uint8Array {
  const zlib = builtin("node:zlib");
  const run = wrapper === "zlib" ? zlib.inflateSync : zlib.inflateRawSync;
  const { buffer, byteOffset, length } = run(bytes, { maxOutputLength: Math.max(limit, 1) });
  return new Uint8Array(buffer, byteOffset, length);
}

export function crc32(bytes: Uint8Array): number {
  const zlib = builtin("node:zlib");
  return zlib.crc32(bytes);
}

export function fontkit(): typeof import("fontkit") {
  return loadPackage("fontkit");
}

/**
 * The file of the default font, and a string that changes if the file does. The package stays at
 * the version that has LÖVR's edition: later ones have other outlines.
 */
export function defaultFontFile(): { identity: string; read(): Uint8Array } {
  const file = new URL(
    import.meta.resolve("@expo-google-fonts/varela-round/VarelaRound_400Regular.ttf"),
  );
  return { identity: `${file} ${Deno.statSync(file).size}`, read: () => Deno.readFileSync(file) };
}

export function earcut(): typeof import("earcut").default {
  return loadPackage<typeof import("earcut")>("earcut").default;
}

export function ktxParse(): typeof import("ktx-parse") {
  return loadPackage("ktx-parse");
}

/** Undoes Zstandard. Throws rather than yield more than `limit` bytes. */
export function unzstd(bytes: Uint8Array, limit: number): Uint8Array {
  const zlib = builtin("node:zlib");
  return zlib.zstdDecompressSync(bytes, { maxOutputLength: Math.max(limit, 1) });
}

export function skiaCanvas(): typeof import("@napi-rs/canvas") {
  return loadPackage("@napi-rs/canvas");
}

/** Gives nothing if the bytes are no font. */
export function registerCanvasFont(bytes: Uint8Array, family: string): FontKey | null {
  return skiaCanvas().GlobalFonts.register(builtin("node:buffer").Buffer.from(bytes), family);
}
