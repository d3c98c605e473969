/** The vertex modules. */

import { check } from "../../../common/error.ts";
import { TO_WORLD } from "../glsl.ts";
import type { Builtin } from "./builtin.ts";

const MAX_JOINTS = 256;

export const vertex: Builtin = { type: "vertex", vertex: TO_WORLD };

export const wind: Builtin = {
  type: "vertex",
  settings: { speed: 0.05, strength: 1, scale: 0.25 },
  defines: /* glsl */ `
#ifdef VERTEX
uniform vec4 windShape; // Speed, strength, scale, and for grass its height.

vec3 windAt(vec3 at) {
  vec2 phase = TAU * (at.xz * windShape.z + modularTime * windShape.x * vec2(7., 4.));
  float gust = .6 + .4 * sin(phase.x * .31 + phase.y * .23);
  return gust * vec3(sin(phase.x + sin(phase.y)), .2 * sin(phase.x + phase.y), .6 * cos(phase.y + at.y));
}
#endif`,
  vertex: /* glsl */ `
  float sway = windShape.w > 0. ? pow(clamp(vertexPos.y / windShape.w, 0., 1.), 2.) : 1.;
  ${TO_WORLD}
  vertexPos += windAt(vertexPos) * sway * windShape.y * .1;`,
  perMaterial(shader, material, { speed, strength, scale }): void {
    const height = material.windShaderGrass ? material.windShaderHeight : 0;
    shader.set("windShape", [speed, strength * material.windShaderStrength, scale, height]);
  },
};

export const foliage: Builtin = {
  ...wind,
  settings: { ...wind.settings, fadeWidth: 1 },
  defines:
    `${wind.defines}\nuniform vec2 foliageFade; // The draw range, and the width of the fade.`,
  // A dither, so that leaves need no sorting as they fade.
  pixel: /* glsl */ `
  float presence = (foliageFade.x - distance(vertexPos, viewPos)) / max(foliageFade.y, 1e-4);
  if (presence <= fract(dot(floor(FragCoord.xy), vec2(.7548777, .5698403)))) discard;`,
  perMaterial(shader, material, settings): void {
    wind.perMaterial!(shader, material, settings);
    shader.set("foliageFade", [shader.drawRange, settings.fadeWidth]);
  },
};

export const bones: Builtin = {
  type: "vertex",
  defines: /* glsl */ `
#ifdef VERTEX
attribute vec4 VertexJoints;
attribute vec4 VertexWeights;
uniform JointTransforms { mat4 jointTransforms[${MAX_JOINTS}]; };
#endif`,
  vertex: /* glsl */ `
  mat4 skin = mat4(0.);
  for (int i = 0; i < 4; i++) skin += jointTransforms[int(VertexJoints[i] + .5)] * VertexWeights[i];
  float total = dot(VertexWeights, vec4(1.));
  if (total > 0.) {
    transform = transform * skin / total;
    normalTransform = cofactor3(mat4x3(transform));
  }
  ${TO_WORLD}`,
  perTask(shader, { mesh }): void {
    check(
      mesh && mesh.hasAttribute("VertexJoints") && mesh.hasAttribute("VertexWeights"),
      "the bones shader needs a mesh with the attributes VertexJoints and VertexWeights",
    );
    const pose = mesh.pose();
    check(pose.length > 0, "the bones shader needs a pose; call the mesh's setJointTransforms");
    check(
      pose.length <= MAX_JOINTS,
      `the bones shader takes ${MAX_JOINTS} joints at most, not ${pose.length}`,
    );
    shader.set("JointTransforms", pose);
  },
};
