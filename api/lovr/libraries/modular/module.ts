import {
  color,
  dynamic,
  enumeration,
  type Kind,
  list,
  type ModuleEntry,
  type Named,
  number,
  object,
  oneOf,
  record,
  string,
  transform,
  underHeading,
  vector3,
} from "../../../schema.ts";
import { moduleTable, shaderChoice, shaderModule } from "./hooks.ts";
import { forEachSlot, objects, part } from "./objects.ts";

const source: Kind = dynamic([string(), shaderModule], {
  doc: "A module's table, or a Lua file that returns one.",
});

const material = (doc: string): Kind =>
  dynamic([string(), record({}), object("Material"), object("ModularMaterial")], {
    optional: true,
    doc,
  });

const drawn: Named = {
  pass: object("Pass", { doc: "The Pass to draw with. Its state is left as it was." }),
  part: part("What to draw."),
  transform: transform({ doc: "Where to draw it." }),
};

const light: Kind = record({
  type: enumeration("ModularLightType", { default: "point", doc: "How it shines." }),
  position: vector3({ optional: true, doc: "Where a point or a spot is." }),
  direction: vector3({ optional: true, doc: "Where the light goes: down unless given." }),
  color: color({ optional: true, doc: "Its linear color: white unless given." }),
  intensity: number({
    default: 1,
    min: 0,
    finite: true,
    doc: "At 1, a matte surface that faces it (from a meter away) shows its own color.",
  }),
  range: number({ optional: true, above: 0, doc: "The meters at which it has faded out." }),
  angle: number({
    optional: true,
    above: 0,
    max: Math.PI,
    doc: "The radians from a spot's axis to its edge: an eighth of a turn unless given.",
  }),
}, { type: "ModularLight" });

export const modular: ModuleEntry = {
  name: "modular",
  require: "shaders/modular",
  colonCalls: true,
  addition: true,
  summary: "Builds Shaders out of vertex, pixel and world modules, and draws materials with them.",
  description: "A module is a table with a `type` and hooks that return GLSL. Built in are the " +
    "pixel modules `textured`, `simple`, `material` and `water`, the vertex modules `vertex`, " +
    "`wind`, `foliage`, `bones` and `multiTexture`, and the world module `PBR`.",
  functions: {
    ...underHeading("Modules", {
      newShader: {
        summary: "Checks a module's type and hooks, and calls its `init` if it has one.",
        arguments: { source },
        returns: { shader: moduleTable("The module's own table.") },
        example: {
          lua: `local dream = require 'shaders/modular'

dream:setDefaultPixelShader(dream:newShader({
  type = 'pixel',
  buildPixel = function() return 'albedo = fract(vertexPos * 4.);' end
}))

function lovr.draw(pass)
  dream:use(pass)
  pass:sphere(0, 1.7, -3)
end`,
          typescript: `const dream = lovr.require("shaders/modular");

dream.setDefaultPixelShader(dream.newShader({
  type: "pixel",
  buildPixel: () => "albedo = fract(vertexPos * 4.);",
}));

lovr.draw = (pass) => {
  dream.use(pass);
  pass.sphere(0, 1.7, -3);
};`,
        },
      },
      registerShader: {
        summary: "Gives a module a name, by which materials and setters can choose it.",
        arguments: {
          source,
          name: string({ optional: true, doc: "If nil, the file's name without `.lua`." }),
        },
        returns: { shader: moduleTable("The module's own table.") },
      },
      getShader: {
        summary: "Finds a built-in or registered module, to change its settings.",
        notes: "`wind` has `speed`, `strength` and `scale`. `foliage` has those and `fadeWidth`.",
        arguments: { name: string({ doc: "Its name." }) },
        returns: { shader: moduleTable("The module's table.") },
      },
      ...forEachSlot((slot, duty) => ({
        [`setDefault${slot}Shader`]: {
          summary: `Chooses the module that ${duty} where no material, mesh or object has.`,
          arguments: {
            shader: shaderChoice("A module or its name, or nil for the first default."),
          },
        },
        [`getDefault${slot}Shader`]: {
          summary: `Gives the module that ${duty} where nothing else has chosen one.`,
          returns: { shader: moduleTable("The module's table.") },
        },
      })),
    }),
    ...underHeading("Drawing", {
      newMaterial: {
        summary: "Makes a material from a table of its fields, a file, or another material.",
        arguments: { source: material("A string is a Lua file that returns the table.") },
        returns: { material: object("ModularMaterial", { doc: "The new material." }) },
      },
      newMesh: {
        summary: "Pairs a Mesh with a material.",
        arguments: {
          mesh: object("Mesh", { doc: "The vertices." }),
          material: material("A material, or what to make one from. If nil, the Mesh's Material."),
        },
        returns: { mesh: object("ModularMesh", { doc: "The new mesh." }) },
      },
      newObject: {
        summary: "Groups meshes and objects, or takes a Model apart into meshes.",
        notes: "A Model's meshes follow its nodes, so `Model:animate` moves them. Those with a " +
          "skin get the `bones` module. Blend shapes are not applied.",
        arguments: {
          source: oneOf([object("Model"), list(part())], { optional: true, doc: "What it holds." }),
        },
        returns: { object: object("ModularObject", { doc: "The new object." }) },
      },
      draw: {
        summary: "Draws a mesh or an object, each part with the Shader that its modules make.",
        arguments: drawn,
      },
      drawShadow: {
        summary:
          "Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.",
        arguments: drawn,
      },
      use: {
        summary:
          "Sets a material's Shader and culling on a Pass, for the shapes that you draw next.",
        arguments: {
          pass: object("Pass", { doc: "The Pass to set up." }),
          material: object("ModularMaterial", {
            optional: true,
            doc: "If nil, the Material of the Pass or of each Model is lit.",
          }),
        },
        returns: { shader: object("ComposedShader", { doc: "What the modules made." }) },
      },
    }),
    ...underHeading("Surroundings", {
      setLights: {
        summary: "Replaces the lights that the world module sums, of which there may be 16.",
        arguments: {
          lights: list(light, { optional: true, doc: "If nil, the first sun is back." }),
        },
      },
      setAmbientLight: {
        summary: "Changes the light that comes from everywhere, which is a gray of 0.2 at first.",
        arguments: { color: color({ doc: "Its linear color." }) },
      },
      setDrawRange: {
        summary:
          "Changes the distance by which `foliage` has faded out, which is 100 meters at first.",
        arguments: { range: number({ above: 0, finite: true, doc: "Meters from the camera." }) },
      },
      setTime: {
        summary: "Takes over the clock of the wind and the waves, to pause or replay them.",
        arguments: {
          time: number({
            optional: true,
            finite: true,
            doc: "Seconds, or nil to follow the timer.",
          }),
        },
      },
      setBackdrop: {
        summary: "Gives modules what an earlier Pass drew of the same view.",
        arguments: {
          color: object("Texture", { optional: true, doc: "What `distortion` refracts." }),
          depth: object("Texture", {
            optional: true,
            doc: "Becomes `depthTexture`, with `DEPTH_AVAILABLE` defined.",
          }),
        },
      },
    }),
  },
  objects,
  enums: {
    ModularLightType: {
      summary: "The ways that a light of the modular shaders can shine.",
      addition: true,
      values: {
        directional: "One way everywhere, as the sun does.",
        point: "From a position, weaker with the square of the distance.",
        spot: "As a point does, within a cone.",
      },
    },
  },
};
