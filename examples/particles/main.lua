-- A fountain of sparks that never leave the GPU: a compute shader moves them, and a vertex shader
-- makes a small quad of each.

local COUNT = 30000

local move = lovr.graphics.newShader('move.glsl')
local glow = lovr.graphics.newShader('glow.glsl', 'glow.glsl')
local sparks = lovr.graphics.newBuffer(move:getBufferFormat('Sparks'), COUNT)
local workgroups = math.ceil(COUNT / move:getWorkgroupSize())

local function step(pass, dt, time)
  pass:setShader(move)
  pass:send('Sparks', sparks)
  pass:send('dt', dt)
  pass:send('time', time)
  pass:compute(workgroups)
end

function lovr.load()
  lovr.graphics.setBackgroundColor(0x080a14)

  -- Run a few seconds ahead, so that the fountain is already in full flow.
  local pass = lovr.graphics.newPass()
  for i = -150, -1 do
    step(pass, 1 / 30, i / 30)
    pass:barrier()
  end
  lovr.graphics.submit(pass)
end

local steps = lovr.graphics.newPass()

-- Not in lovr.draw, which may run twice a frame: once for a headset and once for its mirror.
function lovr.update(dt)
  steps:reset()
  step(steps, math.min(dt, .05), lovr.timer.getTime())
  lovr.graphics.submit(steps)
end

function lovr.draw(pass)
  pass:translate(0, 0, -6)
  pass:setShader(glow)
  pass:send('Sparks', sparks)
  pass:setBlendMode('add')
  pass:setDepthWrite(false)
  pass:mesh(COUNT * 6)
end
