import {
  boolean,
  color,
  dynamic,
  enumeration,
  type Functions,
  integer,
  type Kind,
  list,
  type Named,
  number,
  object,
  type ObjectEntry,
  oneOf,
  record,
  rest,
  string,
  transform,
} from "../../../schema.ts";
import { moduleTable, shaderChoice } from "./hooks.ts";

const DUTIES = {
  Pixel: "describes the surface",
  Vertex: "places the vertices",
  World: "lights the surface",
};

/** One entry for each of the three kinds of module. */
export function forEachSlot<T>(
  entries: (slot: string, duty: string) => Record<string, T>,
): Record<string, T> {
  return Object.assign({}, ...Object.entries(DUTIES).map(([slot, duty]) => entries(slot, duty)));
}

function choices(notes: string): Functions {
  return forEachSlot((slot, duty) => ({
    [`set${slot}Shader`]: {
      summary: `Chooses the module that ${duty}.`,
      notes,
      arguments: { shader: shaderChoice("A module or its registered name, or nil for no choice.") },
    },
    [`get${slot}Shader`]: {
      summary: `Gives the module that ${duty}, if this has chosen one.`,
      returns: { shader: { ...moduleTable("The module's table, or nil."), optional: true } },
    },
  }));
}

const chosen: Named = forEachSlot((slot, duty) => ({
  [`${slot.toLowerCase()}Shader`]: shaderChoice(`The module that ${duty}, or its registered name.`),
}));

const fraction = (doc: string): Kind => number({ min: 0, max: 1, doc });
const amount = (doc: string): Kind => number({ finite: true, doc });
const texture = (doc: string): Kind =>
  oneOf([object("Texture"), string()], {
    optional: true,
    doc: `${doc} A string is a file to load.`,
  });

export const part = (doc?: string): Kind =>
  oneOf([object("ModularMesh"), object("ModularObject")], doc ? { doc } : {});

export const objects: Record<string, ObjectEntry> = {
  ModularMaterial: {
    summary: "The colors, textures and modules that a surface is drawn with.",
    description: "It also keeps any other field that you set on it, for your own modules to read.",
    source: "libraries/modular/material.ts",
    addition: true,
    open: true,
    properties: {
      name: string({ optional: true, doc: "A name of your choice, or that from a Model." }),
      color: oneOf([list(number()), color()], {
        doc: "The linear color and opacity: white at first.",
      }),
      emission: oneOf([list(number()), number(), color()], {
        doc: "Light of its own: a strength, or a color.",
      }),
      roughness: fraction("From polished to matte: 0.5 at first."),
      metallic: fraction("How much it is a metal: 0 at first."),
      translucency: fraction("How much of the light on its far side shows through."),
      alphaCutoff: fraction("Above 0, pixels with less alpha are cut out and the rest are opaque."),
      cullMode: enumeration("CullMode", { doc: "Which faces to leave out: none at first." }),
      albedoTexture: texture("Multiplies the color."),
      emissionTexture: texture("Multiplies the emission."),
      normalTexture: texture("Tilts the surface, or makes the waves of `water`."),
      roughnessTexture: texture("Its green multiplies the roughness."),
      metallicTexture: texture("Its blue multiplies `metallic`."),
      aoTexture: texture("Its red dims the ambient light."),
      ...chosen,
      windShaderStrength: amount("Multiplies the strength of `wind` and `foliage`."),
      windShaderGrass: boolean({ doc: "Whether the wind leaves it still at y = 0." }),
      windShaderHeight: number({
        above: 0,
        finite: true,
        doc: "The y at which grass sways fully.",
      }),
      waterScale: amount("Waves to a meter: 0.5 at first."),
      waterSpeed: amount("Multiplies the speed of the waves."),
      waterHeight: amount("Multiplies the steepness of the waves."),
      material2: object("ModularMaterial", {
        optional: true,
        doc: "What `multiTexture` blends to.",
      }),
      blendTexture: texture("The second material shows first where its red is dark."),
      multiTextureBlendScale: amount("How often the blend texture repeats."),
    },
    methods: {
      ...choices("A material's choice comes before that of a mesh or an object."),
      setColor: {
        summary: "Changes the color, from numbers, a hex code, a vector or a table.",
        arguments: { color: color({ doc: "The linear color and opacity." }) },
      },
      clone: {
        summary: "Makes a copy to change, which shares the textures and modules.",
        returns: { material: object("ModularMaterial", { doc: "The copy." }) },
      },
    },
  },
  ModularMesh: {
    summary: "A Mesh with a material, and modules of its own if it chooses any.",
    description: "It also keeps any other field that you set on it, for your own modules to read.",
    source: "libraries/modular/mesh.ts",
    addition: true,
    open: true,
    properties: {
      material: object("ModularMaterial", { doc: "What it is drawn with." }),
      ...chosen,
      multiTextureUV2Scale: amount(
        "Multiplies the second material's UVs: the attribute `VertexUV2`, or else `VertexUV`.",
      ),
      multiTextureColorChannel: integer({
        min: 1,
        max: 4,
        doc: "The channel of the vertex colors that blends to the second material.",
      }),
    },
    methods: {
      ...choices("It holds where the material has made no choice."),
      getMesh: {
        summary: "Gives the vertices that it draws.",
        returns: { mesh: object("Mesh", { doc: "The Mesh itself, not a copy." }) },
      },
      setJointTransforms: {
        summary: "Poses it, for the `bones` module.",
        notes: "The Mesh needs two `vec4` attributes: `VertexJoints`, which count from 0, and " +
          "`VertexWeights`. A mesh from a Model follows the Model's joints until this is called.",
        arguments: {
          transforms: list(object("Mat4"), {
            doc: "For each joint, from its rest pose to its pose.",
          }),
        },
      },
    },
  },
  ModularObject: {
    summary: "Meshes and other objects that are placed, drawn and given modules together.",
    source: "libraries/modular/object.ts",
    addition: true,
    open: true,
    properties: chosen,
    methods: {
      ...choices("It is passed down to every mesh inside."),
      add: {
        summary:
          "Puts a mesh or an object inside. Where that has chosen no module, it takes this one's.",
        arguments: { part: part("What to add.") },
      },
      getMeshes: {
        summary: "Lists the meshes inside, at any depth.",
        returns: { meshes: list(object("ModularMesh"), { doc: "In the order they are drawn." }) },
      },
      setTransform: {
        summary: "Places it within whatever holds or draws it.",
        arguments: { transform: transform({ doc: "Its position, scale and rotation." }) },
      },
      getTransform: {
        summary: "Tells where it lies within whatever holds or draws it.",
        returns: { transform: object("Mat4", { doc: "A copy." }) },
      },
    },
  },
  ComposedShader: {
    summary: "The Shader of one combination of modules, which their hooks send values to.",
    description: "It keeps any field that a hook sets on it.",
    source: "libraries/modular/composed_shader.ts",
    addition: true,
    open: true,
    properties: {
      shader: object("ComposedShader", {
        doc: "Itself, so that a hook may write `shaderObject.shader:send`.",
      }),
    },
    methods: {
      send: {
        summary: "Gives a uniform its value, on the Pass that is being drawn to.",
        arguments: {
          name: string({ doc: "The uniform's name." }),
          values: rest(
            dynamic([
              number(),
              boolean(),
              record({}),
              ...["Vec2", "Vec3", "Vec4", "Quat", "Mat4", "Texture", "Buffer", "Sampler"].map((
                type,
              ) => object(type)),
            ]),
            { doc: "What `Pass:send` takes. Several values fill an array." },
          ),
        },
      },
      getPass: {
        summary: "Gives the Pass that is being drawn to, for a hook that changes its state.",
        returns: { pass: object("Pass", { doc: "The Pass that this was last used on." }) },
      },
      hasUniform: {
        summary: "Tells whether this variant declares a uniform.",
        arguments: { name: string({ doc: "The uniform's name." }) },
        returns: { declared: boolean({ doc: "Whether `send` accepts the name." }) },
      },
      getShader: {
        summary: "Gives the compiled Shader, which all materials of this variant share.",
        returns: { shader: object("Shader", { doc: "The cached Shader." }) },
      },
      getCode: {
        summary: "Gives the GLSL that the modules were put into.",
        returns: {
          vertex: string({ doc: "The vertex stage." }),
          pixel: string({ doc: "The fragment stage." }),
        },
      },
    },
  },
  DrawTask: {
    summary: "One draw, as a module's `perTask` hook sees it.",
    source: "libraries/modular/task.ts",
    addition: true,
    methods: {
      getMesh: {
        summary: "Gives the mesh that is about to be drawn.",
        returns: {
          mesh: object("ModularMesh", { optional: true, doc: "Or nil for a Pass's own shapes." }),
        },
      },
      getTransform: {
        summary: "Tells how the draw is placed, leaving out the Pass's own transform.",
        returns: { transform: object("Mat4", { doc: "A copy." }) },
      },
      getPosition: {
        summary: "Tells where the draw's origin is.",
        returns: { position: object("Vec3", { doc: "The translation of its transform." }) },
      },
      getSize: {
        summary: "Tells how much the draw is enlarged.",
        returns: { size: number({ doc: "The largest scale of its transform." }) },
      },
    },
  },
};
