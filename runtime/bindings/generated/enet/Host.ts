// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Host } from "../../../libraries/enet/host.ts";
import { type HostEventType } from "../../../common/generated/enums.ts";
import { type Peer } from "../../../libraries/enet/peer.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const HostBinding: TypeBinding<Host> = {
  name: "Host",
  class: Host,
  methods: {
    service: {
      usage: ["timeout?"],
      run(self, call) {
        const timeout_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("timeout")), 0, 4294967295);
        const result = self.service(timeout_) satisfies { type: HostEventType; peer: Peer; data: Uint8Array | number; channel?: number | undefined } | undefined;
        return (result && ({ ...result, data: result.data instanceof Uint8Array ? new $.ByteString(result.data) : result.data })) ?? null;
      },
    },
    check_events: {
      usage: [""],
      run(self) {
        const result = self.check_events() satisfies { type: HostEventType; peer: Peer; data: Uint8Array | number; channel?: number | undefined } | undefined;
        return (result && ({ ...result, data: result.data instanceof Uint8Array ? new $.ByteString(result.data) : result.data })) ?? null;
      },
    },
    connect: {
      usage: ["address, channel_count?, data?"],
      run(self, call) {
        const address_ = $.asString(call.next("address"));
        const channel_count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("channel_count")), 0, 255);
        const data_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("data")), 0, 4294967295);
        return self.connect(address_, channel_count_, data_) satisfies Peer;
      },
    },
    flush: {
      usage: [""],
      run(self) {
        self.flush();
      },
    },
    broadcast: {
      usage: ["data, channel?, flag?"],
      run(self, call) {
        const data_ = $.asBytes(call.next("data"));
        const channel_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("channel")), 0, 254);
        const flag_ = call.skipNil() ? "reliable" : $bindings_generated_enums.PacketFlag.read(call.next("flag"));
        self.broadcast(data_, channel_, flag_);
      },
    },
    channel_limit: {
      usage: ["limit?"],
      run(self, call) {
        const limit_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("limit")), 0, 255);
        self.channel_limit(limit_);
      },
    },
    bandwidth_limit: {
      usage: ["incoming?, outgoing?"],
      run(self, call) {
        const incoming_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("incoming")), 0, 4294967295);
        const outgoing_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("outgoing")), 0, 4294967295);
        self.bandwidth_limit(incoming_, outgoing_);
      },
    },
    compress_with_range_coder: {
      usage: [""],
      run(self) {
        return self.compress_with_range_coder() satisfies boolean;
      },
    },
    total_sent_data: {
      usage: [""],
      run(self) {
        return self.total_sent_data() satisfies number;
      },
    },
    total_received_data: {
      usage: [""],
      run(self) {
        return self.total_received_data() satisfies number;
      },
    },
    service_time: {
      usage: [""],
      run(self) {
        return self.service_time() satisfies number;
      },
    },
    peer_count: {
      usage: [""],
      run(self) {
        return self.peer_count() satisfies number;
      },
    },
    get_peer: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        return self.get_peer(index_) satisfies Peer;
      },
    },
    get_socket_address: {
      usage: [""],
      run(self) {
        return self.get_socket_address() satisfies string;
      },
    },
    destroy: {
      usage: [""],
      run(self) {
        self.destroy();
      },
    },
  },
};
