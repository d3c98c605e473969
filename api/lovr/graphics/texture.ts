import {
  boolean,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  type Kind,
  list,
  type Named,
  number,
  numbers,
  object,
  type ObjectEntry,
  oneOf,
  record,
  rest,
  string,
} from "../../schema.ts";

const size = (doc: string) => integer({ min: 1, doc });
const count = (doc: string) => integer({ optional: true, min: 1, doc });
const ordinal = (doc: string) => integer({ default: 1, min: 1, doc });
const pixel = (doc: string) => integer({ default: 0, min: 0, doc });
const label = string({ optional: true, doc: "A name for error messages and GPU debuggers." });

const options = record({
  type: enumeration("TextureType", {
    optional: true,
    doc: "Else `cube` for six images, `array` for other layers, and `2d` for the rest.",
  }),
  format: enumeration("TextureFormat", {
    optional: true,
    doc: "For an empty Texture; else `rgba8`. Images bring their own.",
  }),
  linear: boolean({
    optional: true,
    doc: "Set it for data that is not color, such as a normal map, so that it is not read as sRGB.",
  }),
  samples: integer({ optional: true, doc: "4 for a multisampled canvas texture; else 1." }),
  mipmaps: oneOf([integer({ min: 0 }), boolean()], {
    optional: true,
    doc: "Whether to have every level, or how many. Images get all, and an empty Texture one.",
  }),
  usage: oneOf([enumeration("TextureUsage"), list(enumeration("TextureUsage"))], {
    optional: true,
    doc: "Everything that it will be used for; else `sample`, and `render` too if it is empty.",
  }),
  label,
}, { optional: true, type: "TextureOptions", doc: "How it is stored, and what it is for." });

function image(doc?: string): Kind {
  const choices = [string(), object("Blob"), object("Image")];
  return oneOf(choices, doc ? { optional: true, doc } : {});
}

const faces: Named = Object.fromEntries(
  [["right", "left"], ["top", "bottom"], ["back", "front"]].flatMap((names, axis) =>
    names.flatMap((name, side) => [
      [name, image(`A cubemap's ${"+-"[side]}${"xyz"[axis]} face.`)],
      ["pn"[side] + "xyz"[axis], image(`Another name for \`${name}\`.`)],
    ])
  ),
);

const returns = { texture: object("Texture", { doc: "The new Texture." }) };
const dimensions = { width: size("Pixels across."), height: size("Pixels down.") };
const view = { view: object("Texture", { doc: "The view, which keeps its parent alive." }) };

export const textureFunctions: Functions = {
  newTexture: {
    summary: "Puts an image on the GPU, or makes an empty Texture to draw or compute into.",
    notes: "WebGPU has no `r16`, `rg16`, `rgba16`, `rgb565` or `rgb5a1`, so those take twice " +
      "their size on the GPU. An `r8` or `rg8` takes the size of an `rgba8` unless it is " +
      "`linear`, as it always is with the `storage` usage. A compressed Texture whose sides are " +
      "not whole blocks is drawn from a decoded copy, and so saves no memory.",
    variants: [
      {
        description: "Empty, and transparent black.",
        method: "newBlankTexture",
        arguments: { ...dimensions, options },
        returns,
      },
      {
        description: "Empty, with layers.",
        method: "newBlankLayers",
        arguments: { ...dimensions, layers: size("How many layers, or slices."), options },
        returns,
      },
      {
        arguments: {
          image: {
            ...image(),
            doc: "The path of an image file, such a file's bytes, or an Image.",
          },
          options,
        },
        returns,
      },
      {
        description: "From an image for each layer.",
        method: "newLayeredTexture",
        arguments: {
          images: record(faces, {
            items: image(),
            type: "TextureLayers",
            doc: "A list of images of one size and format, or the six faces of a cubemap by name.",
          }),
          options,
        },
        returns,
      },
    ],
    example: {
      lua: `local image = lovr.data.newImage(8, 8)
image:mapPixel(function(x, y) return (x + y) % 2, .5, 1, 1 end)
local checks = lovr.graphics.newTexture(image)

function lovr.draw(pass)
  pass:setSampler('nearest')
  pass:setMaterial(checks)
  pass:cube(0, 1.7, -2, .6, .7, 1, 1, 0)
end`,
      typescript: `const image = lovr.data.newImage(8, 8);
image.mapPixel((x, y) => [(x + y) % 2, 0.5, 1, 1]);
const checks = lovr.graphics.newTexture(image);

lovr.draw = (pass) => {
  pass.setSampler("nearest");
  pass.setMaterial(checks);
  pass.cube(0, 1.7, -2, 0.6, 0.7, 1, 1, 0);
};`,
    },
    related: ["lovr.graphics.newTextureView", "lovr.graphics.isFormatSupported"],
  },
  newTextureView: {
    summary: "Makes a Texture out of some of another's layers and mipmaps, without copying them.",
    notes: "Use it to draw into one face of a cubemap, or to read one mipmap while writing the " +
      "next. Slices of a `3d` Texture can be drawn into and copied, but not sampled.",
    arguments: {
      parent: object("Texture", { doc: "The Texture whose pixels it shares." }),
      options: record({
        type: enumeration("TextureType", { optional: true, doc: "Else the parent's." }),
        layer: count("The first layer."),
        layercount: count("How many layers; else one if `layer` is given, and all if not."),
        mipmap: count("The first mipmap."),
        mipmapcount: count("How many mipmaps; else one if `mipmap` is given, and all if not."),
        label,
      }, { optional: true, type: "TextureViewOptions", doc: "The part to take." }),
    },
    returns: view,
  },
};

const toRead: Named = {
  x: pixel("The region's left edge."),
  y: pixel("Its top edge."),
  layer: ordinal("The layer to read."),
  mipmap: ordinal("The mipmap to read."),
  width: count("Its width; else as far as the edge."),
  height: count("Its height; else as far as the edge."),
};

const toCopy: Named = {
  dstx: pixel("Where the left edge goes."),
  dsty: pixel("Where the top edge goes."),
  dstlayer: ordinal("The first layer to write."),
  dstmipmap: ordinal("The mipmap to write."),
  srcx: pixel("The left edge in the source."),
  srcy: pixel("The top edge in the source."),
  srclayer: ordinal("The first layer to read."),
  srcmipmap: ordinal("The mipmap to read."),
  width: count("Pixels across to write; else as many as fit."),
  height: count("Pixels down to write; else as many as fit."),
  layers: count("Layers to write; else as many as fit."),
};

const toClear: Named = {
  layer: ordinal("The first layer."),
  layerCount: count("How many layers; else all the rest."),
  mipmap: ordinal("The first mipmap."),
  mipmapCount: count("How many mipmaps; else all the rest."),
};

const transfers = implementedIn("graphics/texture/transfer.ts", {
  getPixels: {
    summary: "Copies pixels into an Image, waiting for the GPU to finish what has been submitted.",
    notes: "It needs the `transfer` usage. In a running frame, prefer `Texture:newReadback`.",
    arguments: toRead,
    returns: { image: object("Image", { doc: "The pixels, in the Texture's format." }) },
    example: {
      lua: `local texture = lovr.graphics.newTexture(256, 256, { usage = { 'render', 'transfer' } })
local pass = lovr.graphics.newPass(texture)
pass:sphere(0, 0, -3)
lovr.graphics.submit(pass)
lovr.filesystem.write('ball.png', texture:getPixels():encode())`,
      typescript:
        `const texture = lovr.graphics.newTexture(256, 256, { usage: ["render", "transfer"] });
const pass = lovr.graphics.newPass(texture);
pass.sphere(0, 0, -3);
lovr.graphics.submit(pass);
lovr.filesystem.write("ball.png", texture.getPixels().encode());`,
    },
  },
  newReadback: {
    summary: "Asks for pixels as they are now, to be collected in a later frame without waiting.",
    notes: "It needs the `transfer` usage.",
    arguments: toRead,
    returns: { readback: object("Readback", { doc: "Gives an Image once it is complete." }) },
    related: ["Texture:getPixels"],
  },
  setPixels: {
    summary: "Overwrites a region with pixels from an Image or another Texture.",
    notes: "Both Textures need the `transfer` usage. Other mipmaps are left as they were.",
    variants: [
      { arguments: { image: object("Image", { doc: "In the Texture's format." }), ...toCopy } },
      {
        description: "From a Texture, scaling if the two regions differ in size.",
        method: "copyPixels",
        arguments: {
          texture: object("Texture", { doc: "The source, which may be this very Texture." }),
          ...toCopy,
          srcwidth: count("Pixels across to read; else `width`."),
          srcheight: count("Pixels down to read; else `height`."),
          srcdepth: count("Slices of a `3d` Texture to read; else `layers`."),
          filter: enumeration("FilterMode", { default: "linear", doc: "How to scale." }),
        },
      },
    ],
    related: ["Texture:generateMipmaps"],
  },
  clear: {
    summary: "Fills layers and mipmaps with one color.",
    notes:
      "It needs the `transfer` usage. Unlike `Pass:setClear`, it takes linear values. A depth " +
      "Texture takes red as its depth, and green as its stencil.",
    variants: [
      {
        method: "clearToNumbers",
        arguments: {
          ...numbers({ r: "Red.", g: "Green.", b: "Blue." }),
          a: number({ optional: true, doc: "Alpha; else 1." }),
          ...toClear,
        },
      },
      {
        arguments: {
          color: oneOf([number(), list(number()), object("Vec3"), object("Vec4")], {
            optional: true,
            doc: "A hex code, or three or four channels; else zeros.",
          }),
          ...toClear,
        },
      },
    ],
  },
  generateMipmaps: {
    summary: "Fills smaller mipmaps from a larger one, after its pixels have been changed.",
    notes: "It needs the `transfer` usage. Loading an image and submitting a Pass do it for you.",
    arguments: {
      base: ordinal("The mipmap to start from, which stays as it is."),
      count: integer({ optional: true, min: 0, doc: "How many to fill; else all the rest." }),
    },
  },
});

const width = integer({ doc: "Pixels across its first mipmap." });
const height = integer({ doc: "Pixels down its first mipmap." });
const layers = integer({ doc: "Layers, faces or slices." });

export const Texture: ObjectEntry = {
  source: "graphics/texture/texture.ts",
  summary: "Pixels on the GPU, to draw with or to draw into.",
  description: "Pixels count from 0 at the top left. Layers and mipmaps count from 1.",
  methods: {
    getType: {
      summary: "Tells whether it is flat, a volume, a cubemap or an array.",
      returns: { type: enumeration("TextureType", { doc: "What its layers mean." }) },
    },
    getFormat: {
      summary: "Tells how each pixel is stored.",
      returns: {
        format: enumeration("TextureFormat", { doc: "Its channels and their precision." }),
        linear: boolean({ doc: "False if it is stored in sRGB, and decoded when sampled." }),
      },
    },
    getWidth: { summary: "Measures it from left to right.", returns: { width } },
    getHeight: { summary: "Measures it from top to bottom.", returns: { height } },
    getLayerCount: { summary: "Counts its layers, of which a cubemap has 6.", returns: { layers } },
    getDimensions: {
      summary: "Measures it along all three axes.",
      returns: { width, height, layers },
    },
    getMipmapCount: {
      summary: "Counts its levels of detail, each half the size of the one before.",
      returns: { mipmaps: integer({ doc: "At least 1, for the full size." }) },
    },
    getSampleCount: {
      summary: "Tells whether it is multisampled.",
      returns: { samples: integer({ doc: "1 or 4 to a pixel." }) },
    },
    getLabel: {
      summary: "Gives the name that error messages and GPU debuggers show for it.",
      returns: { label: string({ optional: true, doc: "Nil if it was given none." }) },
    },
    hasUsage: {
      summary: "Tells whether it was created for certain uses.",
      arguments: { usages: rest(enumeration("TextureUsage"), { doc: "The uses to ask about." }) },
      returns: { supported: boolean({ doc: "True only if it has them all." }) },
    },
    getSampler: {
      summary: "Gives the Sampler that `Texture:setSampler` chose.",
      returns: { sampler: object("Sampler", { optional: true, doc: "Nil if there is none." }) },
    },
    setSampler: {
      summary: "Chooses how a combined sampler, such as a `sampler2D`, reads this Texture.",
      notes:
        "It counts from the next `Pass:send`. Materials and `getPixel` use the Pass's sampler.",
      arguments: {
        sampler: oneOf([object("Sampler"), enumeration("FilterMode")], {
          optional: true,
          doc: "A Sampler, or a filter to use with repeating tiles; else `linear`.",
        }),
      },
      related: ["Pass:setSampler"],
    },
    ...transfers,
    newView: {
      summary: "Makes a Texture out of some of this one's layers and mipmaps.",
      deprecated: "Use `lovr.graphics.newTextureView`.",
      variants: [
        {
          method: "newSliceView",
          arguments: { layer: ordinal("The only layer."), mipmap: ordinal("The only mipmap.") },
          returns: view,
        },
        {
          arguments: { type: enumeration("TextureType", { doc: "The view's type." }), ...toClear },
          returns: view,
        },
      ],
    },
    isView: {
      summary: "Tells whether its pixels belong to another Texture.",
      deprecated: "LÖVR 0.18 has dropped it.",
      returns: { view: boolean({ doc: "True for the result of `lovr.graphics.newTextureView`." }) },
    },
    getParent: {
      summary: "Gives the Texture that a view was made from.",
      deprecated: "LÖVR 0.18 has dropped it.",
      returns: { parent: object("Texture", { optional: true, doc: "Nil if this is not a view." }) },
    },
  },
};
