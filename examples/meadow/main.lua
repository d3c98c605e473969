-- A pond in a windy meadow, whose sand, grass and water share one world module for their light.

local dream = require 'shaders/modular'

local FORMAT = {
  { 'VertexPosition', 'vec3' }, { 'VertexNormal', 'vec3' }, { 'VertexColor', 'vec4' }
}

local SKY = [[
  color = mix(vec3(.95, .62, .42), vec3(.16, .3, .6), smoothstep(.03, .6, viewVec.y));
  float away = distance(viewVec, normalize(vec3(.15, .3, -1.)));
  color += vec3(1., .8, .5) * (.4 * exp(-away * 7.) + 1. - smoothstep(.03, .034, away));
]]

local meadow, water, sky

local function height(x, z)
  local pond = math.exp(-((x / 4) ^ 2 + ((z + 7) / 4.5) ^ 2) ^ 2)
  local hills = lovr.math.noise(x / 11, z / 11) * math.min((x * x + z * z) / 130, 5)
  return .25 - pond * .7 + hills
end

-- The red of each vertex says how far the sand has given way to turf.
local function newGround()
  local vertices = {}
  for x = -32, 32, .5 do
    for z = -44, 4, .5 do
      for _, corner in ipairs({ { 0, 0 }, { 0, .5 }, { .5, 0 }, { .5, 0 }, { 0, .5 }, { .5, .5 } }) do
        local cx, cz = x + corner[1], z + corner[2]
        local y = height(cx, cz)
        table.insert(vertices, { cx, y, cz, y - height(cx + .2, cz), .2, y - height(cx, cz + .2), y * 5 - .3, 0, 0, 1 })
      end
    end
  end
  local ground = dream:newMesh(lovr.graphics.newMesh(FORMAT, vertices), { color = { .6, .42, .22 }, roughness = 1 })
  ground.material.material2 = dream:newMaterial({ color = { .05, .13, .03 }, roughness = 1 })
  ground:setVertexShader('multiTexture')
  return ground
end

local function newGrass()
  local vertices, random = {}, lovr.math.newRandomGenerator(7)
  for _ = 1, 16000 do
    local z = -1 - 15 * random:random() ^ 1.6
    local x = (random:random() - .5) * (6 - 2 * z)
    local y, tall, lean = height(x, z), .15 + .3 * random:random(), random:randomNormal(.06)
    if y > .2 + .05 * random:random() then
      table.insert(vertices, { x - .015, y, z, 0, 1, .5, .03, .09, .02, 1 })
      table.insert(vertices, { x + .015, y, z, 0, 1, .5, .03, .09, .02, 1 })
      table.insert(vertices, { x + lean, y + tall, z, 0, 1, .5, .25 + .4 * random:random(), .55, .08, 1 })
    end
  end
  return dream:newMesh(lovr.graphics.newMesh(FORMAT, vertices), {
    vertexShader = 'foliage', windShaderGrass = true, windShaderHeight = .7, translucency = .4, roughness = 1
  })
end

function lovr.load()
  dream:setDefaultWorldShader(dream:newShader('haze.lua'))
  dream:setLights({ { type = 'directional', direction = { -.15, -.3, 1 }, color = { 1.5, 1.15, .8 } } })
  dream:setAmbientLight(.25, .25, .35)
  dream:setDrawRange(18)
  dream:getShader('foliage').fadeWidth = 4

  meadow = dream:newObject({ newGround(), newGrass() })
  water = dream:newMaterial({ pixelShader = 'water', color = { .01, .13, .2, .85 }, roughness = .1, waterScale = 1 })
  sky = dream:newMaterial({ worldShader = { type = 'world', buildPixel = function() return SKY end } })
end

function lovr.draw(pass)
  dream:draw(pass, meadow)
  dream:use(pass, sky)
  pass:sphere(0, 0, 0, 80)
  dream:use(pass, water)
  pass:plane(0, 0, -7, 10, 11, -math.pi / 2, 1, 0, 0)
end
