import type { CanvasModule as Canvas } from "./module.ts";
import type { Picture } from "./pictures.ts";

type Rectangle = [x: number, y: number, width: number, height: number];

const FIT = 1, COVER = 2;

/** A part of a rectangle, about its middle. */
function middle([x, y, width, height]: Rectangle, across: number, down: number): Rectangle {
  return [x + width * (1 - across) / 2, y + height * (1 - down) / 2, width * across, height * down];
}

export function drawImage(
  canvas: Canvas,
  picture: Picture,
  x: number,
  y: number,
  width: number | undefined,
  height: number | undefined,
  mode: number,
): void {
  const image = canvas.pictures.read(picture), aspect = image.width / image.height;
  width ??= height === undefined ? image.width : height * aspect;
  height ??= width / aspect;
  let from: Rectangle = [0, 0, image.width, image.height], to: Rectangle = [x, y, width, height];
  const wider = Math.abs(width / height) / aspect || 1;
  if (mode === FIT) to = middle(to, Math.min(1 / wider, 1), Math.min(wider, 1));
  if (mode === COVER) from = middle(from, Math.min(wider, 1), Math.min(1 / wider, 1));
  canvas.command("drawImage", [picture.type, x, y, width, height, mode])
    .paint(undefined, (context) => context.drawImage(image, ...from, ...to));
}

export function drawSubImage(
  canvas: Canvas,
  picture: Picture,
  x: number,
  y: number,
  width: number | undefined,
  height: number | undefined,
  sourceX: number,
  sourceY: number,
  sourceWidth: number | undefined,
  sourceHeight: number | undefined,
): void {
  const image = canvas.pictures.read(picture);
  sourceWidth ??= image.width - sourceX;
  sourceHeight ??= image.height - sourceY;
  const from: Rectangle = [sourceX, sourceY, sourceWidth, sourceHeight];
  const to: Rectangle = [x, y, width ?? sourceWidth, height ?? sourceHeight];
  canvas.command("drawSubImage", [picture.type, ...to, ...from])
    .paint(undefined, (context) => context.drawImage(image, ...from, ...to));
}
