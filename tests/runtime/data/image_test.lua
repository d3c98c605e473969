local newImage = lovr.data.newImage

local function gray(width, height, bytes) return newImage(width, height, 'r8', lovr.data.newBlob(bytes)) end
local function bytesOf(image) return image:getBlob():getString() end

test('every plain format keeps the channels that it has', function()
  for channels, expected in pairs({ r = { .2, 0, 0, 1 }, rg = { .2, .4, 0, 1 }, rgba = { .2, .4, .6, .8 } }) do
    for _, bits in ipairs({ '8', '16', '16f', '32f' }) do
      local image = newImage(2, 2, channels .. bits)
      image:setPixel(1, 1, .2, .4, .6, .8)
      expect.near({ image:getPixel(1, 1) }, expected, 1e-3)
      expect.equal(image:getPixel(0, 1), 0)
    end
  end
end)

test('only float formats go beyond 0 to 1', function()
  local bytes, floats = newImage(1, 1, 'rg8'), newImage(1, 1, 'rg16f')
  bytes:setPixel(0, 0, -2, 3)
  floats:setPixel(0, 0, -2, 3)
  expect.equal({ { bytes:getPixel(0, 0) }, { floats:getPixel(0, 0) } }, { { 0, 1, 0, 1 }, { -2, 3, 0, 1 } })
end)

test('mapPixel covers a rectangle, and keeps what the callback leaves nil', function()
  local image = gray(3, 2, 'abcdef')
  image:mapPixel(function(x, y, r) if x + y > 1 then return r - 32 / 255 end end, 1, 0)
  expect.equal(bytesOf(image), 'abCdEF')
end)

test('paste copies a region, even over itself', function()
  local image = gray(2, 3, 'abcdef')
  image:paste(image, 0, 1, 0, 0, 2, 2)
  expect.equal(bytesOf(image), 'ababcd')
  image:paste(gray(2, 1, 'XY'), 1, 2, 1, 0)
  expect.equal(bytesOf(image), 'ababcY')
end)

test('a copy has pixels of its own', function()
  local original = gray(1, 1, 'a')
  local copy = newImage(original)
  original:setPixel(0, 0, 0)
  expect.equal({ bytesOf(copy), copy:getFormat() }, { 'a', 'r8' })
end)

test('an encoded Image loads back, whatever its file is called', function()
  local image = newImage(2, 1, 'rgba8', lovr.data.newBlob('\1\2\3\0\250\251\252\253'))
  lovr.filesystem.write('picture.jpg', image:encode())
  expect.equal(bytesOf(newImage('picture.jpg')), bytesOf(image))
end)

test('mistakes are explained', function()
  local image = newImage(2, 2)
  expect.raises(function() image:getPixel(2, 0) end, 'the pixel (2, 0) is outside the Image, whose last is (1, 1)')
  expect.raises(function() image:paste(image, 1) end, '2 × 2 pixels at (1, 0) do not fit in the destination')
  expect.raises(function() image:paste(gray(1, 1, 'a')) end, 'the source is r8 and the destination is rgba8')
  expect.raises(function() gray(2, 2, 'abc') end, '2 × 2 pixels of r8 take 4 bytes, but the Blob has 3')
  expect.raises(function() newImage(1, 1, 'd16'):getPixel(0, 0) end, "single pixels of the format 'd16' cannot be")
  expect.raises(function() newImage(60000, 60000) end, 'would take 13733 MiB, and the limit is 2048 MiB')
  expect.raises(function() newImage('absent.png') end, "lovr.data.newImage: cannot read 'absent.png': no such file")
end)
