import { viewOf } from "../../common/bytes.ts";
import { check, detailOf, LovrError } from "../../common/error.ts";
import { jpegJs } from "../../platform/packages.ts";
import { Blob } from "../blob.ts";
import { checkImageSize, Image } from "../image.ts";

/** Start-of-frame markers: baseline, extended and progressive; then the codings that are rare. */
const FRAMES = [0xc0, 0xc1, 0xc2];
const OTHER_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];

/** Refuses from the header what the library would take memory for, or explain badly. */
function checkFrame(bytes: Uint8Array): void {
  const view = viewOf(bytes);
  for (let at = 2; at + 9 <= bytes.length;) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
    } else if (FRAMES.includes(marker)) {
      check(bytes[at + 4] === 8, `it has ${bytes[at + 4]} bits a sample, and only 8 are supported`);
      const width = view.getUint16(at + 7), height = view.getUint16(at + 5);
      checkImageSize(width, height, "rgba8");
      // Every block of 64 pixels takes at least a bit.
      check(width * height / 64 <= bytes.length * 8, "the file ends too soon");
      return;
    } else {
      check(!OTHER_FRAMES.includes(marker), "only baseline and progressive coding are supported");
      at += 2 + view.getUint16(at + 2);
    }
  }
  throw new LovrError("the file ends too soon");
}

export function decodeJpeg(bytes: Uint8Array, name: string): Image {
  checkFrame(bytes);
  try {
    const { width, height, data } = jpegJs().decode(bytes, {
      useTArray: true,
      maxResolutionInMP: Infinity,
      maxMemoryUsageInMB: Infinity,
    });
    return new Image({ width, height, format: "rgba8", srgb: true, blob: new Blob(data, name) });
  } catch (error) {
    throw new LovrError(`the file is damaged or cut short${detailOf(error)}`);
  }
}
