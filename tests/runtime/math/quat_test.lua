local function raw(q) return { q:unpack(true) } end
local HALF = math.sqrt(.5)
local LEFT_TURN = { 0, HALF, 0, HALF }

test('set has seven variants', function()
  local function set(...) return raw(quat(1, 1, 0, 0):set(...)) end
  expect.equal(set(), { 0, 0, 0, 1 })
  expect.near(set(math.pi / 2, 0, 5, 0), LEFT_TURN)
  expect.near(set(math.pi / 2, vec3(0, 5, 0)), LEFT_TURN)
  expect.near(set(quat(0, HALF, 0, HALF, true)), LEFT_TURN)
  expect.near(set(vec3.left), LEFT_TURN)
  expect.near(set(vec3.back, vec3.right), LEFT_TURN)
  expect.near(set(mat4():translate(1, 2, 3):rotate(math.pi / 2):scale(1, 2, 3)), LEFT_TURN)
end)

test('a turn needs an axis', function()
  expect.near({ raw(quat(0)), raw(quat(math.pi / 2, 0, 1)) }, { { 0, 0, 0, 1 }, LEFT_TURN })
  expect.raises(function() quat(1) end, 'an angle needs an axis, as in (angle, 0, 1, 0)')
end)

test('raw components are kept as they are', function()
  local q = quat(1, 2, 2, 4, true)
  expect.equal({ raw(q), #q }, { { 1, 2, 2, 4 }, 5 })
  expect.near(raw(q:normalize()), { .2, .4, .4, .8 })
end)

test('directions need not be unit vectors, and may be opposite', function()
  expect.near(raw(quat(vec3(-7, 0, 0))), LEFT_TURN)
  for _, v in ipairs({ vec3.right, vec3.up, vec3.forward, vec3(1, 2, 3) }) do
    expect.near({ (quat(v, -v) * v):unpack() }, { (-v):unpack() }, 1e-5)
  end
end)

test('unpack keeps a tiny angle and its axis', function()
  expect.near({ quat(1e-5, 0, 0, 1):unpack() }, { 1e-5, 0, 0, 1 }, 1e-7)
  expect.equal({ quat():unpack() }, { 0, 0, 0, 0 })
end)

test('mul combines in place, or rotates a copy of a vector', function()
  local q, v = quat(math.pi / 2, 0, 1, 0), vec3.forward
  expect.near({ { q:mul(v):unpack() }, { v:unpack() } }, { { -1, 0, 0 }, { 0, 0, -1 } })
  expect.equal(q:mul(quat(math.pi / 2, 1, 0, 0)) == q, true)
  expect.near({ q:direction():unpack() }, { 0, 1, 0 })
end)

test('slerp goes the short way round', function()
  expect.equal(quat(.2, 0, 1, 0):slerp(quat(2 * math.pi - .6, 0, 1, 0), .5):equals(quat(-.2, 0, 1, 0)), true)
end)

test('Euler angles come back, even facing straight up', function()
  expect.near({ quat():setEuler(.3, -2, 1):getEuler() }, { .3, -2, 1 }, 1e-5)
  expect.near({ quat():setEuler(math.pi / 2, .7, 0):getEuler() }, { math.pi / 2, .7, 0 }, 1e-5)
  expect.near({ quat():setEuler(-math.pi / 2, .7, 0):getEuler() }, { -math.pi / 2, .7, 0 }, 1e-5)
end)
