/** Puts the code of three modules into the two stages of one Shader. */

import { check } from "../../common/error.ts";

export const MAX_LIGHTS = 16;

/** What one module's hooks gave. */
export interface Parts {
  name: string;
  flags: string;
  defines: string;
  vertex: string;
  pixel: string;
}

/** A stage's code, and for each line the hook that wrote it, as in `waves.lua, buildPixel:3`. */
export class Stage {
  readonly #lines: string[] = [];
  readonly origins: (string | undefined)[] = [];

  add(code: string, origin?: string): this {
    code.split(/\r\n?|\n/).forEach((line, i) => {
      this.#lines.push(line);
      this.origins.push(origin && `${origin}:${i + 1}`);
    });
    return this;
  }

  get code(): string {
    return this.#lines.join("\n");
  }
}

export const TO_WORLD = "vertexPos = (transform * vec4(vertexPos, 1.)).xyz;";

/** Modules are written with LÖVE's words as well as LÖVR's. */
const DIALECT = /* glsl */ `
#define extern uniform
#define number float
#define Image sampler2D
#define CubeImage samplerCube
#define ArrayImage sampler2DArray
#define VolumeImage sampler3D
#define Texel texture
#define VaryingTexCoord vec4(UV, 0., 1.)
#define love_ScreenSize vec4(Resolution, 1., 0.)
#ifdef VERTEX
#define varying out
#define attribute in
#define VertexTexCoord vec4(VertexUV, 0., 1.)
#else
#define varying in
#define attribute
#define love_PixelCoord FragCoord.xy
#endif

varying vec4 VaryingColor;
uniform float modularTime;
mat4 transformProj, transform;
vec3 viewPos, vertexPos;
#ifdef DEPTH_AVAILABLE
uniform Image depthTexture;
#endif`;

const LIGHTS = /* glsl */ `
uniform int modularLightCount;
uniform vec4 modularLights[${3 * MAX_LIGHTS}];
uniform vec3 ambientLight;
#ifdef SHADOW_MAP
uniform sampler2DShadow modularShadowMap;
uniform mat4 modularShadowFromWorld;
uniform float modularShadowTexel;
float modularUnshadowed(vec3 normal) {
  // Stepping off the surface keeps it from shadowing itself.
  vec3 place = (modularShadowFromWorld * vec4(vertexPos + normal * modularShadowTexel * 3., 1.)).xyz;
  vec2 spacing = 1. / vec2(textureSize(modularShadowMap, 0));
  float sum = 0.;
  for (int i = 0; i < 9; i++) {
    vec2 uv = place.xy * .5 + .5 + vec2(i % 3 - 1, i / 3 - 1) * spacing;
    sum += textureLod(modularShadowMap, vec3(uv, clamp(place.z, 0., 1.)), 0.);
  }
  return sum / 9.;
}
#endif`;

const BEGIN_PIXEL = /* glsl */ `
vec4 lovrmain() {
  transformProj = ViewProjection;
  viewPos = CameraPositionWorld;
  vertexPos = PositionWorld;
  depth = -(View * vec4(vertexPos, 1.)).z;
  bool modularIsOrthographic = Projection[2][3] == 0.;
  viewVec = normalize(modularIsOrthographic ? -transpose(mat3(View))[2] : vertexPos - viewPos);
  // Triangles may be wound either way, and a Mesh may have no normals.
  vec3 modularFace = normalize(cross(dFdx(vertexPos), dFdy(vertexPos)));
  modularFace = faceforward(modularFace, viewVec, modularFace);
  vec3 normal = dot(Normal, Normal) > 0. ? normalize(Normal) : modularFace;
  if (dot(normal, modularFace) < 0.) normal = -normal;
#ifdef TANGENT
  TBN = modularFrame(normal);
#endif
  vec3 albedo = vec3(.5), emission = vec3(0.), caustics = vec3(0.);
  float alpha = 1., roughness = .5, metallic = 0., ao = 1.;
  vec3 color = vec3(0.), light = vec3(0.);
  vec2 distortion = vec2(0.);`;

/** As in glTF, x follows u and y points up the texture. Derivatives serve any geometry. */
const FRAME = /* glsl */ `
vec3 viewVec;
float depth;
uniform float translucency;
#ifdef CUTOUT
uniform float modularCutoff;
#endif
#ifdef BACKDROP_AVAILABLE
uniform Image backdropTexture;
#endif
#ifdef TANGENT
mat3 TBN;
mat3 modularFrame(vec3 n) {
  vec2 ux = dFdx(UV), uy = dFdy(UV);
  vec3 px = dFdx(PositionWorld), py = dFdy(PositionWorld);
  float side = sign(ux.x * uy.y - uy.x * ux.y);
  vec3 along = (px * uy.y - py * ux.y) * side, up = (px * uy.x - py * ux.x) * side;
  if (side == 0.) along = abs(n.x) < .9 ? vec3(1., 0., 0.) : vec3(0., 0., 1.);
  along = normalize(along - n * dot(n, along));
  vec3 across = cross(n, along);
  return mat3(along, dot(across, up) < 0. ? -across : across, n);
}
#endif`;

const FINISH_SURFACE = /* glsl */ `
  albedo *= Color.rgb;
  alpha *= Color.a;
  normal = normalize(normal);`;

/** A light is its position and range, its color and whether it has a position, and its cone. */
const SUM_LIGHTS = /* glsl */ `
#ifndef IS_SHADOW
  for (int i = 0; i < modularLightCount; i++) {
    vec4 place = modularLights[3 * i], power = modularLights[3 * i + 1], cone = modularLights[3 * i + 2];
    vec3 toLight = -cone.xyz;
    if (power.w > 0.) {
      toLight = place.xyz - vertexPos;
      float squared = max(dot(toLight, toLight), 1e-4);
      toLight *= inversesqrt(squared);
      float reach = place.w > 0. ? clamp(1. - pow(squared / (place.w * place.w), 2.), 0., 1.) : 1.;
      power.rgb *= reach * reach / squared;
      if (cone.w > -1.) power.rgb *= smoothstep(cone.w, mix(cone.w, 1., .25), -dot(cone.xyz, toLight));
    }
#ifdef SHADOW_MAP
    if (i == 0) power.rgb *= modularUnshadowed(normal);
#endif
    light += getLight(power.rgb, viewVec, toLight, normal, albedo, roughness, metallic);
    if (translucency > 0.) {
      light += translucency * getLight(power.rgb, viewVec, reflect(toLight, normal), normal, albedo, 1., 0.);
    }
  }
#endif`;

const END_PIXEL = /* glsl */ `
#ifdef BACKDROP_AVAILABLE
  vec3 modularBehind = Texel(backdropTexture, FragCoord.xy / Resolution + distortion).rgb;
  if (distortion != vec2(0.)) {
    color = mix(modularBehind, color, alpha);
    alpha = 1.;
  }
#endif
#ifdef CUTOUT
  if (alpha < modularCutoff) discard;
  alpha = 1.;
#endif
  return vec4(color, alpha);`;

const PROVIDED = "viewVec|vertexPos|depth|transformProj|transform|viewPos|TBN|depthTexture|" +
  "normalTransform|normal|albedo|alpha|roughness|metallic|ao|emission|caustics|distortion|color|light";
const REDECLARATION = new RegExp(
  String
    .raw`^\s*(?:(?:varying|uniform|extern)\s+)?(?:float|vec\d|mat\d|Image)\s+(${PROVIDED})\s*([=;])`,
);

/** Blanks Lua comments, which are easily left in a long string. A `--i;` is none. */
function withoutLuaComments(code: string): string {
  return code.replace(/^[ \t]*--[^;\n]*$/gm, "");
}

/** A declaration of a provided variable would hide it, and what was written to it would be lost. */
function statements(code: string): string {
  let depth = 0;
  return withoutLuaComments(code).split("\n").map((line) => {
    const outermost = depth === 0;
    for (const [brace] of line.replace(/\/\/.*/, "").matchAll(/[{}]/g)) {
      depth += brace === "{" ? 1 : -1;
    }
    if (!outermost) return line;
    return line.replace(REDECLARATION, (_, name, next) => next === "=" ? `${name} =` : "");
  }).join("\n");
}

/** The signature of `getLight` needs no semicolon where it only announces the function. */
function declarations(code: string): string {
  return withoutLuaComments(code)
    .replace(/\bvec3\s+getLight\s*\([^()]*\)(?!(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*[{;])/g, "$&;");
}

function mentions(code: string, word: string): boolean {
  return new RegExp(`\\b${word}\\b`).test(code.replace(/\/\/.*|\/\*[^]*?\*\//g, ""));
}

export function compose(
  defines: string[],
  [pixel, vertex, world]: Parts[],
): { vertex: Stage; pixel: Stage } {
  const all = [pixel, vertex, world];
  const isLit = mentions(world.defines, "getLight");
  check(
    isLit || !mentions(world.pixel, "light"),
    `the world shader '${world.name}' reads light, so its buildDefines must define getLight`,
  );
  // Only the vertex stage has the transform, and passing it on takes four scarce varyings.
  const passesTransform = all.some((part) => mentions(part.pixel + part.defines, "transform"));

  const begin = (name: string, own: string): Stage => {
    const stage = new Stage().add([name, ...defines].map((word) => `#define ${word}`).join("\n"));
    for (const part of all) stage.add(withoutLuaComments(part.flags), `${part.name}, buildFlags`);
    stage.add(DIALECT).add(own);
    if (passesTransform) stage.add("flat varying mat4 modularTransform;");
    for (const part of all) stage.add(declarations(part.defines), `${part.name}, buildDefines`);
    return stage;
  };
  // Each module's block opens inside the one before, to see its locals and be free to reuse a name.
  const open = (stage: Stage, part: Parts, hook: string, code: string): Stage =>
    stage.add("{").add(statements(code), `${part.name}, ${hook}`);

  const first = begin("VERTEX", "mat3 normalTransform;").add(/* glsl */ `
vec4 lovrmain() {
  transformProj = ViewProjection;
  transform = Transform;
  normalTransform = NormalMatrix;
  viewPos = CameraPositionWorld;
  vertexPos = VertexPosition.xyz;
  VaryingColor = VertexColor;`);
  open(first, pixel, "buildVertex", pixel.vertex);
  open(first, vertex, "buildVertex", vertex.vertex.trim() ? vertex.vertex : TO_WORLD);
  open(first, world, "buildVertex", world.vertex);
  if (passesTransform) first.add("modularTransform = transform;");
  first.add(/* glsl */ `
  PositionWorld = vertexPos;
  Normal = normalTransform * VertexNormal;
  return transformProj * vec4(vertexPos, 1.);
}}}}`);

  const second = begin("PIXEL", LIGHTS + FRAME).add(BEGIN_PIXEL);
  if (passesTransform) second.add("transform = modularTransform;");
  open(second, pixel, "buildPixel", pixel.pixel);
  open(second, vertex, "buildPixel", vertex.pixel);
  second.add(FINISH_SURFACE).add(isLit ? SUM_LIGHTS : "");
  open(second, world, "buildPixel", world.pixel).add(END_PIXEL).add("}}}}");
  return { vertex: first, pixel: second };
}
