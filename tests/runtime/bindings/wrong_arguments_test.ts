/** Calls functions from the tables with seeded nonsense. Graphics and physics have such tests of their own. */

import assert from "node:assert/strict";
import { moduleName } from "../../../api/catalog.ts";
import { modules } from "../../../api/lovr/index.ts";
import { runProject } from "../../support/project.ts";

const MODULES = [
  "audio",
  "data",
  "event",
  "filesystem",
  "headset",
  "math",
  "system",
  "thread",
  "timer",
  "json",
  "utf8",
];

/** These rightly block, end the run, or reach outside the save directory. */
const LEFT_OUT = /sleep|quit|restart|Channel:(pop|push)|Thread:|\.mount|setIdentity|openWindow/;

const names = modules.filter(({ name }) => MODULES.includes(name)).flatMap((module) => [
  ...Object.keys(module.functions).map((key) => `${moduleName(module)}.${key}`),
  ...Object.entries(module.objects ?? {}).flatMap(([type, { methods }]) =>
    Object.keys(methods).map((key) => `${type}:${key}`)
  ),
]).filter((name) => !LEFT_OUT.test(name));

const MAIN = `
json, utf8 = require 'json', require 'utf8'
local generator = lovr.math.newRandomGenerator(tonumber(arg[1]))
local loop, released = {}, lovr.data.newBlob(1)
loop[1], loop.self = loop, loop
released:release()
lovr.filesystem.write('file', 'contents')

local makers = {
  Blob = function() return lovr.data.newBlob('0123456789abcdef') end,
  Image = function() return lovr.data.newImage(3, 2) end,
  Sound = function() return lovr.data.newSound(4, 'i16', 'mono', 100, generator:random() < .5 and 'stream' or nil) end,
  Source = function() return lovr.audio.newSource(lovr.data.newSound(4)) end,
  Rasterizer = function() return lovr.data.newRasterizer() end,
  Curve = function() return lovr.math.newCurve(0, 0, 0, 1, 1, 1) end,
  File = function() return lovr.filesystem.newFile('file', ({ 'r', 'w', 'a' })[generator:random(3)]) end,
  RandomGenerator = lovr.math.newRandomGenerator, Channel = lovr.thread.newChannel,
  Vec2 = vec2, Vec3 = vec3, Vec4 = vec4, Quat = quat, Mat4 = mat4,
}
local pool = {
  0, 0, 1, 1, 1, 2, 3, -1, .5, 300, 2 ^ 40, -2 ^ 40, 1e300, 0 / 0, 1 / 0, -1 / 0, true, false, '', 'file', 'head', '\\0\\255',
  {}, { 1, 2, 3 }, { {} }, { 'a', b = 0 / 0 }, loop, released, print, function() return 0 / 0, {} end, io.stdout,
  vec3(0 / 0), vec3(), quat(), mat4(0), makers.Blob(), makers.Image(), makers.Sound(),
}

for name in ('${names.join(" ")}'):gmatch('%S+') do
  local type, key = name:match('^(%w+):(.*)')
  for _ = 1, type and not makers[type] and 0 or tonumber(arg[2]) do
    local values, count = { type and makers[type]() }, generator:random(0, 5) + (type and 1 or 0)
    for i = type and 2 or 1, count do values[i] = pool[generator:random(#pool + 3)] end
    local ok, problem = pcall(type and values[1][key] or loadstring('return ' .. name)(), unpack(values, 1, count))
    if not ok and tostring(problem):find('fault in the runtime') then
      print(problem:match('^[^\\n]*\\n?[^\\n]*'))
      break
    end
  end
end
lovr.event.clear()
lovr.event.quit()`;

Deno.test("no wrong argument faults the runtime", async () => {
  const { code, stdout, stderr } = await runProject({ "main.lua": MAIN }, {
    args: [Deno.env.get("SEED") ?? "1", Deno.env.get("ROUNDS") ?? "60"],
    env: { SDL_AUDIODRIVER: "dummy" },
  });
  assert.equal(code, 0, stderr);
  assert.deepEqual(stdout.split("\n").filter((line) => line.includes("fault in the runtime")), []);
});
