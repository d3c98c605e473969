// Generated from api/ by `deno task generate`. Do not edit.

import { Material } from "../../../graphics/material.ts";
import { type Texture } from "../../../graphics/texture/texture.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const MaterialBinding: TypeBinding<Material> = {
  name: "Material",
  class: Material,
  methods: {
    getProperties: {
      usage: [""],
      run(self) {
        return self.getProperties() satisfies { color: ArrayLike<number>; glow: ArrayLike<number>; uvShift: ArrayLike<number>; uvScale: ArrayLike<number>; metalness: number; roughness: number; clearcoat: number; clearcoatRoughness: number; occlusionStrength: number; normalScale: number; alphaCutoff: number; texture?: Texture | undefined; glowTexture?: Texture | undefined; metalnessTexture?: Texture | undefined; roughnessTexture?: Texture | undefined; clearcoatTexture?: Texture | undefined; occlusionTexture?: Texture | undefined; normalTexture?: Texture | undefined };
      },
    },
  },
};
