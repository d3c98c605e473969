local picture = require 'picture'
local g, letters, image, texture = lovr.graphics, picture.letters, picture.image, picture.texture

local function loaded(source, options)
  options = options or { mipmaps = false }
  options.usage, options.linear = { 'sample', 'transfer' }, true
  return g.newTexture(type(source) == 'string' and image(source) or source, options)
end

local function sampled(source)
  local _, target = picture.draw(1, 1, function(pass)
    pass:setBlendMode()
    pass:fill(source)
  end, { texture(1, 1, { format = 'rgba32f' }) })
  return picture.pixel(target)
end

-- Each format's bytes for one pixel, and the color that they stand for.
local PIXELS = {
  r8 = { '\51', { .2, 0, 0, 1 } },
  rg8 = { '\51\102', { .2, .4, 0, 1 } },
  rgba8 = { '\51\102\153\204', { .2, .4, .6, .8 } },
  r16 = { '\1\64', { 0x4001 / 0xffff, 0, 0, 1 } },
  rg16 = { '\1\64\255\255', { 0x4001 / 0xffff, 1, 0, 1 } },
  rgba16 = { '\1\64\0\0\255\255\0\128', { 0x4001 / 0xffff, 0, 1, 0x8000 / 0xffff } },
  r16f = { '\0\64', { 2, 0, 0, 1 } },
  rgba16f = { '\0\64\0\56\0\0\0\60', { 2, .5, 0, 1 } },
  rg32f = { '\0\0\64\64\0\0\0\191', { 3, -.5, 0, 1 } },
  rgb565 = { '\31\248', { 1, 0, 1, 1 } },
  rgb5a1 = { '\193\7', { 0, 1, 0, 1 } },
  rgb10a2 = { '\255\3\0\192', { 1, 0, 0, 1 } },
  d16 = { '\1\64', { 0x4001 / 0xffff, 0, 0, 1 } },
  d32f = { '\0\0\64\63', { .75, 0, 0, 1 } }
}

for format, case in pairs(PIXELS) do
  test(format .. ' keeps its bytes, and is sampled as their color', function()
    local bytes = case[1]:rep(6)
    local source = loaded(lovr.data.newImage(3, 2, format, lovr.data.newBlob(bytes)), {})
    expect.equal(source:getPixels():getBlob():getString(), bytes)
    expect.near(sampled(source), case[2], 1e-3)
  end)
end

local function bytesOf(source, ...) return source:getPixels(...):getBlob():getString() end

test('r8 and rg8 are sRGB unless they are linear or for storage', function()
  local light = lovr.math.gammaToLinear
  for format, color in pairs({ r8 = { light(.2), 0, 0, 1 }, rg8 = { light(.2), light(.4), 0, 1 } }) do
    local bytes = PIXELS[format][1]
    local source = g.newTexture(lovr.data.newImage(3, 2, format, lovr.data.newBlob(bytes:rep(6))),
      { usage = { 'sample', 'transfer' } })
    expect.equal({ source:getFormat() }, { format, false })
    expect.equal({ bytesOf(source), bytesOf(source, 0, 0, 1, 2) }, { bytes:rep(6), bytes })
    expect.near(sampled(source), color, 2e-3)
    expect.equal({ g.isFormatSupported(format, 'sample', 'render') }, { true, true })
    local storable, storableInSrgb = g.isFormatSupported(format, 'storage')
    expect.equal(storableInSrgb, false)
    if storable then
      expect.equal({ g.newTexture(1, 1, { format = format, usage = 'storage' }):getFormat() }, { format, true })
    end
  end
end)

test('a copy between the two encodings of r8 keeps the bytes', function()
  local linear = loaded(lovr.data.newImage(2, 1, 'r8', lovr.data.newBlob('\51\200')))
  local srgb, back = texture(2, 1, { format = 'r8', linear = false }), texture(3, 1, { format = 'r8' })
  srgb:setPixels(linear)
  back:setPixels(srgb, 1, 0)
  expect.equal({ bytesOf(srgb), bytesOf(back) }, { '\51\200', '\0\51\200' })
end)

test('the channels that a format lacks read as 0, 0 and 1, however it was written', function()
  local glass = texture(2, 2)
  glass:clear(1, 1, 1, .5)
  local function drawn(samples, paint)
    return function(target)
      local pass = picture.pass(1, 1, { target, samples = samples })
      paint(pass)
      g.submit(pass)
    end
  end
  local function fill(pass)
    pass:setBlendMode()
    pass:fill(glass)
  end
  local function clear(pass) pass:setClear(1, 1, 1, .5) end
  local writers = {
    function(target) target:clear(1, 1, 1, .5) end,
    function(target) target:setPixels(glass) end,
    drawn(1, fill), drawn(4, fill), drawn(1, clear), drawn(4, clear)
  }
  for format, white in pairs({ r8 = { 1, 0, 0, 1 }, rg8 = { 1, 1, 0, 1 }, rgb565 = { 1, 1, 1, 1 } }) do
    for i, write in ipairs(writers) do
      local target = texture(1, 1, { format = format, linear = false })
      expect.equal({ format, sampled(target) }, { format, { 0, 0, 0, 1 } })
      write(target)
      expect.near({ [format .. i] = sampled(target) }, { [format .. i] = white }, 1e-3)
    end
  end
end)

test('isFormatSupported agrees with what newTexture allows', function()
  local formats = 'r8 rg16 rgba8 rgba32f rgb565 rg11b10f d16 d24 d24s8 d32fs8 bc1 bc7 astc4x4'
  for format in formats:gmatch('%S+') do
    for _, usage in ipairs({ 'sample', 'render', 'storage' }) do
      local made = pcall(g.newTexture, 4, 4, { format = format, usage = usage })
      g.wait()
      expect.equal({ format, usage, made }, { format, usage, (g.isFormatSupported(format, usage)) })
    end
  end
  expect.equal({ g.isFormatSupported('rgba8', 'blit') }, { true, true })
  expect.equal({ g.isFormatSupported('r16f') }, { true, false })
end)

test('regions are written and read at any layer and mipmap', function()
  local target = texture(8, 4, { layers = 2, mipmaps = true })
  target:setPixels(image('rgb cmy'), 2, 1, 2, 2, 1, 0)
  expect.equal({ letters(target, 2, 2), letters(target, 1, 2) }, { '.... ..gb', '.... ....' })
  expect.equal({ target:getPixels(3, 1, 2, 2):getPixel(0, 0) }, { 0, 0, 1, 1 })
end)

test('a Texture is copied, stretched, converted and moved within itself', function()
  local target = texture(6, 2, { format = 'rgba16f' })
  target:setPixels(loaded('rg'), 0, 0, 1, 1, 0, 0, 1, 1, 4, 1, 1, 2, 1, 1, 'nearest')
  target:setPixels(target, 1, 1, 1, 1, 0, 0, 1, 1, 4, 1)
  target:setPixels(loaded('bby'), 5, 0, 1, 1, 2, 0)
  expect.equal(letters(target), 'rrgg.y .rrgg.')
end)

test('part of a depth Texture is copied and cleared', function()
  local from, to = texture(2, 1, { format = 'd32f' }), texture(2, 1, { format = 'd32f' })
  from:clear(.5, 0, 0)
  to:clear({ .25, 0, 0 })
  to:setPixels(from, 1, 0)
  expect.equal({ to:getPixels():getBlob():getF32(0, 2) }, { .25, .5 })
end)

test('mipmaps average in linear light, and through the slices of a volume', function()
  local srgb = g.newTexture(image('w. .w'), { usage = 'transfer' })
  expect.near(picture.pixel(srgb, 0, 0, 1, 2)[1], lovr.math.linearToGamma(.5), .01)
  local volume = loaded({ image('rr rr'), image('bb b.') }, { type = '3d' })
  expect.near(picture.pixel(volume, 0, 0, 1, 2), { .5, 0, 3 / 8, 1 }, .01)
end)

test('generateMipmaps and clear touch only their range', function()
  local target = texture(8, 1, { mipmaps = true })
  target:clear(0x0000ff)
  target:clear(vec3(1, 0, 0), 1, 1, 2, 1)
  target:generateMipmaps(2, 1)
  local levels = {}
  for level = 1, 4 do levels[level] = letters(target, 1, level) end
  expect.equal(levels, { 'bbbbbbbb', 'rrrr', 'rr', 'b' })
end)

test('a view of a view shares the right pixels, and outlives both parents', function()
  local parent = loaded({ image('r'), image('g'), image('b'), image('y') })
  local middle = parent:newView('array', 2)
  local view = g.newTextureView(middle, { type = '2d', layer = 2 })
  expect.equal({ view:getParent(), view:isView(), parent:isView() }, { middle, true, false })
  parent:release()
  middle:release()
  expect.equal({ letters(view), (picture.draw(1, 1, function(pass) pass:fill(view) end)) }, { 'b', 'b' })
end)

test('cubemap faces can be named', function()
  local faces = { px = 'r', left = 'g', top = 'b', ny = 'c', back = 'm', front = 'y' }
  for name, letter in pairs(faces) do faces[name] = image(letter) end
  local cube, order = loaded(faces), ''
  for layer = 1, 6 do order = order .. letters(cube, layer) end
  expect.equal({ cube:getType(), order }, { 'cube', 'rgbcmy' })
  faces.top = nil
  expect.raises(function() loaded(faces) end, "no cubemap face 'top' or 'py'")
end)

test('a Readback has the pixels of its moment, and completes without a wait', function()
  local source = loaded('r')
  local readback = source:newReadback()
  source:setPixels(image('g'))
  expect.equal({ readback:isComplete(), readback:getImage() }, { false })
  for _ = 1, 3 do g.submit() end
  expect.equal({ readback:isComplete(), readback:wait() }, { true, false })
  expect.equal({ readback:getImage():getPixel(0, 0) }, { 1, 0, 0, 1 })
end)

test('samplers wrap and filter as they are told', function()
  local source = loaded('rg')
  for wrap, expected in pairs({ ['repeat'] = 'rgrgrg', clamp = 'rrrggg', mirror = 'grrggr' }) do
    expect.equal(picture.draw(6, 1, function(pass)
      pass:setSampler(g.newSampler({ wrap = wrap, filter = 'nearest' }))
      pass:setMaterial(g.newMaterial({ texture = source, uvScale = { 3, 1 }, uvShift = vec2(-1, 0) }))
      pass:fill()
    end), expected)
  end
end)

test("a Material's properties make an equal Material", function()
  local first = g.newMaterial({ color = { .5, .25, 1 }, uvScale = 2, normalTexture = loaded('b') })
  local properties = first:getProperties()
  expect.equal({ properties.color, properties.uvScale, properties.roughness }, { { .5, .25, 1, 1 }, { 2, 2 }, 1 })
  expect.equal(g.newMaterial(properties):getProperties(), properties)
end)

test('what cannot be done is refused in plain words', function()
  local plain, full = g.newTexture(image('r')), texture(4, 2, { label = 'map' })
  local side = g.getLimits().textureSize2D
  local refusals = {
    ["needs the 'transfer' usage to read from it"] = function() plain:getPixels() end,
    ["2 × 1 pixels at (3, 0) do not fit in the Texture 'map', which is 4 × 2"] = function()
      full:getPixels(3, 0, 1, 1, 2, 1)
    end,
    ["the pixel (4, 0) is outside the Texture 'map'"] = function() full:setPixels(image('r'), 4, 0) end,
    ["there is no mipmap 2; the Texture 'map' has 1"] = function() full:getPixels(0, 0, 1, 2) end,
    ["there is no layer 3; the Texture 'map' has 1"] = function() full:getPixels(0, 0, 3) end,
    ["the Image is 'r8' and the Texture is 'rgba8'"] = function() full:setPixels(image('r', 'r8')) end,
    ['layers 1 to 2 do not fit in a Texture that has 1'] = function() full:clear(0xff0000, 1, 2) end,
    ["is over this GPU's textureSize2D limit of " .. side] = function() g.newTexture(side + 1, 1) end,
    ['a cubemap must be square, not 2 × 1'] = function() g.newTexture(2, 1, { type = 'cube' }) end,
    ['image 1 is 1 × 1 in rgba8 and image 2 is 2 × 1'] = function() loaded({ image('r'), image('rr') }) end,
    ['cannot have mipmaps'] = function() g.newTexture(2, 2, { samples = 4, mipmaps = true }) end,
    ['filter needs one mode or a table of 3, not 1'] = function() g.newSampler({ filter = { 'linear' } }) end,
    ["glowTexture must be a '2d' Texture"] = function() g.newMaterial({ glowTexture = g.newTexture(1, 1, 2) }) end
  }
  for message, action in pairs(refusals) do expect.raises(action, message) end
end)
