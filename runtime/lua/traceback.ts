/** The lines of a Lua traceback that are about the project, without its heading. */
export function projectFrames(traceback: string): string {
  const frames = traceback.split("\n\t").slice(1);
  return frames.filter((frame) => !/^(\[C\]|\[lovr\]|\(\.\.\.tail calls)/.test(frame)).join("\n");
}

/** The form that `debug.traceback` gives. */
export function luaTraceback(frames: string): string {
  return `stack traceback:${frames.split("\n").map((frame) => `\n\t${frame}`).join("")}`;
}
