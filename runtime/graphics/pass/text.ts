import type { Value } from "../../common/value.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4, Vec3 } from "../../math/vectors.ts";
import { GLYPH_LAYOUT } from "../geometry/vertex_layouts.ts";
import { GLYPH_INDICES, GLYPH_VERTEX } from "../text/quads.ts";
import { textOf } from "../text/spans.ts";
import { copyWords } from "../words.ts";
import type { Pass } from "./pass.ts";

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

  const perGlyph = GLYPH_INDICES.length;
  const geometry = streaming.allocate(GLYPH_LAYOUT, "triangle-list", 4 * count, perGlyph * count);
  const { vertices, vertexAt, indexAt } = streaming, indices = streaming.indices.chunk.integers;
  copyWords(words, 0, vertices.chunk.integers, vertexAt, count * GLYPH_VERTEX.stride);
  for (let glyph = 0, at = indexAt; glyph < count; glyph++) {
    for (let i = 0; i < perGlyph; i++) indices[at++] = 4 * glyph + GLYPH_INDICES[i];
  }

  const { transform: placed, vector } = scratch;
  mat4.copy(placed, transform);
  vector.x = vector.y = vector.z = scale;
  mat4.scale(placed, vector);
  vector.x = vector.z = 0;
  vector.y = offset;
  mat4.translate(placed, vector);
  recording.draw(geometry, placed, 1, font.material, font.shader);
}
