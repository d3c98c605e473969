import {
  boolean,
  color,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  list,
  type Named,
  number,
  object,
  oneOf,
} from "../../schema.ts";

function toggle(doc: string): Named {
  return { enable: boolean({ doc }) };
}

const index = integer({ min: 1, max: 4, doc: "Which of the canvas's color textures." });

const blending: Named = {
  mode: enumeration("BlendMode", { default: "none", doc: "How colors are combined." }),
  alpha: enumeration("BlendAlphaMode", {
    default: "alphamultiply",
    doc: "Whether the drawn colors include their alpha.",
  }),
};

const allChannels = toggle("Whether to write every channel.");
const channels: Named = Object.fromEntries(
  ["red", "green", "blue", "alpha"].map((
    name,
  ) => [name[0], boolean({ doc: `Whether to write ${name}.` })]),
);

const cull: Named = {
  mode: oneOf([enumeration("CullMode"), boolean()], {
    optional: true,
    doc: "The side to leave out. `true` means `back`.",
  }),
};

const mask = (doc: string) => integer({ default: 0xff, doc });

export const stateMethods: Functions = implementedIn("graphics/pass/render_states.ts", {
  setColor: {
    summary: "Tints later draws.",
    notes: "The color is in sRGB, as in a color picker, and multiplies the material's and the " +
      "vertices'. It starts as white. Changing it never splits a batch.",
    arguments: { color: color({ default: 0xffffff, doc: "The tint, and how opaque it is." }) },
    example: {
      lua: `function lovr.draw(pass)
  pass:setColor(0x40a0ff)
  pass:sphere(-.3, 1.7, -2, .25)
  pass:setColor(1, .4, .2, .5)
  pass:sphere(0, 1.7, -1.6, .25)
end`,
      typescript: `lovr.draw = (pass) => {
  pass.setColor(0x40a0ff);
  pass.sphere(-0.3, 1.7, -2, 0.25);
  pass.setColor(1, 0.4, 0.2, 0.5);
  pass.sphere(0, 1.7, -1.6, 0.25);
};`,
    },
    related: ["Pass:setMaterial", "Pass:setBlendMode"],
  },
  setMaterial: {
    summary: "Gives later shapes a texture, or a whole Material.",
    notes: "Text, and a Mesh with a Material of its own, ignore it.",
    arguments: {
      material: oneOf([object("Material"), object("Texture")], {
        optional: true,
        doc: "What to cover them with; else plain white.",
      }),
    },
    related: ["lovr.graphics.newMaterial", "Pass:setSampler"],
  },
  setFont: {
    summary: "Chooses the Font of later text.",
    arguments: { font: object("Font", { optional: true, doc: "Else the default font." }) },
    related: ["Pass:text"],
  },
  setSampler: {
    summary: "Chooses how the Pass filters and wraps textures, in materials and in `getPixel`.",
    notes: "A Pass has only one, so it also affects the draws before this call. To vary it, " +
      "send Samplers to a Shader.",
    arguments: {
      sampler: oneOf([object("Sampler"), enumeration("FilterMode")], {
        optional: true,
        doc: "A Sampler, or a filter to use with repeating tiles; else `linear`.",
      }),
    },
    related: ["lovr.graphics.newSampler"],
  },
  setMeshMode: {
    summary: "Chooses how `Pass:mesh` joins its vertices.",
    arguments: { mode: enumeration("DrawMode", { doc: "It starts as `triangles`." }) },
    related: ["Mesh:setDrawMode"],
  },
  setViewCull: {
    summary: "Skips later draws that lie outside every view.",
    notes: "It applies to shapes, and to Meshes with a bounding box. Leave it off where a shader " +
      "or instancing moves vertices beyond their bounds.",
    arguments: toggle("Whether to test each draw's bounding box. It starts off."),
    related: ["Mesh:setBoundingBox", "Pass:getStats", "Pass:setFaceCull"],
  },
  setWireframe: {
    summary: "Draws only the edges of triangles.",
    notes: "The edges are drawn as lines, so face culling and the depth offset do not apply to " +
      "them, and log a warning. An indirect draw cannot be a wireframe.",
    arguments: toggle("Whether to leave triangles unfilled."),
  },
  setAlphaToCoverage: {
    summary: "Turns alpha into a share of each pixel's samples, for leaves that need no sorting.",
    notes: "It needs a multisampled canvas. Turn blending off, or alpha counts twice.",
    arguments: toggle("Whether alpha decides how many samples are drawn."),
  },
  setFaceCull: {
    summary: "Leaves out triangles by the way that they face, which halves the work for solids.",
    arguments: cull,
    related: ["Pass:setWinding", "Pass:setViewCull"],
  },
  setCullMode: {
    summary: "Leaves out triangles by the way that they face.",
    deprecated: "Use `Pass:setFaceCull`.",
    method: "setFaceCull",
    arguments: cull,
  },
  setWinding: {
    summary: "Chooses which side of a triangle counts as its front.",
    arguments: { winding: enumeration("Winding", { doc: "It starts as `counterclockwise`." }) },
    related: ["Pass:setFaceCull"],
  },
  setBlendMode: {
    summary: "Chooses how later draws mix with what is already in the canvas.",
    notes:
      "It starts as `alpha`. Draws are not sorted, so draw see-through things last, from far " +
      "to near.",
    variants: [
      { arguments: blending },
      {
        description: "For one texture of the canvas.",
        method: "setTargetBlendMode",
        arguments: { index, ...blending },
      },
    ],
  },
  setColorWrite: {
    summary: "Protects color channels from later draws, which still write depth and stencil.",
    variants: [
      { method: "setTargetColorWrite", arguments: { index, ...allChannels } },
      { method: "setTargetColorWrite", arguments: { index, ...channels } },
      { arguments: allChannels },
      { arguments: channels },
    ],
  },
  setDepthTest: {
    summary: "Chooses which pixels are hidden by what has been drawn there already.",
    notes: "Depth is reversed by default: 1 is near, the canvas is cleared to 0, and the test is " +
      "`gequal`. A projection with a far plane runs the other way, and needs `lequal` and a depth " +
      "clear of 1.",
    arguments: {
      test: enumeration("CompareMode", {
        default: "none",
        doc: "How the new depth must compare with the stored one.",
      }),
    },
    related: ["Pass:setDepthWrite", "Pass:setClear", "Pass:setProjection"],
  },
  setDepthWrite: {
    summary: "Chooses whether later draws hide what is drawn behind them afterwards.",
    arguments: toggle("Whether to store their depth. It starts on."),
    related: ["Pass:setDepthTest"],
  },
  setDepthOffset: {
    summary: "Nudges the depth of later triangles, so that decals and shadows do not flicker.",
    arguments: {
      offset: number({
        default: 0,
        min: -(2 ** 31),
        max: 2 ** 31 - 1,
        doc: "In the depth buffer's smallest steps, rounded. Positive is nearer, by default.",
      }),
      sloped: number({
        default: 0,
        min: -1e30,
        max: 1e30,
        doc: "More, times the depth's change from one pixel to the next.",
      }),
    },
  },
  setDepthClamp: {
    summary: "Flattens what is beyond the near or far plane onto it, and does not cut it off.",
    notes: "It needs the `depthClamp` feature.",
    arguments: toggle("Whether to clamp. It starts off."),
    related: ["lovr.graphics.getFeatures"],
  },
  setStencilTest: {
    summary: "Limits later draws to the pixels whose stencil value passes a test.",
    notes: "The canvas needs a depth format with a stencil. For the window and the headset, set " +
      "`t.graphics.stencil` and `t.headset.stencil`.",
    arguments: {
      test: enumeration("CompareMode", {
        default: "none",
        doc: "How the stored value must compare with `value`.",
      }),
      value: integer({ default: 0, doc: "From 0 to 255." }),
      mask: mask("The bits to compare."),
    },
    related: ["Pass:setStencilWrite"],
  },
  setStencilWrite: {
    summary: "Has later draws mark the stencil buffer, for masks, mirrors and portals.",
    notes: "While a stencil test is on, `replace` must use the same value as the test.",
    arguments: {
      action: oneOf([enumeration("StencilAction"), list(enumeration("StencilAction"))], {
        optional: true,
        doc: "What to do where a pixel is drawn. Or three actions: for where the stencil test " +
          "fails, where the depth test fails, and where both pass. Nil stops writing.",
      }),
      value: integer({ default: 1, doc: "What `replace` writes, from 0 to 255." }),
      mask: mask("The bits that may change."),
    },
    related: ["Pass:setStencilTest", "Pass:setColorWrite"],
  },
});
