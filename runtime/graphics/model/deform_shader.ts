/** Blends and skins vertices into the Buffer that draws read, so that any shader sees them posed. */

export const WORKGROUP_SIZE = 128;

/** The words of an `Influence` and a `Delta` below. */
export const INFLUENCE = { joints: 0, weights: 4, firstDelta: 8, endDelta: 9, words: 12 };
export const DELTA = { position: 0, weight: 3, normal: 4, tangent: 8, words: 12 };

export const DEFORM = /* wgsl */ `
struct Vertex { position: vec3f, normal: u32, uv: vec2f, color: u32, tangent: u32 }
struct Influence { joints: vec4u, weights: vec4f, firstDelta: u32, endDelta: u32 }
struct Delta { position: vec3f, weight: u32, normal: vec3f, tangent: vec3f }

@group(0) @binding(0) var<storage> rest: array<Vertex>;
@group(0) @binding(1) var<storage> influences: array<Influence>;
@group(0) @binding(2) var<storage> deltas: array<Delta>;
// The joints' matrices, and then the blend shapes' weights.
@group(0) @binding(3) var<storage> pose: array<vec4f>;
@group(0) @binding(4) var<storage, read_write> posed: array<Vertex>;

fn unpack(word: u32) -> vec3f {
  return vec3f(bitcast<vec3i>(vec3u(word) << vec3u(22, 12, 2)) >> vec3u(22)) / 511.0;
}

fn pack(direction: vec3f, old: u32) -> u32 {
  let unit = direction / max(length(direction), 1e-18);
  let bits = bitcast<vec3u>(vec3i(round(unit * 511.0))) & vec3u(0x3ff);
  return bits.x | (bits.y << 10) | (bits.z << 20) | (old & 0xc0000000);
}

@compute @workgroup_size(${WORKGROUP_SIZE})
fn main(@builtin(global_invocation_id) id: vec3u) {
  if (id.x >= arrayLength(&influences)) { return; }
  let influence = influences[id.x];
  var vertex = rest[id.x];
  var normal = unpack(vertex.normal);
  var tangent = unpack(vertex.tangent);

  for (var i = influence.firstDelta; i < influence.endDelta; i++) {
    let delta = deltas[i];
    let weight = pose[delta.weight / 4][delta.weight % 4];
    vertex.position += weight * delta.position;
    normal += weight * delta.normal;
    tangent += weight * delta.tangent;
  }

  let total = dot(influence.weights, vec4f(1));
  if (total > 0) {
    var m = mat4x4f();
    for (var i = 0; i < 4; i++) {
      let at = 4 * influence.joints[i];
      m += mat4x4f(pose[at], pose[at + 1], pose[at + 2], pose[at + 3]) *
        (influence.weights[i] / total);
    }
    vertex.position = (m * vec4f(vertex.position, 1)).xyz;
    normal = (m * vec4f(normal, 0)).xyz;
    tangent = (m * vec4f(tangent, 0)).xyz;
  }

  vertex.normal = pack(normal, vertex.normal);
  vertex.tangent = pack(tangent, vertex.tangent);
  posed[id.x] = vertex;
}`;
