import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { folderOf, runProject } from "../../../support/project.ts";

function project(value: number, conf = "") {
  return {
    "conf.lua": `function lovr.conf(t) ${conf} end`,
    "value.glsl": `#define VALUE ${value}`,
    "main.lua": `
      local out = lovr.graphics.newBuffer('int', 1)
      local pass = lovr.graphics.newPass()
      pass:setShader(lovr.graphics.newShader([[
        #include "value.glsl"
        buffer Out { int result; };
        void lovrmain() { result = VALUE; }
      ]]))
      pass:send('Out', out)
      pass:compute(1)
      lovr.graphics.submit(pass)
      print(out:getData()[1])`,
  };
}

Deno.test("compiled shaders are kept on disk", async (t) => {
  const cache = folderOf();
  const folder = join(cache, "lovr-deno/shaders");
  const run = async (value: number, conf?: string) => {
    const result = await runProject(project(value, conf), { env: { XDG_CACHE_HOME: cache } });
    assert.equal(result.stdout, `${value}\n`, result.stderr);
  };
  const entries = () => readdirSync(folder).map((name) => join(folder, name));

  await t.step("unless the project says not to", async () => {
    await run(7, "t.graphics.shadercache = false");
    assert.equal(existsSync(folder), false);
  });

  await t.step("and a second run writes nothing", async () => {
    await run(7);
    Deno.utimeSync(entries()[0], 1000, 1000);
    await run(7);
    assert.deepEqual(entries().map((path) => Number(Deno.statSync(path).mtime)), [1000_000]);
  });

  await t.step("a damaged entry is replaced", async () => {
    const [path] = entries();
    const whole = Deno.readTextFileSync(path);
    assert.ok(whole.includes("= 7i"));
    Deno.writeTextFileSync(path, whole.replace("= 7i", "= 8i"));
    await run(7);
    assert.equal(Deno.readTextFileSync(path), whole);
  });

  await t.step("a change to an included file is seen", async () => {
    await run(9);
  });
});
