import type { Color } from "../common/color.ts";
import type { GraphicsModule } from "../graphics/module.ts";
import type { Pass } from "../graphics/pass/pass.ts";
import { setFont } from "../graphics/pass/render_states.ts";
import { drawText } from "../graphics/pass/text.ts";
import { setProjectionMatrix } from "../graphics/pass/views.ts";
import { newDefaultFont } from "../graphics/text/create.ts";
import type { Font } from "../graphics/text/font.ts";
import type { HeadsetModule } from "../headset/module.ts";
import * as mat4 from "../math/mat4.ts";
import * as quat from "../math/quat.ts";
import { Mat4, Quat, Vec3 } from "../math/vectors.ts";

interface Paragraph {
  text: string;
  /** The height of a line, and the space after the last, in window units. */
  size: number;
  gap: number;
  color: Color;
}

const BACKGROUND = { r: 0.11, g: 0.1, b: 0.15, a: 1 };
const ALARM = { r: 1, g: 0.45, b: 0.45, a: 1 };
const BRIGHT = { r: 0.96, g: 0.95, b: 0.98, a: 1 };
const DIM = { r: 0.68, g: 0.66, b: 0.76, a: 1 };

const MARGIN = 36;
const SMALLEST_ZOOM = 0.6;
/** No window has room for more. Standard error has the whole text. */
const LONGEST_TEXT = 4000;

/** The page that hangs before the user in a headset: its size in window units, then meters. */
const PAGE = { width: 1000, height: 750, unit: 0.0025, distance: 2.5 };

/** An error, laid out to fit the window, or a page in the headset. */
export class ErrorPicture {
  readonly #font: Font;
  readonly #paragraphs: Paragraph[];
  /** Where the head was when the error was first seen. */
  #anchor: Mat4 | undefined;

  constructor(
    private readonly graphics: GraphicsModule,
    message: string,
    traceback: string,
    hint: string,
  ) {
    // A font of its own, since the project may have changed the default one's spacing.
    this.#font = newDefaultFont(graphics, 32, 4).retain();
    const [headline, ...details] = message.slice(0, LONGEST_TEXT).split("\n");
    this.#paragraphs = [
      { text: "Error", size: 36, gap: 4, color: ALARM },
      { text: hint, size: 16, gap: 28, color: DIM },
      { text: headline, size: 24, gap: 12, color: BRIGHT },
      { text: details.join("\n"), size: 19, gap: 28, color: BRIGHT },
      { text: traceback.slice(0, LONGEST_TEXT), size: 19, gap: 0, color: DIM },
    ].filter(({ text }) => text);
  }

  draw(density: number): void {
    const pass = this.graphics.getWindowPass();
    if (!pass) return;
    const [width, height] = pass.getDimensions().map((pixels) => pixels / density);
    const projection = new Mat4();
    mat4.orthographic(projection, 0, width, 0, height, -1, 1);
    setProjectionMatrix(pass, 1, projection);
    this.#write(pass, width, height, 1);
    this.graphics.present();
  }

  drawInHeadset(headset: HeadsetModule): void {
    const pass = headset.getPass();
    if (!pass) return;
    if (!this.#anchor) {
      const [{ position, orientation }] = headset.driver.views, level = new Quat();
      quat.setEuler(level, 0, quat.getEuler(orientation)[1], 0);
      mat4.setPose(this.#anchor = new Mat4(), position, level);
    }
    const { width, height, unit, distance } = PAGE;
    pass.transform(this.#anchor);
    pass.translate(new Vec3(-width / 2 * unit, height / 2 * unit, -distance));
    pass.scale(new Vec3(unit, unit, unit));
    this.#write(pass, width, height, -1);
  }

  /** `down` is the sign of y towards the foot of the page. */
  #write(pass: Pass, width: number, height: number, down: number): void {
    const wrapAt = (size: number): number => Math.max(width - 2 * MARGIN, size) / size;
    const heightOf = ({ text, size, gap }: Paragraph, zoom: number): number =>
      (this.#font.getLines(text, wrapAt(size * zoom)).length * size + gap) * zoom;
    const fits = (zoom: number): boolean =>
      this.#paragraphs.reduce((sum, paragraph) => sum + heightOf(paragraph, zoom), 2 * MARGIN) <=
        height;
    const zoom = [1, 0.85, 0.7].find(fits) ?? SMALLEST_ZOOM;

    const matrix = new Mat4();
    pass.setClear(BACKGROUND);
    setFont(pass, this.#font);
    let y = MARGIN;
    for (const paragraph of this.#paragraphs) {
      const size = paragraph.size * zoom;
      mat4.compose(matrix, new Vec3(MARGIN, y * down, 0), new Vec3(size, size, 1), new Quat());
      pass.state.setColor(paragraph.color);
      drawText(pass, paragraph.text, matrix, wrapAt(size), "left", "top");
      y += heightOf(paragraph, zoom);
    }
    this.graphics.submit([pass]);
  }
}
