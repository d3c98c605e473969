// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $libraries_engine_scene_finding from "../../../libraries/engine/scene/finding.ts";
import { ColorBinding } from "../../../bindings/generated/color/Color.ts";
import { ComposedShaderBinding } from "../../../bindings/generated/modular/ComposedShader.ts";
import { DrawTaskBinding } from "../../../bindings/generated/modular/DrawTask.ts";
import { ModularMaterialBinding } from "../../../bindings/generated/modular/ModularMaterial.ts";
import { ModularMeshBinding } from "../../../bindings/generated/modular/ModularMesh.ts";
import { ModularObjectBinding } from "../../../bindings/generated/modular/ModularObject.ts";
import { Pass } from "../../../graphics/pass/pass.ts";
import { QuaternionBinding } from "../../../bindings/generated/quaternion/Quaternion.ts";
import { SceneObject } from "../../../libraries/engine/scene/object.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { ScenePromiseBinding } from "../../../bindings/generated/promise/ScenePromise.ts";
import { SgBoxBinding } from "../../../bindings/generated/sceneObject/SgBox.ts";
import { SgCamera } from "../../../libraries/engine/types/camera.ts";
import { SgCameraBinding } from "../../../bindings/generated/sgCamera/SgCamera.ts";
import { SgCapsuleBinding } from "../../../bindings/generated/sceneObject/SgCapsule.ts";
import { SgCylinderBinding } from "../../../bindings/generated/sceneObject/SgCylinder.ts";
import { SgGroupBinding } from "../../../bindings/generated/sceneObject/SgGroup.ts";
import { SgLightBinding } from "../../../bindings/generated/sceneObject/SgLight.ts";
import { SgModelBinding } from "../../../bindings/generated/sceneObject/SgModel.ts";
import { SgPlaneBinding } from "../../../bindings/generated/sceneObject/SgPlane.ts";
import { SgSphereBinding } from "../../../bindings/generated/sceneObject/SgSphere.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type SceneObjectModule } from "../../../libraries/engine/module.ts";
import { type ScenePromise } from "../../../libraries/engine/promise.ts";

const SLOT_1 = new $.Slot($.TABLE);

export const sceneObjectBinding: ModuleBinding<SceneObjectModule> = {
  name: "sceneObject",
  title: "SceneObject",
  types: [SceneObjectBinding, SgGroupBinding, SgBoxBinding, SgSphereBinding, SgCylinderBinding, SgCapsuleBinding, SgPlaneBinding, SgModelBinding, SgLightBinding, QuaternionBinding, ColorBinding, ScenePromiseBinding, SgCameraBinding, ModularMaterialBinding, ModularMeshBinding, ModularObjectBinding, ComposedShaderBinding, DrawTaskBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  constants: {"Type":["Group","Box","Sphere","Cylinder","Capsule","Plane","Model","Light","Camera"]},
  luaGlobals: {"Vector3":"engine/math/vector3","Quaternion":"engine/math/quaternion","Transform":"engine/math/transform","Color":"engine/math/color","await":"engine/promise.await","Composer":"engine/composer","scene":"engine/sceneobject"},
  readFields: (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    autoUpdate: $.field(table, "autoUpdate", (value) => $.asBoolean(value ?? true)),
    autoDraw: $.field(table, "autoDraw", (value) => $.asBoolean(value ?? true)),
  })),
  functions: {
    create: {
      usage: ["objectType, options?, parent?: SceneObject"],
      run(self, call) {
        const objectType_ = $bindings_generated_enums.SceneObjectType.read(call.next("objectType"));
        const options_ = call.skipNil() ? undefined : $.asFitting(call.next("options"), SLOT_1, "a table");
        const parent_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("parent"), SceneObject, "SceneObject");
        return self.create(objectType_, options_, parent_) satisfies ScenePromise;
      },
    },
    findByName: {
      usage: ["name, root?: SceneObject"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const root_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("root"), SceneObject, "SceneObject");
        return ($libraries_engine_scene_finding.findByName(self, name_, root_) satisfies SceneObject | undefined) ?? null;
      },
    },
    findAllByName: {
      usage: ["name, root?: SceneObject"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const root_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("root"), SceneObject, "SceneObject");
        return $libraries_engine_scene_finding.findAllByName(self, name_, root_) satisfies ArrayLike<SceneObject>;
      },
    },
    findByTag: {
      usage: ["tag, root?: SceneObject"],
      run(self, call) {
        const tag_ = $.asString(call.next("tag"));
        const root_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("root"), SceneObject, "SceneObject");
        return $libraries_engine_scene_finding.findByTag(self, tag_, root_) satisfies ArrayLike<SceneObject>;
      },
    },
    findById: {
      usage: ["id"],
      run(self, call) {
        const id_ = $.asString(call.next("id"));
        return ($libraries_engine_scene_finding.findById(self, id_) satisfies SceneObject | undefined) ?? null;
      },
    },
    getRoots: {
      usage: [""],
      run(self) {
        return self.getRoots() satisfies ArrayLike<SceneObject>;
      },
    },
    update: {
      usage: ["dt"],
      run(self, call) {
        const dt_ = $.within($.asFinite(call.nextJudged("dt")), 0, Infinity);
        self.update(dt_);
      },
    },
    draw: {
      usage: ["pass: Pass, camera?: SgCamera"],
      run(self, call) {
        const pass_ = $.asObject<Pass>(call.next("pass"), Pass, "Pass");
        const camera_ = call.skipNil() ? undefined : $.asObject<SgCamera>(call.next("camera"), SgCamera, "SgCamera");
        self.draw(pass_, camera_);
      },
    },
    stop: {
      usage: [""],
      run(self) {
        self.stop();
      },
    },
    play: {
      usage: [""],
      run(self) {
        self.play();
      },
    },
    isPlaying: {
      usage: [""],
      run(self) {
        return self.isPlaying() satisfies boolean;
      },
    },
  },
};
