/** What a Model and a ModelData have in common. */

import {
  type Functions,
  implementedIn,
  integer,
  type Kind,
  list,
  type Named,
  number,
  numbers,
  oneOf,
  string,
  underHeading,
} from "../../schema.ts";

export function index(noun: string): Kind {
  return integer({ doc: `Which ${noun}, counted from 1.` });
}

export function key(noun: string): Kind {
  return oneOf([integer(), string()], { doc: `The ${noun}'s name, or its index counted from 1.` });
}

export function count(doc: string): Named {
  return { count: integer({ doc }) };
}

export const node = key("node");
export const animation = key("animation");

const name = { name: string({ optional: true, doc: "Nil if the file gives it none." }) };
const position = numbers({ x: "Meters right.", y: "Meters up.", z: "Meters back." });
const scale = numbers({ sx: "The scale along x.", sy: "Along y.", sz: "Along z." });
const orientation = numbers({
  angle: "Radians around the axis.",
  ax: "The axis's x.",
  ay: "The axis's y.",
  az: "The axis's z.",
});
const sizes = numbers({ width: "Along x.", height: "Along y.", depth: "Along z." });
const AT_REST = "It is of the model as the file has it, whatever has been animated or moved since.";

function structure(functions: Functions): Functions {
  return implementedIn("data/model/structure.ts", functions);
}

/** `where` ends each summary, and `more` follows the node among the arguments. */
export function nodeFunctions(where: string, more: Named = {}): Functions {
  const getter = (what: string, returns: Named) => ({
    summary: `Gives a node's ${what}, ${where}.`,
    arguments: { node, ...more },
    returns,
  });
  return {
    ...structure({
      getRootNode: {
        summary: "Tells which node is at the top of the tree that gets drawn.",
        notes: "If a glTF's scene has several nodes at its top, a nameless root is added last.",
        returns: { root: index("node") },
      },
      getNodeCount: {
        summary: "Counts the nodes: the objects, groups and bones. An OBJ or an STL has one.",
        returns: count("With those of scenes that are not drawn."),
      },
      getNodeName: {
        summary: "Gives what a node was called in the program that made it.",
        arguments: { index: index("node") },
        returns: name,
      },
      getNodeParent: {
        summary: "Tells which node carries this one along when it moves.",
        arguments: { node },
        returns: { parent: integer({ optional: true, doc: "Its index, or nil at the top." }) },
      },
      getNodeChildren: {
        summary: "Lists the nodes directly below a node.",
        arguments: { node },
        returns: { children: list(integer(), { doc: "Their indices." }) },
      },
    }),
    ...implementedIn("data/model/transforms.ts", {
      getNodePosition: getter("position", position),
      getNodeOrientation: getter("rotation as an angle and an axis", orientation),
      getNodeScale: getter("stretch along each of its axes", scale),
      getNodePose: getter("position and rotation", { ...position, ...orientation }),
      getNodeTransform: getter("position, scale and rotation", {
        ...position,
        ...scale,
        ...orientation,
      }),
    }),
  };
}

export const fileFunctions = structure({
  getMetadata: {
    summary: "Gives a glTF's JSON, in which to find its extras, lights and cameras.",
    returns: { metadata: string({ optional: true, doc: "The text, or nil for an OBJ or STL." }) },
  },
});

export const meshFunctions = structure({
  getMeshCount: {
    summary: "Counts the meshes, each of which has one material. A glTF calls them primitives.",
    returns: count("A mesh that several nodes use counts once."),
  },
});

export const materialFunctions = structure({
  getMaterialCount: {
    summary: "Counts the materials that the file defines.",
    returns: count("Whether or not a mesh uses them."),
  },
  getMaterialName: {
    summary: "Gives what the artist called a material.",
    arguments: { index: index("material") },
    returns: name,
  },
});

export const animationFunctions = structure({
  getAnimationCount: {
    summary: "Counts the animations, which Blender calls actions.",
    returns: count("Zero for an OBJ or an STL."),
  },
  getAnimationName: {
    summary: "Gives the name by which an animation can be played.",
    arguments: { index: index("animation") },
    returns: name,
  },
  getAnimationDuration: {
    summary: "Tells how long an animation runs before it starts over.",
    arguments: { animation },
    returns: { duration: number({ doc: "The time of its last keyframe, in seconds." }) },
  },
});

export const blendShapeFunctions = structure({
  getBlendShapeCount: {
    summary: "Counts the blend shapes, which are also known as morph targets or shape keys.",
    returns: count("Of all meshes together."),
  },
  getBlendShapeName: {
    summary: "Gives a blend shape's name, from the `targetNames` that exporters write.",
    arguments: { index: index("blend shape") },
    returns: name,
  },
});

export const shapeFunctions: Functions = underHeading("Bounds and triangles", {
  ...implementedIn("data/model/bounds.ts", {
    getBoundingBox: {
      summary: "Gives a box along the axes that holds the whole model.",
      notes: `${AT_REST} Around a mesh whose node is turned, it may be loose.`,
      returns: numbers({
        minx: "The left side.",
        maxx: "The right side.",
        miny: "The bottom.",
        maxy: "The top.",
        minz: "The far side.",
        maxz: "The near side.",
      }),
    },
    getBoundingSphere: {
      summary: "Gives a sphere that holds the whole model, though not the smallest such.",
      notes: AT_REST,
      returns: { ...position, radius: number({ doc: "In meters." }) },
    },
    getCenter: { summary: "Gives the middle of the bounding box.", returns: position },
    getDimensions: {
      summary: "Measures the bounding box, as you would to scale a model to fit.",
      returns: sizes,
    },
    getWidth: {
      summary: "Measures the bounding box from side to side.",
      returns: { width: sizes.width },
    },
    getHeight: {
      summary: "Measures the bounding box from bottom to top.",
      returns: { height: sizes.height },
    },
    getDepth: {
      summary: "Measures the bounding box from front to back.",
      returns: { depth: sizes.depth },
    },
  }),
  getTriangles: {
    summary: "Gives the triangles of all meshes as one list, with each node's transform applied.",
    notes: `${AT_REST} A mesh appears once for each node that uses it. Strips and fans become ` +
      "separate triangles, and points and lines add only vertices.",
    returns: {
      vertices: list(number(), { doc: "The x, y and z of each vertex in turn." }),
      indices: list(integer(), { doc: "Three vertices for each triangle, counted from 1." }),
    },
  },
  ...implementedIn("data/model/triangles.ts", {
    getTriangleCount: {
      summary: "Counts the triangles that one draw of the model has, without listing them.",
      returns: count("A mesh counts once for each node that uses it."),
    },
    getVertexCount: {
      summary: "Counts the vertices of the whole model, without listing them.",
      returns: count("A mesh counts once for each node that uses it."),
    },
  }),
});
