import { check } from "../../common/error.ts";
import type { PacketFlag, PeerState } from "../../common/generated/enums.ts";
import { LovrObject } from "../../common/object.ts";
import { type Enet, memoryAt, PEER } from "../../platform/enet.ts";
import { createPacket, formatAddress, takePacket } from "./wire.ts";

/** In the order of ENet's own numbers. */
const STATES: PeerState[] = [
  "disconnected",
  "connecting",
  "acknowledging_connect",
  "connection_pending",
  "connection_succeeded",
  "connected",
  "disconnect_later",
  "disconnecting",
  "acknowledging_disconnect",
  "zombie",
];

export interface Owner extends LovrObject {
  /** Throws once the host has been destroyed, and its peers' memory with it. */
  readonly enet: Enet;
}

export class Peer extends LovrObject {
  readonly type = "Peer";

  constructor(private readonly host: Owner, private readonly address: bigint) {
    super();
  }

  /** A Peer that the project holds keeps its Host open. */
  override retain(): this {
    if (!this.isHeld) this.host.retain();
    return super.retain();
  }

  protected override destroy(): void {
    this.host.drop();
  }

  /** Projects print a peer, and use that as its name. */
  override get text(): string | undefined {
    try {
      return formatAddress(this.#memory(PEER.address, 8));
    } catch {
      return undefined;
    }
  }

  #memory(offset: number, length = 4): DataView {
    return this.host.enet && memoryAt(this.address + BigInt(offset), length);
  }

  #word(offset: number, replacement?: number): number {
    const memory = this.#memory(offset);
    if (replacement !== undefined) memory.setUint32(0, replacement, true);
    return memory.getUint32(0, true);
  }

  send(data: Uint8Array, channel: number, flag: PacketFlag): number {
    const { enet } = this.host, channels = this.#word(PEER.channelCount);
    check(
      channel < channels || channels === 0,
      `there is no channel ${channel}: the connection has ${channels}, counted from 0`,
    );
    const packet = createPacket(enet, data, flag);
    const result = enet.enet_peer_send(this.address, channel, packet);
    if (result < 0) enet.enet_packet_destroy(packet);
    return result;
  }

  receive(): [data: Uint8Array, channel: number] | undefined {
    const { enet } = this.host, channel = new Uint8Array(1);
    const packet = enet.enet_peer_receive(this.address, channel);
    return packet === 0n ? undefined : [takePacket(enet, packet), channel[0]];
  }

  ping(): void {
    this.host.enet.enet_peer_ping(this.address);
  }

  disconnect(data: number): void {
    this.host.enet.enet_peer_disconnect(this.address, data);
  }

  disconnect_now(data: number): void {
    this.host.enet.enet_peer_disconnect_now(this.address, data);
  }

  disconnect_later(data: number): void {
    this.host.enet.enet_peer_disconnect_later(this.address, data);
  }

  reset(): void {
    this.host.enet.enet_peer_reset(this.address);
  }

  index(): number {
    return this.#memory(PEER.index).getUint16(0, true) + 1;
  }

  state(): PeerState {
    return STATES[this.#word(PEER.state)];
  }

  connect_id(): number {
    return this.#word(PEER.connectId);
  }

  round_trip_time(value?: number): number {
    return this.#word(PEER.roundTrip, value);
  }

  last_round_trip_time(value?: number): number {
    return this.#word(PEER.lastRoundTrip, value);
  }

  ping_interval(interval?: number): number {
    if (interval !== undefined) this.host.enet.enet_peer_ping_interval(this.address, interval);
    return this.#word(PEER.pingInterval);
  }

  timeout(limit?: number, minimum?: number, maximum?: number): [number, number, number] {
    const read = (i: number): number => this.#word(PEER.timeouts + 4 * i);
    this.host.enet.enet_peer_timeout(
      this.address,
      limit ?? read(0),
      minimum ?? read(1),
      maximum ?? read(2),
    );
    return [read(0), read(1), read(2)];
  }

  throttle_configure(interval: number, acceleration: number, deceleration: number): void {
    check(this.state() === "connected", "the peer is not connected");
    this.host.enet.enet_peer_throttle_configure(this.address, interval, acceleration, deceleration);
  }
}
