import {
  color,
  type FunctionEntry,
  type Kind,
  list,
  type Named,
  number,
  object,
  type ObjectEntry,
  oneOf,
  record,
  vector2,
} from "../../schema.ts";

function each(docs: Record<string, string>, kind: (doc: string) => Kind): Named {
  return Object.fromEntries(Object.entries(docs).map(([name, doc]) => [name, kind(doc)]));
}

const COLORS = {
  color: "Multiplies the texture. It is linear, not sRGB, and white if missing.",
  glow: "Light that the surface gives off, with its strength as alpha. Needs the `glow` flag.",
};

const PAIRS = {
  uvShift: "Added to texture coordinates, after they are scaled.",
  uvScale: "Multiplies texture coordinates, so 4 gives four tiles each way.",
};

const SCALARS = {
  metalness: "From 0 for plastic to 1 for metal; else 1.",
  roughness: "From 0 for a mirror to 1 for chalk; else 1.",
  clearcoat: "How strong a layer of varnish is; else 0.",
  clearcoatRoughness: "How dull the varnish is; else 0.",
  occlusionStrength: "How much the occlusion texture counts; else 1.",
  normalScale: "How much the normal texture tilts the surface; else 1.",
  alphaCutoff: "Pixels with no more alpha than this are dropped. Needs the `alphaCutoff` flag.",
};

const TEXTURES = {
  texture: "The surface's color.",
  glowTexture: "Multiplies `glow`.",
  metalnessTexture: "Its blue multiplies `metalness`.",
  roughnessTexture: "Its green multiplies `roughness`.",
  clearcoatTexture: "Its red multiplies `clearcoat`.",
  occlusionTexture: "Its red says how much ambient light arrives.",
  normalTexture: "Bumps, in tangent space. Needs the `normalMap` flag.",
};

function pictures(type: "Texture" | "Image"): Named {
  return each(TEXTURES, (doc) => object(type, { optional: true, doc }));
}

/** A material's properties as they are given back. */
export function surfaceFields(type: "Texture" | "Image"): Named {
  return {
    ...each({ ...COLORS, ...PAIRS }, (doc) => list(number(), { doc })),
    ...each(SCALARS, (doc) => number({ doc })),
    ...pictures(type),
  };
}

export const newMaterial: FunctionEntry = {
  summary: "Gathers textures and numbers that describe a surface.",
  notes: "The default shader uses `color`, `texture` and the UV settings. The rest are for " +
    "shaders that compute lighting.",
  arguments: {
    properties: record({
      ...each(COLORS, (doc) => color({ optional: true, doc })),
      ...each(PAIRS, (doc) => oneOf([number(), vector2()], { optional: true, doc })),
      ...each(SCALARS, (doc) => number({ optional: true, doc })),
      ...pictures("Texture"),
    }, { type: "MaterialOptions", doc: "What the surface is like." }),
  },
  returns: { material: object("Material", { doc: "The new Material." }) },
  related: ["Pass:setMaterial", "Mesh:setMaterial"],
};

export const Material: ObjectEntry = {
  source: "graphics/material.ts",
  summary: "The textures and numbers of a surface. It never changes, so switching to one is cheap.",
  methods: {
    getProperties: {
      summary: "Gives everything about it, in a table that can be edited to make another.",
      returns: {
        properties: record(surfaceFields("Texture"), {
          type: "MaterialProperties",
          doc: "As `lovr.graphics.newMaterial` takes them.",
        }),
      },
    },
  },
};
