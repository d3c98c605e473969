import assert from "node:assert/strict";
import { runProject } from "../../support/project.ts";

const BARE = "lovr.conf = (t) => { t.window = undefined; t.modules.graphics = false; };";

function runTypeScript(main: string, files = {}, flags = ["--frames", "1"]) {
  return runProject({ "conf.ts": BARE, "main.ts": main, ...files }, { flags, timeout: 30 });
}

/** Runs assertions inside a project. */
async function inProject(body: string) {
  const { code, stderr } = await runTypeScript(`import assert from "node:assert/strict"; ${body}`);
  assert.deepEqual([code, stderr], [0, ""]);
}

Deno.test("vectors have components, swizzles, constants and methods", () =>
  inProject(`
    const v = vec3(1, 2, 3);
    assert.equal(v.add(vec3.up).mul(2), v);
    assert.deepEqual([[...v], v.unpack(), v.b, v[1], [...v.zx]], [[2, 6, 6], [2, 6, 6], 6, 2, [6, 2]]);
    v.zy = vec2(8, 9);
    assert.deepEqual([String(v), v.type(), v instanceof vec3, vec3(0.1).x], ["(2, 9, 8)", "Vec3", true, Math.fround(0.1)]);
    assert.equal(mat4().translate(4, 5, 6)[14], 5);
    assert.notEqual(vec3.up, vec3.up);
    assert.throws(() => v.xy = 1, { message: "Vec3.xy must be a Vec2, got the number 1" });`));

Deno.test("one object is one value, until it is released", () =>
  inProject(`
    const image = lovr.data.newImage(1, 1);
    const blob = image.getBlob();
    assert.equal(image.getBlob(), blob);
    blob.release();
    assert.throws(() => blob.getSize(), { message: "Blob:getSize: this is a released Blob" });
    assert.deepEqual([image.getBlob().getSize(), blob.type()], [4, "Blob"]);
    let escaped;
    { using scoped = escaped = lovr.data.newBlob(1); }
    assert.throws(() => escaped.getSize(), /released/);`));

Deno.test("tables, typed arrays, binary strings and callbacks cross", () =>
  inProject(`
    assert.deepEqual(lovr.math.newCurve(new Float32Array([1, 2, 3, 4, 5, 6])).getPoint(2), [4, 5, 6]);
    const bytes = Uint8Array.of(0, 255, 195, 169, 128);
    lovr.filesystem.write("a", bytes);
    lovr.filesystem.write("b", lovr.filesystem.read("a")[0]);
    assert.deepEqual(lovr.filesystem.newBlob("b")[0].getPointer(), bytes);
    lovr.event.push("data", { list: [1, [2]], name: "x" }, null, vec2(1, 2));
    const [[name, data, nothing, vector], ...others] = lovr.event.poll();
    assert.deepEqual([name, data, nothing, [...vector], others], ["data", { list: [1, [2]], name: "x" }, undefined, [1, 2], []]);
    const image = lovr.data.newImage(2, 1);
    image.mapPixel((x) => [x, 1, 0, 1]);
    assert.deepEqual(image.getPixel(1, 0), [1, 1, 0, 1]);`));

Deno.test("an error has the project's own files and lines", async () => {
  const { code, stderr } = await runTypeScript(
    `import { wait } from "./lib/wait.ts";\ntype Unused = number;\nlovr.update = () => {\n  wait();\n};`,
    {
      "lib/wait.ts":
        `// A comment.\nexport function wait(): void {\n  lovr.timer.sleep("long");\n}`,
    },
  );
  assert.equal(code, 1);
  assert.equal(
    stderr,
    `Error: lib/wait.ts:3: lovr.timer.sleep: argument 1 (duration) must be a number, got the string "long"
  lovr.timer.sleep(duration)

Stack:
  lib/wait.ts:3: in function 'wait'
  main.ts:4: in function 'lovr.update'
`,
  );
});

Deno.test("mistakes of every kind are placed", async () => {
  for (
    const [main, message] of [
      ["\nconst a = ;", `Error: main.ts:2: Unexpected ";"`],
      [
        "\n\n(null as any).x;",
        "Error: main.ts:3: TypeError: Cannot read properties of null (reading 'x')",
      ],
      [`import "./gone.ts";`, `Error: main.ts:1: Could not resolve "./gone.ts"`],
      [
        `import "left-out";`,
        `Error: main.ts:1: cannot find the package "left-out": run "npm install"`,
      ],
      [
        "lovr.update = async () => {\n await 0;\n throw new Error('late');\n};",
        "Error: main.ts:3: late",
      ],
      ["setTimeout(() => {\n throw new Error('timer');\n});", "Error: main.ts:2: timer"],
      ["lovr.update = 5;", "Error: lovr.run: lovr.update must be a function"],
    ]
  ) {
    const { code, stderr } = await runTypeScript(main, {}, []);
    assert.deepEqual([code, stderr.slice(0, message.length)], [1, message]);
  }
});

Deno.test("the first frame waits for an async lovr.load", async () => {
  const { stdout } = await runTypeScript(`
    lovr.load = async () => { await new Promise((done) => setTimeout(done, 50)); console.log("loaded"); };
    lovr.update = () => console.log("frame");`);
  assert.equal(stdout, "loaded\nframe\n");
});

Deno.test("a project imports its packages, JSON, and through its import map", async () => {
  const { stdout, stderr } = await runTypeScript(
    `import old from "old"; import { name } from "npm:new"; import level from "./level.json" with { type: "json" };
     import { here } from "~/here.ts";
     console.log(old, name, level.size, here.endsWith("/lib/here.ts"));`,
    {
      "node_modules/old/index.js": `module.exports = require("path").basename("a/old");`,
      "node_modules/new/package.json": `{ "type": "module", "exports": "./main.js" }`,
      "node_modules/new/main.js": `export const name = "new";`,
      "deno.json": `{\n  // Short paths.\n  "imports": { "~/": "./lib/" }\n}`,
      "level.json": `{ "size": 3 }`,
      "lib/here.ts": "export const here: string = import.meta.url;",
    },
  );
  assert.deepEqual([stdout, stderr], ["old new 3 true\n", ""]);
});

Deno.test("a timer that has been cleared is not kept", async () => {
  const { code, stdout, stderr } = await runTypeScript(
    `import { setFlagsFromString } from "node:v8";
     import { runInNewContext } from "node:vm";
     const cancelled = (set, clear, name = (timer) => timer) => {
       const timer = set(() => {}, 1e6);
       clear(name(timer));
       return new WeakRef(timer);
     };
     lovr.load = async () => {
       const timers = [
         cancelled(setTimeout, clearTimeout),
         cancelled(setInterval, clearInterval),
         cancelled(setTimeout, clearTimeout, Number),
       ];
       clearTimeout(undefined);
       await new Promise((done) => setTimeout(done, 1));
       setFlagsFromString("--expose-gc");
       runInNewContext("gc")();
       console.log(timers.filter((timer) => timer.deref()).length);
       lovr.event.quit();
     };`,
    {},
    [],
  );
  assert.deepEqual([code, stdout, stderr], [0, "0\n", ""]);
});

Deno.test("a restart reloads every module, and stops the old timers", async () => {
  const { code, stdout } = await runTypeScript(
    `import { state } from "./state.ts";
     lovr.restart = () => ({ lives: 3 });
     lovr.load = async (arg) => {
       console.log(++state.runs, arg.restart);
       if (!arg.restart) return setInterval(() => console.log("stale"), 100), lovr.event.restart();
       await new Promise((done) => setTimeout(done, 250));
       lovr.event.quit();
     };`,
    { "state.ts": "export const state = { runs: 0 };" },
    [],
  );
  assert.deepEqual([code, stdout], [0, "1 undefined\n1 { lives: 3 }\n"]);
});
