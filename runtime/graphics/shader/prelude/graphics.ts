/** What the vertex and fragment stages share. The layouts mirror those of `interface.ts`. */

import { MATERIAL_TEXTURES, MAX_VIEWS } from "../interface.ts";

/** The prelude's resources are in this set and the next, where no project's are. */
export const FIRST_PRELUDE_SET = 60;

const PASS = `set = ${FIRST_PRELUDE_SET}`;
const MATERIAL = `set = ${FIRST_PRELUDE_SET + 1}`;

export const PASS_RECORDS = /* glsl */ `
struct lovr_Camera { mat4 view, projection, viewProjection, inverseProjection; };

layout(${PASS}, binding = 0) uniform lovr_View {
  vec2 resolution;
  float time;
  int index;
  vec2 mirror;
  lovr_Camera camera;
  lovr_Camera cameras[${MAX_VIEWS}];
} lovr_view;

layout(${PASS}, binding = 1) uniform lovr_Batch {
  uint drawId, drawMask;
  int baseVertex, baseInstance, drawIndex;
  vec2 viewport;
} lovr_batch;

#define gl_ViewIndex lovr_view.index
`;

const FLAGS: [id: number, type: string, name: string, value: number | boolean][] = [
  [1000, "float", "pointSize", 1],
  [1002, "bool", "passColor", true],
  [1003, "bool", "materialColor", true],
  [1004, "bool", "vertexColors", true],
  [1005, "bool", "uvTransform", true],
  [1006, "bool", "alphaCutoff", false],
  [1007, "bool", "glow", false],
  [1008, "bool", "normalMap", false],
  [1009, "bool", "vertexTangents", true],
  [1010, "bool", "colorTexture", true],
  [1011, "bool", "glowTexture", true],
  [1012, "bool", "metalnessTexture", true],
  [1013, "bool", "roughnessTexture", true],
  [1014, "bool", "ambientOcclusion", true],
  [1015, "bool", "clearcoatTexture", false],
  [1016, "bool", "tonemap", false],
];

const flags = FLAGS.map(([id, type, name, value]) =>
  `layout(constant_id = ${id}) const ${type} flag_${name} = ${value};`
);

const textures = MATERIAL_TEXTURES.map((key, i) => {
  const name = key === "texture" ? "ColorTexture" : key[0].toUpperCase() + key.slice(1);
  return `layout(${MATERIAL}, binding = ${i + 1}) uniform texture2D ${name};`;
});

const pixelGetters = [
  ["2D", "vec2 at", "at"],
  ["3D", "vec3 at", "at"],
  ["Cube", "vec3 at", "at"],
  ["2DArray", "vec2 at, float layer", "vec3(at, layer)"],
  ["CubeArray", "vec4 at", "at"],
].map(([shape, parameters, at]) => `
vec4 getPixel(sampler${shape} source, ${parameters}) { return texture(source, ${at}); }
vec4 getPixel(texture${shape} source, ${parameters}) {
  return texture(sampler${shape}(source, Sampler), ${at});
}`);

/** The varyings that every vertex stage writes, at the locations that projects know to avoid. */
export function varyings(direction: "in" | "out"): string {
  return ["vec3 PositionWorld", "vec3 Normal", "vec2 UV", "vec4 Color", "vec4 Tangent"]
    .map((declaration, i) => `layout(location = ${10 + i}) ${direction} ${declaration};`)
    .join("\n");
}

export const GRAPHICS = /* glsl */ `
${flags.join("\n")}

struct lovr_Draw { mat3x4 rows; vec4 color; };
layout(${PASS}, binding = 2) readonly buffer lovr_Draws { lovr_Draw lovr_draws[]; };
layout(${PASS}, binding = 3) uniform sampler Sampler;

layout(${MATERIAL}, binding = 0) uniform lovr_Material {
  vec4 color, glow;
  vec2 uvShift, uvScale, sdfRange;
  float metalness, roughness, clearcoat, clearcoatRoughness;
  float occlusionStrength, normalScale, alphaCutoff;
} Material;
${textures.join("\n")}

// Variables and not macros, so that a project may use these words for names of its own.
vec2 Resolution = lovr_view.resolution;
float Time = lovr_view.time;

#define Cameras lovr_view.cameras
#define ViewIndex gl_ViewIndex
#define View lovr_view.camera.view
#define Projection lovr_view.camera.projection
#define ViewProjection lovr_view.camera.viewProjection
#define InverseProjection lovr_view.camera.inverseProjection
#define CameraPositionWorld (transpose(mat3(View)) * -View[3].xyz)
#define ClipDistance gl_ClipDistance
#define CullDistance gl_CullDistance
#define PrimitiveID gl_PrimitiveID
${pixelGetters.join("")}
`;
