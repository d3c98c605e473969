import type { Value } from "../../common/value.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4, Vec3 } from "../../math/vectors.ts";
import { GLYPH_LAYOUT, PLACED_GLYPH_LAYOUT } from "../geometry/vertex_layouts.ts";
import { GLYPH_INDICES, GLYPH_VERTEX } from "../text/quads.ts";
import { textOf } from "../text/spans.ts";
import { copyWords } from "../words.ts";
import type { Chunk } from "./arena.ts";
import type { Pass } from "./pass.ts";

/** Up to this many glyphs are transformed here, so that neighbouring labels become one GPU draw. */
const LONGEST_LABEL = 256;

const scratch = { transform: new Mat4(), vector: new Vec3() };

export function drawText(
  { recording, state, context }: Pass,
  text: Value,
  transform: Mat4,
  wrap: number,
  halign: "left" | "center" | "right",
  valign: "top" | "middle" | "bottom",
): void {
  const font = state.font ?? context.fonts.default;
  const { streaming, cameras } = recording;
  // A projection that points y down, as 2D ones do, would show the text upside down.
  const flip = recording.canvas !== undefined && cameras.at(0).projection.elements[5] > 0;
  const { count, words, scale, offset } = font.layout(textOf(text), wrap, halign, valign, flip);
  if (count === 0) return;

  const { transform: placed, vector } = scratch;
  mat4.copy(placed, transform);
  vector.x = vector.y = vector.z = scale;
  mat4.scale(placed, vector);
  vector.x = vector.z = 0;
  vector.y = offset;
  mat4.translate(placed, vector);

  const isLabel = count <= LONGEST_LABEL && !state.shader;
  const layout = isLabel ? PLACED_GLYPH_LAYOUT : GLYPH_LAYOUT, perGlyph = GLYPH_INDICES.length;
  const geometry = streaming.allocate(layout, "triangle-list", 4 * count, perGlyph * count);
  const { vertices: { chunk }, vertexAt, indexAt } = streaming;
  if (isLabel) placeCorners(words, 4 * count, placed, chunk, vertexAt);
  else copyWords(words, 0, chunk.integers, vertexAt, count * GLYPH_VERTEX.stride);

  const first = isLabel ? recording.extend(geometry, font.material, font.shader) : undefined;
  const indices = streaming.indices.chunk.integers;
  for (let corner = first ?? 0, end = corner + 4 * count, at = indexAt; corner < end; corner += 4) {
    for (let i = 0; i < perGlyph; i++) indices[at++] = corner + GLYPH_INDICES[i];
  }
  if (first !== undefined) return;
  recording.draw(geometry, isLabel ? undefined : placed, 1, font.material, font.shader);
}

function placeCorners(
  words: Uint32Array,
  count: number,
  { elements: m }: Mat4,
  { floats, integers }: Chunk,
  at: number,
): void {
  for (let from = 0; from < 4 * count; from += 4, at += 5) {
    // The position goes through the target, which can read its bits as floats.
    integers[at] = words[from];
    integers[at + 1] = words[from + 1];
    const x = floats[at], y = floats[at + 1];
    for (let i = 0; i < 3; i++) floats[at + i] = m[i] * x + m[4 + i] * y + m[12 + i];
    integers[at + 3] = words[from + 2];
    integers[at + 4] = words[from + 3];
  }
}
