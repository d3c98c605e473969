/** The kinds of value that the engine's libraries share. */

import {
  boolean,
  color,
  type Common,
  dynamic,
  type Kind,
  number,
  numbers,
  object,
  oneOf,
  opaque,
  record,
} from "../../../schema.ts";

const finite = true as const;

/** `Point`: a Vec3, which is only borrowed, or a table with its components. */
export function point(options: Common = {}): Kind {
  const components = numbers({ x: "To the right.", y: "Up.", z: "Back." }, { finite });
  return oneOf([object("Vec3"), record(components)], options);
}

export function vector(doc: string): Kind {
  return object("Vec3", { doc });
}

/** `Turn`: a Quaternion, a Quat, or Euler angles in degrees. */
export function turn(options: Common = {}): Kind {
  const components = record({
    ...numbers({
      x: "The pitch, or a quaternion's x.",
      y: "The yaw, or its y.",
      z: "The roll, or its z.",
    }, { finite }),
    w: number({
      optional: true,
      finite,
      doc: "Makes it a quaternion, as from `Quaternion:toData`.",
    }),
  });
  return oneOf([object("Quaternion"), object("Quat"), object("Vec3"), components], options);
}

/** `Tint`: a Color, or anything that LÖVR takes for one. */
export function tint(options: Common = {}): Kind {
  return oneOf([object("Color"), color()], options);
}

/** A boolean and nothing else, so that a number in its place is noticed. */
export function flag(options: Common = {}): Kind {
  return oneOf([boolean()], options);
}

/** `Value`, of any type. */
export function anything(options: Common = {}): Kind {
  return dynamic([opaque()], options);
}

export const transformParts = {
  position: point({ optional: true, doc: "Where it is: the origin unless given." }),
  rotation: turn({ optional: true, doc: "A Quaternion, a Quat, or Euler angles in degrees." }),
  scale: oneOf([point(), number({ finite })], { optional: true, doc: "Its size: 1 unless given." }),
};

/** `Placement`: a Transform, or a table with some of its parts. */
export function placement(options: Common = {}): Kind {
  return record(transformParts, { closed: true, ...options });
}

/** `Transform`, as a result. */
export function transform(options: Common = {}): Kind {
  return record({
    position: vector("Where it is."),
    rotation: object("Quaternion", { doc: "How it is turned." }),
    scale: vector("Its size along each of its own axes."),
  }, { type: "Transform", ...options });
}

export function promise(holding: Kind, doc: string): Kind {
  return object("ScenePromise", { holding, doc });
}

/** What scripts for the engine use without requiring it. */
export const MATH_GLOBALS = {
  Vector3: "engine/math/vector3",
  Quaternion: "engine/math/quaternion",
  Transform: "engine/math/transform",
  Color: "engine/math/color",
};
