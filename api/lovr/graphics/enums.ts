import type { EnumEntry } from "../../schema.ts";

export const enums: Record<string, EnumEntry> = {
  BlendMode: {
    summary: "How a drawn color is combined with the one already in the canvas.",
    values: {
      alpha: "Covers it, as much as the drawn alpha says.",
      add: "Adds light to it, for glows and fire.",
      subtract: "Takes the drawn color away from it.",
      multiply: "Tints it, like colored glass.",
      lighten: "Keeps the larger of each channel.",
      darken: "Keeps the smaller of each channel.",
      screen: "Brightens it without passing white.",
      none: "Replaces it, alpha included.",
    },
    related: ["Pass:setBlendMode"],
  },
  BlendAlphaMode: {
    summary: "Whether drawn colors have been scaled by their alpha already.",
    values: {
      alphamultiply: "They have not, so blending scales them.",
      premultiplied: "They have, as is true of whatever a Pass has blended onto a clear canvas.",
    },
    related: ["Pass:setBlendMode"],
  },
  CompareMode: {
    summary: "A test of one number against another, for depth, stencils and shadow samplers.",
    values: {
      none: "Always passes.",
      equal: "Passes if they are the same. Also `=` or `==`.",
      notequal: "Passes if they differ. Also `~=` or `!=`.",
      less: "Passes if the first is smaller. Also `<`.",
      lequal: "Passes unless the first is larger. Also `<=`.",
      greater: "Passes if the first is larger. Also `>`.",
      gequal: "Passes unless the first is smaller. Also `>=`.",
    },
    aliases: {
      "=": "equal",
      "==": "equal",
      "~=": "notequal",
      "!=": "notequal",
      "<": "less",
      "<=": "lequal",
      ">": "greater",
      ">=": "gequal",
    },
    related: ["Pass:setDepthTest", "Pass:setStencilTest", "lovr.graphics.newSampler"],
  },
  CullMode: {
    summary: "Which side of a triangle is left out.",
    values: {
      none: "Neither.",
      back: "The side that faces away, which a closed shape never shows.",
      front: "The side that faces the camera, so that a shape is seen from within.",
    },
    related: ["Pass:setFaceCull"],
  },
  DrawMode: {
    summary: "How vertices are joined.",
    values: {
      points: "Not at all: each is a dot.",
      lines: "In pairs, as lines one pixel wide.",
      triangles: "In threes.",
    },
    related: ["Pass:setMeshMode", "Mesh:setDrawMode"],
  },
  DrawStyle: {
    summary: "Whether a shape is solid or only its edges.",
    values: { fill: "Solid.", line: "Its edges, one pixel wide." },
  },
  FilterMode: {
    summary: "How a texture is read between the centers of its pixels.",
    values: {
      nearest: "The closest pixel alone, which keeps pixel art crisp.",
      linear: "A blend of the pixels around.",
    },
  },
  MeshDrawMode: {
    summary: "How a Mesh's vertices are joined: any `DrawMode`, or a connected one of LÖVR 0.15.",
    addition: true,
    values: {
      points: "Not at all: each is a dot.",
      lines: "In pairs.",
      triangles: "In threes.",
      linestrip: "Each to the next. Deprecated.",
      lineloop: "Each to the next, and the last to the first. Deprecated.",
      strip: "Each makes a triangle with the two before it. Deprecated.",
      fan: "Each makes a triangle with the one before it and the first. Deprecated.",
    },
  },
  MeshStorage: {
    summary: "Where a Mesh keeps its vertices and indices.",
    values: {
      cpu: "In memory as well as on the GPU. Reading is quick, and edits go up once a submit.",
      gpu:
        "On the GPU alone, in Buffers that compute shaders can write. Reading waits for the GPU.",
    },
  },
  PassType: {
    summary: "What a Pass of LÖVR 0.16 was for.",
    deprecated: "Every Pass can both draw and compute; use `lovr.graphics.newPass`.",
    values: {
      render: "Drawing.",
      compute: "Dispatching compute shaders.",
      transfer: "Copying, which Buffers and Textures now do themselves.",
    },
  },
  StackType: {
    summary: "What `Pass:push` saves.",
    values: {
      transform: "The coordinate system.",
      state: "The color, shader, material, font, and the blend, depth, stencil and cull settings.",
    },
  },
  StencilAction: {
    summary: "What a draw does to a pixel's stencil value, which runs from 0 to 255.",
    values: {
      keep: "Nothing.",
      zero: "Sets it to 0.",
      replace: "Sets it to the given value.",
      increment: "Adds 1, stopping at 255.",
      decrement: "Takes 1 away, stopping at 0.",
      incrementwrap: "Adds 1, going from 255 to 0.",
      decrementwrap: "Takes 1 away, going from 0 to 255.",
      invert: "Flips every bit.",
    },
    related: ["Pass:setStencilWrite"],
  },
  TextureFeature: {
    summary: "Something that a GPU may or may not be able to do with a format.",
    values: {
      sample: "Read it in shaders, with filtering.",
      render: "Draw into it.",
      storage: "Write it through a shader's image variable.",
      blit: "Scale it while copying, which is also how mipmaps are made.",
    },
    related: ["lovr.graphics.isFormatSupported"],
  },
  TextureType: {
    summary: "What a Texture's layers mean.",
    values: {
      "2d": "There is only one.",
      "3d": "They are slices of a volume, and filtering blends between them.",
      cube: "They are the faces of a cube, read by direction: +x, -x, +y, -y, +z, -z.",
      array: "They are separate pictures of one size. As a canvas, each is a view.",
    },
  },
  TextureUsage: {
    summary: "Something that a Texture may be used for, which is declared when it is made.",
    values: {
      sample: "Materials, and a shader's texture and sampler variables.",
      render: "The canvas of a Pass.",
      storage: "A shader's image variables.",
      transfer: "Reading, writing, copying and clearing pixels, and generating mipmaps again.",
    },
  },
  Winding: {
    summary: "The order in which a triangle's corners go round, seen from its front.",
    values: {
      clockwise: "As a clock's hands do. Use it after mirroring a transform.",
      counterclockwise: "The other way, as in the built-in shapes and in glTF.",
    },
    related: ["Pass:setWinding"],
  },
  WrapMode: {
    summary: "What a texture shows outside the coordinates from 0 to 1.",
    values: {
      clamp: "Its edge pixels, stretched.",
      repeat: "Itself again, as tiles.",
      mirror: "Tiles that are flipped in turn, so that their edges match.",
      border: "The same as `clamp`, with a warning, because WebGPU has no border color.",
    },
  },
};
