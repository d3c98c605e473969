uniform vec3 toSun;
uniform vec3 haze;
uniform mat4 SunFromWorld;
uniform sampler2DShadow shadowMap;

// Beyond the edge of the shadow map, everything is lit.
float sunlight(vec3 normal) {
  vec3 place = (SunFromWorld * vec4(PositionWorld + normal * .02, 1)).xyz;
  bool beyond = max(abs(place.x), abs(place.y)) > .99 || place.z < 0.;
  place.xy = place.xy * .5 + .5;
  float texel = 1. / float(textureSize(shadowMap, 0).x), sum = 0.;
  for (int i = 0; i < 4; i++) {
    sum += texture(shadowMap, place + vec3((vec2(i % 2, i / 2) - .5) * texel, 0));
  }
  return beyond ? 1. : sum / 4.;
}

vec4 lovrmain() {
  Surface surface = getDefaultSurface();
  vec3 direct = getLighting(surface, -toSun, vec4(1, .88, .7, 3.2), sunlight(surface.normal));
  vec3 sky = mix(vec3(.2, .15, .1), vec3(.16, .22, .36), surface.normal.y * .5 + .5);
  float fog = smoothstep(4., 40., distance(PositionWorld, CameraPositionWorld));
  return vec4(mix(tonemap(direct + sky * surface.diffuse), gammaToLinear(haze), fog), 1);
}
