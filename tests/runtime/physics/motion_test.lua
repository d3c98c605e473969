local physics, STEP, G = lovr.physics, 1 / 240, 9.81

local function run(world, seconds)
  for _ = 1, math.floor(seconds / STEP + .5) do world:update(STEP) end
end

local function undamped(collider)
  collider:setLinearDamping(0)
  collider:setAngularDamping(0)
  return collider
end

local function weightless()
  local world = physics.newWorld({ allowSleep = false })
  world:setGravity(0, 0, 0)
  return world
end

local function sorted(a, b, c)
  local list = { a, b, c }
  table.sort(list)
  return list
end

test('a body falls g t² / 2', function()
  local world = physics.newWorld()
  local ball = undamped(world:newSphereCollider(0, 0, 0, .1))
  run(world, 2)
  expect.near({ ball:getLinearVelocity() }, { 0, -G * 2, 0 }, 1e-3)
  expect.near({ ball:getPosition() }, { 0, -G * 2 * (2 + STEP) / 2, 0 }, 1e-2)
end)

test('a pendulum has the period 2π √(l / g)', function()
  local world, length = physics.newWorld({ allowSleep = false }), 2
  local bob = undamped(world:newSphereCollider(length * math.sin(.1), -length * math.cos(.1), 0, .05))
  physics.newBallJoint(nil, bob, 0, 0, 0)
  local crossings, before = {}, 1
  for step = 1, 7 / STEP do
    world:update(STEP)
    local x = bob:getPosition()
    if before > 0 and x <= 0 then table.insert(crossings, step * STEP) end
    before = x
  end
  expect.near((crossings[3] - crossings[1]) / 2, 2 * math.pi * math.sqrt(length / G), .01)
end)

test('a collision keeps momentum, and an elastic one keeps energy', function()
  for restitution, speeds in pairs({ [0] = { 3, 3 }, [1] = { 2, 6 } }) do
    local world = weightless()
    local heavy, light = undamped(world:newSphereCollider(0, 0, 0, .5)), undamped(world:newSphereCollider(2, 0, 0, .5))
    heavy:setMass(3)
    light:setMass(1)
    heavy:setRestitution(restitution)
    heavy:setLinearVelocity(4, 0, 0)
    run(world, 1)
    expect.near({ heavy:getLinearVelocity(), (light:getLinearVelocity()) }, speeds, 1e-3)
  end
end)

test('a sliding box stops after v² / 2μg', function()
  local world = physics.newWorld()
  local floor, box = world:newTerrainCollider(100), undamped(world:newBoxCollider(5, .05, 20, .5, .1, .5))
  floor:setFriction(.5)
  box:setFriction(.5)
  box:setLinearVelocity(4, 0, 0)
  run(world, 2)
  expect.near(box:getPosition() - 5, 16 / G, .03)
end)

test('two turned halves have the inertia of the turned whole', function()
  local world, turn = weightless(), quat(1, 1, 2, 3)
  local whole, halves = world:newBoxCollider(0, 0, 0, 2, .5, 1), world:newCollider(9, 0, 0)
  whole:getShape():setOffset(vec3(0, 1, 0), turn)
  for _, side in ipairs({ -.5, .5 }) do
    local half = physics.newBoxShape(1, .5, 1)
    half:setOffset(vec3(0, 1, 0) + turn * vec3(side, 0, 0), turn)
    halves:addShape(half)
  end
  expect.near(halves:getMass(), 1000, 1e-2)
  expect.near({ halves:getCenterOfMass() }, { 0, 1, 0 })
  expect.near(sorted(halves:getInertia()), { 1250 / 12, 4250 / 12, 5000 / 12 }, 1e-2)
  whole:applyAngularImpulse(30, 20, 10)
  halves:applyAngularImpulse(30, 20, 10)
  expect.near({ halves:getAngularVelocity() }, { whole:getAngularVelocity() })
end)

test('inertia and mass data come back as they were set', function()
  local world = weightless()
  local box = world:newBoxCollider(0, 0, 0)
  box:setInertia(1, 2, 4, math.pi / 2, 0, 0, 1)
  expect.near({ box:getInertia() }, { 1, 2, 4, math.pi / 2, 0, 0, 1 })
  box:applyAngularImpulse(1, 1, 1)
  expect.near({ box:getAngularVelocity() }, { .5, 1, .25 })
  box:setMassData(0, .1, 0, 5, { 3, 4, 5, .5, -.2, .1 })
  expect.near({ box:getMassData() }, { 0, .1, 0, 5, { 3, 4, 5, .5, -.2, .1 } }, 1e-4)
  box:setDegreesOfFreedom('x', nil)
  expect.equal({ box:getMass(), box:getDegreesOfFreedom() }, { 5, 'x', '' })
end)

test('a joint stays put when a center of mass moves', function()
  local world = physics.newWorld()
  local box = world:newBoxCollider(0, -1, 0, .2)
  local joint = physics.newBallJoint(nil, box, 0, 0, 0)
  local weight = physics.newBoxShape(.2)
  weight:setOffset(0, -1, 0)
  box:addShape(weight)
  run(world, .25)
  expect.near({ box:getPosition() }, { 0, -1, 0 }, 1e-3)
  expect.near(joint:getForce(), 16 * G, .1)
end)

test('every joint reports the weight that it carries', function()
  local makers = {
    function(box) return physics.newWeldJoint(nil, box) end,
    function(box) return physics.newConeJoint(nil, box, 0, 1, 0) end,
    function(box) return physics.newDistanceJoint(nil, box, 0, 1, 0, 0, 0, 0) end,
    function(box) return physics.newHingeJoint(nil, box, 0, 1, 0, 1, 0, 0) end,
    function(box) return physics.newSliderJoint(nil, box, 3, 0, 0) end
  }
  for _, make in ipairs(makers) do
    local world = physics.newWorld()
    local joint = make(world:newBoxCollider(0, 0, 0, .1))
    run(world, .1)
    expect.near({ joint:getForce(), joint:getTorque() }, { G, 0 }, .01)
  end
end)

test('a hinge motor holds a lever level with the torque m g l', function()
  local world = physics.newWorld({ allowSleep = false, velocitySteps = 50 })
  local hinge = physics.newHingeJoint(nil, world:newBoxCollider(.5, 0, 0, 1, .1, .1), 0, 0, 0, 0, 0, 1)
  hinge:setMotorMode('velocity')
  run(world, .5)
  expect.near(hinge:getMotorTorque(), 10 * G * .5, .5)
  hinge:setMaxMotorTorque(1)
  hinge:setLowerLimit(-.5)
  run(world, 1)
  expect.near({ hinge:getAngle(), hinge:getLimits() }, { .5, -.5, math.pi }, .01)
end)

test('a response time makes a spring of the documented stiffness', function()
  for _, make in ipairs({ physics.newBallJoint, physics.newDistanceJoint }) do
    local world = physics.newWorld({ allowSleep = false })
    local box = world:newBoxCollider(0, 0, 0, .2)
    local joint = make(nil, box, 0, 1, 0, 0, 0, 0)
    joint:setResponseTime(10)
    joint:setTightness(.1)
    run(world, 3)
    expect.near({ box:getPosition() }, { 0, -8 * G / 600, 0 }, 1e-3)
    joint:setResponseTime(0)
    run(world, 1)
    expect.near({ box:getPosition() }, { 0, 0, 0 }, 1e-3)
  end
end)

test('a soft rope of light links bears a heavy ball', function()
  local world, last = physics.newWorld(), nil
  for i = 1, 10 do
    local link = world:newBoxCollider(0, .05 - i / 10, 0, .02, .09, .02)
    local joint = physics.newBallJoint(last, link, 0, .1 - i / 10, 0)
    link:setMass(.001)
    joint:setResponseTime(1)
    last = link
  end
  local ball = world:newSphereCollider(0, -1.25, 0, .2)
  physics.newBallJoint(last, ball, 0, -1, 0)
  run(world, 2)
  expect.near({ ball:getPosition() }, { 0, -1.55, 0 }, .1)
  expect.equal(last:getMass(), .001)
end)

test('a joint to a disabled collider lets go until it is back', function()
  local world = weightless()
  local a, b = world:newBoxCollider(0, 0, 0), undamped(world:newBoxCollider(2, 0, 0))
  local joint = physics.newWeldJoint(a, b)
  a:setEnabled(false)
  b:setLinearVelocity(1, 0, 0)
  run(world, 1)
  expect.near({ joint:isEnabled(), a:isAwake(), (b:getPosition()) }, { true, false, 3 }, 1e-3)
  a:setEnabled(true)
  run(world, 1)
  expect.near(b:getPosition() - a:getPosition(), 2, 1e-2)
end)

test('moveKinematic carries a mesh, and what rests on it', function()
  local world = physics.newWorld()
  local lift = world:newMeshCollider({ -5, 0, -5, 0, 0, 5, 5, 0, -5 }, { 1, 2, 3 })
  local box = world:newBoxCollider(0, .5, 0)
  lift:moveKinematic(vec3(0, 1, 0), quat(), 1)
  run(world, 1)
  expect.near({ box:getPosition() }, { 0, 1.5, 0 }, .03)
end)

test('a restored World steps as it did before, to the bit', function()
  local world, boxes = physics.newWorld(), {}
  world:newTerrainCollider(20, function(x, z) return math.sin(x) * math.cos(z) * .3 end, 32)
  for i = 1, 30 do boxes[i] = world:newBoxCollider(math.sin(i), i * .6, math.cos(i * 3), .5) end
  local spare = physics.newBallJoint(boxes[5], boxes[6])
  physics.newDistanceJoint(boxes[1], boxes[2])
  local motor = physics.newHingeJoint(boxes[2], boxes[3])
  spare:destroy()
  local function poses()
    run(world, 1)
    local all = {}
    for i, box in ipairs(boxes) do all[i] = { box:getPose() } end
    return all
  end
  poses()
  local state = world:saveState()
  local first = poses()
  motor:setMotorMode('velocity')
  local extra = world:newSphereCollider(0, 1, 0)
  poses()
  expect.raises(function() world:restoreState(state) end, 'no longer has the Colliders, Shapes and Joints')
  extra:destroy()
  for _ = 1, 2 do
    world:restoreState(state)
    expect.equal(poses(), first)
  end
  expect.raises(function() physics.newWorld():restoreState(state) end, 'saved from another World')
end)

test('a cone joint stops at its twist limits, and holds a torque there', function()
  local world = physics.newWorld({ allowSleep = false })
  world:setGravity(0, 0, 0)
  local box = world:newBoxCollider(0, 0, 0, .1)
  local cone = physics.newConeJoint(nil, box, 0, 0, 0, 0, 1, 0)
  local function twist(torque)
    for _ = 1, 90 do
      box:applyTorque(0, torque, 0)
      world:update(1 / 60)
    end
    return cone:getTwist()
  end
  box:setOrientation(quat(.5, 1, 0, 0) * quat(2, 0, 1, 0))
  expect.near({ cone:getTwist(), cone:getTwistLimits() }, { 2, -math.pi, math.pi }, 1e-5)
  box:setOrientation(quat())
  cone:setTwistLimits(-.2, .6)
  expect.near({ twist(.005), twist(-.005) }, { .6, -.2 }, .02)
  expect.near(cone:getTorque(), .005, 1e-4)
  expect.raises(function() cone:setTwistLimits(1, 0) end, 'the least twist (1) is more than the greatest (0)')
  expect.raises(function() cone:setTwistLimits(-4, 0) end, 'the limits must be within π of 0')
  cone:setTwistLimits()
  twist(-.005)
  assert(select(2, box:getAngularVelocity()) < -3)
end)
