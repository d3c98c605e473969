-- One sunset through four tone curves, with every shader written in Lua.

local language = require 'shaders/language'

local CURVES = { 'linear', 'exponential', 'reinhard', 'filmic' }

local sunset, light, lightPass
local shaders = {}

function lovr.load()
  sunset = language.load('scene.shader.lua'):newShader()
  for name, program in pairs(language.load('curves.shader.lua')) do shaders[name] = program:newShader() end
  light = lovr.graphics.newTexture(512, 288, { format = 'rgba16f' })
  lightPass = lovr.graphics.newPass({ light, depth = false, samples = 1 })
end

function lovr.update()
  lightPass:reset()
  lightPass:setShader(sunset)
  lightPass:fill()
  lovr.graphics.submit(lightPass)
end

function lovr.draw(pass)
  local width, height = pass:getWidth() / 2, pass:getHeight() / 2
  pass:setViewPose(1, mat4())
  pass:setProjection(1, mat4():orthographic(0, width, 0, height, -1, 1))
  pass:setDepthTest()
  for i, name in ipairs(CURVES) do
    pass:setViewport((i - 1) % 2 * width, math.floor((i - 1) / 2) * height, width, height)
    pass:setShader(shaders[name])
    pass:send('scene', light)
    pass:send('exposure', 1)
    pass:send('saturation', 1.1)
    pass:fill()
    pass:setShader()
    pass:text(name, 16, 12, 0, 22, 0, 0, 1, 0, 0, 'left', 'top')
  end
end
