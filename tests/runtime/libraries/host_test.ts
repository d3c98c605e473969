import assert from "node:assert/strict";
import { runProject } from "../../support/project.ts";

Deno.test("libraries share objects, fields and callbacks with a TypeScript project", async () => {
  const { stdout, stderr } = await runProject({
    "main.ts": `
      const phywire = lovr.require("phywire"), world = lovr.physics.newWorld();
      const box = world.newBoxCollider(0, 1, -3, 1);
      box.setUserData({ name: "crate" });
      const source = { y: 1, getPosition() { return [0, this.y, 0]; }, getOrientation: () => quat() };
      const hit = lovr.require("pointer").new({ source, world }).update();
      const copy = phywire.fromSnapshot(phywire.toSnapshot(world));
      console.log(hit?.collider === box, JSON.stringify(copy.getColliders()[0].getUserData()));
      phywire.setDraw(box, (_, pose) => console.log(pose.getPosition().join()));
      lovr.draw = (pass) => {
        phywire.draw(pass, world);
        phywire.options.show_shapes = false;
        phywire.draw(pass, world);
      };
      lovr.require("phygrab").integrate(world);`,
  });
  assert.equal(stdout, 'true {"name":"crate"}\n0,1,-3\n', stderr);
});

Deno.test("a refusal inside a library is an error at the project's line", async () => {
  const { stderr } = await runProject({
    "main.lua": `local world = lovr.physics.newWorld()
      world:destroy()
      require('phywire').toSnapshot(world)`,
  });
  assert.match(
    stderr,
    /main\.lua:3: phywire\.toSnapshot: World:getTags: the World has been destroyed/,
  );
});
