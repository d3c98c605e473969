-- Shapes, text and a shader, over a rolling floor of 1,681 boxes that the GPU draws in one go.

local SKY = { .09, .08, .19 }
local lit

function lovr.load()
  lovr.graphics.setBackgroundColor(SKY)
  lit = lovr.graphics.newShader('unlit', 'lit.frag')
end

local function drawFloor(pass, time)
  for row = -20, 20 do
    for column = -20, 20 do
      local x, z = column * .6, row * .6 - 4
      local swell = lovr.math.noise(x * .3, z * .3, time * .2)
      pass:setColor(.2 + .35 * swell, .2 + .12 * swell, .5 + .3 * swell)
      pass:box(x, swell * .9 - .9, z, .54, 1, .54)
    end
  end
end

function lovr.draw(pass)
  local time = lovr.headset.getTime()
  local tumble = quat(time * .7 + .6, 1, 1.4, .3)
  local function place(x) return vec3(x, 1.35 + .08 * math.sin(time * 1.5 + x), -3) end

  pass:text('Hello, LÖVR', 0, 2.85, -3, .75)
  pass:setColor(.7, .68, .9)
  pass:text('Drag to look around, and walk with W, A, S and D', 0, 2.3, -3, .17)

  pass:setShader(lit)
  pass:send('haze', { lovr.math.gammaToLinear(SKY) })
  drawFloor(pass, time)

  pass:setColor(0xff6b6b)
  pass:cube(place(-2.1), .7, tumble)
  pass:setColor(0xffc857)
  pass:sphere(place(-.7), .46)
  pass:setColor(0x4ecdc4)
  pass:torus(place(.7), .7, .28, tumble)
  pass:setColor(0xc792ff)
  pass:capsule(place(2.1), .26, .55, tumble)
end
