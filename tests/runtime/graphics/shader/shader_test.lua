local newShader = lovr.graphics.newShader

local function fragment(code, options)
  return function() newShader('unlit', code, options) end
end

local PLAIN = '\nvec4 lovrmain() { return Color; }'

test('a Shader tells what it has', function()
  local shader = newShader([[
    in float weight;
    layout(location = 4) in vec2 unread;
    uniform texture2D picture;
    uniform Palette { vec4 colors[2]; } palette;
    vec4 lovrmain() { return DefaultPosition * weight; }
  ]], 'normal', { label = 'Mine' })
  expect.equal({ shader:getType(), shader:getLabel(), shader:getWorkgroupSize() }, { 'graphics', 'Mine' })
  expect.equal({ shader:hasStage('pixel'), shader:hasStage('compute') }, { true, false })
  expect.equal({ shader:hasAttribute('unread'), shader:hasAttribute(0), shader:hasAttribute(1) }, { true, true, false })
  for name, expected in pairs({ picture = true, Palette = true, palette = true, weight = false, Material = false }) do
    expect.equal({ name, shader:hasVariable(name) }, { name, expected })
  end
end)

test('one name makes both stages of a built-in shader', function()
  expect.equal(newShader('normal'):getType(), 'graphics')
  expect.equal(newShader('unlit', { flags = { vertexColors = false } }):getType(), 'graphics')
end)

test('getBufferFormat gives the offsets of the block', function()
  local shader = newShader([[
    layout(local_size_x = 4, local_size_z = 2) in;
    uniform Fixed { float a; vec3 b; mat2 turn; };
    buffer Open { uint count; vec2 rest[]; };
    buffer Lone { vec3 points[5]; };
    void lovrmain() {}
  ]])
  expect.equal({ shader:getWorkgroupSize() }, { 4, 1, 2 })
  expect.equal(shader:getBufferFormat('Fixed'), {
    { name = 'a', type = 'f32', offset = 0 },
    { name = 'b', type = 'f32x3', offset = 16 },
    { name = 'turn', type = 'f32x2', offset = 32, length = 2, stride = 16 }
  })
  expect.equal(shader:getBufferFormat('Open')[2], { name = 'rest', type = 'f32x2', offset = 8,
    length = -1, stride = 8 })
  expect.equal({ shader:getBufferFormat('Lone') }, { { 'f32x3', stride = 16 }, 5 })
  expect.equal(shader:getBufferFormat('Absent'), nil)
end)

test('an error names the stage and the line, and shows it', function()
  expect.raises(fragment('// A comment.\n\nvec4 lovrmain() {\n  return tint;\n}'),
    "lovr.graphics.newShader: the fragment stage does not compile:\n" ..
    "fragment code:4: 'tint': undeclared identifier\n  4 | return tint;")
end)

test('a function that has no body, or calls itself, is named with its line', function()
  expect.raises(fragment('\nfloat glow(int a);\nvec4 lovrmain() { return vec4(glow(1)); }'),
    "fragment code:2: 'glow': No function definition (body) found\n  2 | float glow(int a);")
  expect.raises(fragment('\n\nfloat f() { return f(); }\nvec4 lovrmain() { return vec4(f()); }'),
    "fragment code:3: 'f': Recursion detected")
end)

test('code that overwhelms the compiler is refused, and the next shader compiles', function()
  local flood = 'struct Light { vec3 at; };\n' .. ('uniform Light lights[2];\n'):rep(20000)
  expect.raises(fragment(flood .. PLAIN), 'the code is too long or too deeply nested for the GLSL compiler')
  expect.equal(lovr.graphics.newShader('unlit', PLAIN):getType(), 'graphics')
end)

test('an error in an included file names that file', function()
  lovr.filesystem.createDirectory('shaders')
  lovr.filesystem.write('shaders/outer.glsl', '#include "./inner.glsl"\r\n' .. PLAIN)
  lovr.filesystem.write('shaders/inner.glsl', '/* Two\r\nlines. */\r\nfloat half_ = .5\r\nfloat other;')
  expect.raises(fragment('shaders/outer.glsl'), 'shaders/inner.glsl:4: syntax error')
  lovr.filesystem.write('shaders/inner.glsl', '#include "shaders/outer.glsl"')
  expect.raises(fragment('shaders/outer.glsl'), 'is included too deeply; does it include itself?')
end)

test('mistakes around the code are named', function()
  expect.raises(fragment('absent.glsl'), "there is no file or built-in shader 'absent.glsl' for the fragment stage")
  expect.raises(fragment('#include "absent.glsl"' .. PLAIN),
    "fragment code:1: there is no file 'absent.glsl' to include")
  expect.raises(fragment('void main() {}'),
    "must define 'vec4 lovrmain()'; for a main of its own, set the option 'raw'")
  expect.raises(fragment('#ifdef A' .. PLAIN), 'fragment code:1: this #if has no #endif')
  expect.raises(fragment('/* open' .. PLAIN), 'fragment code:1: this comment never ends')
  expect.raises(fragment(PLAIN, { flags = { highp = true, shiny = true } }), "the shader has no flag 'shiny'")
  expect.raises(function()
    newShader('uniform int a;\nvec4 lovrmain() { return vec4(a); }', 'uniform float a;' .. PLAIN)
  end, "the uniform 'a' is declared twice, with different types\n" ..
    "vertex code:1: 'a' is declared here\n  1 | uniform int a;\nfragment code:1: 'a' is declared here")
  expect.raises(function()
    newShader('out vec2 a;\nvec4 lovrmain() { return vec4(0); }', 'in vec4 a; vec4 lovrmain() { return a; }')
  end, "the fragment stage reads 'a' as another type than the vertex stage writes")
end)

test('what WebGPU lacks is named as such', function()
  expect.raises(fragment('vec4 lovrmain() {\nreturn SamplePosition.xyxy; }'),
    'fragment code:2: WebGPU has no SamplePosition')
  expect.raises(fragment('uniform imageCube sky;' .. PLAIN),
    'WebGPU has no cubemap storage images; use an image2DArray')
  expect.raises(fragment('double precise_;' .. PLAIN), 'WebGPU has no 64-bit numbers')
  expect.raises(fragment('// many\n\nuniform texture2D many[4];' .. PLAIN), "fragment code:3: 'many' is declared here")
  expect.raises(fragment('uniform texture2D many[4];' .. PLAIN),
    "'many' is an array of textures, samplers or buffers, which WebGPU lacks")
end)

test('a shader beyond the limits of the GPU is refused', function()
  expect.raises(function() newShader('layout(local_size_x = 1024, local_size_y = 1024) in; void lovrmain() {}') end,
    'threads in a workgroup, and this GPU allows')
  expect.raises(function() newShader('shared vec4 big[100000]; void lovrmain() { big[0].x = 1.; }') end,
    'the shader needs 1600000 bytes of shared memory')
end)

test('absurd code raises an error, and the compiler still works afterwards', function()
  local macros = { '#define M0 1.' }
  for i = 1, 40 do macros[#macros + 1] = ('#define M%d M%d + M%d'):format(i, i - 1, i - 1) end
  expect.raises(fragment(table.concat(macros, '\n') .. '\nfloat x = M40;' .. PLAIN),
    'macros expand to over a million tokens')
  expect.raises(fragment('float x = ' .. ('('):rep(20000) .. '1.' .. (')'):rep(20000) .. ';' .. PLAIN),
    'does not compile')
  expect.equal(newShader('unlit', '// Still fine.' .. PLAIN):getType(), 'graphics')
end)

test('SPIR-V that is cut short or for another stage raises an error', function()
  local spirv = lovr.graphics.compileShader('fragment', PLAIN)
  expect.raises(fragment(lovr.data.newBlob(spirv:getString(0, 400))), 'the SPIR-V is damaged')
  expect.raises(function() newShader(spirv) end, 'the compute stage was given the code of a fragment stage')
end)

test("the old flag 'highp' is accepted", function()
  expect.equal(newShader('unlit', PLAIN, { flags = { highp = true } }):getType(), 'graphics')
end)
