local function cells(m) return { m:unpack(true) } end
local function apply(m, ...) return { m:mul(...):unpack() } end

test('the count of numbers tells a diagonal, a position, a pose and a transform apart', function()
  expect.equal(cells(mat4(2)), { 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2 })
  expect.near({ mat4(1, 2, 3):unpack() }, { 1, 2, 3, 1, 1, 1, 0, 0, 0, 0 })
  expect.near({ mat4(1, 2, 3, 4, 5, 6):unpack() }, { 1, 2, 3, 4, 5, 6, 0, 0, 0, 0 })
  expect.near({ mat4(1, 2, 3, .5, 0, 0, 1):unpack() }, { 1, 2, 3, 1, 1, 1, .5, 0, 0, 1 })
  expect.near({ mat4(1, 2, 3, 4, 5, 6, .5, 1, 0, 0):unpack() }, { 1, 2, 3, 4, 5, 6, .5, 1, 0, 0 }, 1e-5)
  local sixteen = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 }
  expect.equal(cells(mat4(unpack(sixteen))), sixteen)
end)

test('vectors can stand for any of those numbers', function()
  local position, turn = vec3(1, 2, 3), quat(.5, 0, 0, 1)
  local pose = cells(mat4(1, 2, 3, .5, 0, 0, 1))
  expect.near({ cells(mat4(position, turn)), cells(mat4(1, 2, 3, turn)), cells(mat4(position, .5, 0, 0, 1)) },
    { pose, pose, pose })
  expect.near(cells(mat4(position, vec3(2), turn)), cells(mat4(position, turn):scale(2)))
end)

test('the last step written is the first to affect a point', function()
  expect.near(apply(mat4():translate(0, 1, 0):rotate(math.pi / 2, 0, 0, 1):scale(2), 1, 0, 0), { 0, 3, 0 })
end)

test('a half turn keeps its axis', function()
  expect.near({ mat4():rotate(math.pi, 0, 1, 0):getOrientation() }, { math.pi, 0, 1, 0 })
end)

test('a matrix can multiply itself', function()
  local m = mat4(1, 2, 3)
  expect.equal({ m:mul(m):getPosition() }, { 2, 4, 6 })
end)

test('a flat matrix is left uninverted', function()
  expect.equal(cells(mat4():scale(2, 0, 2):invert()), cells(mat4():scale(2, 0, 2)))
end)

test('perspective puts up at -1, and reverses depth when there is no far plane', function()
  expect.near(apply(mat4():perspective(math.pi / 2, 2, 1), 2, 1, -1), { 1, -1, 1 })
  expect.near(apply(mat4():perspective(math.pi / 2, 2, 1), 0, 0, -100), { 0, 0, .01 })
  expect.near(apply(mat4():perspective(math.pi / 2, 2, 1, 9), 0, 0, -9), { 0, 0, 1 })
end)

test('fov takes each edge to the border', function()
  local m = mat4():fov(.3, .5, .7, .2, 1)
  expect.near(apply(m, -math.tan(.3), math.tan(.7), -1), { -1, -1, 1 })
  expect.near(apply(m, math.tan(.5), -math.tan(.2), -1), { 1, 1, 1 })
end)

test('orthographic takes a size or six planes', function()
  expect.near(apply(mat4():orthographic(8, 4), 0, 4, 0), { -1, 1, .5 })
  expect.near(apply(mat4():orthographic(-2, 6, 1, 3, 0, 10), 6, 1, -10), { 1, -1, 1 })
end)

test('target faces a point, even straight down, and lookAt undoes it', function()
  local from = vec3(1, 4, 2)
  for _, to in ipairs({ vec3(1, 1, -2), vec3(1, -1, 2) }) do
    expect.near(apply(mat4():target(from, to), 0, 0, -5), { to:unpack() }, 1e-5)
    expect.near(apply(mat4():lookAt(from, to), to), { 0, 0, -5 }, 1e-5)
    expect.near({ mat4():target(from, to):getScale() }, { 1, 1, 1 })
  end
end)

test('reflect mirrors in a plane', function()
  expect.near(apply(mat4():reflect(vec3(0, 2, 0), vec3.up), 1, 5, 1), { 1, -1, 1 })
end)
