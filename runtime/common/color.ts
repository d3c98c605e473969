/** Channels from 0 to 1, as the project gave them: no gamma conversion has been made. */
export interface Color {
  r: number;
  g: number;
  b: number;
  a: number;
}

/** The red, green and blue of a number such as 0xff8000. */
export function channelsOfHex(code: number): number[] {
  return [16, 8, 0].map((shift) => (code >> shift & 0xff) / 0xff);
}

export function gammaToLinear(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

/** For clear colors: a huge channel decodes to infinity, which WebGPU refuses and 0 turns to NaN. */
export function finiteLinear(channel: number): number {
  return Math.min(gammaToLinear(channel), Number.MAX_VALUE);
}

export function linearToGamma(channel: number): number {
  return channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055;
}
