import manifest from "../../package.json" with { type: "json" };
import { messageOf } from "../../runtime/common/error.ts";
import { soundOutput } from "../../runtime/platform/diagnosis.ts";
import { GpuDevice } from "../../runtime/platform/gpu.ts";
import { loadLuaJit } from "../../runtime/platform/luajit.ts";
import { openXrAdvice, whyNoOpenXr } from "../../runtime/platform/openxr.ts";
import { connectToDisplay, textAt } from "../../runtime/platform/sdl/library.ts";
import { defineCommand } from "../command.ts";

/** What was found, and what to do if that is a gap. */
type Finding = [found: string, remedy?: string];

const EXAMINATIONS: Record<string, () => Finding | Promise<Finding>> = {
  Deno(): Finding {
    const pinned = manifest.optionalDependencies.deno;
    const remedy =
      `This version is tested on Deno ${pinned}: run it through ./denow, or an npm install.`;
    return [Deno.version.deno, Deno.version.deno === pinned ? undefined : remedy];
  },

  async GPU(): Promise<Finding> {
    const gpu = await GpuDevice.start();
    const name = gpu.info.description || gpu.info.device;
    gpu.destroy();
    if (!/llvmpipe|swiftshader|basic render/i.test(name)) return [name];
    return [
      `${name}, which draws on the processor`,
      "Install your graphics card's driver for full speed.",
    ];
  },

  Display(): Finding {
    const sdl = connectToDisplay();
    if (sdl) return [`${textAt(sdl.SDL_GetCurrentVideoDriver())}, through SDL2`];
    return [
      "none",
      "Set DISPLAY or WAYLAND_DISPLAY, or run with --headless and --screenshot FILE.",
    ];
  },

  Sound(): Finding {
    const output = soundOutput();
    if (output && output.devices > 0) return [`${output.driver}, with ${output.devices} output(s)`];
    return ["no output", "Connect one, and start PipeWire or PulseAudio if the system uses them."];
  },

  LuaJIT(): Finding {
    return [`${loadLuaJit().file}, for --lua luajit`];
  },

  async OpenXR(): Promise<Finding> {
    const reason = whyNoOpenXr();
    if (reason) {
      return [
        `${reason}, so projects use the simulator`,
        openXrAdvice(),
      ];
    }
    const { Connection } = await import("../../runtime/headset/openxr/connection.ts");
    try {
      const connection = new Connection("lovr doctor");
      const { deviceName, runtimeName, recommended } = connection.instance;
      connection.close();
      return [`${deviceName}, at ${recommended.join(" × ")} an eye, through ${runtimeName}`];
    } catch (error) {
      return [
        `${messageOf(error)}, so projects use the simulator`,
        "Start the runtime, and connect the headset.",
      ];
    }
  },
};

export const command = defineCommand({
  usage: "doctor",
  description:
    "Reports on Deno, the GPU, the display, sound, LuaJIT and OpenXR, with a remedy for each gap.\n" +
    "It exits with 1 only if there is no GPU driver, without which nothing can be drawn.",
  flags: {},
  words: [0, 0],
  async run(): Promise<number> {
    let code = 0;
    for (const [name, examine] of Object.entries(EXAMINATIONS)) {
      let finding: Finding;
      try {
        finding = await examine();
      } catch (error) {
        finding = ["missing", messageOf(error).replace(/^./, (first) => first.toUpperCase())];
        if (name === "GPU") code = 1;
      }
      const [found, remedy] = finding;
      console.log(
        `${remedy ? "!!" : "ok"}  ${name.padEnd(8)} ${found}${
          remedy ? `\n${" ".repeat(13)}${remedy}` : ""
        }`,
      );
    }
    return code;
  },
});
