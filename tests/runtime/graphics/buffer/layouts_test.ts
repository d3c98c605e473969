/** Our layouts against glslang's: random formats go through a shader that names every number. */

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { runProject } from "../../../support/project.ts";

type Type = string | Member[];
type Member = { type: Type; length: number };

const BLOCKS = [
  ["packed", "layout(scalar) buffer"],
  ["std140", "layout(std140) uniform"],
  ["std140", "layout(std140) buffer"],
  ["std430", "layout(std430) buffer"],
];

const LEAVES = "float int uint vec2 vec3 vec4 ivec2 uvec3 ivec4 mat2 mat3 mat4".split(" ");

function structs(leaves: string[], depth: number): fc.Arbitrary<Member[]> {
  const leaf = fc.constantFrom(...leaves);
  const type = depth === 0 ? leaf : fc.oneof(leaf, leaf, structs(leaves, depth - 1));
  const member = fc.record({ type, length: fc.constantFrom(0, 0, 1, 2, 3) });
  return fc.array(member, { minLength: 1, maxLength: 3 });
}

/** A project's call that checks one format. Each number in the data is its own position. */
function check(members: Member[], layout: string, block: string) {
  const declarations: string[] = [];
  const paths: string[] = [];
  const glslType = (type: Type): string => {
    if (typeof type === "string") return type;
    const fields = type.map((m, i) =>
      `${glslType(m.type)} f${i}${m.length ? `[${m.length}]` : ""};`
    );
    declarations.push(`struct S${declarations.length} { ${fields.join(" ")} };`);
    return `S${declarations.length - 1}`;
  };
  const format = (type: Type): string =>
    typeof type === "string"
      ? `'${type}'`
      : `{ ${type.map((m, i) => `{ 'f${i}', ${format(m.type)}, ${m.length} }`)} }`;
  const data = ({ type, length }: Member, path: string): string => {
    if (length) {
      return `{ ${Array.from({ length }, (_, i) => data({ type, length: 0 }, `${path}[${i}]`))} }`;
    }
    if (typeof type !== "string") {
      return `{ ${type.map((member, i) => `f${i} = ${data(member, `${path}.f${i}`)}`)} }`;
    }
    const indices = Array.from({ length: Number(type.at(-1)) }, (_, i) => `[${i}]`);
    const parts = type.startsWith("mat")
      ? indices.flatMap((c) => indices.map((r) => c + r))
      : indices;
    return parts.length
      ? `{ ${parts.map((part) => paths.push(path + part))} }`
      : `${paths.push(path)}`;
  };

  const item = glslType(members);
  const items = data({ type: members, length: 2 }, "items");
  const code = `${declarations.join("\n")}
    ${block} In { ${item} items[2]; };
    ${block.replace("uniform", "buffer")} Out { ${item} copies[2]; };
    buffer Flat { float flattened[]; };
    void lovrmain() {
      ${paths.map((path, i) => `flattened[${i}] = float(${path});`).join("\n")}
      copies[WorkgroupID.x] = items[WorkgroupID.x];
    }`;
  return `check(${format(members)}, '${layout}', ${items}, ${paths.length}, [==[${code}]==])`;
}

const CHECKER = `
  local function same(a, b)
    if type(a) ~= 'table' then return a == b end
    for key in pairs(a) do if not same(a[key], b[key]) then return false end end
    return true
  end
  local function check(format, layout, items, count, code)
    format.layout = layout
    local source, copy = lovr.graphics.newBuffer(format, items), lovr.graphics.newBuffer(format, 2)
    local flat = lovr.graphics.newBuffer('float', count)
    local pass = lovr.graphics.newPass()
    pass:setShader(lovr.graphics.newShader(code))
    pass:send('In', source)
    pass:send('Out', copy)
    pass:send('Flat', flat)
    pass:compute(2)
    lovr.graphics.submit(pass)
    for i, value in ipairs(flat:getData()) do assert(value == i, 'misread ' .. i .. ' in ' .. code) end
    assert(same(source:getData(), copy:getData()), 'miswritten in ' .. code)
    print('ok')
  end`;

Deno.test("random nested formats survive a compute shader in each layout", async () => {
  const checks = [];
  for (const [seed, [layout, block]] of BLOCKS.entries()) {
    // A packed mat3 keeps its padding, as in LÖVR, and a scalar one has none.
    const leaves = LEAVES.filter((leaf) => layout !== "packed" || leaf !== "mat3");
    const formats = await fc.sample(structs(leaves, 2), { seed, numRuns: 10 });
    checks.push(...formats.map((members) => check(members, layout, block)));
  }
  const { stdout, stderr } = await runProject({ "main.lua": [CHECKER, ...checks].join("\n") });
  assert.equal(stdout, "ok\n".repeat(checks.length), stderr);
});
