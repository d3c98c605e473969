import { tagAt } from "../common/bytes.ts";
import { LovrError, messageOf } from "../common/error.ts";
import { decodeAstc } from "./codecs/astc.ts";
import { decodeDds } from "./codecs/dds.ts";
import { decodeHdr } from "./codecs/hdr.ts";
import { decodeJpeg } from "./codecs/jpeg.ts";
import { decodeKtx, decodeKtx2 } from "./codecs/ktx.ts";
import { decodePng } from "./codecs/png.ts";
import type { Image } from "./image.ts";

interface Decoder {
  format: string;
  signature: string;
  decode(bytes: Uint8Array, name: string): Image;
}

const DECODERS: Decoder[] = [
  { format: "PNG", signature: "\x89PNG\r\n\x1a\n", decode: decodePng },
  { format: "JPEG", signature: "\xff\xd8\xff", decode: decodeJpeg },
  { format: "Radiance HDR", signature: "#?", decode: decodeHdr },
  { format: "DDS", signature: "DDS ", decode: decodeDds },
  { format: "KTX", signature: "\xabKTX 11\xbb\r\n\x1a\n", decode: decodeKtx },
  { format: "KTX2", signature: "\xabKTX 20\xbb\r\n\x1a\n", decode: decodeKtx2 },
  { format: "ASTC", signature: "\x13\xab\xa1\x5c", decode: decodeAstc },
];

/** Tells the file's format by its content. `name` is for messages, and for the Image's Blob. */
export function decodeImage(bytes: Uint8Array, name: string): Image {
  const subject = name ? `'${name}'` : "the Blob";
  const decoder = DECODERS.find(({ signature }) => tagAt(bytes, 0, signature.length) === signature);
  if (!decoder) {
    const formats = DECODERS.map(({ format }) => format).join(", ");
    throw new LovrError(`${subject} is not an image in a known format (${formats})`);
  }
  try {
    return decoder.decode(bytes, name);
  } catch (error) {
    throw new LovrError(`cannot decode ${subject} as ${decoder.format}: ${messageOf(error)}`);
  }
}
