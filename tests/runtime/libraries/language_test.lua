local language = require 'shaders/language'
local picture = require 'picture'
local g = lovr.graphics

local function target() return picture.texture(1, 1, { format = 'rgba16f' }) end

local function fill(program, values, canvas)
  local shader = program:newShader()
  local pass, texture = picture.pass(1, 1, canvas or { target() })
  pass:setViewPose(1, 5, 0, 0, 0, 0, 1, 0)
  pass:setClear(0, 0, 0, 0)
  pass:setBlendMode()
  pass:setShader(shader)
  for name, value in pairs(values) do
    if shader:hasVariable(name) then pass:send(name, value) end
  end
  pass:fill()
  g.submit(pass)
  return picture.pixel(texture)
end

-- Half floats keep eleven bits.
local function expectColor(actual, wanted)
  for i = 1, #wanted do expect.near(actual[i], wanted[i], .002 * math.max(1, math.abs(wanted[i]))) end
end

for _, case in ipairs(require 'language_cases') do
  test(case.title, function()
    expectColor(fill(language.loadString(case.source), {
      two = 2, seven = 7, v = vec3(3, -4, 12), list = { 1, 2, 4 }, moved = mat4():translate(1, 2, 3),
      picture = g.newTexture(picture.image('rg'), { mipmaps = false }), state = g.newSampler()
    }), case.color)
  end)
end

local function hable(x) return (x * (.15 * x + .05) + .004) / (x * (.15 * x + .5) + .06) - .02 / .3 end

local CURVES = {
  linear = function(x) return x end,
  exponential = function(x) return 1 - math.exp(-x) end,
  reinhard = function(x) return x * (1 + x / 16) / (1 + x) end,
  filmic = function(x) return hable(2 * x) / hable(11.2) end
}

test("the example's four tone curves match the same formulas on the CPU", function()
  local file = assert(io.open(lovr.filesystem.getSource() .. '/../../../examples/tone-mapping/curves.shader.lua'))
  local programs = language.loadString(file:read('*a'))
  file:close()
  for name, curve in pairs(CURVES) do
    for _, light in ipairs({ { .02, .3, 1 }, { 6, 2.5, .5 } }) do
      local image = lovr.data.newImage(1, 1, 'rgba32f')
      image:setPixel(0, 0, light[1], light[2], light[3], 1)
      local red, green, blue = curve(light[1] * 1.5), curve(light[2] * 1.5), curve(light[3] * 1.5)
      local gray = .2126 * red + .7152 * green + .0722 * blue
      expectColor(
        fill(programs[name], { scene = g.newTexture(image, { mipmaps = false }), exposure = 1.5, saturation = .5 }),
        { (red + gray) / 2, (green + gray) / 2, (blue + gray) / 2, 1 }
      )
    end
  end
end)

local MESHES = [[
  import 'common.lua'
  local function place(skinned)
    local vertex = { position = fetch_float4('position'), normal = fetch_float4('normal').xyz }
    if skinned then
      vertex.bone_indices, vertex.bone_weights = fetch_int4('bone_indices'), fetch_float4('bone_weights')
      vertex = skin_transform(vertex)
    end
    out.sv_position = transform_vec(vertex.position, mvp_matrix)
    out.texcoord, out.instance = fetch_float2('texcoord'), sv_instance_id()
  end
  local function paint()
    out.color = tex_sample(diffuse_map, diffuse_sampler, fetch_float2('texcoord'))
    out.color.b = fetch_int('instance')
  end
  return { link_shader(compile_vs(place, false), compile_ps(paint)), link_shader(compile_ps(paint), compile_vs(place, true)) }
]]

test('inputs and outputs are collected, and meshes are placed and skinned', function()
  local still, skinned = unpack(language.loadString(MESHES))
  local vertex, pixel = skinned:getStages()
  expect.equal(vertex:getInputs(),
    { position = 'float4', normal = 'float4', texcoord = 'float2', bone_indices = 'int4', bone_weights = 'float4' })
  expect.equal(vertex:getOutputs(), { sv_position = 'float4', texcoord = 'float2', instance = 'int' })
  expect.equal(pixel:getInputs(), { texcoord = 'float2', instance = 'int' })
  expect.equal(still:getStages():getInputs().bone_indices, nil)

  local vertices = {}
  for i, corner in ipairs({ { 0, 0 }, { 1, 0 }, { 0, 1 }, { 1, 1 } }) do
    vertices[i] = { 2 * corner[1], corner[2], 0, corner[1], 0, 0, 1, 0, 0, .5, .5, 0, 0 }
  end
  local mesh = g.newMesh(
    { { 'VertexPosition', 'vec3' }, { 'VertexUV', 'vec2' }, { 'bone_indices', 'i32x4' }, { 'bone_weights', 'vec4' } }, vertices)
  mesh:setIndices({ 1, 2, 3, 2, 4, 3 })
  local function draw(program, values, instances)
    return (picture.draw(6, 1, function(pass)
      pass:setShader(program:newShader())
      pass:send('diffuse_map', g.newTexture(picture.image('rg')))
      for name, value in pairs(values) do pass:send(name, value) end
      pass:draw(mesh, mat4():translate(1, 0, 0), instances)
    end))
  end
  expect.equal(draw(still, {}), '.rg...')
  expect.equal(draw(still, { mvp_matrix = mat4():orthographic(0, 6, 0, 1, -1, 1) }, 2), 'mc....')
  expect.equal(draw(skinned, { bone_matrices = { mat4(), mat4():translate(4, 0, 0) } }), '...rg.')
end)

test('a pixel shader writes several textures, and outputs in branches', function()
  local second = target()
  expectColor(fill(language.loadString([[return link_shader(compile_ps(function()
    out.glow = float4(fetch_float2('texcoord'), 3, 4)
    _if(less(sv_screen_pos().x, 1), function() out.color = float4(1) end, function() out.color = float4(2) end)
  end))]]), {}, { target(), second }), { 1, 1, 1, 1 })
  expectColor(picture.pixel(second), { .5, .5, 3, 4 })
end)

test("import runs a file once, beside the importer or from the root, and prefers the project's common.lua", function()
  lovr.filesystem.createDirectory('kit')
  lovr.filesystem.write('common.lua', 'runs = (runs or 0) + 1 return 5')
  lovr.filesystem.write('kit/near.lua', "import '../common.lua' near = saturation == nil")
  lovr.filesystem.write('kit/main.lua', "import 'near' return { import 'common.lua', runs, near }")
  lovr.filesystem.write('kit/loop.lua', "import 'loop.lua'")
  expect.equal(language.load('kit/main.lua'), { 5, 1, true })
  lovr.filesystem.remove('common.lua')
  expect.equal(rawget(_G, 'runs'), nil)
  expect.raises(function() language.load('kit/loop.lua') end, "kit/loop.lua:1: import: 'kit/loop.lua' imports itself")
  expect.raises(function() language.load('gone.lua') end, "language.load: there is no file 'gone.lua'")
end)

test('a long unrolled loop is written out', function()
  local _, code = language.loadString([[return link_shader(compile_ps(function()
    local sum = sv_screen_pos().x
    for i = 1, 20000 do sum = sum + i end
    out.color = float4(sum)
  end))]]):getGLSL()
  assert(code:find('+ 20000.0', 1, true))
end)

for _, mistake in ipairs({
  { 'local _ = float3(1) + float2(1)', 'ShaderValue operator +: needs vectors of one size, got float3 and float2' },
  { 'local _ = less(1, 2) * 2', 'ShaderValue operator *: needs numbers, got bool and float' },
  { 'local _ = float(1) * missing', 'ShaderValue operator *: argument 2 (b) must be' },
  { 'local _ = int(1) + uint(1)', 'ShaderValue operator +: needs integers of one signedness, got int and uint' },
  { 'local _ = float3x3(1, 2)', 'language.float3x3: needs 3 rows, 9 numbers, or a matrix at least as large' },
  { 'local _ = view_matrix() * float3(1)', 'ShaderValue operator *: needs a matrix, and a matrix or a float vector of its size' },
  { 'dot(float3(1), 1)', 'language.dot: needs vectors of one size, got float3 and float' },
  { 'cross(float2(1), float2(1))', 'language.cross: needs two float3s, got float2 and float2' },
  { 'float4(float2(1), 1)', 'language.float4: needs 4 components, or one for all, got float2 and float' },
  { 'float(1 / 0)', 'language.float: the number Infinity does not fit in a float' },
  { 'local _ = float2(1).z', "ShaderValue:get: a float2 has no 'z'" },
  { 'local _ = float4(1).xg', "ShaderValue:get: a float4 has no 'xg'" },
  { 'float2(1).xx = 1', "ShaderValue:set: 'xx' names a component twice" },
  { 'tint.x = 1', 'ShaderValue:set: a uniform or a constant cannot be changed' },
  { 'local _ = float(1) > float(2)', 'Lua cannot compare shader values; use less() or greater(), and _if' },
  { '_and(float(1), true)', 'language._and: needs bools, got float and bool' },
  { '_if(less(tint, 1), print)', 'language._if: the condition must be a bool, got a bool3; use any() or all()' },
  { 'local a = tint _if(less(1, 2), function() a = a.xy end)', "_if: 'a' cannot be a float2 after one branch and a float3" },
  { 'local a _if(less(1, 2), function() a = -tint end) sin(a)', 'language.sin: this float3 was computed in a branch' },
  { "local a = 'x' _for(1, 2, function() a = a .. a end)", "_for: 'a' is replaced in the loop" },
  { '_break()', 'language._break: there is no _for or _while to leave' },
  { 'out.color = tint', 'language.output: out.color must be a float4, got a float3' },
  { 'out.sv_position = float4(1)', 'language.output: a pixel shader has no out.sv_position' },
  { "fetch_float('a') fetch_int('a')", "language.fetch_int: 'a' was fetched as a float before" },
  { 'tex_sample(tint, tint, tint)', 'language.tex_sample: the first argument must be a texture, got a float3' },
  { 'transpose(world_matrix())', 'language.transpose: world_matrix works only in a vertex shader' },
  { "assert_type(tint, 'float4')", 'language.assert_type: needs float4, got float3' },
  { "texture_2d 'input'", "language.texture_2d: the name 'input' is taken in GLSL, HLSL or LÖVR" },
  { 'local = 1', '' }
}) do
  test('an error at its line: ' .. mistake[1], function()
    local code = ("uniform_block 'b' : float3 'tint'\ncompile_ps(function()\n%s\nend)"):format(mistake[1])
    expect.raises(function() language.loadString(code, 'own.lua') end, 'own.lua:3: ' .. mistake[2])
  end)
end

for _, mistake in ipairs({
  { "link_shader(vs, ps(fetch_float2, 'uvs'))", "fetches 'uvs', which the vertex shader does not write (did you mean 'uv'?)" },
  { "link_shader(vs, ps(fetch_float3, 'uv'))", "fetches 'uv' as a float3, but the vertex shader writes a float2" },
  { "link_shader(ps(fetch_float2, 'uv'))", "fetches 'uv', but without a vertex shader there is only 'texcoord'" },
  { 'link_shader(vs, vs)', 'both stages are vertex shaders' },
  { 'compile_vs(function() end)', 'a vertex shader must write out.sv_position' },
  { 'ps(sin, kept)', 'this float2 belongs to another stage; pass it through out and fetch it' },
  { "fetch_float('a')", 'this works only in a function that compile_vs or compile_ps is running' },
  { "link_shader(ps(function() tex_size(texture_2d 'a' : slot(1)) tex_size(texture_2d 'b' : slot(1)) end))",
    "'a' and 'b' both have slot 1" }
}) do
  test('stages that do not fit: ' .. mistake[1], function()
    local code = 'ps, vs = compile_ps, compile_vs(function() kept = float2(1) out.uv, out.sv_position = kept, float4(1) end)\n'
    local _, message = pcall(language.loadString, code .. mistake[1], 'own.lua')
    assert(message:find('^own%.lua:2: ') and message:find(mistake[2], 1, true), message)
  end)
end
