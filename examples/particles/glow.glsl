#ifdef GL_VERTEX_SHADER
#include "sparks.glsl"

const vec2 CORNERS[6] = { { -1, -1 }, { 1, -1 }, { -1, 1 }, { -1, 1 }, { 1, -1 }, { 1, 1 } };

vec4 lovrmain() {
  Spark spark = sparks[VertexIndex / 6];
  float life = spark.age / LIFETIME;
  vec3 hot = mix(vec3(1, .55, .15), vec3(1, .08, .2), smoothstep(0., .45, life));
  Color = vec4(mix(hot, vec3(.1, .25, 1), smoothstep(.4, .8, life)), .5 - .5 * pow(life, 4.));
  UV = CORNERS[VertexIndex % 6];

  // Spreading the corners in view space turns the quad to face the eye.
  return ClipFromView * (ViewFromLocal * vec4(spark.position, 1) + vec4(UV * .022, 0, 0));
}
#endif

#ifdef GL_FRAGMENT_SHADER
vec4 lovrmain() {
  return vec4(Color.rgb, Color.a * pow(max(1. - dot(UV, UV), 0.), 2.));
}
#endif
