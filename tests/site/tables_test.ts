/** `--api` and `export`: tables in LÖVR's Lua form, in and out. */

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { folderOf, lovr } from "../support/project.ts";
import { assertLinksHold, bellTree, buildSite, textOf } from "../support/site.ts";

function exported(...flags: string[]) {
  return lovr(["docs", "export", ...flags]);
}

Deno.test("a tree of tables builds, and so does the single file that it exports as", async () => {
  const tree = bellTree(`related = { 'lovr.dawn' }, example = 'bell:ring(3)', notes = [[
    See [the tour](Grand_Tour).

    <table>
      <tr><td>Hour</td><td>Strokes</td></tr>
      <tr><td><code>noon</code></td><td>12</td></tr>
    </table>
  ]]`);
  const site = await buildSite("--api", tree);
  assert.equal(
    site.stderr,
    "Note: Bell:ring: dead link 'Grand_Tour': there is no such file; it is shown as text\n",
  );
  assertLinksHold(site.out);
  const page = site.page("api/Bell.ring.html");
  assert.match(textOf(page), /Bell:ring\(peal: Peal, times\?\) → heard.*deprecated/);
  assert.match(page, /manner of a\n<a href="Peal.html"><code>Peal<\/code><\/a>/);
  assert.match(page, /<code>an indented line<\/code>/);
  assert.match(page, /<td><code>noon<\/code><\/td>/);
  assert.match(page, /See the tour\./);
  assert.match(site.page("api/Bell.html"), /<h2 id="sounding">/);
  assert.match(textOf(site.page("api/lovr.dawn.html")), /function lovr\.dawn\(\)/);

  const single = folderOf({ "api/init.lua": (await exported("--api", tree)).stdout });
  assert.equal(
    (await buildSite("--api", join(single, "api/init.lua"))).page("api/Bell.ring.html"),
    page,
  );
});

Deno.test("importing the export gives the same API", async () => {
  const [lua, json] = await Promise.all([
    exported("--format", "lua"),
    exported("--format", "json"),
  ]);
  const again = await exported("--format", "json", "--api", folderOf({ "init.lua": lua.stdout }));
  const api = JSON.parse(json.stdout);
  assert.deepEqual(JSON.parse(again.stdout), api);
  const pass = api.modules.find(({ key }) => key === "lovr.graphics").objects.find(({ key }) =>
    key === "Pass"
  );
  assert.deepEqual(
    pass.methods.find(({ key }) => key === "Pass:cube").variants.at(-1).arguments.map((
      a,
    ) => [a.name, a.type, a.default]),
    [["transform", "Mat4", "nil"], ["style", "DrawStyle", "'fill'"]],
  );
  const wrong = await exported("--format", "xml");
  assert.deepEqual([wrong.code, wrong.stderr.split("\n")[0]], [
    2,
    "lovr: --format is lua or json, got 'xml'",
  ]);
});

Deno.test("one file out of a larger tree builds, and may name what the runtime has", async () => {
  const lone = (related: string) =>
    folderOf({
      "lovr/graphics/Pass/stamp.lua": `return { summary = 'Stamps.', related = { '${related}' },
        arguments = { data = { type = 'Buffer' } }, returns = {}, variants = {{ arguments = { 'data' }, returns = {} }} }`,
    });
  const site = await buildSite("--api", lone("Pass:send"));
  assertLinksHold(site.out);
  assert.match(textOf(site.page("api/Pass.stamp.html")), /Pass:stamp\(data: Buffer\)/);
  assert.match(
    (await buildSite("--api", lone("Pass:post"))).stderr,
    /^Pass:stamp: dead link 'Pass:post' in related\n/,
  );
});

Deno.test("each mistake fails the build, names its entry, and writes nothing", async () => {
  const tree = bellTree(
    "related = { 'Bell:rang' }, example = 'bell:ring(', notes = '[Gone](Bell:crack)'",
    {
      "lovr/tower/climb.lua":
        "return { variants = {{ arguments = {{ name = 'to', type = 'Bel' }}, returns = {} }} }",
      "lovr/tower/a b.lua": "return { summary = 'Spaced.', variants = {{}} }",
    },
  );
  const { code, stderr, out } = await buildSite("--api", tree);
  assert.deepEqual(stderr.trim().split("\n"), [
    "lovr.tower.a b: a name holds only letters, digits and _",
    "lovr.tower.climb: it has no summary",
    "lovr.tower.climb: 'to' has the unknown type 'Bel' (did you mean 'Bell'?)",
    "Bell:ring: dead link 'Bell:crack': there is no such entry",
    "Bell:ring: dead link 'Bell:rang' in related (did you mean 'Bell:ring'?)",
    "Bell:ring: its Lua example does not parse: line 1: unexpected symbol near <eof>",
    "lovr: the site was not built: 6 problems",
  ]);
  assert.deepEqual([code, existsSync(out)], [1, false]);
});

Deno.test("a table of the wrong shape is named", async () => {
  for (
    const [fields, message] of [
      [
        "variants = {{ arguments = { 'loud' } }}",
        "a variant names 'loud', which is not in 'arguments'",
      ],
      ["variants = {}", "it has no variants"],
      ["notes = {}", "'notes' must be a string"],
    ]
  ) {
    assert.equal(
      (await exported("--api", bellTree(fields))).stderr,
      `lovr: Bell:ring: ${message}\n`,
    );
  }
  assert.equal(
    (await exported("--api", "nowhere")).stderr,
    "lovr: there are no tables at 'nowhere': no such file or folder\n",
  );
});

Deno.test("text from tables is shown, and never becomes markup", async () => {
  const text =
    `<script>x=1<b y </script> <img src=x onerror=x> [a](javascript:x) [b](JaVa&#115;cript:x) ![c](https://example.com/c.png) "q" \x1b[2J`;
  const tree = bellTree(
    `summary = [[see ${text}]], notes = [[${text}]], example = [[print('</pre><script>')]],
    variants = {{ arguments = {{ name = '<i id=x>', type = 'string', default = '<u>', description = [[a ${text}]] }} }}`,
  );
  const site = await buildSite("--api", tree);
  for (const address of ["api/Bell.ring.html", "api/Bell.html"]) {
    const html = site.page(address).replace('<script src="../assets/site.js"></script>', "");
    assert.doesNotMatch(html, /<script|<img|<u>|<i id|<b y|href="java/i);
    assert.match(textOf(html), /<script>x=1<b y <\/script> <img src=x onerror=x> a b c "q"/);
  }
  assertLinksHold(site.out);
  const { stdout } = await lovr(["docs", "Bell:ring", "--api", tree]);
  assert.deepEqual([stdout.includes("[2J"), stdout.includes("\x1b")], [true, false]);
});

Deno.test("tables run in a sandbox", async () => {
  const failures = {
    "return { io.open('x', 'w') }": "line 1: attempt to index a nil value (global 'io')",
    "return { os.time() }": "line 1: attempt to index a nil value (global 'os')",
    "return require('other')": "line 1: attempt to call a nil value (global 'require')",
    "return dofile('other.lua')": "line 1: attempt to call a nil value (global 'dofile')",
    "return load('return {}')()": "line 1: attempt to call a nil value (global 'load')",
    "\x1bLua": "attempt to load a binary chunk (mode is 't')",
    "return 1": "it must return a table",
    "local t = {} t.t = t return t": "a table holds itself, or nests too deeply",
    "local t = { ('x'):rep(1e6) } for _ = 1, 40 do t = { t, t } end return t":
      "it returns too much data",
    "return { ('x'):rep(5e8) }": "not enough memory",
    "while true do end": "still running after 5 seconds",
  };
  for (const [source, message] of Object.entries(failures)) {
    const { code, stderr } = await exported(
      "--api",
      join(folderOf({ "init.lua": source }), "init.lua"),
    );
    assert.deepEqual([code, stderr], [1, `lovr: init.lua: ${message}\n`]);
  }
});

Deno.test("a link that leads out of the tree is not followed", async () => {
  const outside = folderOf({ "far.lua": "return { summary = 'Far away.', variants = {{}} }" });
  const tree = bellTree();
  Deno.symlinkSync(join(outside, "far.lua"), join(tree, "lovr/tower/far.lua"));
  Deno.symlinkSync(outside, join(tree, "lovr/annex"));
  const { stdout } = await exported("--api", tree);
  assert.deepEqual([stdout.includes("Bell:ring"), stdout.includes("Far away")], [true, false]);
});
