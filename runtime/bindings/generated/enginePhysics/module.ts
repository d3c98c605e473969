// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { ColorBinding } from "../../../bindings/generated/color/Color.ts";
import { ComposedShaderBinding } from "../../../bindings/generated/modular/ComposedShader.ts";
import { DrawTaskBinding } from "../../../bindings/generated/modular/DrawTask.ts";
import { ModularMaterialBinding } from "../../../bindings/generated/modular/ModularMaterial.ts";
import { ModularMeshBinding } from "../../../bindings/generated/modular/ModularMesh.ts";
import { ModularObjectBinding } from "../../../bindings/generated/modular/ModularObject.ts";
import { Quat, Vec3 } from "../../../math/vectors.ts";
import { Quaternion } from "../../../libraries/engine/math/quaternion.ts";
import { QuaternionBinding } from "../../../bindings/generated/quaternion/Quaternion.ts";
import { SceneObject } from "../../../libraries/engine/scene/object.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { ScenePromiseBinding } from "../../../bindings/generated/promise/ScenePromise.ts";
import { SgBoxBinding } from "../../../bindings/generated/sceneObject/SgBox.ts";
import { SgCameraBinding } from "../../../bindings/generated/sgCamera/SgCamera.ts";
import { SgCapsuleBinding } from "../../../bindings/generated/sceneObject/SgCapsule.ts";
import { SgCylinderBinding } from "../../../bindings/generated/sceneObject/SgCylinder.ts";
import { SgGroupBinding } from "../../../bindings/generated/sceneObject/SgGroup.ts";
import { SgLightBinding } from "../../../bindings/generated/sceneObject/SgLight.ts";
import { SgModelBinding } from "../../../bindings/generated/sceneObject/SgModel.ts";
import { SgPlaneBinding } from "../../../bindings/generated/sceneObject/SgPlane.ts";
import { SgSphereBinding } from "../../../bindings/generated/sceneObject/SgSphere.ts";
import { type BallJoint } from "../../../physics/joint/anchored.ts";
import { type Collider } from "../../../physics/collider/collider.ts";
import { type ConeJoint } from "../../../physics/joint/cone.ts";
import { type EnginePhysicsModule } from "../../../libraries/engine/physics/module.ts";
import { type HingeJoint, type SliderJoint } from "../../../physics/joint/motorized.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type ScenePromise } from "../../../libraries/engine/promise.ts";
import { type World } from "../../../physics/world/world.ts";

const NAMES_1 = ["x", "y", "z"];
const SLOT_2 = new $.Slot(0, [SceneObject]);
const SLOT_3 = new $.Slot($.STRING);
const SLOT_4 = new $.Slot($.NUMBER);
const SLOT_5 = new $.Slot($.VEC3);
const SLOT_6 = new $.Slot($.TABLE);
const SLOT_7 = new $.Slot(0, [Quaternion]);
const SLOT_8 = new $.Slot($.QUAT);
const SLOT_9 = new $.Slot($.VEC3 | $.TABLE);
const NAMES_10 = ["position", "rotation", "scale"];
const SLOT_11 = new $.Slot($.NIL, [], [new Set<unknown>(["Closest"])]);
const SLOT_12 = new $.Slot($.NIL | $.TRUE | $.FALSE);
const SLOT_13 = new $.Slot(0, [], [new Set<unknown>(["AllHits"])]);
const VARIANTS_14 = new $.Variants([
  new $.Pattern(0, [SLOT_9, SLOT_9, SLOT_11, SLOT_12]),
  new $.Pattern(1, [SLOT_9, SLOT_9, SLOT_13, SLOT_12]),
]);
const SLOT_15 = new $.Slot($.NIL, [], [$bindings_generated_enums.RaycastType.spellings]);
const VARIANTS_16 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_6, SLOT_15, SLOT_12]),
  new $.Pattern(1, [SLOT_6, SLOT_15, SLOT_12]),
]);

export const enginePhysicsBinding: ModuleBinding<EnginePhysicsModule> = {
  name: "enginePhysics",
  title: "Physics",
  types: [SceneObjectBinding, SgGroupBinding, SgBoxBinding, SgSphereBinding, SgCylinderBinding, SgCapsuleBinding, SgPlaneBinding, SgModelBinding, SgLightBinding, QuaternionBinding, ColorBinding, ScenePromiseBinding, SgCameraBinding, ModularMaterialBinding, ModularMeshBinding, ModularObjectBinding, ComposedShaderBinding, DrawTaskBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  constants: {"RaycastType":["Closest","AllHits"]},
  luaGlobals: {"Vector3":"engine/math/vector3","Quaternion":"engine/math/quaternion","Transform":"engine/math/transform","Color":"engine/math/color","await":"engine/promise.await","Composer":"engine/composer","scene":"engine/sceneobject","addBody":"engine/physics.addBody"},
  functions: {
    getGravity: {
      usage: [""],
      run(self) {
        return self.getGravity() satisfies Vec3;
      },
    },
    setGravity: {
      usage: ["x, y, z", "gravity: Vec3"],
      run(self, call) {
        const gravity_ = $.readVector3(call, NAMES_1, 0);
        self.setGravity(gravity_);
      },
    },
    addBody: {
      usage: ["object, mass?"],
      run(self, call) {
        const object_ = $.select(call.next("object"), (value) =>
          SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a SceneObject or a string", value));
        const mass_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("mass")), 0, 1000000000);
        return self.addBody(object_, mass_) satisfies number;
      },
    },
    removeBody: {
      usage: ["bodyId"],
      run(self, call) {
        const bodyId_ = $.select(call.nextJudged("bodyId"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        self.removeBody(bodyId_);
      },
    },
    getObject: {
      usage: ["bodyId"],
      run(self, call) {
        const bodyId_ = $.select(call.nextJudged("bodyId"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        return self.getObject(bodyId_) satisfies SceneObject;
      },
    },
    getCollider: {
      usage: ["bodyId"],
      run(self, call) {
        const bodyId_ = $.select(call.nextJudged("bodyId"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        return self.getCollider(bodyId_) satisfies Collider;
      },
    },
    getWorld: {
      usage: [""],
      run(self) {
        return self.getWorld() satisfies World;
      },
    },
    addPointToPointConstraint: {
      usage: ["bodyId1, bodyId2, point1, point2, disableCollisions?"],
      run(self, call) {
        const bodyId1_ = $.select(call.nextJudged("bodyId1"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const bodyId2_ = $.select(call.nextJudged("bodyId2"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const point1_ = $.select(call.next("point1"), (value) =>
          SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const point2_ = $.select(call.next("point2"), (value) =>
          SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const disableCollisions_ = $.asBoolean(call.next("disableCollisions"));
        return self.addPointToPointConstraint(bodyId1_, bodyId2_, point1_, point2_, disableCollisions_) satisfies number;
      },
    },
    addHingeConstraint: {
      usage: ["bodyId1, bodyId2, point1, point2, axis1, axis2, useReferenceFrameA?, disableCollisions?"],
      run(self, call) {
        const bodyId1_ = $.select(call.nextJudged("bodyId1"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const bodyId2_ = $.select(call.nextJudged("bodyId2"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const point1_ = $.select(call.next("point1"), (value) =>
          SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const point2_ = $.select(call.next("point2"), (value) =>
          SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const axis1_ = $.select(call.next("axis1"), (value) =>
          SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const axis2_ = $.select(call.next("axis2"), (value) =>
          SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const useReferenceFrameA_ = $.asBoolean(call.next("useReferenceFrameA"));
        const disableCollisions_ = $.asBoolean(call.next("disableCollisions"));
        return self.addHingeConstraint(bodyId1_, bodyId2_, point1_, point2_, axis1_, axis2_, useReferenceFrameA_, disableCollisions_) satisfies number;
      },
    },
    addSliderConstraint: {
      usage: ["bodyId1, bodyId2, frame1?, frame2?, useLinearReferenceFrameA?, disableCollisions?"],
      run(self, call) {
        const bodyId1_ = $.select(call.nextJudged("bodyId1"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const bodyId2_ = $.select(call.nextJudged("bodyId2"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const frame1_ = $.asRecord($.withOnly(call.next("frame1") ?? $.emptyTable(), NAMES_10), (table) => ({
          position: $.field(table, "position", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value)))),
          rotation: $.field(table, "rotation", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_7.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
            : SLOT_8.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
            : SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
            w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
          }))
            : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value)))),
          scale: $.field(table, "scale", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_9.fits(value) ? $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value))
            : SLOT_4.fits(value) ? $.asFinite(value)
            : $.refuse("a Vec3, a table or a number", value)))),
        }));
        const frame2_ = $.asRecord($.withOnly(call.next("frame2") ?? $.emptyTable(), NAMES_10), (table) => ({
          position: $.field(table, "position", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value)))),
          rotation: $.field(table, "rotation", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_7.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
            : SLOT_8.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
            : SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
            w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
          }))
            : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value)))),
          scale: $.field(table, "scale", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_9.fits(value) ? $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value))
            : SLOT_4.fits(value) ? $.asFinite(value)
            : $.refuse("a Vec3, a table or a number", value)))),
        }));
        const useLinearReferenceFrameA_ = $.asBoolean(call.next("useLinearReferenceFrameA"));
        const disableCollisions_ = $.asBoolean(call.next("disableCollisions"));
        return self.addSliderConstraint(bodyId1_, bodyId2_, frame1_, frame2_, useLinearReferenceFrameA_, disableCollisions_) satisfies number;
      },
    },
    addConeTwistConstraint: {
      usage: ["bodyId1, bodyId2, frame1?, frame2?, disableCollisions?"],
      run(self, call) {
        const bodyId1_ = $.select(call.nextJudged("bodyId1"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const bodyId2_ = $.select(call.nextJudged("bodyId2"), (value) =>
          SLOT_4.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asObject<SceneObject>(value, SceneObject, "SceneObject")
          : SLOT_3.fits(value) ? $.asString(value)
          : $.refuse("a number, a SceneObject or a string", value));
        const frame1_ = $.asRecord($.withOnly(call.next("frame1") ?? $.emptyTable(), NAMES_10), (table) => ({
          position: $.field(table, "position", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value)))),
          rotation: $.field(table, "rotation", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_7.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
            : SLOT_8.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
            : SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
            w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
          }))
            : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value)))),
          scale: $.field(table, "scale", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_9.fits(value) ? $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value))
            : SLOT_4.fits(value) ? $.asFinite(value)
            : $.refuse("a Vec3, a table or a number", value)))),
        }));
        const frame2_ = $.asRecord($.withOnly(call.next("frame2") ?? $.emptyTable(), NAMES_10), (table) => ({
          position: $.field(table, "position", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value)))),
          rotation: $.field(table, "rotation", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_7.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
            : SLOT_8.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
            : SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
            w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
          }))
            : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value)))),
          scale: $.field(table, "scale", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_9.fits(value) ? $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value))
            : SLOT_4.fits(value) ? $.asFinite(value)
            : $.refuse("a Vec3, a table or a number", value)))),
        }));
        const disableCollisions_ = $.asBoolean(call.next("disableCollisions"));
        return self.addConeTwistConstraint(bodyId1_, bodyId2_, frame1_, frame2_, disableCollisions_) satisfies number;
      },
    },
    removeConstraint: {
      usage: ["id"],
      run(self, call) {
        const id_ = $.asInteger(call.nextJudged("id"));
        self.removeConstraint(id_);
      },
    },
    getJoint: {
      usage: ["id"],
      run(self, call) {
        const id_ = $.asInteger(call.nextJudged("id"));
        return self.getJoint(id_) satisfies BallJoint | HingeJoint | SliderJoint | ConeJoint;
      },
    },
    raycast: {
      usage: ["startVector, endVector, 'Closest', returnObjects?", "startVector, endVector, 'AllHits', returnObjects?"],
      run(self, call) {
        switch (VARIANTS_14.choose(call)) {
          case 0: {
            const startVector_ = $.select(call.next("startVector"), (value) =>
              SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
              x: $.field(table, "x", (value) => $.asFinite(value)),
              y: $.field(table, "y", (value) => $.asFinite(value)),
              z: $.field(table, "z", (value) => $.asFinite(value)),
            }))
              : $.refuse("a Vec3 or a table", value));
            const endVector_ = $.select(call.next("endVector"), (value) =>
              SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
              x: $.field(table, "x", (value) => $.asFinite(value)),
              y: $.field(table, "y", (value) => $.asFinite(value)),
              z: $.field(table, "z", (value) => $.asFinite(value)),
            }))
              : $.refuse("a Vec3 or a table", value));
            $.asLiteral(call.next("type") ?? "Closest", "Closest");
            const returnObjects_ = $.asBoolean(call.next("returnObjects"));
            return self.raycastClosest(startVector_, endVector_, returnObjects_) satisfies ScenePromise;
          }
          default: {
            const startVector_ = $.select(call.next("startVector"), (value) =>
              SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
              x: $.field(table, "x", (value) => $.asFinite(value)),
              y: $.field(table, "y", (value) => $.asFinite(value)),
              z: $.field(table, "z", (value) => $.asFinite(value)),
            }))
              : $.refuse("a Vec3 or a table", value));
            const endVector_ = $.select(call.next("endVector"), (value) =>
              SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
              x: $.field(table, "x", (value) => $.asFinite(value)),
              y: $.field(table, "y", (value) => $.asFinite(value)),
              z: $.field(table, "z", (value) => $.asFinite(value)),
            }))
              : $.refuse("a Vec3 or a table", value));
            $.asLiteral(call.next("type"), "AllHits");
            const returnObjects_ = $.asBoolean(call.next("returnObjects"));
            return self.raycastAll(startVector_, endVector_, returnObjects_) satisfies ScenePromise;
          }
        }
      },
    },
    raycastMany: {
      usage: ["startVectors, endVectors, type?, returnObjects?", "rays, type?, returnObjects?"],
      run(self, call) {
        switch (VARIANTS_16.choose(call)) {
          case 0: {
            const startVectors_ = $.asList(call.next("startVectors"), (value) => $.select(value, (value) =>
              SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
              x: $.field(table, "x", (value) => $.asFinite(value)),
              y: $.field(table, "y", (value) => $.asFinite(value)),
              z: $.field(table, "z", (value) => $.asFinite(value)),
            }))
              : $.refuse("a Vec3 or a table", value)));
            const endVectors_ = $.asList(call.next("endVectors"), (value) => $.select(value, (value) =>
              SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
              x: $.field(table, "x", (value) => $.asFinite(value)),
              y: $.field(table, "y", (value) => $.asFinite(value)),
              z: $.field(table, "z", (value) => $.asFinite(value)),
            }))
              : $.refuse("a Vec3 or a table", value)));
            const type_ = call.skipNil() ? "Closest" : $bindings_generated_enums.RaycastType.read(call.next("type"));
            const returnObjects_ = $.asBoolean(call.next("returnObjects"));
            return self.raycastMany(startVectors_, endVectors_, type_, returnObjects_) satisfies ScenePromise;
          }
          default: {
            const rays_ = $.asList(call.next("rays"), (value) => $.asRecord(value, (table) => ({
              startVec: $.field(table, "startVec", (value) => $.select(value, (value) =>
                SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
                : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
                x: $.field(table, "x", (value) => $.asFinite(value)),
                y: $.field(table, "y", (value) => $.asFinite(value)),
                z: $.field(table, "z", (value) => $.asFinite(value)),
              }))
                : $.refuse("a Vec3 or a table", value))),
              endVec: $.field(table, "endVec", (value) => $.select(value, (value) =>
                SLOT_5.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
                : SLOT_6.fits(value) ? $.asRecord(value, (table) => ({
                x: $.field(table, "x", (value) => $.asFinite(value)),
                y: $.field(table, "y", (value) => $.asFinite(value)),
                z: $.field(table, "z", (value) => $.asFinite(value)),
              }))
                : $.refuse("a Vec3 or a table", value))),
            })));
            const type_ = call.skipNil() ? "Closest" : $bindings_generated_enums.RaycastType.read(call.next("type"));
            const returnObjects_ = $.asBoolean(call.next("returnObjects"));
            return self.raycastEach(rays_, type_, returnObjects_) satisfies ScenePromise;
          }
        }
      },
    },
  },
};
