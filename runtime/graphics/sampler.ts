import { check } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";
import type { Gpu } from "./gpu.ts";

export type WrapMode = "clamp" | "repeat" | "mirror" | "border";

export const COMPARE_FUNCTIONS = {
  none: "always",
  equal: "equal",
  notequal: "not-equal",
  less: "less",
  lequal: "less-equal",
  greater: "greater",
  gequal: "greater-equal",
} as const;

export type CompareMode = keyof typeof COMPARE_FUNCTIONS;

export const MAX_ANISOTROPY = 16;
const LAST_MIPMAP = 32;

const ADDRESS_MODES = {
  clamp: "clamp-to-edge",
  repeat: "repeat",
  mirror: "mirror-repeat",
  // WebGPU has no border color.
  border: "clamp-to-edge",
} as const;

export interface SamplerOptions {
  filter?: GPUFilterMode | GPUFilterMode[];
  wrap?: WrapMode | WrapMode[];
  compare?: CompareMode;
  anisotropy?: number;
  mipmaprange?: number[];
}

export class Sampler extends LovrObject {
  readonly type = "Sampler";
  readonly handle: GPUSampler;
  readonly compare: CompareMode;
  readonly #filter: [GPUFilterMode, GPUFilterMode, GPUFilterMode];
  readonly #wrap: [WrapMode, WrapMode, WrapMode];
  readonly #anisotropy: number;
  readonly #range: [number, number];

  constructor(gpu: Gpu, options: SamplerOptions) {
    super();
    const { compare = "none", anisotropy = 0, mipmaprange = [0, -1] } = options;
    const [minFilter, magFilter, mipmapFilter] = this.#filter = three(
      options.filter ?? "linear",
      "filter",
    );
    this.#wrap = three(options.wrap ?? "repeat", "wrap");
    const [addressModeU, addressModeV, addressModeW] = this.#wrap.map((w) => ADDRESS_MODES[w]);
    check(mipmaprange.length === 2, `mipmaprange needs 2 numbers, not ${mipmaprange.length}`);
    const [min, max] = mipmaprange;
    check(max < 0 || max >= min, `mipmaprange cannot run backwards, from ${min} to ${max}`);
    this.#range = [min, max];
    this.#anisotropy = anisotropy;
    this.compare = compare;
    const clamp = (level: number) => Math.min(Math.max(level, 0), LAST_MIPMAP);
    const smooth = !this.#filter.includes("nearest");
    this.handle = gpu.device.createSampler({
      label: "Sampler",
      minFilter,
      magFilter,
      mipmapFilter,
      addressModeU,
      addressModeV,
      addressModeW,
      compare: compare === "none" ? undefined : COMPARE_FUNCTIONS[compare],
      lodMinClamp: clamp(min),
      lodMaxClamp: max < 0 ? LAST_MIPMAP : clamp(max),
      maxAnisotropy: smooth ? Math.max(Math.floor(anisotropy), 1) : 1,
    });
  }

  getFilter(): [GPUFilterMode, GPUFilterMode, GPUFilterMode] {
    return [...this.#filter];
  }

  getWrap(): [WrapMode, WrapMode, WrapMode] {
    return [...this.#wrap];
  }

  getCompareMode(): CompareMode {
    return this.compare;
  }

  getAnisotropy(): number {
    return this.#anisotropy;
  }

  getMipmapRange(): [number, number] {
    return [...this.#range];
  }
}

function three<T extends string>(modes: T | T[], name: string): [T, T, T] {
  if (!Array.isArray(modes)) return [modes, modes, modes];
  check(modes.length === 3, `${name} needs one mode or a table of 3, not ${modes.length}`);
  return [modes[0], modes[1], modes[2]];
}
