-- Planets circle above your table. A trigger changes how the real room shows behind them.

local modes = { 'blend', 'add', 'opaque' }
local planets = {
  { orbit = .22, radius = .03, color = 0xd9a066 },
  { orbit = .36, radius = .05, color = 0x4f9dff },
  { orbit = .52, radius = .04, color = 0xff6a4d }
}
local current = 0
local sign

local function nextMode()
  repeat
    current = current % #modes + 1
  until lovr.headset.setPassthrough(modes[current])

  -- A Layer keeps its picture, so it is drawn only when the words change.
  local pass = sign:getPass()
  pass:setClear(.1, .1, .16)
  pass:text('Passthrough: ' .. modes[current], 512, 96, 0, 96)
  lovr.graphics.submit(pass)
end

function lovr.load()
  -- The room shows wherever alpha is 0.
  lovr.graphics.setBackgroundColor(0, 0, 0, 0)

  sign = lovr.headset.newLayer(1024, 192)
  sign:setPosition(0, 2, -1.5)
  sign:setDimensions(1.2, .225)
  sign:setCurve(.7)
  lovr.headset.setLayers(sign)
  nextMode()
end

function lovr.update()
  for _, hand in ipairs(lovr.headset.getHands()) do
    if lovr.headset.wasPressed(hand, 'trigger') then nextMode() end
  end
end

function lovr.draw(pass)
  pass:translate(0, 1.2, -1.5)
  pass:setColor(0xffd24d)
  pass:sphere(0, 0, 0, .1)

  for i, planet in ipairs(planets) do
    local angle = 2 * i + lovr.headset.getTime() * .3 / planet.orbit
    pass:setColor(planet.color)
    pass:sphere(math.cos(angle) * planet.orbit, 0, math.sin(angle) * planet.orbit, planet.radius)
    pass:setColor(planet.color, .5)
    pass:torus(0, 0, 0, planet.orbit, .003, math.pi / 2, 1, 0, 0)
  end
end
