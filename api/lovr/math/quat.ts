import {
  boolean,
  implementedIn,
  number,
  numbers,
  object,
  type ObjectEntry,
  self,
  vector3,
} from "../../schema.ts";

const SOURCE = "math/quat.ts";
const returns = { self: self({ doc: "The same quaternion, changed." }) };
const q = object("Quat", { doc: "The rotation." });
const r = object("Quat", { doc: "The rotation that applies first." });
const rotated = { rotated: object("Vec3", { doc: "A new vector." }) };
const length = { length: number({ doc: "1 for a pure rotation." }) };
const euler = numbers({
  pitch: "Radians about x: positive looks up.",
  yaw: "Radians about y: positive turns left.",
  roll: "Radians about z: positive tilts to the left.",
});

export const Quat: ObjectEntry = {
  source: "math/vectors.ts",
  summary: "A rotation, in a form that combines and blends well.",
  description: "Nearly every function that takes an angle and an axis also takes a Quat.",
  example: {
    lua: `local left = quat(math.pi / 2, 0, 1, 0)
local halfway = quat():slerp(left, .5)
print(halfway:direction()) -- between forward and left`,
    typescript: `const left = quat(Math.PI / 2, 0, 1, 0);
const halfway = quat().slerp(left, 0.5);
console.log(halfway.direction()); // between forward and left`,
  },
  related: ["lovr.math.quat"],
  vector: {
    typeTable: "quat",
    components: ["xyzw"],
    constants: { identity: { value: [0, 0, 0, 1], doc: "No rotation." } },
    operators: implementedIn(SOURCE, {
      mul: {
        summary: "Combines two rotations, or rotates a vector.",
        variants: [
          {
            method: "rotated",
            arguments: { q, v: object("Vec3", { doc: "The vector to rotate." }) },
            returns: rotated,
          },
          {
            method: "product",
            arguments: { q, r },
            returns: { product: object("Quat", { doc: "A new rotation." }) },
          },
        ],
      },
      len: {
        summary: "Measures the quaternion.",
        method: "length",
        arguments: { q },
        returns: length,
      },
    }),
  },
  methods: implementedIn(SOURCE, {
    set: {
      summary: "Replaces the rotation, from an angle and an axis, directions, or another rotation.",
      variants: [
        { description: "Resets it to no rotation.", method: "identity", returns },
        {
          description: "Turns by an angle about an axis of any length, or sets the raw components.",
          method: "setNumbers",
          arguments: {
            ...numbers({
              angle: "Radians, anticlockwise as seen from the tip of the axis.",
              ax: "The axis, along x. A missing number is 0, but a turn needs some axis.",
              ay: "The axis, along y.",
              az: "The axis, along z.",
            }, { optional: true }),
            raw: boolean({ doc: "Whether the four numbers are x, y, z and w instead." }),
          },
          returns,
        },
        {
          description: "Copies another rotation.",
          method: "copy",
          arguments: { r: object("Quat", { doc: "The rotation to copy." }) },
          returns,
        },
        {
          description: "Turns by an angle about an axis given as a vector.",
          method: "setAround",
          arguments: {
            angle: number({ default: 0, doc: "Radians." }),
            axis: object("Vec3", { doc: "The axis, of any length." }),
          },
          returns,
        },
        {
          description: "Faces a direction, by the shortest turn from -z.",
          method: "setDirection",
          arguments: { direction: object("Vec3", { doc: "The way to face, of any length." }) },
          returns,
        },
        {
          description: "Takes the shortest turn from one direction to another.",
          method: "setBetween",
          arguments: {
            from: object("Vec3", { doc: "The direction before, of any length." }),
            to: object("Vec3", { doc: "The direction after." }),
          },
          returns,
        },
        {
          description: "Takes the rotation of a transform, whatever its scale.",
          method: "setFromMat4",
          arguments: { m: object("Mat4", { doc: "The transform." }) },
          returns,
        },
      ],
      related: ["Quat:setEuler", "Quat:unpack"],
    },
    unpack: {
      summary: "Gives the rotation as an angle and an axis, or as its raw components.",
      arguments: { raw: boolean({ doc: "Whether to give x, y, z and w." }) },
      returns: numbers({
        a: "The angle, from 0 to 2π; or x.",
        b: "The unit axis along x, which is all zero for no rotation; or y.",
        c: "The axis along y; or z.",
        d: "The axis along z; or w.",
      }),
    },
    equals: {
      summary: "Tells whether two rotations are within about half a degree of each other.",
      notes: "A quaternion and its negation are the same rotation, and count as equal.",
      arguments: { r: object("Quat", { doc: "The rotation to compare with." }) },
      returns: { equal: boolean({ doc: "Whether they are nearly the same." }) },
    },
    mul: {
      summary: "Combines another rotation into this one, or rotates a vector.",
      variants: [
        { description: "Turns further, about the rotation's own axes.", arguments: { r }, returns },
        {
          description: "Rotates a copy of a vector, and changes neither.",
          method: "rotated",
          arguments: { v: vector3({ doc: "The vector to rotate." }) },
          returns: rotated,
        },
      ],
      related: ["Vec3:rotate"],
    },
    length: { summary: "Measures the four components as a vector.", returns: length },
    normalize: {
      summary: "Restores a length of 1, which rounding wears away over many multiplications.",
      returns,
    },
    direction: {
      summary: "Gives the way that the rotation faces: where it takes -z.",
      returns: { direction: object("Vec3", { doc: "A new unit vector." }) },
    },
    conjugate: { summary: "Reverses the rotation, so that it undoes what it did.", returns },
    slerp: {
      summary:
        "Turns part of the way to another rotation, at an even rate and the short way round.",
      arguments: {
        r: object("Quat", { doc: "The rotation to head for." }),
        t: number({ doc: "How far: 0 stays and 1 arrives." }),
      },
      returns,
      related: ["Vec3:lerp"],
    },
    getEuler: {
      summary: "Gives the rotation as pitch, yaw and roll.",
      notes: "Facing straight up or down, the roll is 0 and the yaw takes the whole turn.",
      returns: euler,
      related: ["Quat:setEuler"],
    },
    setEuler: {
      summary: "Sets the rotation as a head would turn: by yaw, then pitch, then roll.",
      notes: "This is the order that three.js calls `YXZ`.",
      arguments: euler,
      returns,
      related: ["Quat:getEuler"],
    },
  }),
};
