-- Draws with vertex and fragment stages into a float texture, and reads the pixels.

local graphics = lovr.graphics

local COVER = 'vec4(vec2(VertexIndex & 1, VertexIndex >> 1 & 1) * 4. - 1., .5, 1)'

local function render(shader, draw, size)
  size = size or 1
  local canvas = graphics.newTexture(size, size, { format = 'rgba32f', usage = { 'render', 'transfer' } })
  local pass = graphics.newPass({ canvas, samples = 1 })
  pass:setBlendMode()
  pass:setShader(shader)
  if draw then draw(pass) else pass:mesh(3) end
  graphics.submit(pass)
  local pixels = canvas:getPixels()
  return { pixels:getPixel(0, 0) }, pixels
end

local function stages(vertexDeclarations, vertexBody, fragmentDeclarations, color, options)
  return graphics.newShader(
    ('%s\nvec4 lovrmain() { %s return %s; }'):format(vertexDeclarations, vertexBody, COVER),
    ('%s\nvec4 lovrmain() { return %s; }'):format(fragmentDeclarations, color), options)
end

test('matrices, arrays and blocks pass between stages, matched by name', function()
  local shader = stages(
    'out mat2 turn; out float a, list[2]; out Extra { flat int id; } sent;',
    'turn = mat2(1, 2, 3, 4); a = 0.; list[1] = 5.; sent.id = 6;',
    'in Extra { flat int id; } received; in float list[2]; in mat2 turn;',
    'vec4(turn[1], list[1], received.id)')
  expect.near(render(shader), { 3, 4, 5, 6 })
end)

test('varyings with locations are matched by those', function()
  local shader = stages('layout(location = 2) out vec3 sent;', 'sent = vec3(1, 2, 3);',
    'layout(location = 2) in vec2 received;', 'vec4(received, 0, 0)')
  expect.near(render(shader), { 1, 2, 0, 0 })
end)

test('both stages see one uniform, whatever their order of declaration', function()
  local shader = stages('uniform float a; uniform vec2 b; out float sum;', 'sum = a + b.y;',
    'uniform vec3 c; uniform vec2 b; in float sum;', 'vec4(b, c.z, sum)')
  expect.near(render(shader, function(pass)
    pass:send('a', 10)
    pass:send('b', { 1, 2 })
    pass:send('c', vec3(3))
    pass:mesh(3)
  end), { 1, 2, 3, 12 })
end)

test('the vertex stage can read a built-in varying that the fragment stage does not', function()
  local shader = stages('out vec3 seen;', 'seen = PositionWorld;', 'in vec3 seen;', 'vec4(seen, 0)')
  expect.near(render(shader, function(pass) pass:mesh(3, mat4():translate(1, 2, 3)) end), { 1, 2, 3, 0 })
end)

test('an instanced draw counts from 0 and has one transform', function()
  local shader = stages('', 'Color = vec4(InstanceIndex, Transform[3].x, BaseInstance, PassColor.a);', '', 'Color')
  expect.near(render(shader, function(pass)
    pass:mesh(3)
    pass:setColor(1, 1, 1, .5)
    pass:mesh(3, mat4():translate(7, 0, 0), 1, 3, 4)
  end), { 3, 7, 0, .5 })
end)

test('an attribute is converted from whatever the buffer holds', function()
  local shader = stages('in float whole; in vec3 packed;', 'Color = vec4(packed, whole);', '', 'Color')
  local vertex = { 9, -1, 0, 1 }
  local vertices = graphics.newBuffer({ { 'whole', 'int' }, { 'packed', 'sn10x3' } }, { vertex, vertex, vertex })
  expect.near(render(shader, function(pass) pass:mesh(vertices) end), { -1, 0, 1, 9 })
end)

test('a point has the size that the shader gives it, and PointCoord runs across it', function()
  local shader = graphics.newShader(
    'vec4 lovrmain() { PointSize = 4.; return vec4(0, 0, .5, 1); }',
    'vec4 lovrmain() { return vec4(PointCoord, 1, 1); }')
  local _, pixels = render(shader, function(pass) pass:points(0, 0, 0) end, 8)
  expect.near({ pixels:getPixel(2, 2) }, { .125, .125, 1, 1 })
  expect.near({ pixels:getPixel(5, 3) }, { .875, .375, 1, 1 })
  expect.equal(select(3, pixels:getPixel(1, 3)), 0)
end)

test('a clone has its own flags, and the defaults for the rest', function()
  local shader = stages('', '', [[
    layout(constant_id = 0) const float flag_red = 1.;
    layout(constant_id = 1) const uint flag_green = 2;
  ]], 'vec4(flag_red, flag_green, 0, 0)', { flags = { red = 5 } })
  expect.near(render(shader), { 5, 2, 0, 0 })
  expect.near(render(shader:clone({ [1] = 6 })), { 1, 6, 0, 0 })
end)

test('SPIR-V from compileShader stands in for a stage', function()
  local vertex = 'uniform float b; vec4 lovrmain() { Color = vec4(b); return ' .. COVER .. '; }'
  local fragment = 'uniform float a, b; vec4 lovrmain() { return Color * a + b; }'
  local function draw(pass)
    pass:send('a', 2)
    pass:send('b', 3)
    pass:mesh(3)
  end
  expect.near(render(graphics.newShader(graphics.compileShader(vertex, fragment)), draw), { 9, 9, 9, 9 })
  expect.near(render(graphics.newShader(vertex, graphics.compileShader('pixel', fragment)), draw), { 9, 9, 9, 9 })
end)

test('a rough white surface reflects the light that the published model says', function()
  local shader = stages('', 'Normal = vec3(0, 0, 1); PositionWorld = vec3(0, 0, -1);', [[
    vec3 lit() {
      Surface surface = newSurface();
      surface.metalness = 0.;
      finalizeSurface(surface);
      surface.normal = vec3(0, 0, 1);
      return getLighting(surface, vec3(0, 0, -1), vec4(1, .5, 0, 2), 1.);
    }
  ]], 'vec4(lit(), 0)')
  -- Head on, with a roughness of 1: Lambert's 1/pi, and D = 1/pi, V = 1/4, F = 0.04.
  local reflected = (1 + .04 / 4) / math.pi
  expect.near(render(shader), { 2 * reflected, reflected, 0, 0 }, 1e-3)
end)

test('a long shader may branch on uniforms from several buffers', function()
  local shader = stages('', 'Normal = vec3(0, 0, 1); PositionWorld = vec3(0, 0, -1);', [[
    uniform First { vec4 unused; int repeats; };
    uniform Second { vec3 direction; };
    uniform mat4 padding;
    uniform float gain;
    vec4 lit() {
      Surface surface = getDefaultSurface();
      surface.normal = Normal;
      vec4 sum = vec4(0);
      for (int i = 0; i < repeats; i++) {
        if (gain > 1.) sum += vec4(sign(getLighting(surface, direction, vec4(1), 1.)), gain);
      }
      return sum;
    }
  ]], 'lit()')
  expect.near(render(shader, function(pass)
    pass:send('First', { repeats = 3 })
    pass:send('Second', { direction = { 0, 0, -1 } })
    pass:send('gain', 2)
    pass:mesh(3)
  end), { 3, 3, 3, 6 })
end)
