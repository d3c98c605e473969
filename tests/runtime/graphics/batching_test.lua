local picture = require 'picture'
local g, draw, rectangle = lovr.graphics, picture.draw, picture.rectangle

local function batches(record)
  local pass = picture.pass(1, 1)
  record(pass)
  return pass:getStats().batches
end

test('draws that differ only in color and transform are one batch, in order', function()
  local drawn, _, pass = draw(3, 1, function(pass)
    for i = 1, 3000 do
      pass:push('state')
      pass:setColor(i % 3 == 0 and 1 or 0, i % 3 == 1 and 1 or 0, i > 2998 and 1 or 0)
      rectangle(pass, i % 3, 0, 1, 1)
      pass:pop('state')
    end
  end)
  expect.equal({ drawn, pass:getStats().draws, pass:getStats().batches }, { 'mgb', 3000, 1 })
end)

test('shapes of equal proportions merge however they are turned', function()
  for _, shape in ipairs({ 'capsule', 'torus', 'cone', 'sphere' }) do
    expect.equal(shape .. batches(function(pass)
      for i = 1, 50 do pass[shape](pass, mat4():rotate(i, 1, 2, 3):scale(.3, .3, 1)) end
    end), shape .. 1)
  end
end)

test('any other change starts a batch', function()
  local texture = picture.texture(1, 1)
  local changes = {
    function(pass) pass:setBlendMode('add') end,
    function(pass) pass:setMaterial(texture) end,
    function(pass) pass:setShader('normal') end,
    function(pass) pass:setScissor(0, 0, 1, 1) end,
    function(pass) pass:setViewPose(1, mat4()) end,
    function(pass) pass:setWireframe(true) end,
    function(pass) pass:beginTally() end
  }
  expect.equal(batches(function(pass)
    pass:cube()
    for _, change in ipairs(changes) do
      change(pass)
      pass:cube()
      pass:cube()
    end
  end), #changes + 1)
end)

test('lines and points in one color join up into one batch each', function()
  local drawn, _, pass = draw(3, 3, function(pass)
    pass:line(0, .5, 0, 3, .5, 0)
    pass:line(0, 2.5, 0, 3, 2.5, 0)
    pass:setColor(1, 0, 0)
    pass:points(.5, 1.5, 0)
    pass:points(2.5, 1.5, 0)
    pass:setColor(0, 1, 0)
    pass:points(1.5, 1.5, 0)
  end)
  expect.equal({ drawn, pass:getStats().draws, pass:getStats().batches }, { 'www rgr www', 5, 3 })
end)

test('more streamed geometry than one chunk holds is all drawn', function()
  expect.equal(draw(4, 1, function(pass)
    for i = 0, 19999 do
      local x = math.floor(i / 5000)
      pass:polygon(x, 0, 0, x + 1, 0, 0, x + 1, 1, 0, x, 1, 0)
    end
  end), 'wwww')
end)

test('merging does not show in InstanceIndex or VertexIndex', function()
  local shader = g.newShader([[
    vec4 lovrmain() {
      Color = vec4(InstanceIndex == 0, InstanceIndex == 1, VertexIndex < 4, 1);
      return ClipFromLocal * (VertexPosition + vec4(InstanceIndex, 0, 0, 0));
    }
  ]], 'unlit')
  local square = g.newMesh({ { 0, 0 }, { 1, 0 }, { 0, 1 }, { 1, 1 } })
  square:setIndices({ 1, 2, 3, 3, 2, 4 })
  local drawn, _, pass = draw(6, 1, function(pass)
    pass:setShader(shader)
    pass:draw(square, 0, 0, 0)
    pass:draw(square, 1, 0, 0)
    pass:draw(square, mat4():translate(2, 0, 0), 2)
    for x = 4, 5 do pass:polygon(x, 0, 0, x + 1, 0, 0, x + 1, 1, 0, x, 1, 0) end
  end)
  expect.equal({ drawn, pass:getStats().batches }, { 'mmmcmm', 4 })
end)

test('each draw keeps the uniforms and the block that it was sent', function()
  local shader = g.newShader('unlit', [[
    uniform float red;
    uniform Block { float green; float blue; };
    vec4 lovrmain() { return vec4(red, green, blue, 1); }
  ]])
  expect.equal(draw(8, 1, function(pass)
    pass:setShader(shader)
    for i = 0, 7999 do
      pass:send('red', i % 2)
      if i % 2 == 0 then pass:send('Block', { green = i % 4 / 2, blue = i % 8 >= 4 and 1 or 0 }) end
      rectangle(pass, i % 8, 0, 1, 1)
    end
  end), '.rgybmcw')
end)

test('a Pass can be submitted again, and added to in between', function()
  local pass, texture = picture.pass(2, 1)
  rectangle(pass, 0, 0, 1, 1)
  g.submit(pass)
  texture:clear()
  g.submit(pass)
  expect.equal(picture.letters(texture), 'w.')
  pass:setColor(0, 0, 1)
  for _ = 1, 100 do pass:polygon(1, 0, 0, 2, 0, 0, 2, 1, 0, 1, 1, 0) end
  for _ = 1, 100 do rectangle(pass, 1, 0, 1, 1) end
  g.submit({ pass, false })
  expect.equal(picture.letters(texture), 'wb')
end)

test('a Pass keeps what it has recorded, after the project lets go', function()
  expect.equal(draw(2, 1, function(pass)
    local texture, other = g.newTexture(picture.image('g')), g.newTexture(picture.image('b'))
    local mesh, material = g.newMesh({ { 1, -1 }, { 1, 3 }, { 3, 0 } }), g.newMaterial({ texture = other })
    mesh:setMaterial(material)
    pass:setMaterial(texture)
    rectangle(pass, 0, 0, 1, 1)
    pass:setMaterial()
    pass:draw(mesh)
    for _, object in ipairs({ texture, other, mesh, material }) do object:release() end
    for segments = 3, 600 do picture.pass(1, 1):circle(mat4(), 'fill', 0, 7, segments) end
    collectgarbage()
  end), 'gb')
end)

test('view culling drops only what no view can see', function()
  local pass = picture.pass(4, 4, { picture.texture(4, 4, { layers = 2 }) })
  local mesh = g.newMesh({ { 20, 0, 0 }, { 21, 0, 0 }, { 20, 1, 0 } })
  local function culled(record)
    local before = pass:getStats().drawsCulled
    record()
    return pass:getStats().drawsCulled > before
  end
  pass:setViewPose(2, 10, 0, 0, 0, 0, 1, 0)
  pass:setViewCull(true)
  expect.equal({
    culled(function() pass:cube(-.4, 1, 0) end),
    culled(function() pass:cube(-.6, 1, 0) end),
    culled(function() pass:cube(-.6, 1, 0, 1, math.pi / 4, 0, 0, 1) end),
    culled(function() pass:sphere(7, 1, 0) end),
    culled(function() pass:sphere(12, 1, 0) end),
    culled(function() pass:draw(mesh) end),
    culled(function() mesh:computeBoundingBox() pass:draw(mesh) end)
  }, { false, true, false, true, false, false, true })
end)

test('tallies count samples over every view, empty ones included', function()
  local pass = picture.pass(4, 4, { picture.texture(4, 4, { layers = 2 }) })
  local counts = g.newBuffer('u32', { 7, 7, 7, 7, 7, 7 })
  pass:setTallyBuffer(counts, 4)
  for _, size in ipairs({ 3, 0, 1 }) do
    pass:beginTally()
    if size > 0 then rectangle(pass, 0, 0, size, 2) end
    pass:finishTally()
    rectangle(pass, 3, 3, 1, 1)
  end
  expect.equal({ pass:beginTally(), pass:finishTally() }, { 3, 3 })
  g.submit(pass)
  expect.equal(counts:getData(), { 7, 12, 0, 4, 0, 7 })
end)

test('timing reports both clocks once the GPU has caught up', function()
  g.setTimingEnabled(true)
  local _, _, pass = draw(64, 64, function(pass) pass:sphere(32, 32, 0, 30) end)
  g.setTimingEnabled(false)
  g.wait()
  local stats = pass:getStats()
  expect.equal({ stats.submitTime > 0, stats.gpuTime > 0, stats.gpuTime < 60 }, { true, true, true })
end)

test('labels of one color are one batch, and look as they do when drawn apart', function()
  local function labels(shader)
    local canvas = g.newTexture(40, 40, { usage = { 'render', 'transfer' }, mipmaps = false })
    local pass = g.newPass({ canvas, samples = 1 })
    pass:setShader(shader)
    for i = 1, 6 do pass:text('Label ' .. i, i / 9 - .4, i / 4 - .8, -2, .3, i / 5, 0, 1, 1) end
    g.submit(pass)
    return { canvas:getPixels():getBlob():getU8(0, 4 * 40 * 40) }, pass:getStats().batches
  end
  local merged, one = labels()
  local apart, six = labels('font')
  expect.equal({ one, six, math.max(unpack(merged)) > 99 }, { 1, 6, true })
  expect.near(merged, apart, 6)
end)
