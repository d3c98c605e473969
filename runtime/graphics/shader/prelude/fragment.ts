import { varyings } from "./graphics.ts";

export const FRAGMENT = /* glsl */ `
${varyings("in")}
flat in uint lovr_sharedDrawId;
layout(location = 0) out vec4 PixelColor;

#define DrawID lovr_sharedDrawId
#define FragCoord gl_FragCoord
#define FragDepth gl_FragDepth
#define FrontFacing gl_FrontFacing
#define PointCoord gl_PointCoord
#define SampleID gl_SampleID
#define SampleMask gl_SampleMask
#define SampleMaskIn gl_SampleMaskIn
#define SamplePosition gl_SamplePosition

vec4 getMaterialBaseColor() {
  vec4 texel = vec4(1.);
  if (flag_colorTexture) texel = getPixel(ColorTexture, UV);
  return texel * Color;
}

#define DefaultColor getMaterialBaseColor()

// Narkowicz's fit of the ACES filmic curve.
vec3 tonemap(vec3 light) {
  return light * (light * 2.51 + .03) / (light * (light * 2.43 + .59) + .14);
}
`;

export const FRAGMENT_MAIN = /* glsl */ `
vec4 lovrmain();

void main() {
  vec4 pixel = lovrmain();
  if (flag_glow) pixel.rgb += getMaterialEmissive();
  if (flag_tonemap) pixel.rgb = tonemap(pixel.rgb);
  PixelColor = pixel;
  if (flag_alphaCutoff) {
    if (pixel.a <= Material.alphaCutoff) discard;
  }
}
`;
