import {
  boolean,
  callback,
  data,
  dynamic,
  integer,
  type Kind,
  list,
  type ModuleEntry,
  type Named,
  number,
  object,
  oneOf,
  record,
} from "../../schema.ts";

const colors = [integer(), list(number())];
const flag = (initial: boolean, doc: string): Kind => boolean({ default: initial, doc });
const size = (initial: number, doc: string): Kind =>
  number({ default: initial, min: 0, finite: true, doc });
const tint = (initial: number, doc: string): Kind => oneOf(colors, { default: initial, doc });

const switches: Named = {
  wireframe: flag(false, "Draws shapes as wires."),
  overdraw: flag(false, "Draws over the scene, whatever is in front."),
  show_shapes: flag(true, "Draws each Shape, meshes and terrain too."),
  show_outlines: flag(false, "Inks the edge of each Shape in a darker tint of its color."),
  show_aabb: flag(false, "Draws each Shape's bounding box."),
  show_velocities: flag(false, "Draws an arrow for each Collider's velocity."),
  show_angulars: flag(false, "Draws an arc around the axis that each Collider spins on."),
  show_joints: flag(false, "Draws each Joint's anchors and axis."),
  show_contacts: flag(false, "Draws the points where Shapes touch, and their normals."),
};

const options: Named = {
  ...switches,
  shapes_palette: list(oneOf(colors), {
    optional: true,
    doc: "The colors that Shapes take in turn.",
  }),
  shape_colors: dynamic([record({})], {
    optional: true,
    doc: "Colors by Shape: a table, or a `Map` in TypeScript.",
  }),
  outline_width: size(0.012, "The width of an outline, in meters."),
  outline_tint: size(0.35, "How bright an outline is beside its Shape."),
  marker_size: size(0.03, "The radius of anchors, contact points and arrowheads, in meters."),
  velocity_sensitivity: size(0.2, "The seconds of travel that an arrow shows."),
  angular_sensitivity: size(0.2, "The seconds of spin that an arc shows."),
  aabb_color: tint(0xd8dee9, "The color of bounding boxes."),
  velocity_color: tint(0x4fd6ff, "The color of arrows."),
  angular_color: tint(0xd98cff, "The color of arcs."),
  joint_color: tint(0xffe066, "The color of Joints."),
  contact_color: tint(0xff4d4d, "The color of contacts."),
};

const overrides: Named = Object.fromEntries(
  Object.entries(options).map((
    [name, { default: _, ...kind }],
  ) => [name, { ...kind, optional: true } as Kind]),
);

const pass = object("Pass", { doc: "The Pass to draw with. Its state is left as it was." });
const world = object("World", { doc: "The World to show." });
const target = oneOf([object("Shape"), object("Collider")], {
  doc: "A Shape, or a whole Collider.",
});

export const phywire: ModuleEntry = {
  name: "phywire",
  require: "phywire",
  addition: true,
  summary: "Draws a physics World as it is, and saves it as a plain table.",
  description: "Set the fields of `phywire.options` to choose what is drawn.",
  fields: {
    options: record(options, { doc: "How `phywire.draw` draws, unless it is told otherwise." }),
    render_shapes: record(switches, {
      doc: "Options to pass to `phywire.draw`, for solid shapes alone.",
    }),
  },
  functions: {
    draw: {
      summary: "Draws every enabled Collider of a World, with the Pass's shader and transform.",
      arguments: {
        pass,
        world,
        options: record(overrides, { doc: "What is to differ from `phywire.options`." }),
      },
      example: {
        lua: `local phywire = require 'phywire'
local world = lovr.physics.newWorld()
world:newBoxCollider(0, 1.5, -3, 1)
phywire.options.show_outlines = true

function lovr.draw(pass)
  phywire.draw(pass, world)
end`,
        typescript: `const phywire = lovr.require("phywire");
const world = lovr.physics.newWorld();
world.newBoxCollider(0, 1.5, -3, 1);
phywire.options.show_outlines = true;

lovr.draw = (pass) => {
  phywire.draw(pass, world);
};`,
      },
      related: ["phywire.xray"],
    },
    xray: {
      summary:
        "Casts a grid of rays from the camera and draws a cube at each hit, to show what the engine sees.",
      arguments: {
        pass,
        world,
        resolution: number({
          default: 0.01,
          min: 0.002,
          max: 1,
          doc: "The gap between rays, as a share of the view.",
        }),
      },
    },
    setColor: {
      summary: "Gives a Shape or a Collider a color in place of the palette's.",
      arguments: {
        target,
        color: oneOf(colors, {
          optional: true,
          doc: "A hex code or `{ r, g, b }`. Nil undoes it.",
        }),
      },
    },
    setDraw: {
      summary: "Has a function of yours draw a Shape or a Collider.",
      notes:
        "Draw at the pose, as in `pass:draw(model, pose)`. The color is white, or that of `phywire.setColor`. The Pass is restored afterwards.",
      arguments: {
        target,
        draw: callback({
          arguments: {
            pass: object("Pass", { doc: "The Pass to draw with." }),
            pose: object("Mat4", { doc: "Where the Shape or Collider is in the World." }),
          },
        }, { optional: true, doc: "The function. Nil undoes it, and `phywire.setIgnored` too." }),
      },
    },
    setIgnored: {
      summary: "Leaves a Shape or a Collider undrawn, as for a sensor.",
      arguments: { target, ignored: boolean({ default: true, doc: "False shows it again." }) },
    },
    toSnapshot: {
      summary: "Describes a World's settings, Colliders, Shapes and Joints in a plain table.",
      notes:
        "Tags, meshes, terrain, colors and user data that is plain data are kept. Callbacks are not.",
      arguments: { world: object("World", { doc: "The World to describe." }) },
      returns: { snapshot: data({ doc: "A table that `json.encode` can write." }) },
      related: ["phywire.fromSnapshot", "World:saveState"],
    },
    fromSnapshot: {
      summary: "Builds what a snapshot describes, in a new World or in one that you have.",
      notes:
        "A World that you pass keeps its settings, and needs the snapshot's tags. After an error it is as it was.",
      arguments: {
        snapshot: data({ doc: "A table from `phywire.toSnapshot`." }),
        world: object("World", { optional: true, doc: "A World to add to." }),
      },
      returns: { world: object("World", { doc: "The World that holds it." }) },
      related: ["phywire.toSnapshot"],
    },
  },
};
