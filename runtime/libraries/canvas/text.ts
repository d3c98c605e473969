import { check } from "../../common/error.ts";
import type { CanvasTextAlign, CanvasTextBaseline } from "../../common/generated/enums.ts";
import type { CanvasModule as Canvas } from "./module.ts";

/** Text is one line, in which a tab or a break is a space. Skia cannot take a zero byte. */
function oneLine(text: string): string {
  return text.replace(/[\t\n\f\r]/g, " ").replaceAll("\0", "");
}

export function loadFont({ host, fonts }: Canvas, path: string, family?: string): string {
  const [blob] = host.lovr.filesystem.newBlob(path);
  if (!blob) throw host.missingFile(path);
  family ??= path.replace(/^.*\/|\.\w+$/g, "");
  check(fonts.add(blob.getPointer(), family), `'${path}' is not a TTF, OTF or WOFF font`);
  return family;
}

export function getAvailableFonts({ fonts }: Canvas): string[] {
  return fonts.list();
}

export function setFont(canvas: Canvas, description: string): void {
  const font = canvas.fonts.resolve(description);
  canvas.command("setFont", [description]).style({ font });
}

export function setTextAlign(canvas: Canvas, textAlign: CanvasTextAlign): void {
  canvas.command("setTextAlign", [textAlign]).style({ textAlign });
}

export function setTextBaseline(canvas: Canvas, textBaseline: CanvasTextBaseline): void {
  canvas.command("setTextBaseline", [textBaseline]).style({ textBaseline });
}

export function measureTextWidth({ surface }: Canvas, text: string): number {
  return surface.context.measureText(oneLine(text)).width;
}

export function fillText(canvas: Canvas, text: string, x: number, y: number): void {
  canvas.command("fillText", [text, x, y])
    .paint("fillStyle", (context) => context.fillText(oneLine(text), x, y));
}

export function strokeText(canvas: Canvas, text: string, x: number, y: number): void {
  canvas.command("strokeText", [text, x, y])
    .paint("strokeStyle", (context) => context.strokeText(oneLine(text), x, y));
}
