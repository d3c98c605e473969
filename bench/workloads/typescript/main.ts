/** Times the workload that the first argument names, and prints its median milliseconds and its checksum. */

import { workloads } from "./workloads.ts";

const UNTIMED = 5, TIMED = 15;

lovr.load = ([name]) => {
  const [work, checksum] = workloads[name]();
  const durations: number[] = [];
  for (let turn = 1; turn <= UNTIMED + TIMED; turn++) {
    const began = lovr.timer.getTime();
    work(turn);
    if (turn > UNTIMED) durations.push(1000 * (lovr.timer.getTime() - began));
  }
  console.log(`${durations.sort((a, b) => a - b)[(TIMED - 1) / 2]} ${checksum()}`);
  lovr.event.quit();
};
