/**
 * One more argument, even nil, sends a call past its shortcut to the general binding. In every form
 * and every language, the two must agree to the bit.
 */

import assert from "node:assert/strict";
import { shortcuts } from "../../tools/shortcuts/catalog.ts";
import { runProject } from "../support/project.ts";

const FORMS = Object.entries(shortcuts()).flatMap(([name, forms]) => {
  const [, owner, key] = /^(.+)[.:](\w+)$/.exec(name);
  return forms.map(({ parameters }) => ({
    name,
    owner: owner === "lovr.math" ? "" : owner.toLowerCase(),
    key,
    // `vec3(…)` supplies the table itself.
    parameters: parameters.slice(parameters[0] === "ignored" ? 1 : 0)
      .map((parameter) =>
        typeof parameter === "string" ? parameter.toLowerCase() : [parameter.key]
      ),
  }));
});

const LUA = `
local generator = lovr.math.newRandomGenerator(7)
local EDGES = { 0, 1, -1, 2, 1e-30, 1e30, 2 ^ 40, math.huge, 0 / 0 }
local SIZES = { number = 1, ignored = 1, vec2 = 2, vec3 = 3, vec4 = 4, quat = 4, mat4 = 16 }

local function number()
  local roll = generator:random()
  if roll < .05 then return EDGES[generator:random(#EDGES)] end
  return roll < .3 and math.floor(generator:random(-9, 9)) or generator:randomNormal(5)
end

local function make(kind, parts)
  if not SIZES[kind] then return kind[1] elseif SIZES[kind] == 1 then return parts[1] end
  local vector = lovr.math[kind]()
  for i = 1, SIZES[kind] do lovr.math[kind].__newindex(vector, i, parts[i], nil) end
  return vector
end

local function show(value)
  if type(value) == 'number' then return value ~= value and 'nan' or ('%.17g'):format(value + 0) end
  local parts = { value:type() }
  for i = 1, SIZES[value:type():lower()] do parts[i + 1] = show(getmetatable(value).__index(value, i, nil)) end
  return table.concat(parts, ' ')
end

local function outcome(form, inputs, extra)
  local arguments = {}
  for i, kind in ipairs(form.parameters) do arguments[i] = make(kind, inputs[i]) end
  local results = { (lovr.math[form.owner] or lovr.math)[form.key](unpack(arguments, 1, #arguments + extra)) }
  if form.key == '__newindex' then return show(arguments[1]) end
  local same = type(results[1]) == 'userdata' and rawequal(results[1], arguments[1])
  for i, result in ipairs(results) do results[i] = show(result) end
  return tostring(same) .. ' ' .. table.concat(results, ', ') .. ' ' .. show(arguments[1] or 0)
end

local forms = require('json').decode(lovr.filesystem.read('forms.json'), nil)
for _, form in ipairs(forms) do
  for _ = 1, 80 do
    local inputs = {}
    for i = 1, #form.parameters do
      inputs[i] = {}
      for j = 1, SIZES[form.parameters[i]] or 0 do inputs[i][j] = number() end
    end
    local quick, general = outcome(form, inputs, 0), outcome(form, inputs, 1)
    assert(quick == general, form.name .. ' gave ' .. quick .. ' and not ' .. general)
  end
end
print(#forms)
os.exit(0)`;

const TYPESCRIPT = `
const generator = lovr.math.newRandomGenerator(7);
const EDGES = [0, 1, -1, 2, 1e-30, 1e30, 2 ** 40, Infinity, NaN];
const SIZES = { number: 1, vec2: 2, vec3: 3, vec4: 4, quat: 4, mat4: 16 };

function number() {
  const roll = generator.random();
  if (roll < .05) return EDGES[generator.random(EDGES.length) - 1];
  return roll < .3 ? generator.random(-9, 9) : generator.randomNormal(5);
}

function make(kind, parts) {
  if (kind === "number") return parts[0];
  const vector = lovr.math[kind]();
  parts.forEach((part, i) => vector[i + 1] = part);
  return vector;
}

function outcome({ owner, key, parameters }, inputs, ...extra) {
  const values = parameters.map((kind, i) => make(kind, inputs[i]));
  const result = owner ? values[0][key](...values.slice(1), ...extra) : lovr.math[key](...values, ...extra);
  const show = (value) => typeof value === "object" ? value.constructor.name + [...value] : value;
  return [typeof result === "object" && result === values[0], show(result), show(values[0])].join(" ");
}

const forms = JSON.parse(lovr.filesystem.read("forms.json")[0]).filter(({ key }) => !key.startsWith("__"));
for (const form of forms) {
  for (let i = 0; i < 80; i++) {
    const inputs = form.parameters.map((kind) => Array.from({ length: SIZES[kind] }, number));
    const quick = outcome(form, inputs), general = outcome(form, inputs, undefined);
    if (quick !== general) throw new Error(form.name + " gave " + quick + " and not " + general);
  }
}
console.log(forms.length);`;

const files = { "forms.json": JSON.stringify(FORMS) };

for (const lua of ["wasmoon", "luajit"]) {
  Deno.test(`every shortcut agrees with its binding on ${lua}`, async () => {
    const flags = ["--headless", "--frames=1", `--lua=${lua}`];
    const { stdout, stderr } = await runProject({ ...files, "main.lua": LUA }, { flags });
    assert.deepEqual([stderr, stdout], ["", `${FORMS.length}\n`]);
  });
}

Deno.test("every shortcut agrees with its binding in TypeScript", async () => {
  const { stdout, stderr } = await runProject({ ...files, "main.ts": TYPESCRIPT });
  const count = FORMS.filter(({ key }) => !key.startsWith("__")).length;
  assert.deepEqual([stderr, stdout], ["", `${count}\n`]);
});
