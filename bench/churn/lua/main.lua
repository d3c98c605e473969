-- Each of 100,000 frames makes one of everything, uses it, and leaves it to the collector.

local FRAMES = tonumber(arg[1]) or 100000
local FRAMES_A_PROGRAM = 1000

local graphics = lovr.graphics
local pass = graphics.newPass({ graphics.newTexture(16, 16, { mipmaps = false }), samples = 1 })
local world = lovr.physics.newWorld()
local frame, ball = 0, nil

function lovr.update()
  frame = frame + 1
  local tint = math.floor(frame / FRAMES_A_PROGRAM)
  pass:reset()
  pass:setShader(graphics.newShader('unlit', [[
    uniform Tints { vec4 tints[64]; };
    vec4 lovrmain() { return DefaultColor * tints[0] * ]] .. tint .. '.; }'))
  pass:send('Tints', graphics.newBuffer('vec4', 64))
  pass:setMaterial(graphics.newTexture(64, 64, { mipmaps = false }))
  pass:plane(0, 0, -2)
  graphics.submit(pass)

  lovr.audio.newSource(lovr.data.newSound(480, 'f32', 'mono', 48000)):play()
  if ball then ball:destroy() end
  ball = world:newSphereCollider(0, 0, 0, 1)
  world:update(.01)
  if frame == FRAMES then lovr.event.quit() end
end
