const float LIFETIME = 4.;

struct Spark { vec3 position; float age; vec3 velocity; };
buffer Sparks { Spark sparks[]; };
