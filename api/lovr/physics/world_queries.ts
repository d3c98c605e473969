import {
  boolean,
  callback,
  type Functions,
  implementedIn,
  integer,
  type Named,
  number,
  object,
  opaque,
  string,
  type Variant,
  vector3,
} from "../../schema.ts";
import { LARGEST, named, optional, orientation, position, xyz } from "./common.ts";

const filter = string({
  optional: true,
  doc: "Tags to search, with spaces between them. One with `~` before it is left out instead.",
});

const OLD_FORM = "This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.";

const struck: Named = {
  collider: object("Collider", { doc: "What was found." }),
  shape: object("Shape", { doc: "Which of its Shapes." }),
  ...xyz("The point on its surface, in the World."),
};
const triangle = integer({
  optional: true,
  doc: "On a MeshShape, which triangle, counted from 1.",
});

const hit: Named = {
  ...struck,
  ...xyz("The surface's normal there.", "n"),
  triangle,
  fraction: number({ doc: "How far along the path, from 0 to 1." }),
};

const overlap: Named = {
  ...struck,
  ...xyz("The move that would take it clear of the given Shape.", "n"),
  triangle,
};

const onHit = callback({
  arguments: hit,
  returns: {
    limit: opaque({
      optional: true,
      doc: "A fraction at which to end the search, or nil to go on.",
    }),
  },
}, {
  doc:
    "Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.",
});

const more = opaque({ optional: true, doc: "False to end the search." });

const onShapeHit = callback({
  arguments: {
    shape: struck.shape,
    ...xyz("The point on its surface, in the World."),
    ...xyz("The surface's normal there.", "n"),
  },
  returns: { more },
}, { doc: "Called for each hit, nearest first." });

const onOverlap = callback({
  arguments: overlap,
  returns: { stop: opaque({ optional: true, doc: "True to end the search." }) },
}, { doc: "Called for each Shape that is found." });

const path: Named = {
  start: named("", "Where to start, in the World.", { suffix: "1" }),
  destination: named("", "Where to end.", { suffix: "2" }),
};

function casts(name: string, given: Named): Variant[] {
  return [
    {
      description: "Gives the nearest hit, or nil.",
      arguments: { ...given, filter },
      returns: optional(hit),
    },
    { method: `${name}Each`, arguments: { ...given, filter, callback: onHit } },
  ];
}

function roughQueries(region: Named): Variant[] {
  const collider = object("Collider", { doc: "One that was found." });
  const visit = callback({ arguments: { collider } }, { doc: "Called for each that is found." });
  return [
    { method: "queryAny", arguments: { ...region, filter }, returns: optional({ collider }) },
    { method: "queryEach", arguments: { ...region, filter, callback: visit } },
    {
      method: "queryShapes",
      deprecated: OLD_FORM,
      arguments: {
        ...region,
        callback: callback({ arguments: { shape: struck.shape }, returns: { more } }, {
          doc: "Called for each Shape of each Collider that is found.",
        }),
      },
      returns: { any: boolean({ doc: "Whether anything was found." }) },
    },
  ];
}

const shape = object("Shape", { doc: "The Shape to search with. Its offset is not used." });
const placed: Named = { shape, position, orientation };
const maxDistance = number({
  default: 0,
  min: 0,
  max: LARGEST,
  doc: "Also finds what is within this many meters of it.",
});

const FINDS = "It finds sensors and sleeping Colliders, but not disabled ones.";

export const queries: Functions = {
  ...implementedIn("physics/world/casts.ts", {
    raycast: {
      summary: "Finds what lies on the line between two points.",
      notes:
        `${FINDS} It passes through the backs of triangles, and hits a solid that it starts in at once.`,
      variants: [...casts("raycast", path), {
        method: "raycastShapes",
        deprecated: OLD_FORM,
        arguments: { ...path, callback: onShapeHit },
      }],
      example: {
        lua: `local world = lovr.physics.newWorld({ tags = { 'player' } })
world:newTerrainCollider(100)

local ground, _, _, height = world:raycast(0, 10, 0, 0, -10, 0, '~player')
if ground then print(height) end`,
        typescript: `const world = lovr.physics.newWorld({ tags: ["player"] });
world.newTerrainCollider(100);

const [ground, , , height] = world.raycast(0, 10, 0, 0, -10, 0, "~player");
if (ground) console.log(height);`,
      },
      related: ["World:shapecast", "Shape:raycast"],
    },
    shapecast: {
      summary: "Finds what a Shape would run into on its way between two points.",
      notes: `${FINDS} A mesh or terrain finds no other mesh or terrain.`,
      variants: casts("shapecast", { shape, ...path, orientation }),
      related: ["World:raycast", "World:overlapShape"],
    },
  }),
  ...implementedIn("physics/world/overlaps.ts", {
    overlapShape: {
      summary: "Finds exactly what a Shape would overlap in a given pose, and how deeply.",
      notes: `${FINDS} A mesh or terrain finds no other mesh or terrain.`,
      variants: [
        {
          description: "Gives one overlap, or nil.",
          arguments: { ...placed, filter },
          returns: optional(overlap),
        },
        { method: "overlapEach", arguments: { ...placed, filter, callback: onOverlap } },
        {
          method: "overlapWithin",
          arguments: { ...placed, maxDistance, filter },
          returns: optional(overlap),
        },
        {
          method: "overlapEachWithin",
          arguments: { ...placed, maxDistance, filter, callback: onOverlap },
        },
      ],
      related: ["World:queryBox", "World:querySphere"],
    },
    queryBox: {
      summary:
        "Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.",
      notes: FINDS,
      variants: roughQueries({
        position,
        size: vector3({
          names: ["width", "height", "depth"],
          doc: "The whole size of the box, which is centered there.",
        }),
      }),
      related: ["World:querySphere", "World:overlapShape"],
    },
    querySphere: {
      summary:
        "Finds the Colliders whose bounding boxes reach into a sphere, which is fast but rough.",
      notes: FINDS,
      variants: roughQueries({ position, radius: number({ min: 0, doc: "In meters." }) }),
      related: ["World:queryBox", "World:overlapShape"],
    },
  }),
};
