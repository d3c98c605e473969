-- Hills, a chain and a heap of shapes, all drawn by phywire. Drag them with the right mouse button.
-- K keeps a snapshot and L goes back to it. Hold X to see what rays find.

local phywire, phygrab = require 'phywire', require 'phygrab'

local world = lovr.physics.newWorld()
local snapshot

local daylight = lovr.graphics.newShader('unlit', [[
  vec4 lovrmain() {
    float light = .65 + .35 * dot(normalize(Normal), normalize(vec3(.5, .8, .4)));
    float haze = smoothstep(5., 14., length(PositionWorld));
    return vec4(mix(Color.rgb * light, vec3(.72, .81, .89), haze), 1.);
  }
]])

local function hills(x, z)
  return (x * x + (z + 4) ^ 2) * .012 * (1.4 + math.sin(x) * math.cos(z))
end

function lovr.load()
  lovr.graphics.setBackgroundColor(0xdde8f2)
  phywire.setColor(world:newTerrainCollider(28, hills, 41), 0xa9c9a4)

  local previous
  for i = 1, 6 do
    local link = world:newCapsuleCollider(-1.6, 3, -3.8 - i * .4, .08, .2)
    lovr.physics.newBallJoint(previous, link, -1.6, 3, -3.6 - i * .4)
    previous = link
  end
  for i = 1, 7 do
    local x, z = math.cos(i) * 1.1 + .6, math.sin(i) - 4
    world:newBoxCollider(x, .4, z, .5):setOrientation(i, 0, 1, 0)
    world:newCylinderCollider(x, 1, z, .22, .3):setOrientation(math.pi / 2, 1, 0, 0)
    world:newSphereCollider(x + .05, 1.5 + i * .25, z, .2)
  end

  local options = phywire.options
  options.show_outlines, options.show_joints, options.show_velocities = true, true, true
  snapshot = phywire.toSnapshot(world)
  phygrab.integrate(world)
end

function lovr.update(dt)
  world:update(math.min(dt, 1 / 30))
end

function lovr.keypressed(key)
  if key == 'k' then
    snapshot = phywire.toSnapshot(world)
  elseif key == 'l' then
    world:destroy()
    world = phywire.fromSnapshot(snapshot)
    phygrab.integrate(world)
  end
end

function lovr.draw(pass)
  if lovr.system.isKeyDown('x') then return phywire.xray(pass, world) end
  pass:setShader(daylight)
  phywire.draw(pass, world)
end
