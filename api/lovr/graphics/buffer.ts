import {
  boolean,
  data,
  dynamic,
  type EnumEntry,
  type FunctionEntry,
  implementedIn,
  integer,
  type Kind,
  list,
  number,
  object,
  type ObjectEntry,
  oneOf,
  opaque,
  pointer,
  record,
  rest,
  string,
  type Variant,
} from "../../schema.ts";

const vectors = ["Vec2", "Vec3", "Vec4", "Quat", "Mat4"].map((type) => object(type));
const table: Kind[] = [list(opaque()), record({})];

/** What `Buffer:getFormat` and `Shader:getBufferFormat` give. */
export const describedFormat: Kind = record({
  stride: integer({ optional: true, doc: "Bytes from one item to the next." }),
}, {
  items: oneOf([
    string(),
    record({
      name: string({ optional: true, doc: "Its name in the shader." }),
      type: data({ doc: "A `DataType`, or a list of fields." }),
      offset: integer({ doc: "Bytes from the start of the item." }),
      location: integer({ optional: true, doc: "The vertex attribute that it feeds." }),
      length: integer({ optional: true, doc: "How many elements an array has." }),
      stride: integer({ optional: true, doc: "Bytes from one element to the next." }),
    }),
  ]),
});

const range = {
  offset: integer({ default: 0, min: 0, doc: "The first byte, counted from 0." }),
  extent: integer({ optional: true, min: 0, doc: "How many bytes; else up to the end." }),
};

function constructors(name: "new" | "get"): Variant[] {
  const returns = { buffer: object("Buffer", { doc: "The new Buffer." }) };
  const format = dynamic([string(), ...table], { doc: "A `DataType`, or a list of fields." });
  const contents = [integer(), ...table, object("Blob")];
  const doc = "How many items to hold, or the items themselves.";
  return [
    {
      arguments: { format, contents: dynamic([...contents, ...vectors], { optional: true, doc }) },
      returns,
    },
    {
      deprecated: "Give the format first.",
      arguments: { contents: dynamic(contents, { doc }), format },
      returns,
    },
    {
      description: "Makes a Buffer of plain bytes, with no format.",
      method: `${name}RawBuffer`,
      arguments: {
        bytes: oneOf([integer({ min: 1 }), object("Blob")], { doc: "A size, or bytes to copy." }),
      },
      returns,
    },
  ];
}

export const bufferFunctions = implementedIn("graphics/buffer/create.ts", {
  newBuffer: {
    summary: "Makes a Buffer: memory on the GPU for vertices, indices or a shader's data.",
    description: `A format is a \`DataType\`, or a list of fields. A field is one of these:

- a type, as in \`'vec3'\`, or a type and a name, as in \`'vec2:VertexUV'\`
- a list of a name, a type and, for an array, a length, as in \`{ 'weights', 'float', 4 }\`
- a table with the keys \`name\`, \`type\`, \`length\`, \`offset\`, \`stride\` and \`location\`

A field's type may itself be a list of fields, which makes a struct. The last field may have a
length of -1, and then takes its length from the contents. Beside its fields, a format may have
a \`layout\` (a \`DataLayout\`, by default \`packed\`) and a \`stride\` in bytes.`,
    notes: "A Buffer starts as zeros. For one that a shader reads, take the format from " +
      "`Shader:getBufferFormat`, or set the layout to `std140` for a `uniform` block and " +
      "`std430` for a `buffer` block.",
    variants: constructors("new"),
    example: {
      lua: `local heights = lovr.graphics.newBuffer('float', { 1, 2.5, 4 })
local lamps = lovr.graphics.newBuffer({
  { 'position', 'vec3' },
  { 'power', 'float' },
  layout = 'std140'
}, 8)
lamps:setData({ { position = vec3(0, 2, -1), power = 3 } })`,
      typescript: `const heights = lovr.graphics.newBuffer("float", [1, 2.5, 4]);
const fields = [["position", "vec3"], ["power", "float"]];
const lamps = lovr.graphics.newBuffer(Object.assign(fields, { layout: "std140" }), 8);
lamps.setData([{ position: [0, 2, -1], power: 3 }]);`,
    },
    related: ["Shader:getBufferFormat", "Buffer:setData"],
  },
  getBuffer: {
    summary: "Makes a Buffer that is meant for one frame, although it lasts as any other does.",
    deprecated: "Use `lovr.graphics.newBuffer` once, and `Buffer:setData` each frame.",
    variants: constructors("get"),
    related: ["Buffer:isTemporary"],
  },
});

const mapData: FunctionEntry = {
  summary: "Gives memory to fill, which then replaces a range of the Buffer.",
  notes:
    "The memory starts as zeros, and is uploaded at the next submit or the next use of one of " +
    "the Buffer's methods. TypeScript gets a `Uint8Array`, and LuaJIT a pointer for `ffi.cast`. " +
    "The default Lua has no `ffi`, so there use `Buffer:setData` with a Blob.",
  arguments: range,
  returns: { pointer: pointer({ doc: "The memory." }) },
  related: ["Buffer:setData"],
};

export const Buffer: ObjectEntry = {
  source: "graphics/buffer/buffer.ts",
  summary: "Memory on the GPU, for vertices, indices, draws, or data that shaders read and write.",
  notes: "A draw sees a Buffer as it is when the Pass is submitted, not when it was recorded.",
  related: ["lovr.graphics.newBuffer"],
  methods: {
    getSize: {
      summary: "Tells how many bytes the Buffer holds.",
      returns: { size: integer({ doc: "Its size in bytes." }) },
      related: ["Buffer:getLength", "Buffer:getStride"],
    },
    getLength: {
      summary: "Tells how many items the Buffer holds.",
      notes: "Where `t.version` is 0.18 or later, a Buffer made without a length gives 0.",
      returns: { length: integer({ optional: true, doc: "Items, or nil if it has no format." }) },
    },
    getStride: {
      summary: "Tells how far apart the items are, padding included.",
      returns: { stride: integer({ optional: true, doc: "Bytes, or nil if it has no format." }) },
    },
    getFormat: {
      summary: "Lists the fields of an item, with the offsets that the layout gave them.",
      returns: {
        format: data({
          shape: describedFormat,
          optional: true,
          doc:
            "For each field its `name`, `type` and `offset`, and an array's `length` and `stride`.",
        }),
      },
      related: ["Shader:getBufferFormat"],
    },
    getData: {
      summary: "Waits for the GPU, and reads items back as a table.",
      description:
        "An item is a number if the format is one number, a list of numbers if it has no arrays " +
        "or structs within it, and otherwise a table keyed by the names of its fields.",
      notes: "The wait stalls the frame; `Buffer:newReadback` does not. A project that sets " +
        "`t.version` to 0.18 or later gets that version's shapes: vectors in one flat list, " +
        "every struct keyed, and the bare values of a Buffer made without a length.",
      arguments: {
        index: integer({ default: 1, min: 1, doc: "The first item to read." }),
        count: integer({ optional: true, min: 0, doc: "How many; else all the rest." }),
      },
      returns: { items: rest(data(), { mostlyOne: true, doc: "A list of the items." }) },
      related: ["Buffer:newReadback"],
    },
    setData: {
      summary: "Writes items from a table, or bytes from a Blob or another Buffer.",
      description:
        "Items may be tables of their own or run on in one flat list. Within an item, fields go " +
        "in order or by name, and a vector is a vector object, a list or loose numbers. Fields " +
        "that an item leaves out become zero. Items that are not given stay as they are.",
      variants: [
        {
          method: "setItems",
          arguments: {
            items: dynamic(table, { doc: "A list of items, or the fields of one." }),
            destinationIndex: integer({ default: 1, min: 1, doc: "The first item to replace." }),
            sourceIndex: integer({ default: 1, min: 1, doc: "The table's first entry to use." }),
            count: integer({ optional: true, min: 0, doc: "How many items; else all that fit." }),
          },
        },
        {
          method: "setBytes",
          arguments: {
            source: oneOf([object("Blob"), object("Buffer")], { doc: "Where to copy from." }),
            destinationOffset: integer({ default: 0, min: 0, doc: "The first byte to replace." }),
            sourceOffset: integer({ default: 0, min: 0, doc: "The first byte to copy." }),
            size: integer({ optional: true, min: 0, doc: "How many bytes; else all that fit." }),
          },
        },
        {
          description: "Sets the only item of a Buffer.",
          method: "setValues",
          arguments: {
            value: dynamic([number(), ...vectors], { doc: "A vector, or the first number." }),
            more: rest(dynamic([number(), ...vectors]), { doc: "The rest of the item." }),
          },
        },
      ],
      example: {
        lua: `local points = lovr.graphics.newBuffer('vec2', 3)
points:setData({ 1, 2, 3, 4, 5, 6 })
points:setData({ vec2(0, 0) }, 2) -- Only the second item changes.`,
        typescript: `const points = lovr.graphics.newBuffer("vec2", 3);
points.setData(new Float32Array([1, 2, 3, 4, 5, 6]));
points.setData([[0, 0]], 2); // Only the second item changes.`,
      },
      related: ["Buffer:getData", "Buffer:clear"],
    },
    clear: {
      summary: "Fills a range with zeros, or with copies of one 32-bit value.",
      notes: "The offset and the extent must be multiples of 4.",
      arguments: { ...range, value: integer({ default: 0, doc: "What to put in each 4 bytes." }) },
    },
    newReadback: {
      summary: "Starts copying a range back from the GPU, without waiting for it.",
      notes: "The Readback holds the bytes as they are now, whatever is written later.",
      arguments: range,
      returns: { readback: object("Readback", { doc: "Has the data a frame or two later." }) },
      related: ["Buffer:getData"],
    },
    mapData,
    getPointer: { ...mapData, method: "mapData", deprecated: "Use `Buffer:mapData`." },
    isTemporary: {
      summary: "Tells whether the Buffer came from `lovr.graphics.getBuffer`.",
      deprecated: "Every Buffer lasts until it is released or collected.",
      returns: { temporary: boolean({ doc: "Whether it did." }) },
    },
  },
};

/** A family of types, such as `i16`, `i16x2` and `i16x4`. */
function family(prefix: string, sizes: number[], what: string): Record<string, string> {
  return Object.fromEntries(sizes.map((size) => [
    size === 1 ? prefix : `${prefix}x${size}`,
    `${["One", "Two", "Three", "Four"][size - 1]} ${what.replace("(s)", size === 1 ? "" : "s")}.`,
  ]));
}

export const bufferEnums: Record<string, EnumEntry> = {
  DataLayout: {
    summary: "The rules for padding the fields of a Buffer's format.",
    values: {
      packed: "As little padding as there can be. For vertices and indices.",
      std140: "As in a shader's `uniform` block: arrays and structs step by multiples of 16 bytes.",
      std430: "As in a shader's `buffer` block: a `vec3` or a `vec4` starts on 16 bytes.",
    },
  },
  DataType: {
    summary: "What one field of a Buffer or a Mesh holds.",
    notes: "A name may also be plural, as in `floats`. Buffer blocks in shaders hold only 32-bit " +
      "types; the smaller ones are for vertices.",
    values: {
      ...family("i8", [4], "8-bit integer(s)"),
      ...family("u8", [4], "unsigned 8-bit integer(s)"),
      ...family("sn8", [4], "number(s) from -1 to 1, in 8 bits each"),
      ...family("un8", [4], "number(s) from 0 to 1, in 8 bits each"),
      ...family("sn10", [3], "number(s) from -1 to 1, together in 4 bytes"),
      ...family("un10", [3], "number(s) from 0 to 1, together in 4 bytes"),
      ...family("i16", [1, 2, 4], "16-bit integer(s)"),
      ...family("u16", [1, 2, 4], "unsigned 16-bit integer(s)"),
      ...family("sn16", [2, 4], "number(s) from -1 to 1, in 16 bits each"),
      ...family("un16", [2, 4], "number(s) from 0 to 1, in 16 bits each"),
      ...family("i32", [1, 2, 3, 4], "32-bit integer(s)"),
      ...family("u32", [1, 2, 3, 4], "unsigned 32-bit integer(s)"),
      ...family("f16", [2, 4], "16-bit float(s)"),
      ...family("f32", [1, 2, 3, 4], "32-bit float(s)"),
      mat2: "Two columns of two floats.",
      mat3: "Three columns of three floats, each column padded to 16 bytes.",
      mat4: "Four columns of four floats.",
      index16: "A vertex's number in 16 bits, which is given from 1 and stored from 0.",
      index32: "A vertex's number in 32 bits, which is given from 1 and stored from 0.",
    },
    aliases: {
      int: "i32",
      uint: "u32",
      float: "f32",
      vec2: "f32x2",
      vec3: "f32x3",
      vec4: "f32x4",
      color: "un8x4",
      index: "index32",
    },
  },
};
