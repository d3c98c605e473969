import {
  bytes,
  dictionary,
  integer,
  type ModuleEntry,
  number,
  object,
  oneOf,
  record,
  string,
} from "../../schema.ts";

export const http: ModuleEntry = {
  name: "http",
  require: "http",
  summary: "Makes HTTP and HTTPS requests.",
  functions: {
    request: {
      summary: "Sends a request, and blocks until the whole response has come.",
      notes:
        "Call it from a Thread to keep frames coming. Redirects are followed. A status such as 404 " +
        "is a response like any other: only a request that gets none gives nil and a message.",
      arguments: {
        url: string({ doc: "The address. With no scheme, it is `http://`." }),
        options: record({
          method: string({ optional: true, doc: "`GET` unless there is data, and then `POST`." }),
          data: oneOf([bytes(), object("Blob"), dictionary(string())], {
            optional: true,
            doc:
              "The body. A table is sent as an HTML form is, which is also the default content type.",
          }),
          headers: dictionary(string(), {
            optional: true,
            doc: "Values by name. Neither may hold a newline.",
          }),
          timeout: number({
            default: 60,
            above: 0,
            doc: "Seconds for the whole exchange. LÖVR has no such option.",
          }),
        }, { type: "RequestOptions", doc: "What to send." }),
      },
      returns: {
        status: integer({
          optional: true,
          doc: "The status code, or nil if there was no response.",
        }),
        body: bytes({ doc: "The response's body, or else what went wrong." }),
        headers: dictionary(string(), {
          optional: true,
          doc: "Its headers, by lower-case name and as in `Content-Type`.",
        }),
      },
      example: {
        lua: `local http = require 'http'
local status, body = http.request('http://localhost:8080/scores', { data = { name = 'ada', score = '12' } })
print(status or 'failed', body)`,
        typescript: `const http = lovr.require("http");
const [status, body] = http.request("http://localhost:8080/scores", { data: { name: "ada", score: "12" } });
console.log(status ?? "failed", body);`,
      },
      related: ["lovr.thread.newThread", "json.decode"],
    },
  },
};
