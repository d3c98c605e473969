/** GLSL functions that WGSL or naga lacks. The pre-pass sends calls of each to its stand-in. */

const SIZES = [1, 2, 3, 4];

/** Repeats code for each size, where F, I, U and B are the float, int, uint and bool types. */
function forEachSize(code: string): string {
  return SIZES.map((size) => {
    const types: Record<string, string> = size === 1
      ? { F: "float", I: "int", U: "uint", B: "bool" }
      : { F: `vec${size}`, I: `ivec${size}`, U: `uvec${size}`, B: `bvec${size}` };
    return code.replace(/\b[FIUB]\b/g, (letter) => types[letter]);
  }).join("");
}

const outerProducts = SIZES.slice(1).flatMap((columns) =>
  SIZES.slice(1).map((rows) => {
    const type = `mat${columns}x${rows}`;
    const parts = SIZES.slice(0, columns).map((i) => `c * r[${i - 1}]`);
    return `${type} $outerProduct(vec${rows} c, vec${columns} r) { return ${type}(${parts}); }`;
  })
);

// Comparisons are written as casts, since those are spelled alike for scalars and vectors.
const ARITHMETIC = forEachSize(/* glsl */ `
B $isnan(F x) { return B((0x7f800000u - (floatBitsToUint(x) & 0x7fffffffu)) >> 31); }
B $isinf(F x) { return B(1u - min((floatBitsToUint(x) & 0x7fffffffu) ^ 0x7f800000u, 1u)); }
F $modf(F x, out F whole) { whole = trunc(x); return x - whole; }
F $frexp(F x, out I power) {
  U bits = floatBitsToUint(x), biased = bits >> 23 & 255u;
  power = I(biased - 126u) * I(min(biased, 1u));
  return uintBitsToFloat(bits & 0x807fffffu | 0x3f000000u) * F(min(biased, 1u));
}
U $uaddCarry(U a, U b, out U carry) { carry = (a & b | (a | b) & ~(a + b)) >> 31; return a + b; }
U $usubBorrow(U a, U b, out U borrow) { borrow = (~a & b | ~(a ^ b) & a - b) >> 31; return a - b; }
void $umulExtended(U a, U b, out U high, out U low) {
  U first = (a >> 16) * (b & 0xffffu) + ((a & 0xffffu) * (b & 0xffffu) >> 16);
  U second = (a & 0xffffu) * (b >> 16) + (first & 0xffffu);
  high = (a >> 16) * (b >> 16) + (first >> 16) + (second >> 16);
  low = a * b;
}
void $imulExtended(I a, I b, out I high, out I low) {
  U top, bottom;
  $umulExtended(U(a), U(b), top, bottom);
  high = I(top) - (a >> 31 & b) - (b >> 31 & a);
  low = I(bottom);
}
`);

const SUBGROUPS = /* glsl */ `
bool $subgroupElect() { return gl_SubgroupInvocationID == subgroupMin(gl_SubgroupInvocationID); }
uint $subgroupBallotBitCount(uvec4 ballot) {
  ivec4 counts = bitCount(ballot);
  return uint(counts.x + counts.y + counts.z + counts.w);
}
uint lovr_countBelow(uvec4 ballot, uint end) {
  uvec4 kept = uvec4(clamp(int(end) - ivec4(0, 32, 64, 96), 0, 32));
  return $subgroupBallotBitCount(ballot & (uvec4(1u) << kept / 2u << kept - kept / 2u) - 1u);
}
uint $subgroupBallotExclusiveBitCount(uvec4 ballot) {
  return lovr_countBelow(ballot, gl_SubgroupInvocationID);
}
uint $subgroupBallotInclusiveBitCount(uvec4 ballot) {
  return lovr_countBelow(ballot, gl_SubgroupInvocationID + 1u);
}
`;

export const POLYFILLS = `${ARITHMETIC}${outerProducts.join("\n")}${SUBGROUPS}`
  .replaceAll("$", "lovr_polyfill_");
