local picture = require 'picture'
local g, draw = lovr.graphics, picture.draw

local function filled(code, send)
  return (draw(1, 1, function(pass)
    pass:setShader(g.newShader('fill', code))
    if send then send(pass) end
    pass:fill()
  end))
end

test('what has not been sent reads as zeros, or as white', function()
  expect.equal(filled([[
    uniform float number;
    uniform Block { float member; };
    buffer Storage { float stored[]; };
    uniform textureCube cube;
    uniform sampler3D volume;
    vec4 lovrmain() {
      return vec4(number + member + stored[0], getPixel(cube, vec3(1)).g, texture(volume, vec3(0)).b, 1);
    }
  ]]), 'c')
end)

test('values pass to the next Shader where the name and the type match', function()
  local first = g.newShader('fill', [[
    uniform float kept; uniform vec2 changed; uniform texture2D map;
    vec4 lovrmain() { return getPixel(map, changed) * kept; }
  ]])
  local second = g.newShader('fill', [[
    uniform texture2D map; uniform float changed; uniform float kept;
    vec4 lovrmain() { return vec4(kept, changed, getPixel(map, UV).b, 1); }
  ]])
  expect.equal(draw(1, 1, function(pass)
    pass:setShader(first)
    pass:send('kept', 1)
    pass:send('changed', { 1, 1 })
    pass:send('map', g.newTexture(picture.image('r')))
    pass:setShader(second)
    pass:fill()
  end), 'r')
end)

test('a Buffer may be shorter than its block, and is read as it is at submit', function()
  local lights = g.newBuffer('vec4', 2)
  expect.equal(filled([[
    uniform Lights { vec4 lights[64]; };
    vec4 lovrmain() { return lights[0] + lights[1] + lights[63]; }
  ]], function(pass)
    pass:send('Lights', lights)
    lights:setData({ { 1, 0, 0, 1 }, { 0, 1, 0, 0 } })
  end), 'y')
end)

test('a range of a Buffer starts at its offset', function()
  local align = g.getLimits().uniformBufferAlign
  local colors = g.newBuffer({ 'vec4', stride = align }, { { 1, 0, 0, 1 }, { 0, 0, 1, 1 } })
  local code = 'uniform Tint { vec4 tint; }; vec4 lovrmain() { return tint; }'
  expect.equal(filled(code, function(pass) pass:send('Tint', colors, align, 16) end), 'b')
end)

test('a block of one member takes it bare, or by name', function()
  local code = 'uniform Tints { vec4 tints[2]; }; vec4 lovrmain() { return tints[1]; }'
  local tints = { { 1, 0, 0, 1 }, { 0, 1, 0, 1 } }
  expect.equal(filled(code, function(pass) pass:send('Tints', tints) end), 'g')
  expect.equal(filled(code, function(pass) pass:send('Tints', { tints = tints }) end), 'g')
end)

test("a combined sampler uses its Texture's own Sampler", function()
  local texture = g.newTexture(picture.image('rg'), { mipmaps = false })
  local code = 'uniform sampler2D map; vec4 lovrmain() { return texture(map, vec2(1.25, 0)); }'
  local function send(pass) pass:send('map', texture) end
  expect.equal(filled(code, send), 'r')
  texture:setSampler(g.newSampler({ wrap = 'clamp' }))
  expect.equal(filled(code, send), 'g')
end)

test('a shadow sampler compares with a depth Texture', function()
  local depth = picture.texture(1, 1, { format = 'd32f' })
  depth:clear(.5, 0, 0)
  depth:setSampler(g.newSampler({ compare = 'less' }))
  expect.equal(filled([[
    uniform sampler2DShadow map;
    vec4 lovrmain() { return vec4(texture(map, vec3(UV, .4)), texture(map, vec3(UV, .6)), 0, 1); }
  ]], function(pass) pass:send('map', depth) end), 'r')
end)

test('a fragment stage can write to a Buffer and to an sRGB image', function()
  local count = g.newBuffer('u32', 1)
  local image = g.newTexture(1, 1, { usage = { 'storage', 'transfer' } })
  filled([[
    buffer Count { uint count; };
    writeonly uniform image2D target;
    vec4 lovrmain() {
      atomicAdd(count, 3u);
      imageStore(target, ivec2(0), vec4(.2, .4, .6, 1));
      return vec4(1);
    }
  ]], function(pass)
    pass:send('Count', count)
    pass:send('target', image)
  end)
  expect.near({ count:getData(), picture.pixel(image) }, { { 3 }, { .2, .4, .6, 1 } }, .005)
end)

test('a misuse is raised at its own call, and the Pass goes on working', function()
  local pass, target = picture.pass(1, 1)
  expect.raises(function() pass:send('x', 1) end, 'Pass:send: no Shader is active')
  expect.raises(function() pass:compute() end, 'Pass:compute: a compute shader must be active')
  pass:setShader(g.newShader([[
    uniform float amount;
    uniform samplerCube cube;
    uniform samplerShadow shadow;
    uniform texture2D depths;
    layout(r32f) uniform image2D image;
    readonly buffer Source { float source[]; };
    buffer Target { float target[16]; };
    void lovrmain() {
      target[0] = source[0] + amount + textureLod(cube, vec3(1), 0).r;
      imageStore(image, ivec2(0), vec4(textureLod(sampler2DShadow(depths, shadow), vec3(0), 0)));
    }
  ]]))
  local buffer, flat = g.newBuffer('float', 64), picture.texture(1, 1)
  local function refused(message, ...)
    local arguments = { ... }
    expect.raises(function() pass:send(unpack(arguments)) end, message)
  end
  refused("the Shader has no variable named 'amuont' (did you mean 'amount'?)", 'amuont', 1)
  refused("'amount' is a plain uniform", 'amount', buffer)
  refused("the variable 'Source' takes a Buffer, not plain values", 'Source', { 1 })
  refused("the variable 'cube' takes a Texture, not a Buffer", 'cube', buffer)
  refused("the variable 'cube' needs a 'cube' Texture, not 'array'", 'cube', g.newTexture(1, 1, 2))
  local log, logged = lovr.log, nil
  function lovr.log(message) logged = message end
  pass:send('cube', flat)
  lovr.log = log
  expect.equal(logged,
    "Pass:send: the variable 'cube' needs a 'cube' Texture, not '2d', so it reads as if nothing had been sent")
  refused("so it needs a depth Texture, not 'rgba8'", 'depths', flat)
  refused("the variable 'shadow' needs a Sampler with a compare mode", 'shadow', g.newSampler({}))
  refused("needs the 'storage' usage", 'image', flat)
  refused("this GPU's storageBufferAlign limit, not 2", 'Source', buffer, 2)
  refused('300 bytes from offset 0 go past the end of the Buffer, which has 256', 'Source', buffer, 0, 300)
  refused("the variable 'Target' needs 64 bytes, and was sent 8", 'Target', g.newBuffer('float', 2))
  expect.raises(function() pass:cube() end, 'Pass:cube: a compute shader is active')
  expect.raises(function() pass:compute(2 ^ 20) end, "over this GPU's workgroupCount limit")
  pass:send('Source', buffer)
  pass:send('Target', buffer)
  expect.raises(function() pass:compute() end, 'a Buffer cannot be both a writable shader variable and')
  pass:send('Source', g.newBuffer('float', { 5 }))
  pass:compute()
  pass:setShader()
  pass:fill()
  g.submit(pass)
  expect.equal({ buffer:getData(1, 1), picture.letters(target) }, { { 6 }, 'w' })
end)

test('a vector or a matrix may be sent as separate numbers', function()
  local code = 'uniform vec3 tint; uniform mat4 m; uniform float a; vec4 lovrmain() { return m * vec4(tint, a); }'
  expect.equal(filled(code, function(pass)
    for _ = 1, 3 do pass:send('tint', 1, 0, 0) end
    pass:send('tint', 0, 0, 1)
    pass:send('m', mat4():translate(1, 0, 0):unpack(true))
    pass:send('a', 1, 0)
  end), 'm')
end)

test('an array that passes between the stages may have the same type as one in a block', function()
  local shader = g.newShader([[
    out vec4 passed[2];
    vec4 lovrmain() {
      passed[1] = vec4(1, 0, 0, 1);
      return vec4(vec2(VertexIndex & 1, VertexIndex >> 1) * 4. - 1., .5, 1);
    }
  ]], [[
    uniform Block { vec4 stored[2]; };
    in vec4 passed[2];
    vec4 lovrmain() { vec4 first = stored[1]; return first + passed[1]; }
  ]])
  expect.equal(draw(1, 1, function(pass)
    pass:setShader(shader)
    pass:send('Block', { stored = { { 0, 0, 0, 0 }, { 0, 1, 0, 0 } } })
    pass:fill()
  end), 'y')
end)

test('a uniform block may be larger than the limit on uniform buffers', function()
  local code = 'uniform Block { vec4 colors[5000]; }; vec4 lovrmain() { return colors[4999]; }'
  local colors = {}
  for i = 1, 5000 do colors[i] = { 0, 0, i == 5000 and 1 or 0, 1 } end
  expect.equal(filled(code, function(pass) pass:send('Block', g.newBuffer('vec4', colors)) end), 'b')
  expect.equal(filled(code, function(pass) pass:send('Block', colors) end), 'b')
end)
