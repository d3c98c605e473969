-- Calls every method with arguments of the right types and absurd values. Any may raise an error,
-- but none may bring Jolt down, or keep an ordinary scene from working afterward.

local physics = lovr.physics
local NUMBERS = { 0, 0, 1, 1, 1, 2, -1, .3, .01, 1e-6, 1e-30, 1e3, 1e6, -1e12, 1e12, 1e38, math.huge, 0 / 0 }
local POINTS = { 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 }

local function play(seed)
  local random = lovr.math.newRandomGenerator(seed)
  local function pick(list) return list[random:random(#list)] end
  local function number() return random:random() < .75 and random:random() * 2 or pick(NUMBERS) end
  local function vector() return vec3(number(), number(), number()) end
  local world = physics.newWorld({ tags = { 'a', 'b' }, staticTags = { 'b' }, maxColliders = 24 })

  local function collider() return pick(world:getColliders()) end
  local function shape() return collider():getShape() end
  local targets = { collider, collider, shape, function() return pick(world:getJoints()) end, function() return world end }
  local argumentLists = {
    function() end,
    function() return number(), number() end,
    function() return vector() end,
    function() return vector(), vector() end,
    function() return vector(), number(), number() end,
    function() return vector(), quat(number(), number(), number(), number()), number() end,
    function() return vector(), POINTS, number() end,
    function() return POINTS, { 1, 2, 3, 1, 3, 4 } end,
    function() return pick({ 'a', 'b', 'xz', 'position', 'velocity' }), pick({ 'a', '', 'y' }) end,
    function() return shape(), vector(), vector() end,
    function() return physics.newBoxShape(vector()) end
  }

  local function act()
    if random:random() < .03 then
      local kind = pick({ 'Weld', 'Ball', 'Cone', 'Distance', 'Hinge', 'Slider' })
      return physics['new' .. kind .. 'Joint'](collider(), collider(), vector(), vector())
    end
    local target, names = pick(targets)(), {}
    for name in pairs(getmetatable(target)) do
      local spared = name:find('^__') or name == 'release' or (target == world and name == 'destroy')
      if not spared then table.insert(names, name) end
    end
    table.sort(names)
    target[pick(names)](target, pick(argumentLists)())
  end

  local function try()
    local ok, message = pcall(act)
    assert(ok or not message:find('a fault in the runtime'), message)
  end

  for _ = 1, 150 do
    if world:getColliderCount() < 8 then pcall(world.newBoxCollider, world, vector(), vector()) end
    for _ = 1, 30 do try() end
    world:setCallbacks({ enter = try, exit = try })
    world:update(1 / 60)
  end
  world:destroy()
end

test('random calls never bring Jolt down', function()
  for seed = 1, 12 do play(seed) end
  local world = physics.newWorld()
  world:newTerrainCollider(10)
  local ball = world:newSphereCollider(0, 2, 0)
  for _ = 1, 60 do world:update(1 / 60) end
  expect.near({ ball:getPosition() }, { 0, 1, 0 }, .02)
end)
