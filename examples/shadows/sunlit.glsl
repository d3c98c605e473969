uniform vec3 toSun;
uniform mat4 SunFromWorld;
uniform sampler2DShadow shadowMap;

// How much of the sun this pixel sees, averaged over nine texels to soften the edge.
float sunlight(vec3 normal) {
  // Stepping off the surface keeps it from shading itself.
  vec3 place = (SunFromWorld * vec4(PositionWorld + normal * .03, 1)).xyz;
  place.xy = place.xy * .5 + .5;
  vec2 texel = 1. / vec2(textureSize(shadowMap, 0));
  float sum = 0.;
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) sum += texture(shadowMap, place + vec3(vec2(x, y) * texel, 0));
  }
  return sum / 9.;
}

vec4 lovrmain() {
  Surface surface = getDefaultSurface();
  vec3 sun = getLighting(surface, -toSun, vec4(1, .85, .65, 3.5), sunlight(surface.normal));
  vec3 sky = mix(vec3(.14, .1, .07), vec3(.13, .19, .32), surface.normal.y * .5 + .5);
  return vec4(tonemap(sun + sky * surface.diffuse), 1);
}
