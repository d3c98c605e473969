import {
  boolean,
  implementedIn,
  number,
  numbers,
  object,
  type ObjectEntry,
  rest,
  rotation,
  scale,
  self,
  vector3,
} from "../../schema.ts";

const SOURCE = "math/mat4.ts";
const FORMS = "math/mat4_forms.ts";

const returns = { self: self({ doc: "The same matrix, changed." }) };
const m = object("Mat4", { doc: "The transform." });
const n = object("Mat4", { doc: "The transform that applies first." });
const v4 = object("Vec4", { doc: "The vector to transform." });
const newPoint = { point: object("Vec3", { doc: "A new point, divided by w." }) };
const newVec4 = { vector: object("Vec4", { doc: "A new vector." }) };
const position = vector3({ doc: "The position." });
const xyz = numbers({ x: "The position, along x.", y: "Along y.", z: "Along z." });
const angleAxis = numbers({
  angle: "The rotation, in radians.",
  ax: "Its axis, along x.",
  ay: "Along y.",
  az: "Along z.",
});
const elements = numbers(Object.fromEntries(
  [1, 2, 3, 4].flatMap((column) =>
    [1, 2, 3, 4].map((row) => [`m${row}${column}`, `Row ${row} of column ${column}.`])
  ),
));
const clipping = {
  near: number({ doc: "The distance at which things start to be seen." }),
  far: number({
    default: 0,
    doc: "The distance at which they stop. 0 has no limit, and reverses depth to run from 1 to 0.",
  }),
};
const aim = {
  from: object("Vec3", { doc: "Where it stands." }),
  to: object("Vec3", { doc: "The point that it faces." }),
  up: object("Vec3", { optional: true, doc: "Which way is up; else y." }),
};
const FAR_PLANE =
  "A Pass tests depth for the reversed range. With a `far` other than 0, clear depth to 1 and test " +
  "with `lequal`.";

export const Mat4: ObjectEntry = {
  source: "math/vectors.ts",
  summary: "A 4 × 4 matrix: a position, scale and rotation together, or a projection.",
  description:
    "`translate`, `rotate` and `scale` work in the matrix's own space, so the last one written is " +
    "the first to affect a point. The 16 elements are numbered from 1, column by column.",
  example: {
    lua: `local arm = mat4():translate(0, 1, 0):rotate(math.pi / 2, 0, 1, 0)
print(arm * vec3(0, 0, -2)) -- about (-2, 1, 0)`,
    typescript: `const arm = mat4().translate(0, 1, 0).rotate(Math.PI / 2, 0, 1, 0);
console.log(arm.mul(vec3(0, 0, -2))); // about (-2, 1, 0)`,
  },
  related: ["lovr.math.mat4"],
  vector: {
    typeTable: "mat4",
    components: [],
    operators: implementedIn(SOURCE, {
      mul: {
        summary: "Combines two transforms, or transforms a vector.",
        variants: [
          {
            method: "product",
            arguments: { m, n },
            returns: { product: object("Mat4", { doc: "A new matrix." }) },
          },
          {
            method: "transformedPoint",
            arguments: { m, v: object("Vec3", { doc: "The point to transform." }) },
            returns: newPoint,
          },
          { method: "transformedVec4", arguments: { m, v: v4 }, returns: newVec4 },
        ],
      },
    }),
  },
  methods: implementedIn(SOURCE, {
    set: {
      source: FORMS,
      summary:
        "Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.",
      variants: [
        { description: "Resets it to the identity.", method: "identity", returns },
        {
          description: "Copies another matrix.",
          method: "copy",
          arguments: { n: object("Mat4", { doc: "The matrix to copy." }) },
          returns,
        },
        {
          description: "Fills the diagonal, and clears the rest.",
          method: "setDiagonal",
          arguments: { d: number({ doc: "The value of all four diagonal elements." }) },
          returns,
        },
        {
          description: "Sets a pose.",
          method: "setPose",
          arguments: { position, rotation: object("Quat", { doc: "The orientation." }) },
          returns,
        },
        {
          description: "Sets a pose, as `lovr.headset.getPose` returns one.",
          method: "setAngleAxisPose",
          arguments: { position, ...angleAxis },
          returns,
        },
        {
          description: "Sets a transform that scales, then rotates, then moves.",
          method: "compose",
          arguments: {
            position,
            scale: scale({ doc: "The size along each axis." }),
            rotation: rotation({ doc: "The orientation." }),
          },
          returns,
        },
        {
          description: "Sets all 16 elements, column by column.",
          method: "setElements",
          arguments: elements,
          returns,
        },
      ],
      related: ["Mat4:unpack"],
    },
    unpack: {
      source: FORMS,
      summary: "Gives the position, scale and rotation as 10 numbers, or all 16 elements.",
      arguments: { raw: boolean({ doc: "Whether to give the elements, column by column." }) },
      returns: {
        values: rest(number(), { doc: "x, y, z, sx, sy, sz, angle, ax, ay, az; or the elements." }),
      },
      related: ["Mat4:getPose"],
    },
    equals: {
      summary: "Tells whether each column of two matrices is within 0.00001 of the other's.",
      arguments: { n: object("Mat4", { doc: "The matrix to compare with." }) },
      returns: { equal: boolean({ doc: "Whether they are nearly the same." }) },
    },
    getPosition: { summary: "Tells where the transform takes the origin.", returns: xyz },
    getScale: {
      summary: "Tells how much the transform stretches each of its own axes.",
      returns: numbers({
        sx: "The factor along x, never negative.",
        sy: "Along y.",
        sz: "Along z.",
      }),
    },
    getOrientation: {
      summary: "Gives the rotation alone, as an angle from 0 to π and a unit axis.",
      returns: angleAxis,
      related: ["Quat:set"],
    },
    getPose: {
      summary: "Gives the position and the rotation, leaving out the scale.",
      returns: { ...xyz, ...angleAxis },
    },
    identity: { summary: "Resets the matrix to one that changes nothing.", returns },
    invert: {
      summary: "Turns the matrix into the one that undoes it.",
      notes: "A matrix that flattens space has no inverse, and is left as it is.",
      returns,
    },
    transpose: { summary: "Swaps the rows with the columns.", returns },
    translate: {
      summary: "Moves the transform along its own axes.",
      arguments: { offset: vector3({ doc: "How far to move." }) },
      returns,
    },
    rotate: {
      summary: "Turns the transform about its own origin.",
      arguments: { rotation: rotation({ doc: "The turn." }) },
      returns,
    },
    scale: {
      summary: "Stretches the transform along its own axes.",
      arguments: { scale: scale({ doc: "The factors." }) },
      returns,
    },
    mul: {
      summary: "Combines another transform into this one, or transforms a vector.",
      variants: [
        { description: "Multiplies on the right, in place.", arguments: { n }, returns },
        {
          description: "Transforms a copy of a point, and changes neither.",
          method: "transformedPoint",
          arguments: { v: vector3({ doc: "The point to transform." }) },
          returns: newPoint,
        },
        {
          description: "Transforms a copy of a Vec4, and changes neither.",
          method: "transformedVec4",
          arguments: { v: v4 },
          returns: newVec4,
        },
      ],
      related: ["Vec3:transform"],
    },
    perspective: {
      summary: "Makes a projection in which distant things look smaller.",
      notes: FAR_PLANE,
      arguments: {
        fov: number({ doc: "The angle from the bottom of the view to the top, in radians." }),
        aspect: number({ doc: "The view's width divided by its height." }),
        ...clipping,
      },
      returns,
      related: ["Mat4:fov", "Mat4:orthographic"],
    },
    fov: {
      summary: "Makes a perspective projection that may be off centre, as a headset's eyes are.",
      notes: FAR_PLANE,
      arguments: {
        ...numbers({
          left: "Radians from straight ahead to the left edge.",
          right: "To the right edge.",
          up: "To the top edge.",
          down: "To the bottom edge.",
        }),
        ...clipping,
      },
      returns,
      related: ["Mat4:perspective"],
    },
    orthographic: {
      source: FORMS,
      summary: "Makes a projection in which size does not depend on distance, as for 2D drawing.",
      variants: [
        {
          description: "Puts the origin at the top left, with y running down.",
          method: "orthographicSize",
          arguments: {
            ...numbers({ width: "The x of the right edge.", height: "The y of the bottom edge." }),
            near: number({ default: -1, doc: "The distance that has a depth of 0." }),
            far: number({ default: 1, doc: "The distance that has a depth of 1." }),
          },
          returns,
        },
        {
          description: "Sets all six planes. Swap `bottom` and `top` to make y run up.",
          arguments: numbers({
            left: "The x of the left edge.",
            right: "The x of the right edge.",
            bottom: "The y that goes to -1, which is the top of the picture.",
            top: "The y that goes to 1.",
            near: "The distance that has a depth of 0.",
            far: "The distance that has a depth of 1.",
          }),
          returns,
        },
      ],
      related: ["Mat4:perspective"],
    },
    lookAt: {
      summary: "Makes the view matrix of a camera that faces a point.",
      notes: "This is the inverse of `Mat4:target`, which is the one to place an object with.",
      arguments: aim,
      returns,
      related: ["Mat4:target"],
    },
    target: {
      summary: "Makes the pose of something whose -z faces a point.",
      arguments: aim,
      returns,
      related: ["Mat4:lookAt"],
    },
    reflect: {
      summary: "Makes the transform that mirrors space in a plane.",
      arguments: {
        position: object("Vec3", { doc: "Any point on the plane." }),
        normal: object("Vec3", { doc: "The unit vector perpendicular to it." }),
      },
      returns,
    },
  }),
};
