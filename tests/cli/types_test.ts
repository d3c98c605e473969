import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import luaparse from "luaparse";
import { modules } from "../../api/lovr/index.ts";
import { folderOf, lovr } from "../support/project.ts";

async function typed(files: Record<string, string> = {}) {
  const folder = folderOf(files);
  assert.equal((await lovr(["types", folder])).code, 0);
  return folder;
}

Deno.test("types keeps the user's settings, and can run again", async () => {
  const folder = await typed({
    "deno.jsonc":
      `{\n  // Mine.\n  "compilerOptions": { "types": ["./mine.d.ts"] },\n  "tasks": { "a": "b" }\n}\n`,
    ".luarc.json": `{\n\t"runtime.version": "Lua 5.1",\n\t"workspace.library": ["lib"]\n}\n`,
  });
  const read = () =>
    ["deno.jsonc", ".luarc.json"].map((name) => Deno.readTextFileSync(join(folder, name)));
  const [deno, lua] = read();
  assert.deepEqual(JSON.parse(deno.replace("// Mine.", "")), {
    compilerOptions: { types: ["./mine.d.ts", "./lovr.d.ts"] },
    tasks: { a: "b" },
  });
  assert.match(deno, /\/\/ Mine\./);
  assert.deepEqual(JSON.parse(lua), {
    "runtime.version": "Lua 5.1",
    "workspace.library": ["lib", "lovr-stubs"],
  });
  await lovr(["types"], { cwd: folder });
  assert.deepEqual(read(), [deno, lua]);
});

Deno.test("types writes nothing beside settings that it cannot read", async () => {
  const folder = folderOf({ ".luarc.json": "{\n  oops\n}" });
  const { code, stderr } = await lovr(["types", folder]);
  assert.equal(code, 1);
  assert.match(stderr, /\.luarc\.json:2: this is not a valid JSON object/);
  assert.deepEqual([...Deno.readDirSync(folder)].map(({ name }) => name), [".luarc.json"]);
});

Deno.test("right calls pass the type checker, and wrong ones fail", async () => {
  const folder = await typed({
    "main.ts": `
      lovr.conf = (t) => { t.window.title = "a"; t.window = undefined; t.headset.drivers.push("simulator"); };
      lovr.keypressed = (key, _, repeat) => { if (key === "space" && !repeat) lovr.event.quit(); };
      lovr.draw = (pass) => {
        const v: lovr.Vec2 = vec3(1, 2, 3).add(vec3.up).zx;
        pass.cube(v.x, 0, 0, 0.25, quat(), "line");
        pass.cube(mat4(), "fill");
        pass.points(new Float32Array(3));
        const [width]: [number, number, number] = lovr.graphics.newTexture(8, 8, { usage: ["render"] }).getDimensions();
        pass.setCanvas(pass.getCanvas()!);
        pass.setClear(pass.getClear()!);
        pass.text([0xff0000, "a", [0, 1, 0], "b"]);
        const mesh = lovr.graphics.newMesh([{ name: "VertexPosition", type: "vec3" }], [[0, 0, 0], [vec3()]]);
        lovr.graphics.newMesh(mesh.getVertexFormat(), 3);
        // @ts-expect-error
        pass.text([true, "a"]);
        for (const [name] of lovr.event.poll()) name.toUpperCase();
        // @ts-expect-error
        pass.cube(mat4(), "lien");
        // @ts-expect-error
        pass.sphere(0, 0, 0, "big");
        // @ts-expect-error
        pass.translate(quat());
        // @ts-expect-error
        lovr.graphics.newTexture(width, 8, { fromat: "rgba8" });
        // @ts-expect-error
        vec2().z;
        // @ts-expect-error
        lovr.data.newImage(1, 1).mapPixel((x: string) => [0, 0, 0, 0]);
      };
      // @ts-expect-error
      lovr.keyreleased = (key) => key === "spacebar";`,
  });
  const env = { NO_COLOR: "1" };
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["check", "main.ts"],
    cwd: folder,
    env,
  }).output();
  assert.ok(success, new TextDecoder().decode(stderr));
  const code = Deno.readTextFileSync(join(folder, "lovr.d.ts")).replace(
    /\/\*[^]*?\*\/|"[^"\n]*"/g,
    "",
  );
  assert.doesNotMatch(code, /\bany\b(?!\()/); // The shader language has a function of that name.
});

Deno.test("Deno's language server completes a pass", async () => {
  const text = "lovr.draw = (pass) => {\n  pass.\n};\n";
  const folder = await typed({ "main.ts": text });
  const server = new Deno.Command(Deno.execPath(), {
    args: ["lsp"],
    env: { DENO_NO_UPDATE_CHECK: "1" },
    cwd: folder,
    stdin: "piped",
    stdout: "piped",
    stderr: "null",
  }).spawn();
  const writer = server.stdin.getWriter();
  const reader = server.stdout.pipeThrough(new TextDecoderStream("latin1")).getReader();
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    return writer.write(new TextEncoder().encode(`Content-Length: ${body.length}\r\n\r\n${body}`));
  };
  let unread = "";
  async function ask(id: number, method: string, params: object) {
    await send({ id, method, params });
    while (true) {
      const [header, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(unread) ?? [];
      const end = header ? header.length + Number(length) : Infinity;
      if (unread.length < end) {
        const { value, done } = await reader.read();
        assert.ok(!done, "the server ended");
        unread += value;
        continue;
      }
      const message = JSON.parse(unread.slice(header.length, end));
      unread = unread.slice(end);
      if (message.id === id && !message.method) return message.result;
      if (message.method && "id" in message) await send({ id: message.id, result: null });
    }
  }
  try {
    const uri = pathToFileURL(join(folder, "main.ts")).href;
    await ask(1, "initialize", {
      rootUri: pathToFileURL(folder + "/").href,
      workspaceFolders: [{ uri: pathToFileURL(folder + "/").href, name: "project" }],
      capabilities: { workspace: { workspaceFolders: true } },
      initializationOptions: { enable: true, suggest: { imports: { autoDiscover: false } } },
    });
    await send({ method: "initialized", params: {} });
    await send({
      method: "textDocument/didOpen",
      params: { textDocument: { uri, languageId: "typescript", version: 1, text } },
    });
    const { items } = await ask(2, "textDocument/completion", {
      textDocument: { uri },
      position: { line: 1, character: 7 },
    });
    const labels = items.map(({ label }) => label);
    assert.deepEqual(["cube", "setColor", "release"].filter((name) => !labels.includes(name)), []);
  } finally {
    server.kill();
    await Promise.allSettled([writer.close(), reader.cancel(), server.status]);
  }
});

Deno.test("the Lua stubs parse, hold every function, and use no undefined type", async () => {
  const folder = join(await typed(), "lovr-stubs");
  const files = [...Deno.readDirSync(folder)].map(({ name }) =>
    Deno.readTextFileSync(join(folder, name))
  );
  for (const file of files) luaparse.parse(file, { luaVersion: "LuaJIT" });
  const all = files.join("\n");

  const names = modules.flatMap(({ name, require, functions, objects = {} }) => [
    ...Object.keys(functions).map((key) =>
      name === "lovr" || require ? `${name}.${key}` : `lovr.${name}.${key}`
    ),
    ...Object.entries(objects).flatMap(([type, { methods }]) =>
      Object.keys(methods).map((key) => `${type}:${key}`)
    ),
  ]);
  assert.deepEqual(
    names.filter((name) => !all.includes(`function ${name}(`) && !all.includes(`\n${name} = {}`)),
    [],
  );

  const defined = [...all.matchAll(/^---@(?:class|alias) ([\w.]+)/gm)].map(([, name]) => name);
  assert.equal(new Set(defined).size, defined.length);
  const types = [
    ...all.matchAll(
      /^---@(?:(?:param|field) \S+|return) (?!\(?fun)(\S+)|^---@(?:overload|operator) (.*)/gm,
    ),
  ]
    .flatMap(([, type, signature]) =>
      (type ?? signature).replace(/"[^"]*"|[\w.]+\??:|^\w+(?=\()/g, "").match(/[A-Za-z][\w.]*/g) ??
        []
    );
  const known = new Set([
    ...defined,
    ..."nil boolean true false number integer string table userdata function fun any".split(" "),
  ]);
  assert.deepEqual([...new Set(types)].filter((type) => !known.has(type)), []);

  for (
    const line of [
      "---@field zyx Vec3",
      "---@return AnyShape? shape",
      "---@overload fun(self: pointer, options?: PointerOptions)",
      "---@operator mul(Vec3): Vec3",
      `---| "line" #`,
      "---@field draw? fun(pass: Pass): boolean?",
    ]
  ) {
    assert.ok(all.includes(line), line);
  }
});
