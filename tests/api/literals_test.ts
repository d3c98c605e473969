import assert from "node:assert/strict";
import { docWithDefault } from "../../api/emit/literals.ts";
import { color, number, string } from "../../api/schema.ts";

Deno.test("an editor shows a default as a person would type it", () => {
  const cases = [
    ["angle", number({ default: 2 * Math.PI }), "2 * math.pi", "2 * Math.PI"],
    ["far", number({ default: Infinity }), "math.huge", "Infinity"],
    ["count", number({ default: 0 }), "0", "0"],
    ["tint", color({ default: 0x00ff80 }), "0x00ff80", "0x00ff80"],
    ["joint_color", number({ default: 0xffe066 }), "0xffe066", "0xffe066"],
    ["word", string({ default: "it's" }), "'it\\'s'", `"it's"`],
  ];
  for (const [name, kind, lua, typescript] of cases) {
    assert.equal(docWithDefault(name, kind, "lua"), `Default: \`${lua}\`.`);
    assert.equal(docWithDefault(name, kind, "typescript"), `Default: \`${typescript}\`.`);
  }
  assert.equal(docWithDefault("x", number({ doc: "Across." }), "lua"), "Across.");
});
