import { loadEnet } from "../../platform/enet.ts";
import { Host } from "./host.ts";
import { parseAddress } from "./wire.ts";

export class EnetModule {
  readonly #enet = loadEnet();
  readonly #hosts = new Set<Host>();

  /** A restart must find the ports free. */
  dispose(): void {
    for (const host of this.#hosts) host.destroy();
  }

  host_create(
    address: string | undefined,
    peers: number,
    channels: number,
    incoming: number,
    outgoing: number,
  ): [Host?, string?] {
    const bound = address === undefined ? null : parseAddress(this.#enet, address);
    const created = this.#enet.enet_host_create(
      bound,
      BigInt(peers),
      BigInt(channels),
      incoming,
      outgoing,
    );
    if (created === 0n) {
      return [undefined, `cannot listen on ${address ?? "any port"}: is it in use?`];
    }
    const host: Host = new Host(this.#enet, created, () => this.#hosts.delete(host));
    this.#hosts.add(host);
    return [host];
  }

  linked_version(): string {
    const version = this.#enet.enet_linked_version();
    return [16, 8, 0].map((shift) => version >> shift & 0xff).join(".");
  }
}
