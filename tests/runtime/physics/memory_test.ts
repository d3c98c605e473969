/** Jolt's memory is freed by hand, so these watch its heap. */

import assert from "node:assert/strict";
import { Quat, Vec3 } from "../../../runtime/math/vectors.ts";
import { getPose } from "../../../runtime/physics/collider/motion.ts";
import { Engine } from "../../../runtime/physics/engine.ts";
import * as joints from "../../../runtime/physics/joint/create.ts";
import { PhysicsModule } from "../../../runtime/physics/module.ts";
import { containsPoint } from "../../../runtime/physics/shape/probes.ts";
import { raycast, raycastEach, shapecast } from "../../../runtime/physics/world/casts.ts";
import * as create from "../../../runtime/physics/world/create_collider.ts";
import { overlapShape } from "../../../runtime/physics/world/overlaps.ts";
import { saveState } from "../../../runtime/physics/world/state.ts";
import { runProject } from "../../support/project.ts";

const engine = new Engine();
const physics = new PhysicsModule(() => engine);
const [ONE, UP, DOWN] = [new Vec3(1, 1, 1), new Vec3(0, 9, 0), new Vec3(0, -9, 0)];
const POINTS = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1];

const newWorld = () => physics.newWorldWithGravity(0, -10, 0, true, ["tag"]);
const freeBytes = () => engine.jolt.JoltInterface.prototype.sGetFreeMemory();

/** Lists and free-lists grow to a size and stay there, so the first rounds are not counted. */
function assertFlat(rounds: number, round: (i: number) => void) {
  for (let i = 0; i < rounds / 10; i++) round(i);
  const before = freeBytes();
  for (let i = 0; i < rounds; i++) round(i);
  const lost = before - freeBytes();
  assert.ok(lost < rounds, `${lost} bytes were lost in ${rounds} rounds`);
}

Deno.test("100,000 colliders and joints come and go without a step, and leave nothing", () => {
  const world = newWorld();
  const post = create.newSphereCollider(world, UP, 1);
  for (let i = 0; i < 9; i++) create.newSphereCollider(world, DOWN, 1);
  const makers = Object.values(joints);
  assertFlat(100_000, (i) => {
    const box = create.newBoxCollider(world, ONE, ONE);
    makers[i % makers.length](physics, post, box, UP);
    box.destruct();
  });
  world.destruct();
});

Deno.test("Worlds that overlap in time, with everything in them, leave nothing", () => {
  let older = newWorld();
  assertFlat(1000, () => {
    const world = newWorld();
    const rod = create.newCapsuleCollider(world, ONE, 1, 1);
    const hull = create.newConvexCollider(world, ONE, POINTS, 2);
    const mesh = create.newMeshCollider(world, POINTS, [1, 2, 3], 1);
    create.newMeshColliderFrom(world, mesh.getShape(), 2);
    create.newTerrainCollider(world, 9);
    assert.throws(() => create.newConvexCollider(world, ONE, [0, 0, 0], 1));
    assert.throws(() => create.newConvexCollider(world, ONE, POINTS, 1e9));
    joints.newBallJoint(physics, rod, hull).setResponseTime(1);
    rod.addShape(physics.newCylinderShape(1, 1));
    rod.getShape().setOffset(UP, new Quat());
    rod.getShape().setRadius(2);
    hull.getShape().getPointCount();
    containsPoint(hull.getShape(), ONE);
    shapecast(world, rod.getShape(), UP, DOWN, new Quat(), "~tag");
    overlapShape(world, rod.getShape(), ONE, new Quat(), undefined);
    saveState(world).retain().drop();
    world.setCallbacks({ enter: (collider) => collider.destruct() });
    world.update(1 / 60);
    older.destruct();
    older = world;
  });
  physics.dispose();
  assert.ok(older.isDestroyed());
});

Deno.test("reading a pose and casting a ray leave Jolt's heap exactly as it was", () => {
  const world = newWorld();
  const box = create.newBoxCollider(world, new Vec3(), ONE);
  const look = () => {
    getPose(box);
    assert.equal(raycast(world, UP, DOWN, undefined)[0], box);
    raycastEach(world, UP, DOWN, "~tag", () => 1);
  };
  look();
  const before = freeBytes();
  for (let i = 0; i < 1000; i++) look();
  assert.equal(freeBytes(), before);
  world.destruct();
});

Deno.test("a TypeScript project's Worlds end at each restart", async () => {
  const { code, stdout, stderr } = await runProject({
    "main.ts": `
      const round = Number(arg.restart ?? 1);
      const worlds = Array.from({ length: 15 }, () => lovr.physics.newWorld());
      const ball = worlds[0].newSphereCollider(0, 0, 0);
      ball.setUserData(worlds);
      const [hit, , , y] = worlds[0].raycast(vec3(0, 5, 0), vec3(0, -5, 0));
      console.log(round, hit === ball, hit?.getUserData() === worlds, Math.round(y!));
      lovr.restart = () => round + 1;
      if (round < 3) lovr.event.restart();
      else lovr.event.quit();`,
  }, { flags: ["--headless"] });
  assert.equal(code, 0, stderr);
  assert.equal(stdout, "1 true true 1\n2 true true 1\n3 true true 1\n");
});
