/** Makes the eels example's model: a skinned body, eyes on a bone, a blend shape, two animations. */

import { GltfWriter, gridIndices } from "./gltf_writer.ts";

export const EEL_FILE = new URL("../examples/eels/eel.glb", import.meta.url);

const { PI, cos, sin } = Math;
const BONES = 9, RINGS = 49, SIDES = 17, KEYS = 13;
/** The body runs one meter along +z, from the snout at the origin. */
const BONE_LENGTH = 1 / BONES;

const range = (length: number) => Array.from({ length }, (_, i) => i);

/** Calls `vertex` with a fraction along and an angle around, for each vertex of a tube. */
function tube(rings: number, vertex: (along: number, around: number) => number[]): number[][] {
  return range(rings).flatMap((ring) =>
    range(SIDES).map((side) =>
      vertex((1 - cos(PI * ring / (rings - 1))) / 2, 2 * PI * side / (SIDES - 1))
    )
  );
}

function skinPoint(z: number, angle: number, puff = 0): number[] {
  const radius = 0.11 * Math.sqrt(z * (1 - z)) * (1.25 - z) *
    (1 + puff * Math.exp(-60 * (z - 0.2) ** 2));
  const fin = sin(angle) ** 40 * 0.05 * Math.sqrt(Math.max(z - 0.2, 0) * (1 - z)) / 0.4;
  return [0.75 * radius * cos(angle), (radius + fin) * sin(angle), z];
}

function skinNormal(z: number, angle: number, puff = 0): number[] {
  const step = 1e-3, inside = Math.min(Math.max(z, step), 1 - step);
  const slope = (dz: number, da: number) => {
    const before = skinPoint(inside - dz, angle - da, puff);
    return skinPoint(inside + dz, angle + da, puff).map((value, i) => value - before[i]);
  };
  const a = slope(0, step), b = slope(step, 0);
  const normal = range(3).map((i) =>
    a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]
  );
  return normal.map((value) => value / Math.hypot(...normal));
}

function body(writer: GltfWriter): object {
  const each = (vertex: Parameters<typeof tube>[1]) => tube(RINGS, vertex);
  const puffed = (part: typeof skinPoint) =>
    each((z, angle) => part(z, angle, 1.2).map((value, i) => value - part(z, angle)[i]));
  // Between the middles of two bones, a vertex passes from one to the other.
  const place = (z: number) => Math.min(Math.max(z / BONE_LENGTH - 0.5, 0), BONES - 1.001);
  const joints = each((z) => [Math.floor(place(z)), Math.floor(place(z)) + 1, 0, 0]);
  const colors = each((z, angle) => {
    const band = z > 0.12 && sin(z * 44) > 0.3, belly = sin(angle) < -0.5;
    return band ? [0.02, 0.03, 0.08] : belly ? [0.9, 0.85, 0.6] : [0.95, 0.5, 0.04];
  });
  return {
    attributes: {
      POSITION: writer.floats(each(skinPoint), "VEC3"),
      NORMAL: writer.floats(each(skinNormal), "VEC3"),
      COLOR_0: writer.floats(colors, "VEC3"),
      JOINTS_0: writer.accessor(Uint8Array.from(joints.flat()), "VEC4"),
      WEIGHTS_0: writer.floats(each((z) => [1 - place(z) % 1, place(z) % 1, 0, 0]), "VEC4"),
    },
    targets: [{
      POSITION: writer.floats(puffed(skinPoint), "VEC3"),
      NORMAL: writer.floats(puffed(skinNormal), "VEC3"),
    }],
    indices: writer.accessor(Uint16Array.from(gridIndices(RINGS, SIDES)), "SCALAR"),
  };
}

function eye(writer: GltfWriter): object {
  const ball = writer.floats(
    tube(7, (along, angle) => {
      const radius = 2 * Math.sqrt(along * (1 - along));
      return [radius * cos(angle), radius * sin(angle), 2 * along - 1];
    }),
    "VEC3",
  );
  const indices = writer.accessor(Uint16Array.from(gridIndices(7, SIDES)), "SCALAR");
  return { attributes: { POSITION: ball, NORMAL: ball }, indices, material: 0 };
}

/** `bend` gives a bone's angle around y, at a fraction of the way through. */
function animation(
  writer: GltfWriter,
  name: string,
  seconds: number,
  bend: (bone: number, phase: number) => number,
): object {
  const phases = range(KEYS).map((key) => key / (KEYS - 1));
  const input = writer.floats(phases.map((phase) => phase * seconds), "SCALAR");
  const samplers = range(BONES).map((bone) => {
    const halves = phases.map((phase) => bend(bone, phase) / 2);
    return { input, output: writer.floats(halves.map((h) => [0, sin(h), 0, cos(h)]), "VEC4") };
  });
  const channels = range(BONES).map((node) => ({
    sampler: node,
    target: { node, path: "rotation" },
  }));
  return { name, samplers, channels };
}

export function generateEel(): Uint8Array {
  const writer = new GltfWriter(), [skin, left, right] = [BONES, BONES + 1, BONES + 2];
  const bones = range(BONES).map((i) => ({
    name: i === 0 ? "head" : `spine ${i}`,
    translation: [0, 0, i === 0 ? 0 : BONE_LENGTH],
    children: i === 0 ? [1, left, right] : i < BONES - 1 ? [i + 1] : undefined,
  }));
  const eyes = [-1, 1].map((side) => ({
    name: side < 0 ? "left eye" : "right eye",
    mesh: 1,
    translation: [0.018 * side, 0.012, 0.045],
    scale: [0.007, 0.007, 0.007],
  }));
  const inverseBinds = range(BONES)
    .map((i) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -i * BONE_LENGTH, 1]);
  const wave = (bone: number, phase: number) =>
    bone < 0 ? 0 : (0.25 + 0.05 * bone) * sin(2 * PI * phase - 0.9 * bone);
  return writer.glb({
    scenes: [{ nodes: [0, skin] }],
    nodes: [...bones, { name: "body", mesh: 0, skin: 0 }, ...eyes],
    meshes: [
      { primitives: [body(writer)], extras: { targetNames: ["puff"] } },
      { primitives: [eye(writer)] },
    ],
    materials: [{ name: "eye", pbrMetallicRoughness: { baseColorFactor: [0, 0, 0, 1] } }],
    skins: [{ joints: range(BONES), inverseBindMatrices: writer.floats(inverseBinds, "MAT4") }],
    animations: [
      animation(writer, "swim", 1.2, (bone, phase) => wave(bone, phase) - wave(bone - 1, phase)),
      animation(writer, "curl", 3, (bone, phase) => bone && 0.5 + 0.1 * sin(2 * PI * phase + bone)),
    ],
  });
}

if (import.meta.main) Deno.writeFileSync(EEL_FILE, generateEel());
