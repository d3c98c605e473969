import {
  boolean,
  data,
  dynamic,
  enumeration,
  type FunctionEntry,
  type Functions,
  implementedIn,
  integer,
  list,
  type Named,
  number,
  numbers,
  object,
  type ObjectEntry,
  oneOf,
  record,
  rest,
  string,
  type Variant,
} from "../../schema.ts";
import { instances } from "./pass_drawing.ts";
import { placement } from "./pass_shapes.ts";

const vectors = ["Vec2", "Vec3", "Vec4", "Quat"].map((type) => object(type));
const vertexList = list(
  oneOf([list(oneOf([number(), ...vectors])), ...vectors, number(), record({})]),
);

const format = dynamic([list(oneOf([string(), list(oneOf([string(), integer()])), record({})]))], {
  doc: "Each attribute as `{ name, type }`, with an optional `offset`, and an optional `stride`.",
});

const contents = dynamic([number(), vertexList, object("Blob")], {
  doc: "How many vertices, a table with a table of numbers for each, or their bytes.",
});

const storage = enumeration("MeshStorage", { default: "cpu", doc: "Where they are kept." });
const returns = { mesh: object("Mesh", { doc: "The new Mesh." }) };

const legacyOptions: Named = {
  mode: enumeration("MeshDrawMode", { doc: "How the vertices are joined." }),
  usage: string({ optional: true, doc: "How often they change. Any pattern is handled alike." }),
  readable: boolean({ doc: "Whether they will be read back. They always can be." }),
};

const deprecated = "This is the form of LÖVR 0.15. Give a `MeshStorage`, then `Mesh:setDrawMode`.";

export const newMesh: FunctionEntry = {
  summary: "Makes a shape out of vertices of your own.",
  source: "graphics/mesh/create.ts",
  notes: "Without a format, a vertex is eight numbers: `VertexPosition`, `VertexNormal` and " +
    "`VertexUV`. Numbers left out are zero.\n\nA format of LÖVR 0.15, such as " +
    "`{ { 'lovrPosition', 'float', 3 } }`, also works, and starts the Mesh in the `fan` mode.",
  variants: [
    { method: "newDefaultMesh", arguments: { vertices: contents, storage }, returns },
    { arguments: { format, vertices: contents, storage }, returns },
    {
      description: "Around an existing Buffer, with `gpu` storage.",
      method: "newBufferMesh",
      arguments: { buffer: object("Buffer", { doc: "The vertices. Its format names them." }) },
      returns,
    },
    {
      deprecated,
      method: "newDefaultLegacyMesh",
      arguments: { vertices: contents, ...legacyOptions },
      returns,
    },
    {
      deprecated,
      method: "newLegacyMesh",
      arguments: { format, vertices: contents, ...legacyOptions },
      returns,
    },
  ],
  example: {
    lua:
      `local mesh = lovr.graphics.newMesh({ { 'VertexPosition', 'vec2' }, { 'VertexColor', 'vec4' } }, {
  { -.5, -.4, 1, 0, 0, 1 },
  { .5, -.4, 0, 1, 0, 1 },
  { 0, .5, 0, 0, 1, 1 }
})

function lovr.draw(pass)
  pass:draw(mesh, 0, 1.7, -2)
end`,
    typescript:
      `const mesh = lovr.graphics.newMesh([["VertexPosition", "vec2"], ["VertexColor", "vec4"]], [
  [-0.5, -0.4, 1, 0, 0, 1],
  [0.5, -0.4, 0, 1, 0, 1],
  [0, 0.5, 0, 0, 1, 1],
]);

lovr.draw = (pass) => {
  pass.draw(mesh, 0, 1.7, -2);
};`,
  },
  related: ["Pass:draw", "Pass:mesh"],
};

const vertex = integer({ min: 1, doc: "Which vertex." });
const attribute = integer({ min: 1, doc: "Which attribute, by its place in the format." });
const attributeName = string({ doc: "The attribute's name." });
const other = object("Mesh", { doc: "The Mesh that holds the attributes." });
const indices = list(integer(), { optional: true, doc: "Vertex numbers, from 1. Nil for none." });

/** The last argument may be a table, or its entries loose. */
function looseOrListed(leading: Named, name: string, item: typeof vertex, doc: string): Variant[] {
  return [list, rest].map((kind) => ({ arguments: { ...leading, [name]: kind(item, { doc }) } }));
}

const NAMES = "The attributes' names; else all of them.";

const legacyMethods: Functions = implementedIn("graphics/mesh/legacy.ts", {
  draw: {
    summary: "Draws the Mesh into the Pass of the frame that is being recorded.",
    deprecated: "Use `Pass:draw`.",
    arguments: { placement: placement("scale", "Where its origin goes."), instances },
  },
  getVertex: {
    summary: "Reads one vertex, as loose numbers.",
    deprecated: "Use `Mesh:getVertices`.",
    arguments: { index: vertex },
    returns: { numbers: rest(number(), { doc: "Every attribute's components, in order." }) },
  },
  setVertex: {
    summary: "Replaces one vertex.",
    deprecated: "Use `Mesh:setVertices`.",
    variants: looseOrListed({ index: vertex }, "numbers", number(), "All of its components."),
  },
  getVertexAttribute: {
    summary: "Reads one attribute of one vertex.",
    deprecated: "Use `Mesh:getVertices`.",
    arguments: { index: vertex, attribute },
    returns: { numbers: rest(number(), { doc: "Its components." }) },
  },
  setVertexAttribute: {
    summary: "Replaces one attribute of one vertex, and leaves the others.",
    deprecated: "Use `Mesh:setVertices`.",
    variants: looseOrListed({ index: vertex, attribute }, "numbers", number(), "Its components."),
  },
  getVertexMap: {
    summary: "Gives the order in which vertices are drawn.",
    deprecated: "Use `Mesh:getIndices`.",
    returns: { indices },
  },
  setVertexMap: {
    summary: "Sets the order in which vertices are drawn.",
    deprecated: "Use `Mesh:setIndices`.",
    variants: [{ arguments: { indices } }, {
      method: "setVertexMapBytes",
      arguments: {
        blob: object("Blob", { doc: "Unsigned integers, counted from 0." }),
        size: integer({ default: 4, doc: "Bytes in each: 2 or 4." }),
      },
    }],
  },
  attachAttributes: {
    summary: "Has this Mesh's draws also read attributes from another, by vertex or by instance.",
    deprecated: "Send a Buffer to the Shader, and index it by `VertexIndex` or `InstanceIndex`.",
    variants: looseOrListed(
      {
        mesh: other,
        divisor: integer({
          default: 0,
          min: 0,
          max: 1,
          doc: "0 to advance with each vertex, or 1 with each instance. WebGPU has no others.",
        }),
      },
      "names",
      string(),
      NAMES,
    ),
  },
  detachAttributes: {
    summary: "Undoes `Mesh:attachAttributes`.",
    deprecated: "Send a Buffer to the Shader instead of attaching one.",
    variants: looseOrListed({ mesh: other }, "names", string(), NAMES),
  },
  isAttributeEnabled: {
    summary: "Tells whether shaders receive an attribute.",
    deprecated: "Leave the attribute out of the format or the Shader.",
    arguments: { name: attributeName },
    returns: { enabled: boolean({ doc: "True unless it has been turned off." }) },
  },
  setAttributeEnabled: {
    summary: "Hides an attribute from shaders, which then read its default.",
    deprecated: "Leave the attribute out of the format or the Shader.",
    arguments: { name: attributeName, enabled: boolean({ doc: "Whether they receive it." }) },
  },
});

const BOX = {
  minx: "The least x.",
  maxx: "The greatest x.",
  miny: "The least y.",
  maxy: "The greatest y.",
  minz: "The least z.",
  maxz: "The greatest z.",
};

const first = integer({ default: 1, min: 1, doc: "The first vertex of the Mesh." });

export const Mesh: ObjectEntry = {
  source: "graphics/mesh/mesh.ts",
  summary: "Vertices, with the indices, draw mode and Material to draw them by.",
  description: "Every draw of a Mesh sees its vertices as they are when the Pass is submitted. " +
    "Its mode, range, bounds and Material count as they were when the draw was recorded.",
  methods: {
    getVertexCount: {
      summary: "Tells how many vertices it has room for, which never changes.",
      returns: { count: integer({ doc: "At least 1." }) },
    },
    getVertexStride: {
      summary: "Tells how a Blob of its vertices must be spaced.",
      returns: { stride: integer({ doc: "Bytes from one vertex to the next." }) },
    },
    getVertexFormat: {
      summary: "Lists what each vertex holds.",
      returns: {
        format: data({
          shape: list(list(oneOf([string(), integer()]))),
          doc: "`{ name, type, offset }` for each attribute. A format of 0.15 comes back as given.",
        }),
      },
    },
    getVertexBuffer: {
      summary: "Gives the Buffer of its vertices, for a compute shader to change.",
      returns: { buffer: object("Buffer", { optional: true, doc: "Nil with `cpu` storage." }) },
    },
    getVertices: {
      summary: "Reads vertices back. With `gpu` storage this waits for the GPU.",
      arguments: {
        index: first,
        count: integer({ optional: true, min: 0, doc: "How many; else all the rest." }),
      },
      returns: { vertices: list(list(number()), { doc: "Each vertex's numbers, in order." }) },
    },
    setVertices: {
      summary: "Replaces some or all of the vertices.",
      arguments: {
        vertices: dynamic([vertexList, object("Blob")], {
          doc: "A table of numbers or vectors for each, or their bytes.",
        }),
        index: first,
        count: integer({ optional: true, min: 0, doc: "How many; else as many as fit." }),
      },
    },
    getIndices: {
      summary: "Gives the order in which vertices are drawn.",
      returns: { indices },
    },
    setIndices: {
      summary: "Sets the order in which vertices are drawn, so that triangles can share them.",
      variants: [{ arguments: { indices } }, {
        method: "setIndexBytes",
        arguments: {
          blob: object("Blob", { doc: "Unsigned integers, counted from 0." }),
          type: enumeration("DataType", { doc: "`u16` or `u32`." }),
        },
      }],
    },
    getIndexBuffer: {
      summary: "Gives the Buffer of its indices.",
      returns: {
        buffer: object("Buffer", { optional: true, doc: "Nil with `cpu` storage or no indices." }),
      },
    },
    setIndexBuffer: {
      summary: "Takes its indices from a Buffer, which Meshes can share. It needs `gpu` storage.",
      arguments: {
        buffer: object("Buffer", {
          optional: true,
          doc: "Holds `index16`, `index32`, `u16` or `u32`. Nil for no indices.",
        }),
      },
    },
    getBoundingBox: {
      summary: "Gives the box that view culling tests, or nil if there is none.",
      returns: numbers(BOX, { optional: true }),
    },
    setBoundingBox: {
      summary: "Says what space the vertices take up, so that the Mesh can be culled.",
      variants: [{ description: "Removes the box." }, { arguments: numbers(BOX) }],
      related: ["Mesh:computeBoundingBox", "Pass:setViewCull"],
    },
    computeBoundingBox: {
      summary: "Fits the bounding box to the vertices as they are now.",
      returns: {
        updated: boolean({ doc: "False with `gpu` storage, or without a `VertexPosition`." }),
      },
      related: ["Pass:setViewCull"],
    },
    getDrawMode: {
      summary: "Tells how its vertices are joined.",
      returns: { mode: enumeration("MeshDrawMode", { doc: "It starts as `triangles`." }) },
    },
    setDrawMode: {
      summary: "Joins its vertices as points, lines or triangles.",
      arguments: { mode: enumeration("MeshDrawMode", { doc: "The mode for later draws." }) },
    },
    getDrawRange: {
      summary: "Tells which part of it is drawn, or gives nothing if all of it is.",
      returns: {
        start: integer({ optional: true, doc: "The first index, or else vertex." }),
        count: integer({ optional: true, doc: "How many." }),
        offset: integer({ optional: true, doc: "What is added to each index." }),
      },
    },
    setDrawRange: {
      summary: "Limits later draws to a run of its indices, or else of its vertices.",
      arguments: {
        start: integer({ optional: true, min: 1, doc: "The first. Nil draws everything again." }),
        count: integer({ default: 0, min: 0, doc: "How many, or 0 for all the rest." }),
        offset: integer({ default: 0, min: 0, doc: "Added to each index." }),
      },
    },
    getMaterial: {
      summary: "Gives the Material that it is drawn with in place of the Pass's.",
      returns: { material: object("Material", { optional: true, doc: "Nil if it has none." }) },
    },
    setMaterial: {
      summary: "Gives it a Material or a texture of its own, which comes before the Pass's.",
      arguments: {
        material: oneOf([object("Material"), object("Texture")], {
          optional: true,
          doc: "Nil goes back to the Pass's.",
        }),
      },
    },
    ...legacyMethods,
  },
};
