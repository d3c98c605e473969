import { type Functions, implementedIn, integer, underHeading } from "../../../../schema.ts";
import { point, turn, vector } from "../values.ts";
import { FOLDER } from "./kinds.ts";

const impulse = point({ doc: "In newton seconds, along the world's axes." });
const relPos = point({
  optional: true,
  doc: "Where it acts: an offset from the center, along the world's axes.",
});

export const motion: Functions = underHeading(
  "Physics",
  implementedIn(`${FOLDER}/motion.ts`, {
    getBodyId: {
      summary: "Gives the number by which `engine/physics` knows its body.",
      returns: { id: integer({ optional: true, doc: "Nil if it has none." }) },
    },
    setPhysicsPosition: {
      summary: "Teleports its body, which keeps its velocity.",
      arguments: { position: point({ doc: "In the world." }) },
    },
    setPhysicsRotation: {
      summary: "Turns its body at once to face a new way.",
      arguments: {
        rotation: turn({ doc: "In the world: a Quaternion, a Quat, or Euler angles in degrees." }),
      },
    },
    getLinearVelocity: {
      summary: "Tells how fast its body moves, and which way.",
      returns: { velocity: vector("In meters a second.") },
    },
    setLinearVelocity: {
      summary: "Sets its body moving, whatever its mass.",
      arguments: { velocity: point({ doc: "In meters a second." }) },
    },
    getAngularVelocity: {
      summary: "Tells how fast its body spins about each of the world's axes.",
      returns: { velocity: vector("In radians a second.") },
    },
    setAngularVelocity: {
      summary: "Sets its body spinning about the world's axes.",
      arguments: { velocity: point({ doc: "In radians a second." }) },
    },
    applyImpulse: {
      summary: "Strikes its body, which also spins it if the blow is off center.",
      arguments: { impulse, relPos },
    },
    applyCentralImpulse: {
      summary: "Strikes its body at the center, adding no spin.",
      method: "applyImpulse",
      arguments: { impulse },
    },
    applyPushImpulse: {
      summary: "Does what `applyImpulse` does, since constraints hold against every blow.",
      method: "applyImpulse",
      arguments: { impulse, relPos },
    },
    applyCentralPushImpulse: {
      summary: "Does what `applyCentralImpulse` does, since constraints hold against every blow.",
      method: "applyImpulse",
      arguments: { impulse },
    },
    applyForce: {
      summary: "Pushes its body throughout the next update. Call it every frame to keep pushing.",
      arguments: { force: point({ doc: "In newtons, along the world's axes." }), relPos },
    },
    applyTorque: {
      summary: "Twists its body throughout the next update.",
      arguments: { torque: point({ doc: "In newton meters, about the world's axes." }) },
    },
    clearForces: { summary: "Takes back the forces and torques that wait for the next update." },
  }),
);
