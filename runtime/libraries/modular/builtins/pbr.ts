import type { Builtin } from "./builtin.ts";

/** A white light of intensity 1 shows a rough surface that faces it in its own color. */
export const PBR: Builtin = {
  type: "world",
  defines: /* glsl */ `
#ifdef PIXEL
vec3 getLight(vec3 lightColor, vec3 viewVec, vec3 lightVec, vec3 normal, vec3 albedo, float roughness, float metallic) {
  Surface surface = newSurface();
  surface.normal = normal;
  surface.view = -viewVec;
  surface.diffuse = albedo * (1. - metallic);
  surface.f0 = mix(vec3(.04), albedo, metallic);
  surface.roughness2 = pow(max(roughness, .05), 2.);
  return getLighting(surface, -lightVec, vec4(lightColor, PI), 1.);
}
#endif`,
  pixel: /* glsl */ `
#ifndef IS_SHADOW
  vec2 response = prefilteredBRDF(clamp(-dot(normal, viewVec), 0., 1.), roughness);
  vec3 mirrored = mix(vec3(.04), albedo, metallic) * response.x + response.y;
  vec3 scattered = albedo * (1. - metallic);
  color = light + (scattered + mirrored) * ambientLight * ao + scattered * caustics + emission;
#endif`,
};
