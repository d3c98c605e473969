import {
  boolean,
  implementedIn,
  type ModuleEntry,
  type Named,
  number,
  numbers,
  object,
  record,
  self,
  string,
} from "../../../schema.ts";
import { anything, point, transform, transformParts, vector } from "./values.ts";

const library = {
  source: "libraries/engine/math/modules.ts",
  colonCalls: true,
  addition: true,
} as const;

const pair = { a: point({ doc: "One vector." }), b: point({ doc: "The other." }) };
const fresh = { vector: vector("A new vector.") };

export const vector3: ModuleEntry = {
  ...library,
  name: "vector3",
  require: "engine/math/vector3",
  calledAs: "Vector3",
  summary: "Makes the scene's vectors, which are plain `Vec3`s and so fit all of LÖVR too.",
  description: "Unlike the methods of a `Vec3`, these functions change none of their arguments.",
  functions: {
    new: {
      summary: "Makes a vector. A missing component is 0.",
      method: "create",
      arguments: numbers({ x: "To the right.", y: "Up.", z: "Back." }, { default: 0 }),
      returns: fresh,
    },
    distance: {
      summary: "Measures the straight line between two points.",
      arguments: pair,
      returns: { distance: number({ doc: "In meters." }) },
    },
    dot: {
      summary: "Gives the dot product, which is 0 for vectors at right angles.",
      arguments: pair,
      returns: { product: number({ doc: "Their lengths times the cosine between them." }) },
    },
    cross: {
      summary: "Makes the vector at right angles to both, by the right hand.",
      arguments: pair,
      returns: fresh,
    },
    lerp: {
      summary: "Makes a point on the line through two others.",
      arguments: { ...pair, t: number({ doc: "0 is at the first, and 1 at the second." }) },
      returns: fresh,
    },
  },
};

export const transformLibrary: ModuleEntry = {
  ...library,
  name: "transform",
  require: "engine/math/transform",
  calledAs: "Transform",
  uses: ["engine/math/quaternion"],
  summary: "Makes the plain tables of `position`, `rotation` and `scale` that place scene objects.",
  functions: {
    new: {
      summary: "Makes a Transform out of copies of its parts.",
      method: "create",
      arguments: transformParts,
      returns: { transform: transform({ doc: "A table to change as you like." }) },
    },
  },
};

const COLOR = "libraries/engine/math/color.ts";

const channels = (fallback?: number): Named =>
  numbers({
    r: "Red, from 0 to 1, in sRGB.",
    g: "Green, likewise.",
    b: "Blue, likewise.",
    a: "Opacity, from 0 to 1.",
  }, { finite: true, default: fallback });
const color = { color: object("Color", { doc: "A new Color." }) };
const equal = { equal: boolean({ doc: "Whether no channel differs by a millionth." }) };
const operands = { a: anything({ doc: "One." }), b: anything({ doc: "The other." }) };

export const colorLibrary: ModuleEntry = {
  ...library,
  name: "color",
  require: "engine/math/color",
  calledAs: "Color",
  summary: "Makes the colors of scene objects, lights and backgrounds.",
  functions: {
    new: {
      summary: "Makes a Color. A missing channel is 1.",
      method: "create",
      arguments: channels(1),
      returns: color,
    },
  },
  objects: {
    Color: {
      summary: "Red, green, blue and opacity, each under its initial.",
      source: COLOR,
      addition: true,
      properties: channels(),
      methods: {
        get: {
          summary: "Gives the channels as separate numbers, ready for `Pass:setColor`.",
          returns: channels(),
        },
        set: {
          summary: "Replaces every channel. A missing one is 1.",
          arguments: channels(1),
          returns: { self: self({ doc: "The same Color." }) },
        },
        clone: { summary: "Makes a copy that can be changed apart from this one.", returns: color },
        toData: {
          summary: "Gives the channels in a plain table, to save or send.",
          returns: { data: record(channels(), { doc: "A new table." }) },
        },
        equals: {
          summary: "Tells whether two Colors are all but the same, as `==` does in Lua.",
          arguments: { other: object("Color", { doc: "The other." }) },
          returns: equal,
        },
      },
      operators: implementedIn(COLOR, {
        eq: {
          summary: "Compares the channels.",
          method: "areEqual",
          arguments: operands,
          returns: equal,
        },
        concat: {
          summary: "Joins its text to a string.",
          method: "joined",
          arguments: operands,
          returns: { text: string({ doc: "Both, in order." }) },
        },
      }),
    },
  },
};
