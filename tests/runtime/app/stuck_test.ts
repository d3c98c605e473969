/** Projects that would never end by themselves. */

import assert from "node:assert/strict";
import { startDesktop } from "../../support/desktop.ts";
import { runProject, signalled } from "../../support/project.ts";

const BARE = "function lovr.conf(t) t.window, t.modules.graphics = nil, false end";

const STUCK_LUA = {
  "main.lua": `
    lovr.audio.newSource(lovr.data.newSound(4800)):play()
    lovr.physics.newWorld()
    local thread = lovr.thread.newThread("require('lovr.thread').getChannel('a'):push(1)\\n while true do end")
    thread:start()
    lovr.thread.getChannel('a'):pop(true)
    function lovr.draw()
      print('stuck')
      io.flush()
      if arg[1] then thread:wait() end
      while true do pcall(function() end) end
    end`,
};

const STUCK_TYPESCRIPT = {
  "job.ts": "lovr.thread.getChannel('a').push(1); while (true);",
  "main.ts": `
    lovr.graphics.newShader("unlit", "vec4 lovrmain() { return Color; }");
    lovr.thread.newThread("job.ts").start();
    lovr.thread.getChannel("a").pop(true);
    lovr.draw = () => { console.log("stuck"); while (true); };`,
};

Deno.test("Ctrl-C ends a project that is stuck, with a window open and a thread stuck too", async () => {
  await using desktop = await startDesktop(320, 240);
  const env = { ...desktop.env, SDL_AUDIODRIVER: "dummy" };
  const waiting = { "main.lua": `arg[1] = true ${STUCK_LUA["main.lua"]}` };
  for (
    const [flags, files] of [
      [["--lua=wasmoon", "--watch"], STUCK_LUA],
      [["--lua=luajit"], STUCK_LUA],
      [["--stats"], waiting],
      [[], STUCK_TYPESCRIPT],
    ]
  ) assert.equal(await signalled("SIGINT", flags, files, env), "SIGINT");
});

Deno.test("an error handler's loop ends where nobody can answer it", async () => {
  const main =
    `function lovr.errhand() return function() lovr.timer.sleep(.1) end end error('ouch')`;
  const { code, stderr } = await runProject({ "conf.lua": BARE, "main.lua": main }, { flags: [] });
  assert.equal(code, 1);
  assert.match(stderr, /^Error: main.lua:1: ouch\nlovr.errhand has had no window for 10 s/);
});

Deno.test("a thread that outlives a restart is reported, and does not hold up the exit", async () => {
  const main = `
    if arg.restart then
      function lovr.update() if lovr.timer.sleep(.05) or lovr.timer.getTime() > 3 then lovr.event.quit() end end
      return
    end
    lovr.thread.newThread("require('lovr.thread').getChannel('a'):push(1)\\n while true do end"):start()
    lovr.thread.getChannel('a'):pop(true)
    function lovr.restart() return true end
    lovr.event.restart()`;
  const { code, stderr } = await runProject({ "conf.lua": BARE, "main.lua": main }, { flags: [] });
  assert.equal(code, 0);
  assert.match(stderr, /^A Thread of the run before did not stop\./);
});

Deno.test("on LuaJIT, an error in a finalizer is printed, even inside a call", async () => {
  const main = `
    local ffi, blob = require 'ffi', lovr.data.newBlob(5000)
    local function fail() error('ouch') end
    local Failing = ffi.metatype('struct { int a; }', { __gc = fail })
    for _ = 1, 300 do
      getmetatable(newproxy(true)).__gc = fail
      ffi.gc(ffi.new('int[1]'), fail)
      Failing()
      blob:getString()
    end`;
  const { code, stderr } = await runProject({ "conf.lua": BARE, "main.lua": main }, {
    flags: ["--lua=luajit", "--frames=1"],
  });
  assert.deepEqual([code, stderr], [0, "An error in a finalizer: main.lua:3: ouch\n".repeat(900)]);
});
