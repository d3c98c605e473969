import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, runProject } from "../../support/project.ts";

const COUNTING = `const { createRenderPipeline } = GPUDevice.prototype;
GPUDevice.prototype.createRenderPipeline = function (descriptor) {
  console.log("pipeline");
  return createRenderPipeline.call(this, descriptor);
};`;

Deno.test("a restart compiles only the shader that has changed, and draws with it", async () => {
  const { stdout, stderr } = await runProject({
    "conf.lua": "function lovr.conf(t) t.window = nil end",
    "main.lua": `local run = arg.restart or 1
      local code = ('vec4 lovrmain() { return vec4(%d, 0, 0, 1); }'):format(run == 3 and 0 or 1)
      local texture = lovr.graphics.newTexture(1, 1, { usage = { 'render', 'transfer' } })
      local pass = lovr.graphics.newPass(texture)
      pass:setShader(lovr.graphics.newShader('fill', code))
      pass:fill()
      lovr.graphics.submit(pass)
      print(run, (texture:getPixels():getPixel(0, 0)))
      function lovr.restart() return run + 1 end
      if run < 3 then lovr.event.restart() else lovr.event.quit() end`,
  }, { flags: ["--headless"], preload: join(folderOf({ "count.ts": COUNTING }), "count.ts") });
  assert.deepEqual([stdout, stderr], ["pipeline\n1\t1\n2\t1\npipeline\n3\t0\n", ""]);
});

Deno.test("a socket is heard within a few frames, however busy they are", async () => {
  const { stdout, stderr } = await runProject({
    "conf.ts": "lovr.conf = (t) => { t.modules.graphics = t.modules.headset = false; };",
    "main.ts": `const server = Deno.listen({ hostname: "127.0.0.1", port: 0 });
      const [near, far] = await Promise.all([Deno.connect(server.addr), server.accept()]);
      let frame = 0;
      far.read(new Uint8Array(1)).then(() => {
        console.log(frame <= 8);
        lovr.event.quit();
      });
      lovr.update = () => {
        if (++frame === 5) near.write(new Uint8Array(1));
        lovr.timer.sleep(0.005);
      };`,
  }, { flags: ["--headless"] });
  assert.deepEqual([stdout, stderr], ["true\n", ""]);
});

Deno.test("shaders whose layouts are alike keep their own sizes of uniforms", async () => {
  const { stdout, stderr } = await runProject({
    "conf.lua": "function lovr.conf(t) t.window = nil end",
    "main.lua":
      `local texture = lovr.graphics.newTexture(1, 1, { usage = { 'render', 'transfer' } })
      local pass = lovr.graphics.newPass(texture)
      for _, count in ipairs({ 8, 1 }) do
        local code = 'uniform vec4 tints[%d]; vec4 lovrmain() { return tints[0]; }'
        pass:setShader(lovr.graphics.newShader('fill', code:format(count)))
        pass:send('tints', { { 0, 1, 0, 1 } })
        pass:fill()
      end
      lovr.graphics.submit(pass)
      print(texture:getPixels():getPixel(0, 0))`,
  });
  assert.deepEqual([stdout, stderr], ["0\t1\t0\t1\n", ""]);
});
