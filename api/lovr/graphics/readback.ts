import { boolean, data, object, type ObjectEntry, rest } from "../../schema.ts";

export const Readback: ObjectEntry = {
  source: "graphics/readback.ts",
  summary: "A copy of a Buffer or a Texture that is on its way from the GPU.",
  description: "It completes during a later `lovr.graphics.submit`: in the frame after its own, " +
    "or at the third submit if no frames are presented.",
  related: ["Buffer:newReadback", "Texture:newReadback"],
  methods: {
    isComplete: {
      summary: "Tells whether the result has arrived.",
      returns: { complete: boolean({ doc: "Once true, it stays true." }) },
    },
    wait: {
      summary: "Blocks until the result has arrived.",
      returns: { waited: boolean({ doc: "False if it had already." }) },
    },
    getData: {
      summary: "Gives a Buffer's values, in the shape that `Buffer:getData` does.",
      notes: "A Buffer of one number or vector, made without a length, gives its numbers bare.",
      returns: {
        data: rest(data(), {
          mostlyOne: true,
          doc: "Nil until it is complete, or if there is no format to read by.",
        }),
      },
    },
    getBlob: {
      summary: "Gives a Buffer's bytes.",
      returns: {
        blob: object("Blob", {
          optional: true,
          doc: "Nil until it is complete, or for a Texture.",
        }),
      },
    },
    getImage: {
      summary: "Gives a Texture's pixels.",
      returns: {
        image: object("Image", {
          optional: true,
          doc: "Nil until it is complete, or for a Buffer.",
        }),
      },
    },
  },
};
