// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Blob } from "../../../data/blob.ts";
import { type HttpModule } from "../../../libraries/http/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.STRING | $.BYTES);
const SLOT_2 = new $.Slot(0, [Blob]);
const SLOT_3 = new $.Slot($.TABLE);

export const httpBinding: ModuleBinding<HttpModule> = {
  name: "http",
  title: "http",
  types: [],
  vectors: [],
  globals: {},
  functions: {
    request: {
      usage: ["url, options?"],
      run(self, call) {
        const url_ = $.asString(call.next("url"));
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          method: $.field(table, "method", (value) => $.maybe(value, (value) => $.asString(value))),
          data: $.field(table, "data", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asBytes(value)
            : SLOT_2.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
            : SLOT_3.fits(value) ? $.asDictionary(value, (value) => $.asString(value))
            : $.refuse("a string, a Blob or a table", value)))),
          headers: $.field(table, "headers", (value) => $.maybe(value, (value) => $.asDictionary(value, (value) => $.asString(value)))),
          timeout: $.field(table, "timeout", (value) => $.above($.asNumber(value ?? 60), 0)),
        }));
        const result: readonly [number | undefined, Uint8Array, (ReadonlyMap<string, string> | undefined)?] = self.request(url_, options_);
        return call.tuple(result && [result[0], new $.ByteString(result[1]), result[2]].slice(0, result.length));
      },
    },
  },
};
