/** The GLSL that comes before a project's own. Names that are not for projects begin `lovr_`. */

import type { SourceFile } from "../glsl/tokens.ts";
import type { Stage } from "../interface.ts";
import { FRAGMENT, FRAGMENT_MAIN } from "./fragment.ts";
import { GRAPHICS, PASS_RECORDS } from "./graphics.ts";
import { LIGHTING } from "./lighting.ts";
import { POLYFILLS } from "./polyfills.ts";
import { VERTEX, VERTEX_INDICES } from "./vertex.ts";

const EXTENSIONS = [
  "GL_EXT_samplerless_texture_functions",
  "GL_EXT_scalar_block_layout",
  "GL_EXT_shader_image_load_formatted",
  "GL_KHR_shader_subgroup_basic",
  "GL_KHR_shader_subgroup_arithmetic",
];

const HEADER = `#version 460
${EXTENSIONS.map((name) => `#extension ${name} : enable\n#define ${name} 1`).join("\n")}
#define __VERSION__ 460
#define __FILE__ 0
#define GL_core_profile 1
#define VULKAN 100
`;

const EVERY_STAGE = /* glsl */ `
#define PI 3.14159265358979323846
#define TAU (2. * PI)
#define PI_2 (.5 * PI)
#define Constants uniform lovr_Uniforms
#define SubgroupSize gl_SubgroupSize
#define SubgroupThreadID gl_SubgroupInvocationID

vec3 gammaToLinear(vec3 srgb) {
  vec3 curve = pow((srgb + .055) / 1.055, vec3(2.4));
  return mix(srgb / 12.92, curve, greaterThan(srgb, vec3(.04045)));
}

vec3 linearToGamma(vec3 light) {
  vec3 curve = pow(light, vec3(1. / 2.4)) * 1.055 - .055;
  return mix(light * 12.92, curve, greaterThan(light, vec3(.0031308)));
}

uint packSnorm10x3(vec4 value) {
  uvec4 bits = uvec4(ivec4(value * vec4(511., 511., 511., 2.))) & uvec4(1023u, 1023u, 1023u, 3u);
  return bits.x | bits.y << 10 | bits.z << 20 | bits.w << 30;
}

vec4 unpackSnorm10x3(uint bits) {
  ivec3 steps = ivec3(uvec3(bits) << uvec3(22u, 12u, 2u)) >> 22;
  return vec4(max(vec3(steps) / 511., -1.), bits >> 30);
}
`;

const COMPUTE = /* glsl */ `
#define GlobalThreadID gl_GlobalInvocationID
#define LocalThreadID gl_LocalInvocationID
#define LocalThreadIndex gl_LocalInvocationIndex
#define SubgroupCount gl_NumSubgroups
#define SubgroupID gl_SubgroupID
#define WorkgroupCount gl_NumWorkGroups
#define WorkgroupID gl_WorkGroupID
#define WorkgroupSize gl_WorkGroupSize

void lovrmain();
void main() { lovrmain(); }
`;

/** What stands in for built-in variables that WebGPU lacks. Raw shaders get this much. */
const EMULATION: Record<Stage, string> = {
  vertex: PASS_RECORDS + VERTEX_INDICES,
  fragment: PASS_RECORDS + "in vec2 lovr_pointCoord;\n#define gl_PointCoord lovr_pointCoord\n",
  compute: "",
};

const HELPERS: Record<Stage, string> = {
  vertex: GRAPHICS + VERTEX,
  fragment: GRAPHICS + FRAGMENT + LIGHTING + FRAGMENT_MAIN,
  compute: COMPUTE,
};

export function preludeFor(stage: Stage, raw: boolean): SourceFile {
  const base = `${HEADER}#define GL_${stage.toUpperCase()}_SHADER 1\n${POLYFILLS}`;
  const text = base + EMULATION[stage] + (raw ? "" : EVERY_STAGE + HELPERS[stage]);
  return { name: "the built-in code", text };
}
