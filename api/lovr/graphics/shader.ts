import {
  boolean,
  data,
  dictionary,
  type EnumEntry,
  enumeration,
  implementedIn,
  integer,
  type Kind,
  number,
  object,
  type ObjectEntry,
  oneOf,
  record,
  string,
} from "../../schema.ts";
import { describedFormat } from "./buffer.ts";

function code(doc: string): Kind {
  return oneOf([string(), object("Blob")], { doc });
}

function flags(options: { doc: string; optional?: true }): Kind {
  return dictionary(oneOf([number(), boolean()]), options);
}

const options = record({
  flags: flags({
    optional: true,
    doc:
      "Values for the shader's flags, each by its name without `flag_`, or by its `constant_id`.",
  }),
  label: string({ optional: true, doc: "A name for the Shader in messages and GPU debuggers." }),
  raw: boolean({ doc: "Compiles plain GLSL, with a `main` of its own and no built-in names." }),
}, { type: "ShaderOptions", optional: true, doc: "How to compile the code." });

const shader = object("Shader", { doc: "The new Shader." });

export const shaderFunctions = implementedIn("graphics/shader/create.ts", {
  newShader: {
    summary: "Compiles GLSL into a Shader, for drawing or for computing.",
    description:
      "Each stage is GLSL that defines `lovrmain`, the path of a file with such code, a Blob of " +
      "GLSL or of SPIR-V from `lovr.graphics.compileShader`, or a `DefaultShader` to borrow that " +
      "stage from.",
    notes:
      "The first shader that a project compiles takes about a second. The result is kept in the " +
      "user's cache folder, so later runs skip the work, unless `t.graphics.shadercache` is off.",
    variants: [
      {
        method: "newGraphicsShader",
        arguments: {
          vertex: code("The stage that returns each vertex's place in clip space."),
          fragment: code("The stage that returns each pixel's color."),
          options,
        },
        returns: { shader },
      },
      {
        description: "Makes a compute shader, or both stages of a `DefaultShader`.",
        arguments: { compute: code("The compute stage, or a built-in shader's name."), options },
        returns: { shader },
      },
    ],
    example: {
      lua: `local stripes = lovr.graphics.newShader('unlit', [[
  uniform float count;
  vec4 lovrmain() {
    return DefaultColor * vec4(vec3(step(.5, fract(UV.y * count))), 1);
  }
]])

function lovr.draw(pass)
  pass:setShader(stripes)
  pass:send('count', 12)
  pass:sphere(0, 1.7, -2, .5)
end`,
      typescript: `const stripes = lovr.graphics.newShader("unlit", \`
  uniform float count;
  vec4 lovrmain() {
    return DefaultColor * vec4(vec3(step(.5, fract(UV.y * count))), 1);
  }
\`);

lovr.draw = (pass) => {
  pass.setShader(stripes);
  pass.send("count", 12);
  pass.sphere(0, 1.7, -2, 0.5);
};`,
    },
    related: ["lovr.graphics.compileShader", "Shader:clone"],
  },
  compileShader: {
    summary: "Compiles GLSL to SPIR-V, which `lovr.graphics.newShader` loads without parsing it.",
    notes:
      "The SPIR-V has this runtime's built-in resources in it, so LÖVR itself cannot load it, " +
      "and it should be made again for each new version.",
    variants: [
      {
        method: "compileStage",
        arguments: {
          stage: enumeration("ShaderStage", { doc: "Which stage the code is for." }),
          source: code("GLSL, or the path of a file of it."),
        },
        returns: { bytecode: object("Blob", { doc: "The stage's SPIR-V." }) },
      },
      {
        method: "compileGraphics",
        arguments: { vertex: code("The vertex stage."), fragment: code("The fragment stage.") },
        returns: {
          vertex: object("Blob", { doc: "The vertex stage's SPIR-V." }),
          fragment: object("Blob", { doc: "The fragment stage's SPIR-V." }),
        },
      },
      {
        method: "compileCompute",
        arguments: { compute: code("A compute stage.") },
        returns: { bytecode: object("Blob", { doc: "The stage's SPIR-V." }) },
      },
    ],
    related: ["lovr.graphics.newShader"],
  },
});

export const Shader: ObjectEntry = {
  source: "graphics/shader/shader.ts",
  summary: "A program for the GPU, which places vertices and colors pixels, or computes.",
  related: ["lovr.graphics.newShader"],
  methods: {
    clone: {
      summary: "Makes another Shader from the same code, with different flags.",
      notes: "Flags that are left out take their defaults, and not the values in this Shader.",
      arguments: { flags: flags({ doc: "Values for flags, by name or by `constant_id`." }) },
      returns: { shader },
    },
    getLabel: {
      summary: "Gives the name that the Shader was given when it was made.",
      returns: { label: string({ optional: true, doc: "The label, if it has one." }) },
    },
    getType: {
      summary: "Tells whether the Shader draws or computes.",
      returns: { type: enumeration("ShaderType", { doc: "What a Pass can do with it." }) },
      related: ["Shader:hasStage"],
    },
    hasStage: {
      summary: "Tells whether the Shader has code for a stage.",
      arguments: { stage: enumeration("ShaderStage", { doc: "The stage to look for." }) },
      returns: { exists: boolean({ doc: "Whether it has that stage." }) },
      related: ["Shader:getType"],
    },
    hasAttribute: {
      summary: "Tells whether the vertex stage declares an input, even one that it never reads.",
      arguments: {
        attribute: oneOf([integer({ min: 0 }), string()], { doc: "Its location or its name." }),
      },
      returns: { exists: boolean({ doc: "Whether it is declared." }) },
    },
    hasVariable: {
      summary: "Tells whether a value can be sent to the Shader under a name.",
      arguments: {
        name: string({ doc: "The name of a uniform, a texture, a sampler or a buffer's block." }),
      },
      returns: { exists: boolean({ doc: "Whether any stage declares it." }) },
    },
    getWorkgroupSize: {
      summary: "Tells how many threads each workgroup of a compute shader runs.",
      notes: "Divide the size of a job by this, rounding up, to get the workgroups to dispatch.",
      returns: {
        x: integer({ optional: true, doc: "Its `local_size_x`, or nil for a graphics shader." }),
        y: integer({ optional: true, doc: "Its `local_size_y`." }),
        z: integer({ optional: true, doc: "Its `local_size_z`." }),
      },
    },
    getBufferFormat: {
      summary: "Describes a buffer block of the Shader, ready for `lovr.graphics.newBuffer`.",
      notes:
        "A block that holds only one array gives the format of that array's elements. A matrix " +
        "that no `DataType` fits, such as a `mat4x3`, is described as an array of vectors.",
      arguments: { name: string({ doc: "The name of a `uniform` or `buffer` block." }) },
      returns: {
        format: data({
          shape: describedFormat,
          optional: true,
          doc: "Its fields and offsets, or nil if there is none.",
        }),
        length: integer({ optional: true, doc: "The length of a lone array, if it has one." }),
      },
      example: {
        lua: `local shader = lovr.graphics.newShader([[
  struct Spark { vec3 position; float age; };
  buffer Sparks { Spark sparks[100]; };
  void lovrmain() { sparks[WorkgroupID.x].age += 1.; }
]])
local sparks = lovr.graphics.newBuffer(shader:getBufferFormat('Sparks'))`,
        typescript: `const shader = lovr.graphics.newShader(\`
  struct Spark { vec3 position; float age; };
  buffer Sparks { Spark sparks[100]; };
  void lovrmain() { sparks[WorkgroupID.x].age += 1.; }
\`);
const [format, length] = shader.getBufferFormat("Sparks");
const sparks = lovr.graphics.newBuffer(format!, length);`,
      },
      related: ["Buffer:getFormat"],
    },
  },
};

export const shaderEnums: Record<string, EnumEntry> = {
  DefaultShader: {
    summary: "The shaders that draw when a Pass has none set. Each can lend a stage to your own.",
    values: {
      unlit: "The draw's color times the material's texture, with no lighting.",
      normal: "Shows the direction that a surface faces as a color, which reveals its shape.",
      font: "Turns a Font's distance field into sharp glyphs.",
      cubemap: "A sky from a cube texture.",
      equirect: "A sky from a panorama that spans 360 by 180 degrees.",
      fill: "Stretches a texture over the viewport.",
      fillarray: "Stretches an array texture over the viewport, with a layer for each view.",
    },
  },
  ShaderStage: {
    summary: "The steps of the GPU's work that a Shader can have code for.",
    values: {
      vertex: "Runs for each vertex, and places it.",
      fragment: "Runs for each pixel that a shape covers, and colors it.",
      compute: "Runs for each thread of a dispatch, and writes to Buffers and Textures.",
    },
    aliases: { pixel: "fragment" },
  },
  ShaderType: {
    summary: "The two uses of a Shader.",
    values: {
      graphics: "Draws, with a vertex and a fragment stage.",
      compute: "Runs through `Pass:compute`, with a compute stage.",
    },
  },
};
