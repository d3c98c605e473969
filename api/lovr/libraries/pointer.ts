import {
  dynamic,
  enumeration,
  type Functions,
  type Kind,
  list,
  type ModuleEntry,
  number,
  numbers,
  object,
  opaque,
  record,
} from "../../schema.ts";

const source: Kind = dynamic([enumeration("Device"), object("Collider"), record({})], {
  optional: true,
  doc:
    "A device, a Collider, or any table with `getPosition` and `getOrientation`, such as `lovr.headset`.",
});

const options: Kind = record({
  source,
  range: number({ default: 10, above: 0, max: 1e6, doc: "How far it reaches, in meters." }),
  world: object("World", { optional: true, doc: "A World whose Colliders stop it too." }),
}, { type: "PointerOptions", doc: "Any of these." });

const hit: Kind = record({
  ...numbers({
    x: "The x of the point that was hit.",
    y: "Its y.",
    z: "Its z.",
    nx: "The x of the surface's normal.",
    ny: "Its y.",
    nz: "Its z.",
  }),
  collider: object("Collider", { optional: true, doc: "What was hit, or nil for the floor." }),
}, { optional: true, type: "PointerHit", doc: "The nearest hit, or nil if there is none." });

const methods: Functions = {
  update: {
    summary: "Casts the ray from where the source is now, and keeps its path and its hit.",
    notes:
      "Without a source, or with a device that is not tracked, there is no hit and the path has no length.",
    returns: { hit },
  },
  getPath: {
    summary: "Gives the two ends of the ray as of the last update, ready for `Pass:line`.",
    returns: {
      path: list(number(), {
        doc: "Three numbers to a point. Both are the origin if there is no ray.",
      }),
    },
  },
  getHit: { summary: "Tells what the ray met in the last update.", returns: { hit } },
  getSource: {
    summary: "Gives what the ray comes from.",
    returns: { source: opaque({ doc: "The source as it was given, or nil." }) },
  },
  setSource: {
    summary: "Changes what the ray comes from, as of the next update.",
    arguments: { source },
  },
};

export const pointer: ModuleEntry = {
  name: "pointer",
  require: "pointer",
  colonCalls: true,
  addition: true,
  summary: "Points at the floor and at Colliders, from a hand, the gaze or anything with a pose.",
  description: "The library is itself one pointer, which Lua may call with a dot or a colon. " +
    "`pointer.new` makes more. The ray runs along the source's -z, and the floor is at y = 0.",
  functions: {
    init: {
      summary: "Sets up the library's own pointer, and forgets its last path and hit.",
      arguments: { options },
      example: {
        lua: `local pointer = require 'pointer'
pointer:init({ source = lovr.headset })

function lovr.draw(pass)
  local hit = pointer:update()
  if hit then pass:sphere(hit.x, hit.y, hit.z, .05) end
end`,
        typescript: `const pointer = lovr.require("pointer");
pointer.init({ source: "head" });

lovr.draw = (pass) => {
  const hit = pointer.update();
  if (hit) pass.sphere(hit.x, hit.y, hit.z, 0.05);
};`,
      },
    },
    new: {
      summary: "Makes a separate pointer, such as one for each hand.",
      method: "create",
      arguments: { options },
      returns: { pointer: object("RayPointer", { doc: "The new RayPointer." }) },
    },
    ...methods,
  },
  objects: {
    RayPointer: {
      summary: "A ray from one source, which stops at the floor, at a Collider or at its range.",
      source: "libraries/pointer/pointer.ts",
      addition: true,
      methods,
    },
  },
};
