import type * as api from "../../../bindings/generated/declarations.ts";
import * as mat4 from "../../../math/mat4.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { MAX_LIGHTS } from "../../modular/glsl.ts";
import type { Choices } from "../../modular/holder.ts";
import type { Painter } from "../../modular/painter.ts";
import type { ShadowMap } from "../../modular/surroundings.ts";
import { walk } from "../scene/node.ts";
import type { SceneObject } from "../scene/object.ts";
import { boundsOf } from "../scene/placing.ts";
import type { Scene } from "../scene/scene.ts";
import type { SgCamera } from "../types/camera.ts";
import { SgLight } from "../types/light.ts";
import { Shadows } from "./shadows.ts";

/** What there is to draw. It holds until the scene is rearranged. */
interface Plan {
  arrangement: number;
  /** Like beside like, which a Pass draws at one go. */
  shapes: SceneObject[];
  /** The active ones, or nothing if there are none at all. */
  lights?: SgLight[];
  shaders: Map<SceneObject | undefined, Choices>;
}

function planOf({ roots, arrangement, byId }: Scene): Plan {
  const live = walk(roots, ({ active }) => active), shaders: Plan["shaders"] = new Map();
  for (const object of live) {
    const inherited = shaders.get(object.parent);
    const own = object.shaders && inherited
      ? { ...inherited, ...object.shaders }
      : object.shaders ?? inherited;
    if (own) shaders.set(object, own);
  }
  const shapes = grouped(live.filter(({ shape }) => shape), [
    ({ receiveShadow }) => receiveShadow,
    ({ surface }) => surface?.material,
    ({ kind }) => kind,
  ]);
  const isLit = byId.values().some((object) => object instanceof SgLight);
  const lights = isLit ? live.filter((object) => object instanceof SgLight) : undefined;
  return { arrangement, shapes, lights, shaders };
}

function grouped(
  objects: SceneObject[],
  [key, ...finer]: ((object: SceneObject) => unknown)[],
): SceneObject[] {
  return key
    ? [...Map.groupBy(objects, key).values()].flatMap((group) => grouped(group, finer))
    : objects;
}

function isSeeThrough({ tint, surface }: SceneObject): boolean {
  return tint.a < 1 || (surface !== undefined && surface.material.color[3] < 1);
}

function nearestFirst<T extends SceneObject>(objects: T[], eye: Vec3): T[] {
  return objects.map((object) => ({ object, distance: vec3.distance(object.worldPosition, eye) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ object }) => object);
}

export class Renderer {
  #plan: Plan;
  #shadows?: Shadows;
  /** Whether the lights of `shaders/modular` are the scene's. */
  #lighting = false;

  constructor(private readonly scene: Scene) {
    this.#plan = planOf(scene);
  }

  draw(pass: api.Pass, camera: SgCamera | undefined): void {
    this.scene.lastPicture = pass.getDimensions();
    if (camera) this.#lookThrough(pass, camera);
    if (this.#plan.arrangement !== this.scene.arrangement) this.#plan = planOf(this.scene);
    const seen = <T extends SceneObject>(objects: T[]): T[] =>
      camera?.cullMode.length ? objects.filter((object) => camera.sees(object)) : objects;
    const shapes = seen(this.#plan.shapes), { lights } = this.#plan;
    const eye = new Vec3(...pass.getViewPose(1).slice(0, 3));
    this.#light(lights && seen(lights), eye);
    if (shapes.length === 0) return;

    const shadowMap = this.#castShadows(shapes), seeThrough = shapes.filter(isSeeThrough);
    const opaque = seeThrough.length > 0
      ? shapes.filter((object) => !isSeeThrough(object))
      : shapes;
    pass.push("state");
    try {
      this.#paint(pass, opaque, shadowMap);
      pass.setDepthWrite(false);
      this.#paint(pass, nearestFirst(seeThrough, eye).reverse(), shadowMap);
    } finally {
      pass.pop("state");
    }
  }

  /** A headset's eyes and lenses are its own, so there the camera only carries the play area. */
  #lookThrough(pass: api.Pass, camera: SgCamera): void {
    const { host } = this.scene, { math, headset } = host.lovr, views = pass.getViewCount();
    const { r, g, b, a } = camera.backgroundColor;
    if (views === 1) {
      pass.setProjection(
        1,
        host.toPublic<api.Mat4>(camera.passProjection(...pass.getDimensions())),
      );
      pass.setViewPose(1, host.toPublic<api.Mat4>(camera.getViewMatrix()), true);
    }
    for (let view = 1; views > 1 && view <= views; view++) {
      const eye = pass.getViewPose(view, math.mat4());
      mat4.multiply(host.toCanonical(eye), camera.world, host.toCanonical(eye));
      pass.setViewPose(view, eye);
    }
    if (views === 1 || headset.getPassthrough() === "opaque") pass.setClear(r, g, b, a);
  }

  /** Suns come first, since the first light casts the shadows. Then as many lamps as fit. */
  #light(lights: SgLight[] | undefined, eye: Vec3): void {
    if (!lights && !this.#lighting) return;
    this.#lighting = lights !== undefined;
    const { true: suns = [], false: lamps = [] } = Object.groupBy(
      lights ?? [],
      ({ lightType }) => `${lightType === "Directional"}`,
    );
    const chosen = lights && [...suns, ...nearestFirst(lamps, eye)].slice(0, MAX_LIGHTS);
    this.scene.assets.modular.setLights(chosen?.map(({ light }) => light));
  }

  #castShadows(shapes: SceneObject[]): ShadowMap | undefined {
    const { modular } = this.scene.assets, direction = modular.surroundings.sunDirection;
    if (!direction || !shapes.some(({ receiveShadow }) => receiveShadow)) return undefined;
    const casters = shapes.filter(({ castShadow }) => castShadow), bounds = boundsOf(casters);
    if (!bounds) return undefined;
    return (this.#shadows ??= new Shadows(this.scene.host.lovr)).render(
      direction,
      bounds,
      (pass) => {
        const painter = modular.painter(pass, true);
        for (const object of casters) object.shape!.draw(painter, this.#plan.shaders.get(object));
      },
    );
  }

  #paint(pass: api.Pass, objects: SceneObject[], shadowMap: ShadowMap | undefined): void {
    const { modular } = this.scene.assets, { surroundings } = modular;
    let painter: Painter | undefined;
    try {
      for (const object of objects) {
        const wanted = object.receiveShadow ? shadowMap : undefined, { r, g, b, a } = object.tint;
        if (!painter || wanted !== surroundings.shadowMap) {
          surroundings.shadowMap = wanted;
          painter = modular.painter(pass);
        }
        pass.setColor(r, g, b, a);
        object.shape!.draw(painter, this.#plan.shaders.get(object));
      }
    } finally {
      surroundings.shadowMap = undefined;
    }
  }
}
