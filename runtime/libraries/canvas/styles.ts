/** Colors, lines, shadows, gradients, transforms and the stack of states. */

import { LovrError } from "../../common/error.ts";
import { MAX_CANVAS_SCALE } from "../../common/limits.ts";
import type {
  CanvasInk,
  CompositeOperation,
  LineCap,
  LineJoin,
} from "../../common/generated/enums.ts";
import { Gradient } from "./gradient.ts";
import type { CanvasModule as Canvas } from "./module.ts";

type Rgba = [r: number, g: number, b: number, a: number];
type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

/** As in CSS, a channel that overshoots is clamped. */
function css([r, g, b, a]: Rgba): string {
  const channels = [r, g, b].map((channel) => Math.round(Math.max(0, Math.min(channel, 255))));
  return `rgba(${channels.join(",")},${Math.max(0, Math.min(a, 1)).toFixed(4)})`;
}

export function setFillColor(canvas: Canvas, ...color: Rgba): void {
  canvas.command("setFillColor", color).setInk("fillStyle", css(color));
}

export function setStrokeColor(canvas: Canvas, ...color: Rgba): void {
  canvas.command("setStrokeColor", color).setInk("strokeStyle", css(color));
}

export function setLineWidth(canvas: Canvas, lineWidth: number): void {
  canvas.command("setLineWidth", [lineWidth]).style({ lineWidth });
}

export function setLineCap(canvas: Canvas, lineCap: LineCap): void {
  canvas.command("setLineCap", [lineCap]).style({ lineCap });
}

export function setLineJoin(canvas: Canvas, lineJoin: LineJoin): void {
  canvas.command("setLineJoin", [lineJoin]).style({ lineJoin });
}

export function setMiterLimit(canvas: Canvas, miterLimit: number): void {
  canvas.command("setMiterLimit", [miterLimit]).style({ miterLimit });
}

export function setShadowColor(canvas: Canvas, ...color: Rgba): void {
  canvas.command("setShadowColor", color).style({ shadowColor: css(color) });
}

export function setShadowBlurLevel(canvas: Canvas, shadowBlur: number): void {
  canvas.command("setShadowBlurLevel", [shadowBlur]).style({ shadowBlur });
}

export function setShadowOffset(canvas: Canvas, x: number, y: number): void {
  canvas.command("setShadowOffset", [x, y]).style({ shadowOffsetX: x, shadowOffsetY: y });
}

export function setGlobalAlpha(canvas: Canvas, globalAlpha: number): void {
  canvas.command("setGlobalAlpha", [globalAlpha]).style({ globalAlpha });
}

export function setCompositeOperation(canvas: Canvas, operation: CompositeOperation): void {
  canvas.command("setCompositeOperation", [operation])
    .style({ globalCompositeOperation: operation });
}

export function createLinearGradient(
  _: Canvas,
  ...ends: [x1: number, y1: number, x2: number, y2: number]
): Gradient {
  return new Gradient((context) => context.createLinearGradient(...ends));
}

export function createRadialGradient(
  _: Canvas,
  ...circles: [x1: number, y1: number, r1: number, x2: number, y2: number, r2: number]
): Gradient {
  return new Gradient((context) => context.createRadialGradient(...circles));
}

export function colorStop(
  canvas: Canvas,
  gradient: Gradient,
  offset: number,
  ...color: Rgba
): void {
  canvas.command("colorStop", [gradient, offset, ...color]);
  gradient.addStop(offset, css(color));
}

export function setGradientActive(canvas: Canvas, gradient: Gradient, ink: CanvasInk): void {
  canvas.command("setGradientActive", [gradient, ink]).setInk(`${ink}Style`, gradient);
}

/** Skia cuts a stroked curve finer as the scale grows, until a line of text takes minutes. */
function checkScale([p, q, r, s]: number[], { a, b, c, d } = { a: 1, b: 0, c: 0, d: 1 }): void {
  const size = Math.hypot(a * p + c * q, b * p + d * q, a * r + c * s, b * r + d * s);
  if (size <= Math.hypot(MAX_CANVAS_SCALE, MAX_CANVAS_SCALE)) return;
  throw new LovrError(`the transform would magnify more than ${MAX_CANVAS_SCALE} times`);
}

export function scale(canvas: Canvas, x: number, y = x): void {
  checkScale([x, 0, 0, y], canvas.surface.context.getTransform());
  canvas.command("scale", [x, y]).transform((context) => context.scale(x, y));
}

export function rotate(canvas: Canvas, angle: number): void {
  canvas.command("rotate", [angle]).transform((context) => context.rotate(angle));
}

export function translate(canvas: Canvas, x: number, y: number): void {
  canvas.command("translate", [x, y]).transform((context) => context.translate(x, y));
}

export function transform(canvas: Canvas, ...matrix: Matrix): void {
  checkScale(matrix, canvas.surface.context.getTransform());
  canvas.command("transform", matrix).transform((context) => context.transform(...matrix));
}

export function resetAndSetTransform(canvas: Canvas, ...matrix: Matrix): void {
  checkScale(matrix);
  canvas.command("resetAndSetTransform", matrix)
    .transform((context) => context.setTransform(...matrix));
}

export function resetTransform(canvas: Canvas): void {
  canvas.command("resetTransform").transform((context) => context.resetTransform());
}

export function saveState(canvas: Canvas): void {
  canvas.command("saveState").save();
}

export function restoreState(canvas: Canvas): void {
  canvas.command("restoreState").restore();
}
