local SceneObject = require 'engine/sceneobject'
local dream = require 'shaders/modular'
local picture = require 'picture'
local stage = require 'stage'

local add, test = stage.add, stage.test

dream:setAmbientLight(0, 0, 0)

local function glowing(r, g, b) return { color = { 0, 0, 0 }, emission = { r, g, b } } end
local red, green = dream:newMaterial(glowing(1, 0, 0)), lovr.graphics.newMaterial({ color = 0, glow = { 0, 1, 0, 1 } })

local function shot(width, height)
  return picture.draw(width, height, function(pass) SceneObject.draw(pass) end)
end

local function flatCamera(options)
  options.orthographic, options.size, options.near, options.far = true, 2, -10, 10
  options.backgroundColor = options.backgroundColor or 0
  return add('Camera', options)
end

test('things are drawn where the camera projects them, the nearer in front', function()
  local camera = add('Camera', { position = vec3(3, 2, 6), mode = 'LookAt', backgroundColor = 0x0000ff })
  add('Sphere', { radius = .2, position = vec3(1, 1.5, 0), material = red })
  add('Box', { scale = 3, position = vec3(1, 1.5, -3), material = green })
  for _, orthographic in ipairs({ false, true }) do
    camera.orthographic = orthographic
    local _, texture = shot(120, 90)
    local pixel = camera:projectPointToScreen(1, 1.5, 0, 120, 90)
    expect.near(picture.pixel(texture, pixel.x, pixel.y), { 1, 0, 0, 1 }, .1)
    expect.near(picture.pixel(texture, 0, 89), { 0, 0, 1, 1 })
  end
end)

test('each shape fills its own outline', function()
  flatCamera({})
  for type, case in pairs({
    Box = { { width = 2, height = 1, position = vec3(1, 1.5, 0) }, '..rr .... .... ....' },
    Plane = { { width = 4, height = 2 }, '.... rrrr rrrr ....' },
    Sphere = { { radius = 2, widthSegments = 32, heightSegments = 16 }, '.rr. rrrr rrrr .rr.' },
    Cylinder = { { radius = 1, height = 4 }, '.rr. .rr. .rr. .rr.' },
    Capsule = { { radius = 1, height = 2, scale = vec3(1.6, 1, 1) }, '.rr. rrrr rrrr .rr.' },
  }) do
    case[1].material = red
    local object = add(type, case[1])
    expect.equal(type .. shot(4, 4), type .. case[2])
    object:delete()
  end
end)

test('a model is drawn, bounded and solid', function()
  lovr.filesystem.write('sheet.obj', 'v 0 0 0\nv 2 0 0\nv 2 1 0\nv 0 1 0\nf 1 2 3\nf 1 3 4\n')
  flatCamera({})
  local sheet = add('Model', { material = red, scale = vec3(1, 2, 1), physicsEnabled = true, mass = 0 })
  sheet:setLinkItem('Model', 'sheet.obj')
  expect.equal({ sheet:getLinkItem('Model'), (shot(4, 4)) }, { 'sheet.obj', '..rr ..rr .... ....' })
  stage.at(sheet:getBounds().max, 2, 2, 0)
  local cast = require('engine/physics').raycast(vec3(1, 1.8, 3), vec3(1, 1.8, -3))
  expect.near(require('engine/promise').await(cast).distance, 3)
end)

test('culled layers and inactive branches are hidden', function()
  local camera, group = flatCamera({ cullMode = { 1 } }), add('Group')
  local box = add('Box', { scale = 9, material = green, layers = { 1, 2 } }, group)
  expect.equal({ box:getMaterial(), (shot(1, 1)) }, { green, 'g' })
  camera.cullMode = { 1, 2 }
  expect.equal(shot(1, 1), '.')
  box:setLayers({ 0 })
  expect.equal(shot(1, 1), 'g')
  group:disable()
  expect.equal(shot(1, 1), '.')
end)

test('what is see-through blends over what is behind, in any order of creation', function()
  flatCamera({})
  add('Plane', { scale = 9, position = vec3(0, 0, 1), material = red, color = { 1, 1, 1, .5 } })
  add('Plane', { scale = 9, material = green })
  expect.near(picture.pixel((select(2, shot(1, 1)))), { .5, .5, 0, 1 }, .05)
end)

test('lights light, and the sun casts shadows where it is asked to', function()
  flatCamera({})
  local wall = add('Plane', { scale = 9, receiveShadow = true })
  local sun = add('Light', { type = 'Directional', color = 0xff0000, brightness = 'High', rotation = vec3(0, 45, 0) })
  local block = add('Plane', { position = vec3(3.5, 1.5, 4), castShadow = true })
  expect.equal(shot(4, 4), 'r.rr rrrr rrrr rrrr')
  wall.receiveShadow = false
  expect.equal(shot(4, 4), 'rrrr rrrr rrrr rrrr')
  block:delete()
  sun:disable()
  add('Light', { color = 0x00ff00, position = vec3(-1.5, -1.5, .5), intensity = .5 })
  expect.equal(shot(4, 4), '.... .... .... g...')
end)

test('a module chosen on an object holds for its descendants', function()
  flatCamera({})
  local group = add('Group')
  add('Box', { scale = 9 }, group)
  group:setPixelShader({ type = 'pixel', buildPixel = function() return 'albedo = vec3(0.); emission = vec3(1., 0., 1.);' end })
  expect.equal(shot(1, 1), 'm')
end)

test('with two eyes, a camera carries the play area and leaves the lenses alone', function()
  add('Camera', { position = vec3(0, 0, 5), rotation = vec3(0, 90, 0) })
  local pass = lovr.graphics.newPass(picture.texture(4, 4, { layers = 2 }))
  for eye = 1, 2 do
    pass:setViewPose(eye, eye, 2, 0)
    pass:setProjection(eye, .5, .6, .7, .8)
  end
  SceneObject.draw(pass)
  expect.near({ { pass:getViewPose(2) }, { pass:getProjection(2) } }, { { 0, 2, 3, math.pi / 2, 0, 1, 0 }, { .5, .6, .7, .8 } })
end)

test('like objects are one draw on the GPU, however they were mixed', function()
  for i = 1, 200 do add(i % 2 == 0 and 'Box' or 'Sphere', { color = i, position = vec3(i, 0, 0) }) end
  local _, _, pass = shot(1, 1)
  expect.equal({ pass:getStats().draws, pass:getStats().batches }, { 200, 2 })
end)
