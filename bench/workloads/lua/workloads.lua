-- Each gives one turn of work, and a function for a number that shows what the last turn did.
-- ../typescript/workloads.ts does the same.

local graphics, floor = lovr.graphics, math.floor

local workloads = {}

-- A place on a wall of 100 by 100, which backs away a little each turn.
local function onWall(index, turn)
  local column, row = index % 100, floor(index / 100) % 100
  return column * .1 - 5, row * .1 - 5, -8 - turn * .01
end

-- The target is tiny, so that a software driver's pixels do not drown the cost of the draws.
local function drawing(record, onlyOnce)
  local target = graphics.newTexture(64, 64, { mipmaps = false, usage = { 'transfer', 'render' } })
  local pass = graphics.newPass({ target, samples = 1 })
  return function(turn)
    if turn == 1 or not onlyOnce then
      pass:reset()
      record(pass, turn)
    end
    graphics.submit(pass)
    graphics.wait()
  end, function()
    local pixels, red = target:getPixels():getBlob():getString(), 0
    for at = 1, #pixels, 4 do red = red + pixels:byte(at) end
    return red / 64 ^ 2
  end
end

local function cubes(count, onlyOnce)
  return drawing(function(pass, turn)
    for index = 0, count - 1 do
      local x, y, z = onWall(index, turn)
      pass:setColor(index % 7 / 7, .5, 1)
      pass:cube(x, y, z, .06, index + turn, 0, 1, 0)
    end
  end, onlyOnce)
end

function workloads.cubes() return cubes(10000) end
function workloads.fewCubes() return cubes(1000) end
function workloads.resubmit() return cubes(10000, true) end

function workloads.uniforms()
  local gray = graphics.newShader('unlit', 'uniform float shade;\n vec4 lovrmain() { return vec4(shade); }')
  return drawing(function(pass, turn)
    pass:setShader(gray)
    for index = 0, 1999 do
      local x, y, z = onWall(5 * index, turn)
      pass:send('shade', index % 9 / 8)
      if index % 2 == 1 then pass:plane(x, y, z, .2, .2) else pass:cube(x, y, z, .2) end
    end
  end)
end

function workloads.text()
  return drawing(function(pass, turn)
    for index = 0, 299 do
      local x, y, z = onWall(33 * index, turn)
      pass:text('Label ' .. index + turn, x, y, z, .5)
    end
  end)
end

function workloads.record()
  local pass = graphics.newPass(graphics.newTexture(64, 64))
  return function(turn)
    pass:reset()
    for index = 0, 9999 do
      pass:push()
      pass:translate(onWall(index, turn))
      pass:rotate(index, 0, 1, 0)
      pass:setColor(1, .5, 0)
      pass:cube(0, 0, 0, .06)
      pass:pop()
    end
  end, function() return pass:getStats().draws end
end

function workloads.vectors()
  local total
  return function()
    local lengths = 0
    for index = 1, 20000 do
      local offset = vec3(index % 5, 1, 2) + vec3(1, 0, 0) * .5
      local turned = quat(index, 0, 1, 0) * offset
      lengths = lengths + mat4():translate(0, 1, 0):mul(turned):length()
    end
    total = lengths
  end, function() return total end
end

function workloads.script()
  local balls, total = {}, nil
  for index = 1, 10000 do balls[index] = { x = 0, y = index % 10, dx = index % 3 - 1, dy = 0 } end
  return function()
    local distances = 0
    for _ = 1, 10 do
      for _, ball in ipairs(balls) do
        ball.dy = ball.dy - .1
        ball.x = ball.x + ball.dx * .01
        ball.y = ball.y + ball.dy * .01
        if ball.y < 0 then ball.y, ball.dy = 0, -ball.dy * .9 end
        distances = distances + math.sqrt(ball.x * ball.x + ball.y * ball.y)
      end
    end
    total = distances
  end, function() return total end
end

-- The cost of a small call that cannot be queued.
function workloads.pixels()
  local image = lovr.data.newImage(256, 256)
  return function(turn)
    for y = 0, 255 do
      for x = 0, 255 do image:setPixel(x, y, x / 255, y / 255, turn / 25) end
    end
  end, function() return vec4(image:getPixel(50, 100)):length() end
end

-- 200 piles of five crates, which never sleep.
local function warehouse()
  local world, crates = lovr.physics.newWorld({ allowSleep = false }), {}
  local ground = world:newBoxCollider(0, -.5, 0, 100, 1, 100)
  ground:setKinematic(true)
  for level = 0, 4 do
    for row = 0, 9 do
      for column = 0, 19 do
        table.insert(crates, world:newBoxCollider(column * .6, .25 + level * .5, row * .6, .5, .5, .5))
      end
    end
  end
  return world, crates
end

function workloads.physics()
  local world, crates = warehouse()
  local total
  return function()
    world:update(1 / 60)
    total = 0
    for _, crate in ipairs(crates) do
      local _, y = crate:getPose()
      total = total + y
    end
  end, function() return total / #crates end
end

function workloads.raycasts()
  local world, total = warehouse(), nil
  world:update(1 / 60)
  return function()
    total = 0
    for row = 0, 49 do
      for column = 0, 99 do
        local _, _, _, y = world:raycast(column * .12, 10, row * .12, column * .12, -1, row * .12)
        total = total + y
      end
    end
  end, function() return total / 5000 end
end

function workloads.shader()
  local unique, shader = lovr.math.newRandomGenerator(os.time()):random(1e5), nil -- No cache has seen it.
  return function(turn)
    shader = graphics.newShader('unlit', [[
      vec4 lovrmain() {
        Surface lit;
        initSurface(lit);
        float strength = ]] .. turn .. '.' .. unique .. [[;
        return vec4(getLighting(lit, vec3(0, -1, 0), vec4(1), strength), 1);
      }]])
  end, function() return shader:hasStage('vertex') and 1 or 0 end
end

return workloads
