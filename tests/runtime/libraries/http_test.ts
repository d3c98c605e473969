import assert from "node:assert/strict";
import { runProject } from "../../support/project.ts";

Deno.test("http.request talks to a real server", async () => {
  const hanging = Promise.withResolvers();
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { pathname, origin } = new URL(request.url);
    if (pathname === "/moved") return Response.redirect(`${origin}/missing`);
    if (pathname === "/missing") return new Response("not here", { status: 404 });
    if (pathname === "/slow") return hanging.promise;
    const headers = {
      "x-seen": [request.method, request.headers.get("content-type"), request.headers.get("x-mine")]
        .join("|"),
    };
    return new Response(await request.bytes(), { headers });
  });
  const closed = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  closed.close();
  const main = `
    local http, base, closed = require 'http', arg[1], arg[2]
    local function echo(options)
      local status, body, headers = http.request(base, options)
      print(status, headers['X-Seen'], headers['x-seen'] == headers['X-Seen'], body == '\\0\\255' and 'binary' or body)
    end
    echo()
    echo({ data = { b = 'é &', a = 1 } })
    echo({ method = 'PUT', data = '\\0\\255', headers = { ['content-type'] = 'a/b', ['X-Mine'] = 7 } })
    print(table.concat({ http.request('http://' .. base .. '/moved') }, ' ', 1, 2))
    print(http.request(base .. '/slow', { timeout = .05 }))
    local status, problem = http.request(closed)
    print(status, problem:lower():match('refused'))
    print(http.request('file:///etc/hostname'))
    print(pcall(http.request, base, { headers = { A = 'b\\r\\nC: d' } }))
    local thread = lovr.thread.newThread("print((require('http').request(...)))\\n")
    thread:start(base)
    thread:wait()`;
  const args = [server.addr.port, closed.addr.port].map((port) => `127.0.0.1:${port}`);
  const { stdout, stderr } = await runProject({ "main.lua": main }, { args });
  hanging.resolve(new Response());
  await server.shutdown();
  assert.equal(stderr, "");
  assert.deepEqual(stdout.trimEnd().split("\n"), [
    "200\tGET||\ttrue\t",
    "200\tPOST|application/x-www-form-urlencoded|\ttrue\ta=1&b=%C3%A9+%26",
    "200\tPUT|a/b|7\ttrue\tbinary",
    "404 not here",
    "nil\tno answer within 0.05 seconds",
    "nil\trefused",
    "nil\t'file:///etc/hostname' is not an http or https address",
    "false\tmain.lua:15: http.request: the header A has a newline or a zero byte in it",
    "200",
  ]);
});
