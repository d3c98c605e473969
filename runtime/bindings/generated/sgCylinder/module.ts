// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ColorBinding } from "../../../bindings/generated/color/Color.ts";
import { ComposedShaderBinding } from "../../../bindings/generated/modular/ComposedShader.ts";
import { DrawTaskBinding } from "../../../bindings/generated/modular/DrawTask.ts";
import { ModularMaterialBinding } from "../../../bindings/generated/modular/ModularMaterial.ts";
import { ModularMeshBinding } from "../../../bindings/generated/modular/ModularMesh.ts";
import { ModularObjectBinding } from "../../../bindings/generated/modular/ModularObject.ts";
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
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type ScenePromise } from "../../../libraries/engine/promise.ts";
import { type SgCylinderModule } from "../../../libraries/engine/types/modules.ts";

const SLOT_1 = new $.Slot($.TABLE);

export const sgCylinderBinding: ModuleBinding<SgCylinderModule> = {
  name: "sgCylinder",
  title: "SgCylinder",
  types: [SceneObjectBinding, SgGroupBinding, SgBoxBinding, SgSphereBinding, SgCylinderBinding, SgCapsuleBinding, SgPlaneBinding, SgModelBinding, SgLightBinding, QuaternionBinding, ColorBinding, ScenePromiseBinding, SgCameraBinding, ModularMaterialBinding, ModularMeshBinding, ModularObjectBinding, ComposedShaderBinding, DrawTaskBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  luaGlobals: {"Vector3":"engine/math/vector3","Quaternion":"engine/math/quaternion","Transform":"engine/math/transform","Color":"engine/math/color","await":"engine/promise.await","Composer":"engine/composer","scene":"engine/sceneobject"},
  functions: {
    create: {
      usage: ["options?, parent?: SceneObject"],
      run(self, call) {
        const options_ = call.skipNil() ? undefined : $.asFitting(call.next("options"), SLOT_1, "a table");
        const parent_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("parent"), SceneObject, "SceneObject");
        return self.create(options_, parent_) satisfies ScenePromise;
      },
    },
  },
};
