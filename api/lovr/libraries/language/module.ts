import {
  callback,
  type FunctionEntry,
  type Kind,
  type ModuleEntry,
  object,
  opaque,
  rest,
  string,
  underHeading,
} from "../../../schema.ts";
import { intrinsics } from "./intrinsics.ts";
import { objects } from "./objects.ts";
import { entries, formula, from, operand, value, vectorTypes } from "./values.ts";

const action = (doc: string): Kind => callback({}, { doc });
const given = (summary: string, type: string): FunctionEntry => formula(summary, {}, type);
const bundle = opaque({ doc: "What the code returns: a ShaderProgram, or a table of them." });
const texture = value("A texture.");
const sampled = {
  texture,
  sampler: value("A sampler."),
  coordinates: operand("From 0 to 1, with a layer for an array. For a cube, a direction."),
};
const texel = { color: value("A float4.") };

const compile = (summary: string): FunctionEntry => ({
  summary,
  notes: "In a shader's file, any further arguments are passed on to the function.",
  arguments: { body: action("Runs once, now.") },
  returns: { stage: object("CompiledStage", { doc: "For `link_shader`." }) },
});

const resource = (summary: string): FunctionEntry => ({
  summary,
  arguments: {
    name: string({ doc: "What to send it as. In a shader's file, also a new global." }),
  },
  returns: { resource: value("What was declared.") },
});

export const language: ModuleEntry = {
  name: "language",
  require: "shaders/language",
  addition: true,
  summary:
    "Shaders written in plain Lua or TypeScript, type-checked, and turned into GLSL or HLSL.",
  description: "A stage is a function that runs once, on values that stand for what the GPU will " +
    "compute. In a file that `language.load` runs, each of these functions is a global.",
  functions: {
    ...underHeading("Programs", {
      load: {
        summary: "Runs a shader's Lua file, in an environment of its own.",
        notes:
          "That has the functions of this library, `import` and `out`. It needs a Lua project.",
        arguments: { path: string({ doc: "The file." }) },
        returns: { bundle },
      },
      loadString: {
        summary: "Runs a shader's Lua code, as `language.load` runs a file.",
        arguments: {
          code: string({ doc: "The code." }),
          name: string({ default: "shader", doc: "What errors call it." }),
        },
        returns: { bundle },
      },
      compile_vs: compile("Records a function as a vertex shader, which must write `sv_position`."),
      compile_ps: compile("Records a function as a pixel shader."),
      link_shader: {
        summary: "Joins two stages, if the one writes all that the other fetches.",
        notes: "A pixel shader alone is for `Pass:fill`, and may fetch `texcoord`.",
        arguments: {
          first: object("CompiledStage", { doc: "Either stage." }),
          second: object("CompiledStage", { optional: true, doc: "The other." }),
        },
        returns: { program: object("ShaderProgram", { doc: "The two together." }) },
        example: {
          lua: `local language = require 'shaders/language'

local shader = language.loadString([[
  return link_shader(compile_ps(function()
    out.color = float4(fetch_float2('texcoord') * .5, 1, 1)
  end))
]]):newShader()

function lovr.draw(pass)
  pass:setShader(shader)
  pass:fill()
end`,
          typescript:
            `const { link_shader, compile_ps, fetch_float2, float4, output } = lovr.require("shaders/language");

const shader = link_shader(compile_ps(() => {
  output("color", float4(fetch_float2("texcoord").mul(0.5), 1, 1));
})).newShader();

lovr.draw = (pass) => {
  pass.setShader(shader);
  pass.fill();
};`,
        },
      },
    }),
    ...from("signature", {
      ...entries(
        vectorTypes("float", "int", "uint"),
        (type, words): [string, FunctionEntry] => [`fetch_${type}`, {
          summary: `Reads an attribute, or an output of the vertex shader, as ${words}.`,
          arguments: { name: string({ doc: "Its name, which this adds to the stage's inputs." }) },
          returns: { input: value("Its value at this vertex or pixel.") },
        }],
      ),
      output: {
        summary:
          "Writes or reads an output of the stage. A shader's file says `out.name` for this.",
        notes: "A pixel shader's `color` goes to the first texture, and its other float4s to the " +
          "next in the order they are first written. `sv_depth` is its depth.",
        arguments: {
          name: string({ doc: "The output." }),
          value: { ...operand("Its new value, or nil to only read it."), optional: true },
        },
        returns: { output: value("The variable that holds it.") },
      },
      sv_screen_pos: given(
        "In a pixel shader, gives the pixel's center, counted from the top left.",
        "A float2.",
      ),
      sv_is_front_face: given(
        "In a pixel shader, tells which side of its triangle is seen.",
        "A bool.",
      ),
      sv_vertex_id: given("In a vertex shader, gives the vertex's number, from 0.", "An int."),
      sv_instance_id: given("In a vertex shader, gives the instance's number, from 0.", "An int."),
    }, "Inputs and outputs"),
    ...from("pass_values", {
      world_matrix: given("In a vertex shader, gives the draw's transform.", "A float4x4."),
      view_matrix: given(
        "Gives the transform from the world to the camera, for this eye.",
        "A float4x4.",
      ),
      projection_matrix: given(
        "Gives the transform from the camera to `sv_position`.",
        "A float4x4.",
      ),
      camera_position: given("Tells where this eye is in the world.", "A float3."),
      pass_color: given(
        "In a vertex shader, gives the color of `Pass:setColor`, made linear.",
        "A float4.",
      ),
      pass_time: given("Gives the seconds that a shader's `Time` has.", "A float."),
      pass_resolution: given("Gives the size in pixels of what is being drawn to.", "A float2."),
    }, "The Pass"),
    ...from("resources", {
      uniform_block: {
        summary: "Begins a group of uniforms, to which its methods add members.",
        arguments: { name: string({ doc: "The name of its constant buffer in HLSL." }) },
        returns: { block: object("UniformBlock", { doc: "The empty block." }) },
      },
      texture_2d: resource("Declares a flat picture."),
      texture_3d: resource("Declares a volume."),
      texture_cube: resource("Declares six faces, which are read by direction."),
      texture_2d_array: resource("Declares a stack of flat pictures."),
      sampler: resource("Declares a way to filter and wrap textures, which is sent a `Sampler`."),
    }, "Uniforms and textures"),
    ...from("textures", {
      tex_sample: {
        summary: "In a pixel shader, reads a texture through a sampler.",
        arguments: sampled,
        returns: texel,
      },
      tex_sample_lod: {
        summary: "Reads a texture through a sampler, at a mipmap of your choice.",
        arguments: { ...sampled, level: operand("From 0, the largest. A fraction blends two.") },
        returns: texel,
      },
      tex_load: {
        summary: "Reads one texel exactly.",
        arguments: {
          texture,
          place: operand("In texels from the top left. Fractions are dropped."),
          level: { ...operand("The mipmap: 0, the largest, if nil."), optional: true },
        },
        returns: texel,
      },
      tex_size: {
        summary: "Measures a `texture_2d`.",
        arguments: { texture },
        returns: { size: value("An int2, in texels.") },
      },
    }, "Uniforms and textures"),
    ...from("constructors", {
      ...entries(
        vectorTypes("float", "int", "uint", "bool"),
        (type, words): [string, FunctionEntry] => [type, {
          summary: `Makes ${words}, converting what it is given.`,
          arguments: {
            parts: rest(operand(), {
              doc: "Scalars and vectors with that many components, or one scalar.",
            }),
          },
          returns: { value: value("The new value.") },
        }],
      ),
      ...Object.fromEntries(
        [2, 3, 4].map((size): [string, FunctionEntry] => [`float${size}x${size}`, {
          summary: `Makes a ${size} by ${size} matrix, row by row.`,
          arguments: {
            parts: rest(operand(), {
              doc: "Its rows, its numbers, or a matrix to take the top left of.",
            }),
          },
          returns: { matrix: value("The new matrix.") },
        }]),
      ),
      assert_type: {
        summary: "Raises an error unless a value has the type that you expect.",
        arguments: { value: operand("What to check."), type: string({ doc: "Such as `float3`." }) },
        returns: { value: value("The same value.") },
      },
      variable: formula("Copies a value, so that `assign` can change the copy.", {
        initial: "What it starts as.",
      }, "The copy."),
    }, "Types"),
    ...intrinsics,
    ...from("flow", {
      _if: {
        summary: "Branches on the GPU. Both functions run now, to record their code.",
        notes: "In a shader's file, it returns what the taken branch does, and the Lua variables " +
          "that a branch assigns follow it too. Elsewhere, use `variable` and `assign`.",
        arguments: {
          condition: operand("One bool."),
          whenTrue: action("The first branch."),
          whenFalse: callback({}, { optional: true, doc: "The other." }),
        },
      },
      _select: formula("Chooses between two values, both of which are computed.", {
        condition: "A bool, or one for each component.",
        a: "The value where it is true.",
        b: "The value where it is false.",
      }, "The one chosen."),
      _for: {
        summary: "Counts on the GPU, where Lua's own `for` would repeat the code.",
        arguments: {
          first: operand("An int to start at."),
          last: operand("The last int to run for."),
          body: callback({ arguments: { index: value("The int of this turn.") } }, {
            doc: "One turn.",
          }),
        },
      },
      _while: {
        summary: "Loops on the GPU for as long as a condition holds.",
        arguments: {
          test: callback({ returns: { condition: operand("One bool.") } }, {
            doc: "Computes it before each turn.",
          }),
          body: action("One turn."),
        },
      },
      _break: { summary: "Leaves the innermost `_for` or `_while`." },
      assign: {
        summary: "Changes a variable on the GPU, even from inside a branch or a loop.",
        arguments: {
          target: value("What `variable` made."),
          value: operand("A value of its type."),
        },
      },
      discard: { summary: "Ends a pixel shader, and leaves the pixel as it was." },
      clip: {
        summary: "Discards the pixel if any component of a value is below zero.",
        arguments: { value: operand("A scalar or a vector.") },
      },
    }, "Branches and loops"),
  },
  objects,
};
