// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { HostBinding } from "../../../bindings/generated/enet/Host.ts";
import { PeerBinding } from "../../../bindings/generated/enet/Peer.ts";
import { type EnetModule } from "../../../libraries/enet/module.ts";
import { type Host } from "../../../libraries/enet/host.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

export const enetBinding: ModuleBinding<EnetModule> = {
  name: "enet",
  title: "enet",
  types: [HostBinding, PeerBinding],
  vectors: [],
  globals: {},
  functions: {
    host_create: {
      usage: ["bind_address?, peer_count?, channel_count?, incoming?, outgoing?"],
      run(self, call) {
        const bind_address_ = call.skipNil() ? undefined : $.asString(call.next("bind_address"));
        const peer_count_ = call.skipNil() ? 64 : $.within($.asInteger(call.nextJudged("peer_count")), 1, 4095);
        const channel_count_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("channel_count")), 0, 255);
        const incoming_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("incoming")), 0, 4294967295);
        const outgoing_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("outgoing")), 0, 4294967295);
        return call.tuple(self.host_create(bind_address_, peer_count_, channel_count_, incoming_, outgoing_) satisfies readonly [(Host | undefined)?, (string | undefined)?] | undefined);
      },
    },
    linked_version: {
      usage: [""],
      run(self) {
        return self.linked_version() satisfies string;
      },
    },
  },
};
