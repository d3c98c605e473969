// Light from the surface, fading into the water with distance.

uniform vec3 water;

vec4 lovrmain() {
  vec3 normal = normalize(Normal);
  vec3 toEye = CameraPositionWorld - PositionWorld;
  float ripple = .85 + .15 * sin(PositionWorld.x * 9. + Time * 2.) * sin(PositionWorld.z * 7. - Time);
  float light = mix(.25, 1.2, normal.y * .5 + .5) * ripple;
  float sheen = pow(1. - abs(dot(normal, normalize(toEye))), 3.);
  vec3 lit = Color.rgb * light + sheen * vec3(.1, .3, .35);
  return vec4(mix(water, lit, exp(-.04 * dot(toEye, toEye))), 1.);
}
