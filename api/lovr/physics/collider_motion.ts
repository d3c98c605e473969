import { implementedIn, number, vector3 } from "../../schema.ts";
import { angleAxis, named, orientation, position, worldPosition, xyz } from "./common.ts";

const at = named("p", "Where to push, in the World; else at its center of mass.", {
  optional: true,
});
const JUMP = "It wakes, keeps its velocity, and strikes nothing on the way.";

export const motionMethods = implementedIn("physics/collider/motion.ts", {
  getPose: {
    summary: "Gives its position and orientation, for drawing it.",
    returns: { ...worldPosition, ...angleAxis },
    example: {
      lua: `local world = lovr.physics.newWorld()
local crate = world:newBoxCollider(0, 2, -3, .5)

function lovr.draw(pass)
  pass:box(mat4(crate:getPose()):scale(.5))
end`,
      typescript: `const world = lovr.physics.newWorld();
const crate = world.newBoxCollider(0, 2, -3, 0.5);

lovr.draw = (pass) => {
  const [x, y, z, ...rotation] = crate.getPose();
  pass.cube(x, y, z, 0.5, ...rotation);
};`,
    },
    related: ["World:interpolate", "Shape:getPose"],
  },
  setPose: {
    summary: "Puts it in another place and orientation at once.",
    notes: JUMP,
    arguments: { position, orientation },
    related: ["Collider:moveKinematic"],
  },
  getPosition: {
    summary: "Tells where its origin is, which need not be its center of mass.",
    returns: worldPosition,
    related: ["Collider:getPose"],
  },
  setPosition: {
    summary: "Puts it in another place at once.",
    notes: JUMP,
    arguments: { position },
  },
  getOrientation: {
    summary: "Tells how it is turned in the World.",
    returns: angleAxis,
    related: ["Collider:getPose"],
  },
  setOrientation: {
    summary: "Turns it about its origin at once.",
    notes: JUMP,
    arguments: { orientation },
  },
  moveKinematic: {
    summary:
      "Gives it the velocities that reach a pose in a given time, so that it strikes what is in its way.",
    notes: "It goes on past the pose, so call this before every update.",
    arguments: {
      position,
      orientation,
      dt: number({ above: 0, finite: true, doc: "The seconds to take, usually one step." }),
    },
    related: ["Collider:setKinematic"],
  },
  getLinearVelocity: {
    summary: "Tells how fast its center of mass is moving.",
    returns: xyz("In m/s, in the World.", "v"),
  },
  setLinearVelocity: {
    summary: "Sets how fast it moves, and wakes it unless that is zero.",
    notes:
      "Speed is limited to 500 m/s. A mesh, terrain or a Collider with a static tag stays put.",
    arguments: { velocity: named("v", "In m/s, in the World.") },
    related: ["Collider:applyLinearImpulse"],
  },
  getAngularVelocity: {
    summary: "Tells how fast it spins, and about which axis.",
    returns: xyz("Along the axis, in the World, and as long as the radians a second.", "v"),
  },
  setAngularVelocity: {
    summary: "Sets how fast it spins, and wakes it unless that is zero.",
    notes: "Spin is limited to 15π radians a second.",
    arguments: {
      velocity: named("v", "Along the axis, in the World, and as long as the radians a second."),
    },
  },
  getLinearVelocityFromLocalPoint: {
    summary: "Tells how fast a part of it is moving, spin included.",
    arguments: { point: vector3({ doc: "In its own space." }) },
    returns: xyz("In m/s, in the World.", "v"),
  },
  getLinearVelocityFromWorldPoint: {
    summary: "Tells how fast the part of it at a place in the World is moving, spin included.",
    arguments: { point: position },
    returns: xyz("In m/s, in the World.", "v"),
  },
  applyForce: {
    summary: "Pushes it for the length of the next step. Call it on every step for a steady push.",
    arguments: { force: named("f", "In newtons, in the World."), position: at },
    related: ["Collider:applyLinearImpulse", "Collider:getMass"],
  },
  applyTorque: {
    summary: "Twists it for the length of the next step.",
    arguments: { torque: named("t", "Along the axis, in the World, in newton-meters.") },
    related: ["Collider:applyAngularImpulse"],
  },
  applyLinearImpulse: {
    summary: "Strikes it, changing its velocity at once by the impulse over its mass.",
    arguments: {
      impulse: vector3({ names: ["x", "y", "z"], doc: "In newton-seconds, in the World." }),
      position: at,
    },
    related: ["Collider:applyForce"],
  },
  applyAngularImpulse: {
    summary: "Changes its spin at once, by the impulse over its inertia.",
    arguments: { impulse: vector3({ doc: "Along the axis, in the World, in N·m·s." }) },
    related: ["Collider:applyTorque"],
  },
  getLocalPoint: {
    summary: "Takes a point from the World's space into its own.",
    arguments: { point: named("w", "In the World.") },
    returns: xyz("From its origin, along its axes."),
  },
  getWorldPoint: {
    summary: "Takes a point from its own space into the World's.",
    arguments: { point: vector3({ doc: "From its origin, along its axes." }) },
    returns: xyz("In the World.", "w"),
  },
  getLocalVector: {
    summary: "Turns a direction from the World's axes to its own.",
    arguments: { vector: named("w", "In the World.") },
    returns: xyz("Along its axes, at the same length."),
  },
  getWorldVector: {
    summary: "Turns a direction from its own axes to the World's, as to find where it faces.",
    arguments: { vector: vector3({ doc: "Along its axes." }) },
    returns: xyz("In the World, at the same length.", "w"),
  },
});
