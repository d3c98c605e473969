local function parts(v) return { v:unpack() } end

test('a constructor takes nothing, one number, every number or a vector', function()
  expect.equal(parts(vec2()), { 0, 0 })
  expect.equal(parts(vec3(2)), { 2, 2, 2 })
  expect.equal(parts(vec3(1, 2)), { 1, 2, 1 })
  expect.equal(parts(Vec4(vec4(1, 2, 3, 4))), { 1, 2, 3, 4 })
  expect.equal(parts(vec3(mat4(4, 5, 6))), { 4, 5, 6 })
  expect.near(parts(vec3(quat(math.pi / 2, 0, 1, 0))), { -1, 0, 0 })
end)

test('components are single precision, however they are stored', function()
  local single = 0.10000000149011612
  local assigned = vec2()
  assigned.x = .1
  expect.equal({ vec3(.1).x, vec3():add(.1).y, (vec4() + .1).w, assigned.x }, { single, single, single, single })
end)

test('methods change the vector and return it', function()
  local v = vec3(1, 2, 3)
  expect.equal(v:add(1):mul(2, 3, 4):sub(vec3(0, 1, 0)):div(4) == v, true)
  expect.equal(parts(v), { 1, 2, 4 })
end)

test('a vector can be its own operand', function()
  local v = vec3(1, 2, 3)
  expect.equal(parts(v:add(v)), { 2, 4, 6 })
  expect.equal(parts(v:cross(v)), { 0, 0, 0 })
end)

test('operators make new vectors, with a number on either side', function()
  local v = vec3(1, 2, 4)
  expect.equal({ parts(v + v), parts(1 - v), parts(v * 2), parts(8 / v), parts(-v) },
    { { 2, 4, 8 }, { 0, -1, -3 }, { 2, 4, 8 }, { 8, 4, 2 }, { -1, -2, -4 } })
  expect.equal({ parts(v), #vec2(3, 4) }, { { 1, 2, 4 }, 5 })
end)

test('lengths, distances, products and angles', function()
  expect.equal({ vec3(1, 4, 8):length(), vec2(1, 1):distance(4, 5), vec4(1, 2, 3, 4):dot(2) }, { 9, 5, 20 })
  expect.equal(parts(vec3.right:cross(vec3.up)), { 0, 0, 1 })
  expect.near({ vec2(2, 0):angle(3, 3), vec3(1):angle(-2), vec3():angle(1, 0, 0) },
    { math.pi / 4, math.pi, math.pi / 2 })
end)

test('normalize leaves a zero vector alone', function()
  expect.near({ parts(vec3(0, 3, 4):normalize()), parts(vec3():normalize()) }, { { 0, .6, .8 }, { 0, 0, 0 } })
end)

test('lerp and equals take numbers or a vector', function()
  expect.equal(parts(vec2(0, 10):lerp(4, 20, .25)), { 1, 12.5 })
  expect.equal(parts(vec2(0, 10):lerp(vec2(4, 20), 2)), { 8, 30 })
  expect.equal({ vec3(1):equals(1, 1, 1.000001), vec3(1):equals(vec3(1, 1, 1.001)) }, { true, false })
end)

test('transform moves a Vec3 as a point, and a Vec4 as it is', function()
  expect.near(parts(vec3(1, 0, 0):transform(0, 5, 0, 2, math.pi / 2, 0, 0, 1)), { 0, 7, 0 })
  expect.equal(parts(vec4(1, 0, 0, 0):transform(mat4(5, 5, 5))), { 1, 0, 0, 0 })
end)

test('a vector outlives a drain', function()
  local v = vec3(1, 2, 3)
  lovr.math.drain()
  expect.equal(parts(v), { 1, 2, 3 })
end)

test('the wrong type of vector is named', function()
  expect.raises(function() vec3():add(vec2(1, 2)) end, 'must be a number or a Vec3, got the Vec2 (1, 2)')
end)
