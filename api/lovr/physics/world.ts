import {
  boolean,
  callback,
  type Functions,
  implementedIn,
  integer,
  type Kind,
  list,
  type Named,
  number,
  object,
  type ObjectEntry,
  opaque,
  record,
  string,
} from "../../schema.ts";
import { LARGEST, lifetime, named, position, xyz } from "./common.ts";
import { box, convex, meshVariants, rod, sphere, terrainVariants } from "./shape_arguments.ts";
import { olderWorldMethods } from "./world_older.ts";
import { queries } from "./world_queries.ts";

export const settings: Named = {
  tags: list(string(), { optional: true, doc: "Up to 31 names for kinds of Collider." }),
  staticTags: list(string(), {
    optional: true,
    doc: "Those of `tags` whose Colliders never move, and so cost less.",
  }),
  maxColliders: integer({
    default: 16384,
    min: 0,
    max: 2 ** 23,
    doc: "How many Colliders it can hold.",
  }),
  threadSafe: boolean({
    default: true,
    doc: "Has no effect, because physics runs on the main thread alone.",
  }),
  allowSleep: boolean({ default: true, doc: "Whether Colliders at rest fall asleep." }),
  stabilization: number({
    default: 0.2,
    finite: true,
    doc: "How much of an overlap or a joint's error one step corrects, from 0 to 1.",
  }),
  maxOverlap: number({
    default: 0.01,
    max: LARGEST,
    doc: "The meters that Colliders may sink into each other.",
  }),
  restitutionThreshold: number({
    default: 1,
    max: Infinity,
    doc: "The speed, in m/s, under which nothing bounces.",
  }),
  velocitySteps: integer({
    default: 10,
    min: 0,
    max: 1000,
    doc: "The solver's rounds for velocities, 2 at the least. More make stacks and chains firmer.",
  }),
  positionSteps: integer({
    default: 2,
    min: 0,
    max: 1000,
    doc: "Its rounds for positions, 1 at the least.",
  }),
};

const pair: Named = {
  a: object("Collider", { doc: "One of the two." }),
  b: object("Collider", { doc: "The other." }),
};
const touch = {
  arguments: { ...pair, contact: object("Contact", { doc: "Where and how they touch." }) },
};

const callbacks: Named = {
  filter: callback({
    arguments: pair,
    returns: {
      collide: opaque({ optional: true, doc: "False to let them pass through each other." }),
    },
  }, {
    optional: true,
    doc: "Decides whether two Colliders that meet will collide. Tags are faster.",
  }),
  enter: callback(touch, {
    optional: true,
    doc: "Two Colliders have begun to touch. Their velocities are still those from before.",
  }),
  exit: callback({ arguments: pair }, {
    optional: true,
    doc: "Two Colliders have parted, or have fallen asleep.",
  }),
  contact: callback(touch, {
    optional: true,
    doc: "Called on every step for each patch where two Colliders touch.",
  }),
};

function tags(options: { optional?: true } = {}): Named {
  return {
    tag1: string({ doc: "One of the World's tags.", ...options }),
    tag2: string({ doc: "Another, or the same.", ...options }),
  };
}

const collider: Named = {
  collider: object("Collider", { doc: "The new Collider, which the World keeps alive." }),
};

const constructors: Functions = implementedIn("physics/world/create_collider.ts", {
  newCollider: {
    summary: "Adds a Collider with no Shapes, which touches nothing until it is given some.",
    arguments: { position },
    returns: collider,
    related: ["Collider:addShape"],
  },
  newBoxCollider: {
    summary: "Adds a Collider in the form of a box.",
    notes: "It is as dense as water, so a cube of 1 m weighs 1,000 kg.",
    arguments: { position, ...box },
    returns: collider,
    related: ["BoxShape", "Collider:setKinematic", "Collider:setMass"],
  },
  newSphereCollider: {
    summary: "Adds a Collider in the form of a ball.",
    arguments: { position, ...sphere },
    returns: collider,
    related: ["SphereShape"],
  },
  newCapsuleCollider: {
    summary: "Adds a Collider in the form of a rod with round ends, lying along z.",
    arguments: { position, ...rod },
    returns: collider,
    related: ["CapsuleShape"],
  },
  newCylinderCollider: {
    summary: "Adds a Collider in the form of a rod with flat ends, lying along z.",
    arguments: { position, ...rod },
    returns: collider,
    related: ["CylinderShape"],
  },
  newConvexCollider: {
    summary: "Adds a Collider in the form of the convex hull of some points.",
    arguments: { position, ...convex },
    returns: collider,
    related: ["lovr.physics.newConvexShape"],
  },
  newMeshCollider: {
    summary: "Adds a kinematic Collider made of triangles, at the origin.",
    variants: meshVariants("newMeshCollider"),
    returns: collider,
    related: ["lovr.physics.newMeshShape"],
  },
  newTerrainCollider: {
    summary: "Adds kinematic ground made from a grid of heights, centered on the origin.",
    variants: terrainVariants("newTerrainCollider"),
    returns: collider,
    example: {
      lua: `local world = lovr.physics.newWorld()
world:newTerrainCollider(50, function(x, z)
  return 3 * lovr.math.noise(x / 10, z / 10)
end)`,
      typescript: `const world = lovr.physics.newWorld();
world.newTerrainCollider(50, (x, z) => 3 * lovr.math.noise(x / 10, z / 10));`,
    },
    related: ["TerrainShape:getTriangles"],
  },
});

const dt: Kind = number({ min: 0, max: 1e6, doc: "The seconds to advance by." });

export const World: ObjectEntry = {
  summary: "A simulation: some Colliders, the Joints between them, and gravity.",
  description: "Keep it in a variable. When it is collected, everything in it is destroyed.",
  source: "physics/world/world.ts",
  methods: {
    update: {
      summary: "Advances the simulation by one step, calling its collision callbacks on the way.",
      notes:
        "Steps of 1/60 s or less are the most accurate, and equal ones make a run repeatable. " +
        "An error in a callback is raised from here, once the step is complete.",
      variants: [{ arguments: { dt } }, {
        deprecated: "Use `World:setCallbacks`.",
        addition: true,
        arguments: {
          dt,
          resolver: callback({ arguments: { world: object("World", { doc: "This World." }) } }, {
            doc:
              "Runs before the step. Only the Shapes that it passes to `World:collide` will collide.",
          }),
        },
      }],
      related: ["World:interpolate", "World:setCallbacks"],
    },
    interpolate: {
      summary: "Makes Colliders report poses from part of the way through the last step.",
      description:
        "With fixed steps, this keeps motion smooth at any frame rate. It lasts until the " +
        "next update, and changes only what `Collider:getPose` and its kin return.",
      arguments: {
        alpha: number({ finite: true, doc: "From 0, before the step, to 1, after it." }),
      },
      example: {
        lua: `local world, STEP, owed = lovr.physics.newWorld(), 1 / 60, 0

function lovr.update(dt)
  owed = math.min(owed + dt, .1)
  while owed >= STEP do
    world:update(STEP)
    owed = owed - STEP
  end
  world:interpolate(owed / STEP)
end`,
        typescript: `const world = lovr.physics.newWorld(), STEP = 1 / 60;
let owed = 0;

lovr.update = (dt) => {
  for (owed = Math.min(owed + dt, 0.1); owed >= STEP; owed -= STEP) world.update(STEP);
  world.interpolate(owed / STEP);
};`,
      },
      related: ["World:update"],
    },
    ...constructors,
    getColliders: {
      summary: "Lists its Colliders, sleeping and disabled ones too.",
      returns: { colliders: list(object("Collider"), { doc: "Newest first." }) },
      related: ["World:getColliderCount"],
    },
    getColliderCount: {
      summary: "Counts its Colliders without making a list.",
      returns: { count: integer({ doc: "Sleeping and disabled ones count." }) },
    },
    getJoints: {
      summary: "Lists the Joints between its Colliders.",
      returns: { joints: list(object("Joint"), { doc: "Newest first." }) },
      related: ["Collider:getJoints"],
    },
    getJointCount: {
      summary: "Counts its Joints without making a list.",
      returns: { count: integer({ doc: "Disabled ones count." }) },
    },
    getGravity: {
      summary: "Tells the acceleration of whatever falls in it.",
      returns: xyz("In m/s². It starts as (0, -9.81, 0).", "g"),
    },
    setGravity: {
      summary: "Changes the acceleration of whatever falls in it. Sleeping Colliders stay asleep.",
      arguments: { gravity: named("g", "In m/s².") },
      related: ["Collider:setGravityScale"],
    },
    getSettings: {
      summary: "Gives the settings that `lovr.physics.newWorld` needs to make another like it.",
      addition: true,
      returns: { settings: record(settings, { doc: "A new table, with every field." }) },
    },
    getTags: {
      summary: "Lists the tags that its Colliders may have.",
      returns: { tags: list(string(), { doc: "As they were given to `lovr.physics.newWorld`." }) },
      related: ["Collider:setTag"],
    },
    disableCollisionBetween: {
      summary: "Lets Colliders with these two tags pass through each other.",
      arguments: tags(),
      related: ["World:enableCollisionBetween", "Collider:setTag"],
    },
    enableCollisionBetween: {
      summary: "Makes Colliders with these two tags collide again, as all do at first.",
      arguments: tags(),
      related: ["World:disableCollisionBetween"],
    },
    isCollisionEnabledBetween: {
      summary: "Tells whether Colliders with these two tags collide. Nil stands for no tag.",
      arguments: tags({ optional: true }),
      returns: { enabled: boolean({ doc: "At first, false only for two static tags." }) },
    },
    getCallbacks: {
      summary: "Gives back the functions that hear of its collisions.",
      returns: { callbacks: record(callbacks, { doc: "A new table of those that are set." }) },
      related: ["World:setCallbacks"],
    },
    setCallbacks: {
      summary:
        "Sets the functions that hear of collisions during `World:update`, replacing them all.",
      notes:
        "A callback may read anything, search the World, and destroy Colliders, Joints or the " +
        "World. To make, move, push or reshape a Collider there is an error: do it after the update.",
      arguments: {
        callbacks: record(callbacks, {
          type: "WorldCallbacks",
          doc: "Any of these, or nil for none.",
        }),
      },
      example: {
        lua: `local world = lovr.physics.newWorld({ tags = { 'egg' } })

world:setCallbacks({
  enter = function(a, b)
    for _, collider in ipairs({ a, b }) do
      if collider:getTag() == 'egg' then collider:destroy() end
    end
  end
})`,
        typescript: `const world = lovr.physics.newWorld({ tags: ["egg"] });

world.setCallbacks({
  enter(a, b) {
    for (const collider of [a, b]) {
      if (collider.getTag() === "egg") collider.destroy();
    }
  },
});`,
      },
      related: ["Contact", "Collider:setSensor"],
    },
    ...queries,
    ...implementedIn("physics/world/state.ts", {
      saveState: {
        summary: "Records this moment of the simulation, to rewind to later.",
        description:
          "It holds gravity, poses, velocities, forces, sleep, contacts and the settings of " +
          "Joints. It does not hold a Collider's settings, such as its mass or friction.",
        addition: true,
        returns: {
          state: object("WorldState", { doc: "It can be restored any number of times." }),
        },
        related: ["World:restoreState"],
      },
      restoreState: {
        summary:
          "Rewinds to a saved moment, from which the same steps give the same results, to the bit.",
        notes:
          "The World must have the Colliders, Shapes and Joints that it had then, with the same " +
          "ones kinematic and enabled. So first destroy any that you have added since.",
        addition: true,
        arguments: { state: object("WorldState", { doc: "A state of this World." }) },
        example: {
          lua: `local world = lovr.physics.newWorld()
local ball = world:newSphereCollider(0, 10, 0)
local state = world:saveState()
for _ = 1, 60 do world:update(1 / 60) end
world:restoreState(state)
print(ball:getPosition()) --> 0  10  0`,
          typescript: `const world = lovr.physics.newWorld();
const ball = world.newSphereCollider(0, 10, 0);
const state = world.saveState();
for (let i = 0; i < 60; i++) world.update(1 / 60);
world.restoreState(state);
console.log(ball.getPosition()); // [0, 10, 0]`,
        },
        related: ["World:saveState"],
      },
    }),
    ...lifetime(
      "World",
      "Frees it now, with all of its Colliders, Shapes and Joints.",
      "A World whose callbacks or user data refer to it is never collected, so destroy it yourself.",
    ),
    ...olderWorldMethods,
  },
};

export const WorldState: ObjectEntry = {
  summary: "A saved moment of one World's simulation.",
  source: "physics/world/state.ts",
  addition: true,
  methods: {},
  related: ["World:saveState", "World:restoreState"],
};
