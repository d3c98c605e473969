import {
  boolean,
  type Functions,
  implementedIn,
  integer,
  type Named,
  number,
  numbers,
  object,
  rotation,
  vector3,
} from "../../schema.ts";

const view = integer({
  min: 1,
  doc: "Which view: 1 in a window, and 1 or 2 for a headset's eyes.",
});

const angles = numbers({
  left: "Radians from straight ahead to the left edge.",
  right: "Radians to the right edge.",
  up: "Radians to the top edge.",
  down: "Radians to the bottom edge.",
});

const inverted = boolean({
  doc: "Whether the matrix is a view matrix, such as `Mat4:lookAt` makes, and not a pose.",
});

const filled: Named = { matrix: object("Mat4", { doc: "The same matrix." }) };
const toFill = object("Mat4", { doc: "The matrix to fill." });

const viewport: Named = {
  x: number({ finite: true, doc: "Pixels from the canvas's left edge." }),
  y: number({ finite: true, doc: "Pixels from its top edge." }),
  w: number({ above: 0, doc: "The width in pixels." }),
  h: number({ finite: true, doc: "The height. A negative one turns the picture upside down." }),
};

const depth = (doc: string, fallback?: number) =>
  number({ default: fallback, min: 0, max: 1, doc });

const scissor: Named = {
  x: integer({ min: 0, doc: "Pixels from the canvas's left edge." }),
  y: integer({ min: 0, doc: "Pixels from its top edge." }),
  w: integer({ min: 0, doc: "The width in pixels." }),
  h: integer({ min: 0, doc: "The height in pixels." }),
};

export const viewMethods: Functions = implementedIn("graphics/pass/views.ts", {
  getViewPose: {
    summary: "Tells where a view's camera is, and which way it faces.",
    variants: [
      {
        arguments: { view },
        returns: numbers({
          x: "Meters along x.",
          y: "Meters along y.",
          z: "Meters along z.",
          angle: "Radians that it is turned.",
          ax: "The x of the axis.",
          ay: "The y of the axis.",
          az: "The z of the axis.",
        }),
      },
      { method: "getViewMatrix", arguments: { view, matrix: toFill, inverted }, returns: filled },
    ],
    related: ["Pass:setViewPose"],
  },
  setViewPose: {
    summary: "Places a view's camera for later draws. It looks along its own -z.",
    variants: [
      {
        method: "setViewMatrix",
        arguments: { view, matrix: object("Mat4", { doc: "The camera's pose." }), inverted },
      },
      {
        arguments: {
          view,
          position: vector3({ doc: "Where the camera is." }),
          orientation: rotation({ doc: "How it is turned." }),
        },
      },
    ],
    example: {
      lua: `function lovr.draw(pass)
  for view = 1, pass:getViewCount() do
    pass:setViewPose(view, mat4():lookAt(vec3(2, 2, 2), vec3(0, 0, 0)), true)
  end
  pass:setShader('normal')
  pass:cube()
end`,
      typescript: `lovr.draw = (pass) => {
  const { mat4, vec3 } = lovr.math;
  for (let view = 1; view <= pass.getViewCount(); view++) {
    pass.setViewPose(view, mat4().lookAt(vec3(2, 2, 2), vec3(0, 0, 0)), true);
  }
  pass.setShader("normal");
  pass.cube();
};`,
    },
    related: ["Pass:getViewPose", "Pass:setProjection"],
  },
  getProjection: {
    summary: "Tells how wide a view sees, as four angles or as a matrix.",
    variants: [
      { arguments: { view }, returns: angles },
      { method: "getProjectionMatrix", arguments: { view, matrix: toFill }, returns: filled },
    ],
    related: ["Pass:setProjection"],
  },
  setProjection: {
    summary: "Sets a view's lens for later draws.",
    notes:
      "A Pass starts with a vertical field of view of 1.2 radians. For drawing in pixels, use " +
      "`mat4():orthographic(pass:getDimensions())`.",
    variants: [
      {
        arguments: {
          view,
          ...angles,
          near: number({ default: .01, doc: "Meters to the nearest thing that is seen." }),
          far: number({ default: 0, doc: "Meters to the furthest, or 0 for no limit." }),
        },
      },
      {
        method: "setProjectionMatrix",
        arguments: { view, matrix: object("Mat4", { doc: "Any projection." }) },
      },
    ],
    related: ["Pass:setDepthTest", "Mat4:perspective", "Mat4:orthographic"],
  },
  getViewport: {
    summary: "Tells which part of the canvas the picture is fitted to.",
    deprecated: "LÖVR 0.18 has dropped it; keep the numbers given to `Pass:setViewport`.",
    returns: {
      ...viewport,
      dmin: depth("The depth that 0 is stored as."),
      dmax: depth("The depth that 1 is stored as."),
    },
  },
  setViewport: {
    summary: "Fits the whole picture into a part of the canvas, for split screens and insets.",
    notes: "`Pass:push` does not save it. A viewport that runs backwards, in height or in depth, " +
      "does not turn round what a `raw` Shader draws.",
    variants: [
      { description: "Goes back to the whole canvas.", method: "resetViewport" },
      {
        arguments: {
          ...viewport,
          dmin: depth("The depth to store 0 as.", 0),
          dmax: depth("The depth to store 1 as.", 1),
        },
      },
    ],
    related: ["Pass:setScissor"],
  },
  getScissor: {
    summary: "Tells which rectangle of the canvas draws are cropped to.",
    deprecated: "LÖVR 0.18 has dropped it; keep the numbers given to `Pass:setScissor`.",
    returns: scissor,
  },
  setScissor: {
    summary: "Crops later draws to a rectangle of the canvas, without moving them.",
    notes: "`Pass:push` does not save it, and the canvas is still cleared whole.",
    variants: [{ description: "Stops cropping.", method: "resetScissor" }, { arguments: scissor }],
    related: ["Pass:setViewport"],
  },
});
