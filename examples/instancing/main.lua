-- A meadow in one draw. Each blade of grass is an instance of the same small Mesh, and finds its
-- own place, height and color in a Buffer.

local COUNT = 30000
local HAZE = 0xf3d9b1

local shader = lovr.graphics.newShader('grass.glsl', 'grass.glsl')
local blade = lovr.graphics.newMesh({ 'vec2:VertexPosition' }, {
  { -1, 0 }, { 1, 0 }, { -.8, .55 }, { .8, .55 }, { 0, 1 }
})
blade:setIndices({ 1, 2, 3, 3, 2, 4, 3, 4, 5 })

local function sow()
  local random, blades = lovr.math.random, {}
  for i = 1, COUNT do
    -- Blades crowd near the viewer, and widen with distance to fill the gaps.
    local distance, angle = .8 + 22 * random() ^ 1.7, random() * 2 * math.pi
    local x, z = math.cos(angle) * distance, math.sin(angle) * distance
    local dryness = lovr.math.noise(x * .25, z * .25) * .8 + random() * .2
    blades[i] = {
      root = { x, z },
      size = { .012 + distance * .005, .35 + dryness * .5 + random() * .25 },
      color = { .06 + dryness ^ 2 * .6, .3 + dryness * .22, .03 },
      turn = random() * math.pi
    }
  end
  return lovr.graphics.newBuffer(shader:getBufferFormat('Blades'), blades)
end

local blades = sow()

function lovr.load()
  lovr.graphics.setBackgroundColor(HAZE)
end

function lovr.draw(pass)
  pass:setColor(0xfff8e0)
  pass:circle(-14, 9, -60, 4)
  pass:setColor(0x1d3514)
  pass:circle(0, 0, 0, 20, math.pi / 2, 1, 0, 0)

  pass:setShader(shader)
  pass:send('Blades', blades)
  pass:setColor(HAZE)
  pass:draw(blade, mat4(), COUNT)
end
