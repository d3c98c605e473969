import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, ROOT, runProject } from "../../support/project.ts";

const read = (path: string) => Deno.readTextFileSync(join(ROOT, path));

const EVERY_SIGNATURE = `import 'common.lua'
  uniform_block 'own' : slot(5) : uint2 'pair' : bool 'flag' : float3x3 'turn'
  return link_shader(compile_vs(function()
    local vertex = skin_transform({
      position = fetch_float4('position'), normal = fetch_float3('normal'),
      bone_indices = fetch_int4('joints'), bone_weights = fetch_float4('weights')
    })
    out.sv_position, out.normal = mvp_matrix * vertex.position, turn * vertex.normal * pass_color().rgb
    out.ids = int2(sv_vertex_id(), sv_instance_id())
  end), compile_ps(function()
    out.color = float4(fetch_float3('normal'), _and(flag, sv_is_front_face()))
    out.extra, out.sv_depth = float4(fetch_int2('ids'), pair), 0.5
  end))`;

Deno.test("glslang accepts the HLSL of every case", async () => {
  const { stdout, stderr } = await runProject({
    "cases.lua": read("tests/runtime/libraries/language_cases.lua"),
    "curves.lua": read("examples/tone-mapping/curves.shader.lua"),
    "scene.lua": read("examples/tone-mapping/scene.shader.lua"),
    "signature.lua": EVERY_SIGNATURE,
    "main.lua": `local language = require 'shaders/language'
      local programs, codes = language.load('curves.lua'), {}
      programs.scene, programs.signature = language.load('scene.lua'), language.load('signature.lua')
      programs.signature:newShader()
      programs.depth = language.loadString('return link_shader(compile_vs(function() out.sv_position = float4(1) end))')
      for _, case in ipairs(require 'cases') do programs[case.title] = language.loadString(case.source) end
      for name, program in pairs(programs) do codes[name] = { program:getHLSL() } end
      print(require('json').encode(codes))`,
  });
  assert.equal(stderr, "");
  const programs = JSON.parse(stdout), folder = folderOf();
  assert.match(programs.signature[1], /cbuffer _own : register\(b5\)/);
  const checked = new Set();
  for (const [name, codes] of Object.entries(programs)) {
    for (const [i, stage] of ["vert", "frag"].entries()) {
      if (checked.has(codes[i])) continue;
      checked.add(codes[i]);
      Deno.writeTextFileSync(join(folder, `stage.${stage}`), codes[i]);
      const { success, stdout } = await new Deno.Command("glslangValidator", {
        args: ["-D", "-V", "-e", "main", `stage.${stage}`],
        cwd: folder,
      }).output();
      assert.ok(success, `${name}: ${new TextDecoder().decode(stdout)}\n${codes[i]}`);
    }
  }
});

Deno.test("TypeScript writes shaders with the same functions", async () => {
  const { stdout, stderr } = await runProject({
    "main.ts": `const s = lovr.require("shaders/language");
      const count = s.uniform_block("given").int("count").get("count");
      const program = s.link_shader(s.compile_ps(() => {
        const sum = s.variable(s.float4(0));
        s._for(1, count, (i) => s._if(s.equal(i.mod(2), 1), () => s.assign(sum, sum.add(i))));
        sum.set("a", 1);
        s.output("color", sum);
      }));
      const texture = lovr.graphics.newTexture(1, 1, { format: "rgba16f", usage: ["render", "transfer"] });
      const pass = lovr.graphics.newPass(texture);
      pass.setShader(program.newShader());
      pass.send("count", 5);
      pass.fill();
      lovr.graphics.submit(pass);
      console.log(...texture.getPixels().getPixel(0, 0));
      s.compile_ps(() => s.cross(count, count));`,
  });
  assert.equal(stdout, "9 9 9 1\n");
  assert.match(stderr, /^Error: main\.ts:16: language\.cross: needs two float3s, got int and int/);
});
