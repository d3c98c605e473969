// A warm key light, a cool fill from the sky, and a haze that swallows the distance.

uniform vec3 haze;

vec4 lovrmain() {
  vec3 normal = normalize(Normal), light = normalize(vec3(-.5, .8, .6));
  vec3 toEye = CameraPositionWorld - PositionWorld, eye = normalize(toEye);

  vec3 key = vec3(1, .92, .82) * max(dot(normal, light), 0.);
  vec3 fill = vec3(.16, .16, .34) * (.7 + .3 * normal.y);
  float glint = .5 * pow(max(dot(normal, normalize(light + eye)), 0.), 60.);

  vec3 lit = Color.rgb * (key + fill) + glint;
  return vec4(mix(lit, haze, smoothstep(4., 13., length(toEye))), 1);
}
