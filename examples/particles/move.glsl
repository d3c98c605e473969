#include "sparks.glsl"

layout(local_size_x = 64) in;

uniform float dt;
uniform float time;

// From 0 to 1, and different at each call.
float random(inout uint seed) {
  seed = seed * 1664525u + 1013904223u;
  seed ^= seed >> 15;
  return float(seed * 2246822519u >> 8) / 16777216.;
}

void lovrmain() {
  uint id = GlobalThreadID.x;
  if (id >= sparks.length()) return;
  Spark spark = sparks[id];

  // Each spark has its own turn to be born again, from one of five turning jets.
  float age = mod(time + LIFETIME * id / sparks.length(), LIFETIME);
  if (age < spark.age) {
    uint seed = id ^ floatBitsToUint(time);
    float angle = (time - age) * 1.4 + (id % 5) * TAU / 5.;
    vec3 scatter = vec3(random(seed), random(seed), random(seed)) - .5;
    spark.position = vec3(0);
    spark.velocity = vec3(cos(angle) * .9, 4.6, sin(angle) * .9) + scatter * random(seed) * .7;
  }

  float elapsed = min(dt, age);
  spark.age = age;
  spark.velocity.y -= 2.8 * elapsed;
  spark.position += spark.velocity * elapsed;
  if (spark.position.y < 0.) {
    spark.position.y = 0.;
    spark.velocity *= vec3(.6, -.3, .6);
  }
  sparks[id] = spark;
}
