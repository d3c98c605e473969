import assert from "node:assert/strict";
import * as fc from "fast-check";
import { bytesToString, stringToBytes } from "../../../runtime/bindings/strings.ts";

Deno.test("any bytes survive being a string", async () => {
  const text = fc.string({ unit: "binary" }).map((value) => [...new TextEncoder().encode(value)]);
  const pieces = fc.array(fc.oneof(text, fc.array(fc.nat(255)), fc.constant([0xed, 0xb2, 0x80])));
  await fc.assert(
    fc.property(pieces, (parts) => {
      const bytes = Uint8Array.from(parts.flat());
      assert.deepEqual(stringToBytes(bytesToString(bytes)), bytes);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("the text among stray bytes stays readable", () => {
  assert.equal(bytesToString(Uint8Array.of(0xc3, 0xa9, 0xff, 0x41)), "é\udcffA");
});
