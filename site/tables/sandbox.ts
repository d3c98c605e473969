/** Runs Lua files for the data that they return, where they can reach nothing else. */

import { LovrError } from "../../runtime/common/error.ts";

/** A table with a first item is an array, and any other is an object. */
export type LuaData = string | number | boolean | LuaData[] | {
  [key: string]: LuaData | undefined;
};

/** The worker's messages. It names each file as it starts on it, so that a hang can be placed. */
export type Report = { running: string } | { error: string } | { results: Map<string, LuaData> };

const SECONDS = 5;

/** Only a worker can be stopped in the middle of a library call, such as a slow pattern match. */
export function evaluate(sources: Map<string, Uint8Array>): Promise<Map<string, LuaData>> {
  const worker = new Worker(new URL("sandbox_worker.ts", import.meta.url), { type: "module" });
  const { promise, resolve, reject } = Promise.withResolvers<Map<string, LuaData>>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let current = "";
  worker.onmessage = ({ data }: MessageEvent<Report>): void => {
    if ("results" in data) return resolve(data.results);
    if ("error" in data) return reject(new LovrError(data.error));
    current = data.running;
    timer ??= setTimeout(
      () => reject(new LovrError(`${current}: still running after ${SECONDS} seconds`)),
      SECONDS * 1000,
    );
  };
  worker.postMessage(sources);
  return promise.finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}
