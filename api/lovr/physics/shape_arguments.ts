/** What each kind of Shape is made from, whether alone or with a Collider. */

import {
  callback,
  integer,
  list,
  type Named,
  number,
  numbers,
  object,
  oneOf,
  scale,
  type Variant,
} from "../../schema.ts";

const vertices = list(oneOf([number(), list(number()), object("Vec3")]), {
  doc: "Positions: three numbers for each, or a table or a Vec3 for each.",
});
const sources = [object("Mesh"), object("Model"), object("ModelData")];
const factor = number({ default: 1, above: 0, doc: "Multiplies every position." });

export const box: Named = {
  size: scale({ scale: "width, height, depth", doc: "The whole size, in meters." }),
};

export const sphere: Named = { radius: number({ default: 1, above: 0, doc: "In meters." }) };

export const rod: Named = {
  ...sphere,
  length: number({ default: 1, above: 0, doc: "Meters along z, not counting a capsule's caps." }),
};

export const convex: Named = {
  points: oneOf([vertices, ...sources, object("ConvexShape")], {
    doc:
      "The points to wrap, or a ConvexShape whose hull to share. A table has three numbers, a table or a Vec3 for each point.",
  }),
  scale: factor,
};

export function meshVariants(name: string): Variant[] {
  return [{
    arguments: {
      vertices,
      indices: list(integer(), { doc: "Three vertices for each triangle, counted from 1." }),
      scale: factor,
    },
  }, {
    method: `${name}From`,
    arguments: {
      source: oneOf([...sources, object("MeshShape")], {
        doc: "What to take the triangles from. A MeshShape shares its own, which costs nothing.",
      }),
      scale: factor,
    },
  }];
}

export function terrainVariants(name: string): Variant[] {
  const scale = number({ above: 0, doc: "Its width and its depth, in meters." });
  return [{ description: "A flat floor.", arguments: { scale } }, {
    method: `${name}FromImage`,
    arguments: {
      scale,
      heightmap: object("Image", { doc: "A square Image, whose red channel is the height." }),
      stretch: number({ default: 1, finite: true, doc: "The meters that a red of 1 stands for." }),
    },
  }, {
    method: `${name}FromFunction`,
    arguments: {
      scale,
      callback: callback({
        arguments: numbers({ x: "From `-scale / 2` to `scale / 2`.", z: "Likewise." }),
        returns: { height: number({ doc: "In meters." }) },
      }, { doc: "Gives the height at a place. It is called once for each sample, at once." }),
      samples: integer({ default: 100, min: 3, max: 4096, doc: "Samples along each side." }),
    },
  }];
}
