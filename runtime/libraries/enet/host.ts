import { check } from "../../common/error.ts";
import type { HostEventType, PacketFlag } from "../../common/generated/enums.ts";
import { LovrObject } from "../../common/object.ts";
import { type Enet, EVENT, HOST, memoryAt, PEER, socketOf } from "../../platform/enet.ts";
import { Peer } from "./peer.ts";
import { createPacket, formatAddress, parseAddress, takePacket } from "./wire.ts";

interface HostEvent {
  type: HostEventType;
  peer: Peer;
  data: Uint8Array | number;
  channel?: number;
}

const EVENT_TYPES: HostEventType[] = ["connect", "disconnect", "receive"];

/** A host ends with these defaults. Its totals lie at a fixed distance before them in every version. */
const LAST_FIELDS = [4095n, 2n ** 25n, 2n ** 25n];
const [SENT_DATA, RECEIVED_DATA] = [-40n, -32n];

export class Host extends LovrObject {
  readonly type = "Host";
  readonly #peers = new Map<bigint, Peer>();
  #open = true;

  constructor(
    private readonly library: Enet,
    private readonly address: bigint,
    private readonly onClose: () => void,
  ) {
    super();
  }

  get enet(): Enet {
    check(this.#open, "the Host has been destroyed");
    return this.library;
  }

  override destroy(): void {
    if (!this.#open) return;
    this.#open = false;
    this.library.enet_host_destroy(this.address);
    this.onClose();
  }

  #long(address: bigint): bigint {
    return this.enet && memoryAt(address, 8).getBigUint64(0, true);
  }

  #word(address: bigint): number {
    return Number(this.#long(address) & 0xffffffffn);
  }

  /** The first address from `start` that passes. Sizes differ between versions, so they are found so. */
  #search(start: bigint, passes: (address: bigint) => boolean): bigint {
    let address = start;
    while (!passes(address)) address += 8n;
    return address;
  }

  #peerAt(address: bigint): Peer {
    if (!this.#peers.has(address)) this.#peers.set(address, new Peer(this, address));
    return this.#peers.get(address)!;
  }

  #event(fetch: (into: ArrayBuffer) => number): HostEvent | undefined {
    const event = new DataView(new ArrayBuffer(EVENT.size));
    const result = fetch(event.buffer);
    check(result >= 0, "the socket failed");
    if (result === 0) return undefined;
    const type = EVENT_TYPES[event.getInt32(EVENT.type, true) - 1];
    const peer = this.#peerAt(event.getBigUint64(EVENT.peer, true));
    if (type !== "receive") return { type, peer, data: event.getUint32(EVENT.data, true) };
    const data = takePacket(this.enet, event.getBigUint64(EVENT.packet, true));
    return { type, peer, data, channel: event.getUint8(EVENT.channel) };
  }

  service(timeout: number): HostEvent | undefined {
    return this.#event((into) => this.enet.enet_host_service(this.address, into, timeout));
  }

  check_events(): HostEvent | undefined {
    return this.#event((into) => this.enet.enet_host_check_events(this.address, into));
  }

  connect(address: string, channels: number, data: number): Peer {
    const { enet } = this;
    const peer = enet.enet_host_connect(
      this.address,
      parseAddress(enet, address),
      BigInt(channels),
      data,
    );
    check(peer !== 0n, `all ${this.peer_count()} of the Host's peers are in use`);
    return this.#peerAt(peer);
  }

  flush(): void {
    this.enet.enet_host_flush(this.address);
  }

  broadcast(data: Uint8Array, channel: number, flag: PacketFlag): void {
    this.enet.enet_host_broadcast(this.address, channel, createPacket(this.enet, data, flag));
  }

  channel_limit(limit: number): void {
    this.enet.enet_host_channel_limit(this.address, BigInt(limit));
  }

  bandwidth_limit(incoming: number, outgoing: number): void {
    this.enet.enet_host_bandwidth_limit(this.address, incoming, outgoing);
  }

  compress_with_range_coder(): boolean {
    return this.enet.enet_host_compress_with_range_coder(this.address) === 0;
  }

  total_sent_data(): number {
    return this.#word(this.#lastFields() + SENT_DATA);
  }

  total_received_data(): number {
    return this.#word(this.#lastFields() + RECEIVED_DATA);
  }

  #end?: bigint;

  #lastFields(): bigint {
    return this.#end ??= this.#search(
      this.address,
      (at) => LAST_FIELDS.every((value, i) => this.#long(at + BigInt(8 * i)) === value),
    );
  }

  service_time(): number {
    return this.#word(this.address + BigInt(HOST.serviceTime));
  }

  peer_count(): number {
    return this.#word(this.address + BigInt(HOST.peerCount));
  }

  get_peer(index: number): Peer {
    check(
      index <= this.peer_count(),
      `there is no peer ${index}: the Host has ${this.peer_count()}`,
    );
    const first = this.#long(this.address + BigInt(HOST.peers));
    if (index === 1) return this.#peerAt(first);
    const second = this.#search(
      first + 8n,
      (at) =>
        this.#long(at + BigInt(PEER.host)) === this.address &&
        at > first + BigInt(PEER.roundTrip) &&
        memoryAt(at + BigInt(PEER.index), 2).getUint16(0, true) === 1,
    );
    return this.#peerAt(first + (second - first) * BigInt(index - 1));
  }

  get_socket_address(): string {
    const address = new DataView(new ArrayBuffer(8));
    this.enet.enet_socket_get_address(socketOf(this.address), address.buffer);
    return formatAddress(address);
  }
}
