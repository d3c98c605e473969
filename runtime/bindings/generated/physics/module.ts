// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $physics_joint_create from "../../../physics/joint/create.ts";
import { BallJointBinding } from "../../../bindings/generated/physics/BallJoint.ts";
import { BoxShapeBinding } from "../../../bindings/generated/physics/BoxShape.ts";
import { CapsuleShapeBinding } from "../../../bindings/generated/physics/CapsuleShape.ts";
import { Collider } from "../../../physics/collider/collider.ts";
import { ColliderBinding } from "../../../bindings/generated/physics/Collider.ts";
import { ConeJointBinding } from "../../../bindings/generated/physics/ConeJoint.ts";
import { ContactBinding } from "../../../bindings/generated/physics/Contact.ts";
import { ConvexShape } from "../../../physics/shape/convex.ts";
import { ConvexShapeBinding } from "../../../bindings/generated/physics/ConvexShape.ts";
import { CylinderShapeBinding } from "../../../bindings/generated/physics/CylinderShape.ts";
import { DistanceJointBinding } from "../../../bindings/generated/physics/DistanceJoint.ts";
import { HingeJointBinding } from "../../../bindings/generated/physics/HingeJoint.ts";
import { Image } from "../../../data/image.ts";
import { JointBinding } from "../../../bindings/generated/physics/Joint.ts";
import { Mesh } from "../../../graphics/mesh/mesh.ts";
import { MeshShape } from "../../../physics/shape/mesh.ts";
import { MeshShapeBinding } from "../../../bindings/generated/physics/MeshShape.ts";
import { Model } from "../../../graphics/model/model.ts";
import { ModelData } from "../../../data/model/model_data.ts";
import { ShapeBinding } from "../../../bindings/generated/physics/Shape.ts";
import { SliderJointBinding } from "../../../bindings/generated/physics/SliderJoint.ts";
import { SphereShapeBinding } from "../../../bindings/generated/physics/SphereShape.ts";
import { TerrainShapeBinding } from "../../../bindings/generated/physics/TerrainShape.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { WeldJointBinding } from "../../../bindings/generated/physics/WeldJoint.ts";
import { WorldBinding } from "../../../bindings/generated/physics/World.ts";
import { WorldStateBinding } from "../../../bindings/generated/physics/WorldState.ts";
import { type BallJoint, type DistanceJoint, type WeldJoint } from "../../../physics/joint/anchored.ts";
import { type BoxShape, type CapsuleShape, type CylinderShape, type SphereShape } from "../../../physics/shape/primitives.ts";
import { type ConeJoint } from "../../../physics/joint/cone.ts";
import { type HingeJoint, type SliderJoint } from "../../../physics/joint/motorized.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type PhysicsModule } from "../../../physics/module.ts";
import { type TerrainShape } from "../../../physics/shape/terrain.ts";
import { type World } from "../../../physics/world/world.ts";

const SLOT_1 = new $.Slot($.NIL | $.TABLE);
const SLOT_2 = new $.Slot($.NIL | $.NUMBER);
const SLOT_3 = new $.Slot($.NIL | $.TRUE | $.FALSE);
const VARIANTS_4 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_2, SLOT_2, SLOT_2, SLOT_3, SLOT_1]),
]);
const NAMES_5 = ["width", "height", "depth"];
const SLOT_6 = new $.Slot($.TABLE);
const SLOT_7 = new $.Slot($.NUMBER);
const SLOT_8 = new $.Slot($.VEC3);
const SLOT_9 = new $.Slot(0, [Mesh]);
const SLOT_10 = new $.Slot(0, [Model]);
const SLOT_11 = new $.Slot(0, [ModelData]);
const SLOT_12 = new $.Slot(0, [ConvexShape]);
const SLOT_13 = new $.Slot(0, [MeshShape]);
const SLOT_14 = new $.Slot(0, [Mesh, Model, ModelData, MeshShape]);
const VARIANTS_15 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_6, SLOT_2]),
  new $.Pattern(1, [SLOT_14, SLOT_2]),
]);
const SLOT_16 = new $.Slot(0, [Image]);
const SLOT_17 = new $.Slot($.FUNCTION);
const VARIANTS_18 = new $.Variants([
  new $.Pattern(0, [SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_16, SLOT_2]),
  new $.Pattern(2, [SLOT_7, SLOT_17, SLOT_2]),
]);
const NAMES_19 = ["x", "y", "z"];
const NAMES_20 = ["ax", "ay", "az"];
const NAMES_21 = ["x1", "y1", "z1"];
const NAMES_22 = ["x2", "y2", "z2"];

export const physicsBinding: ModuleBinding<PhysicsModule> = {
  name: "physics",
  title: "lovr.physics",
  types: [WorldBinding, WorldStateBinding, ColliderBinding, ContactBinding, ShapeBinding, BoxShapeBinding, SphereShapeBinding, CapsuleShapeBinding, CylinderShapeBinding, ConvexShapeBinding, MeshShapeBinding, TerrainShapeBinding, JointBinding, WeldJointBinding, BallJointBinding, ConeJointBinding, DistanceJointBinding, HingeJointBinding, SliderJointBinding],
  vectors: [],
  globals: {},
  functions: {
    newWorld: {
      usage: ["settings?", "gx, gy, gz, allowSleep?, tags?"],
      run(self, call) {
        switch (VARIANTS_4.choose(call)) {
          case 0: {
            const settings_ = $.asRecord(call.next("settings") ?? $.emptyTable(), (table) => ({
              tags: $.field(table, "tags", (value) => $.maybe(value, (value) => $.asList(value, (value) => $.asString(value)))),
              staticTags: $.field(table, "staticTags", (value) => $.maybe(value, (value) => $.asList(value, (value) => $.asString(value)))),
              maxColliders: $.field(table, "maxColliders", (value) => $.within($.asInteger(value ?? 16384), 0, 8388608)),
              threadSafe: $.field(table, "threadSafe", (value) => $.asBoolean(value ?? true)),
              allowSleep: $.field(table, "allowSleep", (value) => $.asBoolean(value ?? true)),
              stabilization: $.field(table, "stabilization", (value) => $.asFinite(value ?? 0.2)),
              maxOverlap: $.field(table, "maxOverlap", (value) => $.within($.asNumber(value ?? 0.01), -Infinity, 1000000000000)),
              restitutionThreshold: $.field(table, "restitutionThreshold", (value) => $.within($.asNumber(value ?? 1), -Infinity, Infinity)),
              velocitySteps: $.field(table, "velocitySteps", (value) => $.within($.asInteger(value ?? 10), 0, 1000)),
              positionSteps: $.field(table, "positionSteps", (value) => $.within($.asInteger(value ?? 2), 0, 1000)),
            }));
            return self.newWorld(settings_) satisfies World;
          }
          default: {
            const gx_ = $.readNumber(call, "gx", 0);
            const gy_ = $.readNumber(call, "gy", -9.81);
            const gz_ = $.readNumber(call, "gz", 0);
            const allowSleep_ = $.asBoolean(call.next("allowSleep") ?? true);
            const tags_ = call.skipNil() ? undefined : $.asList(call.next("tags"), (value) => $.asString(value));
            return self.newWorldWithGravity(gx_, gy_, gz_, allowSleep_, tags_) satisfies World;
          }
        }
      },
    },
    newBoxShape: {
      usage: ["width?, height?, depth?", "size?: Vec3"],
      run(self, call) {
        const size_ = $.readScale(call, NAMES_5, false);
        return self.newBoxShape(size_) satisfies BoxShape;
      },
    },
    newSphereShape: {
      usage: ["radius?"],
      run(self, call) {
        const radius_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("radius")), 0);
        return self.newSphereShape(radius_) satisfies SphereShape;
      },
    },
    newCapsuleShape: {
      usage: ["radius?, length?"],
      run(self, call) {
        const radius_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("radius")), 0);
        const length_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("length")), 0);
        return self.newCapsuleShape(radius_, length_) satisfies CapsuleShape;
      },
    },
    newCylinderShape: {
      usage: ["radius?, length?"],
      run(self, call) {
        const radius_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("radius")), 0);
        const length_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("length")), 0);
        return self.newCylinderShape(radius_, length_) satisfies CylinderShape;
      },
    },
    newConvexShape: {
      usage: ["points, scale?"],
      run(self, call) {
        const points_ = $.select(call.next("points"), (value) =>
          SLOT_6.fits(value) ? $.asList(value, (value) => $.select(value, (value) =>
          SLOT_7.fits(value) ? $.asNumber(value)
          : SLOT_6.fits(value) ? $.asList(value, (value) => $.asNumber(value))
          : SLOT_8.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : $.refuse("a number, a table or a Vec3", value)))
          : SLOT_9.fits(value) ? $.asObject<Mesh>(value, Mesh, "Mesh")
          : SLOT_10.fits(value) ? $.asObject<Model>(value, Model, "Model")
          : SLOT_11.fits(value) ? $.asObject<ModelData>(value, ModelData, "ModelData")
          : SLOT_12.fits(value) ? $.asObject<ConvexShape>(value, ConvexShape, "ConvexShape")
          : $.refuse("a table, a Mesh, a Model, a ModelData or a ConvexShape", value));
        const scale_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("scale")), 0);
        return self.newConvexShape(points_, scale_) satisfies ConvexShape;
      },
    },
    newMeshShape: {
      usage: ["vertices, indices, scale?", "source, scale?"],
      run(self, call) {
        switch (VARIANTS_15.choose(call)) {
          case 0: {
            const vertices_ = $.asList(call.next("vertices"), (value) => $.select(value, (value) =>
              SLOT_7.fits(value) ? $.asNumber(value)
              : SLOT_6.fits(value) ? $.asList(value, (value) => $.asNumber(value))
              : SLOT_8.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : $.refuse("a number, a table or a Vec3", value)));
            const indices_ = $.asList(call.next("indices"), (value) => $.asInteger(value));
            const scale_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("scale")), 0);
            return self.newMeshShape(vertices_, indices_, scale_) satisfies MeshShape;
          }
          default: {
            const source_ = $.select(call.next("source"), (value) =>
              SLOT_9.fits(value) ? $.asObject<Mesh>(value, Mesh, "Mesh")
              : SLOT_10.fits(value) ? $.asObject<Model>(value, Model, "Model")
              : SLOT_11.fits(value) ? $.asObject<ModelData>(value, ModelData, "ModelData")
              : SLOT_13.fits(value) ? $.asObject<MeshShape>(value, MeshShape, "MeshShape")
              : $.refuse("a Mesh, a Model, a ModelData or a MeshShape", value));
            const scale_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("scale")), 0);
            return self.newMeshShapeFrom(source_, scale_) satisfies MeshShape;
          }
        }
      },
    },
    newTerrainShape: {
      usage: ["scale", "scale, heightmap: Image, stretch?", "scale, callback, samples?"],
      run(self, call) {
        switch (VARIANTS_18.choose(call)) {
          case 0: {
            const scale_ = $.above($.asNumber(call.nextJudged("scale")), 0);
            return self.newTerrainShape(scale_) satisfies TerrainShape;
          }
          case 1: {
            const scale_ = $.above($.asNumber(call.nextJudged("scale")), 0);
            const heightmap_ = $.asObject<Image>(call.next("heightmap"), Image, "Image");
            const stretch_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("stretch"));
            return self.newTerrainShapeFromImage(scale_, heightmap_, stretch_) satisfies TerrainShape;
          }
          default: {
            const scale_ = $.above($.asNumber(call.nextJudged("scale")), 0);
            const callback_ = $.asCallback(call.next("callback"), (script) => (x_: number, z_: number) =>
              script.invoke([x_, z_], $.results((call) => {
              const height_ = $.readNumber(call, "height");
              return height_;
            })));
            const samples_ = call.skipNil() ? 100 : $.within($.asInteger(call.nextJudged("samples")), 3, 4096);
            return self.newTerrainShapeFromFunction(scale_, callback_, samples_) satisfies TerrainShape;
          }
        }
      },
    },
    newWeldJoint: {
      usage: ["colliderA?: Collider, colliderB: Collider"],
      run(self, call) {
        const colliderA_ = call.skipNil() ? undefined : $.asObject<Collider>(call.next("colliderA"), Collider, "Collider");
        const colliderB_ = $.asObject<Collider>(call.next("colliderB"), Collider, "Collider");
        return $physics_joint_create.newWeldJoint(self, colliderA_, colliderB_) satisfies WeldJoint;
      },
    },
    newBallJoint: {
      usage: ["colliderA?: Collider, colliderB: Collider, x, y, z", "colliderA?: Collider, colliderB: Collider, anchor?: Vec3"],
      run(self, call) {
        const colliderA_ = call.skipNil() ? undefined : $.asObject<Collider>(call.next("colliderA"), Collider, "Collider");
        const colliderB_ = $.asObject<Collider>(call.next("colliderB"), Collider, "Collider");
        const anchor_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_19, 0);
        return $physics_joint_create.newBallJoint(self, colliderA_, colliderB_, anchor_) satisfies BallJoint;
      },
    },
    newConeJoint: {
      usage: ["colliderA?: Collider, colliderB: Collider, x, y, z, ax?, ay?, az?", "colliderA?: Collider, colliderB: Collider, anchor?: Vec3, axis?: Vec3"],
      run(self, call) {
        const colliderA_ = call.skipNil() ? undefined : $.asObject<Collider>(call.next("colliderA"), Collider, "Collider");
        const colliderB_ = $.asObject<Collider>(call.next("colliderB"), Collider, "Collider");
        const anchor_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_19, 0);
        const axis_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_20, 0);
        return $physics_joint_create.newConeJoint(self, colliderA_, colliderB_, anchor_, axis_) satisfies ConeJoint;
      },
    },
    newDistanceJoint: {
      usage: ["colliderA?: Collider, colliderB: Collider, x1?, y1?, z1?, x2?, y2?, z2?", "colliderA?: Collider, colliderB: Collider, first?: Vec3, second?: Vec3"],
      run(self, call) {
        const colliderA_ = call.skipNil() ? undefined : $.asObject<Collider>(call.next("colliderA"), Collider, "Collider");
        const colliderB_ = $.asObject<Collider>(call.next("colliderB"), Collider, "Collider");
        const first_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_21, 0);
        const second_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_22, 0);
        return $physics_joint_create.newDistanceJoint(self, colliderA_, colliderB_, first_, second_) satisfies DistanceJoint;
      },
    },
    newHingeJoint: {
      usage: ["colliderA?: Collider, colliderB: Collider, x, y, z, ax?, ay?, az?", "colliderA?: Collider, colliderB: Collider, anchor?: Vec3, axis?: Vec3"],
      run(self, call) {
        const colliderA_ = call.skipNil() ? undefined : $.asObject<Collider>(call.next("colliderA"), Collider, "Collider");
        const colliderB_ = $.asObject<Collider>(call.next("colliderB"), Collider, "Collider");
        const anchor_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_19, 0);
        const axis_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_20, 0);
        return $physics_joint_create.newHingeJoint(self, colliderA_, colliderB_, anchor_, axis_) satisfies HingeJoint;
      },
    },
    newSliderJoint: {
      usage: ["colliderA?: Collider, colliderB: Collider, ax, ay?, az?", "colliderA?: Collider, colliderB: Collider, axis: Vec3"],
      run(self, call) {
        const colliderA_ = call.skipNil() ? undefined : $.asObject<Collider>(call.next("colliderA"), Collider, "Collider");
        const colliderB_ = $.asObject<Collider>(call.next("colliderB"), Collider, "Collider");
        const axis_ = $.readVector3(call, NAMES_20, 0);
        return $physics_joint_create.newSliderJoint(self, colliderA_, colliderB_, axis_) satisfies SliderJoint;
      },
    },
  },
};
