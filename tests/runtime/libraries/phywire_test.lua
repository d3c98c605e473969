local phywire, phygrab, json = require 'phywire', require 'phygrab', require 'json'
local physics = lovr.physics

-- The camera is at the origin and sees 90 degrees, so at z = -4 a meter is 8 pixels.
local function render(draw)
  local texture = lovr.graphics.newTexture(64, 64, { usage = { 'render', 'transfer' } })
  local pass = lovr.graphics.newPass({ texture, samples = 1 })
  pass:setProjection(1, mat4():perspective(math.pi / 2, 1, .01, 0))
  draw(pass)
  lovr.graphics.submit(pass)
  local image = texture:getPixels()
  return function(x, y) return { unpack({ image:getPixel(x, y) }, 1, 3) } end
end

local function shown(world, options) return render(function(pass) phywire.draw(pass, world, options) end) end

local function count(pixel, r, g, b)
  local found = 0
  for i = 0, 64 * 64 - 1 do
    local color = pixel(i % 64, math.floor(i / 64))
    if color[1] == r and color[2] == g and color[3] == b then found = found + 1 end
  end
  return found
end

local CORNERS = { -.5, -.5, 0, .5, -.5, 0, 0, .5, 0, 0, 0, .5 }

test('each kind of Shape is drawn where rays find it', function()
  for _, shape in ipairs({
    physics.newBoxShape(1, 2, 3), physics.newSphereShape(1), physics.newCapsuleShape(.5, 2),
    physics.newCylinderShape(.5, 2), physics.newConvexShape(CORNERS, 3),
    physics.newMeshShape(CORNERS, { 1, 2, 3 }, 3), physics.newTerrainShape(3, function(x) return x * x / 4 end, 9)
  }) do
    local world = physics.newWorld()
    local collider = world:newCollider(.5, .5, -4)
    shape:setOffset(-1, 0, 0, .3, 0, 1, 0)
    collider:addShape(shape)
    collider:setOrientation(.9, 1, 0, 0)
    phywire.setColor(collider, 0xff0000)
    local pixel, wrong = shown(world), 0
    for i = 0, 64 * 64 - 1 do
      local x, y = i % 64, math.floor(i / 64)
      local hit = world:raycast(0, 0, 0, (x - 31.5) / 3.2, (31.5 - y) / 3.2, -10)
      if (hit ~= nil) ~= (pixel(x, y)[1] == 1) then wrong = wrong + 1 end
    end
    expect.equal({ shape:getType(), count(pixel, 1, 0, 0) > 50, wrong < 8 }, { shape:getType(), true, true })
  end
end)

test('colors, draw functions and ignoring', function()
  local world = physics.newWorld()
  local box = world:newBoxCollider(2, 2, -4, 1)
  expect.equal(shown(world, { shapes_palette = { { 0, 0, 1 } } })(48, 16), { 0, 0, 1 })
  box:getShape():setUserData({ color = { 0, 1, 0 } })
  expect.equal(shown(world, phywire.render_shapes)(48, 16), { 0, 1, 0 })
  phywire.options.shape_colors[box:getShape()] = 0xffff00
  expect.equal(shown(world)(48, 16), { 1, 1, 0 })
  expect.equal(render(function(pass) phywire.xray(pass, world, 1 / 6) end)(48, 16)[3], 0)
  expect.equal(render(function(pass) phywire.xray(pass, world, 1 / 6) end)(48, 16)[1] > .5, true)
  phywire.setDraw(box, function(pass, pose)
    expect.near({ pose:getPosition() }, { 2, 2, -4 })
    pass:setColor(1, 0, 1)
    pass:sphere(pose:translate(-2, -2, 0):scale(.5))
  end)
  expect.equal({ shown(world)(32, 32), shown(world)(48, 16) }, { { 1, 0, 1 }, { 0, 0, 0 } })
  phywire.setIgnored(box)
  expect.equal(count(shown(world), 0, 0, 0), 64 * 64)
end)

test('a mesh is drawn by the Model or the draw function in its user data', function()
  local world = physics.newWorld()
  local collider = world:newMeshCollider(CORNERS, { 1, 2, 3 })
  collider:setPosition(2, 2, -4)
  local function dot(pass, pose) pass:sphere(pose:translate(-2, -2, 0):scale(.5)) end
  local model = lovr.graphics.newModel(lovr.data.newBlob('v -3 -3 0\nv -1 -3 0\nv -2 -1 0\nf 1 2 3\n', 'one.obj'))
  local object = { dot = dot }
  function object:draw(pass, ...) self.dot(pass, ...) end
  for i, data in ipairs({ model, object, { draw = dot }, { draw = function(_, pass, pose) dot(pass, pose) end } }) do
    (i % 2 == 1 and collider or collider:getShape()):setUserData(data)
    expect.equal({ i, shown(world)(32, 32), shown(world)(48, 16) }, { i, { 1, 1, 1 }, { 0, 0, 0 } })
    expect.equal(#phywire.fromSnapshot(json.decode(json.encode(phywire.toSnapshot(world)))):getColliders(), 1)
    collider:setUserData()
    collider:getShape():setUserData()
  end
end)

test('each gizmo shows only when it is asked for', function()
  local world = physics.newWorld()
  local a, b = world:newBoxCollider(0, 0, -4, 1), world:newBoxCollider(0, .99, -4, 1)
  a:setLinearVelocity(9, 0, 0)
  a:setAngularVelocity(0, 0, 9)
  physics.newHingeJoint(nil, b, 2, 2, -4, 0, 1, 0)
  for switch, color in pairs({
    aabb = 'aabb', velocities = 'velocity', angulars = 'angular', joints = 'joint', contacts = 'contact'
  }) do
    local options = { show_shapes = false, marker_size = .2, [color .. '_color'] = 0x00ff00 }
    expect.equal(count(shown(world, options), 0, 0, 0), 64 * 64)
    options['show_' .. switch] = true
    expect.equal({ switch, count(shown(world, options), 0, 1, 0) > 5 }, { switch, true })
  end
end)

test('a bad field is named', function()
  phywire.options.marker_size = 'big'
  expect.raises(function() shown(physics.newWorld()) end, 'phywire.options.marker_size must be a number')
  phywire.options.marker_size = nil
end)

local function poses(world)
  local all = {}
  for i, collider in ipairs(world:getColliders()) do
    all[i] = { collider:getMass(), collider:getShape():getVolume(), { collider:getWorldPoint(.1, .2, .3) } }
    table.insert(all[i], { collider:getLinearVelocity() })
  end
  return all
end

local function busyWorld()
  local world = physics.newWorld({ tags = { 'ghost', 'land' } })
  world:setGravity(1, -8, 0)
  world:disableCollisionBetween('ghost', 'land')
  world:newTerrainCollider(40, function(x, z) return x / 10 + z / 20 - 3 end, 5):setTag('land')
  world:newMeshCollider(CORNERS, { 1, 2, 3 }):setPosition(0, 0, 9)
  world:newSphereCollider(-5, -2.5, 0, .2):setTag('ghost')
  world:newConvexCollider(-7, 2, 0, CORNERS, 2):setUserData({ name = 'rock', color = { 1, 0, 0 } })
  local knob = physics.newSphereShape(.3)
  knob:setOffset(0, 1, 0)
  world:getColliders()[1]:addShape(knob)
  local function arm(z) return world:newBoxCollider(1, 3, z, .8, .2, .2) end
  physics.newHingeJoint(nil, arm(0), 0, 3, 0, 0, 0, 1):setLimits(-1, 1)
  physics.newSliderJoint(nil, arm(1), 0, 1, 0):setLimits(-1, 1)
  physics.newConeJoint(nil, arm(2), 0, 3, 2, 1, 0, 0):setLimit(1)
  physics.newBallJoint(nil, arm(3), 0, 3, 3)
  physics.newDistanceJoint(nil, arm(4), 0, 3, 4, 1, 3, 4):setLimits(0, math.huge)
  physics.newWeldJoint(arm(5), arm(6))
  for _ = 1, 20 do world:update(1 / 60) end
  return world
end

test('a restored World, by way of JSON, goes on as the first one does', function()
  local world = busyWorld()
  local copy = phywire.fromSnapshot(json.decode(json.encode(phywire.toSnapshot(world))))
  expect.near(poses(copy), poses(world), 1e-4)
  expect.near(copy:getJoints()[6]:getAngle(), world:getJoints()[6]:getAngle(), 1e-3)
  expect.equal(copy:getColliders()[8]:getUserData(), { name = 'rock', color = { 1, 0, 0 } })
  for _, ray in ipairs({ { 8, 9, -7, 8, -9, -7 }, { 0, 0, 12, 0, 0, 8 } }) do
    expect.near({ select(3, copy:raycast(unpack(ray))) }, { select(3, world:raycast(unpack(ray))) }, 1e-4)
  end
  for _ = 1, 25 do
    world:update(1 / 60)
    copy:update(1 / 60)
  end
  expect.near(poses(copy), poses(world), .03)
end)

test("a snapshot keeps a cone joint's twist, and which Shapes are enabled", function()
  local world = physics.newWorld()
  local box = world:newBoxCollider()
  physics.newConeJoint(nil, box, 0, 0, 0, 0, 1, 0):setTwistLimits(-1, .5)
  box:setOrientation(quat(.3, 1, 0, 0) * quat(.4, 0, 1, 0))
  box:getShape():setEnabled(false)
  local copy = phywire.fromSnapshot(phywire.toSnapshot(world))
  local cone = copy:getJoints()[1]
  expect.near({ cone:getTwist(), cone:getTwistLimits() }, { .4, -1, .5 }, 1e-4)
  expect.equal(copy:getColliders()[1]:getShape():isEnabled(), false)
end)

test('a snapshot adds to a World, and a bad one adds nothing', function()
  local world = busyWorld()
  local snapshot, before = phywire.toSnapshot(world), world:getColliderCount()
  phywire.fromSnapshot(snapshot, world)
  expect.equal({ world:getColliderCount(), world:getJointCount() }, { 2 * before, 12 })
  snapshot.joints[6].b = 99
  expect.raises(function() phywire.fromSnapshot(snapshot, world) end, 'names Collider 99 of 11')
  expect.equal({ world:getColliderCount(), world:getJointCount() }, { 2 * before, 12 })
  expect.raises(function() phywire.fromSnapshot({}) end, 'this is not a snapshot')
end)

test('phygrab holds a Collider under the cursor, and keeps the callbacks that were there', function()
  local world, presses = physics.newWorld(), 0
  world:setGravity(0, 0, 0)
  local ball = world:newSphereCollider(2, 2, -4, .1)
  function lovr.mousepressed() presses = presses + 1 end
  function lovr.draw() return true end
  phygrab.integrate(world)
  local pass = lovr.graphics.newPass(lovr.graphics.newTexture(64, 64))
  local function run()
    for _ = 1, 60 do
      pass:reset()
      pass:setProjection(1, mat4():perspective(math.pi / 2, 1, .01, 0))
      expect.equal(lovr.draw(pass), true)
      world:update(1 / 60)
    end
    return { ball:getPosition() }
  end
  run()
  lovr.mousepressed(48, 16, 1)
  lovr.wheelmoved(0, 5)
  expect.near(run(), { 2, 2, -4 })
  phygrab.mouse_button = 1
  lovr.mousepressed(48, 16, 1)
  lovr.wheelmoved(0, 5)
  local farther = 1.1 ^ 5
  expect.near(run(), { 2 * farther, 2 * farther, -4 * farther }, .1)
  lovr.mousereleased(48, 16, 1)
  lovr.wheelmoved(0, 5)
  expect.near(run()[3], -4 * farther, .1)
  expect.equal(presses, 2)
  -- It lets go of what can no longer be moved.
  ball:setPosition(2, 2, -4)
  lovr.mousepressed(48, 16, 1)
  lovr.wheelmoved(0, 5)
  ball:setEnabled(false)
  run()
  ball:setEnabled(true)
  expect.near(run(), { 2, 2, -4 }, .1)
end)
