/** How each TextureFormat is laid out in memory. */

import type { TextureFormat } from "../common/generated/enums.ts";

export type { TextureFormat };

export interface Layout {
  /** Of one pixel, or of one block in a compressed format. */
  bytes: number;
  blockWidth: number;
  blockHeight: number;
}

function pixel(bytes: number): Layout {
  return { bytes, blockWidth: 1, blockHeight: 1 };
}

function block(bytes: number, blockWidth = 4, blockHeight = blockWidth): Layout {
  return { bytes, blockWidth, blockHeight };
}

export const LAYOUTS: Record<TextureFormat, Layout> = {
  r8: pixel(1),
  rg8: pixel(2),
  rgba8: pixel(4),
  r16: pixel(2),
  rg16: pixel(4),
  rgba16: pixel(8),
  r16f: pixel(2),
  rg16f: pixel(4),
  rgba16f: pixel(8),
  r32f: pixel(4),
  rg32f: pixel(8),
  rgba32f: pixel(16),
  rgb565: pixel(2),
  rgb5a1: pixel(2),
  rgb10a2: pixel(4),
  rg11b10f: pixel(4),
  d16: pixel(2),
  d24: pixel(4),
  d24s8: pixel(4),
  d32f: pixel(4),
  d32fs8: pixel(5),
  bc1: block(8),
  bc2: block(16),
  bc3: block(16),
  bc4u: block(8),
  bc4s: block(8),
  bc5u: block(16),
  bc5s: block(16),
  bc6uf: block(16),
  bc6sf: block(16),
  bc7: block(16),
  astc4x4: block(16, 4, 4),
  astc5x4: block(16, 5, 4),
  astc5x5: block(16, 5, 5),
  astc6x5: block(16, 6, 5),
  astc6x6: block(16, 6, 6),
  astc8x5: block(16, 8, 5),
  astc8x6: block(16, 8, 6),
  astc8x8: block(16, 8, 8),
  astc10x5: block(16, 10, 5),
  astc10x6: block(16, 10, 6),
  astc10x8: block(16, 10, 8),
  astc10x10: block(16, 10, 10),
  astc12x10: block(16, 12, 10),
  astc12x12: block(16, 12, 12),
};

export function isCompressed(format: TextureFormat): boolean {
  return LAYOUTS[format].blockWidth > 1;
}

export function isDepth(format: TextureFormat): boolean {
  return format.startsWith("d");
}

/** Of one row of pixels or blocks. Rows are never padded. */
export function rowSize(format: TextureFormat, width: number): number {
  return Math.ceil(width / LAYOUTS[format].blockWidth) * LAYOUTS[format].bytes;
}

export function layerSize(format: TextureFormat, width: number, height: number): number {
  return rowSize(format, width) * Math.ceil(height / LAYOUTS[format].blockHeight);
}
