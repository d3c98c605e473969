import {
  boolean,
  type EnumEntry,
  enumeration,
  type FunctionEntry,
  number,
  object,
  type ObjectEntry,
  oneOf,
  record,
  rotation,
  scale,
  string,
  underHeading,
  vector3,
} from "../../schema.ts";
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
} from "../data/model_common.ts";

const blend = number({
  default: 1,
  finite: true,
  doc: "How far to go from the present pose: 0 changes nothing, and 1 goes all the way.",
});
const position = vector3({ doc: "Relative to the parent." });
const orientation = rotation({ doc: "Relative to the parent." });
const size = scale({ doc: "Along the node's own axes." });
const origin = enumeration("OriginType", { default: "root", doc: "What it is relative to." });
const shape = key("blend shape");

export const OriginType: EnumEntry = {
  summary: "What the transform of a Model's node is relative to.",
  values: {
    root: "The Model's origin, so that the transforms of all nodes above it are included.",
    parent: "The node above it, which is the form that the setters take.",
  },
};

export const newModel: FunctionEntry = {
  summary: "Loads a glTF, GLB, OBJ or STL file onto the GPU, ready for `Pass:draw`.",
  notes: "The default shader shows colors and textures without lighting. For more copies that " +
    "are posed differently, `Model:clone` is much cheaper than loading the file again.",
  arguments: {
    source: oneOf([string(), object("Blob"), object("ModelData")], {
      doc: "A file's path, its contents, or what was read from one.",
    }),
    options: record({
      mipmaps: boolean({ default: true, doc: "Whether to make mipmaps for the textures." }),
      materials: boolean({
        default: true,
        doc: "Without them, the Model is drawn with the Pass's material.",
      }),
    }, { type: "ModelOptions", optional: true, doc: "What to leave out." }),
  },
  returns: { model: object("Model", { doc: "The new Model." }) },
  example: {
    lua: `local model = lovr.graphics.newModel('eel.glb')

function lovr.draw(pass)
  model:animate('swim', lovr.timer.getTime())
  pass:draw(model, 0, 1.7, -2)
end`,
    typescript: `const model = lovr.graphics.newModel("eel.glb");

lovr.draw = (pass) => {
  model.animate("swim", lovr.timer.getTime());
  pass.draw(model, 0, 1.7, -2);
};`,
  },
  related: ["Pass:draw", "lovr.data.newModelData"],
};

export const Model: ObjectEntry = {
  source: "graphics/model/model.ts",
  summary: "A model file on the GPU, with a pose that can be animated or set node by node.",
  description: "Skins and blend shapes are applied before the vertex shader, so every Shader " +
    "sees the posed vertices with no code of its own.",
  notes: "Each draw shows the pose that the Model has at the time. With a skin or blend shapes, " +
    "each further pose before a submit takes another copy of the vertices, as a clone does.",
  related: ["lovr.graphics.newModel", "Pass:draw", "ModelData"],
  methods: {
    clone: {
      summary: "Makes a Model with a pose of its own, which shares this one's textures and meshes.",
      returns: { model: object("Model", { doc: "The copy, posed as the file has it." }) },
    },
    getData: {
      summary: "Gives the ModelData behind it, for its vertices, keyframes and Images.",
      returns: { data: object("ModelData", { doc: "What it was made from." }) },
    },
    ...fileFunctions,
    ...underHeading("Nodes", {
      ...nodeFunctions("as it is now posed", { origin }),
      setNodePosition: {
        summary: "Moves a node, and with it all below it.",
        arguments: { node, position, blend },
      },
      setNodeOrientation: {
        summary: "Turns a node, as you would to aim a head or open a door.",
        arguments: { node, orientation, blend },
      },
      setNodeScale: {
        summary: "Stretches a node and all below it. A scale of 0 hides them.",
        arguments: { node, scale: size, blend },
      },
      setNodePose: {
        summary: "Moves and turns a node, and leaves its scale alone.",
        arguments: { node, position, orientation, blend },
      },
      setNodeTransform: {
        summary: "Sets a node's position, scale and rotation at once.",
        variants: [
          { arguments: { node, position, scale: size, orientation, blend } },
          {
            method: "setNodeMatrix",
            arguments: {
              node,
              transform: object("Mat4", { doc: "Relative to the parent." }),
              blend,
            },
          },
        ],
      },
      resetNodeTransforms: {
        summary: "Puts every node back where the file has it.",
        related: ["Model:resetBlendShapes"],
      },
    }),
    ...underHeading("Animation", {
      animate: {
        summary: "Poses the Model as an animation has it at some moment.",
        notes: "What the animation has no channel for stays as it is. To mix two, play the first " +
          "in full and then the second with a `blend`. Animations loop, so the duration itself " +
          "is the start again: to stop at the end, keep the time just below it.",
        arguments: {
          animation,
          time: number({ finite: true, doc: "Seconds since it began." }),
          blend,
        },
        related: ["Model:getAnimationDuration", "Model:resetNodeTransforms"],
      },
      ...animationFunctions,
      hasJoints: {
        summary: "Tells whether the Model has a skeleton that bends its meshes.",
        returns: { jointed: boolean({ doc: "Whether the file has a skin." }) },
      },
      ...blendShapeFunctions,
      getBlendShapeWeight: {
        summary: "Tells how strongly a blend shape is applied, whether set or animated.",
        arguments: { shape },
        returns: { weight: number({ doc: "Usually from 0 to 1." }) },
      },
      setBlendShapeWeight: {
        summary: "Morphs a mesh toward one of its blend shapes.",
        arguments: {
          shape,
          weight: number({ finite: true, doc: "0 is none and 1 is all of it. More exaggerates." }),
        },
      },
      resetBlendShapes: { summary: "Gives every blend shape the weight that the file has for it." },
    }),
    ...underHeading("Meshes and materials", {
      ...meshFunctions,
      getMesh: {
        summary: "Gives one part as a Mesh, to draw alone or with another Material.",
        notes: "It shares the Model's Buffers and has no node's transform. If it has a skin or " +
          "blend shapes, it is posed as when the Model was last drawn, or as in the first of " +
          "several poses before a submit.",
        arguments: { index: index("mesh") },
        returns: { mesh: object("Mesh", { doc: "The same Mesh each time." }) },
        related: ["ModelData:getNodeMeshes"],
      },
      getVertexBuffer: {
        summary:
          "Gives the Buffer with the vertices of all meshes, before any skin or blend shape.",
        notes: "A vertex is 32 bytes: `VertexPosition` (`f32x3`), `VertexNormal` (`sn10x3`), " +
          "`VertexUV` (`f32x2`), `VertexColor` (`un8x4`) and `VertexTangent` (`sn10x3`).",
        returns: { buffer: object("Buffer", { optional: true, doc: "Nil if there is no mesh." }) },
      },
      getIndexBuffer: {
        summary: "Gives the Buffer with the indices of all meshes.",
        notes: "Each mesh's indices count from its own first vertex: see `Mesh:getDrawRange`.",
        returns: { buffer: object("Buffer", { optional: true, doc: "Nil if no mesh has any." }) },
      },
      ...materialFunctions,
      getMaterial: {
        summary: "Gives one of its Materials, to inspect or to draw other things with.",
        arguments: { material: key("material") },
        returns: {
          material: object("Material", { optional: true, doc: "Nil if materials were left out." }),
        },
      },
      getTextureCount: {
        summary: "Counts the pictures that the file holds or refers to.",
        returns: count("The same as `ModelData:getImageCount`."),
      },
      getTexture: {
        summary: "Gives the Texture that was made from one of the file's pictures.",
        arguments: { index: index("texture") },
        returns: {
          texture: object("Texture", { optional: true, doc: "Nil if no Material uses it." }),
        },
      },
    }),
    ...shapeFunctions,
  },
};
