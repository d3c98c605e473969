import type * as api from "../../bindings/generated/declarations.ts";
import { check } from "../../common/error.ts";
import type { Texture } from "../../graphics/texture/texture.ts";
import type { Host } from "../host.ts";
import { Fonts } from "./fonts.ts";
import type { Gradient } from "./gradient.ts";
import { Pictures } from "./pictures.ts";
import { Screen } from "./screen.ts";
import { Surface } from "./surface.ts";

type Argument = number | string | boolean | number[] | Gradient;

interface Command {
  name: string;
  arguments: Argument[];
}

const WINDOWLESS_SIZE: [number, number] = [1024, 1024];

/** Bounds the list where no frame ever commits it. */
const MOST_PENDING = 2 ** 20;

/**
 * Skia takes each command at once, so that a question about the path or a mistake is met at the
 * project's line. What is pending is the picture's trip to the GPU.
 */
export class CanvasModule {
  readonly fonts = new Fonts();
  readonly pictures: Pictures;
  readonly surface: Surface;
  readonly #screen: Screen;
  #pending: Command[] = [];
  #committed: Command[] = [];
  #followsWindow = true;
  #isOverlay = true;

  constructor(readonly host: Host) {
    this.pictures = new Pictures(host);
    const size = this.#windowSize() ?? WINDOWLESS_SIZE;
    this.surface = new Surface(...size, this.fonts.resolve("10px sans-serif"));
    this.#screen = new Screen(host.lovr, this.surface);
    host.onFrame({
      // A panel needs its picture before the world is drawn. An overlay can wait until after.
      update: () => this.#isOverlay && this.#windowSize() ? this.#follow() : this.#render(),
      overlay: (pass) => this.#overlay(pass),
    });
  }

  dispose(): void {
    this.fonts.dispose();
  }

  #windowSize(): [number, number] | undefined {
    const size = this.host.lovr.system.getWindowDimensions();
    return size[0] > 0 && size[1] > 0 ? size : undefined;
  }

  #follow(): void {
    const size = this.#followsWindow && this.#windowSize();
    if (size) this.surface.resize(...size);
  }

  #render(): void {
    this.#follow();
    this.host.notify("rendergui");
    this.commit();
  }

  #overlay(pass: api.Pass): void {
    if (!this.#isOverlay) return;
    this.#render();
    const [window] = (pass.getCanvas() ?? []) as api.Texture[];
    if (window) this.#screen.blendOver(window);
  }

  /** Notes a command, and gives the surface to carry it out on. */
  command(name: string, values: Argument[] = []): Surface {
    if (this.#pending.length >= MOST_PENDING) this.commit();
    this.#pending.push({ name, arguments: values });
    return this.surface;
  }

  commit(): { commands: number; uploaded: boolean } | undefined {
    const commands = this.#pending.length, uploaded = this.#screen.upload();
    if (commands === 0) return undefined;
    this.#committed = this.#pending;
    this.#pending = [];
    return { commands, uploaded };
  }

  getPendingCommandCount(): number {
    return this.#pending.length;
  }

  getPendingCommands(): Command[] {
    return this.#pending;
  }

  getLastCommittedCommands(): Command[] {
    return this.#committed;
  }

  clear(): void {
    this.command("clear").clear();
  }

  reset(): void {
    this.command("reset").reset();
  }

  getWidth(): number {
    this.#follow();
    return this.surface.width;
  }

  getHeight(): number {
    this.#follow();
    return this.surface.height;
  }

  setSize(width: number | undefined, height = width): void {
    const { textureSize2D: limit } = this.host.lovr.graphics.getLimits();
    check(
      Math.max(width ?? 0, height ?? 0) <= limit,
      `${width ?? height} by ${height} is over this GPU's textureSize2D limit of ${limit}`,
    );
    this.#followsWindow = width === undefined;
    if (width && height) this.surface.resize(width, height);
    else this.#follow();
  }

  setOverlay(enabled: boolean): void {
    this.#isOverlay = enabled;
  }

  getTexture(): Texture {
    const { texture } = this.#screen;
    this.commit();
    return this.host.toCanonical(texture);
  }
}
