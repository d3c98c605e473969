import { type FunctionEntry, integer, number, type ObjectEntry, string } from "../../schema.ts";

export const seed = {
  low: integer({ doc: "The whole seed, or its lower 32 bits if `high` follows." }),
  high: integer({ optional: true, doc: "The upper 32 bits." }),
};

export const seedHalves = {
  low: integer({ doc: "The lower 32 bits of the seed." }),
  high: integer({ doc: "The upper 32 bits." }),
};

const whole = { x: number({ doc: "A whole number. Both bounds can come up." }) };
const high = number({ finite: true, doc: "The largest result." });

export const random: FunctionEntry = {
  summary: "Draws a number at random, each as likely as any other.",
  variants: [
    {
      description: "Draws a fraction.",
      returns: { x: number({ doc: "At least 0, and less than 1." }) },
    },
    { description: "Draws a whole number from 1 up.", arguments: { high }, returns: whole },
    {
      description: "Draws a whole number from a range.",
      arguments: { low: number({ finite: true, doc: "The smallest result." }), high },
      returns: whole,
    },
  ],
};

export const randomNormal: FunctionEntry = {
  summary: "Draws a number from a bell curve, so that most fall near the mean.",
  arguments: {
    sigma: number({ default: 1, doc: "The standard deviation: two thirds fall within it." }),
    mu: number({ default: 0, doc: "The mean." }),
  },
  returns: { x: number({ doc: "The number drawn." }) },
};

export const RandomGenerator: ObjectEntry = {
  source: "math/random_generator.ts",
  summary: "A stream of random numbers of its own, which a seed makes repeatable.",
  description:
    "A seed gives the same numbers on every machine, and the same as in LÖVR. They are not fit for secrets.",
  related: ["lovr.math.newRandomGenerator", "lovr.math.random"],
  methods: {
    random,
    randomNormal,
    getSeed: { summary: "Gives the seed that the stream started from.", returns: seedHalves },
    setSeed: { summary: "Starts the stream again from a seed.", arguments: seed },
    getState: {
      summary: "Records how far the stream has come, as for a saved game.",
      returns: { state: string({ doc: "A hexadecimal number." }) },
      related: ["RandomGenerator:setState"],
    },
    setState: {
      summary: "Resumes the stream from a recorded state.",
      arguments: { state: string({ doc: "What `RandomGenerator:getState` gave." }) },
    },
  },
};
