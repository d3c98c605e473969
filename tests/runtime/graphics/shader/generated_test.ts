import assert from "node:assert/strict";
import { BUILTINS_FILE, generateBuiltins } from "../../../../tools/generate_shaders.ts";
import { BUILTIN_PROGRAMS } from "../../../../runtime/graphics/shader/generated/builtins.ts";

Deno.test("the compiled built-in shaders are up to date", () => {
  assert.ok(
    Deno.readTextFileSync(BUILTINS_FILE) === generateBuiltins(),
    "run `deno task generate`",
  );
});

Deno.test("the default shader neither fetches nor passes on what it does not use", () => {
  const { attributes, varyingCount, needsOwnBatch } = BUILTIN_PROGRAMS.unlit;
  const names = attributes.map(({ name }) => name).sort();
  assert.deepEqual(names, ["VertexColor", "VertexPosition", "VertexUV"]);
  assert.equal(varyingCount, 2);
  assert.equal(needsOwnBatch, false);
});
