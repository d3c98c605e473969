import type * as api from "../../bindings/generated/declarations.ts";
import type { SceneObjectType } from "../../common/generated/enums.ts";
import type { Value } from "../../common/value.ts";
import type { Pass } from "../../graphics/pass/pass.ts";
import type { Host } from "../host.ts";
import type { ScenePromise } from "./promise.ts";
import { Renderer } from "./render/renderer.ts";
import { create, recreate } from "./scene/copies.ts";
import { walk } from "./scene/node.ts";
import type { SceneObject } from "./scene/object.ts";
import { type Classes, Scene } from "./scene/scene.ts";
import { SgCamera } from "./types/camera.ts";
import { SgLight } from "./types/light.ts";
import { SgModel } from "./types/model.ts";
import { SgBox, SgCapsule, SgCylinder, SgGroup, SgPlane, SgSphere } from "./types/shapes.ts";

const CLASSES: Classes = {
  Group: SgGroup,
  Box: SgBox,
  Sphere: SgSphere,
  Cylinder: SgCylinder,
  Capsule: SgCapsule,
  Plane: SgPlane,
  Model: SgModel,
  Light: SgLight,
  Camera: SgCamera,
};

interface Settings {
  autoUpdate: boolean;
  autoDraw: boolean;
}

/** The one scene of the run, for the other libraries. */
export function sceneOf(host: Host): Scene {
  return host.library<SceneObjectModule>("engine/sceneobject").scene;
}

export class SceneObjectModule {
  readonly scene: Scene;
  readonly #renderer: Renderer;
  #playing = true;

  constructor(private readonly host: Host) {
    this.scene = new Scene(host, CLASSES);
    this.#renderer = new Renderer(this.scene);
    host.onFrame({
      update: (dt) => host.fields<Settings>().autoUpdate && this.update(dt),
      draw: (pass) => host.fields<Settings>().autoDraw && this.#draw(pass),
    });
  }

  create(kind: SceneObjectType, options: Value, parent?: SceneObject): ScenePromise {
    return create(this.scene, kind, options, parent);
  }

  getRoots(): SceneObject[] {
    return [...this.scene.roots];
  }

  update(dt: number): void {
    if (this.#playing) this.scene.update(dt);
  }

  draw(pass: Pass, camera?: SgCamera): void {
    camera?.checkAlive();
    this.#draw(this.host.toPublic(pass), camera);
  }

  #draw(pass: api.Pass, camera = this.scene.camera as SgCamera | undefined): void {
    this.#renderer.draw(pass, camera);
  }

  play(): void {
    this.#setPlaying(true);
  }

  stop(): void {
    this.#setPlaying(false);
  }

  isPlaying(): boolean {
    return this.#playing;
  }

  #setPlaying(playing: boolean): void {
    if (playing === this.#playing) return;
    this.#playing = playing;
    for (const object of walk(this.scene.roots)) {
      if (object.autoRecreate && !object.deleted) recreate(object);
    }
  }
}
