/**
 * What a project or a file may ask for. More is refused, before any memory is taken for it. A test
 * holds the table in `guides/limits.md` to these comments and values.
 */

import { LovrError } from "./error.ts";

const MEBIBYTE = 2 ** 20;

/** One Blob, Sound or Image, one file read or unzipped, or a model's expanded data. */
export const MAX_BYTES = 2048 * MEBIBYTE;

/** A Buffer, a Mesh, or a Model's vertices. */
export const MAX_BUFFER_BYTES = 1024 * MEBIBYTE;

/** The unread messages in one Channel. */
export const MAX_CHANNEL_BYTES = 256 * MEBIBYTE;

/** Files and folders in one zip. */
export const MAX_ZIP_ENTRIES = 2 ** 20;

/** Pixels along a side of an Image. */
export const MAX_IMAGE_SIDE = 65536;

/** Layers in an image file. */
export const MAX_IMAGE_LAYERS = 65536;

/** Pixels along a side of a glyph's picture. */
export const MAX_GLYPH_SIDE = 2048;

/** Segments in a glyph's outline. */
export const MAX_GLYPH_SEGMENTS = 16384;

/** Samples along a side of a TerrainShape. */
export const MAX_TERRAIN_SIDE = 4096;

/** Numbers that one call returns, loose or in a table. */
export const MAX_RESULTS = 2 ** 24;

/** Levels of tables in a message, an event or a restart's cookie. */
export const MAX_DATA_DEPTH = 128;

/** Levels of arrays and objects in JSON. */
export const MAX_JSON_DEPTH = 1000;

/** Levels of callbacks, or of coroutines, on LuaJIT; wasmoon has about as many. */
export const MAX_CALLBACK_DEPTH = 180;

/** Levels of `gsub` with a function, on LuaJIT. */
export const MAX_GSUB_DEPTH = 50;

/** Levels of `#include`. */
export const MAX_INCLUDE_DEPTH = 32;

/** Uses of `#include` in one shader. */
export const MAX_INCLUDES = 4096;

/** Tokens that a shader's macros expand to. */
export const MAX_EXPANDED_TOKENS = 1_000_000;

/** Values in a compiled shader. */
export const MAX_SHADER_IDS = 2_000_000;

/** Fields in a Buffer's format. */
export const MAX_BUFFER_FIELDS = 1024;

/** Vertices in a built-in shape. */
export const MAX_SHAPE_VERTICES = 2 ** 22;

/** Vertices in one draw. */
export const MAX_DRAW_VERTICES = 2 ** 30;

/** Instances in one draw. */
export const MAX_INSTANCES = 2 ** 27;

/** Draws in one indirect `Pass:mesh`. */
export const MAX_INDIRECT_DRAWS = 2 ** 20;

/** Levels of `Pass:push('transform')`. */
export const MAX_TRANSFORMS = 64;

/** Levels of `Pass:push('state')`. */
export const MAX_STATES = 16;

/** Tallies in one Pass. */
export const MAX_TALLIES = 255;

/** Levels of the 2D canvas's `saveState`. */
export const MAX_CANVAS_STATES = 16384;
/** Times that the 2D canvas's transform magnifies. */
export const MAX_CANVAS_SCALE = 1_000_000;

/** `what` begins the message, as in "a Blob". */
export function checkByteSize(size: number, what: string): void {
  if (size <= MAX_BYTES) return;
  const needed = Math.ceil(size / MEBIBYTE);
  throw new LovrError(
    `${what} would take ${needed} MiB, and the limit is ${MAX_BYTES / MEBIBYTE} MiB`,
  );
}
