import {
  bytes,
  enumeration,
  integer,
  type ModuleEntry,
  object,
  oneOf,
  string,
} from "../../schema.ts";
import { Blob } from "./blob.ts";
import { Image } from "./image.ts";
import { ModelData, modelEnums, newModelData } from "./model_data.ts";
import { Rasterizer, rasterizerFunctions } from "./rasterizer.ts";
import { Sound, soundEnums, soundFunctions } from "./sound.ts";
import { TextureFormat } from "./texture_format.ts";

const image = object("Image", { doc: "The new Image." });

export const data: ModuleEntry = {
  name: "data",
  summary: "Decodes files into plain data, without involving the GPU.",
  objects: { Blob, Image, ModelData, Rasterizer, Sound },
  enums: { TextureFormat, ...modelEnums, ...soundEnums },
  functions: {
    newBlob: {
      summary: "Makes a Blob of zeros, or a copy of a string or of another Blob.",
      arguments: {
        source: oneOf([integer({ min: 1 }), bytes(), object("Blob")], {
          doc: "A size in bytes, up to 2 GiB, or the bytes to copy.",
        }),
        name: string({ default: "", doc: "What error messages call the Blob." }),
      },
      returns: { blob: object("Blob", { doc: "The new Blob." }) },
      related: ["lovr.filesystem.newBlob"],
    },
    newImage: {
      summary: "Loads a PNG, JPEG, HDR, DDS, KTX, KTX2 or ASTC picture, or makes a blank Image.",
      notes:
        "A file's format is told by its content, not its name. Radiance files load as `rgba32f`, " +
        "and 16-bit PNGs as `r16` (gray), `rg16` (gray and alpha) or `rgba16`. Other PNGs and JPEGs load as " +
        "`rgba8`. DDS, KTX and ASTC files keep their own format, mipmaps, layers and cube faces. " +
        "An Image may be 65536 pixels on a side, and take 2 GiB.",
      variants: [
        {
          description: "Makes an Image of transparent black, or from raw pixels.",
          method: "newBlankImage",
          arguments: {
            width: integer({ min: 1, doc: "Pixels across." }),
            height: integer({ min: 1, doc: "Pixels down." }),
            format: enumeration("TextureFormat", {
              default: "rgba8",
              doc: "Any uncompressed format.",
            }),
            data: object("Blob", {
              optional: true,
              doc: "Pixels to copy, row by row from the top.",
            }),
          },
          returns: { image },
        },
        {
          description: "Decodes a file, or copies an Image.",
          arguments: {
            source: oneOf([string(), object("Blob"), object("Image")], {
              doc: "A file's path, its contents, or an Image.",
            }),
          },
          returns: { image },
        },
      ],
      example: {
        lua: `local image = lovr.data.newImage(2, 1)
image:setPixel(1, 0, 1, 0, 0)
print(lovr.data.newImage(image:encode()):getPixel(1, 0)) --> 1 0 0 1`,
        typescript: `const image = lovr.data.newImage(2, 1);
image.setPixel(1, 0, 1, 0, 0);
console.log(lovr.data.newImage(image.encode()).getPixel(1, 0)); // [1, 0, 0, 1]`,
      },
    },
    newModelData,
    ...rasterizerFunctions,
    ...soundFunctions,
  },
};
