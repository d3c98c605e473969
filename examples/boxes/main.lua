-- A tower to knock down. Sweep the ball on your hand through it, or pull the trigger to throw one.
-- In the simulator, the mouse moves the hand and its right button is the trigger. R starts again.

local sun = require 'sun'

local STEP = 1 / 120
local CENTER = Vec3(0, 0, -3.4)
local BRICK = Vec3(.46, .2, .22)
local COLORS = { 0x2f6fb3, 0x2f9fb3, 0x58b58a, 0xf2b632, 0xee8434, 0xe8553c }
local REACH, MOST_THROWN = 3.4, 12

local world = lovr.physics.newWorld()
local fists, thrown, owed = {}, {}, 0

local function buildTower(rows, perRow, radius)
  for row = 1, rows do
    for i = 1, perRow do
      local turn = quat((i + row / 2) * 2 * math.pi / perRow, 0, 1, 0)
      local brick = world:newBoxCollider(CENTER + turn * vec3(0, (row - .5) * BRICK.y, radius), BRICK)
      brick:setOrientation(turn)
      brick:setFriction(.6)
      brick:setUserData(COLORS[math.ceil(row / rows * #COLORS)])
    end
  end
end

local function throw(from, velocity)
  local ball = world:newSphereCollider(from, .25)
  ball:setMass(300)
  ball:setContinuous(true)
  ball:setLinearVelocity(velocity)
  ball:setUserData(0x3a3f4d)
  table.insert(thrown, ball)
  if #thrown > MOST_THROWN then table.remove(thrown, 1):destroy() end
end

local function aimOf(hand)
  local pointer = hand .. '/point'
  return vec3(lovr.headset.getPosition(pointer)), quat(lovr.headset.getOrientation(pointer)):direction()
end

-- A kinematic collider that is given a velocity, and not just a new place, strikes what it meets.
local function follow(hand, dt)
  local from, direction = aimOf(hand)
  local target = from + direction * (REACH - from:distance(lovr.headset.getPosition('head')))
  if not fists[hand] then
    fists[hand] = world:newSphereCollider(target, .28)
    fists[hand]:setKinematic(true)
    fists[hand]:setUserData(0xffffff)
  end
  fists[hand]:moveKinematic(target, quat(), math.max(dt, .1))
  if lovr.headset.wasPressed(hand, 'trigger') then throw(from, direction * 12 + vec3(0, 1.5, 0)) end
end

function lovr.load()
  lovr.graphics.setBackgroundColor(sun.HAZE)
  local ground = world:newBoxCollider(0, -.5, 0, 200, 1, 200)
  ground:setKinematic(true)
  ground:setFriction(.8)
  ground:setUserData(0xa9a08e)
  buildTower(18, 7, .6)
end

function lovr.update(dt)
  for _, hand in ipairs(lovr.headset.getHands()) do follow(hand, dt) end
  owed = math.min(owed + dt, .1)
  while owed >= STEP do
    world:update(STEP)
    owed = owed - STEP
  end
  world:interpolate(owed / STEP)
end

function lovr.keypressed(key)
  if key == 'r' then lovr.event.restart() end
end

local function drawWorld(pass)
  for _, collider in ipairs(world:getColliders()) do
    local shape, pose = collider:getShape(), mat4(collider:getPose())
    pass:setColor(collider:getUserData())
    if shape:getType() == 'box' then
      pass:box(pose:scale(shape:getDimensions()))
    else
      pass:sphere(pose:scale(shape:getRadius()))
    end
  end
end

function lovr.draw(pass)
  return sun.draw(pass, CENTER, drawWorld)
end
