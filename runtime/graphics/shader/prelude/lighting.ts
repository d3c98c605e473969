/** Physically based lighting, in glTF's metalness and roughness model. All is in world space. */

/** A material's number, times one channel of its texture if a flag allows. */
function mapped(name: string, factor: string, flag: string, channel: string): string {
  return `float getMaterial${name}() {
  float texel = 1.;
  if (${flag}) texel = getPixel(${name}Texture, UV).${channel};
  return texel * ${factor};
}`;
}

export const LIGHTING = /* glsl */ `
struct Surface {
  vec3 position, normal, geometricNormal, view, reflection, f0, diffuse, emissive;
  vec4 baseColor;
  float metalness, roughness, roughness2, occlusion, clearcoat, clearcoatRoughness;
};

${mapped("Metalness", "Material.metalness", "flag_metalnessTexture", "b")}
${mapped("Roughness", "Material.roughness", "flag_roughnessTexture", "g")}
${mapped("Clearcoat", "Material.clearcoat", "flag_clearcoatTexture", "r")}
${
  mapped(
    "Occlusion",
    "(flag_ambientOcclusion ? Material.occlusionStrength : 1.)",
    "flag_ambientOcclusion",
    "r",
  )
}
float getMaterialClearcoatRoughness() { return Material.clearcoatRoughness; }

vec3 getMaterialEmissive() {
  vec3 texel = vec3(1.);
  if (flag_glow && flag_glowTexture) texel = getPixel(GlowTexture, UV).rgb;
  return texel * Material.glow.a * Material.glow.rgb;
}

// Without tangents, Schüler's cotangent frame: the gradients of u and v across the surface.
mat3 getTangentMatrix() {
  mat3 frame;
  frame[2] = normalize(Normal);
  if (flag_vertexTangents) {
    frame[0] = normalize(Tangent.xyz);
    frame[1] = Tangent.w * cross(frame[2], frame[0]);
  } else {
    mat2x3 duals = mat2x3(cross(dFdy(PositionWorld), frame[2]), cross(frame[2], dFdx(PositionWorld)));
    mat2x3 gradients = duals * transpose(mat2(dFdx(UV), dFdy(UV)));
    float longest = max(length(gradients[0]), length(gradients[1]));
    frame[0] = gradients[0] / longest;
    frame[1] = gradients[1] / longest;
  }
  return frame;
}

#define TangentMatrix getTangentMatrix()

Surface newSurface() {
  vec3 facing = normalize(Normal), toEye = normalize(CameraPositionWorld - PositionWorld);
  vec3 none = vec3(0.);
  return Surface(
    PositionWorld, facing, facing, toEye, none, none, none, none, Color, 1., 1., 1., 1., 0., 0.
  );
}

Surface applyMaterial(inout Surface s) {
  if (flag_normalMap) {
    vec3 bump = 2. * getPixel(NormalTexture, UV).xyz - 1.;
    bump.xy *= Material.normalScale;
    s.normal = TangentMatrix * normalize(bump);
  }
  s.baseColor = getMaterialBaseColor();
  s.metalness = getMaterialMetalness();
  s.roughness = getMaterialRoughness();
  s.clearcoat = getMaterialClearcoat();
  s.clearcoatRoughness = getMaterialClearcoatRoughness();
  s.occlusion = getMaterialOcclusion();
  s.emissive = getMaterialEmissive();
  return s;
}

void finalizeSurface(inout Surface s) {
  float side = FrontFacing ? 1. : -1.;
  s.normal *= side;
  s.geometricNormal *= side;
  s.reflection = reflect(-s.view, s.normal);
  s.diffuse = s.baseColor.rgb * (1. - s.metalness);
  s.f0 = s.baseColor.rgb * s.metalness + .04 * (1. - s.metalness);
  s.roughness = max(.05, s.roughness); // A perfect mirror would show no highlight from a point.
  s.roughness2 = s.roughness * s.roughness;
}

Surface getDefaultSurface() {
  Surface s = newSurface();
  applyMaterial(s);
  finalizeSurface(s);
  return s;
}

void initSurface(out Surface s) { s = getDefaultSurface(); }

// Trowbridge and Reitz's distribution of microfacets.
float D_GGX(Surface s, float cosHalf) {
  float peak = s.roughness2 / mix(1., s.roughness2 * s.roughness2, cosHalf * cosHalf);
  return peak * peak / PI;
}

// Heitz's height-correlated masking, divided by the 4 cos cos of the specular term.
float G_SmithGGXCorrelated(Surface s, float cosView, float cosLight) {
  vec2 cosines = vec2(cosView, cosLight);
  vec2 masking = sqrt(mix(cosines * cosines, vec2(1.), s.roughness2 * s.roughness2));
  return .5 / dot(masking, cosines.yx);
}

vec3 F_Schlick(Surface s, float cosine) { return mix(s.f0, vec3(1.), pow(1. - cosine, 5.)); }

vec3 getLighting(Surface s, vec3 direction, vec4 color, float visibility) {
  vec3 toLight = -normalize(direction), halfway = normalize(toLight + s.view);
  float cosLight = min(dot(s.normal, toLight), 1.);
  if (cosLight <= 0. || visibility <= 0.) return vec3(0.);
  vec3 gloss = F_Schlick(s, clamp(dot(s.view, halfway), 0., 1.))
    * D_GGX(s, clamp(dot(s.normal, halfway), 0., 1.))
    * G_SmithGGXCorrelated(s, abs(dot(s.normal, s.view)), cosLight);
  return visibility * cosLight * color.a * color.rgb * (s.diffuse / PI + gloss);
}

// Karis's fit of the split-sum lookup table: a scale and a bias for f0.
vec2 prefilteredBRDF(float cosView, float roughness) {
  vec4 fit = mix(vec4(1., .0425, 1.04, -.04), vec4(0., .015, .468, -.018), roughness);
  float grazing = fit.y + fit.x * min(exp2(cosView * -9.28), fit.x * fit.x);
  return fit.zw + vec2(-grazing, grazing) * 1.04;
}

// The coefficients already hold the constants of the basis, as cmgen writes them.
vec3 evaluateSphericalHarmonics(vec3 bands[9], vec3 d) {
  vec3 linear = mat3(bands[1], bands[2], bands[3]) * d.yzx;
  vec3 products = mat3(bands[4], bands[5], bands[7]) * (d * d.yzx);
  vec3 squares = d * d;
  vec3 rest = bands[6] * (squares.z * 3. - 1.) + bands[8] * (squares.x - squares.y);
  return max(bands[0] + linear + products + rest, vec3(0.));
}

vec3 getIndirectLighting(Surface s, textureCube environment, vec3 harmonics[9]) {
  float blur = s.roughness * float(textureQueryLevels(environment));
  vec3 mirrored = textureLod(samplerCube(environment, Sampler), s.reflection, blur).rgb;
  vec2 response = prefilteredBRDF(dot(s.view, s.normal), s.roughness);
  vec3 scattered = evaluateSphericalHarmonics(harmonics, s.normal) * s.occlusion;
  return scattered * s.diffuse + mirrored * (response.x * s.f0 + response.y);
}
`;
