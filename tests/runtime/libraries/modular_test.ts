import assert from "node:assert/strict";
import { runProject } from "../../support/project.ts";

Deno.test("TypeScript writes modules, and keeps its own fields on materials", async () => {
  const { stdout, stderr } = await runProject({
    "main.ts": `const dream = lovr.require("shaders/modular");
      const material = dream.newMaterial({ red: 1, roughness: 0.25 });
      material.green = 0.5;
      material.setWorldShader({
        type: "world",
        blue: 0.25,
        buildDefines: () => "uniform vec3 own;",
        buildPixel: () => "color = own;",
        perMaterial(composed, { red, green }) {
          composed.shader.send("own", [red, green, this.blue]);
        },
      });
      const texture = lovr.graphics.newTexture(1, 1, { format: "rgba16f", usage: ["render", "transfer"] });
      const pass = lovr.graphics.newPass(texture);
      dream.use(pass, material);
      pass.plane(0, 0, -1, 9, 9);
      lovr.graphics.submit(pass);
      dream.getShader("wind").speed = 2;
      console.log(...texture.getPixels().getPixel(0, 0), material.roughness, dream.getShader("wind").speed);
      material.metallic = 7;`,
  });
  assert.equal(stdout, "1 0.5 0.25 1 0.25 2\n");
  assert.match(
    stderr,
    /main\.ts:20(:\d+)?: ModularMaterial\.metallic: metallic must be .*, got the number 7/,
  );
});
