import assert from "node:assert/strict";
import { loadContent } from "../../site/content.ts";
import { validate } from "../../site/validate.ts";

Deno.test("the tables, guides and examples pass the site's checks", async () => {
  const { errors, warnings } = await validate(await loadContent());
  assert.equal([...errors, ...warnings].join("\n"), "");
});
