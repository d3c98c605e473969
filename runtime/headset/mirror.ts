import type { LovrObject } from "../common/object.ts";
import type { GraphicsModule } from "../graphics/module.ts";
import { fill, skybox } from "../graphics/pass/drawing.ts";
import type { Pass } from "../graphics/pass/pass.ts";
import { setBlendMode, setDepthTest, setMaterial } from "../graphics/pass/render_states.ts";
import { plane } from "../graphics/pass/shapes.ts";
import { resetViewport, setProjection, setViewport, setViewPose } from "../graphics/pass/views.ts";
import type { Sampler } from "../graphics/sampler.ts";
import type { Texture } from "../graphics/texture/texture.ts";
import * as mat4 from "../math/mat4.ts";
import * as quat from "../math/quat.ts";
import { Mat4, Quat, Vec2, Vec3 } from "../math/vectors.ts";
import { premultiplied } from "./compositing.ts";
import type { Driver, Frame } from "./driver.ts";
import type { Layer } from "./layer.ts";
import { drawRoom } from "./room.ts";

const WHITE = { r: 1, g: 1, b: 1, a: 1 };
const STRIPS_A_RADIAN = 12;

/** Does in a window what a headset's compositor does: room, background, scene, then layers. */
export class Mirror {
  /** The views and materials of this frame and the last, by what they show. */
  #parts = new Map<Texture, Map<string, LovrObject>>();
  #lastParts = new Map<Texture, Map<string, LovrObject>>();
  #roomImage: Texture | undefined;
  #sampler: Sampler | undefined;

  constructor(private readonly graphics: GraphicsModule, private readonly driver: Driver) {}

  draw(pass: Pass, frame: Frame): void {
    const { views, kind } = this.driver;
    const eyes = kind === "simulator" ? views : views.slice(0, 1);
    this.#forgetUnused();
    if (eyes.length === 1 && frame.scene && !frame.seeThrough && frame.layers.length === 0) {
      return fill(pass, frame.scene);
    }
    // The usual sampler would bleed each edge of a layer into the opposite one.
    pass.sampler = this.#sampler ??= this.graphics.newSampler({ filter: "linear", wrap: "clamp" })
      .retain();
    const width = pass.getWidth() / eyes.length;
    eyes.forEach(({ position, orientation, angles }, eye) => {
      pass.push("state");
      setViewport(pass, eye * width, 0, width, pass.getHeight(), 0, 1);
      setViewPose(pass, 1, position, orientation);
      setProjection(pass, 1, ...angles, 0.01, 0);
      this.#drawEye(pass, frame, eye);
      pass.pop("state");
    });
    resetViewport(pass);
  }

  free(): void {
    this.#forgetUnused();
    this.#forgetUnused();
    this.#roomImage?.drop();
    this.#roomImage = undefined;
  }

  #drawEye(pass: Pass, { background, scene, layers, seeThrough }: Frame, eye: number): void {
    const { passthrough } = this.driver;
    const blend = (transparent: boolean): void =>
      setBlendMode(
        pass,
        passthrough === "add" ? "add" : transparent ? "alpha" : "none",
        "premultiplied",
      );
    pass.setClear({ r: 0, g: 0, b: 0, a: 1 });
    if (passthrough !== "opaque") this.#drawRoom(pass);
    pass.state.setColor(WHITE);
    setDepthTest(pass, "none");
    blend(false);
    if (background) skybox(pass, background);
    blend(seeThrough);
    if (scene) fill(pass, this.#eyeOf(scene, eye));
    for (const layer of layers) {
      blend(layer.traits.transparent || layer.color.a < 1);
      this.#drawLayer(pass, layer, eye);
    }
  }

  #drawRoom(pass: Pass): void {
    const { room } = this.driver;
    if (!room) return;
    if (room.image === undefined) return drawRoom(pass, room.floor);
    const image = this.#roomImage ??= this.graphics.newTexture(room.image).retain();
    const isPanorama = image.info.width === 2 * image.info.height;
    setDepthTest(pass, "none");
    (isPanorama ? skybox : fill)(pass, image);
  }

  /** A curved one is drawn as upright strips. */
  #drawLayer(pass: Pass, layer: Layer, eye: number): void {
    const { width, height, radius, texture } = layer, [x, y, across, down] = layer.getViewport();
    const count = radius ? Math.ceil(width / radius * STRIPS_A_RADIAN) : 1;
    const transform = new Mat4(), turn = new Quat(), view = this.#eyeOf(texture, eye);
    pass.state.setColor(premultiplied(layer.color));
    pass.push("transform");
    pass.translate(layer.position);
    pass.rotate(layer.orientation);
    for (let i = 0; i < count; i++) {
      const center = new Vec3(), size = new Vec3(width, height, 1);
      if (radius) {
        const step = width / radius / count, angle = (i + 0.5 - count / 2) * step;
        const toChord = radius * Math.cos(step / 2);
        center.x = toChord * Math.sin(angle);
        center.z = radius - toChord * Math.cos(angle);
        size.x = 2 * radius * Math.sin(step / 2);
        quat.setAngleAxis(turn, -angle, 0, 1, 0);
      }
      const { width: columns, height: rows } = texture.info;
      const uvShift = new Vec2((x + i * across / count) / columns, y / rows);
      const uvScale = new Vec2(across / count / columns, down / rows);
      const make = () => this.graphics.newMaterial({ texture: view, uvShift, uvScale });
      setMaterial(pass, this.#part(view, `${layer.getViewport()} ${i}/${count}`, make));
      mat4.compose(transform, center, size, turn);
      plane(pass, transform, "fill", 1);
    }
    pass.pop("transform");
  }

  #eyeOf(texture: Texture, eye: number): Texture {
    if (texture.info.layers === 1) return texture;
    return this.#part(texture, `eye ${eye}`, () => texture.newSliceView(eye + 1, 1));
  }

  #part<T extends LovrObject>(texture: Texture, key: string, make: () => T): T {
    const parts = this.#parts.get(texture) ?? new Map<string, LovrObject>();
    this.#parts.set(texture, parts);
    if (!parts.has(key)) {
      parts.set(key, (this.#lastParts.get(texture)?.get(key) ?? make()).retain());
    }
    return parts.get(key) as T;
  }

  #forgetUnused(): void {
    for (const parts of this.#lastParts.values()) for (const part of parts.values()) part.drop();
    this.#lastParts = this.#parts;
    this.#parts = new Map();
  }
}
