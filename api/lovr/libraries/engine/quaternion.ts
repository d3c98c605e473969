import {
  boolean,
  type FunctionEntry,
  type Functions,
  implementedIn,
  type Kind,
  type ModuleEntry,
  type Named,
  number,
  numbers,
  object,
  oneOf,
  record,
  self,
} from "../../../schema.ts";
import { anything, point, vector } from "./values.ts";

const SOURCE = "libraries/engine/math/quaternion.ts";

const rotation = (doc: string): Kind => object("Quaternion", { doc });
const made = { quaternion: rotation("A new Quaternion.") };
const itself = { self: self({ doc: "The same Quaternion." }) };
const components = (fallback?: number): Named => ({
  ...numbers({
    x: "The axis's x, times the sine of half the angle.",
    y: "Likewise for y.",
    z: "Likewise for z.",
  }, { finite: true, default: fallback }),
  w: number({
    finite: true,
    default: fallback === undefined ? undefined : 1,
    doc: "The cosine of half the angle.",
  }),
});
const euler = numbers({
  x: "The pitch, in degrees.",
  y: "The yaw, in degrees.",
  z: "The roll, in degrees.",
}, { finite: true });
const directions = {
  from: point({ doc: "A direction, of any length." }),
  to: point({ doc: "Where that is to point." }),
};
const t = number({ finite: true, doc: "How far to go. It is kept from 0 to 1." });
const to = rotation("Where to end.");
const rotated = { rotated: vector("A new vector.") };

/** Each is a method, and also a function of the library that takes the Quaternion first. */
const ofTwo: Functions = {
  dot: {
    summary: "Gives the dot product of two quaternions, which is 1 or -1 where they turn alike.",
    arguments: { b: rotation("The other.") },
    returns: { product: number({ doc: "The sum of the products of their components." }) },
  },
  angle: {
    summary: "Measures the smallest turn from one rotation to another.",
    arguments: { b: rotation("The other.") },
    returns: { degrees: number({ doc: "From 0 to 180." }) },
  },
  lerp: {
    summary: "Blends two rotations the short way round, cheaply, at a speed that varies a little.",
    arguments: { to, t },
    returns: made,
  },
  slerp: {
    summary: "Blends two rotations the short way round, at a steady speed.",
    arguments: { to, t },
    returns: made,
  },
  rotateTowards: {
    summary: "Turns one rotation toward another by a limited angle, and never past it.",
    arguments: {
      to,
      maxDegreesDelta: number({
        finite: true,
        doc: "The most to turn. A negative one turns away.",
      }),
    },
    returns: made,
  },
};

function takingFirst(entry: FunctionEntry): FunctionEntry {
  return {
    ...entry,
    arguments: { a: rotation("The first. It is not changed."), ...entry.arguments },
  };
}

const methods: Functions = {
  set: {
    summary: "Replaces the four components, without normalizing them.",
    arguments: components(0),
    returns: itself,
  },
  get: { summary: "Gives the four components as separate numbers.", returns: components() },
  toData: {
    summary: "Gives the components in a plain table, to save or send.",
    returns: { data: record(components(), { doc: "A new table." }) },
  },
  clone: { summary: "Makes a copy that can be changed apart from this one.", returns: made },
  equals: {
    summary: "Tells whether two quaternions are all but the same, as `==` does in Lua.",
    arguments: { b: rotation("The other.") },
    returns: { equal: boolean({ doc: "Whether their dot product is over 0.999999." }) },
  },
  setIdentity: { summary: "Makes it rotate nothing.", returns: itself },
  setFromEuler: {
    summary: "Makes it a roll, then a pitch, then a yaw.",
    arguments: euler,
    returns: itself,
  },
  setFromToRotation: {
    summary: "Makes it the shortest turn from one direction to another.",
    arguments: directions,
    returns: itself,
  },
  normalize: { summary: "Scales it to a length of 1, which rounding wears away.", returns: itself },
  normalized: { summary: "Makes a copy whose length is 1.", returns: made },
  inverse: { summary: "Makes the rotation that undoes this one.", returns: made },
  mul: {
    summary: "Makes the rotation that does another first and then this one, as `*` does in Lua.",
    arguments: { b: rotation("What turns first.") },
    returns: made,
  },
  mulVec3: {
    summary: "Turns a vector about the origin.",
    arguments: { point: point({ doc: "It is not changed." }) },
    returns: rotated,
  },
  forward: {
    summary: "Gives where +z points after the rotation.",
    notes: "Objects and cameras face the other way, along -z: see `SceneObject:getForward`.",
    returns: rotated,
  },
  toAngleAxis: {
    summary: "Describes it as one turn about one axis.",
    returns: {
      turn: record({
        angle: number({ doc: "From 0 to 360 degrees." }),
        axis: vector("Of length 1. It is x if there is no turn."),
      }, {
        items: oneOf([number(), object("Vec3")]),
        doc: "Both by name, and both in that order.",
      }),
    },
  },
  toEulerAngles: {
    summary: "Gives the pitch, yaw and roll from which `fromEuler` would make it.",
    returns: { angles: vector("In degrees: x from -90 to 90, the others from -180 to 180.") },
  },
  ...ofTwo,
};

export const quaternion: ModuleEntry = {
  name: "quaternion",
  require: "engine/math/quaternion",
  calledAs: "Quaternion",
  source: "libraries/engine/math/modules.ts",
  colonCalls: true,
  addition: true,
  luaGlobals: { Vector3: "engine/math/vector3" },
  summary: "Makes the scene's rotations, which count their angles in degrees.",
  example: {
    lua: `local Quaternion = require 'engine/math/quaternion'

local quarter = Quaternion.fromAngleAxis(90, vec3(0, 1, 0))
print(quarter * vec3(0, 0, 1), quarter:toEulerAngles())`,
    typescript: `const Quaternion = lovr.require("engine/math/quaternion");

const quarter = Quaternion.fromAngleAxis(90, vec3(0, 1, 0));
console.log(quarter.mulVec3(vec3(0, 0, 1)), quarter.toEulerAngles());`,
  },
  functions: {
    new: {
      summary: "Makes one from its components. With none, it rotates nothing.",
      method: "create",
      arguments: components(0),
      returns: made,
    },
    fromAngleAxis: {
      summary: "Makes a turn about an axis, counterclockwise as seen from its tip.",
      arguments: {
        angle: number({ finite: true, doc: "In degrees." }),
        axis: point({ doc: "Of any length." }),
      },
      returns: made,
    },
    fromEuler: {
      summary: "Makes a roll about z, then a pitch about x, then a yaw about y, all fixed axes.",
      arguments: euler,
      returns: made,
      related: ["Quat:setEuler"],
    },
    fromToRotation: {
      summary: "Makes the shortest turn from one direction to another.",
      arguments: directions,
      returns: made,
    },
    lookRotation: {
      summary: "Makes the rotation that points +z along a direction, and stays upright.",
      arguments: {
        forward: point({ doc: "Where +z is to point." }),
        up: point({ optional: true, doc: "What +y leans toward: straight up unless given." }),
      },
      returns: made,
    },
    ...Object.fromEntries(Object.entries(ofTwo).map(([name, entry]) => [name, takingFirst(entry)])),
  },
  objects: {
    Quaternion: {
      summary: "A rotation in the scene. Unlike a `Quat`, it speaks in degrees.",
      source: SOURCE,
      addition: true,
      properties: components(),
      methods,
      operators: implementedIn(SOURCE, {
        mul: {
          summary: "Joins two rotations, or turns a vector.",
          variants: [
            {
              arguments: { a: rotation("The later."), b: rotation("The earlier.") },
              returns: made,
              method: "product",
            },
            {
              arguments: { a: rotation("The turn."), b: point({ doc: "The vector." }) },
              returns: rotated,
              method: "rotated",
            },
          ],
        },
        unm: {
          summary: "Makes the inverse.",
          method: "inverse",
          arguments: { a: rotation("The turn.") },
          returns: made,
        },
        eq: {
          summary: "Tells whether their dot product is over 0.999999.",
          method: "areEqual",
          arguments: { a: anything({ doc: "One." }), b: anything({ doc: "The other." }) },
          returns: { equal: boolean({ doc: "The answer." }) },
        },
      }),
    },
  },
};
