/** The fields of each type of scene object. They are its properties, and the options that make it. */

import {
  dynamic,
  enumeration,
  integer,
  type Kind,
  list,
  type Named,
  number,
  object,
  oneOf,
  record,
  string,
} from "../../../schema.ts";
import { flag, placement, point, tint, transform, transformParts, turn } from "./values.ts";

const finite = true as const;
const length = (doc: string): Kind => number({ default: 1, min: 0, max: 1e6, doc });
const segments = (fallback: number, min: number, doc: string): Kind =>
  integer({ default: fallback, min, max: 512, doc });

export const layers = (doc: string): Kind => list(integer({ min: 0 }), { doc });

export const material = (doc: string): Kind =>
  dynamic([object("ModularMaterial"), object("Material"), record({}), string()], {
    optional: true,
    doc,
  });

export const commonFields: Named = {
  name: string({ default: "", doc: "What `findByName` knows it by. It need not be unique." }),
  active: flag({
    default: true,
    doc: "Whether it and its descendants are drawn, simulated and updated.",
  }),
  static: flag({
    default: false,
    doc: "Whether it is fixed: moving it is an error, and physics leaves it be.",
  }),
  transform: placement({
    reads: transform(),
    doc: "Its place within its parent. Reading gives a copy.",
  }),
  position: point({ doc: "That part of `transform`." }),
  rotation: turn({ doc: "That part of `transform`." }),
  scale: { ...transformParts.scale, optional: undefined, doc: "That part of `transform`." },
  layers: layers("A camera hides it if it culls all of these. It starts on layer 0."),
  tags: list(string(), { doc: "What `findByTag` knows it by." }),
  color: tint({ doc: "Multiplies its material, or colors its light. It starts white." }),
  material: material("A material of `shaders/modular`, or what its `newMaterial` takes."),
  castShadow: flag({ default: false, doc: "Whether it blocks the first directional light." }),
  receiveShadow: flag({ default: false, doc: "Whether shadows fall on it." }),
  physicsEnabled: flag({
    default: false,
    doc: "Whether it has a body of its own shape, which moves it.",
  }),
  mass: number({
    default: 1,
    min: 0,
    max: 1e9,
    doc: "In kilograms. A body of 0 is moved by nothing but you.",
  }),
  friction: number({ default: 0.5, min: 0, max: 1e3, doc: "How hard its body grips another." }),
  restitution: number({
    default: 0,
    min: 0,
    max: 1,
    doc: "How much speed its body keeps in a bounce.",
  }),
  watchLinearVelocity: flag({
    default: true,
    doc: "Kept for scripts that set it. The velocity can always be read.",
  }),
  watchAngularVelocity: flag({ default: true, doc: "Likewise, for the spin." }),
};

export interface TypeFields {
  summary: string;
  properties: Named;
  propertyAliases?: Record<string, string>;
}

const edge = (fallback: number, side: string): Kind =>
  number({
    default: fallback,
    finite,
    doc: `The ${side} edge of an orthographic view, in meters from its axis.`,
  });

export const typeFields = {
  Group: {
    summary: "An object with no shape, which holds others and moves them together.",
    properties: {},
  },
  Box: {
    summary: "A box around its own origin.",
    properties: {
      width: length("Along x."),
      height: length("Along y."),
      depth: length("Along z."),
    },
  },
  Sphere: {
    summary: "A ball, which is coarse until it is given more segments.",
    properties: {
      radius: length("From its origin to its surface."),
      widthSegments: segments(8, 3, "Faces around the equator."),
      heightSegments: segments(6, 2, "Faces from pole to pole."),
    },
  },
  Cylinder: {
    summary: "A cylinder that stands along y, around its own origin.",
    properties: {
      radius: length("Of each end."),
      height: length("From end to end."),
      radialSegments: segments(32, 3, "Faces around it."),
    },
  },
  Capsule: {
    summary: "A cylinder with round ends, which stands along y.",
    properties: {
      radius: length("Of the middle and of each end."),
      height: length("Of the straight part alone."),
      radialSegments: segments(32, 3, "Faces around it."),
    },
    propertyAliases: { length: "height" },
  },
  Plane: {
    summary: "A rectangle that faces +z. Turn it -90 degrees about x for a floor.",
    properties: {
      width: length("Along x."),
      height: length("Along y."),
      widthSegments: segments(1, 1, "Columns, for a vertex module to bend."),
      heightSegments: segments(1, 1, "Rows."),
    },
  },
  Model: {
    summary: "A Model in the scene, with its own materials unless it is given one.",
    properties: {
      model: oneOf([object("Model"), string()], {
        optional: true,
        reads: dynamic([object("Model"), string()]),
        doc: "A string is a file, which is loaded once.",
      }),
    },
  },
  Light: {
    summary: "A lamp or a sun. Until the scene has one, a default sun lights it.",
    properties: {
      lightType: enumeration("LightType", { default: "Point", doc: "How it shines." }),
      intensity: number({
        default: 1,
        min: 0,
        finite,
        doc: "At 1, a matte surface that faces it from a meter away shows its own color.",
      }),
      brightness: enumeration("LightBrightness", {
        default: "Medium",
        doc: "A coarse factor on the intensity.",
      }),
      range: number({
        default: 0,
        min: 0,
        finite,
        doc: "The meters at which it has faded out, or 0 for no limit.",
      }),
      angle: number({
        default: 45,
        above: 0,
        max: 180,
        doc: "The degrees from a spot's axis to its edge.",
      }),
    },
    propertyAliases: { type: "lightType" },
  },
  Camera: {
    summary: "A viewpoint, which looks along its own -z or at a point.",
    properties: {
      projection: enumeration("CameraProjection", {
        default: "Perspective",
        doc: "Whether far things look smaller.",
      }),
      orthographic: flag({
        doc: "The same choice. Turning it on frames the view by `size`, unless an edge was set.",
      }),
      fieldOfView: number({
        default: 60,
        above: 0,
        max: 179,
        doc: "The degrees from the top of a perspective view to its bottom.",
      }),
      left: edge(-1, "left"),
      right: edge(1, "right"),
      top: edge(-1, "top"),
      bottom: edge(1, "bottom"),
      size: number({
        default: 5,
        above: 0,
        finite,
        doc: "Half the height of an orthographic view whose width follows the screen.",
      }),
      framing: enumeration("CameraFraming", {
        optional: true,
        doc: "Whichever of `size` and the edges was set last. Nil means the edges.",
      }),
      nearPlane: number({
        default: 0.1,
        finite,
        doc: "Nearer things are cut off. It may be negative if orthographic.",
      }),
      farPlane: number({ default: 1000, finite, doc: "Farther things are cut off." }),
      mode: enumeration("CameraMode", { default: "Free", doc: "What turns it." }),
      lookAt: point({
        doc: "The point in the world that it faces in the mode `LookAt`. Read it with `get`.",
      }),
      upVector: point({ doc: "What the top of its view leans toward in that mode: +y at first." }),
      cullMode: layers("The layers that it does not see."),
      backgroundColor: tint({ doc: "What fills the view first: 0.1, 0.1 and 0.15 to begin with." }),
      focalDistance: number({
        default: 10,
        min: 0,
        finite,
        doc: "The meters to what is in focus, for your own effects to read.",
      }),
    },
    propertyAliases: {
      type: "projection",
      fov: "fieldOfView",
      near: "nearPlane",
      far: "farPlane",
      orthoSize: "size",
    },
  },
} satisfies Record<string, TypeFields>;

/** A table of the common fields and of these types' own. The object's properties check it. */
export function options(types: TypeFields[], doc: string): Kind {
  const fields = { ...commonFields };
  for (const { properties, propertyAliases = {} } of types) {
    const aliases = Object.entries(propertyAliases).map<[string, Kind]>((
      [alias, name],
    ) => [alias, { ...properties[name], doc: `The same as \`${name}\`.` }]);
    for (const [name, kind] of [...Object.entries(properties), ...aliases]) {
      const other = fields[name];
      if (!other) fields[name] = kind;
      else if (other.kind === "enum") {
        fields[name] = oneOf([other, kind], { doc: "A light's type, or a camera's projection." });
      } else {fields[name] = {
          ...kind,
          default: undefined,
          doc: "Its meaning and default are those of the type.",
        };}
    }
  }
  const optional = Object.entries(fields).map((
    [name, kind],
  ) => [name, { ...kind, optional: true }]);
  return dynamic([record(Object.fromEntries(optional))], { optional: true, doc });
}
