/**
 * The sine and cosine of one angle, to double precision. Every rotation by an angle needs both, and
 * `Math.sin` and `Math.cos` together cost more than all the rest of a draw.
 */

/** A quarter turn in two parts. The first has 33 bits, so its small multiples are exact. */
const QUARTER_HIGH = 1.5707963267341256;
const QUARTER_LOW = 6.077100506506192e-11;
const LARGEST_ANGLE = 1e6;

/** The latest sine, cosine and angle. Returning a pair would allocate. */
export const turn = Float64Array.of(0, 1, 0);

export function sineAndCosine(angle: number): void {
  turn[2] = angle;
  if (!(Math.abs(angle) < LARGEST_ANGLE)) {
    turn[0] = Math.sin(angle);
    turn[1] = Math.cos(angle);
    return;
  }
  const quarters = Math.floor(angle * (2 / Math.PI) + .5);
  const x = angle - quarters * QUARTER_HIGH - quarters * QUARTER_LOW, s = x * x;
  // Taylor's series, which within an eighth of a turn needs no more terms than these.
  // deno-fmt-ignore
  const sine = x + x * s * (-1 / 6 + s * (1 / 120 + s * (-1 / 5040 + s * (1 / 362880 +
    s * (-1 / 39916800 + s * (1 / 6227020800 + s * (-1 / 1307674368000)))))));
  // deno-fmt-ignore
  const cosine = 1 + s * (-1 / 2 + s * (1 / 24 + s * (-1 / 720 + s * (1 / 40320 +
    s * (-1 / 3628800 + s * (1 / 479001600 + s * (-1 / 87178291200 + s / 20922789888000)))))));
  const odd = quarters & 1, sign = 1 - (quarters & 2);
  turn[odd] = sign * (1 - 2 * odd) * sine;
  turn[1 - odd] = sign * cosine;
}
