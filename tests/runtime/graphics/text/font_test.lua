local utf8 = require 'utf8'

local graphics = lovr.graphics

--- A BMFont whose letters are 8 pixels wide and advance by 10, in lines 20 apart.
local function blocks()
  local page = lovr.data.newImage(8, 16)
  page:mapPixel(function() return 1, 1, 1, 1 end)
  lovr.filesystem.write('page.png', page:encode())
  lovr.filesystem.write('blocks.fnt', [[
info size=16
common lineHeight=20 base=16 pages=1
page id=0 file="page.png"
char id=32 xadvance=5
char id=97 x=0 y=0 width=8 height=12 xoffset=1 yoffset=4 xadvance=10
char id=98 x=0 y=0 width=8 height=16 xoffset=1 yoffset=0 xadvance=10
kerning first=97 second=98 amount=-2
]])
  local font = graphics.newFont('blocks.fnt')
  font:setPixelDensity(1)
  return font
end

--- The top left corner of each glyph.
local function corners(font, ...)
  local vertices, result = font:getVertices(...), {}
  for i = 1, #vertices, 4 do result[#result + 1] = { vertices[i][1], vertices[i][2] } end
  return result
end

local function draw(size, record)
  local canvas = graphics.newTexture(size, size, { linear = true, usage = { 'render', 'transfer' } })
  local pass = graphics.newPass({ canvas, samples = 1 })
  pass:setProjection(1, mat4():orthographic(size, size))
  record(pass)
  graphics.submit(pass)
  return canvas:getPixels()
end

test('a line of the default font is one unit tall', function()
  local font = graphics.getDefaultFont()
  expect.near({ font:getHeight(), font:getAscent() - font:getDescent(), font:getPixelDensity() }, { 1, 1, 38.528 })
  expect.equal(font == graphics.getDefaultFont() and font:getRasterizer() == font:getRasterizer(), true)
end)

test('width counts kerning, tabs and the longest line', function()
  local font = blocks()
  expect.equal({ font:getWidth('ab'), font:getWidth('ba'), font:getWidth('a\tb'), font:getWidth('a\r\naaa\n') },
    { 18, 20, 40, 30 })
  font:setPixelDensity(4)
  expect.equal({ font:getWidth('ab'), font:getKerning('a', 'b'), font:getHeight() }, { 4.5, -.5, 5 })
end)

test('colored text comes as a flat list or as pairs', function()
  local font = blocks()
  expect.equal(font:getWidth({ 0xff0000, 'aa', { 0, 1, 0 }, ' a' }), 35)
  expect.equal(font:getWidth({ { vec3(1), 'aa' }, { { 0, 1, 0, 1 }, ' a' } }), 35)
  expect.raises(function() font:getWidth({ 'red', 'a' }) end,
    'the color of colored string 1 must be a hex code, a table of numbers, a Vec3 or a Vec4, got the string "red"')
  expect.raises(function() font:getWidth({ 0, 'a', 0 }) end, 'the text of colored string 2 must be a string, got nil')
end)

test('lines break between words, and a long word stays whole', function()
  local font = blocks()
  expect.equal(font:getLines('aa a  aaaaaa a\r\n\n a\n', 40), { 'aa a  ', 'aaaaaa ', 'a', '', ' a' })
  expect.equal(font:getLines('aa aa aa', 0), { 'aa ', 'aa ', 'aa' })
  expect.equal(font:getLines('', 10), {})
end)

test('vertices follow the alignment, the spacing and the density', function()
  local font = blocks()
  expect.equal(corners(font, 'bb b', 30, 'left', 'top'), { { 1, 0 }, { 11, 0 }, { 1, -20 } })
  expect.equal(corners(font, 'bb b', 30, 'right', 'bottom'), { { -19, 40 }, { -9, 40 }, { -9, 20 } })
  font:setPixelDensity(2)
  font:setLineSpacing(2)
  expect.equal(corners(font, 'bb b', 15), { { -4.5, 20 }, { .5, 20 }, { -2, 0 } })
end)

test('each byte of invalid UTF-8 is set as a replacement character', function()
  local font = graphics.getDefaultFont()
  expect.equal(font:getWidth('a\255\200b'), font:getWidth('a\239\191\189\239\191\189b'))
  expect.equal(#font:getVertices('\240\159'), 8)
  expect.equal(font:getLines('a\240\159', 100), { 'a\239\191\189\239\191\189' })
end)

test('text drawn before the atlas grows is unharmed, and so are its glyphs afterwards', function()
  local font = graphics.newFont(64)
  local function letter(pass)
    pass:setFont(font)
    pass:text('R', 16, 16, 0, 32)
  end
  local before = draw(32, letter):getBlob():getString()
  local _, small = font:getVertices('R')
  local during = draw(32, function(pass)
    letter(pass)
    for codepoint = 0xc0, 0x17e do font:getVertices(utf8.char(codepoint)) end
  end)
  local _, large = font:getVertices('R')
  expect.equal(large:getProperties().texture:getWidth() > small:getProperties().texture:getWidth(), true)
  expect.equal(during:getBlob():getString() == before, true)

  local after, worst = draw(32, letter):getBlob():getString(), 0
  for i = 1, #before do worst = math.max(worst, math.abs(after:byte(i) - before:byte(i))) end
  expect.near(worst, 0, 4)
end)

test('an edge is about one pixel wide, however large the text', function()
  local pixels = draw(256, function(pass) pass:text('H', 128, 128, 0, 400) end)
  local solid, blurred = 0, 0
  for x = 0, 255 do
    local level = pixels:getPixel(x, 60)
    if level > .98 then solid = solid + 1 elseif level > .02 then blurred = blurred + 1 end
  end
  expect.near(solid, 64, 10)
  expect.equal(blurred <= 4, true)
end)
