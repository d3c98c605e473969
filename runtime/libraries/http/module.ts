import { check } from "../../common/error.ts";
import { Blob } from "../../data/blob.ts";
import type { HttpRequest, HttpResponse } from "../../platform/http_worker.ts";
import { BlockingPort } from "../../platform/threads/blocking_port.ts";

interface RequestOptions {
  method?: string;
  data?: Uint8Array | Blob | Map<string, string>;
  headers?: Map<string, string>;
  timeout: number;
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export class HttpModule {
  #worker?: BlockingPort<HttpRequest, HttpResponse>;

  dispose(): void {
    this.#worker?.close();
  }

  request(
    address: string,
    { data, method = data ? "POST" : "GET", headers = new Map(), timeout }: RequestOptions,
  ): [
    status: number | undefined,
    body: Uint8Array,
    headers?: Map<string, string>,
  ] {
    check(TOKEN.test(method), `${JSON.stringify(method)} is not the name of a method`);
    for (const [name, value] of headers) {
      check(TOKEN.test(name), `${JSON.stringify(name)} is not the name of a header`);
      check(!/[\r\n\0]/.test(value), `the header ${name} has a newline or a zero byte in it`);
    }
    const failed = (
      problem: string,
    ): [undefined, Uint8Array] => [undefined, new TextEncoder().encode(problem)];
    const url = URL.parse(address.includes("://") ? address : `http://${address}`);
    if (!url || !/^https?:$/.test(url.protocol)) {
      return failed(`'${address}' is not an http or https address`);
    }

    const sent = [...headers];
    if (data && !sent.some(([name]) => name.toLowerCase() === "content-type")) {
      sent.push(["Content-Type", "application/x-www-form-urlencoded"]);
    }
    this.#worker ??= BlockingPort.toNewWorker(
      new URL("../../platform/http_worker.ts", import.meta.url),
    );
    const response = this.#worker.ask({
      url: url.href,
      method,
      headers: sent,
      body: data && bodyOf(data),
      seconds: timeout,
    });
    return "failure" in response
      ? failed(response.failure)
      : [response.status, response.body, bothSpellings(response.headers)];
  }
}

function bodyOf(data: NonNullable<RequestOptions["data"]>): Uint8Array<ArrayBuffer> {
  if (data instanceof Map) {
    return new TextEncoder().encode(new URLSearchParams([...data].sort()).toString());
  }
  return new Uint8Array(data instanceof Blob ? data.bytes : data);
}

/** `fetch` loses the server's own spelling, which projects index by. It is nearly always one of these. */
function bothSpellings(headers: [string, string][]): Map<string, string> {
  const joined = new Map<string, string>();
  for (const [name, value] of headers) {
    joined.set(name, joined.has(name) ? `${joined.get(name)}, ${value}` : value);
  }
  for (const [name, value] of [...joined]) {
    joined.set(name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()), value);
  }
  return joined;
}
