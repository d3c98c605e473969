import assert from "node:assert/strict";
import { join } from "node:path";
import { decode } from "fast-png";
import { folderOf, runProject } from "../../../support/project.ts";

for (const headset of [true, false]) {
  Deno.test(`a scene runs and draws itself, ${headset ? "with" : "without"} a headset`, async () => {
    const picture = join(folderOf(), "picture.png");
    const { stdout, stderr } = await runProject({
      "conf.lua": `function lovr.conf(t)
        t.window.width, t.window.height, t.modules.headset = 40, 20, ${headset}
      end`,
      "main.lua": `
        Color = 'mine'
        local SgCamera = require 'engine/sceneobjects/sgcamera'
        local camera = await(SgCamera.create({ backgroundColor = 0x0000ff }))
        local box = await(scene:create('Box', { transform = Transform.new(Vector3.new(9, 0, -3)) }))
        box:setMaterial({ color = { 0, 0, 0 }, emission = { 1, 0, 0 } })
        box:animateFieldValue('position', vec3(0, 0, -3), 30)
        function lovr.update() end
        function lovr.quit()
          require('engine/console').log(Color, { camera:projectPointToScreen(box.position), on = box })
        end
        box.name = 'lid'`,
    }, { flags: ["--headless", "--frames", "4", "--screenshot", picture] });
    assert.equal(stdout, "mine { (20, 10), on = Box 'lid' }\n", stderr);
    const { data, width, channels } = decode(Deno.readFileSync(picture));
    const pixel = (x: number, y: number) =>
      [0, 1, 2].map((i) => Math.round(data[(y * width + x) * channels + i] / 255));
    assert.deepEqual([pixel(20, 10), pixel(1, 1)], [[1, 0, 0], [0, 0, 1]]);
  });
}

Deno.test("TypeScript awaits, assigns and scripts scene objects", async () => {
  const { stdout, stderr } = await runProject({
    "main.ts":
      `const scene = lovr.require("engine/sceneobject"), Physics = lovr.require("engine/physics");
      const ball = await lovr.require("engine/sceneobjects/sgsphere").create({ name: "ball", physicsEnabled: true });
      const camera = await lovr.require("engine/sceneobjects/sgcamera").create({ type: "Orthographic" });
      ball.radius = 2;
      ball.withTransform((t) => t.position.x += 5);
      camera.lookAt(1, 2, 3);
      const hit = await Physics.raycast(vec3(), vec3(9, 0, 0), Physics.RaycastType.Closest, true);
      console.log(hit.object === ball, hit.distance.toFixed(3), camera.type, String(camera.get("lookAt")), String(ball));
      console.log(await ball.clone().next((copy) => copy.clone()).next((copy) => [copy.radius]));
      ball.addBehaviour("tell", { update(dt) { console.log(this.node.name, dt); } });
      scene.update(0.5);
      try { ball.raduis = 1; } catch (error) { console.log(error.name); }
      ball.delete();
      ball.radius = 3;`,
  });
  assert.equal(
    stdout,
    "true 3.000 Orthographic (1, 2, 3) Sphere 'ball'\n[ 2 ]\nball 0.5\nTypeError\n",
    stderr,
  );
  assert.match(stderr, /main\.ts:14: SgSphere\.radius: Sphere 'ball' has been deleted/);
});
