import {
  boolean,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  list,
  type Named,
  number,
  numbers,
  object,
  type ObjectEntry,
  rotation,
  vector3,
} from "../../schema.ts";
import {
  angleAxis,
  bounds,
  from017,
  inertia,
  lifetime,
  named,
  optional,
  position,
  userData,
  worldPosition,
  xyz,
} from "./common.ts";

const offset = {
  position: vector3({ doc: "From its Collider's origin, in meters." }),
  orientation: rotation({ doc: "From its Collider's orientation." }),
};

const Shape: ObjectEntry = {
  summary: "A piece of a Collider's form, or a probe to search a World with.",
  description: "While it has no Collider, its offset is its pose in the World.",
  source: "physics/shape/shape.ts",
  related: ["Collider:addShape", "World:overlapShape"],
  methods: {
    getType: {
      summary: "Tells which kind of Shape it is, as for choosing how to draw it.",
      returns: { type: enumeration("ShapeType", { doc: "It never changes." }) },
    },
    getCollider: {
      summary: "Gives the Collider that it is part of.",
      returns: { collider: object("Collider", { optional: true, doc: "Nil if it is loose." }) },
    },
    getOffset: {
      summary: "Tells where it sits on its Collider.",
      returns: { ...xyz("From the Collider's origin, in meters."), ...angleAxis },
    },
    setOffset: {
      summary: "Moves and turns it on its Collider.",
      arguments: offset,
      related: ["Shape:getPose"],
    },
    getPose: {
      summary: "Gives its Collider's pose with its own offset, for drawing it.",
      returns: { ...worldPosition, ...angleAxis },
      related: ["Collider:getPose"],
    },
    getPosition: { summary: "Tells where its origin is in the World.", returns: worldPosition },
    getOrientation: { summary: "Tells how it is turned in the World.", returns: angleAxis },
    getVolume: {
      summary: "Tells how much space it encloses.",
      returns: { volume: number({ doc: "In m³, or 0 for a mesh or terrain." }) },
    },
    getDensity: {
      summary: "Tells how much each cubic meter of it weighs.",
      returns: {
        density: number({ doc: "In kg/m³. It starts as 1,000, and is 0 for a mesh or terrain." }),
      },
    },
    setDensity: {
      summary: "Sets what it is made of, and so its Collider's mass if that is automatic.",
      notes: "A mesh or terrain has no mass, whatever its density.",
      arguments: {
        density: number({
          min: 0,
          max: 1e12,
          doc: "In kg/m³: about 600 for wood, and 7,800 for steel.",
        }),
      },
      related: ["Collider:setMass"],
    },
    getMass: {
      summary: "Gives its volume times its density.",
      returns: { mass: number({ doc: "In kilograms." }) },
    },
    getInertia: { summary: "Tells how hard it would be to spin on its own.", returns: inertia },
    getCenterOfMass: {
      summary: "Gives the point that it balances about, which is its origin unless it is a hull.",
      returns: xyz("In its own space."),
    },
    ...implementedIn("physics/shape/probes.ts", {
      getAABB: {
        summary: "Gives the box around it, along the World's axes.",
        returns: bounds,
        related: ["Collider:getAABB"],
      },
      containsPoint: {
        summary: "Tells whether a point is inside it. A mesh must be closed to have an inside.",
        arguments: { point: position },
        returns: { inside: boolean({ doc: "Always false for terrain." }) },
      },
      raycast: {
        summary: "Finds where the line between two points first meets this Shape, or gives nil.",
        arguments: {
          start: named("", "Where to start, in the World.", { suffix: "1" }),
          destination: named("", "Where to end.", { suffix: "2" }),
        },
        returns: optional({
          ...xyz("The point, in the World."),
          ...xyz("The surface's normal there.", "n"),
          triangle: integer({ doc: "On a MeshShape, which triangle, counted from 1." }),
        }),
        related: ["World:raycast"],
      },
    }),
    ...userData("Shape"),
    ...lifetime("Shape", "Takes it off its Collider, and frees it."),
    ...from017("Use `Shape:setOffset`.", {
      setPosition: {
        summary: "Moves it on its Collider.",
        arguments: { position: offset.position },
      },
      setOrientation: {
        summary: "Turns it on its Collider.",
        arguments: { orientation: offset.orientation },
      },
      setPose: { summary: "Places it on its Collider.", method: "setOffset", arguments: offset },
    }),
    ...from017("Use `Collider:setEnabled`, or take the Shape off with `Collider:removeShape`.", {
      isEnabled: {
        summary: "Tells whether things hit it and searches find it.",
        returns: { enabled: boolean({ doc: "It starts as true." }) },
      },
      setEnabled: {
        summary: "Hides it from collisions and searches, or brings it back. Its mass still counts.",
        arguments: { enabled: boolean({ doc: "False to let things pass through it." }) },
      },
    }),
    ...from017("Use `Collider:isSensor` and `Collider:setSensor`.", {
      isSensor: {
        summary: "Tells whether its Collider is a sensor.",
        returns: { sensor: boolean({ doc: "False if it has no Collider." }) },
      },
      setSensor: {
        summary: "Makes its Collider a sensor, if it is that Collider's only Shape.",
        arguments: { sensor: boolean({ doc: "True to let others pass through." }) },
      },
    }),
  },
};

function subtype(file: string, summary: string, maker: string, methods: Functions): ObjectEntry {
  const related = [`lovr.physics.new${maker}Shape`, `World:new${maker}Collider`];
  return { summary, source: `physics/shape/${file}.ts`, extends: "Shape", related, methods };
}

function radius(of: string): Functions {
  return {
    getRadius: {
      summary: `Gives half of the ${of}'s width.`,
      returns: { radius: number({ doc: "In meters." }) },
    },
    setRadius: {
      summary: `Makes the ${of} wider or narrower, and its Collider with it.`,
      arguments: { radius: number({ above: 0, doc: "In meters." }) },
    },
  };
}

function rod(of: string, doc: string): Functions {
  return {
    ...radius(of),
    getLength: { summary: `Measures the ${of} along z.`, returns: { length: number({ doc }) } },
    setLength: {
      summary: `Makes the ${of} longer or shorter, and its Collider with it.`,
      arguments: { length: number({ above: 0, doc }) },
    },
  };
}

const getScale = {
  summary: "Tells what its points are multiplied by.",
  returns: { scale: number({ doc: "As it was given when the Shape was made." }) },
};

const triangles: Named = {
  vertices: list(number(), { doc: "The x, y and z of each, in its own space." }),
  indices: list(integer(), { doc: "Three vertices for each triangle, counted from 1." }),
};

export const shapes: Record<string, ObjectEntry> = {
  Shape,
  BoxShape: subtype("primitives", "A solid box, centered on its origin.", "Box", {
    getDimensions: {
      summary: "Gives its whole size, as `Pass:box` takes it.",
      returns: numbers({ width: "Meters along x.", height: "Along y.", depth: "Along z." }),
    },
    setDimensions: {
      summary: "Resizes it, and its Collider with it.",
      arguments: {
        size: vector3({ names: ["width", "height", "depth"], doc: "The whole size, in meters." }),
      },
    },
  }),
  SphereShape: subtype("primitives", "A solid ball.", "Sphere", radius("ball")),
  CapsuleShape: subtype(
    "primitives",
    "A solid rod along z, with round ends.",
    "Capsule",
    rod("capsule", "In meters, without its caps."),
  ),
  CylinderShape: subtype(
    "primitives",
    "A solid rod along z, with flat ends.",
    "Cylinder",
    rod("cylinder", "In meters."),
  ),
  ConvexShape: subtype("convex", "A solid without dents, wrapped around some points.", "Convex", {
    getPointCount: {
      summary: "Counts its corners. Points that lay inside it are gone.",
      returns: { count: integer({ doc: "At most 256." }) },
    },
    getPoint: {
      summary: "Gives one of its corners.",
      arguments: { index: integer({ min: 1, doc: "Counted from 1." }) },
      returns: xyz("In its own space, before `ConvexShape:getScale`."),
    },
    getFaceCount: {
      summary: "Counts its flat sides, which may have more than three corners.",
      returns: { count: integer({ doc: "6 for a cube." }) },
    },
    getFace: {
      summary: "Lists the corners of one side, counterclockwise from outside.",
      arguments: { index: integer({ min: 1, doc: "Counted from 1." }) },
      returns: { points: list(integer(), { doc: "Indices for `ConvexShape:getPoint`." }) },
    },
    getScale,
  }),
  MeshShape: subtype(
    "mesh",
    "A surface of triangles, which has no mass and makes its Collider kinematic.",
    "Mesh",
    {
      getScale,
      getTriangles: {
        summary: "Gives back the triangles that it was made from, before `MeshShape:getScale`.",
        addition: true,
        returns: triangles,
      },
    },
  ),
  TerrainShape: subtype(
    "terrain",
    "A square grid of heights, which has no mass and makes its Collider kinematic.",
    "Terrain",
    {
      getScale: {
        summary: "Gives its width, which is also its depth.",
        addition: true,
        returns: { scale: number({ doc: "In meters." }) },
      },
      getHeights: {
        summary: "Gives back the grid that it was made from.",
        addition: true,
        returns: {
          heights: list(number(), { doc: "In meters, in rows that run along +x, from -z to +z." }),
          samples: integer({ doc: "How many are in a row, and how many rows there are." }),
        },
      },
      getTriangles: {
        summary: "Gives its surface as triangles, for making a Mesh that matches it.",
        addition: true,
        returns: triangles,
      },
    },
  ),
};
