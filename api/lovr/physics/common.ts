/** Arguments and results that several physics functions share. */

import {
  boolean,
  type Functions,
  type Kind,
  type Named,
  number,
  numbers,
  opaque,
  rotation,
  vector3,
} from "../../schema.ts";

/** Of a number that Jolt multiplies by others, in single precision. */
export const LARGEST = 1e12;

export function xyz(doc: string, prefix = "", suffix = ""): Named {
  return numbers({
    [`${prefix}x${suffix}`]: doc,
    [`${prefix}y${suffix}`]: "Its y component.",
    [`${prefix}z${suffix}`]: "Its z component.",
  });
}

/** A vector whose separate numbers are called, for instance, `vx`, `vy` and `vz`. */
export function named(
  prefix: string,
  doc: string,
  options: { suffix?: string; optional?: true } = {},
): Kind {
  const { suffix = "", ...rest } = options;
  return vector3({ doc, names: [..."xyz"].map((axis) => prefix + axis + suffix), ...rest });
}

export function optional(results: Named): Named {
  return Object.fromEntries(
    Object.entries(results).map(([name, kind]) => [name, { ...kind, optional: true }]),
  );
}

export const angleAxis = numbers({
  angle: "Radians about the axis.",
  ax: "The axis's x component.",
  ay: "Its y component.",
  az: "Its z component.",
});

export const worldPosition = xyz("The position in the World, in meters.");
export const position = vector3({ doc: "A position in the World, in meters." });
export const orientation = rotation({ doc: "An orientation in the World." });

export const bounds = numbers({
  minx: "The least x.",
  maxx: "The greatest x.",
  miny: "The least y.",
  maxy: "The greatest y.",
  minz: "The least z.",
  maxz: "The greatest z.",
});

export const inertia = {
  ...xyz("The moments about its principal axes, in kg·m², in no fixed order.", "d"),
  ...angleAxis,
  angle: number({ doc: "The rotation from those axes to its own, in radians." }),
};

export function lifetime(type: string, destroy: string, notes?: string): Functions {
  return {
    destroy: { summary: destroy, notes, method: "destruct", related: [`${type}:isDestroyed`] },
    isDestroyed: {
      summary: "Tells whether it has been destroyed, after which its other methods raise errors.",
      returns: { destroyed: boolean({ doc: "True once it is of no more use." }) },
      related: [`${type}:destroy`],
    },
  };
}

export function userData(type: string): Functions {
  return {
    getUserData: {
      summary: `Gives back the value that you attached to the ${type}.`,
      returns: { data: opaque({ doc: "The very same value, or nil." }) },
      related: [`${type}:setUserData`],
    },
    setUserData: {
      summary: `Attaches any value to the ${type}, such as the game object that it belongs to.`,
      notes: "The value is kept alive until it is replaced, or this object is destroyed.",
      arguments: { data: opaque({ doc: "The value, or nil to remove it." }) },
      related: [`${type}:getUserData`],
    },
  };
}

/** Marks functions that LÖVR had in 0.17 and dropped in 0.18. */
export function from017(advice: string, functions: Functions): Functions {
  return Object.fromEntries(
    Object.entries(functions).map((
      [name, entry],
    ) => [name, { deprecated: advice, addition: true, ...entry }]),
  );
}
