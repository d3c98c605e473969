/** Runs all the code that a reader is shown: in the tables, the guides, the README and `examples/`. */

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ownReference } from "../../site/content.ts";
import { Directory } from "../../site/directory.ts";
import { folderOf, lovr, ROOT } from "../support/project.ts";
import { wav } from "../support/file_writers.ts";

const fromTables = new Directory(ownReference()).entries.flatMap(({ item }) =>
  (item.examples ?? []).flatMap(({ code, typescript }) => [
    { source: item.key, language: "lua", code },
    { source: item.key, language: "ts", code: typescript },
  ])
);

const guides = readdirSync(join(ROOT, "guides")).filter((name) => name.endsWith(".md"));
const fromGuides = ["README.md", ...guides.map((name) => `guides/${name}`)].flatMap((source) =>
  [...Deno.readTextFileSync(join(ROOT, source)).matchAll(/^```(lua|ts)\n([^]*?)^```/gm)]
    .map(([, language, code]) => ({ source, language, code }))
);

/** A snippet whose first line is a file's name is that file, for the others to use. */
const NAMED = /^(?:--|\/\/) (\w+\.(?:lua|ts))(?:\n|: (.*))/;
const snippets = [...fromTables, ...fromGuides];
const sound = wav({}, new Uint8Array(4410));

/** The files that the snippets speak of. A sound is known by its contents, not by its name. */
const FILES = {
  "eel.glb": Deno.readFileSync(join(ROOT, "examples/eels/eel.glb")),
  ...Object.fromEntries(["brook.ogg", "theme.ogg", "bell.wav"].map((name) => [name, sound])),
  ...Object.fromEntries(snippets.flatMap(({ code }) => {
    const [, name, inline] = NAMED.exec(code) ?? [];
    return name ? [[name, inline ?? code]] : [];
  })),
};

/** What the snippets about the scene take for granted. */
const SCENE = {
  uses: /\b(sceneObject|sgCamera|lamp|Vector3|Transform|Color|await ?\(|addBody)\b/,
  lua: `local Scene = require 'engine/sceneobject'
    for _, name in ipairs({ 'Post', 'Door', 'Hook', 'Lamp' }) do Scene.create('Box', { name = name }) end
    sceneObject, lamp = await(Scene.create('Box')), await(Scene.create('Light'))
    sgCamera = await(Scene.create('Camera'))`,
  ts: `const Scene = lovr.require("engine/sceneobject");
    for (const name of ["Post", "Door", "Hook", "Lamp"]) Scene.create("Box", { name });
    globalThis.sceneObject = await Scene.create("Box");
    globalThis.sgCamera = await Scene.create("Camera");`,
};

function projectOf({ language, code }) {
  const isLua = language === "lua", isConf = /\blovr\.conf\b/.test(code);
  const smallWindow = isLua
    ? "function lovr.conf(t) t.window.width, t.window.height = 64, 48 end"
    : "lovr.conf = (t) => void Object.assign(t.window, { width: 64, height: 48 });";
  const prelude = isLua ? "require 'assumed' " : `import "./assumed.ts"; `;
  return {
    ...FILES,
    [`assumed.${language}`]: SCENE.uses.test(code) ? SCENE[language] : "",
    [`conf.${language}`]: isConf ? code : smallWindow,
    [`main.${language}`]: isConf ? "" : prelude + code,
  };
}

/** Each job is a title, a folder and perhaps a Lua. */
async function runEach(jobs) {
  const list = join(folderOf({ "jobs.json": JSON.stringify(jobs) }), "jobs.json");
  const program = join(ROOT, "tests/support/run_each.ts");
  const { code, stderr } = await lovr([list], { program, timeout: 600 });
  const reports = stderr.split(/^(?=Running )/m).filter((text) => text.startsWith("Running"));
  assert.equal(reports.filter((text) => text.includes("FAILED")).join(""), "");
  assert.deepEqual([code, reports.length], [0, jobs.length], reports.at(-1));
}

const HOSTED = 'from "./mod.ts"';

Deno.test("every snippet of a project runs", async () => {
  await using scores = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => Response.json({ rank: 1 }),
  );
  const jobs = snippets
    .filter(({ code }) => !code.includes(HOSTED) && (!NAMED.test(code) || NAMED.exec(code)[2]))
    .map(({ source, language, code }) => {
      const local = code.replace(/localhost:\d+/g, `127.0.0.1:${scores.addr.port}`);
      return [`${source} (${language})`, folderOf(projectOf({ language, code: local }))];
    });
  assert.ok(jobs.length > 200);
  await runEach(jobs);
});

Deno.test("the snippet of a program that runs a project does so", async () => {
  const source = snippets.find(({ code }) => code.includes(HOSTED)).code
    .replace("./mod.ts", pathToFileURL(join(ROOT, "mod.ts")).href)
    .replace("examples/", join(ROOT, "examples/"));
  const cwd = folderOf({ "host.ts": source });
  const { stderr } = await lovr(["host.ts"], {
    program: `--config=${join(ROOT, "deno.json")}`,
    cwd,
  });
  assert.deepEqual([stderr, readdirSync(cwd).sort()], ["", ["hello.png", "host.ts"]]);
});

Deno.test("every example project runs, and those in Lua run on both machines", async () => {
  await runEach(
    readdirSync(join(ROOT, "examples")).flatMap((name) => {
      const folder = join(ROOT, "examples", name);
      const machines = readdirSync(folder).includes("main.lua")
        ? ["wasmoon", "luajit"]
        : ["wasmoon"];
      return machines.map((lua) => [`${name} on ${lua}`, folder, lua]);
    }),
  );
});
