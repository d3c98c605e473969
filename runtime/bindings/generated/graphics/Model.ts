// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $data_model_bounds from "../../../data/model/bounds.ts";
import * as $data_model_structure from "../../../data/model/structure.ts";
import * as $data_model_transforms from "../../../data/model/transforms.ts";
import * as $data_model_triangles from "../../../data/model/triangles.ts";
import { Model } from "../../../graphics/model/model.ts";
import { type Buffer } from "../../../graphics/buffer/buffer.ts";
import { type Mat4 } from "../../../math/vectors.ts";
import { type Material } from "../../../graphics/material.ts";
import { type Mesh } from "../../../graphics/mesh/mesh.ts";
import { type ModelData } from "../../../data/model/model_data.ts";
import { type Texture } from "../../../graphics/texture/texture.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.STRING);
const NAMES_3 = ["x", "y", "z"];
const NAMES_4 = ["angle", "ax", "ay", "az"];
const NAMES_5 = ["sx", "sy", "sz"];
const SLOT_6 = new $.Slot($.NUMBER | $.STRING);
const SLOT_7 = new $.Slot($.NIL | $.NUMBER);
const SLOT_8 = new $.Slot($.NIL | $.QUAT);
const SLOT_9 = new $.Slot($.NIL | $.VEC3);
const SLOT_10 = new $.Slot($.VEC3);
const SLOT_11 = new $.Slot($.MAT4);
const VARIANTS_12 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_1, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_6, SLOT_1, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_8, SLOT_7]),
  new $.Pattern(0, [SLOT_6, SLOT_1, SLOT_7, SLOT_7, SLOT_9, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_6, SLOT_1, SLOT_7, SLOT_7, SLOT_9, SLOT_8, SLOT_7]),
  new $.Pattern(0, [SLOT_6, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_6, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_8, SLOT_7]),
  new $.Pattern(0, [SLOT_6, SLOT_10, SLOT_9, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_6, SLOT_10, SLOT_9, SLOT_8, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_11, SLOT_7]),
]);

export const ModelBinding: TypeBinding<Model> = {
  name: "Model",
  class: Model,
  methods: {
    clone: {
      usage: [""],
      run(self) {
        return self.clone() satisfies Model;
      },
    },
    getData: {
      usage: [""],
      run(self) {
        return self.getData() satisfies ModelData;
      },
    },
    getMetadata: {
      usage: [""],
      run(self) {
        return ($data_model_structure.getMetadata(self) satisfies string | undefined) ?? null;
      },
    },
    getRootNode: {
      usage: [""],
      run(self) {
        return $data_model_structure.getRootNode(self) satisfies number;
      },
    },
    getNodeCount: {
      usage: [""],
      run(self) {
        return $data_model_structure.getNodeCount(self) satisfies number;
      },
    },
    getNodeName: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return ($data_model_structure.getNodeName(self, index_) satisfies string | undefined) ?? null;
      },
    },
    getNodeParent: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return ($data_model_structure.getNodeParent(self, node_) satisfies number | undefined) ?? null;
      },
    },
    getNodeChildren: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return $data_model_structure.getNodeChildren(self, node_) satisfies ArrayLike<number>;
      },
    },
    getNodePosition: {
      usage: ["node, origin?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const origin_ = call.skipNil() ? "root" : $bindings_generated_enums.OriginType.read(call.next("origin"));
        return call.tuple($data_model_transforms.getNodePosition(self, node_, origin_) satisfies readonly [number, number, number]);
      },
    },
    getNodeOrientation: {
      usage: ["node, origin?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const origin_ = call.skipNil() ? "root" : $bindings_generated_enums.OriginType.read(call.next("origin"));
        return call.tuple($data_model_transforms.getNodeOrientation(self, node_, origin_) satisfies readonly [number, number, number, number]);
      },
    },
    getNodeScale: {
      usage: ["node, origin?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const origin_ = call.skipNil() ? "root" : $bindings_generated_enums.OriginType.read(call.next("origin"));
        return call.tuple($data_model_transforms.getNodeScale(self, node_, origin_) satisfies readonly [number, number, number]);
      },
    },
    getNodePose: {
      usage: ["node, origin?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const origin_ = call.skipNil() ? "root" : $bindings_generated_enums.OriginType.read(call.next("origin"));
        return call.tuple($data_model_transforms.getNodePose(self, node_, origin_) satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    getNodeTransform: {
      usage: ["node, origin?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const origin_ = call.skipNil() ? "root" : $bindings_generated_enums.OriginType.read(call.next("origin"));
        return call.tuple($data_model_transforms.getNodeTransform(self, node_, origin_) satisfies readonly [number, number, number, number, number, number, number, number, number, number]);
      },
    },
    setNodePosition: {
      usage: ["node, x, y, z, blend?", "node, position: Vec3, blend?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const position_ = $.readVector3(call, NAMES_3, 0);
        const blend_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("blend"));
        self.setNodePosition(node_, position_, blend_);
      },
    },
    setNodeOrientation: {
      usage: ["node, angle?, ax?, ay?, az?, blend?", "node, orientation?: Quat, blend?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const orientation_ = $.readRotation(call, NAMES_4, 1);
        const blend_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("blend"));
        self.setNodeOrientation(node_, orientation_, blend_);
      },
    },
    setNodeScale: {
      usage: ["node, sx?, sy?, sz?, blend?", "node, scale?: Vec3, blend?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const scale_ = $.readScale(call, NAMES_5, false);
        const blend_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("blend"));
        self.setNodeScale(node_, scale_, blend_);
      },
    },
    setNodePose: {
      usage: ["node, x, y, z, angle?, ax?, ay?, az?, blend?", "node, position: Vec3, orientation?: Quat, blend?"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const position_ = $.readVector3(call, NAMES_3, 0);
        const orientation_ = $.readRotation(call, NAMES_4, 1);
        const blend_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("blend"));
        self.setNodePose(node_, position_, orientation_, blend_);
      },
    },
    setNodeTransform: {
      usage: ["node, x, y, z, sx?, sy?, sz?, angle?, ax?, ay?, az?, blend?", "node, position: Vec3, scale?: Vec3, orientation?: Quat, blend?", "node, transform: Mat4, blend?"],
      run(self, call) {
        switch (VARIANTS_12.choose(call)) {
          case 0: {
            const node_ = $.select(call.nextJudged("node"), (value) =>
              SLOT_1.fits(value) ? $.asInteger(value)
              : SLOT_2.fits(value) ? $.asString(value)
              : $.refuse("a number or a string", value));
            const position_ = $.readVector3(call, NAMES_3, 0);
            const scale_ = $.readScale(call, NAMES_5, false);
            const orientation_ = $.readRotation(call, NAMES_4, 1);
            const blend_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("blend"));
            self.setNodeTransform(node_, position_, scale_, orientation_, blend_);
            return;
          }
          default: {
            const node_ = $.select(call.nextJudged("node"), (value) =>
              SLOT_1.fits(value) ? $.asInteger(value)
              : SLOT_2.fits(value) ? $.asString(value)
              : $.refuse("a number or a string", value));
            const transform_ = $.readAsItIs<Mat4>(call, "transform", "a Mat4", $.MAT4);
            const blend_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("blend"));
            self.setNodeMatrix(node_, transform_, blend_);
            return;
          }
        }
      },
    },
    resetNodeTransforms: {
      usage: [""],
      run(self) {
        self.resetNodeTransforms();
      },
    },
    animate: {
      usage: ["animation, time, blend?"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const time_ = $.asFinite(call.nextJudged("time"));
        const blend_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("blend"));
        self.animate(animation_, time_, blend_);
      },
    },
    getAnimationCount: {
      usage: [""],
      run(self) {
        return $data_model_structure.getAnimationCount(self) satisfies number;
      },
    },
    getAnimationName: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return ($data_model_structure.getAnimationName(self, index_) satisfies string | undefined) ?? null;
      },
    },
    getAnimationDuration: {
      usage: ["animation"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return $data_model_structure.getAnimationDuration(self, animation_) satisfies number;
      },
    },
    hasJoints: {
      usage: [""],
      run(self) {
        return self.hasJoints() satisfies boolean;
      },
    },
    getBlendShapeCount: {
      usage: [""],
      run(self) {
        return $data_model_structure.getBlendShapeCount(self) satisfies number;
      },
    },
    getBlendShapeName: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return ($data_model_structure.getBlendShapeName(self, index_) satisfies string | undefined) ?? null;
      },
    },
    getBlendShapeWeight: {
      usage: ["shape"],
      run(self, call) {
        const shape_ = $.select(call.nextJudged("shape"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return self.getBlendShapeWeight(shape_) satisfies number;
      },
    },
    setBlendShapeWeight: {
      usage: ["shape, weight"],
      run(self, call) {
        const shape_ = $.select(call.nextJudged("shape"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const weight_ = $.asFinite(call.nextJudged("weight"));
        self.setBlendShapeWeight(shape_, weight_);
      },
    },
    resetBlendShapes: {
      usage: [""],
      run(self) {
        self.resetBlendShapes();
      },
    },
    getMeshCount: {
      usage: [""],
      run(self) {
        return $data_model_structure.getMeshCount(self) satisfies number;
      },
    },
    getMesh: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return self.getMesh(index_) satisfies Mesh;
      },
    },
    getVertexBuffer: {
      usage: [""],
      run(self) {
        return (self.getVertexBuffer() satisfies Buffer | undefined) ?? null;
      },
    },
    getIndexBuffer: {
      usage: [""],
      run(self) {
        return (self.getIndexBuffer() satisfies Buffer | undefined) ?? null;
      },
    },
    getMaterialCount: {
      usage: [""],
      run(self) {
        return $data_model_structure.getMaterialCount(self) satisfies number;
      },
    },
    getMaterialName: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return ($data_model_structure.getMaterialName(self, index_) satisfies string | undefined) ?? null;
      },
    },
    getMaterial: {
      usage: ["material"],
      run(self, call) {
        const material_ = $.select(call.nextJudged("material"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return (self.getMaterial(material_) satisfies Material | undefined) ?? null;
      },
    },
    getTextureCount: {
      usage: [""],
      run(self) {
        return self.getTextureCount() satisfies number;
      },
    },
    getTexture: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return (self.getTexture(index_) satisfies Texture | undefined) ?? null;
      },
    },
    getBoundingBox: {
      usage: [""],
      run(self, call) {
        return call.tuple($data_model_bounds.getBoundingBox(self) satisfies readonly [number, number, number, number, number, number]);
      },
    },
    getBoundingSphere: {
      usage: [""],
      run(self, call) {
        return call.tuple($data_model_bounds.getBoundingSphere(self) satisfies readonly [number, number, number, number]);
      },
    },
    getCenter: {
      usage: [""],
      run(self, call) {
        return call.tuple($data_model_bounds.getCenter(self) satisfies readonly [number, number, number]);
      },
    },
    getDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple($data_model_bounds.getDimensions(self) satisfies readonly [number, number, number]);
      },
    },
    getWidth: {
      usage: [""],
      run(self) {
        return $data_model_bounds.getWidth(self) satisfies number;
      },
    },
    getHeight: {
      usage: [""],
      run(self) {
        return $data_model_bounds.getHeight(self) satisfies number;
      },
    },
    getDepth: {
      usage: [""],
      run(self) {
        return $data_model_bounds.getDepth(self) satisfies number;
      },
    },
    getTriangles: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getTriangles() satisfies readonly [ArrayLike<number>, ArrayLike<number>]);
      },
    },
    getTriangleCount: {
      usage: [""],
      run(self) {
        return $data_model_triangles.getTriangleCount(self) satisfies number;
      },
    },
    getVertexCount: {
      usage: [""],
      run(self) {
        return $data_model_triangles.getVertexCount(self) satisfies number;
      },
    },
  },
};
