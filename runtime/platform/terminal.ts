/** The process's standard streams. Writes block, so that lines from Lua and TypeScript keep their order. */

export type Stream = "stdout" | "stderr";

const encoder = new TextEncoder();

export function write(stream: Stream, data: Uint8Array | string): void {
  let rest = typeof data === "string" ? encoder.encode(data) : data;
  while (rest.length > 0) {
    try {
      rest = rest.subarray(Deno[stream].writeSync(rest));
    } catch (error) {
      // A reader that has gone, such as `head`, is no reason for the project to fail.
      if (error instanceof Deno.errors.BrokenPipe) return;
      if (error instanceof Deno.errors.WouldBlock) continue;
      // A Windows console takes only UTF-8, and a Lua string may hold any bytes.
      if (!(error instanceof Deno.errors.InvalidData) || typeof data === "string") throw error;
      return write(stream, new TextDecoder().decode(rest));
    }
  }
}

export function isTerminal(stream: Stream): boolean {
  return Deno[stream].isTerminal();
}
