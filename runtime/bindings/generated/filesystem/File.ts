// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Blob } from "../../../data/blob.ts";
import { File } from "../../../filesystem/file.ts";
import { type OpenMode } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.STRING | $.BYTES);
const SLOT_2 = new $.Slot(0, [Blob]);

export const FileBinding: TypeBinding<File> = {
  name: "File",
  class: File,
  methods: {
    read: {
      usage: ["bytes?"],
      run(self, call) {
        const bytes_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("bytes")), 0, Infinity);
        const result: readonly [Uint8Array | undefined, number | string] = self.read(bytes_);
        return call.tuple(result && [result[0] && new $.ByteString(result[0]), result[1]]);
      },
    },
    write: {
      usage: ["content, size?"],
      run(self, call) {
        const content_ = $.select(call.next("content"), (value) =>
          SLOT_1.fits(value) ? $.asBytes(value)
          : SLOT_2.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : $.refuse("a string or a Blob", value));
        const size_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("size")), 0, Infinity);
        return call.tuple(self.write(content_, size_) satisfies readonly [boolean, (string | undefined)?]);
      },
    },
    seek: {
      usage: ["offset"],
      run(self, call) {
        const offset_ = $.within($.asInteger(call.nextJudged("offset")), 0, 9007199254740991);
        return self.seek(offset_) satisfies boolean;
      },
    },
    tell: {
      usage: [""],
      run(self) {
        return self.tell() satisfies number;
      },
    },
    isEOF: {
      usage: [""],
      run(self) {
        return self.isEOF() satisfies boolean;
      },
    },
    getSize: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getSize() satisfies readonly [(number | undefined)?, (string | undefined)?] | undefined);
      },
    },
    getPath: {
      usage: [""],
      run(self) {
        return self.getPath() satisfies string;
      },
    },
    getMode: {
      usage: [""],
      run(self) {
        return self.getMode() satisfies OpenMode;
      },
    },
  },
};
