/** The system's ENet 1.3, for 64-bit machines. Pointers are plain addresses. */

import { check } from "../common/error.ts";
import { openLibrary, sourceOf } from "./libraries.ts";

const SYMBOLS = {
  enet_initialize: { parameters: [], result: "i32" },
  enet_linked_version: { parameters: [], result: "u32" },
  enet_address_set_host: { parameters: ["buffer", "buffer"], result: "i32" },
  enet_host_create: { parameters: ["buffer", "usize", "usize", "u32", "u32"], result: "usize" },
  enet_host_destroy: { parameters: ["usize"], result: "void" },
  enet_host_connect: { parameters: ["usize", "buffer", "usize", "u32"], result: "usize" },
  enet_host_service: { parameters: ["usize", "buffer", "u32"], result: "i32" },
  enet_host_check_events: { parameters: ["usize", "buffer"], result: "i32" },
  enet_host_flush: { parameters: ["usize"], result: "void" },
  enet_host_broadcast: { parameters: ["usize", "u8", "usize"], result: "void" },
  enet_host_channel_limit: { parameters: ["usize", "usize"], result: "void" },
  enet_host_bandwidth_limit: { parameters: ["usize", "u32", "u32"], result: "void" },
  enet_host_compress_with_range_coder: { parameters: ["usize"], result: "i32" },
  enet_socket_get_address: { parameters: ["usize", "buffer"], result: "i32" },
  enet_packet_create: { parameters: ["buffer", "usize", "u32"], result: "usize" },
  enet_packet_destroy: { parameters: ["usize"], result: "void" },
  enet_peer_send: { parameters: ["usize", "u8", "usize"], result: "i32" },
  enet_peer_receive: { parameters: ["usize", "buffer"], result: "usize" },
  enet_peer_ping: { parameters: ["usize"], result: "void" },
  enet_peer_ping_interval: { parameters: ["usize", "u32"], result: "void" },
  enet_peer_timeout: { parameters: ["usize", "u32", "u32", "u32"], result: "void" },
  enet_peer_throttle_configure: { parameters: ["usize", "u32", "u32", "u32"], result: "void" },
  enet_peer_reset: { parameters: ["usize"], result: "void" },
  enet_peer_disconnect: { parameters: ["usize", "u32"], result: "void" },
  enet_peer_disconnect_now: { parameters: ["usize", "u32"], result: "void" },
  enet_peer_disconnect_later: { parameters: ["usize", "u32"], result: "void" },
} as const satisfies Deno.ForeignLibraryInterface;

export type Enet = Deno.DynamicLibrary<typeof SYMBOLS>["symbols"];

const WIDE_SOCKET = Deno.build.os === "windows";

/** Byte offsets, which have not moved within version 1.3. A wide socket only uses up padding. */
export const HOST = { peers: 40, peerCount: 48, serviceTime: 64 };
export const PEER = {
  host: 16,
  index: 26,
  connectId: 28,
  address: 36,
  state: 56,
  channelCount: 72,
  pingInterval: 168,
  timeouts: 172,
  lastRoundTrip: 184,
  roundTrip: 200,
};
export const EVENT = { type: 0, peer: 8, channel: 16, data: 20, packet: 24, size: 32 };
export const PACKET = { data: 16, length: 24 };

export function loadEnet(): Enet {
  const { files, advice } = sourceOf("ENet");
  const { symbols } = openLibrary(files, SYMBOLS, `enet needs the ENet library: ${advice}`);
  check(symbols.enet_initialize() === 0, "the system's network could not be started");
  return symbols;
}

/** A live view of C's memory. */
export function memoryAt(address: bigint, length: number): DataView {
  if (length === 0) return new DataView(new ArrayBuffer(0));
  return new DataView(
    Deno.UnsafePointerView.getArrayBuffer(Deno.UnsafePointer.create(address)!, length),
  );
}

export function socketOf(host: bigint): bigint {
  return WIDE_SOCKET
    ? memoryAt(host, 8).getBigUint64(0, true)
    : BigInt(memoryAt(host, 4).getInt32(0, true));
}
