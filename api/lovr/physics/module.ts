import {
  boolean,
  implementedIn,
  type Kind,
  list,
  type ModuleEntry,
  type Named,
  number,
  object,
  record,
  string,
  vector3,
} from "../../schema.ts";
import { Collider } from "./collider.ts";
import { named } from "./common.ts";
import { Contact } from "./contact.ts";
import { joints } from "./joints.ts";
import { box, convex, meshVariants, rod, sphere, terrainVariants } from "./shape_arguments.ts";
import { shapes } from "./shapes.ts";
import { settings, World, WorldState } from "./world.ts";

function shape(type: string): Named {
  return { shape: object(type, { doc: "The new Shape, which has no Collider yet." }) };
}

function joint(type: string): Named {
  return { joint: object(type, { doc: "The new Joint, which its World keeps alive." }) };
}

const pair: Named = {
  colliderA: object("Collider", {
    optional: true,
    doc: "The first Collider, or nil for the World itself.",
  }),
  colliderB: object("Collider", { doc: "The second Collider, in the same World." }),
};

const anchor: Kind = vector3({
  optional: true,
  names: ["x", "y", "z"],
  doc: "The pivot, in the World; else the position of the first Collider that is given.",
});

const axis = named("a", "A direction in the World; else from the anchor to `colliderB`.", {
  optional: true,
});

export const physics: ModuleEntry = {
  name: "physics",
  summary:
    "Simulates rigid bodies that fall, collide and hang from joints, and casts rays at them.",
  description:
    "A `World` holds each `Collider`, whose form is one `Shape` or several. Call `World:update` " +
    "on each frame, and draw things where `Collider:getPose` says they are. Units are meters, " +
    "kilograms, seconds and radians. The engine is Jolt, which starts when it is first needed.",
  functions: {
    newWorld: {
      summary: "Makes an empty simulation, with Earth's gravity along -y.",
      returns: { world: object("World", { doc: "The new World." }) },
      variants: [{
        arguments: { settings: record(settings, { type: "WorldSettings", doc: "Any of these." }) },
      }, {
        method: "newWorldWithGravity",
        deprecated: "Pass a table of settings, and call `World:setGravity`.",
        arguments: {
          gx: number({ default: 0, doc: "Gravity along x, in m/s²." }),
          gy: number({ default: -9.81, doc: "Along y." }),
          gz: number({ default: 0, doc: "Along z." }),
          allowSleep: boolean({ default: true, doc: "Whether Colliders at rest fall asleep." }),
          tags: list(string(), { optional: true, doc: "Up to 31 names for kinds of Collider." }),
        },
      }],
      example: {
        lua: `local world = lovr.physics.newWorld()
world:newBoxCollider(0, -.5, 0, 20, 1, 20):setKinematic(true)
local ball = world:newSphereCollider(0, 3, -3, .25)

function lovr.update(dt)
  world:update(dt)
end

function lovr.draw(pass)
  pass:sphere(vec3(ball:getPosition()), .25)
end`,
        typescript: `const world = lovr.physics.newWorld();
world.newBoxCollider(0, -0.5, 0, 20, 1, 20).setKinematic(true);
const ball = world.newSphereCollider(0, 3, -3, 0.25);

lovr.update = (dt) => {
  world.update(dt);
};

lovr.draw = (pass) => {
  pass.sphere(...ball.getPosition(), 0.25);
};`,
      },
      related: ["World:update", "World:destroy"],
    },
    newBoxShape: {
      summary: "Makes a box, centered on its origin.",
      arguments: box,
      returns: shape("BoxShape"),
      related: ["World:newBoxCollider", "Collider:addShape"],
    },
    newSphereShape: {
      summary: "Makes a ball, which is the cheapest Shape to simulate.",
      arguments: sphere,
      returns: shape("SphereShape"),
      related: ["World:newSphereCollider", "Collider:addShape"],
    },
    newCapsuleShape: {
      summary: "Makes a rod with round ends, lying along z as `Pass:capsule` draws it.",
      arguments: rod,
      returns: shape("CapsuleShape"),
      related: ["World:newCapsuleCollider", "Collider:addShape"],
    },
    newCylinderShape: {
      summary: "Makes a rod with flat ends, lying along z as `Pass:cylinder` draws it.",
      arguments: rod,
      returns: shape("CylinderShape"),
      related: ["World:newCylinderCollider", "Collider:addShape"],
    },
    newConvexShape: {
      summary: "Makes the smallest solid without dents that contains some points.",
      notes: "A hull keeps at most 256 points. A shared hull's `scale` replaces the original's.",
      arguments: convex,
      returns: shape("ConvexShape"),
      related: ["World:newConvexCollider", "lovr.physics.newMeshShape"],
    },
    newMeshShape: {
      summary: "Makes a surface of triangles, for scenery that nothing pushes.",
      notes: "A triangle is solid from the side where its corners run counterclockwise.",
      variants: meshVariants("newMeshShape"),
      returns: shape("MeshShape"),
      related: ["World:newMeshCollider", "lovr.physics.newConvexShape"],
    },
    newTerrainShape: {
      summary: "Makes square ground from a grid of heights, centered on its origin.",
      variants: terrainVariants("newTerrainShape"),
      returns: shape("TerrainShape"),
      related: ["World:newTerrainCollider"],
    },
    ...implementedIn("physics/joint/create.ts", {
      newWeldJoint: {
        summary: "Fixes two Colliders together as they now stand.",
        notes:
          "One Collider with several Shapes is stiffer and cheaper. Weld what must break apart.",
        arguments: pair,
        returns: joint("WeldJoint"),
        related: ["Joint:getForce", "Collider:addShape"],
      },
      newBallJoint: {
        summary: "Pins two Colliders together at a point, about which they turn freely.",
        arguments: { ...pair, anchor },
        returns: joint("BallJoint"),
        related: ["lovr.physics.newConeJoint"],
      },
      newConeJoint: {
        summary:
          "Pins two Colliders together at a point, and limits how far they swing from an axis.",
        arguments: { ...pair, anchor, axis },
        returns: joint("ConeJoint"),
        related: ["ConeJoint:setLimit"],
      },
      newDistanceJoint: {
        summary: "Keeps a point on each of two Colliders as far apart as they now are.",
        arguments: {
          ...pair,
          first: named("", "The point on `colliderA`, in the World; else its position.", {
            suffix: "1",
            optional: true,
          }),
          second: named("", "The point on `colliderB`, likewise.", { suffix: "2", optional: true }),
        },
        returns: joint("DistanceJoint"),
        related: ["DistanceJoint:setLimits", "DistanceJoint:setSpring"],
      },
      newHingeJoint: {
        summary: "Lets two Colliders turn only about one axis, as a door or a wheel does.",
        arguments: { ...pair, anchor, axis },
        returns: joint("HingeJoint"),
        example: {
          lua: `local world = lovr.physics.newWorld()
local door = world:newBoxCollider(.5, 1, -2, 1, 2, .05)
local hinge = lovr.physics.newHingeJoint(nil, door, vec3(0, 1, -2), vec3(0, 1, 0))
hinge:setLimits(0, math.pi / 2)`,
          typescript: `const world = lovr.physics.newWorld();
const door = world.newBoxCollider(0.5, 1, -2, 1, 2, 0.05);
const hinge = lovr.physics.newHingeJoint(undefined, door, vec3(0, 1, -2), vec3(0, 1, 0));
hinge.setLimits(0, Math.PI / 2);`,
        },
        related: ["HingeJoint:setLimits", "HingeJoint:setMotorMode"],
      },
      newSliderJoint: {
        summary: "Lets two Colliders slide only along one axis, as a drawer or a piston does.",
        arguments: { ...pair, axis: named("a", "The direction to slide in, in the World.") },
        returns: joint("SliderJoint"),
        related: ["SliderJoint:setLimits", "SliderJoint:setMotorMode"],
      },
    }),
  },
  objects: { World, WorldState, Collider, Contact, ...shapes, ...joints },
  enums: {
    ShapeType: {
      summary: "The kinds of Shape.",
      values: {
        box: "A `BoxShape`.",
        sphere: "A `SphereShape`.",
        capsule: "A `CapsuleShape`.",
        cylinder: "A `CylinderShape`.",
        convex: "A `ConvexShape`.",
        mesh: "A `MeshShape`.",
        terrain: "A `TerrainShape`.",
      },
    },
    JointType: {
      summary: "The kinds of Joint.",
      values: {
        weld: "A `WeldJoint`.",
        ball: "A `BallJoint`.",
        cone: "A `ConeJoint`.",
        distance: "A `DistanceJoint`.",
        hinge: "A `HingeJoint`.",
        slider: "A `SliderJoint`.",
      },
    },
    MotorMode: {
      summary: "What the motor of a hinge or a slider aims for.",
      values: {
        position: "An angle or a position, which it springs toward.",
        velocity: "A speed.",
        off: "Nothing, so that only friction acts.",
      },
    },
  },
};
