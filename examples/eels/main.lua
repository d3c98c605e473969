-- A school of eels from one skinned model. Each is a clone with a pose of its own, mixed from two
-- animations and a blend shape. The shader knows nothing of bones.

local WATER = { .04, .23, .32 }

local shader = lovr.graphics.newShader('unlit', 'underwater.frag')
local model = lovr.graphics.newModel('eel.glb')

local eels = {}
for i = 1, 14 do
  eels[i] = {
    model = model:clone(),
    start = i * 2.4,
    radius = .8 + i % 5 * .25,
    height = 1.1 + i * .09
  }
end

lovr.graphics.setBackgroundColor(WATER)

function lovr.update()
  local time = lovr.timer.getTime()
  for _, eel in ipairs(eels) do
    local fright = math.max(math.sin(time * .6 + eel.start), 0) ^ 12
    eel.model:animate('swim', time + eel.start)
    eel.model:animate('curl', time, fright * .7)
    eel.model:setBlendShapeWeight('puff', fright)
  end
end

function lovr.draw(pass)
  pass:setShader(shader)
  pass:send('water', { lovr.math.gammaToLinear(WATER) })
  for _, eel in ipairs(eels) do
    local angle = eel.start + lovr.timer.getTime() * .4 / eel.radius
    local x, z = math.cos(angle) * eel.radius, -math.sin(angle) * eel.radius
    pass:draw(eel.model, x, eel.height, z - 3, 1.2, angle, 0, 1, 0)
  end
end
