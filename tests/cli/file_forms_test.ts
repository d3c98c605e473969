/** Projects as people save, name and pack them. */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { zipSync } from "fflate";
import { folderOf, lovr, runProject } from "../support/project.ts";
import { PNG } from "../support/samples.ts";

const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");

const FORMS = {
  "a byte-order mark and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 of either byte order": (text, i) => i % 2 ? utf16(text) : utf16(text).swap16(),
};

const SHADERS = {
  "tint.frag": '#include "é.glsl"\n#define HALF \\\n .5\nvec4 lovrmain() { return tint * HALF; }\n',
  "é.glsl": "// é\nuniform vec4 tint;\n",
};

const LUA = {
  ...SHADERS,
  "conf.lua": "function lovr.conf(t)\n  t.identity = 'é'\nend\n",
  "word.lua": "-- é\nreturn 'é'\n",
  "main.lua": `local files, thread = lovr.filesystem, lovr.thread.newThread('word.lua')
    thread:start()
    thread:wait()
    print(files.getIdentity(), require 'word', files.load('word.lua')(), loadstring((files.read('word.lua')))(),
      require('shaders/language').load('word.lua'), arg[1] and dofile(arg[1]) or 'é', thread:getError(),
      lovr.graphics.newShader('unlit', 'tint.frag'):hasVariable('tint'))`,
};

const TYPESCRIPT = {
  ...SHADERS,
  "word.json": '"é"\n',
  "job.ts": 'export default (out: lovr.Channel) => {\n  out.push("é");\n};\n',
  "main.ts": `import code from "./tint.frag";
    import word from "./word.json" with { type: "json" };
    const out = lovr.thread.newChannel();
    lovr.thread.newThread("job.ts").start(out);
    console.log(word, out.pop(30), lovr.graphics.newShader("unlit", code).hasVariable("tint"));`,
};

const RUN = ["--headless", "--frames=1"];
const FOLDER = "my jeu #1 (été) 100%";

for (const [title, save] of Object.entries(FORMS)) {
  const saved = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([name, text], i) => [`${FOLDER}/${name}`, save(text, i)]),
    );
  const gives = async (stdout, cwd, ...args) =>
    assert.deepEqual(await lovr(args, { cwd }), { code: 0, stdout, stderr: "" }, args.join(" "));

  Deno.test(`Lua and GLSL with ${title} run, from an odd folder or a zip of it`, async () => {
    const cwd = folderOf({ ...saved(LUA), "game.zip": zipSync(saved(LUA)) });
    const printed = `${"é\t".repeat(6)}nil\ttrue\n`;
    await gives(printed, cwd, ...RUN, FOLDER, join(FOLDER, "word.lua"));
    await gives(printed, cwd, ...RUN, "--lua=luajit", FOLDER, join(FOLDER, "word.lua"));
    await gives(printed, cwd, ...RUN, "game.zip");
    assert.equal((await lovr(["check", FOLDER], { cwd })).code, 0);
  });

  Deno.test(`TypeScript with ${title} runs, from an odd folder, a zip of it or a build`, async () => {
    const cwd = folderOf({ ...saved(TYPESCRIPT), "game.zip": zipSync(saved(TYPESCRIPT)) });
    await lovr(["build", FOLDER, "--out", "game.lovr"], { cwd });
    for (const project of [FOLDER, "game.zip", "game.lovr"]) {
      await gives("é é true\n", cwd, ...RUN, project);
    }
    const { code, stdout, stderr } = await lovr(["check", FOLDER], { cwd });
    assert.equal(code, 0, stdout + stderr);
  });
}

Deno.test("a path that is wrong only in letter case is answered with the real one", async () => {
  const main = `
    local g, path = lovr.graphics, 'art/thing.lua'
    for _, load in ipairs({
      function() return assert(lovr.filesystem.read(path)) end,
      function() return require 'art.thing' end,
      function() return g.newShader('unlit', '#include "art/thing.lua"') end,
      function() return g.newShader('unlit', path) end,
      function() return require('shaders/modular').newMaterial('art/thing') end,
      function() return require('shaders/modular').newMaterial({ albedoTexture = path }) end,
      function() return require('engine/sceneobjects/sgmodel').create({ model = path }) end,
      g.newTexture, g.newModel, g.newFont, lovr.audio.newSource, lovr.thread.newThread,
      require('engine/canvas').loadFont, require('shaders/language').load
    }) do
      local _, problem = pcall(load, path)
      print(problem:find("there is 'Art/Thing.lua', and letter case matters") and 'named' or problem)
    end`;
  const { stdout, stderr } = await runProject({ "main.lua": main, "Art/Thing.lua": "" });
  assert.equal(stdout + stderr, "named\n".repeat(14));

  const cwd = folderOf({
    "Game/main.ts": `import "./art/thing.ts"; import "./Art/thing.ts"; import "./art/thing";`,
    "Game/Art/Thing.ts": "",
    "other/main.lua": "",
    "other/Conf.lua": "",
  });
  const named = async (project) =>
    (await lovr([...RUN, project], { cwd })).stderr.match(
      /(?<=there is ').*(?=', and letter case)/g,
    );
  assert.deepEqual(await named("Game"), Array(3).fill(join(cwd, "Game/Art/Thing.ts")));
  assert.deepEqual(await named("./game"), ["Game"]);
  assert.deepEqual(await named("other"), ["Conf.lua"]);
});

Deno.test("no model, font, #include or zip entry reaches outside the mounts", async () => {
  const gltf = (uri) =>
    JSON.stringify({ asset: { version: "2.0" }, buffers: [{ byteLength: 1, uri }] });
  const cwd = folderOf({ "outside/a.bin": "vec4 secret;", "outside/a.png": PNG });
  const ways = ["../outside", "art/../../outside", "%2e%2e/outside", "..\\outside", "link"]
    .concat(join(cwd, "outside"), `file://${cwd}/outside`);
  const files = ways.flatMap((way, i) => [
    [`${i}.gltf`, gltf(`${way}/a.bin`)],
    [`${i}.fnt`, `info size=8\ncommon lineHeight=8 base=7\npage id=0 file="${way}/a.png"`],
    [`${i}.frag`, `#include "${way}/a.bin"\nvec4 lovrmain() { return secret; }`],
  ]);
  const main = `
    for i = 0, ${ways.length - 1} do
      print((pcall(lovr.data.newModelData, i .. '.gltf')), (pcall(lovr.data.newRasterizer, i .. '.fnt')),
        (pcall(lovr.graphics.newShader, 'unlit', i .. '.frag')))
    end
    assert(lovr.filesystem.mount('a.zip', 'zip'))
    print(unpack(lovr.filesystem.getDirectoryItems('zip')))`;
  const archive = zipSync({ "../up": PNG, "a/../../around": PNG, "..\\back": PNG, "/inside": PNG });
  Deno.mkdirSync(join(cwd, "game"));
  for (const [name, content] of [...files, ["main.lua", main], ["a.zip", archive]]) {
    Deno.writeFileSync(join(cwd, "game", name), Buffer.from(content));
  }
  Deno.symlinkSync(join(cwd, "outside"), join(cwd, "game/link"));
  const { stdout, stderr } = await lovr([...RUN, "game"], { cwd });
  assert.equal(stdout + stderr, `${"false\tfalse\tfalse\n".repeat(ways.length)}inside\n`);

  // The same files load once what they name is inside.
  Deno.removeSync(join(cwd, "game/link"));
  Deno.renameSync(join(cwd, "outside"), join(cwd, "game/link"));
  assert.match((await lovr([...RUN, "game"], { cwd })).stdout, /^true\ttrue\ttrue$/m);
});
