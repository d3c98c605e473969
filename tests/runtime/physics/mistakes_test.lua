local physics, NAN = lovr.physics, 0 / 0

test('bad input names its cause, and changes nothing', function()
  local world = physics.newWorld({ tags = { 'enemy' }, maxColliders = 2 })
  local box, other = world:newBoxCollider(1, 2, 3), physics.newWorld()
  local stranger, shape = other:newBoxCollider(0, 0, 0), box:getShape()
  for message, action in pairs({
    ['the position must be finite, got (NaN, 0, 0)'] = function() box:setPosition(NAN, 0, 0) end,
    ['the force must be within 1e12 of zero'] = function() box:applyForce(1e30, 0, 0) end,
    ['the orientation must be a rotation'] = function() box:setPose(0, 0, 0, NAN, 0, 1, 0) end,
    ['the value must be a number, got NaN'] = function() box:setFriction(NAN) end,
    ['the moments of inertia must be positive, got (1, 0, 1)'] = function() box:setInertia(1, 0, 1) end,
    ['the height must be positive, got 0'] = function() world:newBoxCollider(0, 0, 0, 1, 0, 1) end,
    ['the depth must be positive, got -1'] = function() shape:setDimensions(1, 1, -1) end,
    ['the radius must be from 1e-6 to 1e6, got Infinity'] = function() physics.newSphereShape(math.huge) end,
    ['the end must be finite'] = function() world:raycast(0, 0, 0, 0, math.huge, 0) end,
    ['World:update: argument 1 (dt)'] = function() world:update(NAN) end,
    ["the World has no tag 'enemey' (did you mean 'enemy'?)"] = function() box:setTag('enemey') end,
    ["the World has no tag 'wall'; list it"] = function() physics.newWorld({ staticTags = { 'wall' } }) end,
    ['no room for a World of 8000000 Colliders'] = function() physics.newWorld({ maxColliders = 8e6 }) end,
    ['cannot make a hull of this'] = function() world:newConvexCollider(0, 0, 0, { 0, 0, 0, 1, 1, 1 }) end,
    ['cannot make a mesh of this'] = function() world:newMeshCollider({ 0, 0, 0 }, { 1, 1, 1 }) end,
    ['index 3 must be a vertex from 1 to 1, got 0'] = function() world:newMeshCollider({ 0, 0, 0 }, { 1, 1, 0 }) end,
    ['vertex 2 must have three numbers, got 2'] = function() physics.newConvexShape({ { 0, 0, 0 }, { 1, 1 } }) end,
    ['the height in column 1, row 1 must be'] = function() world:newTerrainCollider(9, function() return NAN end) end,
    ['the Image must be a square'] = function() world:newTerrainCollider(9, lovr.data.newImage(4, 8)) end,
    ['the Colliders must be in the same World'] = function() physics.newBallJoint(box, stranger) end,
    ['a Collider cannot be joined to itself'] = function() physics.newWeldJoint(box, box) end,
    ['the axis must not be zero'] = function() physics.newSliderJoint(nil, box, 0, 0, 0) end,
    ['the Shape already belongs to a Collider'] = function() stranger:addShape(shape) end
  }) do
    assert(expect.raises(action, message):find('mistakes_test.lua:%d+:'), message)
  end
  expect.equal({ world:getColliders(), world:getJoints(), box:getTag() }, { { box }, {} })
  expect.equal({ box:getAABB() }, { .5, 1.5, 1.5, 2.5, 2.5, 3.5 })
  local last = world:newCollider()
  expect.raises(function() world:newSphereCollider() end, 'the World is full, with 2 Colliders')
  last:destroy()
  world:newSphereCollider()
  world:update(.1)
  assert(select(2, box:getPosition()) < 2)
end)

test('every method of a destroyed object raises an error', function()
  local world = physics.newWorld({ tags = { 'a' } })
  local a, b, state = world:newBoxCollider(0, 0, 0), world:newBoxCollider(2, 0, 0), world:saveState()
  local points, loose = { 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 }, physics.newSphereShape()
  local objects = {
    world, a, a:getShape(), world:newSphereCollider():getShape(), world:newCapsuleCollider():getShape(),
    world:newCylinderCollider():getShape(), world:newConvexCollider(0, 0, 0, points):getShape(),
    world:newMeshCollider(points, { 1, 2, 3 }):getShape(), world:newTerrainCollider(1):getShape(),
    physics.newWeldJoint(a, b), physics.newBallJoint(a, b), physics.newConeJoint(a, b),
    physics.newDistanceJoint(a, b), physics.newHingeJoint(a, b), physics.newSliderJoint(a, b, 1, 0, 0)
  }
  local argumentLists = {
    {}, { 0 }, { 1 }, { 1, 1, 1, 1, 1, 1 }, { 1, 1, 1, 1, 1, 1, 1, 1 }, { 'a', 'a' }, { loose }, { loose, loose },
    { state }, { points, { 1, 2, 3 } }, { vec3(), points }, { vec3(), 1, { 1, 1, 1, 0, 0, 0 } }
  }
  world:destroy()
  for _, object in ipairs(objects) do
    assert(object:isDestroyed())
    for name, method in pairs(getmetatable(object)) do
      if not name:find('^__') and name ~= 'type' and name ~= 'release' and name ~= 'isDestroyed' then
        local told = false
        for _, arguments in ipairs(argumentLists) do
          local ok, message = pcall(method, object, unpack(arguments))
          assert(not ok and not message:find('a fault in the runtime'), message or name)
          told = told or message:find('has been destroyed')
        end
        assert(told, name)
      end
    end
  end
end)

test('a Collider lives as long as its World, and no longer', function()
  local world = physics.newWorld()
  world:newBoxCollider(0, 0, 0):setUserData({ name = 'crate' })
  physics.newBallJoint(nil, world:getColliders()[1]):release()
  collectgarbage()
  local crate = world:getColliders()[1]
  expect.equal({ crate:getUserData(), crate:getShape():getVolume(), #crate:getJoints() }, { { name = 'crate' }, 1, 1 })
  world:release()
  assert(crate:isDestroyed())
end)

test('Worlds that are dropped are collected before memory runs out', function()
  for _ = 1, 200 do expect.equal(physics.newWorld():getColliderCount(), 0) end
end)

test('holding too many Worlds is an error that destroying some cures', function()
  local worlds = {}
  expect.raises(function()
    for i = 1, 1000 do worlds[i] = physics.newWorld() end
  end, 'there is no room for a World')
  assert(#worlds >= 20)
  for _, world in ipairs(worlds) do world:destroy() end
  expect.equal(physics.newWorld({ maxColliders = 65536 }):getColliderCount(), 0)
end)

test('Worlds that are destroyed in any order leave their room in one piece', function()
  local random = lovr.math.newRandomGenerator(1)
  collectgarbage()
  for _ = 1, 3 do
    local worlds = {}
    for i = 1, 24 do worlds[i] = physics.newWorld() end
    for left = #worlds, 1, -1 do table.remove(worlds, random:random(left)):destroy() end
    local large = physics.newWorld({ maxColliders = 500000 })
    expect.equal(large:getColliderCount(), 0)
    large:destroy()
  end
end)

test('a hinge motor whose target is many turns away goes to the same angle', function()
  local world = physics.newWorld()
  local hinge = physics.newHingeJoint(nil, world:newBoxCollider(), 0, 0, 0, 0, 1, 0)
  hinge:setMotorMode('position')
  hinge:setMotorTarget(1 + 2e9 * math.pi)
  for _ = 1, 180 do world:update(1 / 60) end
  expect.near(hinge:getAngle(), -1, .05) -- As in LÖVR, the angle is measured the other way.
  world:destroy()
end)
