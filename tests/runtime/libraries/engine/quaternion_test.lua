local Quaternion = require 'engine/math/quaternion'
local Vector3 = require 'engine/math/vector3'
local Color = require 'engine/math/color'
local Transform = require 'engine/math/transform'

local random = lovr.math.newRandomGenerator(7)
local X, Y, Z = vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)

local function anyVector() return vec3(random:randomNormal(), random:randomNormal(), random:randomNormal()) end
local function anyTurn() return Quaternion.fromAngleAxis(random:random() * 360, anyVector()) end
local function same(a, b) expect.near({ a:unpack() }, { b:unpack() }, 1e-4) end

-- Rodrigues' formula, which knows no quaternions.
local function turned(v, degrees, axis)
  local k, angle = vec3(axis):normalize(), math.rad(degrees)
  return v * math.cos(angle) + vec3(k):cross(v) * math.sin(angle) + k * k:dot(v) * (1 - math.cos(angle))
end

test('turns vectors as the axis formula does, and composes right to left', function()
  for _ = 1, 100 do
    local degrees, axis, v, other = random:random() * 720 - 360, anyVector(), anyVector(), anyTurn()
    local q = Quaternion.fromAngleAxis(degrees, axis)
    same(q * v, turned(v, degrees, axis))
    same(q:mulVec3({ x = v.x, y = v.y, z = v.z }), q * v)
    same(q:forward(), turned(Z, degrees, axis))
    same((q * other) * v, turned(other * v, degrees, axis))
    same(q:inverse() * (q * v), v)
    same(-q * v, turned(v, -degrees, axis))
    local parts = q:toAngleAxis()
    same(turned(v, parts.angle, parts.axis), q * v)
    same(turned(v, parts[1], parts[2]), q * v)
  end
end)

test('Euler angles are a roll, a pitch and a yaw, and come back', function()
  for _ = 1, 100 do
    local x, y, z, v = random:random(-85, 85), random:random(-179, 179), random:random(-179, 179), anyVector()
    local q = Quaternion.fromEuler(x, y, z)
    same(q * v, turned(turned(turned(v, z, Z), x, X), y, Y))
    expect.near({ q:toEulerAngles():unpack() }, { x, y, z }, 1e-2)
    assert(Quaternion.new():setFromEuler(x, y, z) == q)
  end
end)

test('points one direction along another', function()
  for i = 1, 100 do
    local from, up = anyVector():normalize(), anyVector()
    local to = i % 10 == 0 and -from or anyVector():normalize()
    same(Quaternion.fromToRotation(from * 3, to) * from, to)
    local look = Quaternion.lookRotation(to * 2, up)
    same(look:forward(), to)
    same(look * X, vec3(up):cross(to):normalize())
  end
  same(Quaternion.lookRotation(Y):forward(), Y)
  assert(Quaternion.lookRotation(X) == Quaternion.fromAngleAxis(90, Y))
end)

test('blends at a steady speed, the short way, and never past the end', function()
  for _ = 1, 100 do
    local a, b, t = anyTurn(), anyTurn(), random:random()
    local whole = Quaternion.angle(a, b)
    expect.near(whole, math.deg(2 * math.acos(math.min(math.abs(Quaternion.dot(a, b)), 1))), .05)
    expect.near(a:angle(Quaternion.slerp(a, b, t)), t * whole, 1e-2)
    expect.near(Quaternion.lerp(a, b, .5):angle(b), whole / 2, 1e-2)
    expect.near(Quaternion.rotateTowards(a, b, 20):angle(b), math.max(whole - 20, 0), 1e-2)
    assert(Quaternion.slerp(a, b, -1) == a and Quaternion.slerp(a, b, 2) == b)
  end
  expect.near(Quaternion.angle(Quaternion.new(), Quaternion.fromAngleAxis(.01, X)), .01, 1e-6)
end)

test('components are read, assigned and copied', function()
  local q = Quaternion.new(1, 2, 2, 4)
  local copy = q:clone()
  expect.near({ q:normalized():get() }, { .2, .4, .4, .8 })
  expect.near({ (q * q:inverse()):get() }, { 0, 0, 0, 1 })
  q.x = 3
  expect.equal(q:toData(), { x = 3, y = 2, z = 2, w = 4 })
  expect.equal({ copy.x, tostring(copy) }, { 1, '(1, 2, 2, 4)' })
  assert(rawequal(copy:normalize(), copy))
  expect.equal({ q:setIdentity():get() }, { 0, 0, 0, 1 })
  assert(q == Quaternion.fromAngleAxis(.1, X) and q ~= Quaternion.fromAngleAxis(1, X) and q ~= X)
  expect.raises(function() q.x = 'a' end, 'Quaternion.x: x must be a number, got the string "a"')
  expect.raises(function() return q * 2 end, 'Quaternion operator *: argument 2 (b) must be a Quaternion')
  expect.raises(function() Quaternion.fromEuler(0, 0 / 0, 0) end, 'Quaternion.fromEuler: argument 2 (y) must be a finite')
end)

test('vectors, colors and transforms', function()
  same(Vector3.new(1) + Vector3.cross(X, Y) + Vector3.lerp(X, Y, .25), vec3(1.75, .25, 1))
  local color = Color.new(1, .5, 0)
  color.b = .25
  expect.equal('is ' .. color .. '!', 'is (1, 0.5, 0.25, 1)!')
  assert(color == color:clone() and color ~= Color.new())
  local transform = Transform.new(X, vec3(0, 90, 0), 2)
  transform.position.y = 5
  same(X, vec3(1, 0, 0))
  same(transform.rotation * Z, X)
  assert(Transform.new(nil, transform.rotation:toData()).rotation == transform.rotation)
  same(transform.scale, vec3(2))
  assert(require 'engine.math.color' == Color)
end)
