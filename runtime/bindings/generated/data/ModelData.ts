// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $data_model_bounds from "../../../data/model/bounds.ts";
import * as $data_model_structure from "../../../data/model/structure.ts";
import * as $data_model_transforms from "../../../data/model/transforms.ts";
import * as $data_model_triangles from "../../../data/model/triangles.ts";
import { ModelData } from "../../../data/model/model_data.ts";
import { type AnimationProperty, type AttributeType, type ModelDrawMode, type SmoothMode } from "../../../common/generated/enums.ts";
import { type Blob } from "../../../data/blob.ts";
import { type Image } from "../../../data/image.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.STRING);

export const ModelDataBinding: TypeBinding<ModelData> = {
  name: "ModelData",
  class: ModelData,
  methods: {
    getMetadata: {
      usage: [""],
      run(self) {
        return ($data_model_structure.getMetadata(self) satisfies string | undefined) ?? null;
      },
    },
    getBlobCount: {
      usage: [""],
      run(self) {
        return self.getBlobCount() satisfies number;
      },
    },
    getBlob: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return self.getBlob(index_) satisfies Blob;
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
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return call.tuple($data_model_transforms.getNodePosition(self, node_) satisfies readonly [number, number, number]);
      },
    },
    getNodeOrientation: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return call.tuple($data_model_transforms.getNodeOrientation(self, node_) satisfies readonly [number, number, number, number]);
      },
    },
    getNodeScale: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return call.tuple($data_model_transforms.getNodeScale(self, node_) satisfies readonly [number, number, number]);
      },
    },
    getNodePose: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return call.tuple($data_model_transforms.getNodePose(self, node_) satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    getNodeTransform: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return call.tuple($data_model_transforms.getNodeTransform(self, node_) satisfies readonly [number, number, number, number, number, number, number, number, number, number]);
      },
    },
    getNodeMeshes: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return self.getNodeMeshes(node_) satisfies ArrayLike<number>;
      },
    },
    getNodeSkin: {
      usage: ["node"],
      run(self, call) {
        const node_ = $.select(call.nextJudged("node"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return (self.getNodeSkin(node_) satisfies number | undefined) ?? null;
      },
    },
    getMeshCount: {
      usage: [""],
      run(self) {
        return $data_model_structure.getMeshCount(self) satisfies number;
      },
    },
    getMeshDrawMode: {
      usage: ["mesh"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        return self.getMeshDrawMode(mesh_) satisfies ModelDrawMode;
      },
    },
    getMeshMaterial: {
      usage: ["mesh"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        return (self.getMeshMaterial(mesh_) satisfies number | undefined) ?? null;
      },
    },
    getMeshVertexCount: {
      usage: ["mesh"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        return self.getMeshVertexCount(mesh_) satisfies number;
      },
    },
    getMeshIndexCount: {
      usage: ["mesh"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        return self.getMeshIndexCount(mesh_) satisfies number;
      },
    },
    getMeshVertexFormat: {
      usage: ["mesh"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        return self.getMeshVertexFormat(mesh_) satisfies ArrayLike<ArrayLike<string | number>>;
      },
    },
    getMeshIndexFormat: {
      usage: ["mesh"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        return call.tuple(self.getMeshIndexFormat(mesh_) satisfies readonly [(AttributeType | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    getMeshVertex: {
      usage: ["mesh, vertex"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        const vertex_ = $.asInteger(call.nextJudged("vertex"));
        return call.tuple(self.getMeshVertex(mesh_, vertex_) satisfies ArrayLike<number>);
      },
    },
    getMeshIndex: {
      usage: ["mesh, index"],
      run(self, call) {
        const mesh_ = $.asInteger(call.nextJudged("mesh"));
        const index_ = $.asInteger(call.nextJudged("index"));
        return self.getMeshIndex(mesh_, index_) satisfies number;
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
        return self.getMaterial(material_) satisfies { color: ArrayLike<number>; glow: ArrayLike<number>; uvShift: ArrayLike<number>; uvScale: ArrayLike<number>; metalness: number; roughness: number; clearcoat: number; clearcoatRoughness: number; occlusionStrength: number; normalScale: number; alphaCutoff: number; texture?: Image | undefined; glowTexture?: Image | undefined; metalnessTexture?: Image | undefined; roughnessTexture?: Image | undefined; clearcoatTexture?: Image | undefined; occlusionTexture?: Image | undefined; normalTexture?: Image | undefined };
      },
    },
    getImageCount: {
      usage: [""],
      run(self) {
        return self.getImageCount() satisfies number;
      },
    },
    getImage: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.asInteger(call.nextJudged("index"));
        return (self.getImage(index_) satisfies Image | undefined) ?? null;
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
    getAnimationChannelCount: {
      usage: ["animation"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        return self.getAnimationChannelCount(animation_) satisfies number;
      },
    },
    getAnimationNode: {
      usage: ["animation, channel"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const channel_ = $.asInteger(call.nextJudged("channel"));
        return self.getAnimationNode(animation_, channel_) satisfies number;
      },
    },
    getAnimationProperty: {
      usage: ["animation, channel"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const channel_ = $.asInteger(call.nextJudged("channel"));
        return self.getAnimationProperty(animation_, channel_) satisfies AnimationProperty;
      },
    },
    getAnimationSmoothMode: {
      usage: ["animation, channel"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const channel_ = $.asInteger(call.nextJudged("channel"));
        return self.getAnimationSmoothMode(animation_, channel_) satisfies SmoothMode;
      },
    },
    getAnimationKeyframeCount: {
      usage: ["animation, channel"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const channel_ = $.asInteger(call.nextJudged("channel"));
        return self.getAnimationKeyframeCount(animation_, channel_) satisfies number;
      },
    },
    getAnimationKeyframe: {
      usage: ["animation, channel, keyframe"],
      run(self, call) {
        const animation_ = $.select(call.nextJudged("animation"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        const channel_ = $.asInteger(call.nextJudged("channel"));
        const keyframe_ = $.asInteger(call.nextJudged("keyframe"));
        return call.tuple(self.getAnimationKeyframe(animation_, channel_, keyframe_) satisfies readonly [number, ...(number)[]]);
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
    getSkinCount: {
      usage: [""],
      run(self) {
        return self.getSkinCount() satisfies number;
      },
    },
    getSkinJoints: {
      usage: ["skin"],
      run(self, call) {
        const skin_ = $.asInteger(call.nextJudged("skin"));
        return self.getSkinJoints(skin_) satisfies ArrayLike<number>;
      },
    },
    getSkinInverseBindMatrix: {
      usage: ["skin, joint"],
      run(self, call) {
        const skin_ = $.asInteger(call.nextJudged("skin"));
        const joint_ = $.asInteger(call.nextJudged("joint"));
        return call.tuple(self.getSkinInverseBindMatrix(skin_, joint_) satisfies ArrayLike<number>);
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
