local Physics = require 'engine/physics'
local Promise = require 'engine/promise'
local Transform = require 'engine/math/transform'
local stage = require 'stage'

local add, at, place, run, await = stage.add, stage.at, stage.place, stage.run, Promise.await

local function test(title, gravity, body)
  stage.test(title, function()
    Physics.setGravity(0, gravity, 0)
    body()
  end)
end

local function solid(type, options, parent)
  options.physicsEnabled = true
  local object = add(type, options, parent)
  Physics.getCollider(object):setLinearDamping(0)
  Physics.getCollider(object):setAngularDamping(0)
  return object
end

local function floor() return solid('Plane', { width = 50, height = 50, rotation = vec3(-90, 0, 0), static = true }) end

test('a body falls as Galileo says, whatever its parent does', -10, function()
  local holder = add('Group', { position = vec3(1, 0, 0), rotation = vec3(0, 0, 90), scale = 2 })
  local ball = solid('Sphere', {}, holder)
  local rider = add('Box', { position = vec3(1, 0, 0) }, ball)
  run(1)
  at(place(ball), 1, -5, 0, .1)
  at(ball.position, -2.5, 0, 0, .05)
  at(place(rider) - place(ball), 0, 2, 0)
  at(ball:getLinearVelocity(), 0, -10, 0, 1e-3)
  holder:disable()
  run(1)
  at(place(ball), 1, -5, 0, .1)
  ball:applyCentralImpulse(vec3(3, 0, 0))
  ball:applyForce(vec3(9, 0, 0))
  Physics.removeConstraint(Physics.addPointToPointConstraint(ball, solid('Box', { active = false }), vec3(), vec3()))
  expect.equal(await(Physics.raycast(vec3(1, 0, 0), vec3(1, -9, 0))), nil)
  run(1)
  holder:enable()
  at(ball:getLinearVelocity(), 3, -10, 0, 1e-3)
end)

test('each shape comes to rest on its own size, and falls when the floor goes', -10, function()
  local ground = floor()
  local heights = {
    [solid('Box', { height = 2, scale = vec3(1, .5, 1), position = vec3(0, 2, 0) })] = .5,
    [solid('Sphere', { radius = .7, position = vec3(4, 2, 0) })] = .7,
    [solid('Cylinder', { radius = 1, height = .6, position = vec3(8, 2, 0) })] = .3,
    [solid('Capsule', { radius = .4, height = 2, rotation = vec3(90, 0, 0), position = vec3(12, 2, 0) })] = .4,
  }
  run(3)
  for object, height in pairs(heights) do expect.near(place(object).y, height, .03) end
  ground:delete()
  run(.5)
  for object in pairs(heights) do assert(place(object).y < -.3) end
end)

test('impulses and forces obey Newton', 0, function()
  local box = solid('Box', { mass = 2 })
  box:applyCentralImpulse(vec3(4, 0, 0))
  box:applyPushImpulse(vec3(0, 0, -1), vec3(.5, 0, 0))
  at(box:getLinearVelocity(), 2, 0, -.5)
  at(box:getAngularVelocity(), 0, .5 / (2 / 6), 0, 1e-3) -- A cube's inertia is m s² / 6.
  box:recreate()
  box:applyForce(vec3(0, 99, 0))
  box:clearForces()
  box:applyForce(vec3(0, 8, 0))
  require('engine/sceneobject').update(.25)
  run(1)
  at(box:getLinearVelocity(), 0, 1, 0, 1e-3)
  local snapshot = box:takeSnapshot()
  box:setLinearVelocity(vec3())
  box:setPhysicsPosition(vec3(7, 7, 7))
  box:setPhysicsRotation(vec3(0, 90, 0))
  run(.1)
  at(place(box) + box:getForward(), 6, 7, 7)
  box:rollbackSnapshot(snapshot)
  at(box:getLinearVelocity(), 0, 1, 0, 1e-3)
  Physics.removeBody(box:getBodyId())
  expect.raises(function() box:applyForce(vec3()) end, 'has no body: set its field physicsEnabled first')
end)

test('a pivot pulls its bodies together, and lets go', -10, function()
  add('Box', { name = 'hook', position = vec3(0, 5, 0) })
  local link = add('Box', { position = vec3(0, 2, 0) })
  local hook, weight = Physics.addBody('hook', 0), Physics.addBody(link, 1)
  local id = Physics.addPointToPointConstraint(hook, weight, vec3(0, -.25, 0), vec3(0, .25, 0), true)
  run(2)
  at(place(link), 0, 4.5, 0, .01) -- Half inside the hook.
  Physics.removeConstraint(id)
  run(1)
  assert(place(link).y < 1)
  expect.raises(function() Physics.removeConstraint(id) end, 'Physics.removeConstraint: there is no constraint ' .. id)
  expect.raises(function() Physics.addPointToPointConstraint(hook, 999, vec3(), vec3()) end, 'there is no body 999')
end)

test('a hinge turns about its axis alone, and lines the axes up', 0, function()
  for _, fromA in ipairs({ true, false }) do
    local post, door = solid('Box', { mass = 0 }), solid('Box', { position = vec3(1, 0, 0), rotation = vec3(20, 0, 0) })
    local id = Physics.addHingeConstraint(post, door, vec3(), vec3(-1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1), fromA, true)
    run(1)
    local before = Physics.getJoint(id):getAngle()
    door:applyCentralImpulse(vec3(0, 1, -1))
    run(.5)
    at(-door:getForward(), 0, 1, 0, .01)
    expect.near({ place(door).y, place(door):length() }, { 0, 1 }, .01)
    expect.near(Physics.getJoint(id):getAngle() - before, (fromA and -.5 or .5) / (1 + 1 / 6), .03)
    post:delete()
    door:delete()
  end
end)

test('a slider runs along the x of its frames', -10, function()
  local rail, cart = solid('Box', { mass = 0 }), solid('Box', {})
  local frame = Transform.new(nil, vec3(0, 0, -45))
  Physics.addSliderConstraint(rail, cart, frame, frame, true, true)
  run(1)
  at(place(cart), 2.5, -2.5, 0, .06)
  at(cart:getUp(), 0, 1, 0, 1e-3)
end)

test('a cone twist swings freely until it is limited', -10, function()
  local function lowest(limit)
    local shoulder, arm = solid('Box', { mass = 0 }), solid('Box', { position = vec3(2, 0, 0) })
    local id = Physics.addConeTwistConstraint(shoulder, arm, Transform.new(), Transform.new(vec3(-2, 0, 0)), true)
    if limit then Physics.getJoint(id):setLimit(limit) end
    local y = 0
    for _ = 1, 90 do
      run(1 / 60)
      y = math.min(y, place(arm).y)
    end
    arm:delete()
    return y
  end
  expect.near({ lowest(), lowest(math.rad(30)) }, { -2, -1 }, .1)
end)

test('a cone twist measures its twist from where its frames coincide', 0, function()
  local shoulder, arm = solid('Box', { mass = 0 }), solid('Box', { rotation = vec3(40, 0, 0) })
  local joint = Physics.getJoint(Physics.addConeTwistConstraint(shoulder, arm, Transform.new(), Transform.new(), true))
  expect.near(joint:getTwist(), math.rad(40), 1e-4)
  joint:setTwistLimits(-.1, .1)
  run(1)
  expect.near(arm.rotation:toEulerAngles().x, math.deg(.1), 1)
end)

test('a push impulse moves a body only as its constraint allows', 0, function()
  local rail, cart = solid('Box', { mass = 0 }), solid('Box', { mass = 2 })
  Physics.addSliderConstraint(rail, cart, Transform.new(), Transform.new(), true, true)
  cart:applyCentralPushImpulse(vec3(2, 5, 0))
  run(1)
  at(place(cart), 1, 0, 0, .01)
end)

test("constraints and the project's own filter both keep bodies apart", 0, function()
  local world, a, b = Physics.getWorld(), solid('Box', {}), solid('Box', {})
  local ghost = solid('Box', { position = vec3(0, .5, 0) })
  local function filter(first, second) return first ~= Physics.getCollider(ghost) and second ~= Physics.getCollider(ghost) end
  local function touches()
    local count = 0
    world:setCallbacks({ filter = world:getCallbacks().filter, contact = function() count = count + 1 end })
    run(.2)
    return count
  end
  world:setCallbacks({ filter = filter })
  Physics.addPointToPointConstraint(a, b, vec3(), vec3(), true)
  expect.equal({ touches(), world:getCallbacks().filter }, { 0, filter })
  ghost:delete()
  world:setCallbacks({})
  expect.equal(touches(), 0)
end)

test('rays meet bodies where they are now, nearest first', 0, function()
  local far, near = solid('Box', { position = vec3(9, 0, 0) }), solid('Sphere', { position = vec3(0, 9, 0) })
  add('Box', { position = vec3(1, 0, 0) })
  near:setPosition(4, 0, 0)
  far.width = 2
  local from, to, Type = vec3(), vec3(10, 0, 0), Physics.RaycastType
  local hit = await(Physics.raycast(from, to, Type.Closest, true))
  at(hit.point + hit.normal, 2, 0, 0)
  expect.near({ hit.object, hit.distance, hit.fraction }, { near, 3, .3 })
  local hits = await(Physics.raycast(from, to, Type.AllHits))
  expect.near({ #hits, hits[1].distance, hits[2].distance, hits[1].object }, { 2, 3, 8 })
  expect.equal(await(Physics.raycast(from, -to)), nil)
  local many = await(Physics.raycastMany({ from, to }, { -to, from + vec3(0, 0, .1) }, Type.Closest, true))
  expect.equal({ many[1], many[2].object }, { false, far })
  expect.equal(#await(Physics.raycastMany({ { startVec = from, endVec = to } }, Type.AllHits))[1], 2)
  expect.raises(function() Physics.raycastMany({ from }, {}) end, 'there are 1 starts but 0 ends')
end)
