import { Worker } from "node:worker_threads";
import { type Line, newLine, serve } from "./blocking_port.ts";
import { answer, noteSharedMemory, type Request, type Store } from "./hub.ts";
import { packViews } from "./views.ts";
import { workerStart } from "./worker.ts";

const { line: mainLine, data: store } = workerStart<Store>();

function listen(line: Line): void {
  serve(line, (request: Request) => {
    if ("deposit" in request) noteSharedMemory(request.bytes);
    if (!("spawn" in request)) return answer(store, request);
    const [client, server] = newLine();
    listen(server);
    new Worker(new URL(request.spawn), {
      workerData: { line: client, data: packViews(request.data) },
      transferList: [client.port],
    })
      .on("error", (error) => console.error("A thread's worker failed:", error))
      .on("exit", () => server.port.close());
  });
}

listen(mainLine);
