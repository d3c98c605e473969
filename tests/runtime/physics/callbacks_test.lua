local physics = lovr.physics

local function run(world, steps, resolver)
  for _ = 1, steps do world:update(1 / 60, resolver) end
end

local function scene()
  local world = physics.newWorld({ allowSleep = false })
  local floor = world:newBoxCollider(0, -.5, 0, 50, 1, 50)
  floor:setKinematic(true)
  return world, world:newBoxCollider(0, .6, 0), floor
end

local function height(collider) return (select(2, collider:getPosition())) end

test('colliders of several shapes enter once and leave once', function()
  local world, box = scene()
  local log, other = {}, physics.newBoxShape()
  other:setOffset(3, 0, 0)
  box:addShape(other)
  local callbacks = {
    enter = function() table.insert(log, 'enter') end,
    exit = function() table.insert(log, 'exit') end
  }
  world:setCallbacks(callbacks)
  run(world, 30)
  box:setLinearVelocity(0, 9, 0)
  run(world, 10)
  expect.equal(log, { 'enter', 'exit' })
  expect.equal(world:getCallbacks(), callbacks)
  world:setCallbacks()
  expect.equal(world:getCallbacks(), {})
end)

test('a surface velocity makes a conveyor belt, and a Contact expires', function()
  local world, box, floor = scene()
  local kept
  world:setCallbacks({
    contact = function(a, _, contact)
      assert(contact:isEnabled() and select('#', contact:getPoints()) == 12)
      contact:setFriction(1)
      contact:setSurfaceVelocity(a == floor and -1 or 1, 0, 0)
      kept = contact
    end
  })
  run(world, 60)
  expect.near({ box:getLinearVelocity() }, { 1, 0, 0 }, .01)
  expect.raises(function() kept:getNormal() end, 'a Contact lasts only as long as the callback')
end)

test('a callback may destroy a collider, which is gone at once', function()
  local world, box, floor = scene()
  local joint, below = physics.newSliderJoint(floor, box, 0, 1, 0), nil
  world:setCallbacks({
    enter = function()
      box:destroy()
      below = world:raycast(0, 5, 0, 0, -5, 0)
    end,
    contact = error,
    exit = error
  })
  run(world, 30)
  expect.equal({ below, joint:isDestroyed(), world:getColliders() }, { floor, true, { floor } })
end)

test('a callback may destroy its World', function()
  local world, box = scene()
  world:setCallbacks({ filter = function() world:destroy() end })
  expect.raises(function() run(world, 30) end, 'World:update: the World has been destroyed')
  assert(box:isDestroyed())
end)

test('what Jolt cannot do during a step is an error, and the step still completes', function()
  local world, box, floor = scene()
  run(world, 30)
  for message, action in pairs({
    ['Collider:setPosition: cannot change a Collider in this way'] = function() box:setPosition(0, 9, 0) end,
    ['BoxShape:setDimensions: cannot change a Collider in this way'] = function() box:getShape():setDimensions(2) end,
    ['Shape:destroy: cannot change a Collider in this way'] = function() box:getShape():destroy() end,
    ['World:newBoxCollider: cannot make a Collider'] = function() world:newBoxCollider(0, 0, 0) end,
    ['lovr.physics.newWeldJoint: cannot make a Joint'] = function() physics.newWeldJoint(floor, box) end,
    ['World:update: cannot update a World'] = function() world:update(1) end,
    ['World:saveState: cannot save a World'] = function() world:saveState() end
  }) do
    world:setCallbacks({ contact = action })
    expect.raises(function() run(world, 1) end, message .. ' inside a collision callback')
  end
  world:setCallbacks()
  run(world, 10)
  expect.near({ height(box), box:getShape():getDimensions() }, { .5, 1, 1, 1 }, .02)
end)

test('the value that a callback raises comes out of update unchanged', function()
  local world, thrown = scene(), {}
  world:setCallbacks({ enter = function() error(thrown) end })
  expect.equal(select(2, pcall(run, world, 30)) == thrown, true)
end)

test('with a resolver, only the pairs that it names collide', function()
  local world, box, floor = scene()
  local ghost, touches = world:newBoxCollider(5, .6, 0), 0
  run(world, 60, function()
    world:computeOverlaps()
    for a, b in world:overlaps() do
      if a ~= ghost:getShape() and b ~= ghost:getShape() and world:collide(a, b) then touches = touches + 1 end
    end
  end)
  expect.equal({ touches > 30, height(box) > .4, height(ghost) < -2 }, { true, true, true })
  box:setPosition(0, .4, 0)
  expect.near({ unpack(world:getContacts(box:getShape(), floor:getShape())[1], 4) }, { 0, 1, 0, .1 }, 1e-3)
end)

test("A query's callback gets Shapes where it comes with no filter, as in LÖVR 0.17", function()
  local world, heard = lovr.physics.newWorld(), {}
  local near, far = world:newBoxCollider(0, 0, -2, 1):getShape(), world:newBoxCollider(0, 0, -5, 1):getShape()
  world:raycast(vec3(), vec3(0, 0, -9), function(...) heard[#heard + 1] = { ... } end)
  expect.near(heard, { { near, 0, 0, -1.5, 0, 0, 1 }, { far, 0, 0, -4.5, 0, 0, 1 } })
  heard = {}
  local function once(shape) heard[#heard + 1] = shape return false end
  world:raycast(0, 0, 0, 0, 0, -9, once)
  expect.equal({ world:querySphere(0, 0, -5, 1, once), world:queryBox(9, 9, 9, 1, 1, 1, once) }, { true, false })
  expect.equal(heard, { near, far })
end)
