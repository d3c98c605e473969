import assert from "node:assert/strict";
import { folderOf, lovr, ROOT } from "../support/project.ts";

async function check(files: Record<string, string>) {
  const { code, stdout } = await lovr(["check"], { cwd: folderOf(files) });
  return { code, lines: stdout.trimEnd().split("\n") };
}

async function expectProblems(files: Record<string, string>, lines: string[]) {
  assert.deepEqual(await check(files), { code: 1, lines });
}

Deno.test("check places syntax errors, in every file", () =>
  expectProblems({
    "main.lua": "local a = 1\nif a then\n  a = = 2\nend",
    "lib/b.lua": "goto nowhere",
  }, [
    "lib/b.lua:1:1: no visible label 'nowhere' for <goto> at line 1",
    "main.lua:3:7: unexpected symbol near '='",
  ]));

Deno.test("check names the nearest name, through aliases and modules", () =>
  expectProblems({
    "main.lua": `local g = lovr.graphics
local fs = require 'lovr.filesystem'
texture = g.newTextur(1, 1)
fs.raed('a')
lovr.grahpics.submit()
function lovr.draw(p) p:cueb() end
function lovr.updat() end
local function helper(pass) pass:sphree() pass:somethingOfMyOwn() end
lovr.timer:getTime()
image = lovr.data.newImage(1, 1)
image.getWidth()`,
  }, [
    "main.lua:3:13: lovr.graphics.newTextur does not exist (did you mean lovr.graphics.newTexture?)",
    "main.lua:4:4: lovr.filesystem.raed does not exist (did you mean lovr.filesystem.read?)",
    "main.lua:5:6: lovr.grahpics does not exist (did you mean lovr.graphics?)",
    "main.lua:6:25: Pass:cueb does not exist (did you mean Pass:cube?)",
    "main.lua:7:15: nothing calls lovr.updat (did you mean lovr.update?)",
    "main.lua:8:34: Pass:sphree does not exist (did you mean Pass:sphere?)",
    "main.lua:9:12: lovr.timer.getTime is no method: write '.getTime' for ':getTime'",
    "main.lua:11:7: Image:getWidth is a method: write ':getWidth' for '.getWidth'",
  ]));

Deno.test("check finds arguments that fit no variant", () =>
  expectProblems({
    "main.lua": `function lovr.draw(pass)
  pass:sphere(x, y, z, 'big')
  pass:cube(x, y, z, 1, quat(), 'lien')
  pass:setColor(true)
  pass:translate(quat())
  lovr.graphics.newTexture(8, 8, { usage = { 'render', 'sampel' } })
  lovr.data.newImage(0, 1)
  lovr.timer.sleep()
end`,
  }, [
    `main.lua:2:24: Pass:sphere: argument 4 (radius) must be a number, got the string "big"`,
    `main.lua:3:33: Pass:cube: argument 6 (style) must be a DrawStyle ('fill', 'line'), got the string "lien" (did you mean 'line'?)`,
    "main.lua:4:17: Pass:setColor: argument 1 (r) must be a number, got true",
    "main.lua:5:18: Pass:translate: argument 1 (x) must be a number, got a Quat",
    `main.lua:6:56: lovr.graphics.newTexture: argument 3 (options.usage[2]) must be a TextureUsage ('sample', 'render', 'storage', 'transfer'), got the string "sampel" (did you mean 'sample'?)`,
    "main.lua:7:22: lovr.data.newImage: argument 1 (width) must be at least 1, got the number 0",
    "main.lua:8:3: lovr.timer.sleep: argument 1 (duration) must be a number, got nil",
  ]));

Deno.test("check raises no alarm at what works", async () => {
  const { code, lines } = await check({
    "main.lua": `
      lovr.mouse = require 'mouse'
      lovr.mouse.grab()
      function lovr.graphics.helper() end
      lovr.graphics.helper()
      if lovr.graphics.print then lovr.graphics.print('old') end
      function lovr.handlers.score() end
      function vec3.total(v) return v.x end
      local function shadowed(lovr) return lovr.anything end
      local thing = vec3()
      thing = { go = print }
      thing:go()
      function lovr.draw(pass)
        pass:cube(position(), 'line')
        pass:cube(lovr.headset.getPosition())
        pass:box(mat4(), 'line')
        pass:sphere('1', 2, -3, nil, quat(1, 0, 1, 0), 12)
        pass:text(12, vec3(), vec3():total())
        pass:setBlendMode()
        lovr.data.newImage(source, false)
      end`,
    "mouse.lua": "return { half = 7 // 2 }",
    "lib.glsl": "float twice(float x) { return helperFromElsewhere(x); }",
  });
  assert.deepEqual([code, lines], [0, ["No problems in 3 files."]]);
});

const REMOVED = {
  print:
    "lovr.graphics.print was removed from LÖVR: use Pass:text, on the pass that lovr.draw receives",
  send: "Shader:send was removed from LÖVR: use Pass:send, after Pass:setShader",
};

Deno.test("a removed function names its replacement, in check and when run", async () => {
  const shader = "lovr.graphics.newShader('unlit', 'unlit')";
  for (
    const [file, code, column, message] of [
      ["main.lua", "lovr.graphics.print('hello', 0, 1, -2)", 15, REMOVED.print],
      ["main.lua", `local shader = ${shader} shader:send('a', 1)`, 65, REMOVED.send],
      ["main.ts", "lovr.graphics.print('hello');", 15, REMOVED.print],
      ["main.ts", `const shader = ${shader}; shader.send('a', 1);`, 66, REMOVED.send],
    ]
  ) {
    await expectProblems({ [file]: code }, [`${file}:1:${column}: ${message}`]);
    const { stderr } = await lovr(["--headless", folderOf({ [file]: code })]);
    assert.ok(stderr.startsWith(`Error: ${file}:1: `) && stderr.includes(message), stderr);
  }
});

Deno.test("check compiles shaders, in files and in long strings", async () => {
  const { code, lines } = await check({
    "main.lua": `lovr.graphics.newShader('unlit', [[
  vec4 lovrmain() {
    return Colour;
  }
]])
lovr.graphics.newShader('unlit', 'used.glsl')
lovr.graphics.newShader('unlit', 'unlti')`,
    "used.glsl": "vec4 lovrmain() {\n  return 1.;\n}",
    "loose.frag": "\n\nvec4 lovrmain() { return oops; }",
    "fine.vert": "vec4 lovrmain() { return DefaultPosition; }",
  });
  assert.equal(code, 1);
  assert.deepEqual(lines.map((line) => line.split(": ").slice(0, 2).join(": ")), [
    "loose.frag:3:1: fragment shader",
    "main.lua:3:1: fragment shader",
    "main.lua:7:34: there is no file or built-in shader 'unlti' (did you mean 'unlit'?)",
    "used.glsl:2:1: fragment shader",
  ]);
});

Deno.test("check reports TypeScript's errors, and its syntax errors", async () => {
  await expectProblems({
    "main.ts": `import "./a.ts";\nlovr.timer.sleep("long");`,
    "a.ts": "lovr.timer.sleeep(1);",
  }, [
    "a.ts:1:12: lovr.timer.sleeep does not exist (did you mean lovr.timer.sleep?)",
    "main.ts:2:18: Argument of type 'string' is not assignable to parameter of type 'number'.",
  ]);
  await expectProblems({ "main.ts": `lovr.draw = (pass) => pass.cube("a");` }, [
    "main.ts:1:33: No overload matches this call. Argument of type 'string' is not assignable to parameter of type 'Mat4'.",
  ]);
  const { code, lines } = await check({ "main.ts": "\nconst a = ;" });
  assert.equal(code, 1);
  assert.match(lines.join("\n"), /^main.ts:2:11: .*Expression expected$/);
});

Deno.test("the examples pass check", async () => {
  for (const { name } of Deno.readDirSync(`${ROOT}/examples`)) {
    const { code, stdout } = await lovr(["check", `${ROOT}/examples/${name}`]);
    assert.equal(code, 0, stdout);
  }
});
