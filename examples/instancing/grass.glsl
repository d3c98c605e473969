#ifdef GL_VERTEX_SHADER
struct Blade { vec2 root; vec2 size; vec3 color; float turn; };
readonly buffer Blades { Blade blades[]; };

vec4 lovrmain() {
  Blade blade = blades[InstanceIndex];
  float up = VertexPosition.y;
  float gust = sin(dot(blade.root, vec2(.7, .3)) - Time * 1.6) * .2 + .2;
  vec2 facing = vec2(cos(blade.turn), sin(blade.turn));
  vec2 lean = (vec2(gust, 0) + vec2(-facing.y, facing.x) * .25) * up * up * blade.size.y;
  vec2 ground = blade.root + facing * VertexPosition.x * blade.size.x + lean;

  // The Pass's color stands for the haze that distant blades fade into.
  vec3 color = blade.color * mix(.1, 1.1 + gust, up);
  Color = vec4(mix(color, PassColor.rgb, smoothstep(4., 26., length(ground))), 1);
  return ClipFromLocal * vec4(ground.x, up * blade.size.y, ground.y, 1);
}
#endif

#ifdef GL_FRAGMENT_SHADER
vec4 lovrmain() {
  return Color;
}
#endif
