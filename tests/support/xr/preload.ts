/** Runs ahead of the command line: reads the scenario from a file, and leaves the report in it. */

import { HostBuffer } from "../../../runtime/headset/openxr/host_buffer.ts";
import { NativeError } from "../../../runtime/platform/native/functions.ts";
import { install } from "./install.ts";

const file = Deno.env.get("XR_TEST_FILE");
const scenario = JSON.parse(Deno.readTextFileSync(file));
const { report } = install(scenario);
if (scenario.refuseImport) {
  HostBuffer.around = () => {
    report.refusedImports = (report.refusedImports ?? 0) + 1;
    throw new NativeError("vkAllocateMemory", -1000072003);
  };
}
const { configure } = GPUCanvasContext.prototype;
GPUCanvasContext.prototype.configure = function (settings) {
  (report.vsyncs ??= []).push(settings.presentMode === "fifo");
  configure.call(this, settings);
};
addEventListener("unload", () => {
  const plain = (_, value) => typeof value === "bigint" ? Number(value) : value;
  Deno.writeTextFileSync(file, JSON.stringify(report, plain));
});
