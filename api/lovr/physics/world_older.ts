/** What is left of the World of LÖVR 0.17. */

import {
  boolean,
  callback,
  type Functions,
  implementedIn,
  integer,
  list,
  type Named,
  number,
  object,
} from "../../schema.ts";
import { from017, optional } from "./common.ts";

const pair: Named = {
  shapeA: object("Shape", { doc: "A Shape of one Collider." }),
  shapeB: object("Shape", { doc: "A Shape of another." }),
};

function damping(kind: "Linear" | "Angular"): Functions {
  const what = `the ${kind.toLowerCase()} damping that new Colliders start with`;
  return {
    [`get${kind}Damping`]: {
      summary: `Tells ${what}.`,
      deprecated: `Use \`Collider:get${kind}Damping\`.`,
      returns: {
        damping: number({ doc: "It starts as 0.05." }),
        threshold: number({ doc: "Always 0, because damping acts at every speed." }),
      },
    },
    [`set${kind}Damping`]: {
      summary: `Sets ${what}, which acts at every speed.`,
      deprecated: `Use \`Collider:set${kind}Damping\`.`,
      arguments: { damping: number({ finite: true, doc: "The share of speed lost each second." }) },
    },
  };
}

const STABILIZATION = "Use `stabilization`, a setting of `lovr.physics.newWorld`.";
const STEPS = "Use `velocitySteps`, a setting of `lovr.physics.newWorld`.";

export const olderWorldMethods: Functions = {
  ...damping("Linear"),
  ...damping("Angular"),
  isSleepingAllowed: {
    summary: "Tells whether new Colliders may fall asleep.",
    deprecated: "Use `Collider:isSleepingAllowed`.",
    returns: { allowed: boolean({ doc: "It starts as the World's `allowSleep`." }) },
  },
  setSleepingAllowed: {
    summary: "Sets whether new Colliders may fall asleep.",
    deprecated: "Use `Collider:setSleepingAllowed`.",
    arguments: { allowed: boolean({ doc: "False keeps them awake." }) },
  },
  getStepCount: {
    summary: "Tells how many rounds the solver takes for velocities.",
    deprecated: STEPS,
    returns: { steps: integer({ doc: "It starts as 10." }) },
  },
  setStepCount: {
    summary: "Sets how many rounds the solver takes for velocities.",
    deprecated: STEPS,
    arguments: { steps: integer({ min: 0, max: 1000, doc: "Fewer than 2 count as 2." }) },
  },
  getTightness: {
    summary: "Tells how much of an overlap or a joint's error one step corrects.",
    deprecated: STABILIZATION,
    returns: { tightness: number({ doc: "It starts as 0.2." }) },
  },
  setTightness: {
    summary: "Sets how much of an overlap or a joint's error one step corrects.",
    deprecated: STABILIZATION,
    arguments: { tightness: number({ min: 0, finite: true, doc: "More than 1 counts as 1." }) },
  },
  getResponseTime: {
    summary: "Tells how soft new ball and distance joints are.",
    deprecated: "Use `DistanceJoint:getSpring`.",
    returns: { responseTime: number({ doc: "It starts as 0, which is rigid." }) },
  },
  setResponseTime: {
    summary: "Sets how soft new ball and distance joints are.",
    deprecated: "Use `DistanceJoint:setSpring`.",
    arguments: {
      responseTime: number({ min: 0, finite: true, doc: "As in `BallJoint:setResponseTime`." }),
    },
  },
  ...from017(
    "Use `World:setCallbacks`, or `World:overlapShape`.",
    implementedIn("physics/world/resolver.ts", {
      computeOverlaps: {
        summary:
          "Finds the pairs of Shapes whose bounding boxes meet, for `World:overlaps` to give.",
      },
      overlaps: {
        summary: "Goes through the pairs that `World:computeOverlaps` found.",
        returns: {
          iterator: callback({ returns: optional(pair) }, { doc: "Each call removes one pair." }),
        },
      },
      collide: {
        summary:
          "Tests two Shapes. In the resolver of `World:update`, it also lets them collide in that step.",
        arguments: {
          ...pair,
          friction: number({ optional: true, min: 0, doc: "Replaces the friction between them." }),
          restitution: number({ optional: true, min: 0, doc: "Replaces their restitution." }),
        },
        returns: { collided: boolean({ doc: "Whether they overlap, and their tags collide." }) },
      },
      getContacts: {
        summary: "Finds the deepest point of each overlap between two Shapes.",
        arguments: pair,
        returns: {
          contacts: list(list(number()), {
            doc:
              "Seven numbers for each: the point, the direction that takes `shapeA` clear, and the depth.",
          }),
        },
      },
    }),
  ),
};
