/** Addresses and packets, between their C forms and ours. */

import { check } from "../../common/error.ts";
import type { PacketFlag } from "../../common/generated/enums.ts";
import { type Enet, memoryAt, PACKET } from "../../platform/enet.ts";

const FLAGS: Record<PacketFlag, number> = { unreliable: 0, reliable: 1, unsequenced: 2 };

/** From `host:port`, where either may be `*`. */
export function parseAddress(enet: Enet, text: string): Uint8Array<ArrayBuffer> {
  const [, host, port] = /^([^:\0]+):(\*|\d+)$/.exec(text) ?? [];
  check(
    host && !(Number(port) > 0xffff),
    `the address must be like 'localhost:6789' or '*:6789', got '${text}'`,
  );
  const address = new Uint8Array(8);
  const found = host === "*" ||
    enet.enet_address_set_host(address, new TextEncoder().encode(`${host}\0`)) === 0;
  check(found, `there is no host named '${host}'`);
  new DataView(address.buffer).setUint16(4, Number(port) || 0, true);
  return address;
}

export function formatAddress(address: DataView): string {
  return `${[0, 1, 2, 3].map((i) => address.getUint8(i)).join(".")}:${address.getUint16(4, true)}`;
}

export function createPacket(enet: Enet, data: Uint8Array, flag: PacketFlag): bigint {
  const packet = enet.enet_packet_create(new Uint8Array(data), BigInt(data.length), FLAGS[flag]);
  check(packet !== 0n, "there is no memory for the packet");
  return packet;
}

/** Copies its data out, and frees it. */
export function takePacket(enet: Enet, packet: bigint): Uint8Array {
  const header = memoryAt(packet, PACKET.length + 8);
  const { buffer } = memoryAt(
    header.getBigUint64(PACKET.data, true),
    Number(header.getBigUint64(PACKET.length, true)),
  );
  const data = new Uint8Array(buffer).slice();
  enet.enet_packet_destroy(packet);
  return data;
}
