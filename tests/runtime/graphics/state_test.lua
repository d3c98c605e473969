local picture = require 'picture'
local g, draw, rectangle = lovr.graphics, picture.draw, picture.rectangle

local function gamma(r, green, b, a)
  local x, y, z = lovr.math.linearToGamma(r, green, b)
  return x, y, z, a
end

test('each blend mode follows its equation', function()
  local under, over, alpha = { .8, .4, .2 }, { .2, .6, .1 }, .5
  local modes = {
    alpha = function(s, d) return s * alpha + d * (1 - alpha) end,
    add = function(s, d) return d + s * alpha end,
    subtract = function(s, d) return d - s * alpha end,
    multiply = function(s, d) return s * d end,
    lighten = math.max,
    darken = math.min,
    screen = function(s, d) return s * alpha + d * (1 - s) end,
    none = function(s) return s end,
    premultiplied = function(s, d) return s + d * (1 - alpha) end
  }
  for mode, equation in pairs(modes) do
    local _, texture = draw(1, 1, function(pass)
      pass:setClear(gamma(under[1], under[2], under[3], 1))
      if mode == 'premultiplied' then pass:setBlendMode('alpha', mode) else pass:setBlendMode(mode) end
      pass:setColor(gamma(over[1], over[2], over[3], alpha))
      pass:fill()
    end)
    local pixel = picture.pixel(texture)
    for i = 1, 3 do expect.near({ [mode] = pixel[i] }, { [mode] = equation(over[i], under[i]) }, .01) end
  end
end)

test('the transform stack composes as matrices do', function()
  local shader = g.newShader([[
    flat out vec3 point;
    vec4 lovrmain() {
      point = (Transform * vec4(1, 2, 3, 1)).xyz;
      return vec4(VertexPosition.xy * 2, 0, 1);
    }
  ]], 'flat in vec3 point; vec4 lovrmain() { return vec4(point, 1); }')
  local turn, inner = quat(1, 1, 2, 3), mat4(1, 0, 2, 2, 1, 3, .5, 0, 1, 1)
  local _, texture = draw(1, 1, function(pass)
    pass:setShader(shader)
    pass:translate(9, 9, 9)
    pass:origin()
    pass:translate(1, 2, 3)
    pass:rotate(turn)
    pass:push()
    pass:scale(7)
    pass:pop()
    pass:scale(2, 3, 4)
    pass:transform(inner)
    pass:plane(0, 1, 0)
  end, { picture.texture(1, 1, { format = 'rgba32f' }) })
  local point = mat4():translate(1, 2, 3):rotate(turn):scale(2, 3, 4) * inner * vec3(1, 3, 3)
  expect.near(picture.pixel(texture), { point.x, point.y, point.z, 1 }, 1e-3)
end)

test('depth tests compare the new depth with the stored one', function()
  local passes = { none = 'www', less = 'rrw', lequal = 'rww', equal = 'rwr', ['>'] = 'wrr', ['~='] = 'wrw' }
  for mode, expected in pairs(passes) do
    expect.equal(mode .. draw(3, 1, function(pass)
      pass:setColor(1, 0, 0)
      rectangle(pass, 0, 0, 3, 1)
      pass:setColor(1, 1, 1)
      pass:setDepthTest(mode)
      for x = 0, 2 do rectangle(pass, x, 0, 1, 1, x - 1) end
    end), mode .. expected)
  end
end)

test('depth writes, offsets and clamping change what is hidden', function()
  expect.equal(draw(3, 1, function(pass)
    pass:setDepthWrite(false)
    rectangle(pass, 0, 0, 1, 1, -50)
    pass:setDepthWrite(true)
    pass:setColor(1, 0, 0)
    rectangle(pass, 0, 0, 3, 1)
    pass:setColor(0, 1, 0)
    pass:setDepthOffset(-100)
    rectangle(pass, 1, 0, 1, 1)
    pass:setDepthOffset()
    rectangle(pass, 1, 0, 1, 1, -200)
    pass:setDepthClamp(true)
    rectangle(pass, 2, 0, 1, 1, -200)
  end), 'rrg')
end)

test('the stencil counts draws, and tests the stored value against the given one', function()
  expect.equal(draw(4, 1, function(pass)
    pass:setColorWrite(false)
    pass:setStencilWrite('increment')
    for x = 1, 3 do rectangle(pass, x, 0, 4, 1) end
    pass:setStencilWrite()
    pass:setColorWrite(true, false, false, true)
    pass:setStencilTest('greater', 1)
    pass:fill()
    pass:setColorWrite(false, true, false, true)
    pass:setStencilTest('equal', 1, 1)
    pass:fill()
  end, { depth = 'd24s8' }), '.gry')
end)

test('stencil settings that cannot work are refused', function()
  local plain, pass = picture.pass(1, 1), picture.pass(1, 1, { depth = 'd32fs8' })
  expect.raises(function() plain:setStencilTest('equal', 1) end, 'this Pass has no stencil buffer')
  pass:setStencilTest('equal', 1)
  expect.raises(function() pass:setStencilWrite('replace', 2) end, 'the same value, but these are 1 and 2')
end)

test('culling and winding pick a side, which a flipped viewport swaps', function()
  local function visible(cull, winding, height)
    return draw(1, 1, function(pass)
      pass:setProjection(1, mat4():orthographic(-1, 1, 1, -1, -1, 1))
      pass:setViewport(0, height < 0 and 1 or 0, 1, height)
      pass:setFaceCull(cull)
      pass:setWinding(winding)
      pass:plane()
    end) == 'w'
  end
  expect.equal({
    visible('back', 'counterclockwise', 1), visible('front', 'counterclockwise', 1),
    visible(true, 'clockwise', 1), visible('back', 'counterclockwise', -1)
  }, { true, false, false, false })
end)

test('viewports fit the picture and scissors crop it, even past the edge', function()
  local texture = g.newTexture(picture.image('rg by'), { mipmaps = false })
  expect.equal(draw(6, 2, function(pass)
    pass:setViewport(0, 0, 2, 2)
    pass:fill(texture)
    pass:setViewport(2, 2, 2, -2)
    pass:fill(texture)
    pass:setViewport()
    pass:setScissor(5, 1, 100, 100)
    pass:fill()
  end), 'rgby.. byrg.w')
end)

test('a viewport maps depth to its range, in either direction', function()
  local function stored(near, far)
    local depth = picture.texture(1, 1, { format = 'd32f' })
    draw(1, 1, function(pass)
      pass:setViewport(0, 0, 1, 1, near, far)
      rectangle(pass, 0, 0, 1, 1, 50)
    end, { depth = depth })
    return depth:getPixels():getBlob():getF32()
  end
  expect.near({ stored(0, 1), stored(.2, .6), stored(1, 0) }, { .25, .3, .75 })
end)

test('a wireframe leaves triangles empty, with and without indices', function()
  local corners = { { .5, .5, 0 }, { 4.5, .5, 0 }, { .5, 4.5, 0 } }
  local plain, indexed = g.newMesh(corners), g.newMesh({ { 9, 9, 9 }, unpack(corners) })
  indexed:setIndices({ 1, 1, 1, 2, 3, 4 })
  indexed:setDrawRange(4, 3)
  for _, mesh in ipairs({ plain, indexed }) do
    local drawn = draw(5, 5, function(pass)
      pass:setWireframe(true)
      pass:draw(mesh)
    end)
    -- Drivers differ on the pixel where two lines meet.
    expect.equal(drawn:gsub('^(....).', '%1?'):sub(1, 23), 'wwww? w..w. w.w.. ww...')
  end
end)

test('a wireframe warns, once, that it is not culled', function()
  local pass, heard, log = picture.pass(1, 1), {}, lovr.log
  function lovr.log(message, level) heard[#heard + 1] = level .. ': ' .. message end
  pass:setWireframe(true)
  pass:cube()
  pass:setFaceCull('back')
  pass:cube(mat4(), 'line')
  expect.equal(heard, {})
  pass:cube()
  pass:sphere()
  g.submit(pass)
  lovr.log = log
  expect.equal(heard, { 'warn: Face culling and the depth offset do not apply to a wireframe.' })
end)

test('popping the state brings back the color, the shader and its uniforms', function()
  local tint = g.newShader('fill', 'uniform vec4 tint; vec4 lovrmain() { return tint * Color; }')
  expect.equal(draw(1, 1, function(pass)
    pass:setShader(tint)
    pass:send('tint', { 1, 1, 0, 1 })
    pass:setColor(0, 1, 1)
    pass:push('state')
    pass:setColor(1, 0, 0)
    pass:setShader('normal')
    pass:setColorWrite(false)
    pass:pop('state')
    pass:fill()
  end), 'g')
end)

test('stacks that run over or out say so, and go on working', function()
  local pass = picture.pass(1, 1)
  expect.raises(function() pass:pop() end, 'Pass:pop: the transform stack is empty')
  expect.raises(function() pass:pop('state') end, 'Pass:pop: the state stack is empty')
  expect.raises(function() for _ = 1, 65 do pass:push() end end, 'the transform stack is full at 64')
  expect.raises(function() for _ = 1, 17 do pass:push('state') end end, 'the state stack is full at 16')
  for _ = 1, 64 do pass:pop() end
end)

test('a camera counts from the draw after it is set', function()
  expect.equal(draw(3, 1, function(pass)
    rectangle(pass, 0, 0, 1, 1)
    pass:setViewPose(1, -2, 0, 0, 0, 0, 1, 0)
    rectangle(pass, 0, 0, 1, 1)
    expect.near({ pass:getViewPose(1) }, { -2, 0, 0, 0, 0, 0, 0 })
    expect.raises(function() pass:setViewPose(2, mat4()) end, 'there is no view 2; this Pass has 1')
  end), 'w.w')
end)
