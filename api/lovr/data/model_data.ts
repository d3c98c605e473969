import {
  type EnumEntry,
  enumeration,
  type FunctionEntry,
  integer,
  list,
  type Named,
  number,
  object,
  type ObjectEntry,
  oneOf,
  record,
  rest,
  string,
  underHeading,
} from "../../schema.ts";
import { surfaceFields } from "../graphics/material.ts";
import {
  animation,
  animationFunctions,
  blendShapeFunctions,
  count,
  fileFunctions,
  index,
  key,
  materialFunctions,
  meshFunctions,
  node,
  nodeFunctions,
  shapeFunctions,
} from "./model_common.ts";

const mesh = index("mesh");
const skin = index("skin");
const channel: Named = { animation, channel: index("channel") };

export const newModelData: FunctionEntry = {
  summary: "Reads a glTF, GLB, OBJ or STL file, with the buffers and pictures that it refers to.",
  notes: "The format is told by the content. Other files are looked for beside the model, or for " +
    "a Blob, beside its name. This needs no GPU, so a Thread can do it and push the result " +
    "through a Channel.",
  arguments: { source: oneOf([string(), object("Blob")], { doc: "A file's path or contents." }) },
  returns: { modelData: object("ModelData", { doc: "The new ModelData." }) },
  related: ["lovr.graphics.newModel"],
};

export const modelEnums: Record<string, EnumEntry> = {
  ModelDrawMode: {
    summary: "How the vertices of a model's mesh are joined.",
    values: {
      points: "Not at all.",
      lines: "In separate pairs.",
      linestrip: "Each to the one before.",
      lineloop: "Each to the one before, and the last to the first.",
      strip: "Each makes a triangle with the two before it.",
      triangles: "In separate threes.",
      fan: "Each makes a triangle with the one before it and the first.",
    },
  },
  AttributeType: {
    summary: "How one number of a vertex or an index is stored in a model's Blob.",
    values: {
      i8: "A signed byte.",
      u8: "An unsigned byte.",
      i16: "A signed 16-bit integer.",
      u16: "An unsigned 16-bit integer.",
      i32: "A signed 32-bit integer.",
      u32: "An unsigned 32-bit integer.",
      f32: "A 32-bit float.",
    },
  },
  DefaultAttribute: {
    summary: "The parts that a model's vertex may have, in the order in which they are given.",
    values: {
      position: "Where it is, in its node's space.",
      normal: "Which way the surface faces there.",
      uv: "Its place in the textures.",
      color: "A linear color, with or without alpha.",
      tangent: "The direction in which u grows, and a handedness.",
      joints: "Four of its skin's joints, counted from 0.",
      weights: "How much it follows each of those joints.",
    },
  },
  AnimationProperty: {
    summary: "What one channel of an animation changes about its node.",
    values: {
      translation: "The position, as three numbers.",
      rotation: "The rotation, as a quaternion's four numbers.",
      scale: "The scale, as three numbers.",
      weights: "The weight of each of its blend shapes.",
    },
  },
  SmoothMode: {
    summary: "How an animation gets from one keyframe to the next.",
    values: {
      step: "It holds each value until the next keyframe.",
      linear: "At a steady rate.",
      cubic: "Along a curve, with the slopes that the file gives.",
    },
  },
};

export const ModelData: ObjectEntry = {
  source: "data/model/model_data.ts",
  summary: "What a model file holds, in memory: nodes, vertices, materials and keyframes.",
  related: ["lovr.data.newModelData", "Model"],
  methods: {
    ...fileFunctions,
    getBlobCount: {
      summary: "Counts the Blobs that hold the vertices, indices and keyframes.",
      returns: count("The file's own buffers, and then whatever was sparse or compressed."),
    },
    getBlob: {
      summary: "Gives raw data, laid out as `ModelData:getMeshVertexFormat` says.",
      arguments: { index: index("Blob") },
      returns: { blob: object("Blob", { doc: "The model's own, not a copy." }) },
    },
    ...underHeading("Nodes", {
      ...nodeFunctions("relative to its parent"),
      getNodeMeshes: {
        summary: "Lists the meshes that are drawn where a node is.",
        arguments: { node },
        returns: { meshes: list(integer(), { doc: "Their indices." }) },
      },
      getNodeSkin: {
        summary: "Tells which skin bends a node's meshes.",
        arguments: { node },
        returns: { skin: integer({ optional: true, doc: "Its index, or nil if they are rigid." }) },
      },
    }),
    ...underHeading("Meshes", {
      ...meshFunctions,
      getMeshDrawMode: {
        summary: "Tells whether a mesh is of points, lines or triangles, and how they connect.",
        arguments: { mesh },
        returns: { mode: enumeration("ModelDrawMode", { doc: "As in the file." }) },
      },
      getMeshMaterial: {
        summary: "Tells which material a mesh is drawn with.",
        arguments: { mesh },
        returns: { material: integer({ optional: true, doc: "Its index, or nil for none." }) },
      },
      getMeshVertexCount: {
        summary: "Counts the vertices that a mesh can refer to.",
        arguments: { mesh },
        returns: count("The meshes of an OBJ share all of its vertices."),
      },
      getMeshIndexCount: {
        summary: "Counts the entries in a mesh's list of indices.",
        arguments: { mesh },
        returns: count("Zero if its vertices are simply taken in order."),
      },
      getMeshVertexFormat: {
        summary: "Tells which attributes a mesh has, and where in the Blobs they are.",
        arguments: { mesh },
        returns: {
          format: list(list(oneOf([string(), integer()])), {
            doc: "For each attribute: its `DefaultAttribute`, its `AttributeType`, the number of " +
              "components, the Blob's index, and the offset and stride in bytes.",
          }),
        },
      },
      getMeshIndexFormat: {
        summary: "Tells where in the Blobs a mesh's indices are, or gives nil if it has none.",
        arguments: { mesh },
        returns: {
          type: enumeration("AttributeType", { optional: true, doc: "Of each index." }),
          blob: integer({ optional: true, doc: "Which Blob, counted from 1." }),
          offset: integer({ optional: true, doc: "Bytes before the first index." }),
          stride: integer({ optional: true, doc: "Bytes from one index to the next." }),
        },
      },
      getMeshVertex: {
        summary: "Gives every number of one vertex, as it is stored.",
        arguments: { mesh, vertex: index("vertex") },
        returns: { numbers: rest(number(), { doc: "In the order of the mesh's format." }) },
        related: ["ModelData:getMeshVertexFormat"],
      },
      getMeshIndex: {
        summary: "Reads one entry of a mesh's list of indices.",
        arguments: { mesh, index: index("entry") },
        returns: { vertex: index("vertex") },
      },
    }),
    ...underHeading("Materials", {
      ...materialFunctions,
      getMaterial: {
        summary: "Gives a material's colors, numbers and Images.",
        arguments: { material: key("material") },
        returns: {
          properties: record(surfaceFields("Image"), {
            type: "ModelMaterial",
            doc: "Named as for `lovr.graphics.newMaterial`.",
          }),
        },
      },
      getImageCount: {
        summary: "Counts the pictures that the file holds or refers to.",
        returns: count("One that several materials use counts once."),
      },
      getImage: {
        summary: "Gives one of the model's pictures, decoded.",
        arguments: { index: index("image") },
        returns: {
          image: object("Image", {
            optional: true,
            doc: "Nil if it could not be read and no material needs it.",
          }),
        },
      },
    }),
    ...underHeading("Animation", {
      ...animationFunctions,
      getAnimationChannelCount: {
        summary: "Counts an animation's channels, each of which drives one property of one node.",
        arguments: { animation },
        returns: count("Without those that only an extension understands."),
      },
      getAnimationNode: {
        summary: "Tells which node a channel drives.",
        arguments: channel,
        returns: { node: index("node") },
      },
      getAnimationProperty: {
        summary: "Tells whether a channel moves, turns, scales or morphs its node.",
        arguments: channel,
        returns: { property: enumeration("AnimationProperty", { doc: "What it changes." }) },
      },
      getAnimationSmoothMode: {
        summary: "Tells what a channel does between its keyframes.",
        arguments: channel,
        returns: { smooth: enumeration("SmoothMode", { doc: "How it interpolates." }) },
      },
      getAnimationKeyframeCount: {
        summary: "Counts the moments at which a channel has a value.",
        arguments: channel,
        returns: count("At least one."),
      },
      getAnimationKeyframe: {
        summary: "Gives the time and the value of one keyframe.",
        arguments: { ...channel, keyframe: index("keyframe") },
        returns: {
          time: number({ doc: "In seconds." }),
          values: rest(number(), { doc: "As many as the `AnimationProperty` has." }),
        },
      },
      ...blendShapeFunctions,
      getSkinCount: {
        summary: "Counts the skins: the sets of nodes that act as bones.",
        returns: count("Zero if all meshes are rigid."),
      },
      getSkinJoints: {
        summary: "Lists the nodes that are a skin's bones.",
        arguments: { skin },
        returns: { joints: list(integer(), { doc: "Their indices as nodes, counted from 1." }) },
      },
      getSkinInverseBindMatrix: {
        summary: "Gives the matrix that takes a vertex at rest into one joint's own space.",
        arguments: { skin, joint: index("of the skin's joints") },
        returns: { elements: rest(number(), { doc: "16 numbers, column by column." }) },
      },
    }),
    ...shapeFunctions,
  },
};
