local SgCamera = require 'engine/sceneobjects/sgcamera'
local Composer = require 'engine/composer'
local stage = require 'stage'

local add, at, test = stage.add, stage.at, stage.test

test('projects as trigonometry says', function()
  local camera = add('Camera', { fov = 90, near = 1, far = 3, position = vec3(0, 0, 5) })
  at(camera:projectPointToNDC(1, .5, 4, 200, 100), .5, .5, -1)
  at(camera:projectPointToNDC(0, -3, 2, 200, 100), 0, -1, 1)
  assert(math.abs(camera:projectPointToNDC(0, 0, 6).z) > 1)
  expect.near({ camera:projectPointToScreen(1, .5, 4, 200, 100):unpack() }, { 150, 25 }, 1e-3)
  local clip = camera:getProjectionMatrix(200, 100) * camera:getViewMatrix() * vec4(1, .5, 4, 1)
  at(clip.xyz / clip.w, .5, .5, -1)
end)

test('an orthographic view is framed by its size or its edges, whichever was set last', function()
  local camera = add('Camera', { orthographic = true, near = -100, far = 100 })
  at(camera:projectPointToNDC(10, 5, -50, 200, 100), 1, 1, .5)
  camera.right = 3
  at(camera:projectPointToNDC(3, 1, 0), 1, 1, 0)
  local snapshot = camera:takeSnapshot()
  camera:setOrthoSize(2)
  at(camera:projectPointToNDC(0, 1, 0), 0, .5, 0)
  camera:rollbackSnapshot(snapshot)
  at(camera:projectPointToNDC(1, 1, 0), 0, 1, 0)
  expect.equal({ camera.type, camera:isOrthographic() }, { SgCamera.Projection.Orthographic, true })
  camera.type = 'Perspective'
  expect.raises(function() camera:activate() end, 'its nearPlane (-100) must be more than 0, unless it is orthographic')
end)

test('every point on the ray of a pixel is projected to that pixel', function()
  local random = lovr.math.newRandomGenerator(11)
  local function any(size) return vec3(random:random(), random:random(), random:random()):sub(.5):mul(size) end
  for i = 1, 60 do
    local camera = add('Camera', {
      position = any(10), rotation = any(360), fov = random:random(20, 120), lookAt = any(10),
      orthographic = i % 3 == 0, mode = i % 2 == 0 and 'LookAt' or 'Free',
    }, add('Group', { position = any(10), rotation = any(360), scale = any(1):add(1) }))
    local x, y = random:random(0, 640), random:random(0, 480)
    local ray = camera:screenPointToRay(x, y, 640, 480)
    expect.near(ray.direction:length(), 1)
    local point = ray.origin + ray.direction * random:random(2, 50)
    expect.near({ camera:projectPointToScreen(point, 640, 480):unpack() }, { x, y }, .02)
    assert(math.abs(camera:projectPointToNDC(point).z) < 1)
  end
end)

test('faces its point only in the mode LookAt, however it moves', function()
  local rig = add('Group')
  local camera = add('Camera', nil, rig)
  camera:lookAt(3, 0, 0)
  at(camera:getForward(), 0, 0, -1)
  camera:set('mode', 'Look at')
  at(camera:getForward(), 1, 0, 0)
  rig:setPosition(3, 4, 0)
  camera:setUpVector(0, 0, 1)
  at(camera:getUp(), 0, 0, 1)
  at(camera:getViewMatrix() * camera:get('lookAt'), 0, 0, -4)
end)

test('the current camera is the activated one, the default, or the oldest', function()
  expect.equal(SgCamera.getCurrent(), nil)
  local first, second, third = add('Camera'), add('Camera', { name = 'map' }), add('Camera', { tags = { 'film' } })
  expect.equal({ SgCamera.getCurrent(), first:getLayers(), first.focalDistance }, { first, { 1 }, 10 })
  second:setDefault()
  Composer.setValue('Camera', 'Tag', 'film')
  expect.equal(SgCamera.getCurrent(), third)
  third:delete()
  expect.equal(SgCamera.getCurrent(), second)
  second:disable()
  expect.equal(SgCamera.getCurrent(), first)
  Composer.setValue('Camera', 'Tag', 'map')
  expect.equal(SgCamera.getCurrent(), second)
  expect.raises(function() Composer.setValue('Camera', 'Tag', 'film') end, "no camera has the tag or name 'film'")
end)
