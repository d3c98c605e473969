import assert from "node:assert/strict";
import { runProject } from "../../support/project.ts";

Deno.test("TypeScript's utf8 answers as Lua's own does", async () => {
  const lua = `
    local utf8, text = require 'utf8', 'aé€𝄞b'
    local function show(f, ...)
      local results = { pcall(f, text, ...) }
      for i = 2, 12 do results[i] = results[1] and results[i] or '' end
      print((table.concat(results, ' ', 2):gsub(' +$', '')) .. (results[1] and '' or 'error'))
    end
    for a = -12, 12 do
      show(utf8.offset, a)
      for b = -11, 11 do
        if a ~= 0 and a >= -11 then show(utf8.len, a, b) show(utf8.codepoint, a, b) end
        if b ~= 0 then show(utf8.offset, a, b) end
      end
    end
    for position, code in utf8.codes(text) do print(position .. ' ' .. utf8.char(code)) end`;
  const ts = `
    const utf8 = lovr.require("utf8"), text = "aé€𝄞b";
    function show(f, ...rest) {
      try { console.log([f(text, ...rest)].flat().join(" ").trimEnd()); } catch { console.log("error"); }
    }
    for (let a = -12; a <= 12; a++) {
      show(utf8.offset, a);
      for (let b = -11; b <= 11; b++) {
        if (a !== 0 && a >= -11) { show(utf8.len, a, b); show(utf8.codepoint, a, b); }
        if (b !== 0) show(utf8.offset, a, b);
      }
    }
    for (const [position, code] of utf8.codes(text)) console.log(position + " " + utf8.char(code));`;
  const [native, ours] = await Promise.all([
    runProject({ "main.lua": lua }),
    runProject({ "main.ts": ts }),
  ]);
  assert.deepEqual([native.code, ours.stderr], [0, ""]);
  assert.deepEqual(ours.stdout.split("\n"), native.stdout.split("\n"));
});
