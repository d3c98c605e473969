import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, runProject } from "../../support/project.ts";

const OFF_SCREEN = ["--headless", "--frames", "1"];
const flags = [...OFF_SCREEN, "--lua", "luajit"];
const WHICH = "print((pcall(require, 'ffi')))";

async function output(files, settings = { flags }) {
  const { code, stdout, stderr } = await runProject(files, settings);
  assert.deepEqual([code, stderr], [0, ""]);
  return stdout;
}

Deno.test("conf.lua chooses the Lua, for threads too, and the flag has the last word", async () => {
  const main = `${WHICH}
    local thread = lovr.thread.newThread("${WHICH}\\n")
    thread:start()
    thread:wait()`;
  const plain = {
    "main.lua": main,
    "conf.lua": "print(1) function lovr.conf(t) t.lua = 'luajit' end",
  };
  const computed = { ...plain, "conf.lua": "function lovr.conf(t) t.lua = 'lua' .. 'jit' end" };
  const unused = {
    ...plain,
    "conf.lua": "function lovr.conf(t) if false then t.lua = 'luajit' end end",
  };
  assert.equal(await output(plain, {}), "1\ntrue\ntrue\n");
  assert.equal(await output(computed, {}), "true\ntrue\n");
  assert.equal(await output(unused, {}), "false\nfalse\n");
  assert.equal(
    await output(plain, { flags: [...OFF_SCREEN, "--lua=wasmoon"] }),
    "1\nfalse\nfalse\n",
  );
});

Deno.test("without LuaJIT, the errors say how to get it", async () => {
  const files = { "main.lua": "local ffi = require 'ffi'" };
  assert.match((await runProject(files)).stderr, /main.lua:1: .*--lua luajit/);
  const missing = await runProject(files, { flags, env: { LOVR_LUAJIT: "libabsent.so" } });
  assert.equal(missing.code, 1);
  assert.match(missing.stderr, /libabsent.so: install libluajit-5.1-2/);
  const wrong = await runProject(files, { flags: ["--lua", "jit"] });
  assert.deepEqual([wrong.code, wrong.stderr.split("\n")[0]], [
    2,
    "lovr: --lua must be wasmoon or luajit, got 'jit'",
  ]);
});

Deno.test("the ffi reaches the memory of Blobs, Images and Buffers", async () => {
  const main = `
    local ffi = require 'ffi'
    local blob = lovr.data.newBlob('abc')
    ffi.cast('char*', blob:getPointer())[1] = 66
    print(blob:getString(), type(blob:getPointer()))
    local image = lovr.data.newImage(2, 1)
    ffi.cast('uint32_t*', image:getPointer())[1] = 0xff0000ff
    print(image:getPixel(1, 0))
    local buffer = lovr.graphics.newBuffer('float', 3)
    local floats = ffi.cast('float*', buffer:mapData())
    for i = 0, 2 do floats[i] = i + .5 end
    print(unpack(buffer:getData()))
    print(pcall(lovr.data.newBlob, ffi.new('int[1]')))`;
  assert.deepEqual((await output({ "main.lua": main })).split("\n").slice(0, 3), [
    "aBc\tuserdata",
    "1\t0\t0\t1",
    "0.5\t1.5\t2.5",
  ]);
});

Deno.test("a native plugin loads from package.cpath", async () => {
  const folder = folderOf({
    "twice.c": `#include <luajit-2.1/lauxlib.h>
      static int twice(lua_State* L) { lua_pushnumber(L, 2 * luaL_checknumber(L, 1)); return 1; }
      int luaopen_twice(lua_State* L) { lua_pushcfunction(L, twice); return 1; }`,
  });
  const args = ["-shared", "-fPIC", "-o", "twice.so", "twice.c"];
  assert.ok(new Deno.Command("cc", { args, cwd: folder }).outputSync().success);
  const main = `
    package.cpath = [[${join(folder, "?.so")}]]
    print(require('twice')(21), (pcall(require('twice'))))`;
  assert.equal(await output({ "main.lua": main }), "42\tfalse\n");
});

Deno.test("a loop of draws and vector arithmetic is compiled whole", async () => {
  const main = `
    local pass = lovr.graphics.newPass(lovr.graphics.newTexture(4, 4))
    local function draw()
      for i = 1, 200 do
        pass:push()
        pass:setColor(1, i / 200, 0)
        pass:cube(quat(i, 0, 1, 0) * (vec3(i, 1, 2) + vec3(1) * .5), mat4():scale(2)[1])
        pass:pop()
      end
    end
    local loops = 0
    jit.attach(function(event, trace)
      if event == 'stop' and require('jit.util').traceinfo(trace).linktype == 'loop' then loops = loops + 1 end
    end, 'trace')
    pass:origin()
    for _ = 1, 5 do draw() end
    print(loops > 0, pass:getStats().draws)`;
  assert.equal(await output({ "main.lua": main }), "true\t1000\n");
});

Deno.test("os.exit gets past pcall, and endless recursion through the API is an error", async () => {
  const main = `
    local image = lovr.data.newImage(1, 1)
    local function deep() image:mapPixel(deep) end
    print(select(2, pcall(deep)):match('stack overflow'))
    while true do pcall(os.exit, 7) end`;
  const { code, stdout } = await runProject({ "main.lua": main }, { flags });
  assert.deepEqual([code, stdout], [7, "stack overflow\n"]);
});

Deno.test("a queued call that is refused after all still ends the run, and says so", async () => {
  const main = `
    local pass = lovr.graphics.newPass(lovr.graphics.newTexture(4, 4))
    for i = 1, 9 do
      pass:setClear(i < 9 and 0 or math.huge, 0, 0)
    end`;
  const { code, stderr } = await runProject({ "main.lua": main }, { flags });
  assert.equal(code, 1);
  assert.match(stderr, /main.lua:4: Pass:setClear: .*\n.*LuaJIT queued this call/);
});

Deno.test("optimized JavaScript may become obsolete while Lua runs beneath it", async () => {
  // Each loop warms up the way into Lua, and then takes a path that V8 has not seen.
  const main = `
    local image = lovr.data.newImage(256, 256)
    for _, novelty in ipairs({
      function() lovr.math.newCurve(0, 0, 0, 1, 1, 1):render(3) end,
      function() lovr.data.newImage(1, 1):mapPixel(function() return 'x' end) end,
      function() lovr.data.newImage(1, 1):mapPixel(error) end,
      function() lovr.event.push('x', {}) end,
      function() lovr.data.newBlob(4) collectgarbage() end
    }) do
      for _ = 1, 4 do image:mapPixel(function() end) end
      image:mapPixel(function(x, y) if x == 0 and y == 255 then pcall(novelty) end end)
    end
    print('done')`;
  const env = { DENO_V8_FLAGS: "--no-concurrent-recompilation" };
  assert.equal(await output({ "main.lua": main }, { flags, env }), "done\n");
});

Deno.test("on wasmoon, a project that uses GLFW has the ffi in every file that does not test for it", async () => {
  const files = {
    "main.lua":
      "require 'idle' print(require('ffi').C.glfwInit()) require 'careful' require 'needy'",
    "idle.lua": "local ffi = require 'ffi'",
    "careful.lua": WHICH,
    "needy.lua": "local ffi = require 'ffi'\nffi.typeof('int')",
  };
  const { stdout, stderr } = await runProject(files, { flags: OFF_SCREEN });
  assert.equal(stdout, "1\nfalse\n");
  assert.match(stderr, /^Error: needy.lua:2: ffi.typeof needs LuaJIT/);
});
