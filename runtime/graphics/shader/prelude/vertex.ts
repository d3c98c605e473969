import { ATTRIBUTE_LOCATIONS as AT } from "../interface.ts";
import { varyings } from "./graphics.ts";

/** The linker turns this constant on for `Specialization.pointQuads`. */
export const POINT_QUADS = "lovr_pointQuads";
export const POINT_SIZE = "lovr_pointSize";

/** Begins the name of a constant that the linker turns off if nothing reads the named varying. */
export const NEEDS = "lovr_needs_";

export const VERTEX_INDICES = /* glsl */ `
layout(constant_id = 2000) const bool ${POINT_QUADS} = false;
float ${POINT_SIZE};

int lovr_corner() { return gl_VertexIndex; }
uint lovr_drawId() { return lovr_batch.drawId + (uint(gl_InstanceIndex) & lovr_batch.drawMask); }

int lovr_vertexIndex() {
  int index = gl_VertexIndex;
  if (${POINT_QUADS}) index = gl_InstanceIndex;
  return index;
}

int lovr_instanceIndex() {
  int index = gl_InstanceIndex & int(~lovr_batch.drawMask);
  if (${POINT_QUADS}) index = lovr_batch.baseInstance;
  return index;
}

#define gl_VertexIndex lovr_vertexIndex()
#define gl_InstanceIndex lovr_instanceIndex()
#define gl_BaseVertex lovr_batch.baseVertex
#define gl_BaseInstance lovr_batch.baseInstance
#define gl_DrawID lovr_batch.drawIndex
#define gl_PointSize ${POINT_SIZE}
`;

const needs = ["PositionWorld", "Normal", "UV", "Color", "Tangent"].map((name, i) =>
  `layout(constant_id = ${2001 + i}) const bool ${NEEDS}${name} = true;`
);

export const VERTEX = /* glsl */ `
layout(location = ${AT.VertexPosition}) in vec4 VertexPosition;
layout(location = ${AT.VertexNormal}) in vec3 VertexNormal;
layout(location = ${AT.VertexUV}) in vec2 VertexUV;
layout(location = ${AT.VertexColor}) in vec4 VertexColor;
layout(location = ${AT.VertexTangent}) in vec4 VertexTangent;
${varyings("out")}
out vec2 lovr_pointCoord;
flat out uint lovr_sharedDrawId;
${needs.join("\n")}

#define BaseInstance gl_BaseInstance
#define BaseVertex gl_BaseVertex
#define DrawID lovr_drawId()
#define DrawIndex gl_DrawID
#define InstanceIndex gl_InstanceIndex
#define PointSize gl_PointSize
#define Position gl_Position
#define VertexIndex gl_VertexIndex

mat4 lovr_transform() { return mat4(transpose(lovr_draws[DrawID].rows)); }
vec4 lovr_toWorld(vec4 local) { return vec4(local * lovr_draws[DrawID].rows, local.w); }

// The cofactors: the inverse transpose but for a scale, and defined even for a flattened shape.
mat3 cofactor3(mat4x3 axes) {
  return mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1]));
}

#define Transform lovr_transform()
#define NormalMatrix cofactor3(transpose(lovr_draws[DrawID].rows))
#define PassColor lovr_draws[DrawID].color
#define WorldFromLocal Transform
#define WorldFromView inverse(View)
#define WorldFromClip inverse(ViewProjection)
#define ViewFromLocal (View * Transform)
#define ViewFromWorld View
#define ViewFromClip InverseProjection
#define ClipFromLocal (ViewProjection * Transform)
#define ClipFromWorld ViewProjection
#define ClipFromView Projection
#define DefaultPosition (ViewProjection * lovr_toWorld(VertexPosition))

void lovr_spreadPoint() {
  vec2 corner = vec2(0x32 >> lovr_corner() & 1, 0x2c >> lovr_corner() & 1);
  lovr_pointCoord = corner;
  Position.xy += (corner * 2. - 1.) * max(PointSize, 1.) / lovr_batch.viewport * Position.w;
}

vec4 lovrmain();

void main() {
  if (${NEEDS}PositionWorld) PositionWorld = lovr_toWorld(VertexPosition).xyz;
  if (${NEEDS}Normal) Normal = NormalMatrix * VertexNormal;
  if (${NEEDS}UV) UV = VertexUV;
  if (${NEEDS}Tangent && flag_vertexTangents) {
    Tangent = vec4(NormalMatrix * VertexTangent.xyz, VertexTangent.w);
  }
  if (${NEEDS}Color) {
    vec4 tint = vec4(1.);
    if (flag_vertexColors) tint = VertexColor;
    if (flag_materialColor) tint *= Material.color;
    if (flag_passColor) tint *= PassColor;
    Color = tint;
  }
  lovr_sharedDrawId = DrawID;
  PointSize = flag_pointSize;

  Position = lovrmain();

  if (${NEEDS}UV && flag_uvTransform) UV = UV * Material.uvScale + Material.uvShift;
  if (${POINT_QUADS}) lovr_spreadPoint();
  if (lovr_view.mirror.x > 0.) Position.y = -Position.y;
  if (lovr_view.mirror.y > 0.) Position.z = Position.w - Position.z;
}
`;
