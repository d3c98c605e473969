// Generated from api/ by `deno task generate`. Do not edit.

import { Readback } from "../../../graphics/readback.ts";
import { type Blob } from "../../../data/blob.ts";
import { type Data } from "../../../common/value.ts";
import { type Image } from "../../../data/image.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const ReadbackBinding: TypeBinding<Readback> = {
  name: "Readback",
  class: Readback,
  methods: {
    isComplete: {
      usage: [""],
      run(self) {
        return self.isComplete() satisfies boolean;
      },
    },
    wait: {
      usage: [""],
      run(self) {
        return self.wait() satisfies boolean;
      },
    },
    getData: {
      usage: [""],
      run(self, call) {
        return call.oneOrTuple(self.getData() satisfies ArrayLike<Data>);
      },
    },
    getBlob: {
      usage: [""],
      run(self) {
        return (self.getBlob() satisfies Blob | undefined) ?? null;
      },
    },
    getImage: {
      usage: [""],
      run(self) {
        return (self.getImage() satisfies Image | undefined) ?? null;
      },
    },
  },
};
