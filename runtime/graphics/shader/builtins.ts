/** The code of the built-in shaders. `deno task generate` compiles it ahead of time. */

import type { StageSource } from "./compiled.ts";
import type { BuiltinShader } from "./interface.ts";

const PLACED = "vec4 lovrmain() { return DefaultPosition; }";
const PLAIN = "vec4 lovrmain() { return DefaultColor; }";

/** A triangle that covers the viewport. */
const COVER = /* glsl */ `
vec4 lovrmain() {
  UV = vec2(VertexIndex & 1, VertexIndex >> 1 & 1) * 2.;
  return vec4(UV * 2. - 1., 1., 1.);
}`;

/** Two triangles at the far plane, whose `Normal` is the direction that each pixel looks in. */
const SKY = /* glsl */ `
vec4 lovrmain() {
  int corner = VertexIndex % 6;
  vec2 screen = vec2(0x2c >> corner & 1, 0x32 >> corner & 1) * 2. - 1.;
  Normal = (ViewFromClip * vec4(screen, -1., 1.)).xyz * mat3(ViewFromLocal);
  return vec4(screen, 0., 1.);
}`;

/** Triangles on the near plane. A vertex's z says which view it is for. */
const MASK = /* glsl */ `
vec4 lovrmain() {
  vec4 projected = Projection * vec4(VertexPosition.xy, -1., 1.);
  return int(VertexPosition.z) == ViewIndex ? projected.xyww : vec4(0.);
}`;

const NORMAL = "vec4 lovrmain() { return vec4((normalize(Normal) + 1.) / 2., 1.); }";

const FONT = /* glsl */ `
vec4 lovrmain() {
  vec3 field = getPixel(ColorTexture, UV).rgb;
  float inside = clamp(field.b, min(field.r, field.g), max(field.r, field.g)) - .5;
  vec2 pixels = Material.sdfRange / fwidth(UV);
  float coverage = min(inside * max((pixels.x + pixels.y) / 2., 1.) + .5, 1.);
  if (coverage <= 0.) discard;
  return Color * vec4(1., 1., 1., coverage);
}`;

const CUBEMAP = /* glsl */ `
layout(set = 1, binding = 1) uniform textureCube lovr_sky;
vec4 lovrmain() { return getPixel(lovr_sky, vec3(Normal.xy, -Normal.z)) * Color; }`;

const EQUIRECT = /* glsl */ `
vec4 lovrmain() {
  vec3 ray = normalize(Normal);
  vec2 at = vec2(atan(-ray.x, ray.z) / TAU, acos(clamp(ray.y, -1., 1.)) / PI);
  // Longitude jumps by one at the seam, which would otherwise pick the smallest mipmap there.
  vec2 across = dFdx(at), down = dFdy(at);
  across.x -= round(across.x);
  down.x -= round(down.x);
  return textureGrad(sampler2D(ColorTexture, Sampler), at, across, down) * Color;
}`;

/** Sampling clamps the layer, so views past the last one share it. */
const LAYERS = /* glsl */ `
layout(set = 1, binding = 1) uniform texture2DArray lovr_layers;
vec4 lovrmain() { return getPixel(lovr_layers, UV, ViewIndex) * Color; }`;

export const BUILTIN_SOURCES: Record<BuiltinShader, { vertex: string; fragment: string }> = {
  unlit: { vertex: PLACED, fragment: PLAIN },
  normal: { vertex: PLACED, fragment: NORMAL },
  font: { vertex: PLACED, fragment: FONT },
  cubemap: { vertex: SKY, fragment: CUBEMAP },
  equirect: { vertex: SKY, fragment: EQUIRECT },
  fill: { vertex: COVER, fragment: PLAIN },
  fillarray: { vertex: COVER, fragment: LAYERS },
  mask: { vertex: MASK, fragment: PLAIN },
};

export function builtinStage(name: BuiltinShader, stage: "vertex" | "fragment"): StageSource {
  return {
    stage,
    builtin: true,
    code: { name: `the '${name}' shader`, text: BUILTIN_SOURCES[name][stage] },
  };
}
