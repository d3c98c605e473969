import {
  boolean,
  dynamic,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  list,
  type Named,
  number,
  object,
  oneOf,
  opaque,
  rest,
  string,
} from "../../schema.ts";
import { text } from "./font.ts";
import { placement } from "./pass_shapes.ts";

export const MAX_U32 = 2 ** 32 - 1;

export const instances = integer({
  default: 1,
  min: 0,
  max: MAX_U32,
  doc: "How many copies to draw. A shader tells them apart by `InstanceIndex`.",
});

const vertices = oneOf([object("Buffer"), integer({ min: 0, max: MAX_U32 })], {
  optional: true,
  doc: "A Buffer of vertices, or how many the shader will make up from `VertexIndex`.",
});

const range: Named = {
  placement: placement("scale", "Where the vertices' origin goes."),
  start: integer({ default: 1, min: 1, max: MAX_U32, doc: "The first index, or else vertex." }),
  count: integer({ optional: true, min: 0, max: MAX_U32, doc: "How many; else all the rest." }),
  instances,
};

function workgroups(axis: string) {
  return integer({ default: 1, min: 0, doc: `How many workgroups to run along ${axis}.` });
}

const name = string({ doc: "The name of a uniform, a resource or a block in the shader." });

export const drawingMethods: Functions = {
  text: {
    summary: "Draws text in the world, sharp at any distance.",
    source: "graphics/pass/text.ts",
    method: "drawText",
    notes: "With the default font, a line is one unit tall before scaling. Text faces +z. It " +
      "writes depth like anything else, so draw what lies behind it first.",
    arguments: {
      text,
      placement: placement("scale", "The point that the text is aligned to, and its size."),
      wrap: number({ default: 0, doc: "The longest line before scaling, or 0 for no limit." }),
      halign: enumeration("HorizontalAlign", { default: "center", doc: "Where each line sits." }),
      valign: enumeration("VerticalAlign", { default: "middle", doc: "Where the block sits." }),
    },
    example: {
      lua: `function lovr.draw(pass)
  pass:text({ 0xffffff, 'Score: ', 0xffcc33, '42' }, 0, 1.7, -3, .4)
end`,
      typescript: `lovr.draw = (pass) => {
  pass.text([0xffffff, "Score: ", 0xffcc33, "42"], 0, 1.7, -3, 0.4);
};`,
    },
    related: ["Pass:setFont", "Font"],
  },
  ...implementedIn("graphics/pass/drawing.ts", {
    draw: {
      summary: "Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.",
      notes: "A Texture is one unit wide before scaling, and is drawn once. A Mesh uses its own " +
        "Material if it has one, and its vertices as they are when the Pass is submitted. So does " +
        "each mesh of a Model.",
      arguments: {
        object: oneOf([object("Mesh"), object("Model"), object("Texture")], {
          doc: "What to draw.",
        }),
        placement: placement("scale", "Where its origin goes."),
        instances,
      },
      related: ["Pass:mesh", "Pass:fill"],
    },
    mesh: {
      summary: "Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.",
      description: "Attributes reach the shader by the names in the Buffer's format, such as " +
        "`VertexPosition`. One that is missing reads as zeros, or as white for `VertexColor`.",
      variants: [
        { arguments: { vertices, ...range } },
        {
          description: "In the order that a Buffer of indices gives.",
          method: "meshIndexed",
          arguments: {
            vertices,
            indices: object("Buffer", { doc: "Holds `index16`, `index32`, `u16` or `u32`." }),
            ...range,
            base: integer({ default: 0, min: 0, max: 2 ** 31 - 1, doc: "Added to every index." }),
          },
        },
        {
          description:
            "With counts that the GPU reads from a Buffer, so that a compute shader can " +
            "set them. Each draw is four `u32`: the vertex count, the instance count, the first " +
            "vertex and the first instance, counted from 0. With indices it is five: the index " +
            "count, the instance count, the first index, the base vertex and the first instance.",
          method: "meshIndirect",
          arguments: {
            vertices: object("Buffer", { optional: true, doc: "The vertices, if there are any." }),
            indices: object("Buffer", { optional: true, doc: "The indices, if there are any." }),
            draws: object("Buffer", { doc: "The counts." }),
            drawcount: integer({
              default: 1,
              min: 0,
              max: 2 ** 20,
              doc: "How many draws to read.",
            }),
            offset: integer({ default: 0, min: 0, doc: "Bytes to the first, a multiple of 4." }),
            stride: integer({
              default: 0,
              min: 0,
              doc: "Bytes from one to the next; 0 if packed.",
            }),
          },
        },
      ],
      related: ["Mesh", "Pass:draw"],
    },
    fill: {
      summary: "Covers the viewport with a Texture, or with the Pass's color and material.",
      notes:
        "It is drawn in front of everything, whatever the camera. An array Texture gives each " +
        "view its own layer. For post-processing, set a Shader whose vertex stage is `'fill'`.",
      arguments: {
        texture: object("Texture", { optional: true, doc: "What to stretch over it." }),
      },
      related: ["Pass:skybox", "Pass:setViewport"],
    },
    skybox: {
      summary: "Surrounds the camera with a cubemap or a panorama that is infinitely far away.",
      notes: "Drawn after everything solid, it shades only the pixels that are left.",
      arguments: {
        texture: object("Texture", {
          optional: true,
          doc: "A `cube` Texture, or a `2d` one in the equirectangular projection.",
        }),
      },
      related: ["Pass:fill"],
    },
  }),
  ...implementedIn("graphics/pass/send.ts", {
    setShader: {
      summary: "Chooses the program that later draws, or dispatches, run.",
      notes:
        "Values sent to the Shader before stay, where the new one has a variable of the same " +
        "name and type. Its other uniforms start as zero, and its other textures as white.",
      arguments: {
        shader: oneOf([object("Shader"), enumeration("DefaultShader")], {
          optional: true,
          doc: "A Shader or a built-in one's name. Without one, each draw uses the one it needs.",
        }),
      },
      related: ["Pass:send", "lovr.graphics.newShader"],
    },
    send: {
      summary: "Gives a variable of the active Shader a value, for later draws and dispatches.",
      notes:
        "Plain values are copied at once, and are cheap to change between draws. A Buffer or " +
        "a Texture is read as it is when the Pass is submitted.",
      variants: [
        {
          description: "A Buffer, or part of one, for a `uniform` or `buffer` block.",
          arguments: {
            name,
            buffer: object("Buffer", { doc: "The block's contents." }),
            offset: integer({
              default: 0,
              min: 0,
              doc: "Bytes to skip: a multiple of `uniformBufferAlign` or `storageBufferAlign`.",
            }),
            extent: integer({ default: 0, min: 0, doc: "Bytes to send, or 0 for all the rest." }),
          },
        },
        {
          description: "A vector or a matrix, as separate numbers.",
          method: "sendNumbers",
          arguments: {
            name,
            x: number({ doc: "The first number." }),
            y: number({ doc: "The second." }),
            more: rest(number(), { doc: "As many more as the type has." }),
          },
        },
        {
          arguments: {
            name,
            value: dynamic([
              number(),
              boolean(),
              list(opaque()),
              ...["Vec2", "Vec3", "Vec4", "Quat", "Mat4", "Texture", "Sampler"].map((type) =>
                object(type)
              ),
            ], {
              doc: "What the variable's type calls for. Arrays, structs and blocks take tables.",
            }),
          },
        },
      ],
      example: {
        lua: `local shader = lovr.graphics.newShader('unlit', [[
  uniform float stripes;
  vec4 lovrmain() { return vec4(vec3(step(.5, fract(UV.y * stripes))), 1); }
]])

function lovr.draw(pass)
  pass:setShader(shader)
  for i = 1, 3 do
    pass:send('stripes', i * 4)
    pass:sphere(i - 2, 1.7, -3, .4)
  end
end`,
        typescript: `const shader = lovr.graphics.newShader("unlit", \`
  uniform float stripes;
  vec4 lovrmain() { return vec4(vec3(step(.5, fract(UV.y * stripes))), 1); }
\`);

lovr.draw = (pass) => {
  pass.setShader(shader);
  for (let i = 1; i <= 3; i++) {
    pass.send("stripes", i * 4);
    pass.sphere(i - 2, 1.7, -3, 0.4);
  }
};`,
      },
      related: ["Pass:setShader", "Shader:hasVariable"],
    },
    compute: {
      summary: "Dispatches the active compute Shader.",
      notes: "All of a Pass's dispatches run before any of its draws, wherever they were recorded.",
      variants: [
        { arguments: { x: workgroups("x"), y: workgroups("y"), z: workgroups("z") } },
        {
          description: "With counts that the GPU reads from a Buffer.",
          method: "computeIndirect",
          arguments: {
            buffer: object("Buffer", { doc: "Holds the three counts, as `u32`." }),
            offset: integer({ default: 0, min: 0, doc: "Bytes to them, a multiple of 4." }),
          },
        },
      ],
      related: ["Pass:barrier", "Shader:getWorkgroupSize"],
    },
    barrier: {
      summary: "Marks that later dispatches read what earlier ones wrote.",
      notes: "On WebGPU that is always safe, so this costs nothing. LÖVR itself needs it.",
      related: ["Pass:compute"],
    },
  }),
};
