import {
  boolean,
  bytes,
  type Common,
  enumeration,
  integer,
  type Kind,
  type ModuleEntry,
  object,
  type ObjectEntry,
  oneOf,
  record,
  string,
} from "../../schema.ts";

const word = (options: Common): Kind => integer({ min: 0, max: 0xffffffff, ...options });
const channels = (doc: string): Kind => integer({ default: 1, min: 0, max: 255, doc });
const bandwidth = {
  incoming: word({ default: 0, doc: "Bytes a second that it can receive, or 0 for no limit." }),
  outgoing: word({ default: 0, doc: "Bytes a second that it can send, or 0 for no limit." }),
};
const packet = {
  data: bytes({ doc: "Any bytes." }),
  channel: integer({
    default: 0,
    min: 0,
    max: 254,
    doc: "Counted from 0. Each keeps its own order.",
  }),
  flag: enumeration("PacketFlag", { default: "reliable", doc: "What is promised of its arrival." }),
};
const reason = {
  data: word({ default: 0, doc: "A number that the other side finds in its event." }),
};
const milliseconds = (doc: string): Kind =>
  word({ optional: true, doc: `${doc}, in milliseconds; else it is left as it is.` });

const event = record({
  type: enumeration("HostEventType", { doc: "What happened." }),
  peer: object("Peer", { doc: "With whom." }),
  data: oneOf([bytes(), integer()], {
    doc: "The packet, or the number sent with a connection or a disconnection.",
  }),
  channel: integer({ optional: true, doc: "The packet's channel." }),
}, { type: "HostEvent", optional: true, doc: "One event, or nil if there is none." });

const Host: ObjectEntry = {
  source: "libraries/enet/host.ts",
  summary: "A UDP socket, and the connections that go through it.",
  methods: {
    service: {
      summary:
        "Sends what is queued, receives what has come, and gives the next event. Call it on every frame.",
      arguments: { timeout: word({ default: 0, doc: "Milliseconds to wait for an event." }) },
      returns: { event },
      related: ["enet.host_create"],
    },
    check_events: {
      summary: "Gives an event that has already been received, without touching the socket.",
      returns: { event },
    },
    connect: {
      summary: "Starts connecting to another host. A `connect` event tells when that has worked.",
      arguments: {
        address: string({ doc: "As in `localhost:6789`." }),
        channel_count: channels("How many channels to ask for."),
        ...reason,
      },
      returns: { peer: object("Peer", { doc: "The other side, not yet connected." }) },
    },
    flush: { summary: "Sends what is queued now, and not at the next `Host:service`." },
    broadcast: { summary: "Queues a packet for every connected peer.", arguments: packet },
    channel_limit: {
      summary: "Caps the channels of connections that come in from now on.",
      arguments: { limit: channels("The most to allow, or 0 for 255.") },
    },
    bandwidth_limit: {
      summary: "Tells ENet how fast the line is, so that it can pace unreliable packets.",
      arguments: bandwidth,
    },
    compress_with_range_coder: {
      summary: "Compresses all packets. The other side must do the same.",
      returns: { success: boolean({ doc: "False if there was no memory for it." }) },
    },
    total_sent_data: {
      summary: "Counts the bytes sent, headers and repeats included.",
      returns: { bytes: integer({ doc: "It wraps at 4 GiB." }) },
    },
    total_received_data: {
      summary: "Counts the bytes received, headers included.",
      returns: { bytes: integer({ doc: "It wraps at 4 GiB." }) },
    },
    service_time: {
      summary: "Tells when `Host:service` last ran, on ENet's own clock.",
      returns: { time: integer({ doc: "In milliseconds." }) },
    },
    peer_count: {
      summary: "Tells how many connections it has room for.",
      returns: { count: integer({ doc: "In use or not." }) },
    },
    get_peer: {
      summary: "Gives one of its slots for a connection, whether or not that is in use.",
      arguments: { index: integer({ min: 1, doc: "Up to `Host:peer_count`." }) },
      returns: { peer: object("Peer", { doc: "Always the same one for an index." }) },
    },
    get_socket_address: {
      summary: "Tells the address that it listens on, as when the system chose the port.",
      returns: { address: string({ doc: "As in `127.0.0.1:6789`." }) },
    },
    destroy: {
      summary: "Closes the socket at once, and tells no peer. Collecting the Host does the same.",
    },
  },
};

const Peer: ObjectEntry = {
  source: "libraries/enet/peer.ts",
  summary: "The other end of a connection. As a string, it is that end's address.",
  methods: {
    send: {
      summary: "Queues a packet, which leaves at the next `Host:service` or `Host:flush`.",
      arguments: packet,
      returns: {
        status: integer({
          doc: "0, or -1 if the peer is not connected or the packet is over 32 MiB.",
        }),
      },
    },
    receive: {
      summary: "Takes a packet that has come from this peer, in place of its event.",
      returns: {
        data: bytes({ optional: true, doc: "The packet, or nil if none is waiting." }),
        channel: integer({ optional: true, doc: "The channel that it came on." }),
      },
    },
    ping: { summary: "Measures the round trip now, and not at the next regular ping." },
    disconnect: {
      summary: "Asks to end the connection, and drops what is queued. Both sides get an event.",
      arguments: reason,
    },
    disconnect_later: {
      summary: "Ends the connection once all that is queued has been sent.",
      arguments: reason,
    },
    disconnect_now: {
      summary: "Ends the connection at once. Only the other side gets an event, if it hears.",
      arguments: reason,
    },
    reset: { summary: "Forgets the connection, and leaves the other side to time out." },
    index: {
      summary: "Tells which of its Host's slots it is in.",
      returns: { index: integer({ doc: "Counted from 1." }) },
    },
    state: {
      summary: "Tells how far connecting or disconnecting has got.",
      returns: { state: enumeration("PeerState", { doc: "The present one." }) },
    },
    connect_id: {
      summary: "Gives the random number that both sides know this connection by.",
      returns: { id: integer({ doc: "0 when there is no connection." }) },
    },
    round_trip_time: {
      summary:
        "Reads the average time for a packet to go and be acknowledged, or sets a first guess at it.",
      arguments: { value: milliseconds("A new average") },
      returns: { time: integer({ doc: "In milliseconds. It starts at 500." }) },
    },
    last_round_trip_time: {
      summary: "Reads or sets the lowest round trip of the last throttling interval.",
      arguments: { value: milliseconds("A new time") },
      returns: { time: integer({ doc: "In milliseconds." }) },
    },
    ping_interval: {
      summary: "Reads or sets how often an idle connection is checked.",
      arguments: { interval: milliseconds("The new interval") },
      returns: { interval: integer({ doc: "In milliseconds." }) },
    },
    timeout: {
      summary: "Reads or sets how long a silent peer has before it is dropped.",
      arguments: {
        limit: word({
          optional: true,
          doc: "How many round trips to wait; else it is left as it is.",
        }),
        minimum: milliseconds("The least to wait"),
        maximum: milliseconds("The most to wait"),
      },
      returns: {
        limit: integer({ doc: "Round trips." }),
        minimum: integer({ doc: "Milliseconds." }),
        maximum: integer({ doc: "Milliseconds." }),
      },
    },
    throttle_configure: {
      summary: "Tunes how readily unreliable packets are dropped when the line slows.",
      arguments: {
        interval: word({ doc: "Milliseconds over which the line is judged." }),
        acceleration: word({ doc: "How fast to send more again, out of 32." }),
        deceleration: word({ doc: "How fast to back off, out of 32." }),
      },
    },
  },
};

export const enet: ModuleEntry = {
  name: "enet",
  require: "enet",
  summary: "Connects games over UDP, with packets that are reliable or not as you choose.",
  description:
    "It has lua-enet's names, and runs on the system's ENet library, so it talks to any ENet 1.3 peer.",
  functions: {
    host_create: {
      summary: "Opens a socket: a server's with an address, and a client's without.",
      arguments: {
        bind_address: string({
          optional: true,
          doc: "As in `*:6789`. A port of `*` lets the system choose.",
        }),
        peer_count: integer({
          default: 64,
          min: 1,
          max: 4095,
          doc: "The most connections at once.",
        }),
        channel_count: channels("The most channels for each connection."),
        ...bandwidth,
      },
      returns: {
        host: object("Host", {
          optional: true,
          doc: "The Host, or nil if the address cannot be had.",
        }),
        error: string({ optional: true, doc: "In that case, why." }),
      },
      example: {
        lua: `local server = assert(require('enet').host_create('localhost:6789'))

function lovr.update()
  for event in function() return server:service() end do
    if event.type == 'receive' then event.peer:send(event.data) end
  end
end`,
        typescript: `const [server] = lovr.require("enet").host_create("localhost:6789");

lovr.update = () => {
  for (let event; (event = server?.service());) {
    if (event.type === "receive") event.peer.send(String(event.data));
  }
};`,
      },
      related: ["Host:service", "Host:connect"],
    },
    linked_version: {
      summary: "Tells which version of the ENet library was found.",
      returns: { version: string({ doc: "As in `1.3.17`." }) },
    },
  },
  objects: { Host, Peer },
  enums: {
    HostEventType: {
      summary: "What `Host:service` can report.",
      values: {
        connect: "A connection has been made, from either side.",
        disconnect: "One has ended, has timed out, or could not be made.",
        receive: "A packet has come.",
      },
    },
    PacketFlag: {
      summary: "What is promised of a packet's arrival.",
      values: {
        reliable: "It arrives, and in order.",
        unreliable: "It may be lost, but never arrives after a later one.",
        unsequenced: "It may be lost, or arrive in any order.",
      },
    },
    PeerState: {
      summary: "The steps in the life of a connection.",
      values: {
        disconnected: "The slot is free.",
        connecting: "This side has asked to connect.",
        acknowledging_connect: "The other side has asked, and this one is answering.",
        connection_pending: "It is agreed, and waits for bandwidth to be shared out.",
        connection_succeeded: "It is made, and its event has not yet been taken.",
        connected: "Packets can be sent.",
        disconnect_later: "It will end when its queue is empty.",
        disconnecting: "This side has asked to end it.",
        acknowledging_disconnect: "The other side has asked to end it.",
        zombie: "It has ended, and its event has not yet been taken.",
      },
    },
  },
};
