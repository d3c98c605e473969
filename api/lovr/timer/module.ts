import { integer, type ModuleEntry, number } from "../../schema.ts";

export const timer: ModuleEntry = {
  name: "timer",
  summary: "Measures real time and the frame rate.",
  description:
    "For animation in a headset, prefer `lovr.headset.getTime`, which gives the moment at which " +
    "the frame will be seen. Under `--frames`, each frame lasts exactly 1/60 of a second.",
  functions: {
    getTime: {
      summary: "Reads a precise clock that started with the project and never runs backwards.",
      returns: { time: number({ doc: "Seconds since the project started." }) },
      example: {
        lua: `local start = lovr.timer.getTime()
local image = lovr.data.newImage(2048, 2048)
print(('took %.1f ms'):format((lovr.timer.getTime() - start) * 1000))`,
        typescript: `const start = lovr.timer.getTime();
const image = lovr.data.newImage(2048, 2048);
console.log(\`took \${((lovr.timer.getTime() - start) * 1000).toFixed(1)} ms\`);`,
      },
      related: ["lovr.timer.getDelta"],
    },
    step: {
      summary: "Marks the start of a frame, which the frame rate and delta are measured from.",
      notes: "The default `lovr.run` calls this. Call it yourself only from a loop of your own.",
      returns: { delta: number({ doc: "Seconds since the previous step." }) },
      related: ["lovr.timer.getDelta", "lovr.run"],
    },
    getDelta: {
      summary: "Tells how long the previous frame took.",
      returns: { dt: number({ doc: "Seconds between the last two steps." }) },
      related: ["lovr.timer.getAverageDelta", "lovr.update"],
    },
    getAverageDelta: {
      summary: "Tells how long a frame takes, smoothed over the last 90.",
      returns: { delta: number({ doc: "Seconds a frame, or 0 before the first step." }) },
      related: ["lovr.timer.getFPS"],
    },
    getFPS: {
      summary: "Gives the frame rate, smoothed over the last 90 frames.",
      returns: { fps: integer({ doc: "Frames a second, rounded." }) },
      related: ["lovr.timer.getAverageDelta"],
    },
    sleep: {
      summary: "Blocks the calling thread, so that no frame is drawn and no event is handled.",
      arguments: {
        duration: number({ finite: true, doc: "Seconds to wait. Zero or less returns at once." }),
      },
    },
  },
};
