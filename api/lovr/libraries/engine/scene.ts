import {
  boolean,
  enumeration,
  type FunctionEntry,
  type Kind,
  list,
  type ModuleEntry,
  number,
  object,
  type ObjectEntry,
  underHeading,
} from "../../../schema.ts";
import { commonFields, options, type TypeFields, typeFields } from "./fields.ts";
import { finders } from "./methods/identity.ts";
import { methods } from "./methods/index.ts";
import { maybeObject } from "./methods/kinds.ts";
import { MATH_GLOBALS, promise } from "./values.ts";

const parent: Kind = maybeObject("What is to hold it. If nil, it is at the top of the scene.");
const { Camera: _camera, ...plainTypes } = typeFields;

/** What every library that hands out scene objects has. */
export const sceneLibrary = {
  colonCalls: true,
  addition: true,
  uses: ["engine/sceneobject"],
  luaGlobals: {
    ...MATH_GLOBALS,
    await: "engine/promise.await",
    Composer: "engine/composer",
    scene: "engine/sceneobject",
  },
} satisfies Partial<ModuleEntry>;

export function creator(type: string, fields: TypeFields): FunctionEntry {
  return {
    summary: `Adds a ${type.toLowerCase()} to the scene, at once.`,
    arguments: { options: options([fields], "Any of its fields."), parent },
    returns: { promise: promise(object(`Sg${type}`), "It holds the new object.") },
  };
}

function typeEntry(type: string, fields: TypeFields): ObjectEntry {
  const file = type === "Light" || type === "Model" ? type.toLowerCase() : "shapes";
  return {
    ...fields,
    source: `libraries/engine/types/${file}.ts`,
    extends: "SceneObject",
    addition: true,
    methods: {},
  };
}

/** `engine/sceneobjects/sgbox` and its kin. */
export const typeLibraries: ModuleEntry[] = Object.entries(plainTypes).map(([type, fields]) => ({
  ...sceneLibrary,
  name: `sg${type}`,
  require: `engine/sceneobjects/sg${type.toLowerCase()}`,
  calledAs: `Sg${type}`,
  source: "libraries/engine/types/modules.ts",
  summary: `Makes an \`Sg${type}\`: ${fields.summary[0].toLowerCase()}${fields.summary.slice(1)}`,
  functions: { create: creator(type, fields) },
}));

export const scene: ModuleEntry = {
  ...sceneLibrary,
  name: "sceneObject",
  require: "engine/sceneobject",
  calledAs: "SceneObject",
  source: "libraries/engine/module.ts",
  uses: [
    "engine/math/quaternion",
    "engine/math/color",
    "engine/promise",
    "engine/sceneobjects/sgcamera",
    "shaders/modular",
  ],
  constants: { Type: "SceneObjectType" },
  summary: "Keeps a tree of shapes, models, lights and cameras, which updates and draws itself.",
  description:
    "The scene updates after `lovr.update`, and draws before `lovr.draw`. Requiring it " +
    "gives Lua the globals `Vector3`, `Quaternion`, `Transform`, `Color`, `Composer`, `await` and " +
    "`scene` (this library), apart from any that are taken.",
  fields: {
    autoUpdate: boolean({ default: true, doc: "Whether the default `lovr.run` calls `update`." }),
    autoDraw: boolean({ default: true, doc: "Whether the default `lovr.run` calls `draw`." }),
  },
  functions: {
    create: {
      summary: "Adds an object of any type to the scene, at once.",
      notes: "If an option is unknown or wrong, that is an error and nothing is added.",
      arguments: {
        objectType: enumeration("SceneObjectType", { doc: "As in `SceneObject.Type`." }),
        options: options(Object.values(typeFields), "Any fields of that type."),
        parent,
      },
      returns: { promise: promise(object("SceneObject"), "It holds the new object.") },
      example: {
        lua: `local SceneObject = require 'engine/sceneobject'

SceneObject.create(SceneObject.Type.Box, {
  name = 'Crate',
  transform = Transform.new(Vector3.new(0, 1.5, -3)),
  color = Color.new(.9, .5, .2)
}):next(function(crate) crate:rotate(0, 30, 0) end)`,
        typescript: `const SceneObject = lovr.require("engine/sceneobject");

const crate = await SceneObject.create(SceneObject.Type.Box, {
  name: "Crate",
  position: vec3(0, 1.5, -3),
  color: [0.9, 0.5, 0.2],
});
crate.rotate(0, 30, 0);`,
      },
    },
    ...finders("the whole scene"),
    getRoots: {
      summary: "Lists the objects at the top of the scene, which have no parent.",
      heading: "Finding",
      returns: {
        objects: list(object("SceneObject"), { doc: "In the order that they came there." }),
      },
    },
    ...underHeading("Running", {
      update: {
        summary:
          "Runs behaviours, then animations, then physics, for a project that keeps its own time.",
        arguments: { dt: number({ min: 0, finite: true, doc: "The seconds to advance." }) },
      },
      draw: {
        summary: "Draws the scene into any Pass, and leaves the camera's view set on it.",
        arguments: {
          pass: object("Pass", { doc: "What to draw with." }),
          camera: object("SgCamera", {
            optional: true,
            doc: "If nil, the current one, or else the Pass's own view.",
          }),
        },
      },
      stop: { summary: "Freezes behaviours, animations and physics. The scene is still drawn." },
      play: {
        summary: "Lets a stopped scene run again.",
        related: ["SceneObject:setAutoRecreate"],
      },
      isPlaying: {
        summary: "Tells whether the scene runs, as it does until `stop`.",
        returns: { playing: boolean({ doc: "Whether it does." }) },
      },
    }),
  },
  objects: {
    SceneObject: {
      summary: "Anything in the scene: it has a place, a parent, fields, and perhaps a body.",
      source: "libraries/engine/scene/object.ts",
      addition: true,
      guard: "checkAlive",
      onAssign: "changed",
      properties: commonFields,
      methods,
    },
    ...Object.fromEntries(
      Object.entries(plainTypes).map(([type, fields]) => [`Sg${type}`, typeEntry(type, fields)]),
    ),
  },
  enums: {
    SceneObjectType: {
      summary: "The things that a scene can hold.",
      addition: true,
      values: Object.fromEntries(
        Object.entries(typeFields).map(([type, { summary }]) => [type, summary]),
      ),
      aliases: Object.fromEntries(
        Object.keys(typeFields).map((type) => [type.toLowerCase(), type]),
      ),
    },
    Easing: {
      summary: "How an animation's speed varies along the way.",
      addition: true,
      values: {
        linear: "Not at all.",
        easeInOutQuad: "It gathers speed until halfway, and then loses it.",
      },
    },
    LightType: {
      summary: "The ways that a light in the scene can shine.",
      addition: true,
      values: {
        Point: "All around, weaker with the square of the distance.",
        Directional: "Along its -z everywhere, as the sun does.",
        Spot: "As a point does, within a cone about its -z.",
      },
    },
    LightBrightness: {
      summary: "Steps by which a light's intensity is multiplied.",
      addition: true,
      values: { Low: "By a half.", Medium: "By one.", High: "By two." },
    },
  },
};
