import type { Builtin } from "./builtin.ts";

export const water: Builtin = {
  type: "pixel",
  flags: ({ normalTexture }) => normalTexture ? "#define HAS_NORMAL" : "",
  defines: /* glsl */ `
#ifdef PIXEL
uniform vec4 waterColor;
uniform vec3 waterEmission;
uniform vec4 waterShape; // Scale, speed, height and roughness.

#ifdef HAS_NORMAL
uniform Image normalTexture;

// Two copies of the texture drift across each other.
vec2 waterSlope(vec2 at, float time) {
  vec3 a = Texel(normalTexture, at + time * vec2(.05, .03)).xyz * 2. - 1.;
  vec3 b = Texel(normalTexture, at * 1.7 - time * vec2(.02, .06)).xyz * 2. - 1.;
  return (a.xy + b.xy) / max(a.z + b.z, .1);
}
#else
// Deep-water waves, each shorter than the last and turned by the golden angle.
vec2 waterSlope(vec2 at, float time) {
  vec2 slope = vec2(0.);
  float k = TAU;
  for (int i = 0; i < 7; i++, k *= 1.37) {
    vec2 heading = vec2(cos(2.4 * float(i)), sin(2.4 * float(i)));
    slope += heading * cos(k * dot(heading, at) - sqrt(k) * time * .6 + 3. * dot(slope, heading.yx)) * .045;
  }
  return slope;
}
#endif
#endif`,
  pixel: /* glsl */ `
  vec2 slope = waterSlope(vertexPos.xz * waterShape.x, modularTime * waterShape.y) * waterShape.z;
  normal = normalize(normal + vec3(slope.x, 0., slope.y));
  albedo = waterColor.rgb;
  emission = waterEmission;
  roughness = waterShape.w;
  alpha = mix(waterColor.a, 1., pow(1. - clamp(-dot(normal, viewVec), 0., 1.), 5.));
  distortion = slope * .1 / max(depth, 1.);
#ifdef DEPTH_AVAILABLE
  // Foam where the ground is close under the surface.
  vec4 ground = InverseProjection * vec4(
    FragCoord.xy / Resolution * 2. - 1., texelFetch(depthTexture, ivec2(FragCoord.xy), 0).r, 1.
  );
  float foam = 1. - smoothstep(0., .25, -ground.z / max(ground.w, 1e-6) - depth + slope.x * .3);
  albedo = mix(albedo, vec3(1.), foam);
  alpha = mix(alpha, 1., foam);
  roughness = mix(roughness, 1., foam);
#endif`,
  perMaterial(shader, material): void {
    const { waterScale, waterSpeed, waterHeight, roughness, normalTexture } = material;
    shader.set("waterColor", material.color);
    shader.set("waterEmission", material.emission);
    shader.set("waterShape", [waterScale, waterSpeed, waterHeight, roughness]);
    if (normalTexture) shader.setTexture("normalTexture", normalTexture);
  },
};
