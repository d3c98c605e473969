/** The lines of a Lua traceback that are about the project, without its heading. */
export function projectFrames(traceback: string): string {
  const frames = traceback.split("\n\t").slice(1);
  return frames
    // A function is named for its caller's variable, which says nothing when that is the runtime's.
    .map((frame, i) =>
      frames[i + 1]?.startsWith("[lovr]") ? frame.replace(/: in (local|upvalue) '\w+'$/, "") : frame
    )
    .filter((frame) => !/^(\[C\]|\[builtin|\[lovr\]|\(\.\.\.tail calls)/.test(frame))
    .join("\n");
}

/** The form that `debug.traceback` gives. */
export function luaTraceback(frames: string): string {
  return `stack traceback:${frames.split("\n").map((frame) => `\n\t${frame}`).join("")}`;
}
