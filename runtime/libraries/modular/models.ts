/** Takes a Model apart into meshes that follow its nodes. */

import type * as api from "../../bindings/generated/declarations.ts";
import type { Api, Host } from "../host.ts";
import { ModularMaterial } from "./material.ts";
import { ModularMesh } from "./mesh.ts";
import type { Registry } from "./registry.ts";

const SKINNED_FORMAT = {
  position: { name: "VertexPosition", absent: [0, 0, 0] },
  normal: { name: "VertexNormal", absent: [0, 0, 0] },
  uv: { name: "VertexUV", absent: [0, 0] },
  color: { name: "VertexColor", absent: [1, 1, 1, 1] },
  joints: { name: "VertexJoints", absent: [0, 0, 0, 0] },
  weights: { name: "VertexWeights", absent: [0, 0, 0, 0] },
};

const FULL_SCALE: Record<string, number> = { u8: 255, i8: 127, u16: 65535, i16: 32767 };

function oneTo(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i + 1);
}

/** A Model's own Mesh has no joints, since a Model bends its vertices before they are drawn. */
function skinnedMesh(graphics: Api["graphics"], data: api.ModelData, index: number): api.Mesh {
  const stored = data.getMeshVertexFormat(index) as [string, string, number][];
  const vertices = oneTo(data.getMeshVertexCount(index)).map((vertex) => {
    const numbers = data.getMeshVertex(index, vertex);
    const values = new Map(stored.map(([attribute, type, count]) => {
      const scale = /position|joints/.test(attribute) ? 1 : FULL_SCALE[type] ?? 1;
      return [attribute, numbers.splice(0, count).map((number) => number / scale)];
    }));
    return Object.entries(SKINNED_FORMAT).flatMap(([attribute, { absent }]) =>
      absent.map((fallback, i) => values.get(attribute)?.[i] ?? fallback)
    );
  });
  const format = Object.values(SKINNED_FORMAT).map((
    { name, absent },
  ) => [name, `vec${absent.length}`]);
  const mesh = graphics.newMesh(format, vertices);
  const indices = oneTo(data.getMeshIndexCount(index)).map((i) => data.getMeshIndex(index, i));
  if (indices.length > 0) mesh.setIndices(indices);
  return mesh;
}

export function meshesOf(host: Host, registry: Registry, model: api.Model): ModularMesh[] {
  const { graphics, math } = host.lovr, data = model.getData();
  const materials = new Map<number | undefined, ModularMaterial>();
  const materialOf = (mesh: number): ModularMaterial => {
    const index = data.getMeshMaterial(mesh);
    if (!materials.has(index)) {
      const material = new ModularMaterial(host, registry);
      if (index) material.imitate(model.getMaterial(index)).name = model.getMaterialName(index);
      materials.set(index, material);
    }
    return materials.get(index)!;
  };
  const transformOf = (node: number): api.Mat4 =>
    math.mat4(...model.getNodeTransform(node, "root"));
  const descendants = (node: number): number[] => [
    node,
    ...model.getNodeChildren(node).flatMap(descendants),
  ];

  return descendants(model.getRootNode()).flatMap((node) => {
    const skin = data.getNodeSkin(node);
    return data.getNodeMeshes(node).map((index) => {
      const geometry = skin ? skinnedMesh(graphics, data, index) : model.getMesh(index);
      const mesh = new ModularMesh(host, registry, geometry, materialOf(index));
      if (skin) {
        const joints = data.getSkinJoints(skin);
        const unbind = joints.map((_, i) =>
          math.mat4().set(...data.getSkinInverseBindMatrix(skin, i + 1) as [number])
        );
        mesh.pose = () => joints.map((joint, i) => transformOf(joint).mul(unbind[i]));
        mesh.setVertexShader("bones");
      } else mesh.placement = () => transformOf(node);
      return mesh;
    });
  });
}
