/** Shows how the time and memory to load a model grow with its size. */

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GltfWriter, gridIndices } from "../gltf_writer.ts";

const CLI = fileURLToPath(new URL("../../cli/lovr.ts", import.meta.url));

const MAIN = `lovr.load = ([name]) => {
  const [memory, start] = [Deno.memoryUsage().rss, performance.now()];
  const model = lovr.graphics.newModel(name);
  lovr.graphics.wait();
  const milliseconds = performance.now() - start;
  const mebibytes = (Deno.memoryUsage().rss - memory) / 2 ** 20;
  console.log(JSON.stringify({ triangles: model.getTriangleCount(), milliseconds, mebibytes }));
};`;

/** A rippled sheet with positions, normals and UVs. */
function sheet(rows: number, columns: number): { glb: Uint8Array; obj: string } {
  const uvs = Array.from(
    { length: rows * columns },
    (_, i) => [i % columns / columns, i / columns / rows],
  );
  const positions = uvs.map(([u, v]) => [u, v, Math.sin(40 * u) / 40]);
  const normals = uvs.map(([u]) =>
    [-Math.cos(40 * u), 0, 1].map((c, _, n) => c / Math.hypot(...n))
  );
  const writer = new GltfWriter(), indices = gridIndices(rows, columns);
  const attributes = {
    POSITION: writer.floats(positions, "VEC3"),
    NORMAL: writer.floats(normals, "VEC3"),
    TEXCOORD_0: writer.floats(uvs, "VEC2"),
  };
  const primitives = [{ attributes, indices: writer.accessor(indices, "SCALAR") }];
  const lines = Object.entries({ v: positions, vn: normals, vt: uvs }).flatMap(([keyword, list]) =>
    list.map((numbers) => `${keyword} ${numbers.map((number) => number.toFixed(6)).join(" ")}`)
  );
  const corner = (at: number) => new Array(3).fill(indices[at] + 1).join("/");
  for (let i = 0; i < indices.length; i += 3) {
    lines.push(`f ${[i, i + 1, i + 2].map(corner).join(" ")}`);
  }
  return {
    glb: writer.glb({ meshes: [{ primitives }], nodes: [{ mesh: 0 }] }),
    obj: lines.join("\n"),
  };
}

const folder = Deno.makeTempDirSync();
try {
  Deno.writeTextFileSync(join(folder, "main.ts"), MAIN);
  for (const [rows, columns] of [[201, 251], [501, 1001]]) {
    const { glb, obj } = sheet(rows, columns);
    Deno.writeFileSync(join(folder, "sheet.glb"), glb);
    Deno.writeTextFileSync(join(folder, "sheet.obj"), obj);
    for (const name of ["sheet.glb", "sheet.obj"]) {
      const args = ["run", "-A", CLI, "--headless", "--frames", "1", folder, name];
      const { status, stdout, stderr } = spawnSync(Deno.execPath(), args, { encoding: "utf8" });
      if (status !== 0) throw new Error(stderr);
      const { triangles, milliseconds, mebibytes } = JSON.parse(stdout);
      console.log(`${name}: ${triangles} triangles, ${milliseconds | 0} ms, ${mebibytes | 0} MiB`);
    }
  }
} finally {
  Deno.removeSync(folder, { recursive: true });
}
