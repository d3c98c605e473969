/** Simplex noise, scaled so that a given point has the same value as in LÖVR. */

/** Ken Perlin's published shuffle of the numbers from 0 to 255. */
const SHUFFLE = Uint8Array.fromHex(
  "97a0895b5a0f830dc95f6035c2e907e18c24671e458e086325f0150a17be0694" +
    "f778ea4b001ac53e5efcdbcb75230b2039b12158ed953857ae147d88aba844af" +
    "4aa547868b301ba64d929ee7536fe57a3cd385e6dc695c29372ef528f4668f36" +
    "41193fa101d85049d14c84bbd05912a9c8c4878274bc9f56a4646dc6adba0340" +
    "34d9e2fa7c7b05ca2693767eff5255d4cfce3be32f103a11b6bd1c2adfb7aad5" +
    "77f898022c9aa346dd99659ba72bac09811627fd13626c6e4f71e0e8b2b97068" +
    "daf661e4fb22f2c1eed2900cbfb3a2f1513391ebf90eef6b31c0d61fb5c76a9d" +
    "b854ccb07379322d7f0496fe8aeccd5dde72431d1848f38d80c34e42d73d9cb4",
);

type Point = Float64Array;

interface Lattice {
  /** Maps the grid of simplices onto the grid of cubes, and back. */
  skew: number;
  unskew: number;
  /** The squared distance at which a corner's influence has faded away. */
  reach: number;
  gain: number;
  /** The height, at an offset from a corner, of the slope that its hash selects. */
  slope(hash: number, offset: Point): number;
}

function lattice(
  dimensions: number,
  reach: number,
  gain: number,
  slope: Lattice["slope"],
): Lattice {
  const root = Math.sqrt(dimensions + 1);
  return { skew: (root - 1) / dimensions, unskew: (1 - 1 / root) / dimensions, reach, gain, slope };
}

function sign(hash: number, bit: number): number {
  return hash & bit ? -1 : 1;
}

/** The axes that each of the 12 edges of a cube lies between, with four repeated to make 16. */
const FIRST_AXIS = [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1];
const SECOND_AXIS = [1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 0, 2, 0, 2];
/** Likewise for the 32 edges of a hypercube, eight to a row. */
const HYPERCUBE_AXES = [[0, 1, 2], [0, 1, 3], [0, 2, 3], [1, 2, 3]];

const LATTICES = [
  {
    ...lattice(1, 1, 0.25, (hash, p) => sign(hash, 8) * (1 + hash % 8) * p[0]),
    skew: 0,
    unskew: 0,
  },
  lattice(2, 0.5, 40, (hash, p) => {
    const axis = hash >> 2 & 1;
    return sign(hash, 1) * p[axis] + 2 * sign(hash, 2) * p[1 - axis];
  }),
  lattice(
    3,
    0.5,
    72,
    (hash, p) =>
      sign(hash, 1) * p[FIRST_AXIS[hash % 16]] + sign(hash, 2) * p[SECOND_AXIS[hash % 16]],
  ),
  lattice(4, 0.5, 62, (hash, p) => {
    const axes = HYPERCUBE_AXES[hash >> 3 & 3];
    return sign(hash, 1) * p[axes[0]] + sign(hash, 2) * p[axes[1]] + sign(hash, 4) * p[axes[2]];
  }),
];

const point = new Float64Array(4);
const offset = new Float64Array(4);
const cell = new Int32Array(4);
const rank = new Int32Array(4);

/** From 0 to 1. The first missing coordinate ends the point. */
export function noise(x: number, y?: number, z?: number, w?: number): number {
  const size = y === undefined ? 1 : z === undefined ? 2 : w === undefined ? 3 : 4;
  const { skew, unskew, reach, gain, slope } = LATTICES[size - 1];
  point[0] = x;
  point[1] = y ?? 0;
  point[2] = z ?? 0;
  point[3] = w ?? 0;

  let shift = 0, back = 0;
  for (let i = 0; i < size; i++) shift += point[i] * skew;
  for (let i = 0; i < size; i++) {
    const floor = Math.floor(point[i] + shift);
    cell[i] = floor;
    point[i] -= floor;
    back += floor * unskew;
  }

  // From corner to corner, the simplex steps along the axes in order of the point's coordinates.
  for (let i = 0; i < size; i++) {
    rank[i] = 0;
    for (let j = 0; j < i; j++) rank[point[i] > point[j] ? j : i]++;
  }

  let total = 0;
  for (let corner = 0; corner <= size; corner++) {
    let hash = 0, weight = reach;
    for (let i = size - 1; i >= 0; i--) {
      const step = rank[i] < corner ? 1 : 0;
      hash = SHUFFLE[(cell[i] + step + hash) & 0xff];
      offset[i] = point[i] + back - step + corner * unskew;
      weight -= offset[i] * offset[i];
    }
    if (weight > 0) total += weight * weight * weight * weight * slope(hash, offset);
  }
  return 0.5 + total * gain / 2;
}
