import assert from "node:assert/strict";
import { zipSync } from "fflate";
import * as limits from "../../runtime/common/limits.ts";
import { runProject } from "../support/project.ts";

const read = (path) => Deno.readTextFileSync(new URL(`../../${path}`, import.meta.url));

Deno.test("the guide's table is the limits in the code", () => {
  const described = read("runtime/common/limits.ts").matchAll(
    /\/\*\* (.*)\. \*\/\nexport const (\w+)/g,
  );
  const rows = Array.from(described, ([, what, name]) => {
    const bytes = name.endsWith("BYTES");
    const amount = (bytes ? limits[name] / 2 ** 20 : limits[name]).toLocaleString("en");
    return `| ${what} | ${amount}${bytes ? " MiB" : ""} |`;
  });
  assert.equal(rows.length, Object.keys(limits).filter((name) => name.startsWith("MAX")).length);
  assert.deepEqual(read("guides/limits.md").replace(/ +/g, " ").match(/^\|.*\d.*/gm), rows);
});

Deno.test("what is over a limit is refused by name, and takes no memory", async () => {
  const claiming = zipSync({ huge: new Uint8Array(100) });
  const view = new DataView(claiming.buffer), index = view.getUint32(claiming.length - 6, true);
  view.setUint32(index + 24, 2 ** 32 - 2, true);
  const swelling = zipSync({ small: new Uint8Array(2 ** 26) });
  const lie = new DataView(swelling.buffer);
  lie.setUint32(lie.getUint32(swelling.length - 6, true) + 24, 10, true);
  const main = `
    const { data, filesystem: files, graphics: g } = lovr, pass = g.newPass(g.newTexture(1, 1));
    files.mount("claiming.zip");
    files.mount("swelling.zip");
    g.newShader("unlit", "vec4 lovrmain() { return Color; }");
    const before = Deno.memoryUsage().rss;
    console.log(files.read("huge")[1]);
    console.log(files.read("small")[1]);
    for (const ask of [
      () => data.newBlob(2 ** 32),
      () => data.newImage(65536, 65536),
      () => g.newBuffer(2 ** 31),
      () => g.newShader("unlit", "self.glsl"),
      () => lovr.require("json").decode("[".repeat(2000) + "]".repeat(2000)),
      () => pass.mesh(2 ** 31),
      () => pass.mesh(3, mat4(), 1, 3, 2 ** 31),
    ]) try { ask(); } catch ({ message }) { console.log(message.split("\\n").slice(0, 2).join(" ")); }
    console.log(Deno.memoryUsage().rss - before < 2 ** 25);`;
  const { stdout, stderr } = await runProject({
    "main.ts": main,
    "claiming.zip": claiming,
    "swelling.zip": swelling,
    "self.glsl": '#include "self.glsl"',
  });
  const expected = [
    /cannot read 'huge': its contents would take 4096 MiB, and the limit is 2048 MiB/,
    /cannot read 'small': the zip file is damaged/,
    /the Blob would take 4096 MiB, and the limit is 2048 MiB/,
    /65536 × 65536 in rgba8 would take 16384 MiB/,
    /a Buffer may take 1073741824 bytes/,
    /'self.glsl' is included too deeply/,
    /nested more than 1000 deep/,
    /2147483648 vertices are too many; the limit is 1073741824/,
    /2147483648 instances are too many; the limit is 134217728/,
    /^true$/,
  ];
  expected.forEach((pattern, i) => assert.match(stdout.split("\n")[i] ?? stderr, pattern));
});

Deno.test("a small zip cannot name more folders than the limit", async () => {
  const names = Array.from(
    { length: 40 },
    (_, i) => [`${i}/${"a/".repeat(30000)}`, new Uint8Array()],
  );
  const { stdout } = await runProject({
    "main.lua": "print(lovr.filesystem.mount('deep.zip'))",
    "deep.zip": zipSync(Object.fromEntries(names)),
  });
  assert.equal(
    stdout,
    "false\tcannot mount 'deep.zip': it has more than 1048576 files and folders\n",
  );
});
