import {
  boolean,
  enumeration,
  type FunctionEntry,
  type Functions,
  type Kind,
  literal,
  type ModuleEntry,
  number,
  numbers,
  object,
  record,
  string,
  vector3,
} from "../../../schema.ts";
import { typeFields } from "./fields.ts";
import { creator, sceneLibrary } from "./scene.ts";
import { vector } from "./values.ts";

const fields = typeFields.Camera;
const point = vector3({ doc: "A point in the world." });
const screen = {
  width: number({
    optional: true,
    above: 0,
    finite: true,
    doc:
      "The screen's width in pixels. If nil, that of the window, of the last Pass drawn, or 1280.",
  }),
  height: number({ optional: true, above: 0, finite: true, doc: "Its height, likewise, or 720." }),
};

/** A method that assigns one field. */
function setter(name: keyof typeof fields.properties, summary: string): FunctionEntry {
  const value: Kind = { ...fields.properties[name], default: undefined };
  return { summary, arguments: { value } };
}

const methods: Functions = {
  activate: { summary: "Makes it the camera that the scene is seen through, and switches it on." },
  setDefault: { summary: "Makes it the camera to fall back on while no activated one is on." },
  lookAt: {
    summary: "Chooses the point that it faces while its `mode` is `LookAt`.",
    method: "aimAt",
    arguments: { point },
  },
  setUpVector: {
    summary: "Chooses which way is up while its `mode` is `LookAt`.",
    arguments: { up: vector3({ doc: "A direction in the world." }) },
  },
  getViewMatrix: {
    summary: "Gives the matrix that takes the world to the camera's own space.",
    returns: { matrix: object("Mat4", { doc: "The inverse of its world transform." }) },
  },
  getProjectionMatrix: {
    summary: "Gives the matrix that takes the camera's own space to clip space.",
    notes:
      "It follows OpenGL, with y up and depth from -1 to 1, which `Pass:setProjection` does not.",
    arguments: screen,
    returns: { matrix: object("Mat4", { doc: "A new matrix." }) },
  },
  projectPointToNDC: {
    summary:
      "Tells where in the view a point lies. It is in sight if each component is from -1 to 1.",
    arguments: { point, ...screen },
    returns: { coordinates: vector("From left to right, bottom to top, and near to far.") },
  },
  projectPointToScreen: {
    summary: "Tells at which pixel a point is seen, to place a label over it.",
    notes:
      "A point behind the camera has a pixel too. `SgCamera:projectPointToNDC` tells them apart.",
    arguments: { point, ...screen },
    returns: { pixel: object("Vec2", { doc: "From the top left corner." }) },
  },
  screenPointToRay: {
    summary: "Gives the ray of everything that is seen at a pixel, to pick with the mouse.",
    arguments: {
      ...numbers({ x: "Pixels from the left.", y: "Pixels from the top." }, { finite: true }),
      ...screen,
    },
    returns: {
      ray: record({
        origin: vector(
          "The camera's position, or a point on the near plane if it is orthographic.",
        ),
        direction: vector("Of length 1."),
      }, { type: "CameraRay", doc: "In the world." }),
    },
    example: {
      lua: `local Physics = require 'engine/physics'

function lovr.mousepressed(x, y)
  local ray = sgCamera:screenPointToRay(x, y)
  local hit = await(Physics.raycast(ray.origin, ray.origin + ray.direction * 100, 'Closest', true))
  if hit then hit.object:applyCentralImpulse(ray.direction * 5) end
end`,
      typescript: `const Physics = lovr.require("engine/physics");

lovr.mousepressed = async (x, y) => {
  const { origin, direction } = sgCamera.screenPointToRay(x, y);
  const hit = await Physics.raycast(origin, vec3(direction).mul(100).add(origin), "Closest", true);
  hit?.object?.applyCentralImpulse(direction.mul(5));
};`,
    },
  },
  setFov: setter("fieldOfView", "Widens or narrows a perspective view, by setting `fieldOfView`."),
  setNear: setter(
    "nearPlane",
    "Moves the plane before which nothing is seen, by setting `nearPlane`.",
  ),
  setFar: setter(
    "farPlane",
    "Moves the plane beyond which nothing is seen, by setting `farPlane`.",
  ),
  setOrthoSize: setter("size", "Zooms an orthographic view, by setting `size`."),
  setColor: setter(
    "backgroundColor",
    "Changes what is seen behind everything, by setting `backgroundColor`.",
  ),
  setOrthographic: setter(
    "orthographic",
    "Turns perspective off or on, by setting `orthographic`.",
  ),
  isOrthographic: {
    summary: "Tells whether things keep their size at any distance.",
    returns: { orthographic: boolean({ doc: "Its field `orthographic`." }) },
  },
};

export const camera: ModuleEntry = {
  ...sceneLibrary,
  name: "sgCamera",
  require: "engine/sceneobjects/sgcamera",
  calledAs: "SgCamera",
  source: "libraries/engine/types/modules.ts",
  constants: { Projection: "CameraProjection", CameraMode: "CameraMode" },
  summary: "Makes the scene's cameras, and chooses among them.",
  description: "The current camera is the first of these that is active: the one last activated, " +
    "the default one, the oldest. With none, the scene is seen as LÖVR would show it.",
  functions: {
    create: {
      ...creator("Camera", fields),
      example: {
        lua: `local SgCamera = require 'engine/sceneobjects/sgcamera'

SgCamera.create({
  transform = Transform.new(Vector3.new(4, 3, 6)),
  mode = SgCamera.CameraMode.LookAt,
  lookAt = Vector3.new(0, 1, 0)
}):next(function(camera) camera:activate() end)`,
        typescript: `const SgCamera = lovr.require("engine/sceneobjects/sgcamera");

const camera = await SgCamera.create({
  position: vec3(4, 3, 6),
  mode: SgCamera.CameraMode.LookAt,
  lookAt: vec3(0, 1, 0),
});
camera.activate();`,
      },
    },
    getCurrent: {
      summary: "Gives the camera that the scene is seen through.",
      returns: { camera: object("SgCamera", { optional: true, doc: "Nil if none is active." }) },
    },
    setCurrent: {
      summary: "Switches to a camera, as `SgCamera:activate` does.",
      arguments: {
        camera: object("SgCamera", { optional: true, doc: "If nil, the default one." }),
      },
    },
  },
  objects: {
    SgCamera: {
      ...fields,
      description:
        "In a headset with two eyes, it places the play area, and the headset keeps its own projection.",
      source: "libraries/engine/types/camera.ts",
      extends: "SceneObject",
      addition: true,
      methods,
    },
  },
  enums: {
    CameraProjection: {
      summary: "How a camera flattens the scene.",
      addition: true,
      values: { Perspective: "Far things look smaller.", Orthographic: "Things keep their size." },
    },
    CameraMode: {
      summary: "What decides the way that a camera faces.",
      addition: true,
      values: { Free: "Its transform.", LookAt: "Its `lookAt` and `upVector`." },
      aliases: { "Look at": "LookAt" },
    },
    CameraFraming: {
      summary: "What decides how much an orthographic camera sees.",
      addition: true,
      values: {
        Edges:
          "`left`, `right`, `top` and `bottom`. The picture is upright whichever of the last two is greater.",
        Size: "`size`, and the shape of the screen.",
      },
    },
  },
};

export const composer: ModuleEntry = {
  name: "composer",
  require: "engine/composer",
  calledAs: "Composer",
  source: "libraries/engine/types/modules.ts",
  colonCalls: true,
  addition: true,
  summary: "Switches cameras by tag or name, for a script that holds none of them.",
  functions: {
    setValue: {
      summary: "Activates the first camera that has a tag, or failing that a name.",
      arguments: {
        target: literal("Camera", { doc: "What is being set." }),
        key: enumeration("ComposerKey", { doc: "Which to try first." }),
        value: string({ doc: "The tag or name. It is an error if no camera has it." }),
      },
    },
  },
  enums: {
    ComposerKey: {
      summary: "What `Composer.setValue` knows a camera by.",
      addition: true,
      values: { Tag: "One of its tags.", Name: "Its name." },
    },
  },
};
