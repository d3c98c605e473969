import {
  type FunctionEntry,
  type Functions,
  integer,
  list,
  type ModuleEntry,
  number,
  numbers,
  object,
  oneOf,
  points,
} from "../../schema.ts";
import { Curve } from "./curve.ts";
import { Mat4 } from "./mat4.ts";
import { Quat } from "./quat.ts";
import { random, RandomGenerator, randomNormal, seed, seedHalves } from "./random_generator.ts";
import { Vec2, Vec3, Vec4 } from "./vectors.ts";

const VECTORS = {
  Vec2: "Makes a vector of two numbers, which are zero unless given.",
  Vec3: "Makes a position or a direction, which is zero unless given.",
  Vec4: "Makes a vector of four numbers, which are zero unless given.",
  Quat: "Makes a rotation, which turns nothing unless given.",
  Mat4: "Makes a transform, which changes nothing unless given.",
};

const constructors: Functions = {};
const globals: Record<string, string> = {};
for (const [type, summary] of Object.entries(VECTORS)) {
  const short = type.toLowerCase();
  globals[short] = short;
  globals[type] = `new${type}`;
  constructors[short] = {
    summary,
    notes:
      `Also the global \`${short}\`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.`,
    constructs: type,
    related: [`${type}:set`],
  };
  constructors[`new${type}`] = {
    summary: `Makes a ${type} that LÖVR, too, would keep beyond the frame.`,
    notes: `Also the global \`${type}\`. Here it is the same as \`lovr.math.${short}\`.`,
    constructs: type,
    related: [`lovr.math.${short}`],
  };
}

function conversion(name: string, summary: string, inverse: string): FunctionEntry {
  const rgb = numbers({ r: "Red, converted.", g: "Green, converted.", b: "Blue, converted." });
  return {
    summary,
    notes: "Alpha is never converted, and is left out of the results.",
    variants: [
      {
        arguments: { x: number({ doc: "One channel, from 0 to 1." }) },
        returns: { y: number({ doc: "The channel, converted." }) },
      },
      {
        method: `${name}Rgb`,
        arguments: numbers({ r: "Red.", g: "Green.", b: "Blue." }),
        returns: rgb,
      },
      {
        method: `${name}Color`,
        arguments: {
          color: oneOf([list(number()), object("Vec3"), object("Vec4")], {
            doc: "Red, green and blue.",
          }),
        },
        returns: rgb,
      },
    ],
    related: [`lovr.math.${inverse}`],
  };
}

const curve = { curve: object("Curve", { doc: "The new Curve." }) };

export const math: ModuleEntry = {
  name: "math",
  summary: "Vectors, rotations, matrices, curves, noise and random numbers.",
  objects: { Vec2, Vec3, Vec4, Quat, Mat4, Curve, RandomGenerator },
  globals,
  functions: {
    ...constructors,
    drain: {
      summary: "Has nothing to free, because the garbage collector owns every vector.",
      description:
        "In LÖVR this ends the life of temporary vectors. Here they stay valid, and no pool can run dry.",
    },
    newCurve: {
      summary: "Makes a Bézier path from its control points.",
      variants: [
        {
          description: "Starts with every point at the origin.",
          method: "newBlankCurve",
          arguments: { n: integer({ min: 1, doc: "How many control points." }) },
          returns: curve,
        },
        {
          description: "Starts with the given points.",
          arguments: { points: points({ doc: "The control points, in order." }) },
          returns: curve,
        },
      ],
      example: {
        lua: `local arc = lovr.math.newCurve(0, 1, 0, 0, 3, -2, 0, 0, -4)
function lovr.draw(pass)
  pass:line(arc:render())
end`,
        typescript: `const arc = lovr.math.newCurve(0, 1, 0, 0, 3, -2, 0, 0, -4);
lovr.draw = (pass) => {
  pass.line(arc.render());
};`,
      },
    },
    noise: {
      summary: "Gives a value that wanders smoothly as the point moves, in up to four dimensions.",
      notes:
        "This is simplex noise, with hills about one unit wide. A point always has the same value, so offset it for variety.",
      arguments: {
        x: number({ finite: true, doc: "The first coordinate." }),
        ...numbers({ y: "The second.", z: "The third.", w: "The fourth." }, {
          optional: true,
          finite: true,
        }),
      },
      returns: { noise: number({ doc: "From 0 to 1." }) },
      example: {
        lua: "local flicker = .8 + .2 * lovr.math.noise(lovr.timer.getTime() * 5)\nprint(flicker)",
        typescript:
          "const flicker = 0.8 + 0.2 * lovr.math.noise(lovr.timer.getTime() * 5);\nconsole.log(flicker);",
      },
    },
    random: {
      ...random,
      notes: "Each run has a different seed, except under `--frames`.",
      related: ["lovr.math.setRandomSeed", "RandomGenerator"],
    },
    randomNormal,
    getRandomSeed: {
      summary: "Gives the seed of `lovr.math.random`, with which a run can be repeated.",
      returns: seedHalves,
    },
    setRandomSeed: {
      summary: "Starts the numbers of `lovr.math.random` again from a seed.",
      arguments: seed,
    },
    newRandomGenerator: {
      summary: "Makes a stream of random numbers that no other code draws from.",
      notes: "Without a seed, it gives the same numbers on every run.",
      arguments: { ...seed, low: { ...seed.low, optional: true } },
      returns: { generator: object("RandomGenerator", { doc: "The new stream." }) },
    },
    gammaToLinear: conversion(
      "gammaToLinear",
      "Converts sRGB, as a color picker shows it, to amounts of light that can be added up.",
      "linearToGamma",
    ),
    linearToGamma: conversion(
      "linearToGamma",
      "Converts amounts of light to sRGB, as a screen shows it.",
      "gammaToLinear",
    ),
  },
};
