import type { CompareMode } from "../sampler.ts";
import { Trie } from "../../common/trie.ts";

export type BlendMode =
  | "alpha"
  | "add"
  | "subtract"
  | "multiply"
  | "lighten"
  | "darken"
  | "screen"
  | "none";

export type StencilAction =
  | "keep"
  | "zero"
  | "replace"
  | "increment"
  | "decrement"
  | "incrementwrap"
  | "decrementwrap"
  | "invert";

export const MAX_TARGETS = 4;

const INITIAL = {
  cull: "none" as GPUCullMode,
  clockwise: false,
  alphaToCoverage: false,
  depthTest: "gequal" as CompareMode,
  depthWrite: true,
  depthClamp: false,
  depthOffset: 0,
  depthSlope: 0,
  stencilTest: "none" as CompareMode,
  stencilTestMask: 0xff,
  stencilFail: "keep" as StencilAction,
  stencilDepthFail: "keep" as StencilAction,
  stencilPass: "keep" as StencilAction,
  stencilWriteMask: 0xff,
};

const INITIAL_TARGET = { blend: "alpha" as BlendMode, premultiplied: false, writeMask: 0xf };

export type TargetSettings = typeof INITIAL_TARGET;
export type RasterSettings = typeof INITIAL & { targets: TargetSettings[] };

/**
 * The part of a Pass's state that is baked into pipelines. Equal states are one object, and each
 * remembers where a change leads, so neither a change nor a comparison builds anything.
 */
export class RasterState {
  readonly #changes = new Trie<RasterState>();

  private constructor(
    readonly settings: Readonly<RasterSettings>,
    private readonly known: Map<string, RasterState>,
  ) {
    known.set(JSON.stringify(settings), this);
  }

  static initial(): RasterState {
    const targets = new Array(MAX_TARGETS).fill(INITIAL_TARGET);
    return new RasterState({ ...INITIAL, targets }, new Map());
  }

  with<Key extends keyof typeof INITIAL>(key: Key, value: RasterSettings[Key]): RasterState {
    if (this.settings[key] === value) return this;
    return this.#changes.at(key).at(value).value ??= this.#find({ ...this.settings, [key]: value });
  }

  withTarget<Key extends keyof TargetSettings>(
    index: number,
    key: Key,
    value: TargetSettings[Key],
  ): RasterState {
    const { targets } = this.settings;
    if (targets[index][key] === value) return this;
    return this.#changes.at(index).at(key).at(value).value ??= this.#find({
      ...this.settings,
      targets: targets.with(index, { ...targets[index], [key]: value }),
    });
  }

  #find(settings: RasterSettings): RasterState {
    return this.known.get(JSON.stringify(settings)) ?? new RasterState(settings, this.known);
  }
}
