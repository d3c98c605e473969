import {
  dictionary,
  type FunctionEntry,
  integer,
  type Kind,
  type Named,
  object,
  type ObjectEntry,
  oneOf,
  self,
  string,
} from "../../../schema.ts";
import { entries, formula, from, operand, value, vectorTypes } from "./values.ts";

const OPERATORS: [name: string, summary: string][] = [
  ["add", "Adds, component by component."],
  ["sub", "Subtracts, component by component."],
  ["mul", "Multiplies component by component, or as in linear algebra if there is a matrix."],
  ["div", "Divides component by component. Integers lose their remainder."],
  ["mod", "Gives the remainder, with the sign of the divisor."],
  ["pow", "Raises to a power. The base may be negative only if the power is 2, 3 or 4."],
];

const right = "A value, or a number.";

const slot: FunctionEntry = {
  summary: "Chooses its register in HLSL, which is otherwise the first that is free.",
  notes: "LÖVR finds it by its name instead.",
  arguments: {
    register: integer({ min: 0, max: 127, doc: "Its number among those of its kind." }),
  },
  returns: { self: self({ doc: "Itself, to go on with." }) },
};

const signature = (doc: string): Kind => dictionary(string(), { doc });

const stages = (doc: string): Named => ({
  vertex: string({ doc: "The vertex stage." }),
  pixel: string({ doc }),
});

export const objects: Record<string, ObjectEntry> = {
  ShaderValue: {
    summary: "Something that a shader will compute or be sent, and its type.",
    description:
      "In a shader's file, `v.xy` and `v[0]` stand for `get`, and assigning to them for `set`.",
    source: "libraries/language/value.ts",
    addition: true,
    operators: from("operators", {
      ...entries(
        OPERATORS,
        (name, summary) => [name, formula(summary, { a: right, b: "Another." }, "The result.")],
      ),
      unm: {
        summary: "Changes the sign.",
        method: "negate",
        arguments: { a: value("A number, a vector or a matrix.") },
        returns: { result: value("Its opposite.") },
      },
    }),
    methods: {
      getType: {
        summary: "Tells what the value is, for code that serves several types.",
        returns: { type: string({ doc: "Such as `float3`, `float4x4[8]` or `texture_2d`." }) },
      },
      ...from("operators", {
        ...entries(
          OPERATORS,
          (name, summary) => [name, formula(summary, { other: right }, "The result.")],
        ),
        negate: formula("Changes the sign.", {}, "Its opposite."),
        get: {
          summary: "Picks components of a vector, a row of a matrix, or an item of an array.",
          arguments: {
            key: oneOf([integer(), string(), object("ShaderValue")], {
              doc: "Letters of `xyzw` or `rgba`, or an index from 0.",
            }),
          },
          returns: { part: value("A copy of that part.") },
        },
        set: {
          summary: "Changes components of a vector in place, for everything that refers to it.",
          arguments: {
            key: oneOf([integer(), string()], {
              doc: "Letters of `xyzw` or `rgba`, or an index from 0.",
            }),
            value: operand("As many components, or one for all."),
          },
        },
        slot,
      }),
    },
  },
  UniformBlock: {
    summary: "Uniforms that are declared together: a constant buffer, in HLSL.",
    description:
      "In a shader's file, each member becomes a global. `Pass:send` takes each by its own name.",
    source: "libraries/language/resources.ts",
    addition: true,
    methods: {
      slot,
      get: {
        summary: "Gives a member, to compute with.",
        arguments: { name: string({ doc: "The name that it was declared with." }) },
        returns: { uniform: value("The member.") },
      },
      ...from(
        "resources",
        entries([
          ...vectorTypes("float", "int", "uint"),
          ["bool", "one truth value"],
          ["float3x3", "a 3 by 3 matrix"],
          ["float4x4", "a `Mat4`"],
        ], (type, words): [string, FunctionEntry] => [type, {
          summary: `Adds a uniform that is sent ${words}.`,
          arguments: {
            name: string({ doc: "What to send it as." }),
            count: integer({
              optional: true,
              min: 1,
              max: 4096,
              doc: "Makes it an array of this length.",
            }),
          },
          returns: { self: self({ doc: "The block, to go on with." }) },
        }]),
      ),
    },
  },
  CompiledStage: {
    summary: "A vertex or a pixel shader whose types are checked, ready to link.",
    source: "libraries/language/program.ts",
    addition: true,
    methods: {
      getInputs: {
        summary: "Tells what the stage fetched.",
        returns: { inputs: signature("The type of each, by its name.") },
      },
      getOutputs: {
        summary: "Tells what the stage wrote to `out`.",
        returns: { outputs: signature("The type of each, by its name.") },
      },
    },
  },
  ShaderProgram: {
    summary: "Two stages that fit together, which can be written as GLSL or HLSL.",
    source: "libraries/language/program.ts",
    addition: true,
    methods: {
      newShader: {
        summary: "Compiles the GLSL, for `Pass:setShader`.",
        notes: "It has only the textures and the blocks of uniforms that this program uses.",
        arguments: { label: string({ optional: true, doc: "What errors and profilers call it." }) },
        returns: { shader: object("Shader", { doc: "The new Shader." }) },
      },
      getGLSL: {
        summary: "Writes the code that `lovr.graphics.newShader` takes.",
        returns: stages("The fragment stage."),
      },
      getHLSL: {
        summary: "Writes code for Direct3D, in which each entry point is `main`.",
        returns: stages("The pixel stage."),
      },
      getStages: {
        summary: "Gives its stages, to ask for their inputs and outputs.",
        returns: {
          vertex: object("CompiledStage", { doc: "The vertex shader." }),
          pixel: object("CompiledStage", { doc: "The pixel shader." }),
        },
      },
    },
  },
};
