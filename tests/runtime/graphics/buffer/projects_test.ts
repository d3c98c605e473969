import assert from "node:assert/strict";
import { runProject } from "../../../support/project.ts";

Deno.test("a project that names version 0.18 gets that version's shapes", async () => {
  const { stdout, stderr } = await runProject({
    "conf.lua": "function lovr.conf(t) t.version = '0.18.0' end",
    "main.lua": `
      local newBuffer = lovr.graphics.newBuffer
      local single = newBuffer('vec3', vec3(1, 2, 3))
      print(single:getLength(), single:getData())
      print(unpack(newBuffer('vec2', { { 4, 5 }, { 6, 7 } }):getData()))
      print(newBuffer({ { 'a', 'int' }, { 'b', 'vec2' } }, { { 1, 8, 9 } }):getData()[1].b[2])
      print(newBuffer({ { 'a', 'int' } }, { a = 10 }):getData().a)`,
  });
  assert.equal(stdout, "0\t1\t2\t3\n4\t5\t6\t7\n9\n10\n", stderr);
});

Deno.test("memory from mapData reaches the GPU before a pass that reads it", async () => {
  const { stdout, stderr } = await runProject({
    "main.ts": `
      const buffer = lovr.graphics.newBuffer("float", new Float32Array([1, 2, 3]));
      const pass = lovr.graphics.newPass();
      pass.setShader(lovr.graphics.newShader(
        "buffer Values { float values[]; }; void lovrmain() { values[2] += values[1]; }",
      ));
      pass.send("Values", buffer);
      pass.compute(1);
      new Float32Array(buffer.mapData(4, 4).buffer)[0] = 20;
      lovr.graphics.submit(pass);
      console.log(JSON.stringify(buffer.getData()));`,
  });
  assert.equal(stdout, "[1,20,23]\n", stderr);
});
