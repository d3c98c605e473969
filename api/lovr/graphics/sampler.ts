import {
  enumeration,
  type FunctionEntry,
  type Kind,
  list,
  number,
  numbers,
  object,
  type ObjectEntry,
  oneOf,
  record,
} from "../../schema.ts";

function oneOrThree(type: string, doc: string): Kind {
  return oneOf([enumeration(type), list(enumeration(type))], { optional: true, doc });
}

export const newSampler: FunctionEntry = {
  summary: "Makes a set of rules for reading textures.",
  arguments: {
    options: record({
      filter: oneOrThree(
        "FilterMode",
        "One mode, or three: for shrinking, enlarging and between mipmaps; else `linear`.",
      ),
      wrap: oneOrThree("WrapMode", "One mode, or one for each of u, v and w; else `repeat`."),
      compare: enumeration("CompareMode", {
        default: "none",
        doc: "Makes it a shadow sampler, which tests a given depth against the stored ones.",
      }),
      anisotropy: number({
        default: 0,
        min: 0,
        max: 16,
        doc: "Keeps slanted surfaces sharp. It counts only if every filter is `linear`.",
      }),
      mipmaprange: list(number({ finite: true }), {
        optional: true,
        doc: "The first and last mipmaps that may be read, from 0. A negative last is no limit.",
      }),
    }, { type: "SamplerOptions", doc: "The rules." }),
  },
  returns: { sampler: object("Sampler", { doc: "The new Sampler." }) },
  related: ["Pass:setSampler", "Pass:send", "Texture:setSampler"],
};

const filter = (doc: string) => enumeration("FilterMode", { doc });
const wrap = (doc: string) => enumeration("WrapMode", { doc });

export const Sampler: ObjectEntry = {
  source: "graphics/sampler.ts",
  summary: "How textures are filtered and wrapped when a shader reads them. It never changes.",
  methods: {
    getFilter: {
      summary: "Tells where it blends neighbouring pixels.",
      returns: {
        min: filter("Where the texture is shrunk."),
        mag: filter("Where it is enlarged."),
        mip: filter("Between two mipmaps."),
      },
    },
    getWrap: {
      summary: "Tells what it shows beyond a texture's edges.",
      returns: { x: wrap("Across."), y: wrap("Down."), z: wrap("Through a `3d` Texture.") },
    },
    getCompareMode: {
      summary: "Tells whether it is a shadow sampler, and what it tests.",
      returns: { compare: enumeration("CompareMode", { doc: "`none` for a plain Sampler." }) },
    },
    getAnisotropy: {
      summary: "Tells how hard it works to keep slanted surfaces sharp.",
      returns: { anisotropy: number({ doc: "The most samples that it takes. 0 or 1 is off." }) },
    },
    getMipmapRange: {
      summary: "Tells which levels of detail it may read, counted from 0.",
      returns: numbers({ min: "The largest picture.", max: "The smallest, or negative for any." }),
    },
  },
};
