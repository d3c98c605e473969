import { type Color, finiteLinear, gammaToLinear, linearToGamma } from "../common/color.ts";

export function linearColor({ r, g, b, a }: Color): Color {
  return { r: gammaToLinear(r), g: gammaToLinear(g), b: gammaToLinear(b), a };
}

/** An sRGB color with its light scaled by its alpha, as a compositor blends it. */
export function premultiplied({ r, g, b, a }: Color): Color {
  const scaled = (channel: number): number => linearToGamma(finiteLinear(channel) * a);
  return { r: scaled(r), g: scaled(g), b: scaled(b), a };
}
