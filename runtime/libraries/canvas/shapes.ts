/** Paths and rectangles. */

import { check } from "../../common/error.ts";
import type { CanvasModule as Canvas } from "./module.ts";

type Rectangle = [x: number, y: number, width: number, height: number];

export function beginPath(canvas: Canvas): void {
  canvas.command("beginPath").beginPath();
}

export function closePath(canvas: Canvas): void {
  canvas.command("closePath").trace((context) => context.closePath());
}

export function moveTo(canvas: Canvas, x: number, y: number): void {
  canvas.command("moveTo", [x, y]).trace((context) => context.moveTo(x, y));
}

export function lineTo(canvas: Canvas, x: number, y: number): void {
  canvas.command("lineTo", [x, y]).trace((context) => context.lineTo(x, y));
}

export function quadraticCurve(canvas: Canvas, ...points: [number, number, number, number]): void {
  canvas.command("quadraticCurve", points).trace((context) => context.quadraticCurveTo(...points));
}

export function bezierCurve(
  canvas: Canvas,
  ...points: [number, number, number, number, number, number]
): void {
  canvas.command("bezierCurve", points).trace((context) => context.bezierCurveTo(...points));
}

export function arc(
  canvas: Canvas,
  ...values: [x: number, y: number, r: number, from: number, to: number, anticlockwise: boolean]
): void {
  canvas.command("arc", values).trace((context) => context.arc(...values));
}

export function circle(canvas: Canvas, x: number, y: number, radius: number): void {
  canvas.command("circle", [x, y, radius]).trace((context) => {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
    context.closePath();
  });
}

export function pathRect(canvas: Canvas, ...rectangle: Rectangle): void {
  canvas.command("pathRect", rectangle).trace((context) => context.rect(...rectangle));
}

export function roundRect(canvas: Canvas, ...values: [...Rectangle, number | number[]]): void {
  const { length } = [values[4]].flat();
  check(length >= 1 && length <= 4, `there must be from 1 to 4 radii, not ${length}`);
  canvas.command("roundRect", values).trace((context) => context.roundRect(...values));
}

export function isPointInPath({ surface }: Canvas, x: number, y: number): boolean {
  return surface.context.isPointInPath(x, y);
}

export function clip(canvas: Canvas): void {
  canvas.command("clip").clip();
}

export function fill(canvas: Canvas): void {
  canvas.command("fill").paint("fillStyle", (context) => context.fill());
}

export function stroke(canvas: Canvas): void {
  canvas.command("stroke").paint("strokeStyle", (context) => context.stroke());
}

export function fillRect(canvas: Canvas, ...rectangle: Rectangle): void {
  canvas.command("fillRect", rectangle)
    .paint("fillStyle", (context) => context.fillRect(...rectangle));
}

export function strokeRect(canvas: Canvas, ...rectangle: Rectangle): void {
  canvas.command("strokeRect", rectangle)
    .paint("strokeStyle", (context) => context.strokeRect(...rectangle));
}

export function clearRect(canvas: Canvas, ...rectangle: Rectangle): void {
  canvas.command("clearRect", rectangle)
    .paint(undefined, (context) => context.clearRect(...rectangle));
}
