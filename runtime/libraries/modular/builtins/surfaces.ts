/** The pixel modules that read a material and no more, and the blend of two materials. */

import { check } from "../../../common/error.ts";
import type { ComposedShader } from "../composed_shader.ts";
import type { ModularMaterial } from "../material.ts";
import type { Builtin } from "./builtin.ts";

const MAPS = ["albedo", "normal", "roughness", "metallic", "ao", "emission"] as const;

/** `suffix` tells a second material's uniforms from the first's. */
function factors(suffix: string): string {
  return /* glsl */ `
uniform vec4 materialColor${suffix};
uniform vec3 materialEmission${suffix};
uniform vec2 materialFinish${suffix};`;
}

function sendFactors(shader: ComposedShader, material: ModularMaterial, suffix: string): void {
  shader.set(`materialColor${suffix}`, material.color);
  shader.set(`materialEmission${suffix}`, material.emission);
  shader.set(`materialFinish${suffix}`, [material.roughness, material.metallic]);
}

const VERTEX_COLORS = /* glsl */ `
#ifndef VERTEX_COLOR_IS_DATA
  albedo *= VaryingColor.rgb;
  alpha *= VaryingColor.a;
#endif`;

const FROM_FACTORS = /* glsl */ `
  albedo = materialColor.rgb;
  alpha = materialColor.a;
  roughness = materialFinish.x;
  metallic = materialFinish.y;
  emission = materialEmission;${VERTEX_COLORS}`;

export const simple: Builtin = {
  type: "pixel",
  defines: factors(""),
  pixel: FROM_FACTORS,
  perMaterial: (shader, material) => sendFactors(shader, material, ""),
};

export const textured: Builtin = {
  type: "pixel",
  // A variant samples only the textures that its material has.
  flags: (material) =>
    MAPS.filter((map) => material[`${map}Texture`])
      .map((map) =>
        `#define HAS_${map.toUpperCase()}\n${map === "normal" ? "#define TANGENT\n" : ""}`
      )
      .join(""),
  defines: `#ifdef PIXEL${factors("")}
${
    MAPS.map((map) => `#ifdef HAS_${map.toUpperCase()}\nuniform Image ${map}Texture;\n#endif`).join(
      "\n",
    )
  }
#endif`,
  pixel: /* glsl */ `${FROM_FACTORS}
#ifdef HAS_ALBEDO
  vec4 albedoTexel = Texel(albedoTexture, UV);
  albedo *= albedoTexel.rgb;
  alpha *= albedoTexel.a;
#endif
#ifdef HAS_NORMAL
  normal = TBN * (Texel(normalTexture, UV).xyz * 2. - 1.);
#endif
#ifdef HAS_ROUGHNESS
  roughness *= Texel(roughnessTexture, UV).g;
#endif
#ifdef HAS_METALLIC
  metallic *= Texel(metallicTexture, UV).b;
#endif
#ifdef HAS_AO
  ao = Texel(aoTexture, UV).r;
#endif
#ifdef HAS_EMISSION
  emission *= Texel(emissionTexture, UV).rgb;
#endif`,
  perMaterial(shader, material): void {
    sendFactors(shader, material, "");
    for (const map of MAPS) {
      const texture = material[`${map}Texture`];
      if (texture) shader.setTexture(`${map}Texture`, texture);
    }
  },
};

/** Reads the Material of the Pass, or of each part of a Model. */
export const material: Builtin = {
  type: "pixel",
  flags: () => "#define TANGENT",
  pixel: /* glsl */ `
  vec4 baseColor = Material.color * getPixel(ColorTexture, UV);
  albedo = baseColor.rgb;
  alpha = baseColor.a;
  roughness = getMaterialRoughness();
  metallic = getMaterialMetalness();
  ao = mix(1., getPixel(OcclusionTexture, UV).r, Material.occlusionStrength);
  emission = Material.glow.rgb * Material.glow.a * getPixel(GlowTexture, UV).rgb;
  vec3 bump = getPixel(NormalTexture, UV).xyz * 2. - 1.;
  // A missing texture reads white, which is no unit vector.
  if (bump != vec3(1.)) normal = TBN * (bump * vec3(Material.normalScale, Material.normalScale, 1.));
${VERTEX_COLORS}
  if (Material.alphaCutoff > 0. && alpha <= Material.alphaCutoff) discard;`,
};

function secondOf({ material2 }: ModularMaterial): ModularMaterial {
  check(material2, "the multiTexture shader needs the material's material2");
  return material2;
}

export const multiTexture: Builtin = {
  type: "vertex",
  flags: (material) =>
    [
      "#define VERTEX_COLOR_IS_DATA",
      ...material.blendTexture ? ["#define HAS_BLEND"] : [],
      ...secondOf(material).normalTexture ? ["#define TANGENT", "#define HAS_NORMAL2"] : [],
    ].join("\n"),
  defines: /* glsl */ `
varying vec3 multiTextureBlend;
#ifdef VERTEX
attribute vec2 VertexUV2;
uniform vec4 multiTextureChannel;
uniform vec2 multiTextureUVWeights;
#else${factors("2")}
uniform float multiTextureBlendScale;
uniform Image blendTexture;
${MAPS.map((map) => `uniform Image ${map}Texture2;`).join("\n")}
#endif`,
  vertex: /* glsl */ `
  multiTextureBlend = vec3(mat2(VertexUV, VertexUV2) * multiTextureUVWeights, dot(VertexColor, multiTextureChannel));
  vertexPos = (transform * vec4(vertexPos, 1.)).xyz;`,
  pixel: /* glsl */ `
  vec2 uv2 = multiTextureBlend.xy;
  float blend = clamp(multiTextureBlend.z, 0., 1.);
#ifdef HAS_BLEND
  // The second material comes in first where the texture is dark, and is whole at a blend of 1.
  float threshold = .8 * Texel(blendTexture, UV * multiTextureBlendScale).r;
  blend = smoothstep(threshold, threshold + .2, blend);
#endif
  vec4 color2 = materialColor2 * Texel(albedoTexture2, uv2);
  albedo = mix(albedo, color2.rgb, blend);
  alpha = mix(alpha, color2.a, blend);
  roughness = mix(roughness, materialFinish2.x * Texel(roughnessTexture2, uv2).g, blend);
  metallic = mix(metallic, materialFinish2.y * Texel(metallicTexture2, uv2).b, blend);
  ao = mix(ao, Texel(aoTexture2, uv2).r, blend);
  emission = mix(emission, materialEmission2 * Texel(emissionTexture2, uv2).rgb, blend);
#if defined(HAS_NORMAL2)
  normal = mix(normal, TBN * (Texel(normalTexture2, uv2).xyz * 2. - 1.), blend);
#elif defined(TANGENT)
  normal = mix(normal, TBN[2], blend);
#endif`,
  perMaterial(shader, material): void {
    const second = secondOf(material);
    sendFactors(shader, second, "2");
    for (const map of MAPS) shader.setTexture(`${map}Texture2`, second[`${map}Texture`]);
    shader.setTexture("blendTexture", material.blendTexture);
    shader.set("multiTextureBlendScale", material.multiTextureBlendScale);
  },
  perTask(shader, { mesh }): void {
    const channel = mesh?.multiTextureColorChannel ?? 1, scale = mesh?.multiTextureUV2Scale ?? 1;
    shader.set("multiTextureChannel", [1, 2, 3, 4].map((i) => Number(i === channel)));
    shader.set("multiTextureUVWeights", mesh?.hasAttribute("VertexUV2") ? [0, scale] : [scale, 0]);
  },
};
