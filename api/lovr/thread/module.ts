import {
  boolean,
  bytes,
  data,
  integer,
  type Kind,
  type ModuleEntry,
  number,
  object,
  oneOf,
  rest,
  string,
} from "../../schema.ts";

const wait = (doc: string): Kind => oneOf([boolean(), number()], { default: false, doc });

export const thread: ModuleEntry = {
  name: "thread",
  summary: "Runs code in parallel with the frame loop, and passes messages to and from it.",
  description:
    "Each Thread has its own Lua state or TypeScript module, and shares no variables. It can use " +
    "`lovr.data`, `lovr.filesystem`, `lovr.math`, `lovr.thread`, `lovr.timer` and `lovr.event.push`. " +
    "In Lua it has no global `lovr`, and requires each of these.",
  functions: {
    newThread: {
      summary: "Prepares code to run on a thread of its own. Nothing runs before `Thread:start`.",
      notes:
        "A path that ends in `.ts` is a TypeScript module, whose default export (if any) is called " +
        "with the arguments. All else is Lua, in a project of either language.",
      arguments: {
        source: oneOf([bytes(), object("Blob")], {
          doc: "The path of a file, or Lua code. A string is code if it has a newline in it.",
        }),
      },
      returns: { thread: object("Thread", { doc: "The Thread, not yet started." }) },
      example: {
        lua: `local results = lovr.thread.newChannel()

lovr.thread.newThread([[
  local results, n = ...
  results:push(n * n)
]]):start(results, 12)

print(results:pop(true))`,
        typescript:
          `// square.ts: export default (results: lovr.Channel, n: number) => results.push(n * n);
const results = lovr.thread.newChannel();

lovr.thread.newThread("square.ts").start(results, 12);

console.log(results.pop(true));`,
      },
      related: ["Thread:start", "lovr.threaderror"],
    },
    newChannel: {
      summary: "Makes a Channel with no name, to hand to a thread as an argument or in a message.",
      returns: { channel: object("Channel", { doc: "An empty Channel." }) },
      related: ["lovr.thread.getChannel"],
    },
    getChannel: {
      summary:
        "Finds the Channel that every thread knows by this name, and makes it the first time.",
      arguments: { name: string({ doc: "Any string that the threads agree on." }) },
      returns: { channel: object("Channel", { doc: "It lasts until the project ends." }) },
      related: ["lovr.thread.newChannel"],
    },
  },
  objects: {
    Thread: {
      summary: "Code that runs on another core.",
      notes:
        "Quitting or restarting ends every thread. A thread goes on when its object is collected.",
      source: "thread/thread.ts",
      methods: {
        start: {
          summary:
            "Runs the code from its top, with fresh globals. A running Thread is left alone.",
          notes:
            "The thread sees the mounts, identity and require path that there are at this moment.",
          arguments: { arguments: rest(data(), { doc: "They cross as a Channel's messages do." }) },
          related: ["Thread:wait", "Channel:push"],
        },
        wait: {
          summary:
            "Blocks until the thread's code has ended. It returns at once if none is running.",
          related: ["Thread:isRunning"],
        },
        isRunning: {
          summary: "Tells whether the thread has been started and has not yet ended.",
          returns: {
            running: boolean({ doc: "True from `Thread:start` to its return or error." }),
          },
        },
        getError: {
          summary: "Tells what error ended the thread's last run, if one did.",
          returns: { error: string({ optional: true, doc: "The message and its traceback." }) },
          related: ["lovr.threaderror"],
        },
      },
    },
    Channel: {
      summary: "A queue of messages that any number of threads can push to and pop from.",
      description:
        "Numbers, strings, booleans, vectors and tables are copied. Blobs, Images, Sounds, ModelData, Channels and " +
        "Threads are shared: both sides then use the same memory. Other objects cannot cross.",
      source: "thread/channel.ts",
      methods: {
        push: {
          summary: "Adds a message at the back, and can wait for it to be popped.",
          notes:
            "A Channel holds 256 MiB of messages, not counting what objects share. When it is full a " +
            "thread waits for room, and the main thread gets an error.",
          arguments: {
            message: data({ doc: "Anything but a function, or a table that contains itself." }),
            wait: wait("Seconds to wait for it to be popped, or true to wait until it is."),
          },
          returns: {
            id: integer({ doc: "The message's number, for `Channel:hasRead`." }),
            read: boolean({ doc: "Whether it was popped during the wait." }),
          },
          example: {
            lua: "lovr.thread.getChannel('jobs'):push({ kind = 'chunk', at = vec3(16, 0, 32) })",
            typescript:
              `lovr.thread.getChannel("jobs").push({ kind: "chunk", at: vec3(16, 0, 32) });`,
          },
          related: ["Channel:pop"],
        },
        pop: {
          summary: "Takes the oldest message, and can wait for one to come.",
          arguments: {
            wait: wait("Seconds to wait if there is none, or true to wait until there is."),
          },
          returns: { message: data({ doc: "The message, or nil if there was none." }) },
          example: {
            lua: `function lovr.update()
  local result = lovr.thread.getChannel('results'):pop()
  if result then print(result) end
end`,
            typescript: `lovr.update = () => {
  const result = lovr.thread.getChannel("results").pop();
  if (result !== undefined) console.log(result);
};`,
          },
          related: ["Channel:push", "Channel:peek"],
        },
        peek: {
          summary: "Reads the oldest message, and leaves it there.",
          returns: {
            message: data({ doc: "The message, or nil." }),
            present: boolean({ doc: "Whether there is one, since nil can be a message too." }),
          },
          related: ["Channel:pop"],
        },
        clear: {
          summary: "Throws away every waiting message. They then count as read.",
          related: ["Channel:hasRead"],
        },
        getCount: {
          summary: "Counts the messages that are waiting. Another thread may change that at once.",
          returns: { count: integer({ doc: "How many have been pushed and not popped." }) },
        },
        hasRead: {
          summary: "Tells whether a message has left the Channel yet.",
          arguments: { id: integer({ doc: "What `Channel:push` returned for it." }) },
          returns: { read: boolean({ doc: "True once it has been popped or cleared." }) },
        },
      },
    },
  },
};
