/** The libraries under `engine/sceneobjects`, and `engine/composer`. */

import { check } from "../../../common/error.ts";
import type { ComposerKey, SceneObjectType } from "../../../common/generated/enums.ts";
import type { Value } from "../../../common/value.ts";
import type { Host } from "../../host.ts";
import { sceneOf } from "../module.ts";
import type { ScenePromise } from "../promise.ts";
import { create } from "../scene/copies.ts";
import type { SceneObject } from "../scene/object.ts";
import type { Scene } from "../scene/scene.ts";
import type { SgCamera } from "./camera.ts";

interface Creator {
  readonly scene: Scene;
  create(options: Value, parent?: SceneObject): ScenePromise;
}

function creatorOf(kind: SceneObjectType): new (host: Host) => Creator {
  return class {
    readonly scene: Scene;

    constructor(host: Host) {
      this.scene = sceneOf(host);
    }

    create(options: Value, parent?: SceneObject): ScenePromise {
      return create(this.scene, kind, options, parent);
    }
  };
}

export class SgGroupModule extends creatorOf("Group") {}
export class SgBoxModule extends creatorOf("Box") {}
export class SgSphereModule extends creatorOf("Sphere") {}
export class SgCylinderModule extends creatorOf("Cylinder") {}
export class SgCapsuleModule extends creatorOf("Capsule") {}
export class SgPlaneModule extends creatorOf("Plane") {}
export class SgModelModule extends creatorOf("Model") {}
export class SgLightModule extends creatorOf("Light") {}

export class SgCameraModule extends creatorOf("Camera") {
  getCurrent(): SgCamera | undefined {
    return this.scene.camera as SgCamera | undefined;
  }

  setCurrent(camera: SgCamera | undefined): void {
    camera?.checkAlive();
    if (camera) camera.activate();
    else this.scene.activatedCamera = undefined;
  }
}

export class ComposerModule {
  readonly #scene: Scene;

  constructor(host: Host) {
    this.#scene = sceneOf(host);
  }

  setValue(key: ComposerKey, value: string): void {
    const cameras = [...this.#scene.cameras] as SgCamera[];
    const tagged = cameras.find((camera) => camera.hasTag(value));
    const named = cameras.find(({ name }) => name === value);
    const camera = key === "Tag" ? tagged ?? named : named ?? tagged;
    check(camera, `no camera has the tag or name '${value}'`);
    camera.activate();
  }
}
