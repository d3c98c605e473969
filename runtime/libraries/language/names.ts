/** Uniforms and attributes keep their names in the code, since that is how a project finds them. */

import { check } from "../../common/error.ts";

const KEYWORDS = `active asm attribute bool break buffer case cast cbuffer centroid class coherent
  common compile const continue default discard do double else enum export extern external false
  filter fixed flat float for goto groupshared half highp if in inline inout input int interface
  invariant layout line linear long lowp matrix mediump namespace noinline nointerpolation
  noperspective out output packoffset partition patch point precise precision public readonly
  register resource restrict return sample sampler shared short sizeof smooth snorm static string
  struct subroutine superp switch template texture this triangle true typedef uint uniform union
  unorm unsigned using varying vector void volatile while writeonly`;

const FUNCTIONS = `abs acos all any asin atan atan2 ceil clamp cos cosh cross dFdx dFdy ddx ddy
  degrees determinant distance dot equal exp exp2 floor frac fract fwidth getPixel greaterThan
  inverse inversesqrt length lerp lessThan log log2 lovrmain main max min mix mul normalize not pow
  radians reflect refract round rsqrt saturate sign sin sinh smoothstep sqrt step tan tanh tonemap
  transpose trunc`;

const LOVR = `Color Constants Material Normal PI PI_2 PassColor PixelColor Position PositionWorld
  Projection Resolution Sampler Surface TAU Tangent Time Transform UV View ViewProjection`;

const RESERVED = new Set(`${KEYWORDS} ${FUNCTIONS} ${LOVR}`.split(/\s+/));
const TYPES = /^([biud]?vec[2-4]|mat[2-4]|(float|half|int|uint|bool)[1-4](x[1-4])?)$/;

/** Those of the generated code, such as `_12`, begin with an underscore. */
export function checkWord(name: string): void {
  check(
    /^[a-z](?:_?[a-z\d])*_?$/i.test(name),
    `'${name}' is no name: use a letter, and then letters, digits and single underscores`,
  );
}

export function checkName(name: string): void {
  checkWord(name);
  check(
    !RESERVED.has(name) && !TYPES.test(name) && !/^(gl|lovr)_/.test(name),
    `the name '${name}' is taken in GLSL, HLSL or LÖVR; choose another`,
  );
}
