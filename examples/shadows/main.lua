-- A colonnade under a low sun. The scene is drawn twice: from the sun into a depth texture, and
-- then from the eye, where a pixel is lit only if the sun saw it too.

local SHADOW_SIZE = 1024
local center = Vec3(0, -.2, -5)

local shadowMap = lovr.graphics.newTexture(SHADOW_SIZE, SHADOW_SIZE, { format = 'd32f' })
shadowMap:setSampler(lovr.graphics.newSampler({ compare = 'gequal', wrap = 'clamp' }))
local shadowPass = lovr.graphics.newPass({ depth = shadowMap, samples = 1 })

local sunlit = lovr.graphics.newShader('unlit', 'sunlit.glsl')
local stone = lovr.graphics.newMaterial({ metalness = 0, roughness = .9 })
local glaze = lovr.graphics.newMaterial({ metalness = 0, roughness = .3 })

local function drawScene(pass, time)
  pass:push()
  pass:translate(center)
  pass:setMaterial(stone)
  pass:setColor(0xd9c7ae)
  pass:cylinder(0, -.1, 0, 4.2, .2, math.pi / 2, 1, 0, 0)
  pass:cylinder(0, .05, 0, 1, .1, math.pi / 2, 1, 0, 0)

  for i = -3, 3 do
    pass:push()
    pass:rotate(i * .52, 0, 1, 0)
    pass:box(0, .08, -3.3, .6, .16, .6)
    pass:cylinder(0, 1.4, -3.3, .2, 2.5, math.pi / 2, 1, 0, 0)
    pass:box(0, 2.75, -3.3, 1.85, .2, .5)
    pass:pop()
  end

  pass:setMaterial(glaze)
  pass:setColor(0xe8553c)
  pass:torus(0, 1.15, 0, .65, .2, time * .5 + .5, .3, 1, 0)
  for i, color in ipairs({ 0x2f9fb3, 0xf2b632, 0x5b6ee1 }) do
    local angle = time * .3 + i * 2 * math.pi / 3 + 1.1
    pass:setColor(color)
    pass:sphere(math.cos(angle) * 1.9, .35 + math.abs(math.sin(time * 2 + i * 3)), math.sin(angle) * 1.9, .35)
  end
  pass:pop()
end

function lovr.load()
  lovr.graphics.setBackgroundColor(0x9cc4e4)
end

function lovr.draw(pass)
  local time = lovr.timer.getTime()
  local toSun = vec3(math.sin(time * .1 - 1.9), .7, math.cos(time * .1 - 1.9)):normalize()
  local view = mat4():lookAt(center + toSun * 8, center)
  -- Near and far are swapped, because depth runs from 1 at the front to 0 at the back.
  local projection = mat4():orthographic(-5, 5, 5, -5, 16, 0)

  shadowPass:reset()
  shadowPass:setViewPose(1, view, true)
  shadowPass:setProjection(1, projection)
  drawScene(shadowPass, time)

  pass:setShader(sunlit)
  pass:send('toSun', toSun)
  pass:send('SunFromWorld', projection * view)
  pass:send('shadowMap', shadowMap)
  drawScene(pass, time)

  return lovr.graphics.submit(shadowPass, pass)
end
