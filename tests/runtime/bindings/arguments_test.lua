local function message(action) return (expect.raises(action, ''):gsub('^arguments_test.lua:%d+: ', '')) end

test('A bad argument is named, with the forms that would be right', function()
  local pass = lovr.graphics.newPass()
  expect.equal(message(function() pass:sphere(0, 0, 0, 'big') end), [[
Pass:sphere: argument 4 (radius) must be a number, got the string "big"
  Pass:sphere(x, y, z, radius?, rotation?, longitudes?, latitudes?)
  Pass:sphere(position: Vec3, radius?, rotation?, longitudes?, latitudes?)
  Pass:sphere(transform: Mat4, longitudes?, latitudes?)]])
end)

test('The line is the caller\'s, even through pcall', function()
  expect.equal(select(2, pcall(lovr.timer.sleep, {})):match('^[^ ]+'), 'arguments_test.lua:13:')
end)

test('An enum suggests the nearest value', function()
  expect.raises(function() lovr.system.isKeyDown('a', 'retrun') end, [[got the string "retrun" (did you mean 'return'?)]])
  expect.raises(function() lovr.filesystem.newFile('x', 'q') end, "must be an OpenMode ('r', 'w', 'a')")
end)

test('A mistake inside a table is placed', function()
  expect.raises(function() lovr.system.openWindow({ width = {} }) end, '.width) must be a number, got a table')
  expect.raises(function() lovr.math.newCurve({ 1, 2, 3, 4, true, 6 }) end, '[5]) must be a number, got true')
  expect.raises(function() lovr.event.push('e', { a = { print } }) end, '.a[1]) must be plain data or an object')
end)

test('A table may inherit its fields', function()
  local options = setmetatable({}, { __index = { width = 'wide' } })
  expect.raises(function() lovr.system.openWindow(options) end, 'got the string "wide"')
end)

test('A table that contains itself is refused', function()
  local loop = {}
  loop.a, loop.b = loop, loop
  expect.raises(function() lovr.event.push('e', loop) end, 'contains itself')
end)

test('Numbers and numerals stand for each other, and integers lose their fractions', function()
  expect.equal({ lovr.data.newImage(3.9, '2'):getDimensions() }, { 3, 2 })
  expect.equal(lovr.data.newBlob(1, 12):getName(), '12')
  expect.raises(function() lovr.data.newImage(0 / 0, 1) end, 'must be a finite number, got the number NaN')
end)

test('Numbers and vectors mix in a transform', function()
  local turn = quat(1, 0, 0, 1)
  local expected = { vec3(1, 2, 3):transform(mat4(vec3(4, 5, 6), vec3(2), turn)):unpack() }
  expect.near({ vec3(1, 2, 3):transform(4, 5, 6, 2, turn):unpack() }, expected)
  expect.near({ vec3(1, 2, 3):transform(vec3(4, 5, 6), 2, 1, 0, 0, 1):unpack() }, expected)
end)

test('A wrong argument is not ignored because some variant takes none', function()
  expect.raises(function() return quat('north') end, 'got the string "north"')
  expect.raises(function() return mat4(true) end, 'got true')
end)

test('Hundreds of arguments and results pass', function()
  local values = {}
  for i = 1, 600 do values[i] = i end
  expect.equal(lovr.math.newCurve(unpack(values)):getPointCount(), 200)
end)

test('A callback\'s bad result is blamed on the callback', function()
  expect.raises(function() lovr.data.newImage(1, 1):mapPixel(function() return 1, {} end) end,
    "Image:mapPixel: the callback's result 2 (g) must be a number, got a table")
end)
