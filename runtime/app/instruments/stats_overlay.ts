import type { Color } from "../../common/color.ts";
import type { GraphicsModule } from "../../graphics/module.ts";
import type { Pass } from "../../graphics/pass/pass.ts";
import { setFont } from "../../graphics/pass/render_states.ts";
import { plane } from "../../graphics/pass/shapes.ts";
import { drawText } from "../../graphics/pass/text.ts";
import { setProjectionMatrix } from "../../graphics/pass/views.ts";
import { newDefaultFont } from "../../graphics/text/create.ts";
import type { Font } from "../../graphics/text/font.ts";
import type { Texture } from "../../graphics/texture/texture.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4, Quat, Vec3 } from "../../math/vectors.ts";
import { residentBytes } from "../../platform/host.ts";
import type { Frame } from "./frame_meter.ts";

const PANEL = { r: 0.07, g: 0.07, b: 0.1, a: 0.92 };
const PLAIN = { r: 0.92, g: 0.92, b: 0.95, a: 1 };
const PARTS = [
  ["script", "Script", { r: 1, g: 0.78, b: 0.3, a: 1 }],
  ["recording", "Recording", { r: 0.4, g: 0.85, b: 0.6, a: 1 }],
  ["submitting", "Submit and wait", { r: 0.5, g: 0.68, b: 1, a: 1 }],
] as const;

/** In pixels of a window up to 1000 tall. A taller one magnifies them. */
const MARGIN = 10, WIDTH = 240, LINE = 18, GRAPH = 40;
const KEPT_FRAMES = 80;
/** Figures that changed on every frame could not be read. */
const REFRESH_MS = 250;

type Row = [label: string, value: string, color: Color];

/** The figures of `--stats`, and a bar for each recent frame, over the window's picture. */
export class StatsOverlay {
  readonly pass: Pass;
  readonly #font: Font;
  readonly #frames: Frame[] = [];
  #rows: Row[] = [];
  #refreshed = -Infinity;

  constructor(private readonly graphics: GraphicsModule) {
    this.pass = graphics.newPass({ items: [], label: "Stats" }).retain();
    // A font of its own, since the project may change the default one's spacing.
    this.#font = newDefaultFont(graphics, 32, 4).retain();
  }

  add(frame: Frame): void {
    if (this.#frames.push(frame) > KEPT_FRAMES) this.#frames.shift();
    if (frame.start - this.#refreshed < REFRESH_MS) return;
    const recent = this.#frames.filter(({ start }) => start > this.#refreshed);
    const mean = (key: keyof Frame): string =>
      `${(recent.reduce((sum, one) => sum + one[key], 0) / recent.length).toFixed(2)} ms`;
    this.#refreshed = frame.start;
    this.#rows = [
      ["Frame", mean("total"), PLAIN],
      ...PARTS.map(([key, label, color]): Row => [label, mean(key), color]),
      ["GPU", this.graphics.gpu.platform.has("timestamp-query") ? mean("gpu") : "unknown", PLAIN],
      ["Draws", `${frame.draws} in ${frame.batches}`, PLAIN],
      ["Memory", `${Math.round(residentBytes() / 2 ** 20)} MiB`, PLAIN],
    ];
  }

  draw(picture: Texture): void {
    if (this.#rows.length === 0) return;
    const { pass } = this;
    pass.setCanvas({ items: [picture], depth: false, samples: 1 });
    pass.setClearEnabled(false);
    const [width, height] = pass.getDimensions(), zoom = Math.ceil(height / 1000);
    const projection = new Mat4();
    mat4.orthographic(projection, 0, width / zoom, 0, height / zoom, -1, 1);
    setProjectionMatrix(pass, 1, projection);
    setFont(pass, this.#font);

    const floor = 2.5 * MARGIN + LINE * this.#rows.length + GRAPH;
    this.#fill(MARGIN, MARGIN, WIDTH + 2 * MARGIN, floor, PANEL);
    this.#drawBars(floor);
    this.#rows.forEach(([label, value, color], i) => {
      const y = 1.7 * MARGIN + LINE * i;
      pass.state.setColor(color);
      drawText(pass, label, placed(2 * MARGIN, y, LINE, LINE), 0, "left", "top");
      drawText(pass, value, placed(2 * MARGIN + WIDTH, y, LINE, LINE), 0, "right", "top");
    });
    this.graphics.submit([pass]);
  }

  #drawBars(floor: number): void {
    const scale = GRAPH / Math.max(...this.#frames.map(({ total }) => total));
    const step = WIDTH / KEPT_FRAMES;
    this.#frames.forEach((frame, i) => {
      let y = floor;
      for (const [key, , color] of PARTS) {
        const height = frame[key] * scale;
        this.#fill(2 * MARGIN + i * step, y -= height, step - 1, height, color);
      }
    });
  }

  #fill(x: number, y: number, width: number, height: number, color: Color): void {
    this.pass.state.setColor(color);
    plane(this.pass, placed(x + width / 2, y + height / 2, width, height), "fill", 1, 1);
  }
}

function placed(x: number, y: number, width: number, height: number): Mat4 {
  const transform = new Mat4();
  mat4.compose(transform, new Vec3(x, y, 0), new Vec3(width, height, 1), new Quat());
  return transform;
}
