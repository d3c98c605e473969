local newRasterizer = lovr.data.newRasterizer

local function savePage(path, red)
  local page = lovr.data.newImage(4, 4)
  page:mapPixel(function(x) return red, x / 3, 0, 1 end)
  lovr.filesystem.write(path, page:encode())
end

test('the default font is measured in pixels of an em', function()
  local font = newRasterizer(100)
  expect.near({ font:getFontSize(), font:getAscent(), font:getDescent(), font:getLeading() },
    { 100, 91.8, -28.6, 120.4 }, 1e-4)
  expect.near({ font:getAdvance('g'), font:getBearing(103), font:getBoundingBox('g') },
    { 63.1, 4.8, 4.8, -24, 55.2, 52 }, 1e-4)
  expect.near({ font:getKerning('T', 'o'), font:getKerning('T', 'ö') < 0, font:getKerning('l', 'l') },
    { -6.4, true, 0 }, 1e-4)
  expect.equal({ font:hasGlyphs('Straße', 0x5d0), font:hasGlyphs('a', '漢') }, { true, false })
end)

test('a digit in a string is a character, and a number is a codepoint', function()
  local font = newRasterizer()
  expect.equal({ font:getBoundingBox('7') }, { font:getBoundingBox(55) })
  expect.equal({ font:hasGlyphs('7'), font:hasGlyphs(7) }, { true, false })
  expect.raises(function() font:getAdvance('') end, 'an empty string has no character')
end)

test('the default font is the edition that LÖVR has', function()
  expect.near({ newRasterizer(1000):getBoundingBox('g') }, { 48, -240, 552, 520 }, .01)
end)

test('curves join end to end, and close', function()
  local font = newRasterizer()
  local curves = font:getCurves('l')
  for i, curve in ipairs(curves) do
    expect.equal({ unpack(curve, #curve - 1) }, { unpack(curves[i % #curves + 1], 1, 2) })
  end
  expect.equal(#font:getCurves('l', true)[1], #curves[1] * 3 / 2)
  expect.equal(font:getCurves(' '), {})
end)

test('a distance field is above a half in the ink and below it in a hole', function()
  local image = newRasterizer():newImage('O', 8, 3)
  local width, height = image:getDimensions()
  expect.equal({ image:getFormat(), width }, { 'rgba32f', math.ceil(newRasterizer():getWidth('O')) + 6 })
  expect.near(select(4, image:getPixel(4, height / 2)), .5 + 1.5 / 8, .03)
  expect.equal({ image:getPixel(width / 2, height / 2) }, { 0, 0, 0, 0 })
  expect.raises(function() newRasterizer(1e5):newImage('O') end, 'and the limit is 2048 a side')
end)

test('a BMFont may be text, XML or binary, and have several pages', function()
  lovr.filesystem.createDirectory('fonts')
  savePage('fonts/page one.png', 0)
  savePage('fonts/two.png', 1)
  local text = 'info face="A b" size=-8\r\ncommon lineHeight=10 base=7\r\n' ..
    'page id=0 file="page one.png"\r\npage id=1 file="two.png"\r\n' ..
    'char id=65   x=3 y=1 width=1 height=2 xoffset=-1 yoffset=4 xadvance=5 page=1\r\n' ..
    'kerning first=65 second=65 amount=-3\r\n'
  local xml = '<?xml version="1.0"?><font>' ..
    text:gsub('=([%d-]+)', '="%1"'):gsub('([^\r\n]+)\r\n', '<%1/>') .. '</font>'
  local function block(kind, bytes) return string.char(kind, #bytes, 0, 0, 0) .. bytes end
  local binary = 'BMF\3' .. block(1, '\8\0') .. block(2, '\10\0\7\0\4\0\4\0\2\0\0') ..
    block(3, 'page one.png\0two.png\0') .. block(4, '\65\0\0\0\3\0\1\0\1\0\2\0\255\255\4\0\5\0\1\15') ..
    block(5, '\65\0\0\0\65\0\0\0\253\255')

  for _, contents in ipairs({ text, xml, binary }) do
    lovr.filesystem.write('fonts/a.fnt', contents)
    local font = newRasterizer('fonts/a.fnt')
    expect.equal({ font:getFontSize(), font:getDescent(), font:getAdvance('A'), font:getKerning('A', 'A') },
      { 8, -3, 5, -3 })
    expect.equal({ font:getBoundingBox('A') }, { -1, 1, 0, 3 })
    expect.equal({ font:newImage('A'):getPixel(0, 1) }, { 1, 1, 0, 1 })
  end
end)

test('a file that cannot be used is named, with the cause', function()
  local function load(contents)
    return function() newRasterizer(lovr.data.newBlob(contents, 'odd.font')) end
  end
  expect.raises(load('just words'), "'odd.font' is not a TrueType, OpenType or BMFont file")
  expect.raises(load('OTTO\0\1\0\0\0\0\0\0CFF \0\0\0\0\0\0\0\28\0\0\1\0'),
    "the font 'odd.font' is damaged: the file ends before its 'CFF ' table does")
  expect.raises(load('BMF\3\2\99\0\0\0'), "cannot load the BMFont 'odd.font': the file is cut short")
  expect.raises(load('info size=8\ncommon lineHeight=8\npage id=0 file="gone.png"'), 'gone.png')
end)
