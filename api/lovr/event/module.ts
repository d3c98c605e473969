import { callback, data, integer, type ModuleEntry, rest, string } from "../../schema.ts";

export const event: ModuleEntry = {
  name: "event",
  summary: "The queue that carries input, window changes and your own messages to the callbacks.",
  description: "Each frame, the default `lovr.run` empties the queue and calls the function in " +
    "`lovr.handlers` that has each event's name.",
  functions: {
    push: {
      summary: "Queues an event, to be handled at the start of the next frame.",
      notes: "Tables and vectors are copied, and objects are shared. Functions cannot be sent.",
      method: "pushList",
      arguments: {
        name: string({
          doc: "Which handler to call: a name of your own, or one like `keypressed`.",
        }),
        values: rest(data(), { doc: "The handler's arguments." }),
      },
      example: {
        lua: `function lovr.handlers.scored(points)
  print(points .. ' points')
end
lovr.event.push('scored', 10)`,
        typescript: `lovr.handlers.scored = (points: number) => {
  console.log(\`\${points} points\`);
};
lovr.event.push("scored", 10);`,
      },
    },
    poll: {
      summary: "Gives an iterator that takes the queued events, oldest first.",
      notes: "Only a replacement for `lovr.run` needs this. Call `lovr.system.pollEvents` first.",
      returns: {
        iterator: callback({
          returns: {
            name: string({ optional: true, doc: "The event's name, or nil when none is left." }),
            values: rest(data(), { doc: "Its arguments." }),
          },
        }, { doc: "Each call removes one event." }),
      },
    },
    clear: { summary: "Throws away every queued event without handling it." },
    quit: {
      summary:
        "Asks to end the project at the start of the next frame, which `lovr.quit` may refuse.",
      arguments: { code: integer({ default: 0, doc: "The process's exit code." }) },
      related: ["lovr.event.restart"],
    },
    restart: {
      summary: "Asks to load the project afresh, in the same window.",
      notes: "`lovr.restart` can hand one value to the next run.",
      related: ["lovr.event.quit"],
    },
  },
};
