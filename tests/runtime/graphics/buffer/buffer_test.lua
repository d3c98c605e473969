local newBuffer = lovr.graphics.newBuffer

local function bytesOf(buffer, ...)
  local readback = buffer:newReadback(...)
  readback:wait()
  return readback:getBlob():getString()
end

local function measure(buffer)
  return { buffer:getSize(), buffer:getLength(), buffer:getStride() }
end

test('the format may come first or second', function()
  local blob = lovr.data.newBlob(24)
  for _, make in ipairs({ newBuffer, lovr.graphics.getBuffer }) do
    for _, format in ipairs({ 'vec3', { 'vec2', 'float' }, { { 'a', 'vec3' } }, { { type = 'vec3' } } }) do
      for _, contents in ipairs({ 2, blob, { 1, 2, 3, 4, 5, 6 }, { { 1, 2, 3 }, { 4, 5, 6 } } }) do
        expect.equal(measure(make(format, contents)), { 24, 2, 12 })
        expect.equal(measure(make(contents, format)), { 24, 2, 12 })
      end
    end
    expect.equal({ measure(make(10)), measure(make(blob)) }, { { 10 }, { 24 } })
    expect.equal(make(4):isTemporary(), make ~= newBuffer)
  end
end)

test('a string can give a field its name or location', function()
  expect.equal(newBuffer({ 'vec2:VertexPosition', 'color:3', { type = 'floats', location = 'heat' } }):getFormat(), {
    { name = 'VertexPosition', type = 'f32x2', offset = 0 },
    { location = 3, type = 'un8x4', offset = 8 },
    { name = 'heat', type = 'f32', offset = 12 }
  })
end)

test('each layout pads in its own way', function()
  for layout, expected in pairs({ packed = { 4, 16, 24, 40 }, std140 = { 16, 32, 64, 96 },
    std430 = { 16, 28, 40, 64 } }) do
    local buffer = newBuffer({ { 'a', 'int' }, { 'b', 'vec3' }, { 'c', 'float', 2 }, { 'd', 'mat2' }, layout = layout })
    local fields = buffer:getFormat()
    expect.equal({ fields[2].offset, fields[3].offset, fields[4].offset, buffer:getStride() }, expected)
  end
end)

test('an array without a length takes it from the contents', function()
  local format = { { 'count', 'uint' }, { 'rest', 'vec2', -1 }, layout = 'std430' }
  expect.equal(newBuffer(format, 3):getSize(), 32)
  expect.equal(newBuffer(format, lovr.data.newBlob(24)):getFormat()[2].length, 2)
  expect.equal(newBuffer(format, { count = 1, rest = { vec2(2, 3) } }):getData(), { { count = 1, rest = { 2, 3 } } })
end)

test('every small type keeps its fractions and its sign', function()
  for name, values in pairs({
    sn8x4 = { -1, -.5, .25, 1 }, un8x4 = { 0, .2, .5, 1 }, sn10x3 = { -1, -.3, .7 }, un10x3 = { 1, .3, .7 },
    sn16x2 = { -.25, .5 }, un16x2 = { .25, 1 }, f16x2 = { -.125, 300 }, i16 = { -7 },
    u16 = { 40000 }, u8x4 = { 1, 2, 3, 255 }
  }) do
    local item = newBuffer(name, values):getData()[1]
    expect.near({ name, type(item) == 'table' and item or { item } }, { name, values }, .005)
  end
end)

test('items may be nested, flat, keyed or mixed', function()
  local buffer = newBuffer({ { 'at', 'vec2' }, { 'mass', 'float' } }, 2)
  for _, items in ipairs({
    { 1, 2, 3, 4, 4, 0 },
    { vec2(1, 2), 3, vec2(4, 4), 0 },
    { { { 1, 2 }, 3 }, { 4, 4 } },
    { { 1, 2, mass = 3 }, { at = 4 } }
  }) do
    buffer:clear(0, nil, 0xffffffff)
    buffer:setData(items)
    expect.equal(buffer:getData(), { { 1, 2, 3 }, { 4, 4, 0 } })
  end
end)

test('one item may come bare or in a list', function()
  local buffer = newBuffer({ { 'x', 'float' }, { 'y', 'float' } })
  for i, arguments in ipairs({ { 1, 9 }, { { 2, 9 } }, { { x = 3, y = 9 } }, { { { x = 4, y = 9 } } },
    { { { 5, 9 } } } }) do
    buffer:setData(unpack(arguments))
    expect.equal(buffer:getData(), { { i, 9 } })
  end
end)

test('a mat3 takes nine numbers or the corner of a Mat4', function()
  local buffer = newBuffer('mat3', { { 1, 2, 3, 4, 5, 6, 7, 8, 9 }, mat4():scale(2, 3, 4) })
  expect.equal(buffer:getData(), { { 1, 2, 3, 4, 5, 6, 7, 8, 9 }, { 2, 0, 0, 0, 3, 0, 0, 0, 4 } })
end)

test('any range of bytes can be written, copied and read', function()
  local buffer = newBuffer(lovr.data.newBlob('abcdefghijk'))
  buffer:setData(lovr.data.newBlob('12345'), 3, 1, 2)
  expect.equal(bytesOf(buffer), 'abc23fghijk')
  buffer:setData(buffer, 9, 1)
  expect.equal(bytesOf(buffer, 5), 'fghibc')
  buffer:setData(buffer, 4, 0, 4)
  buffer:clear(8)
  expect.equal(bytesOf(buffer), 'abc2abc2\0\0\0')
end)

test('a bad value is named by its path, and nothing is written', function()
  local buffer = newBuffer({ { 'id', 'int' }, { 'lamps', { { 'at', 'vec3' } }, 2 } }, { { id = 1 }, { id = 2 } })
  expect.raises(function() buffer:setData({ { id = 5 }, { lamps = { {}, { at = vec2(1, 2) } } } }) end,
    'Buffer:setData: data[2].lamps[2].at must be 3 numbers or a Vec3, got the Vec2 (1, 2)')
  expect.equal(buffer:getData(1, 1)[1].id, 1)
  expect.raises(function() newBuffer('vec2', { { 1, 'two' } }) end,
    'data[1] must be 2 numbers or a Vec2, got the string "two" for number 2')
end)

test('ranges are checked', function()
  local buffer = newBuffer('int', 4)
  expect.raises(function() buffer:getData(5) end, 'there is no item 5 in a Buffer of 4')
  expect.raises(function() buffer:setData({ 1, 2, 3 }, 3, 1, 3) end,
    '3 items from item 3 go past the end of a Buffer of 4')
  expect.raises(function() buffer:setData({ 1 }, 1, 1, 2) end, 'the table has 1 items from 1 on, not 2')
  expect.raises(function() buffer:setData(7) end, 'this Buffer has 4 items, so it takes them in a table')
  expect.raises(function() buffer:clear(2) end, 'the offset must be a multiple of 4, not 2')
  expect.raises(function() buffer:newReadback(8, 12) end,
    '12 bytes from offset 8 go past the end of the Buffer, which has 16')
  expect.raises(function() newBuffer(8):getData() end, 'this Buffer has no format')
end)

test('formats are checked', function()
  local loop = {}
  loop[1] = { 'again', loop }
  expect.raises(function() newBuffer(loop) end, 'does this one contain itself?')
  expect.raises(function() newBuffer('vec5') end, "'vec5' is not a DataType")
  expect.raises(function() newBuffer({ 'vec3', stride = 8 }) end, 'a stride of 8 is less than the 12 bytes it holds')
  expect.raises(function() newBuffer({ { 'a', 'int', -1 }, { 'b', 'int' } }) end, 'only the last field')
  expect.raises(function() newBuffer('mat4', 2 ^ 30) end, 'and this would take 68719476736')
end)

test('a start far past the end of the table finds no items', function()
  local buffer = lovr.graphics.newBuffer({ { 'a', 'float' }, { 'b', 'float' } }, 4)
  for _, start in ipairs({ 2 ^ 31, 2 ^ 32 - 1, 1e20 }) do
    expect.raises(function() buffer:setData({ 1, 1 }, 1, start, 2) end, 'the table has 0 items from')
  end
end)
