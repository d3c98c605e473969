import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, lovr, ROOT } from "../../support/project.ts";

async function census(args: string[], every: number) {
  const { code, stdout, stderr } = await lovr(["--headless", ...args], {
    preload: join(ROOT, "tests/support/census.ts"),
    env: { CENSUS_EVERY: String(every) },
  });
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout);
}

const MACHINES = { wasmoon: ["--lua", "wasmoon"], luajit: ["--lua", "luajit"], typescript: [] };
const FRAMES = 1000;
const CHURNED = ["Texture", "Buffer", "Shader", "Source", "Sound", "Collider"]
  .concat("GPUTexture", "GPUBuffer", "GPUBindGroup", "GPUCommandEncoder");

for (const [name, flags] of Object.entries(MACHINES)) {
  Deno.test(`what each frame drops is freed, on ${name}`, async () => {
    const project = join(ROOT, "bench/churn", name === "typescript" ? name : "lua");
    const kinds = await census([...flags, project, String(FRAMES)], 100);
    for (const kind of CHURNED) {
      const { made, most } = kinds[kind];
      assert(made >= FRAMES && most < made / 2, `${most} of ${made} ${kind}s were alive together`);
    }
    assert(kinds.GPURenderPipeline.made < 5, "equal Shaders share a pipeline");
  });
}

Deno.test("the pipelines of Shaders that are gone are freed", async () => {
  const main = `
    local frame = 0
    function lovr.draw(pass)
      frame = frame + 1
      local code = 'vec4 lovrmain() { return vec4(' .. frame .. '); }'
      for _ = 1, 20 do pass:setShader(lovr.graphics.newShader('unlit', code)) end
      pass:fill(lovr.graphics.newTexture(1, 1))
      collectgarbage()
    end`;
  const conf = "function lovr.conf(t) t.window.width, t.window.height = 8, 8 end";
  const project = folderOf({ "conf.lua": conf, "main.lua": main });
  const { made, most } = (await census(["--frames", "60", project], 10)).GPURenderPipeline;
  assert(made >= 60 && most < 30, `${most} of ${made} pipelines were alive together`);
});

const RESTARTS = 8;
const RESTARTING = {
  "main.lua": `
    local kept = { lovr.graphics.newTexture(1, 1), lovr.physics.newWorld(), require 'phywire' }
    function lovr.restart() return (arg.restart or 0) + 1 end
    function lovr.draw(pass)
      require('phywire').draw(pass, kept[2])
      if arg.restart == ${RESTARTS} then lovr.event.quit() else lovr.event.restart() end
    end`,
  "main.ts": `
    export const kept = [lovr.graphics.newTexture(1, 1), lovr.physics.newWorld()];
    lovr.restart = () => (arg.restart ?? 0) + 1;
    lovr.draw = (pass) => {
      pass.fill(kept[0]);
      if (arg.restart === ${RESTARTS}) lovr.event.quit();
      else lovr.event.restart();
    };`,
};

for (const [name, flags] of Object.entries(MACHINES)) {
  Deno.test(`a restart leaves nothing of the run before, on ${name}`, async () => {
    const file = name === "typescript" ? "main.ts" : "main.lua";
    const { World, GPURenderPipeline } = await census([
      ...flags,
      folderOf({ [file]: RESTARTING[file] }),
    ], 3);
    assert.equal(World.made, RESTARTS + 1);
    assert(World.most > 0 && World.most <= 2, `${World.most} runs were alive together`);
    assert(GPURenderPipeline.made < RESTARTS, "each run has the pipelines of the one before");
  });
}
