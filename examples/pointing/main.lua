-- Pillars that rise and glow when you point at them, with a hand or else with your gaze.

local pointer = require 'pointer'

local world = lovr.physics.newWorld()
local pillars = {}

function lovr.load()
  lovr.graphics.setBackgroundColor(0x141826)
  for row = 1, 5 do
    for column = -5, 5 do
      local height = .4 * row + .25 * math.cos(column * .8)
      local collider = world:newBoxCollider(column * .7, height / 2, -2.5 - row * .7, .5, height, .5)
      table.insert(pillars, { collider = collider, glow = 0, shade = row / 5 })
    end
  end
  pointer:init({ world = world, range = 20 })
end

function lovr.update(dt)
  local hand = lovr.headset.getHands()[1]
  pointer:setSource(hand and hand .. '/point' or 'head')
  local hit = pointer:update()
  for _, pillar in ipairs(pillars) do
    pillar.glow = hit and hit.collider == pillar.collider and 1 or math.max(pillar.glow - dt, 0)
  end
end

function lovr.draw(pass)
  pass:setColor(0x2b3350)
  pass:plane(0, 0, -4, 28, 28, -math.pi / 2, 1, 0, 0, 'line', 40, 40)
  for _, pillar in ipairs(pillars) do
    local box = mat4(pillar.collider:getPose()):translate(0, pillar.glow * .08, 0)
    box:scale(pillar.collider:getShape():getDimensions())
    local color = vec3(.15, .45, .55):lerp(vec3(.3, .25, .6), pillar.shade):lerp(vec3(1, .7, .25), pillar.glow)
    pass:setColor(color)
    pass:box(box)
    pass:setColor(color + vec3(.25))
    pass:box(box:scale(1.005), 'line')
  end

  local hit, path = pointer:getHit(), pointer:getPath()
  pass:setColor(0xffffff)
  pass:line(path)
  if hit then
    local normal = vec3(hit.nx, hit.ny, hit.nz)
    pass:torus(vec3(hit.x, hit.y, hit.z) + normal * .01, .08, .012, quat(normal))
  end
end
