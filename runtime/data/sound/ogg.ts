/** Ogg Vorbis. The pages are indexed here, since the decoder's own reader cannot seek. */

import { tagAt, viewOf } from "../../common/bytes.ts";
import { check } from "../../common/error.ts";
import type { BlockDecoder, BlockIndex } from "./blocks.ts";

const CAPTURE = 0x4f676753; // "OggS"
const HEADER_PACKETS = 3;
const LAST_PAGE = 4;
const FULL_SEGMENT = 255;
/** Far beyond what any encoder packs into a byte, so that a lying header is refused. */
const MOST_FRAMES_TO_A_BYTE = 8192;

/** The layer of the package that takes packets. It is not public, so its version is pinned. */
interface PacketDecoder {
  sendSetupHeader(packet: Uint8Array): void;
  initDsp(): void;
  decodePackets(packets: Uint8Array[]): { channelData: Float32Array[] };
}

/** A packet's pieces, as offset and length after offset and length. */
type Packet = number[];

/** The packets that end in one page, and the frame that they end at. */
interface Page {
  packets: Packet[];
  granule: number;
}

function pagesOf(bytes: Uint8Array): Page[] {
  const view = viewOf(bytes), pages: Page[] = [];
  const serial = bytes.length >= 27 ? view.getUint32(14) : 0;
  let open: Packet = [];
  for (let at = 0; at < bytes.length;) {
    check(at + 27 <= bytes.length, "it is cut short");
    check(view.getUint32(at) === CAPTURE, `it is damaged at byte ${at}`);
    const ours = view.getUint32(at + 14) === serial, flags = bytes[at + 5];
    const page: Page = { packets: [], granule: Number(view.getBigInt64(at + 6, true)) };
    const lengths = bytes.subarray(at + 27, at + 27 + bytes[at + 26]);
    at += 27 + bytes[at + 26];
    for (const length of lengths) {
      if (ours && open.length > 0 && open.at(-2)! + open.at(-1)! === at) {
        open[open.length - 1] += length;
      } else if (ours) open.push(at, length);
      at += length;
      if (!ours || length === FULL_SEGMENT) continue;
      page.packets.push(open);
      open = [];
    }
    check(at <= bytes.length, "it is cut short");
    if (page.packets.length > 0) pages.push(page);
    if (ours && flags & LAST_PAGE) break;
  }
  return pages;
}

function contentsOf(bytes: Uint8Array, packet: Packet): Uint8Array {
  const joined = new Uint8Array(packet.reduce((sum, value, i) => sum + i % 2 * value, 0));
  for (let i = 0, at = 0; i < packet.length; at += packet[i + 1], i += 2) {
    joined.set(bytes.subarray(packet[i], packet[i] + packet[i + 1]), at);
  }
  return joined;
}

export function indexOgg(bytes: Uint8Array): BlockIndex {
  const all = pagesOf(bytes);
  const headers: Uint8Array[] = [];
  for (const { packets } of all) {
    headers.push(
      ...packets.splice(0, HEADER_PACKETS - headers.length).map((packet) =>
        contentsOf(bytes, packet)
      ),
    );
  }
  const isVorbis = (packet?: Uint8Array) => packet && tagAt(packet, 1, 6) === "vorbis";
  check(
    isVorbis(headers[0]) && headers[0].length >= 30,
    "the Ogg file does not hold Vorbis (Opus and FLAC are not read)",
  );
  check(isVorbis(headers[2]), "its Vorbis headers are damaged");
  const channels = headers[0][11], rate = viewOf(headers[0]).getUint32(12, true);
  check(
    channels === 1 || channels === 2,
    `it has ${channels} channels, and Ogg files can have 1 or 2`,
  );

  const pages = all.filter(({ packets }) => packets.length > 0);
  const ends = pages.map(({ granule }) => granule), frames = ends.at(-1) ?? 0;
  const ordered = ends.every((end, i) => end >= (ends[i - 1] ?? 0));
  check(
    rate > 0 && ordered && frames <= bytes.length * MOST_FRAMES_TO_A_BYTE,
    "its timing is damaged",
  );

  async function start(): Promise<BlockDecoder> {
    const { OggVorbisDecoder } = await import("@wasm-audio-decoders/ogg-vorbis");
    const outer = new OggVorbisDecoder();
    await outer.ready;
    const decoder = (outer as unknown as { _decoder: PacketDecoder })._decoder;
    for (const header of headers) {
      decoder.sendSetupHeader(header === headers[1] ? EMPTY_COMMENTS : header);
    }
    decoder.initDsp();
    const run = (packets: Packet[]): Float32Array[] =>
      decoder.decodePackets(packets.map((packet) => contentsOf(bytes, packet))).channelData;
    return {
      decode(block, follows): Float32Array[] {
        // A packet overlaps the one before, so the first gives nothing but its half of that.
        const { packets } = pages[block];
        if (block === 0 || !follows) {
          run(block === 0 ? packets.slice(0, 1) : pages[block - 1].packets.slice(-1));
        }
        const samples = run(packets.slice(block === 0 ? 1 : 0));
        // The last page may state fewer frames than its packets hold.
        const wanted = block === pages.length - 1 ? frames - (ends[block - 1] ?? 0) : Infinity;
        return samples.map((channel) => channel.subarray(0, wanted));
      },
      free: () => outer.free(),
    };
  }
  return { layout: channels === 1 ? "mono" : "stereo", rate, frames, ends, start };
}

/** Stands in for the real comments, whose cover art can outgrow the decoder's buffer. */
const EMPTY_COMMENTS = new TextEncoder().encode("\x03vorbis\0\0\0\0\0\0\0\0\x01");
