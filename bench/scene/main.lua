-- What a scene of 10,000 boxes costs a frame, beside drawing as many straight from Lua.

local SceneObject = require 'engine/sceneobject'

local SIDE, ROUNDS = 100, 31

local function milliseconds(work)
  local times = {}
  for round = 1, ROUNDS do
    local start = lovr.timer.getTime()
    work()
    times[round] = lovr.timer.getTime() - start
  end
  table.sort(times)
  return times[math.ceil(ROUNDS / 2)] * 1000
end

function lovr.load()
  local pass = lovr.graphics.newPass(lovr.graphics.newTexture(8, 8))
  local function update() SceneObject.update(1 / 60) end

  local baseline
  local function report(title, work)
    local time = milliseconds(work)
    baseline = baseline or time
    print(('%-34s %7.3f ms  %6.3f x'):format(title, time, time / baseline))
  end

  report('Pass:box from Lua', function()
    pass:reset()
    for i = 1, SIDE * SIDE do
      pass:setColor(1, 1 / i, 0)
      pass:box(i, 0, 0)
    end
  end)

  SceneObject.create('Group')
  local root = SceneObject.getRoots()[1]
  for x = 1, SIDE do
    for z = 1, SIDE do SceneObject.create('Box', { position = vec3(2 * x, 0, 2 * z) }, root) end
  end
  report('update, at rest', update)
  report('update and record, at rest', function()
    update()
    pass:reset()
    SceneObject.draw(pass)
  end)
  report('update and record, all moving', function()
    root:rotate(0, 1, 0)
    update()
    pass:reset()
    SceneObject.draw(pass)
  end)

  require('engine/physics').setGravity(0, 0, 0)
  for _, box in ipairs(root:getChildren()) do box.physicsEnabled = true end
  for _ = 1, 60 do update() end
  report('update, each a sleeping body', update)
  lovr.event.quit()
end
