/** Makes requests for a thread that is blocked, and so cannot run `fetch` itself. */

import { MAX_BYTES } from "../common/limits.ts";
import { serve } from "./threads/blocking_port.ts";
import { workerStart } from "./threads/worker.ts";

export interface HttpRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body?: Uint8Array<ArrayBuffer>;
  seconds: number;
}

export type HttpResponse = { status: number; body: Uint8Array; headers: [string, string][] } | {
  failure: string;
};

/** The longest delay that a timer can hold. */
const LONGEST_MS = 2 ** 31 - 1;

async function readBody({ body }: Response): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    if ((size += chunk.length) > MAX_BYTES) throw new Error("the response is too large");
    chunks.push(chunk);
  }
  return new Blob(chunks).bytes();
}

serve(
  workerStart().line,
  async ({ url, seconds, ...request }: HttpRequest): Promise<HttpResponse> => {
    const signal = AbortSignal.timeout(Math.min(Math.ceil(seconds * 1000), LONGEST_MS));
    try {
      const response = await fetch(url, { ...request, signal });
      return {
        status: response.status,
        headers: [...response.headers],
        body: await readBody(response),
      };
    } catch (error) {
      const { message, cause } = error as Error;
      return {
        failure: signal.aborted
          ? `no answer within ${seconds} seconds`
          : cause instanceof Error
          ? cause.message
          : message,
      };
    }
  },
);
