import { SourceError, type Token } from "./tokens.ts";

/** What GLSL has and WebGPU lacks, and what to do about it. */
const MISSING: [names: RegExp, what: string, advice?: string][] = [
  [/^gl_CullDistance$/, "CullDistance", "use ClipDistance or discard"],
  [/^gl_SamplePosition$/, "SamplePosition"],
  [/^gl_HelperInvocation$/, "gl_HelperInvocation"],
  [/^gl_(Layer|ViewportIndex)$/, "way to choose a layer or viewport in a shader", "use ViewIndex"],
  [/^textureQueryLod$/, "textureQueryLod", "work the level out from dFdx and dFdy"],
  [/^textureGatherOffsets$/, "textureGatherOffsets", "call textureGatherOffset four times"],
  [/^interpolateAt(Centroid|Sample|Offset)$/, "interpolateAt functions", "use centroid or sample"],
  [/^[iu]?imageCube(Array)?$/, "cubemap storage images", "use an image2DArray"],
  [/^[iu]?image2DMS(Array)?$/, "multisampled storage images"],
  [/^[iu]?(sampler|texture)2DMSArray$/, "arrays of multisampled textures"],
  [
    /^imageAtomic(Add|Min|Max|And|Or|Xor|Exchange|CompSwap)$/,
    "atomic operations on images",
    "use a storage buffer",
  ],
  [/^[iu]?(sampler|texture|image)Buffer$/, "texel buffers", "use a storage buffer"],
  [/^[iu]?(sampler|texture|image)(1D|2DRect)(Array)?(Shadow)?$/, "such texture type", "use 2D"],
  [/^[iu]?subpassInput(MS)?$/, "subpass inputs"],
  [/^(double|dvec[234]|dmat[234](x[234])?|u?int64_t)$/, "64-bit numbers"],
];

export function refuseUnsupported(tokens: Token[]): void {
  const seen = new Set<string>();
  for (const token of tokens) {
    if (seen.has(token.text)) continue;
    seen.add(token.text);
    const [, what, advice] = MISSING.find(([names]) => names.test(token.text)) ?? [];
    if (what) throw new SourceError(token, `WebGPU has no ${what}${advice ? `; ${advice}` : ""}`);
  }
}
