-- Draws a scene in sunlight: first from the sun, for its shadows, and then from the eye.

local sun = { HAZE = { .72, .83, .92 } }

local toSun = Vec3(-.75, .7, .5):normalize()
local shadowMap = lovr.graphics.newTexture(2048, 2048, { format = 'd32f' })
shadowMap:setSampler(lovr.graphics.newSampler({ compare = 'gequal', wrap = 'clamp' }))
local shadowPass = lovr.graphics.newPass({ depth = shadowMap, samples = 1 })
local shader = lovr.graphics.newShader('unlit', 'sun.glsl')
local paint = lovr.graphics.newMaterial({ metalness = 0, roughness = .7 })

function sun.draw(pass, center, drawScene)
  local view = mat4():lookAt(center + toSun * 15, center)
  local projection = mat4():orthographic(-7, 7, 7, -7, 30, 0)
  shadowPass:reset()
  shadowPass:setViewPose(1, view, true)
  shadowPass:setProjection(1, projection)
  drawScene(shadowPass)

  pass:setShader(shader)
  pass:setMaterial(paint)
  pass:send('toSun', toSun)
  pass:send('haze', sun.HAZE)
  pass:send('SunFromWorld', projection * view)
  pass:send('shadowMap', shadowMap)
  drawScene(pass)
  return lovr.graphics.submit(shadowPass, pass)
end

return sun
