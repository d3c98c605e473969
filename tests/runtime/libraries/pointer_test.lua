local pointer = require 'pointer'

-- Two meters up, looking forward and down by this angle.
local function tilted(angle)
  return {
    height = 2,
    getPosition = function(self) return 0, self.height, 0 end,
    getOrientation = function() return -angle, 1, 0, 0 end
  }
end

test('it needs init first, and a source with a pose', function()
  expect.raises(function() pointer:update() end, 'pointer.update: call pointer.init first')
  expect.raises(function() pointer.new({ source = {} }) end, "the source has no function 'getPosition'")
  expect.equal(pointer.new():update(), nil)
  expect.equal(pointer.new():getPath(), { 0, 0, 0, 0, 0, 0 })
end)

test('it stops at the floor, called with a colon or a dot', function()
  local source = tilted(math.pi / 4)
  pointer:init({ source = source })
  collectgarbage()
  expect.near(pointer:update(), { x = 0, y = 0, z = -2, nx = 0, ny = 1, nz = 0 }, 1e-5)
  expect.near(pointer.getPath(), { 0, 2, 0, 0, 0, -2 }, 1e-5)
  expect.equal(rawequal(pointer:getSource(), source), true)
end)

test('it stops at its range', function()
  local short = pointer.new({ source = tilted(math.pi / 6), range = 2 })
  expect.equal(short:update(), nil)
  expect.near(short:getPath(), { 0, 2, 0, 0, 1, -math.sqrt(3) }, 1e-5)
end)

test('it finds the nearest Collider, but not its own source', function()
  local world = lovr.physics.newWorld()
  world:newBoxCollider(0, 2, -6, 1)
  local near, gun = world:newBoxCollider(0, 2, -3, 1), world:newSphereCollider(0, 2, 0, .2)
  local hit = pointer.new({ source = gun, world = world }):update()
  expect.equal(hit.collider == near, true)
  expect.near({ hit.z, hit.nz }, { -2.5, 1 }, 1e-4)
end)

test('lovr.headset and a device are sources', function()
  for _, source in ipairs({ lovr.headset, 'head' }) do
    pointer:init({ source = source, range = 3 })
    pointer:update()
    local x, y, z = lovr.headset.getPosition()
    expect.near(pointer:getPath(), { x, y, z, x, y, z - 3 }, 1e-4)
  end
end)
