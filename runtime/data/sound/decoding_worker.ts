/** Decodes for a thread that cannot wait for a decoder to start. */

import { messageOf } from "../../common/error.ts";
import { serve } from "../../platform/threads/blocking_port.ts";
import { workerStart } from "../../platform/threads/worker.ts";
import { BlockReader } from "./blocks.ts";
import type { Codec } from "./contents.ts";
import { INDEXERS } from "./files.ts";

export interface DecodeRequest {
  /** The same for every request about one Sound. */
  id: number;
  codec: Codec;
  bytes: Uint8Array;
  first: number;
  count: number;
  out: SharedArrayBuffer;
}

let latest: { id: number; reader: BlockReader } | undefined;

serve(workerStart().line, async ({ id, codec, bytes, first, count, out }: DecodeRequest) => {
  try {
    if (latest?.id !== id) {
      latest?.reader.free();
      latest = undefined;
      latest = { id, reader: await BlockReader.start(INDEXERS[codec](bytes)) };
    }
    latest.reader.read(first, count, new Float32Array(out), 0);
  } catch (error) {
    latest = undefined;
    throw new Error(`it is damaged (${messageOf(error)})`);
  }
});
