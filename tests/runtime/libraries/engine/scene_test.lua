local SceneObject = require 'engine/sceneobject'
local SgBox = require 'engine/sceneobjects/sgbox'
local Color = require 'engine/math/color'
local Promise = require 'engine/promise'
local Quaternion = require 'engine/math/quaternion'
local Tools = require 'engine/tools'
local Transform = require 'engine/math/transform'
local stage = require 'stage'

local add, at, names, place, test, await = stage.add, stage.at, stage.names, stage.place, stage.test, Promise.await

test('objects are found by name, id and tag, anywhere or within a branch', function()
  local room = add('Group', { name = 'room' })
  local inner = add('Box', { name = 'rat', tags = { 'pest', 'pest' } }, room)
  local outer = await(SgBox:create({ name = 'rat', tags = { 'pest' }, active = false }))
  expect.equal(SceneObject.findAllByName('rat'), { inner, outer })
  expect.equal({ room:findByTag('pest'), SceneObject:findByTag('pest', outer) }, { { inner }, { outer } })
  expect.equal({ room:findByName('rat', outer), room:findById(outer:getId()) }, { outer, outer })
  expect.equal({ inner:getTags(), inner:getType(), room:findByName('cat') }, { { 'pest' }, SceneObject.Type.Box })
  outer:set('Name', '')
  expect.equal(SceneObject.findAllByName('rat'), { inner })
  expect.equal(outer:getDisplayName(), ('Box <%s>'):format(outer:getId()))
  room:delete()
  expect.equal({ SceneObject.findAllByName('rat'), SceneObject.findById(inner:getId()) }, { {} })
end)

test('world transforms and bounds agree with matrices multiplied by hand', function()
  local random = lovr.math.newRandomGenerator(3)
  local function any(base) return vec3(random:random(), random:random(), random:random()):add(base) end
  local chain, parts = {}, {}
  for i = 1, 4 do chain[i] = add(i == 4 and 'Box' or 'Group', nil, chain[i - 1]) end
  for round = 1, 60 do
    local i, angle, axis = round <= 4 and round or random:random(4), random:random() * 6, any(-.5)
    local position, scale = any(-.5), any(.5)
    chain[i]:setTransform(Transform.new(position, Quaternion.fromAngleAxis(math.deg(angle), axis), scale))
    parts[i] = mat4(position, scale, quat(angle, axis:unpack()))
    if round >= 4 then
      local world, low, high = parts[1] * parts[2] * parts[3] * parts[4], math.huge, -math.huge
      at(place(chain[4]), world:getPosition())
      for corner = 0, 7 do
        local y = (world * vec3(corner % 2, math.floor(corner / 2) % 2, math.floor(corner / 4)):sub(.5)).y
        low, high = math.min(low, y), math.max(high, y)
      end
      local bounds = chain[1]:getBounds()
      expect.near({ bounds.min.y, bounds.max.y, bounds.size.y }, { low, high, high - low }, 1e-4)
    end
  end
end)

test('each shape has the bounds of its fields', function()
  at(add('Sphere', { radius = 2, rotation = vec3(30, 40, 0) }):getBounds().size, 4, 4, 4)
  at(add('Cylinder', { radius = 1, height = 5 }):getBounds().size, 2, 5, 2)
  at(add('Capsule', { radius = 1, length = 5, rotation = vec3(0, 0, 90) }):getBounds().size, 7, 2, 2)
  at(add('Plane', { width = 3, height = 2 }):getBounds().size, 3, 2, 0)
  at(add('Light', { position = vec3(1, 2, 3) }):getBounds().max, 1, 2, 3)
end)

test('moving, turning and scaling add up', function()
  local box = add('Box')
  box:rotate(90, 90, 0)
  box:setPosition(1, 2, 3)
  box:translate(vec3(1, 0, 0))
  box:scale(2, 3, -4)
  box:scale(2)
  box:withTransform(function(t) t.position.y = t.position.y + 1 end)
  box:getTransform().position.x = 99
  at(place(box), 2, 3, 3)
  at(box:getRight(), 0, 1, 0)
  at(box:getUp(), 0, 0, 1)
  at(box:getForward(), -1, 0, 0)
  local child = add('Box', nil, box)
  at(child:getWorldTransform().scale, 4, 6, -8)
  child:moveToParent(nil, true)
  at(child.position, 2, 3, 3)
  at(child:getForward(), -1, 0, 0)
  child:moveToParent(add('Group', { position = vec3(10, 0, 0) }))
  at(place(child), 12, 3, 3)
end)

test('a chain may be deeper than any stack', function()
  local top = add('Group')
  local last = top
  for _ = 1, 20000 do last = add('Group', { position = vec3(0, 1, 0) }, last) end
  at(place(last), 0, 20000, 0)
  top:translate(1, 0, 0)
  at(place(last), 1, 20000, 0)
  top:delete()
  assert(last:isDeleted())
end)

test('fields go by any spelling, and by type', function()
  local lamp = add('Light', { type = 'Spot', Intensity = 2 })
  lamp:set('Cast Shadow', true)
  lamp:setFieldEnumValue('Brightness', 3)
  lamp:setFieldColorValue('Color', Color.new(1, 0, 0))
  lamp:getFieldColorValue('Color').g = 1
  lamp.range = 4
  expect.equal(
    { lamp.castShadow, lamp:getFieldEnumValue('Brightness'), lamp:get('range'), lamp.type, lamp.intensity, lamp.color:get() },
    { true, 'High', 4, 'Spot', 2, 1, 0, 0, 1 })
  expect.equal(lamp:getFieldEnumOptions('Brightness'), { 'Low', 'Medium', 'High' })
  local target = add('Box')
  lamp:setLinkItem('Target', target)
  expect.equal({ await(lamp:clone()):getLinkItem('target'), lamp:getLinkItem('Other') }, { target })
end)

test('a mistake is an error at its line, and changes nothing', function()
  local top = add('Group', { name = 'top' })
  local box = add('Box', { name = 'box' }, top)
  local fixed, gone = add('Box', { name = 'wall', static = true }), add('Box', { name = 'gone' })
  gone:delete()
  for message, mistake in pairs({
    ["Box 'box' is a descendant of Group 'top', so it cannot be its parent"] = function() top:moveToParent(box) end,
    ["Group 'top' cannot be its own parent"] = function() top:moveToParent(top) end,
    ["SceneObject:getName: Box 'gone' has been deleted"] = function() gone:getName() end,
    ["SgBox.width: Box 'gone' has been deleted"] = function() gone.width = 2 end,
    ["SceneObject.create: Box 'gone' has been deleted"] = function() SceneObject.create('Box', nil, gone) end,
    ["a Box has no field 'widht' (did you mean 'width'?)"] = function() box:get('widht') end,
    ["SgBox has no field 'colr' (did you mean 'color'?)"] = function() box.colr = 0 end,
    ["SceneObject.create: a Box has no field 'radius'"] = function() SceneObject.create('Box', { radius = 1 }) end,
    ['width must be from 0 to 1000000, got the number -1'] = function() box:createFromThis({ width = -1 }) end,
    ["got a table with 'postion' (did you mean 'position'?)"] = function() box:setTransform({ postion = vec3() }) end,
    ['the position must be finite, got (NaN, 0, 0)'] = function() box:translate(0 / 0, 0, 0) end,
    ["the field 'Active' is not a number"] = function() box:setFieldNumberValue('Active', 1) end,
    ["the field 'name' has nothing between its values"] = function() box:animateFieldValue('name', 'a', 1) end,
    ["Box 'wall' is static, so it cannot be moved"] = function() fixed:translate(1, 0, 0) end,
    ['a Group has no shape, so it can have no body'] = function() SceneObject.create('Group', { physicsEnabled = true }) end,
    ["there is no file 'a.glb'"] = function() SceneObject.create('Model', { model = 'a.glb' }) end,
    ["Box 'box' has no snapshot 0"] = function() box:rollbackSnapshot(0) end,
  }) do
    local line = debug.getinfo(mistake, 'S').linedefined
    expect.equal(expect.raises(mistake, message):match('^scene_test.lua:(%d+):'), tostring(line))
  end
  expect.equal({ names(SceneObject.getRoots()), top:getChildren() }, { 'top wall', { box } })
  at(place(box), 0, 0, 0)
end)

test('animations ease, end on their value, and give way', function()
  local box = add('Box')
  local slide = box:animateFieldValue('Position', vec3(8, 0, 0), 1000, 'easeInOutQuad')
  box:animateFieldValue('width', 99, 1000)
  box:animateFieldValue('width', 3, 1000, 'linear')
  box:animateFieldValue('Color', Color.new(0, 0, 0), 500)
  box:animateFieldValue('rotation', vec3(0, 120, 0), 1000)
  stage.run(.25)
  expect.near({ place(box).x, box.width, box.color.r, box.rotation:toEulerAngles().y }, { 1, 1.5, .5, 30 }, 1e-3)
  assert(box:cancelAnimation(slide) and not box:cancelAnimation(slide))
  stage.run(.75)
  expect.equal({ box.width, box.color.r }, { 3, 0 })
  expect.near(place(box).x, 1)
  box:animateFieldValue('height', 2, 100)
  box:delete()
  stage.run(.2)
end)

test('clones are whole and apart, and promises chain', function()
  local shelf = add('Group', { position = vec3(0, 5, 0) })
  local tree = add('Cylinder', { name = 'tree', tags = { 'green' }, static = true, position = vec3(1, 0, 0) })
  add('Sphere', { name = 'crown', radius = 3 }, tree)
  local copy
  expect.equal(await(tree:clone(2, 0, 0, shelf):next(function(made)
    copy = made
    return made:findByName('crown'):clone()
  end):next(function(crown) return crown.radius end)), 3)
  copy:clearTags()
  at(place(copy), 2, 5, 0)
  expect.equal({ names(copy:getChildren()), names(tree:getChildren()), tree:getTags() }, { 'crown crown', 'crown', { 'green' } })
  at(place(await(tree:clone(nil, nil, nil, shelf))), 1, 0, 0)
  at(place(await(tree:clone(vec3(3, 0, 0)))), 3, 0, 0)
  expect.equal(await(tree:createFromThis({ name = 'stump', height = .1 }, shelf)):getParent(), shelf)
  expect.raises(function() tree:clone():next(function() error('mine') end) end, 'mine')
end)

test('a rollback brings back the very scene that the snapshot was taken of', function()
  local function describe(object)
    local children = {}
    for i, child in ipairs(object:getChildren()) do children[i] = describe(child) end
    return Tools.dump({ object:getId(), object.name, object:getWorldTransform(), object.color, object.tags, children })
  end
  local random, root = lovr.math.newRandomGenerator(5), add('Group', { tags = { 'any' } })
  local function meddle()
    local all = root:findByTag('any')
    local a, b, choice = all[random:random(#all)], all[random:random(#all)], random:random(7)
    if choice <= 2 then add('Box', { tags = { 'any' } }, a)
    elseif choice == 3 then a:rotate(10, 20, 30) a:translate(1, 0, 0)
    elseif choice == 4 then a.color, a.name = random:random(0xffffff), 'named'
    elseif choice == 5 and a ~= root then a:delete()
    else pcall(a.moveToParent, a, b) end
  end
  for _ = 1, 20 do
    for _ = 1, 10 do meddle() end
    local before, snapshot = describe(root), root:takeSnapshot(true)
    for _ = 1, 20 do meddle() end
    root:rollbackSnapshot(snapshot)
    expect.equal(describe(root), before)
  end
end)

test('a shallow snapshot leaves children be, and a visitor is sent out alive', function()
  local root, visitor = add('Group'), add('Box')
  local child = add('Box', nil, root)
  local shallow, deep = root:takeSnapshot(), root:takeSnapshot(true)
  root:disable()
  child:setLayers({ 2 })
  visitor:moveToParent(root)
  root:rollbackSnapshot(shallow)
  expect.equal({ root:isEnabled(), child:getLayers(), visitor:getParent() }, { true, { 2 }, root })
  root:rollbackSnapshot(deep)
  expect.equal({ child:getLayers(), visitor:getParent() }, { { 0 } })
end)

test('behaviours start, update while active, are cloned and end', function()
  local log = {}
  local counter = {
    count = 0,
    init = function(self) log[#log + 1] = 'init ' .. self.node.name end,
    update = function(self, dt) self.count = self.count + dt end,
    destroy = function(self) log[#log + 1] = 'destroy ' .. self.node.name end,
  }
  local holder = add('Group')
  local a = add('Box', { name = 'a' }, holder)
  local own = a:addBehaviour('counter', counter)
  stage.run(1)
  local b = await(a:createFromThis({ name = 'b' }))
  stage.run(.5)
  holder:disable()
  stage.run(1)
  expect.near({ own.count, b:behaviour('counter').count, counter.count }, { 1.5, .5, 0 })
  assert(a:entity('counter') == own and a:getEntities()[1] == own and not a:getBehaviourByScriptName('other'))
  holder:delete()
  expect.equal(log, { 'init a', 'init b', 'destroy a', 'destroy b' })
  add('Box'):addBehaviour('mayfly', { update = function(self) self.node:delete() end })
  stage.run(.1)
  expect.equal(SceneObject.getRoots(), {})
end)

test('stopping and playing recreate the objects that ask for it', function()
  local kept, reset = add('Box'), add('Box', { position = vec3(0, 1, 0) })
  reset:setAutoRecreate(true)
  reset:translate(5, 0, 0)
  kept:animateFieldValue('width', 2, 1000)
  SceneObject.stop()
  stage.run(1)
  at(place(reset), 0, 1, 0)
  SceneObject.play()
  stage.run(.5)
  expect.near(kept.width, 1.5)
end)
