/** Runs every `*_test.lua` under this folder, each in a project of its own, on each Lua. */

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { folderOf, lovr, ROOT } from "./support/project.ts";

const TESTS = join(ROOT, "tests");

for (const file of readdirSync(TESTS, { recursive: true, encoding: "utf8" }).sort()) {
  if (!file.endsWith("_test.lua")) continue;
  // A file for one Lua alone says so in a line such as "-- lua: luajit".
  const only = /^-- lua: (\w+)/m.exec(Deno.readTextFileSync(join(TESTS, file)))?.[1];
  for (const lua of only ? [only] : ["wasmoon", "luajit"]) testFile(file, lua);
}

function testFile(file: string, lua: string) {
  Deno.test(`${file} on ${lua}`, async (t) => {
    const report = join(folderOf(), "report");
    const { code, stdout, stderr } = await lovr([
      `--lua=${lua}`,
      join(TESTS, "support/lua_runner"),
      join(TESTS, file),
      report,
    ]);
    if (stdout) console.log(stdout);
    assert.equal(code, 0, stderr);
    const results = Deno.readTextFileSync(report).split("\x1e").slice(0, -1);
    assert.ok(results.length > 0, "the file has no tests");
    for (const [title, problem] of results.map((result) => result.split("\x1f"))) {
      await t.step(title, () => assert.ok(!problem, problem));
    }
  });
}
