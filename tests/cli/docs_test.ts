import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { folderOf, lovr, spawnLovr } from "../support/project.ts";
import { bellTree } from "../support/site.ts";

Deno.test("docs NAME prints an entry, however it is spelled", async () => {
  const { code, stdout } = await lovr(["docs", "Pass:cube"]);
  assert.equal(code, 0);
  assert.match(stdout, /^Pass:cube\n\nDraws a box/);
  assert.match(
    stdout,
    /\nPass:cube\(transform\?: Mat4, style\?: DrawStyle\)\n\n {2}- transform \(Mat4, optional\): /,
  );
  assert.match(stdout, /\nExample\n\n {4}function lovr\.draw/);
  for (const name of ["cube", "pass.cube"]) {
    assert.equal((await lovr(["docs", name])).stdout, stdout);
  }
  assert.match(
    (await lovr(["docs", "Texture:getDimensions", "--typescript"])).stdout,
    /Texture\.getDimensions\(\) → \[width, height/,
  );
  for (const library of ["engine/promise", "shaders/modular"]) {
    assert.ok((await lovr(["docs", library])).stdout.includes(`require '${library}'`));
  }
  assert.match((await lovr(["docs", "vectors"])).stdout, /^Vectors\n/);
});

Deno.test("docs NAME says what may have been meant", async () => {
  for (
    const [name, exit, message] of [
      [
        "Pass:cbue",
        1,
        /^lovr: there is no entry called 'Pass:cbue'; the closest are:\n {2}Pass:cube /,
      ],
      ["getWidth", 1, /^lovr: several entries are called 'getWidth':\n[^]* {2}Texture:getWidth /],
      ["lovr.graphics.print", 1, /^lovr: lovr.graphics.print was removed from LÖVR: use Pass:text/],
      ["biuld", 2, /did you mean 'lovr docs build'/],
    ]
  ) {
    const { code, stderr } = await lovr(["docs", name]);
    assert.match(stderr, message);
    assert.equal(code, exit);
  }
});

Deno.test("docs build replaces an earlier build, and none of the user's files", async () => {
  const out = folderOf({ "CNAME": "mine" });
  const build = (tree: string, folder = out) =>
    lovr(["docs", "build", "--no-pictures", "--api", tree, "--out", folder]);
  await build(
    bellTree("", { "lovr/tower/climb.lua": "return { summary = 'Climbs.', variants = {{}} }" }),
  );
  assert.ok(existsSync(join(out, "api/lovr.tower.climb.html")));
  assert.equal((await build(bellTree())).code, 0);
  assert.deepEqual(
    ["api/lovr.tower.climb.html", "CNAME"].map((name) => existsSync(join(out, name))),
    [false, true],
  );

  const taken = folderOf({ "index.html": "mine" });
  assert.match(
    (await build(bellTree(), taken)).stderr,
    /would overwrite '.*index.html', which no earlier build wrote/,
  );
  assert.deepEqual([...Deno.readDirSync(taken)].map(({ name }) => name), ["index.html"]);
});

Deno.test({
  name: "docs build leaves the pictures out, with a note, where there is no GPU",
  ignore: Deno.build.os !== "linux",
  async fn() {
    const env = { DENO_WEBGPU_BACKEND: "metal", XDG_CACHE_HOME: folderOf() };
    const { code, stderr } = await lovr(["docs", "build", "--api", bellTree()], { env });
    assert.match(
      stderr,
      /^Note: there is no GPU to draw with, so the gallery lacks \d+ of its pictures\n$/,
    );
    assert.equal(code, 0);
  },
});

Deno.test("docs serve rebuilds on a change, and outlasts a mistake", async () => {
  const tree = bellTree();
  const server = spawnLovr(["docs", "serve", "--port", "0", "--no-pictures", "--api", tree]);
  const [stdout, stderr] = [server.stdout, server.stderr].map((stream) =>
    stream.pipeThrough(new TextDecoderStream()).getReader()
  );
  const until = async (reader, pattern: RegExp) => {
    for (let text = "";;) {
      const { done, value } = await reader.read();
      assert.ok(!done, `it ended after: ${text}`);
      if (pattern.test(text += value)) return pattern.exec(text)[0];
    }
  };
  try {
    const url = await until(stdout, /http:\/\/127\.0\.0\.1:\d+\//);
    const get = async (path: string) => (await fetch(url + path)).text();
    const describe = (fields: string) =>
      Deno.writeTextFileSync(join(tree, "lovr/tower/init.lua"), `return { ${fields} }`);
    assert.match(await get(""), /Holds bells\./);
    assert.equal(await get("..%2f..%2fREADME.md"), "There is no such page.");
    const build = await get(".build");

    describe("");
    await until(stderr, /lovr\.tower: it has no summary/);
    assert.match(await get("api/lovr.tower.html"), /Holds bells\./);
    describe("summary = 'Leans a little.'");
    await until(stdout, /Rebuilt/);
    assert.match(await get("api/lovr.tower.html"), /Leans a little\./);
    assert.notEqual(await get(".build"), build);

    const { port } = new URL(url);
    assert.equal(
      (await lovr(["docs", "serve", "--port", port])).stderr,
      `lovr: port ${port} is in use; choose another with --port\n`,
    );
  } finally {
    server.kill();
    await Promise.all([stdout.cancel(), stderr.cancel()]);
  }
  assert.equal((await server.status).code, 0);
});
