/** Guides and examples, from a folder made for the purpose, and the rules for the project's own tables. */

import assert from "node:assert/strict";
import { Catalog } from "../../api/catalog.ts";
import { emitReference } from "../../api/emit/reference.ts";
import { modules } from "../../api/lovr/index.ts";
import { number } from "../../api/schema.ts";
import { drawPictures } from "../../cli/docs/pictures.ts";
import { jpegJs } from "../../runtime/platform/packages.ts";
import { Directory } from "../../site/directory.ts";
import { readManual } from "../../site/manual.ts";
import { renderSite } from "../../site/render.ts";
import { validate } from "../../site/validate.ts";
import { folderOf } from "../support/project.ts";

function contentOf(files: Record<string, string>, extraModules = []) {
  const directory = new Directory(emitReference(new Catalog([...modules, ...extraModules])));
  return { directory, manual: readManual(folderOf(files)), own: true };
}

const fence = (label: string, code: string) => `\`\`\`${label}\n${code}\n\`\`\`\n\n`;

Deno.test("guides and examples become pages, with their links and both languages", async () => {
  const content = contentOf({
    "guides/aardvarks.md":
      "# All `about` it\n\n[a](vectors.md#two-words-1) [b](../examples/spin) [c](../examples/spin/conf.lua) " +
      "![d](art/d.png) [e](../api/schema.ts) `pass:cube(x)`\n\n" +
      fence(
        "lua",
        "local t = lovr.graphics.newTexture(1, 1)\nt:getWidth() -- pass:cube()\nlist:sub(1)",
      ) +
      fence("ts", "let s: lovr.Shader;\npass.cube(vec3());\nlist.push(1);"),
    "guides/art/d.png": "picture",
    "guides/vectors.md": "# Vectors\n\n## Two words\n\n## Two words\n",
    "examples/spin/main.lua": "-- Turns\n-- slowly.\n\n-- Not this.\n",
    "examples/spin/conf.lua": "",
  });
  assert.deepEqual(await validate(content), { errors: [], warnings: [] });
  assert.deepEqual(content.manual.guides.map(({ title }) => title), ["Vectors", "All about it"]);
  assert.equal(content.manual.examples[0].blurb, "Turns\nslowly.");

  const files = await renderSite(content);
  const body =
    files.get("guides/aardvarks.html").split("</h1>")[1].split('<nav class="neighbours"')[0];
  assert.deepEqual([...body.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, url]) => url), [
    "vectors.html#two-words-1",
    "../examples/spin.html",
    "../examples/spin.html#conf.lua",
    "art/d.png",
    "../api/Pass.cube.html",
    "../api/lovr.graphics.newTexture.html",
    "../api/Texture.getWidth.html",
    "../api/Shader.html",
    "../api/Pass.cube.html",
    "../api/lovr.math.vec3.html",
  ]);
  assert.match(body, /<div class="lua"><figure[^]*<\/div><div class="typescript"><figure/);
  assert.equal(new TextDecoder().decode(files.get("guides/art/d.png")), "picture");
});

Deno.test("mistakes in the manual and in the project's own tables are named", async () => {
  const ring = {
    summary: "Unlike `Pass:qube`.",
    arguments: { times: number() },
    example: { lua: "", typescript: "const = 1;" },
  };
  const content = contentOf({
    ".git/HEAD": "",
    "guides/a.md":
      "# A\n\n[a](b.md) [b](#c) [c](../examples/d) [d](javascript:x) [e](../api/e.ts)\n\n" +
      fence("lua", "if x"),
    "guides/untitled.md": "Words.",
    "examples/mute/main.ts": "export {};",
  }, [{ name: "tower", summary: "Holds bells.", functions: { ring } }]);
  assert.deepEqual((await validate(content)).errors, [
    "lovr.tower.ring: it mentions `Pass:qube`, which does not exist (did you mean 'Pass:cube'?)",
    "lovr.tower.ring: 'times' has no doc",
    "guides/a.md: dead link 'b.md': there is no such file",
    "guides/a.md: dead link '#c': a.md has no such heading",
    "guides/a.md: dead link '../examples/d': there is no such example",
    "guides/a.md: dead link 'javascript:x': a link is relative, or begins with https://",
    "guides/a.md: dead link '../api/e.ts': there is no such file",
    "guides/untitled.md: it has no heading to be its title",
    "examples/mute: main.ts must open with a comment that says what it shows",
    'lovr.tower.ring: its TypeScript example does not parse: line 1: Expected identifier but found "="',
    "guides/a.md: the lua block at line 5 does not parse: line 1: 'then' expected near <eof>",
  ]);
});

Deno.test("a picture is drawn by the runtime, and again only when its example changes", async () => {
  const cache = folderOf();
  const draw = async (color: string) => {
    const { examples } = readManual(folderOf({
      "examples/plain/main.lua": `lovr.graphics.setBackgroundColor(${color})`,
      "examples/plain/conf.lua":
        "function lovr.conf(t) t.window.width, t.window.height = 64, 48 end",
    }));
    const { width, data } = jpegJs().decode((await drawPictures(examples, cache)).get("plain"));
    return [width, ...[...data.subarray(0, 3)].map((value) => Math.round(value / 255))];
  };
  const kept = () =>
    [...Deno.readDirSync(cache)].map(({ name }) => Deno.statSync(`${cache}/${name}`).ino);
  assert.deepEqual(await draw("0xff0000"), [64, 1, 0, 0]);
  const first = kept();
  assert.deepEqual(await draw("0xff0000"), [64, 1, 0, 0]);
  assert.deepEqual(kept(), first);
  assert.deepEqual(await draw("0x0000ff"), [64, 0, 0, 1]);
});
