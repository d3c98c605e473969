// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Peer } from "../../../libraries/enet/peer.ts";
import { type PeerState } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const PeerBinding: TypeBinding<Peer> = {
  name: "Peer",
  class: Peer,
  methods: {
    send: {
      usage: ["data, channel?, flag?"],
      run(self, call) {
        const data_ = $.asBytes(call.next("data"));
        const channel_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("channel")), 0, 254);
        const flag_ = call.skipNil() ? "reliable" : $bindings_generated_enums.PacketFlag.read(call.next("flag"));
        return self.send(data_, channel_, flag_) satisfies number;
      },
    },
    receive: {
      usage: [""],
      run(self, call) {
        const result: readonly [(Uint8Array | undefined)?, (number | undefined)?] | undefined = self.receive();
        return call.tuple(result && [result[0] && new $.ByteString(result[0]), result[1]].slice(0, result.length));
      },
    },
    ping: {
      usage: [""],
      run(self) {
        self.ping();
      },
    },
    disconnect: {
      usage: ["data?"],
      run(self, call) {
        const data_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("data")), 0, 4294967295);
        self.disconnect(data_);
      },
    },
    disconnect_later: {
      usage: ["data?"],
      run(self, call) {
        const data_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("data")), 0, 4294967295);
        self.disconnect_later(data_);
      },
    },
    disconnect_now: {
      usage: ["data?"],
      run(self, call) {
        const data_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("data")), 0, 4294967295);
        self.disconnect_now(data_);
      },
    },
    reset: {
      usage: [""],
      run(self) {
        self.reset();
      },
    },
    index: {
      usage: [""],
      run(self) {
        return self.index() satisfies number;
      },
    },
    state: {
      usage: [""],
      run(self) {
        return self.state() satisfies PeerState;
      },
    },
    connect_id: {
      usage: [""],
      run(self) {
        return self.connect_id() satisfies number;
      },
    },
    round_trip_time: {
      usage: ["value?"],
      run(self, call) {
        const value_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("value")), 0, 4294967295);
        return self.round_trip_time(value_) satisfies number;
      },
    },
    last_round_trip_time: {
      usage: ["value?"],
      run(self, call) {
        const value_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("value")), 0, 4294967295);
        return self.last_round_trip_time(value_) satisfies number;
      },
    },
    ping_interval: {
      usage: ["interval?"],
      run(self, call) {
        const interval_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("interval")), 0, 4294967295);
        return self.ping_interval(interval_) satisfies number;
      },
    },
    timeout: {
      usage: ["limit?, minimum?, maximum?"],
      run(self, call) {
        const limit_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("limit")), 0, 4294967295);
        const minimum_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("minimum")), 0, 4294967295);
        const maximum_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("maximum")), 0, 4294967295);
        return call.tuple(self.timeout(limit_, minimum_, maximum_) satisfies readonly [number, number, number]);
      },
    },
    throttle_configure: {
      usage: ["interval, acceleration, deceleration"],
      run(self, call) {
        const interval_ = $.within($.asInteger(call.nextJudged("interval")), 0, 4294967295);
        const acceleration_ = $.within($.asInteger(call.nextJudged("acceleration")), 0, 4294967295);
        const deceleration_ = $.within($.asInteger(call.nextJudged("deceleration")), 0, 4294967295);
        self.throttle_configure(interval_, acceleration_, deceleration_);
      },
    },
  },
};
