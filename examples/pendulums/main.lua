-- A pendulum wave in a retained scene, with no lovr.draw. Click a ball to flick it, press space to
-- start again, and tab for the view from above.

local SceneObject = require 'engine/sceneobject'
local SgCamera = require 'engine/sceneobjects/sgcamera'
local Physics = require 'engine/physics'
local Composer = require 'engine/composer'
local dream = require 'shaders/modular'
local await = require('engine/promise').await

local COUNT, SPACING, HEIGHT = 15, .34, 3

local function add(type, options, parent)
  options.castShadow, options.receiveShadow = true, true
  return await(SceneObject.create(type, options, parent))
end

local function rainbow(t)
  local function channel(phase) return .62 + .38 * math.cos(2 * math.pi * (t * .8 + phase)) end
  return { channel(0), channel(.67), channel(.33) }
end

local chalk, glaze = dream:newMaterial({ roughness = .9 }), dream:newMaterial({ roughness = .25 })
local brass = dream:newMaterial({ color = { .9, .6, .25 }, metallic = .7, roughness = .35 })

dream:setAmbientLight(.26, .3, .4)
add('Light', { type = 'Directional', rotation = vec3(-58, 20, 0), color = 0xfff0da, intensity = 1.1 })
add('Cylinder', {
  radius = 3.8, height = .2, radialSegments = 96, position = vec3(0, -.1, 0), color = 0xd9cdbb, material = chalk
})

local span = (COUNT + 1) * SPACING
local frame = add('Group', {})
local beam = add('Box', { width = span + .5, height = .12, depth = .16, position = vec3(0, HEIGHT, 0), material = brass }, frame)
for side = -1, 1, 2 do
  for lean = -1, 1, 2 do
    local middle, tilt = vec3(side * span / 2, HEIGHT / 2, lean * .48), vec3(-lean * 17, 0, 0)
    add('Cylinder', { radius = .045, height = 3.15, position = middle, rotation = tilt, material = brass }, frame)
  end
end
Physics.addBody(beam, 0)

-- Each swings once more a minute than the last, so they drift apart and meet again.
local balls = add('Group', {})
for i = 1, COUNT do
  local length = 9.81 * (60 / (18 + i) / (2 * math.pi)) ^ 2
  local pivot, angle = vec3(i * SPACING - span / 2, 0, 0), .45 * math.cos(i * .5)
  local ball = add('Sphere', {
    radius = .15, widthSegments = 32, heightSegments = 16, color = rainbow(i / COUNT), material = glaze,
    position = pivot + vec3(0, HEIGHT - length * math.cos(angle), -length * math.sin(angle)),
    rotation = vec3(math.deg(angle), 0, 0),
    physicsEnabled = true,
  }, balls)
  add('Cylinder', { radius = .007, height = length, position = vec3(0, length / 2, 0), color = 0xcfc6b8 }, ball)
  Physics.addHingeConstraint(beam, ball, pivot, vec3(0, length, 0), vec3(1, 0, 0), vec3(1, 0, 0), true, true)
  Physics.getCollider(ball):setLinearDamping(0)
  Physics.getCollider(ball):setAngularDamping(0)
end
local start = balls:takeSnapshot(true)

local SKY = 0x2b3a55
local orbit = add('Group', { rotation = vec3(0, 24, 0) })
orbit:addBehaviour('turn', { update = function(self, dt) self.node:rotate(0, 4 * dt, 0) end })
SgCamera.create({
  name = 'Side', position = vec3(0, 2.7, 8.2), fov = 36, mode = 'LookAt', lookAt = vec3(0, 1.1, 0), backgroundColor = SKY
}, orbit)
SgCamera.create({
  name = 'Above', position = vec3(0, 9, 0), rotation = vec3(-90, 0, 0), orthographic = true, size = 2.2, backgroundColor = SKY
})

function lovr.mousepressed(x, y)
  local ray = SgCamera.getCurrent():screenPointToRay(x, y)
  Physics.raycast(ray.origin, ray.origin + ray.direction * 50, Physics.RaycastType.Closest, true):next(function(hit)
    if hit then hit.object:applyCentralImpulse(ray.direction * 2) end
  end)
end

function lovr.keypressed(key)
  if key == 'space' then balls:rollbackSnapshot(start) end
  if key == 'tab' then Composer.setValue('Camera', 'Name', SgCamera.getCurrent().name == 'Side' and 'Above' or 'Side') end
end
