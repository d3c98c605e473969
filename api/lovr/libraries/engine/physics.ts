import {
  boolean,
  enumeration,
  type FunctionEntry,
  integer,
  type Kind,
  list,
  literal,
  type ModuleEntry,
  type Named,
  number,
  object,
  oneOf,
  record,
  string,
  underHeading,
  type Variant,
  vector3,
} from "../../../schema.ts";
import { sceneLibrary } from "./scene.ts";
import { placement, point, promise, vector } from "./values.ts";

const body = (doc: string): Kind => oneOf([integer(), object("SceneObject"), string()], { doc });
const anyBody = body("A body's id, or its object, or that object's id or name.");
const constraintId = integer({ doc: "A constraint's id." });

function constraint(summary: string, own: Named): FunctionEntry {
  return {
    summary,
    arguments: {
      bodyId1: anyBody,
      bodyId2: body("The other. If the two do not line up yet, they are pulled together."),
      ...own,
      disableCollisions: boolean({ doc: "Whether the two pass through each other." }),
    },
    returns: { id: integer({ doc: "The constraint's id." }) },
  };
}

const points = {
  point1: point({ doc: "The pivot, in meters from the first body along its own axes." }),
  point2: point({ doc: "The pivot, from the second." }),
};
const frames = {
  frame1: placement({ doc: "A position and rotation on the first body. Its x is the axis." }),
  frame2: placement({ doc: "The same on the second." }),
};
const measured = (what: string): Kind =>
  boolean({ doc: `Whether the Joint measures ${what} from the first body, and not the second.` });

const hit: Kind = record({
  point: vector("Where the ray went in."),
  normal: vector("Straight out of the surface there."),
  distance: number({ doc: "The meters from the start." }),
  fraction: number({ doc: "The same, from 0 at the start to 1 at the end." }),
  object: object("SceneObject", { optional: true, doc: "What was hit, if `returnObjects` asked." }),
}, { type: "RaycastHit" });

const returnObjects = boolean({ doc: "Whether each hit names its object." });
const ends = {
  startVector: point({ doc: "Where the ray starts." }),
  endVector: point({ doc: "Where it ends." }),
};

const many = (method: string, rays: Named): Variant => ({
  method,
  arguments: {
    ...rays,
    type: enumeration("RaycastType", { default: "Closest", doc: "Which hits to give." }),
    returnObjects,
  },
});

export const physics: ModuleEntry = {
  ...sceneLibrary,
  name: "enginePhysics",
  require: "engine/physics",
  calledAs: "Physics",
  source: "libraries/engine/physics/module.ts",
  constants: { RaycastType: "RaycastType" },
  luaGlobals: { ...sceneLibrary.luaGlobals, addBody: "engine/physics.addBody" },
  summary: "Gives scene objects bodies, joins them with constraints, and casts rays at them.",
  description: "An object with `physicsEnabled` has a body. Lua also gets `addBody` as a global.",
  functions: {
    ...underHeading("Bodies", {
      getGravity: {
        summary: "Tells how falling bodies accelerate: 9.81 downward at first.",
        returns: { gravity: vector("In meters a second each second.") },
      },
      setGravity: {
        summary: "Changes how bodies fall, and wakes them all.",
        arguments: { gravity: vector3({ doc: "In meters a second each second." }) },
      },
      addBody: {
        summary:
          "Gives an object a body of its own shape, or changes the mass of the one that it has.",
        arguments: {
          object: oneOf([object("SceneObject"), string()], {
            doc: "The object, or its id or name.",
          }),
          mass: number({
            optional: true,
            min: 0,
            max: 1e9,
            doc: "In kilograms, where 0 fixes it. If nil, its field `mass`.",
          }),
        },
        returns: { id: integer({ doc: "The body's id." }) },
      },
      removeBody: {
        summary: "Takes a body and its constraints away, and leaves its object where it is.",
        arguments: { bodyId: anyBody },
      },
      getObject: {
        summary: "Finds the object that a body moves, to push it or change its fields.",
        arguments: { bodyId: anyBody },
        returns: { object: object("SceneObject", { doc: "The object." }) },
      },
      getCollider: {
        summary: "Gives the Collider behind a body, for damping, sensors and the like.",
        arguments: { bodyId: anyBody },
        returns: {
          collider: object("Collider", { doc: "Leave its shape and its life to the scene." }),
        },
      },
      getWorld: {
        summary: "Gives the World behind the scene, to search it or draw it with `phywire`.",
        notes: "The scene updates it, and uses its `filter` callback for `disableCollisions`.",
        returns: { world: object("World", { doc: "The one World." }) },
      },
    }),
    ...underHeading("Constraints", {
      addPointToPointConstraint: {
        ...constraint(
          "Pins two bodies together at a point, about which both swing freely.",
          points,
        ),
        example: {
          lua: `local Physics = require 'engine/physics'

local hook, lamp = Physics.addBody('Hook', 0), Physics.addBody('Lamp', 2)
Physics.addPointToPointConstraint(hook, lamp, vec3(0, 0, 0), vec3(0, 1, 0), true)`,
          typescript: `const Physics = lovr.require("engine/physics");

const hook = Physics.addBody("Hook", 0), lamp = Physics.addBody("Lamp", 2);
Physics.addPointToPointConstraint(hook, lamp, vec3(0, 0, 0), vec3(0, 1, 0), true);`,
        },
      },
      addHingeConstraint: constraint(
        "Lets two bodies turn about one shared axis, as a door does.",
        {
          ...points,
          axis1: point({ doc: "The axis, as the first body has it." }),
          axis2: point({ doc: "The axis, as the second has it." }),
          useReferenceFrameA: measured("the angle"),
        },
      ),
      addSliderConstraint: constraint(
        "Lets two bodies slide along one shared axis, without turning.",
        {
          ...frames,
          useLinearReferenceFrameA: measured("the travel"),
        },
      ),
      addConeTwistConstraint: {
        ...constraint(
          "Pins two bodies at a point, and keeps their axes within a cone, as a shoulder does.",
          frames,
        ),
        notes:
          "It is free until `ConeJoint:setLimit` narrows the cone, or `ConeJoint:setTwistLimits` the " +
          "twist. Both are measured from where the two frames coincide.",
      },
      removeConstraint: {
        summary: "Frees two bodies from a constraint, and lets them collide again.",
        arguments: { id: constraintId },
      },
      getJoint: {
        summary: "Gives the Joint behind a constraint, to set its limits, spring or motor.",
        arguments: { id: constraintId },
        returns: {
          joint: oneOf(
            ["BallJoint", "HingeJoint", "SliderJoint", "ConeJoint"].map((type) => object(type)),
            { doc: "Its angles are in radians." },
          ),
        },
      },
    }),
    ...underHeading("Rays", {
      raycast: {
        summary: "Finds the bodies along a line. An object without a body is not hit.",
        variants: [{
          method: "raycastClosest",
          arguments: {
            ...ends,
            type: literal("Closest", { default: "Closest", doc: "For the nearest hit." }),
            returnObjects,
          },
          returns: { promise: promise({ ...hit, optional: true }, "It holds the hit, or nil.") },
        }, {
          method: "raycastAll",
          arguments: {
            ...ends,
            type: literal("AllHits", { doc: "For every hit." }),
            returnObjects,
          },
          returns: { promise: promise(list(hit), "It holds the hits, nearest first.") },
        }],
      },
      raycastMany: {
        summary: "Casts several rays, and gives a result for each in order.",
        variants: [
          many("raycastMany", {
            startVectors: list(point(), { doc: "Where each starts." }),
            endVectors: list(point(), { doc: "Where each ends." }),
          }),
          many("raycastEach", {
            rays: list(record({ startVec: ends.startVector, endVec: ends.endVector }), {
              doc: "Both ends of each.",
            }),
          }),
        ],
        returns: {
          promise: promise(
            list(oneOf([hit, list(hit), literal(false)])),
            "It holds what `raycast` would for each, with `false` for nil.",
          ),
        },
      },
    }),
  },
  enums: {
    RaycastType: {
      summary: "Which hits a ray in the scene reports.",
      addition: true,
      values: { Closest: "The nearest.", AllHits: "One for each body on its way." },
    },
  },
};
