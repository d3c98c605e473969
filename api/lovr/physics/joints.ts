import {
  boolean,
  enumeration,
  type Functions,
  integer,
  type Named,
  number,
  numbers,
  object,
  type ObjectEntry,
} from "../../schema.ts";
import { from017, LARGEST, lifetime, named, position, userData, xyz } from "./common.ts";

const Joint: ObjectEntry = {
  summary: "Limits how two Colliders move relative to each other.",
  description: "It lives until it or one of its Colliders is destroyed. Joined Colliders still " +
    "collide with each other, and changing a Joint does not wake them.",
  source: "physics/joint/joint.ts",
  methods: {
    getType: {
      summary: "Tells which kind of Joint it is.",
      returns: { type: enumeration("JointType", { doc: "It never changes." }) },
    },
    getColliders: {
      summary: "Gives the two Colliders that it holds.",
      returns: {
        colliderA: object("Collider", {
          optional: true,
          doc: "Nil if the other is joined to the World.",
        }),
        colliderB: object("Collider", { doc: "The second." }),
      },
    },
    getAnchors: {
      summary: "Tells where it holds each Collider now.",
      returns: {
        ...xyz("The point on the first, in the World.", "", "1"),
        ...xyz("The point on the second.", "", "2"),
      },
    },
    getPriority: {
      summary: "Tells how it ranks when Joints pull against each other.",
      returns: { priority: integer({ doc: "It starts as 0." }) },
    },
    setPriority: {
      summary: "Makes it win against Joints of lower priority, by solving it after them.",
      arguments: { priority: integer({ min: 0, max: 2 ** 32 - 1, doc: "Higher holds better." }) },
    },
    isEnabled: {
      summary: "Tells whether it is holding its Colliders.",
      returns: { enabled: boolean({ doc: "True at first." }) },
    },
    setEnabled: {
      summary: "Lets go of its Colliders, or pulls them back into place.",
      arguments: { enabled: boolean({ doc: "False to let go." }) },
    },
    getForce: {
      summary: "Tells how hard it pulled in the last step, as for deciding when it breaks.",
      returns: { force: number({ doc: "In newtons, without a motor's." }) },
      related: ["Joint:getTorque", "Joint:destroy"],
    },
    getTorque: {
      summary: "Tells how hard it resisted twisting in the last step.",
      returns: { torque: number({ doc: "In newton-meters, without a motor's." }) },
      related: ["Joint:getForce"],
    },
    ...userData("Joint"),
    ...lifetime("Joint", "Lets go of its Colliders for good."),
  },
};

function subtype(file: string, summary: string, maker: string, methods: Functions): ObjectEntry {
  const related = [`lovr.physics.new${maker}Joint`];
  return { summary, source: `physics/joint/${file}.ts`, extends: "Joint", related, methods };
}

function spring(name: string, of: string, atZero: string): Functions {
  const frequency = `Swings a second. ${atZero}`;
  const damping = "From 0, which swings for long, to 1, which does not overshoot.";
  return {
    [`get${name}`]: {
      summary: `Gives the spring of ${of}.`,
      returns: numbers({ frequency, damping }),
    },
    [`set${name}`]: {
      summary: `Sets the spring of ${of}, which behaves alike for any mass.`,
      arguments: {
        frequency: number({ default: 0, min: 0, max: 1e6, doc: frequency }),
        damping: number({ default: 1, min: 0, max: 1e6, doc: damping }),
      },
    },
  };
}

const limitSpring = spring("Spring", "its limits", "At 0, the limits are rigid.");

const getAxis = {
  summary: "Gives its axis, which turns with the first Collider.",
  returns: xyz("A unit vector in the World.", "a"),
};

const softness = from017("Use a `DistanceJoint`, with `DistanceJoint:setSpring`.", {
  getResponseTime: {
    summary: "Tells how soft it is.",
    returns: { responseTime: number({ doc: "0 is rigid." }) },
  },
  setResponseTime: {
    summary: "Turns it into a spring, of `60000 * tightness / responseTime` newtons a meter.",
    notes:
      "That is LÖVR 0.17's stiffness at 60 steps a second, scaled as the default density has been. So that a rope can bear its load, its Colliders then act as at least 1/30 as heavy as the heaviest one in their chain.",
    arguments: {
      responseTime: number({ min: 0, finite: true, doc: "0 is rigid, and more is softer." }),
    },
  },
  getTightness: {
    summary: "Tells how firmly it pulls back, once it has a response time.",
    returns: { tightness: number({ doc: "It starts as the World's `stabilization`." }) },
  },
  setTightness: {
    summary: "Sets how firmly it pulls back, once it has a response time.",
    arguments: {
      tightness: number({
        min: 0,
        max: 1e6,
        doc: "From 0, which only damps, to 1, which only springs.",
      }),
    },
  },
});

const REMAKE = "Destroy the Joint, and make another.";

const setAnchor = from017(REMAKE, {
  setAnchor: { summary: "Moves its pivot, on both Colliders.", arguments: { anchor: position } },
});

/** What a hinge and a slider share. `effort` is what turns or pushes. */
function motorized(
  type: string,
  unit: string,
  effort: "Torque" | "Force",
  effortUnit: string,
): Functions {
  const min = number({ max: 0, doc: `In ${unit} from where it began, at most 0.` });
  const max = number({ min: 0, doc: "Likewise, at least 0." });
  const noun = effort.toLowerCase();
  const strength: Named = numbers({
    positive: `In ${effortUnit}, toward its upper limit.`,
    negative: "Toward its lower limit.",
  });
  const target = `In ${unit}, or ${unit} a second, as its mode has it.`;
  return {
    getAxis,
    getLimits: { summary: "Tells how far it may go each way.", returns: { min, max } },
    setLimits: {
      summary: "Stops it at some distance each way from where it began.",
      variants: [{ method: "removeLimits", description: "Removes the limits." }, {
        arguments: { min, max },
      }],
      related: [`${type}:setSpring`],
    },
    ...limitSpring,
    getFriction: {
      summary: `Tells the ${noun} that it takes to move it.`,
      returns: { friction: number({ doc: `In ${effortUnit}. It starts as 0.` }) },
    },
    setFriction: {
      summary: `Makes it resist moving, with up to this ${noun}, while its motor is off.`,
      arguments: { friction: number({ default: 0, min: 0, doc: `In ${effortUnit}.` }) },
    },
    getMotorMode: {
      summary: "Tells what its motor aims for.",
      returns: {
        mode: enumeration("MotorMode", { optional: true, doc: "Nil while the motor is off." }),
      },
    },
    setMotorMode: {
      summary: "Starts its motor, toward a position or a speed, or stops it.",
      arguments: {
        mode: enumeration("MotorMode", { default: "off", doc: "What its target means." }),
      },
      related: [`${type}:setMotorTarget`, `${type}:setMaxMotor${effort}`],
    },
    getMotorTarget: {
      summary: "Gives the position or the speed that its motor aims for.",
      returns: { target: number({ doc: target }) },
    },
    setMotorTarget: {
      summary: "Sets the position or the speed that its motor aims for.",
      notes: "A sleeping Collider does not notice: see `Collider:setAwake`.",
      arguments: { target: number({ min: -LARGEST, max: LARGEST, doc: target }) },
      related: [`${type}:setMotorMode`],
    },
    ...spring(
      "MotorSpring",
      "a motor in `position` mode",
      "It starts as 2, and at 0 the motor does not pull.",
    ),
    [`getMaxMotor${effort}`]: {
      summary: "Tells how strong its motor is, each way.",
      method: "getMotorStrength",
      returns: strength,
    },
    [`setMaxMotor${effort}`]: {
      summary: "Limits its motor's strength, so that a load can stall it.",
      method: "setMotorStrength",
      arguments: {
        positive: number({
          optional: true,
          min: 0,
          doc: `In ${effortUnit}, toward its upper limit; else unlimited.`,
        }),
        negative: number({ optional: true, min: 0, doc: "Toward its lower limit; else the same." }),
      },
    },
    [`getMotor${effort}`]: {
      summary: "Tells how hard its motor worked in the last step.",
      method: "getMotorEffort",
      returns: { [noun]: number({ doc: `In ${effortUnit}, positive toward its upper limit.` }) },
    },
    ...from017(`Use \`${type}:getLimits\` and \`${type}:setLimits\`.`, {
      getLowerLimit: { summary: "Gives the first of its limits.", returns: { limit: min } },
      setLowerLimit: {
        summary: "Sets the first of its limits, and keeps the other.",
        arguments: { limit: min },
      },
      getUpperLimit: {
        summary: "Gives the second of its limits.",
        returns: { limit: { ...max, doc: `In ${unit}.` } },
      },
      setUpperLimit: {
        summary: "Sets the second of its limits, and keeps the other.",
        arguments: { limit: { ...max, doc: `In ${unit}, at least 0.` } },
      },
    }),
    ...from017(REMAKE, {
      setAxis: {
        summary: "Points its axis another way, on both Colliders.",
        arguments: { axis: named("a", "A direction in the World.") },
      },
    }),
  };
}

export const joints: Record<string, ObjectEntry> = {
  Joint,
  WeldJoint: subtype("anchored", "Holds two Colliders rigidly together.", "Weld", {}),
  BallJoint: subtype(
    "anchored",
    "Holds two Colliders at a point, as the links of a chain are.",
    "Ball",
    { ...setAnchor, ...softness },
  ),
  ConeJoint: subtype(
    "cone",
    "A ball joint that swings only so far, as a shoulder does.",
    "Cone",
    {
      getAxis,
      getSwungAxis: {
        summary: "Gives the axis as the second Collider has carried it, within the cone.",
        addition: true,
        returns: {
          x: number({ doc: "Its x, in the World." }),
          y: number({ doc: "Its y." }),
          z: number({ doc: "Its z." }),
        },
        related: ["ConeJoint:getAxis"],
      },
      getLimit: {
        summary: "Tells how far it may swing from its axis.",
        returns: { limit: number({ doc: "In radians. It starts as π/4." }) },
      },
      setLimit: {
        summary: "Widens or narrows the cone that it swings in.",
        arguments: { limit: number({ min: 0, doc: "Radians from the axis, up to π." }) },
        related: ["ConeJoint:setTwistLimits"],
      },
      getTwist: {
        summary:
          "Tells how far the second Collider has turned about the axis, apart from its swing.",
        addition: true,
        returns: { angle: number({ doc: "Radians from -π to π. It is 0 as the Joint is made." }) },
      },
      getTwistLimits: {
        summary: "Tells how far it may turn about its axis, each way.",
        addition: true,
        returns: numbers({
          min: "In radians. It starts as -π, which is free.",
          max: "Likewise, π.",
        }),
      },
      setTwistLimits: {
        summary: "Stops it turning about its axis beyond two angles, as a forearm does.",
        addition: true,
        variants: [
          {
            arguments: {
              min: number({ doc: "The least `ConeJoint:getTwist`, in radians from -π." }),
              max: number({ doc: "The greatest, up to π." }),
            },
          },
          {
            description: "Lets it twist freely again.",
            method: "removeTwistLimits",
            arguments: {},
          },
        ],
      },
    },
  ),
  DistanceJoint: subtype(
    "anchored",
    "Holds two points apart, as a rod, a rope or a spring does.",
    "Distance",
    {
      getLimits: {
        summary: "Tells how near and how far its anchors may be.",
        returns: numbers({ min: "In meters. It starts as their distance.", max: "Likewise." }),
      },
      setLimits: {
        summary: "Sets how near and how far its anchors may be. A rope's least distance is 0.",
        arguments: {
          min: number({ optional: true, max: LARGEST, doc: "In meters; else 0." }),
          max: number({
            optional: true,
            min: 0,
            doc: "In meters; else `min`, or unlimited without that.",
          }),
        },
      },
      ...limitSpring,
      ...from017("Use `DistanceJoint:getLimits` and `DistanceJoint:setLimits`.", {
        getDistance: {
          summary: "Gives its greatest length.",
          returns: { distance: number({ doc: "In meters." }) },
        },
        setDistance: {
          summary: "Sets both of its limits to one length.",
          method: "setLimits",
          arguments: { distance: number({ min: 0, max: LARGEST, doc: "In meters." }) },
        },
      }),
      ...from017(REMAKE, {
        setAnchors: {
          summary: "Moves its two anchors, and keeps them as far apart as they then are.",
          arguments: {
            first: named("", "The point on the first Collider, in the World.", { suffix: "1" }),
            second: named("", "The point on the second.", { suffix: "2" }),
          },
        },
      }),
      ...softness,
    },
  ),
  HingeJoint: subtype(
    "motorized",
    "Lets two Colliders turn about one axis, within ±π if it has limits.",
    "Hinge",
    {
      getAngle: {
        summary: "Tells how far it has turned from where it began.",
        notes:
          "As in LÖVR 0.18, its sign is the opposite of that of the limits and the motor's target, " +
          "which count the second Collider's turn counterclockwise about the axis.",
        returns: { angle: number({ doc: "In radians, from -π to π." }) },
      },
      ...motorized("HingeJoint", "radians", "Torque", "newton-meters"),
      ...setAnchor,
    },
  ),
  SliderJoint: subtype(
    "motorized",
    "Lets two Colliders slide along one axis, without turning.",
    "Slider",
    {
      getPosition: {
        summary: "Tells how far the second Collider has slid along the axis.",
        returns: { position: number({ doc: "In meters from where it began." }) },
      },
      ...motorized("SliderJoint", "meters", "Force", "newtons"),
    },
  ),
};
