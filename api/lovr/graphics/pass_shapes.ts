import {
  boolean,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  type Kind,
  type Named,
  number,
  object,
  points,
  type ScaleForm,
  transform,
  type Variant,
} from "../../schema.ts";

export function placement(scale: ScaleForm, doc = "Its center, size and orientation."): Kind {
  return transform({ scale, doc });
}

function segments(count: number | undefined, min: number, doc: string): Kind {
  return integer({ ...count ? { default: count } : { optional: true }, min, max: 1 << 16, doc });
}

const style = enumeration("DrawStyle", { default: "fill", doc: "Solid, or only the edges." });

const arc: Named = {
  angle1: number({ default: 0, finite: true, doc: "Where the arc starts, in radians from +x." }),
  angle2: number({ default: 2 * Math.PI, finite: true, doc: "Where it ends, turning toward +y." }),
  segments: segments(64, 1, "How many straight pieces make up the arc."),
};

/** The two ways to place a shape that lies along z. */
function alongAxis(
  method: string,
  ends: [string, string],
  options: Named,
  doc?: string,
): Variant[] {
  return [
    {
      description: "Between two points.",
      method: `${method}Between`,
      arguments: {
        p1: object("Vec3", { doc: ends[0] }),
        p2: object("Vec3", { doc: ends[1] }),
        radius: number({ default: 1, doc: "Half of its width." }),
        ...options,
      },
    },
    { arguments: { placement: placement("radius, length", doc), ...options } },
  ];
}

export const shapeMethods: Functions = {
  ...implementedIn("graphics/pass/paths.ts", {
    points: {
      summary: "Draws dots that keep their size on screen at any distance.",
      notes: "Each is one pixel, unless the shader sets `PointSize` or has the `pointSize` flag.",
      arguments: { points: points({ doc: "Where the dots go." }) },
      related: ["Pass:line", "Pass:sphere"],
    },
    line: {
      summary: "Draws a line one pixel wide through two or more points.",
      notes: "For a line with thickness, give `Pass:capsule` or `Pass:cylinder` its two ends.",
      arguments: { points: points({ doc: "The points to join, in order." }) },
      example: {
        lua: `function lovr.draw(pass)
  pass:line(-1, 1, -3, 0, 2, -3, 1, 1, -3)
end`,
        typescript: `lovr.draw = (pass) => {
  pass.line(-1, 1, -3, 0, 2, -3, 1, 1, -3);
};`,
      },
    },
    polygon: {
      summary: "Fills a convex outline.",
      notes: "It is cut into triangles that share the first point, and has no normals or UVs.",
      arguments: { points: points({ doc: "Three or more corners, in order." }) },
    },
  }),
  ...implementedIn("graphics/pass/shapes.ts", {
    plane: {
      summary: "Draws a flat rectangle that faces +z.",
      arguments: {
        placement: placement("width, height"),
        style,
        columns: segments(1, 1, "Cells across. With the `line` style they make a grid."),
        rows: segments(undefined, 1, "Cells down; else as many as the columns."),
      },
      example: {
        lua: `function lovr.draw(pass)
  -- A floor of one-meter squares.
  pass:plane(0, 0, 0, 20, 20, -math.pi / 2, 1, 0, 0, 'line', 20)
end`,
        typescript: `lovr.draw = (pass) => {
  // A floor of one-meter squares.
  pass.plane(0, 0, 0, 20, 20, -Math.PI / 2, 1, 0, 0, "line", 20);
};`,
      },
      related: ["Pass:roundrect", "Pass:draw"],
    },
    roundrect: {
      summary: "Draws a panel with rounded corners, flat or with thickness along z.",
      arguments: {
        placement: placement("width, height, depth"),
        radius: number({ default: 0, doc: "Of the corners, up to half of the shorter side." }),
        segments: segments(8, 1, "How many straight pieces make up each corner."),
      },
      related: ["Pass:plane", "Pass:box"],
    },
    cube: {
      summary: "Draws a box whose sides are all one length.",
      method: "box",
      notes: "Shapes drawn one after another cost a single GPU draw if only their color and " +
        "transform differ, so thousands of cubes need no special handling.",
      arguments: { placement: placement("size"), style },
      example: {
        lua: `function lovr.draw(pass)
  pass:setColor(1, .5, .2)
  pass:cube(0, 1.7, -2, .5, lovr.timer.getTime(), 1, 1, 0)
end`,
        typescript: `lovr.draw = (pass) => {
  pass.setColor(1, 0.5, 0.2);
  pass.cube(0, 1.7, -2, 0.5, lovr.timer.getTime(), 1, 1, 0);
};`,
      },
      related: ["Pass:box"],
    },
    box: {
      summary: "Draws a box with its own width, height and depth.",
      arguments: { placement: placement("width, height, depth"), style },
      related: ["Pass:cube", "Pass:roundrect"],
    },
    circle: {
      summary: "Draws a disc that faces +z, a slice of one, or its rim.",
      notes: "A texture lies flat on it, with one tile to a radius.",
      arguments: { placement: placement("radius"), style, ...arc },
      related: ["Pass:cylinder", "Pass:torus"],
    },
    sphere: {
      summary: "Draws a ball whose poles are on y, ready for an equirectangular texture.",
      arguments: {
        placement: placement("radius"),
        longitudes: segments(48, 2, "Segments around the equator."),
        latitudes: segments(undefined, 2, "Segments from pole to pole; else half as many."),
      },
      related: ["Pass:capsule"],
    },
    cylinder: {
      summary: "Draws a rod or an open tube along z.",
      variants: alongAxis("cylinder", ["The center of one end.", "The center of the other."], {
        capped: boolean({ default: true, doc: "Whether the ends are closed." }),
        ...arc,
      }),
      related: ["Pass:capsule", "Pass:cone"],
    },
    cone: {
      summary: "Draws a cone that points along -z from its base.",
      variants: alongAxis(
        "cone",
        ["The center of the base.", "The tip."],
        { segments: segments(64, 3, "How many straight pieces make up the base's rim.") },
        "The center of its base, its size and its orientation.",
      ),
      related: ["Pass:cylinder"],
    },
    capsule: {
      summary: "Draws a rod along z with a half sphere on each end.",
      notes: "The length is that of the rod, so the whole shape is two radii longer.",
      variants: alongAxis("capsule", ["The center of one half sphere.", "That of the other."], {
        segments: segments(32, 2, "How many straight pieces go around it."),
      }),
      related: ["Pass:cylinder", "Pass:sphere"],
    },
    torus: {
      summary: "Draws a ring around z.",
      notes: "As in LÖVR, both sizes are halved: the middle of the tube is `radius / 2` from the " +
        "center, and the tube is `thickness` across.",
      arguments: {
        placement: placement("radius, thickness"),
        tsegments: segments(64, 3, "Segments along the ring."),
        psegments: segments(undefined, 3, "Segments around the tube; else half as many."),
      },
    },
    monkey: {
      summary: "Draws a monkey's head that faces +z, for trying out lighting.",
      notes: "It is about as large as the one in LÖVR, but it is not the same model.",
      arguments: { placement: placement("scale") },
    },
  }),
};
