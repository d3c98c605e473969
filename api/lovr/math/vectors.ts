/** Vec2, Vec3 and Vec4, which share most of their methods. */

import {
  boolean,
  type FunctionEntry,
  type Functions,
  implementedIn,
  type Kind,
  number,
  numbers,
  object,
  type ObjectEntry,
  oneOf,
  rotation,
  self,
  transform,
  vector2,
  vector3,
  vector4,
  type VectorTraits,
} from "../../schema.ts";

type Size = 2 | 3 | 4;

const returns = { self: self({ doc: "The same vector, changed." }) };

function sourceOf(size: Size): string {
  return `math/vec${size}.ts`;
}

/** Separate numbers, or one vector. */
function operand(size: Size, doc: string): { u: Kind } {
  return { u: { 2: vector2, 3: vector3, 4: vector4 }[size]({ doc }) };
}

function setFromNumbers(size: Size): FunctionEntry {
  return {
    summary: "Replaces every component.",
    description: "One number fills all the components, and none makes them zero.",
    method: "copy",
    arguments: { u: { ...operand(size, "The new value.").u, default: 0 } },
    returns,
  };
}

function sharedMethods(size: Size): Functions {
  const type = `Vec${size}`;
  const components = [..."xyzw".slice(0, size)];
  const inPlace = (summary: string, doc: string): FunctionEntry => ({
    summary,
    arguments: operand(size, doc),
    returns,
  });
  return {
    set: setFromNumbers(size),
    unpack: {
      summary: "Gives the components as separate numbers.",
      returns: numbers(Object.fromEntries(components.map((c) => [c, `The ${c} component.`]))),
    },
    equals: {
      summary: "Tells whether two vectors are within 0.00001 of each other.",
      notes: "The `==` operator only tells whether two values are the very same vector.",
      arguments: operand(size, "The vector to compare with."),
      returns: { equal: boolean({ doc: "Whether they are nearly the same." }) },
    },
    add: inPlace("Adds to the vector in place, where `+` would make a new one.", "What to add."),
    sub: inPlace(
      "Subtracts from the vector in place, where `-` would make a new one.",
      "What to subtract.",
    ),
    mul: inPlace(
      "Scales the vector in place, by one factor or by one for each component.",
      "The factor.",
    ),
    div: inPlace(
      "Divides the vector in place, by one number or by one for each component.",
      "The divisor.",
    ),
    length: {
      summary: "Measures the distance from the origin, as `#` does in Lua.",
      returns: { length: number({ doc: "Never negative." }) },
      related: [`${type}:normalize`, `${type}:distance`],
    },
    normalize: {
      summary: "Scales the vector to a length of 1, keeping its direction.",
      notes: "A zero vector stays zero.",
      returns,
    },
    distance: {
      summary: "Measures the straight line to another point.",
      arguments: operand(size, "The other point."),
      returns: { distance: number({ doc: "Never negative." }) },
    },
    dot: {
      summary: "Computes the dot product, which tells how much two directions agree.",
      arguments: operand(size, "The other vector."),
      returns: {
        dot: number({ doc: "For unit vectors: 1 if alike, 0 if perpendicular, -1 if opposite." }),
      },
      related: [`${type}:angle`],
    },
    angle: {
      summary: "Measures the angle to another vector, whatever their lengths.",
      arguments: operand(size, "The other vector."),
      returns: { angle: number({ doc: "Radians from 0 to π, or π/2 if either vector is zero." }) },
    },
    lerp: {
      summary: "Moves the vector part of the way to another.",
      arguments: {
        ...operand(size, "Where to head."),
        t: number({ doc: "How far: 0 stays, 1 arrives, and more overshoots." }),
      },
      returns,
    },
  };
}

function traits(size: Size, constants: VectorTraits["constants"] = {}): VectorTraits {
  const vector = object(`Vec${size}`, { doc: "The vector." });
  const either = (doc: string): Kind => oneOf([object(`Vec${size}`), number()], { doc });
  const result = { result: { ...vector, doc: "A new vector." } };
  const binary = (method: string, summary: string): FunctionEntry => ({
    summary,
    method,
    arguments: { a: either("The left operand."), b: either("The right operand.") },
    returns: result,
  });
  return {
    typeTable: `vec${size}`,
    components: ["xyzw", "rgba", "stpq"].map((names) => names.slice(0, size)),
    swizzles: true,
    constants: {
      zero: { value: Array(size).fill(0), doc: "Every component is 0." },
      one: { value: Array(size).fill(1), doc: "Every component is 1." },
      ...constants,
    },
    operators: implementedIn(sourceOf(size), {
      add: binary("sum", "Adds two vectors, or a number to each component."),
      sub: binary("difference", "Subtracts component by component."),
      mul: binary("product", "Multiplies component by component."),
      div: binary("quotient", "Divides component by component."),
      unm: {
        summary: "Points the opposite way.",
        method: "negation",
        arguments: { v: vector },
        returns: result,
      },
      len: {
        summary: "Measures the vector.",
        method: "length",
        arguments: { v: vector },
        returns: { length: number({ doc: "The distance from the origin." }) },
      },
    }),
  };
}

export const Vec2: ObjectEntry = {
  source: "math/vectors.ts",
  summary: "Two numbers: a point or a direction in a plane, a size, or a texture coordinate.",
  related: ["lovr.math.vec2"],
  vector: traits(2),
  methods: implementedIn(sourceOf(2), sharedMethods(2)),
};

export const Vec3: ObjectEntry = {
  source: "math/vectors.ts",
  summary: "Three numbers: a position, a direction or a size in space.",
  description:
    "Nearly every function that takes x, y and z also takes a Vec3. Methods change the vector and " +
    "return it, so that calls chain; Lua's operators make a new one.",
  example: {
    lua: `local position = vec3(0, 1.7, 0)
local velocity = vec3(3, 0, -4):normalize():mul(2)
position:add(velocity * .5)
print(position.xz) -- about (0.6, -0.8)`,
    typescript: `const position = vec3(0, 1.7, 0);
const velocity = vec3(3, 0, -4).normalize().mul(2);
position.add(vec3(velocity).mul(0.5));
console.log(position.x, position.z); // about 0.6 and -0.8`,
  },
  related: ["lovr.math.vec3"],
  vector: traits(3, {
    left: { value: [-1, 0, 0], doc: "One meter along -x." },
    right: { value: [1, 0, 0], doc: "One meter along x." },
    up: { value: [0, 1, 0], doc: "One meter along y." },
    down: { value: [0, -1, 0], doc: "One meter along -y." },
    back: { value: [0, 0, 1], doc: "One meter along z." },
    forward: { value: [0, 0, -1], doc: "One meter along -z, where an unrotated thing faces." },
  }),
  methods: implementedIn(sourceOf(3), {
    ...sharedMethods(3),
    set: {
      summary: "Replaces every component.",
      variants: [
        setFromNumbers(3),
        {
          description: "Takes the direction that a rotation faces.",
          method: "setDirection",
          arguments: { q: object("Quat", { doc: "The rotation to apply to -z." }) },
          returns,
        },
        {
          description: "Takes the position of a transform.",
          method: "setPosition",
          arguments: { m: object("Mat4", { doc: "The transform." }) },
          returns,
        },
      ],
    },
    cross: {
      summary: "Turns the vector into one perpendicular to both it and another.",
      notes: "The right-hand rule applies: x crossed with y is z.",
      arguments: operand(3, "The vector on the right of the product."),
      returns,
      related: ["Vec3:dot"],
    },
    rotate: {
      summary: "Turns the vector about the origin.",
      arguments: { q: rotation({ doc: "The rotation." }) },
      returns,
      related: ["Quat:mul"],
    },
    transform: {
      summary: "Moves the vector as a point, by a matrix or by a position, scale and rotation.",
      notes: "The result is divided by w, so a projection gives coordinates from -1 to 1.",
      arguments: { m: transform({ doc: "The transform to apply." }) },
      returns,
      related: ["Mat4:mul", "Vec4:transform"],
    },
  }),
};

export const Vec4: ObjectEntry = {
  source: "math/vectors.ts",
  summary: "Four numbers: a color with alpha, or a point in homogeneous coordinates.",
  related: ["lovr.math.vec4"],
  vector: traits(4),
  methods: implementedIn(sourceOf(4), {
    ...sharedMethods(4),
    transform: {
      summary: "Multiplies the vector by a matrix, without dividing by w.",
      notes: "With a w of 0 it is a direction, which the matrix's position does not affect.",
      arguments: { m: transform({ doc: "The transform to apply." }) },
      returns,
      related: ["Mat4:mul", "Vec3:transform"],
    },
  }),
};
