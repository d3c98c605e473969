local picture = require 'picture'
local g, draw, rectangle, texture = lovr.graphics, picture.draw, picture.rectangle, picture.texture

test('four samples give a half-covered pixel half of the color', function()
  local _, target = draw(2, 1, function(pass) rectangle(pass, 0, 0, 1.5, 1) end, { samples = 4 })
  expect.near(picture.pixel(target, 1, 0), { .5, .5, .5, .5 }, .01)
end)

test('a clear color may be far brighter than any format', function()
  expect.equal(draw(1, 1, function(pass) pass:setClear(-1e300, 1e300, 0, 1e300) end), 'g')
end)

test('alpha to coverage draws a share of the samples', function()
  local _, target = draw(1, 1, function(pass)
    pass:setBlendMode()
    pass:setAlphaToCoverage(true)
    pass:setColor(1, 1, 1, .5)
    pass:fill()
  end, { samples = 4 })
  expect.near(picture.pixel(target)[1], .5, .01)
end)

for _, samples in ipairs({ 1, 4 }) do
  for _, kind in ipairs({ 'array', '3d' }) do
    test(('each layer of a %s canvas has its own camera, at %d samples'):format(kind, samples), function()
      local _, target = draw(3, 1, function(pass)
        for view = 1, 3 do pass:setViewPose(view, 1 - view, 0, 0, 0, 0, 1, 0) end
        rectangle(pass, 0, 0, 1, 1)
      end, { texture(3, 1, { layers = 3, type = kind }), samples = samples })
      local layers = {}
      for layer = 1, 3 do layers[layer] = picture.letters(target, layer) end
      expect.equal(layers, { 'w..', '.w.', '..w' })
    end)
  end

  test(('color and depth can be kept from an earlier Pass, at %d samples'):format(samples), function()
    local canvas = { texture(3, 1), depth = texture(3, 1, { format = 'd32f' }), samples = samples }
    draw(3, 1, function(pass)
      pass:setClear(0, 0, 1)
      rectangle(pass, 0, 0, 1, 1, -10)
    end, canvas)
    expect.equal(draw(3, 1, function(pass)
      pass:setClear({ false, depth = false })
      pass:setColor(1, 0, 0)
      rectangle(pass, 0, 0, 2, 1)
    end, canvas), 'wrb')
  end)

  test(('a view draws into one mipmap alone, at %d samples'):format(samples), function()
    local parent = texture(4, 2, { mipmaps = true })
    draw(2, 1, function(pass) pass:fill() end, { g.newTextureView(parent, { mipmap = 2 }), samples = samples })
    expect.equal({ picture.letters(parent), picture.letters(parent, 1, 2) }, { '.... ....', 'ww' })
  end)
end

test('a multisampled Texture is resolved where the canvas says, layer by layer', function()
  local samples, resolved = texture(2, 1, { layers = 2, samples = 4 }), texture(2, 1, { layers = 2 })
  local pass = picture.pass(2, 1, { samples, resolve = resolved })
  pass:setViewPose(2, -1, 0, 0, 0, 0, 1, 0)
  rectangle(pass, 0, 0, 1, 1)
  g.submit(pass)
  expect.equal({ picture.letters(resolved, 1), picture.letters(resolved, 2) }, { 'w.', '.w' })
  expect.equal(pass:getCanvas(), { samples, resolve = { resolved }, depth = 'd32f', samples = 4 })
end)

test('mipmaps follow each submit', function()
  local target = texture(2, 2, { mipmaps = true })
  draw(2, 2, function(pass) rectangle(pass, 0, 0, 1, 1) end, { target })
  expect.near(picture.pixel(target, 0, 0, 1, 2), { .25, .25, .25, .25 }, .01)
end)

test('each of several textures has its own output, clear and write mask', function()
  local second, third = texture(2, 1, { format = 'rgba16f' }), texture(2, 1)
  local first = draw(2, 1, function(pass)
    pass:setClear({ { 1, 0, 0 }, { 0, 0, 1 }, { 0, 1, 0 } })
    pass:setColorWrite(2, true, false, false, true)
    pass:setShader(g.newShader('unlit', [[
      layout(location = 1) out vec4 extra;
      vec4 lovrmain() { extra = vec4(1, 1, 0, 1); return vec4(1); }
    ]]))
    rectangle(pass, 0, 0, 1, 1)
  end, { texture(2, 1), second, third })
  expect.equal({ first, picture.letters(second), picture.letters(third) }, { 'wr', 'mb', 'gg' })
end)

test('an output with fewer channels than its texture is accepted', function()
  local second = texture(1, 1)
  draw(1, 1, function(pass)
    pass:setShader(g.newShader('fill', [[
      layout(location = 1) out vec3 extra;
      vec4 lovrmain() { extra = vec3(1, 1, 0); return vec4(1); }
    ]]))
    pass:fill()
  end, { texture(1, 1), second })
  expect.equal(picture.letters(second), 'y')
end)

test('an sRGB canvas gives back the color that was set', function()
  local _, target = draw(2, 1, function(pass)
    pass:setClear(0x336699)
    pass:setColor(0xcc8040)
    rectangle(pass, 1, 0, 1, 1)
  end, { texture(2, 1, { linear = false }) })
  expect.near({ target:getPixels():getBlob():getU8(0, 8) }, { 0x33, 0x66, 0x99, 255, 0xcc, 0x80, 0x40, 255 }, 1)
end)

test('a depth Texture can be drawn with, and is up to date each time', function()
  local depth = texture(1, 1, { format = 'd32f' })
  local writer = picture.camera(g.newPass({ depth = depth, samples = 1 }))
  local reader, target = picture.pass(1, 1)
  reader:fill(depth)
  g.submit(writer, reader)
  expect.equal(picture.pixel(target), { 0, 0, 0, 1 })
  rectangle(writer, 0, 0, 1, 1, -60)
  g.submit(writer, reader)
  expect.near(picture.pixel(target), { .8, 0, 0, 1 }, .01)
end)

test('a multisampled Pass can show its own last picture, and a plain one says that it cannot', function()
  local target = texture(2, 1)
  target:setPixels(picture.image('rg'))
  expect.equal(draw(2, 1, function(pass) pass:draw(target, mat4():translate(1, .5, 0):scale(-2, 2, 1)) end,
    { target, samples = 4 }), 'gr')
  expect.raises(function() picture.pass(2, 1, { target }):fill(target) end,
    "Pass:fill: the Texture is in this Pass's canvas, so the Pass cannot read it too")
end)

test('textures that cannot form a canvas are refused, and the old canvas stays', function()
  local pass, plain = picture.pass(5, 1)
  local function refused(canvas, message)
    expect.raises(function() pass:setCanvas(canvas) end, message)
  end
  refused({ plain, texture(4, 1) }, 'must match in size and layers, but these are 5 × 1 × 1 and 4 × 1 × 1')
  refused({ plain, plain }, 'a canvas cannot have the same Texture twice')
  refused({ texture(1, 1, { usage = 'sample', label = 'sky' }) }, "'sky' needs the 'render' usage")
  refused({ texture(1, 1, { format = 'd16' }) }, "a 'd16' Texture must be given as the canvas's depth")
  refused({ plain, depth = 'r8' }, "a canvas's depth needs a depth format, not 'r8'")
  refused({ plain, samples = 2 }, 'samples must be 1 or 4, not 2')
  refused({ plain, resolve = texture(5, 1) }, 'only a multisampled Texture can have a resolve texture')
  refused({ texture(1, 1, { layers = 7 }) }, 'a canvas can have 6 layers, not 7')
  expect.equal(pass:getWidth(), 5)
end)
