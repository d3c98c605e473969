local json, picture = require 'json', require 'picture'
local g, draw = lovr.graphics, picture.draw

local SIZES = { SCALAR = 1, VEC2 = 2, VEC3 = 3, VEC4 = 4 }

local function pack(type, numbers)
  local blob = lovr.data.newBlob(#numbers * type:sub(2) / 8)
  blob['set' .. type](blob, 0, numbers)
  return blob:getString()
end

-- Calls `describe` with a function that stores numbers and gives their accessor, and makes a GLB.
local function glb(describe)
  local binary, views, accessors = '', {}, {}
  local document = describe(function(type, numbers, code)
    local bytes = pack(code and 'U8' or 'F32', numbers)
    views[#views + 1] = { buffer = 0, byteOffset = #binary, byteLength = #bytes }
    accessors[#views] = {
      bufferView = #views - 1, type = type, count = #numbers / SIZES[type], componentType = code and 5121 or 5126
    }
    binary = binary .. bytes .. ('\0'):rep(-#bytes % 4)
    return #views - 1
  end)
  document.asset, document.buffers = { version = '2.0' }, { { byteLength = #binary } }
  document.bufferViews, document.accessors = views, accessors
  local chunks = ''
  for _, chunk in ipairs({ { 'JSON', json.encode(document) }, { 'BIN\0', binary } }) do
    chunks = chunks .. pack('U32', { #chunk[2] }) .. chunk[1] .. chunk[2]
  end
  return lovr.data.newBlob('glTF' .. pack('U32', { 2, 12 + #chunks }) .. chunks, 'test.glb')
end

-- A strip over the first pixel.
local CELL = { 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0 }

local function fourTimes(...)
  local numbers = {}
  for _ = 1, 4 do for _, number in ipairs({ ... }) do numbers[#numbers + 1] = number end end
  return numbers
end

-- A red cell that follows two bones equally and has a blend shape, above a rigid green one.
local rig = glb(function(store)
  local position = store('VEC3', CELL)
  local skinned = {
    POSITION = position,
    JOINTS_0 = store('VEC4', fourTimes(0, 1, 0, 0), 'B'),
    WEIGHTS_0 = store('VEC4', fourTimes(.25, .25, 0, 0))
  }
  local times = store('SCALAR', { 0, 2 })
  local function clip(name, path, interpolation, output)
    return {
      name = name,
      samplers = { { input = times, output = output, interpolation = interpolation } },
      channels = { { sampler = 0, target = { node = path == 'weights' and 1 or 2, path = path } } }
    }
  end
  return {
    materials = {
      { name = 'red', pbrMetallicRoughness = { baseColorFactor = { 1, 0, 0, 1 } } },
      { name = 'green', pbrMetallicRoughness = { baseColorFactor = { 0, 1, 0, 1 } } }
    },
    meshes = {
      { primitives = { { attributes = { POSITION = position }, mode = 5, material = 1 } } },
      {
        primitives = {
          { attributes = skinned, mode = 5, material = 0, targets = { { POSITION = store('VEC3', fourTimes(1, 0, 0)) } } }
        },
        extras = { targetNames = { 'slide' } }
      }
    },
    nodes = {
      { name = 'rigid', mesh = 0, translation = { 0, 1, 0 } },
      { name = 'skin', mesh = 1, skin = 0, translation = { 50, 0, 0 } },
      { name = 'hip', children = { 3 } },
      { name = 'knee' }
    },
    skins = { { joints = { 2, 3 } } },
    animations = {
      clip('linear', 'translation', 'LINEAR', store('VEC3', { 0, 0, 0, 4, 0, 0 })),
      clip('step', 'translation', 'STEP', store('VEC3', { 1, 0, 0, 4, 0, 0 })),
      clip('cubic', 'translation', 'CUBICSPLINE', store('VEC3', { 9, 9, 9, 0, 0, 0, 4, 0, 0, 2, 0, 0, 4, 0, 0, 9, 9, 9 })),
      clip('turn', 'rotation', 'LINEAR', store('VEC4', { 0, 0, 0, 1, 0, 0, 1, 0 })),
      clip('morph', 'weights', 'LINEAR', store('SCALAR', { 0, 4 }))
    }
  }
end)

local function show(model, shader)
  return (draw(5, 2, function(pass)
    pass:setShader(shader)
    pass:draw(model)
  end))
end

test('nodes, bones and blend shapes move what is drawn', function()
  local model = g.newModel(rig)
  expect.equal(show(model), 'r.... g....')
  model:setNodePosition('rigid', 3, 1, 0)
  model:setNodePosition('knee', vec3(4, 0, 0))
  expect.equal(show(model), '..r.. ...g.')
  model:setBlendShapeWeight('slide', 2)
  expect.equal(show(model), '....r ...g.')
  model:resetNodeTransforms()
  expect.equal(show(model), '..r.. g....')
  model:resetBlendShapes()
  model:animate('morph', 1.5)
  expect.equal(show(model), '...r. g....')
end)

test("a project's shader sees posed positions and normals, and can instance them", function()
  local model = g.newModel(rig)
  local shader = g.newShader(
    'vec4 lovrmain() { return ViewProjection * Transform * (VertexPosition + vec4(2 * InstanceIndex, 0, 0, 0)); }',
    'vec4 lovrmain() { return vec4(abs(Normal), 1); }')
  model:setNodePose('hip', 1, .3, 0, 1.2, 1, 0, 0)
  expect.equal(draw(5, 2, function(pass)
    pass:setShader(shader)
    pass:draw(model, mat4(), 2)
  end), '.g.g. b.b..')
end)

test('clones have their own poses, and outlive the original', function()
  local model = g.newModel(rig)
  model:animate('linear', 1)
  local clone = model:clone()
  expect.equal(draw(5, 2, function(pass)
    pass:draw(model)
    pass:draw(clone, 4, 0, 0)
    model:release()
  end), '..r.r g...g')
  clone:setBlendShapeWeight(1, 1)
  expect.equal(show(clone), '.r... g....')
end)

test('each draw keeps its own pose until its submit, in one Pass or several', function()
  local model = g.newModel(rig)
  local function drawAt(pass, x, y)
    model:setBlendShapeWeight('slide', x)
    pass:draw(model, 0, y, 0)
  end
  for frame = 0, 1 do
    local early, earlyTarget = picture.pass(4, 1)
    drawAt(early, 3 - frame, 0)
    g.submit(picture.pass(1, 1), nil)
    expect.equal(draw(4, 6, function(pass)
      for i = 0, 2 do drawAt(pass, i + frame, 2 * i) end
    end), frame == 0 and 'r... g... .r.. g... ..r. g...' or '.r.. g... ..r. g... ...r g...')
    g.submit(early)
    expect.equal(picture.letters(earlyTarget), frame == 0 and '...r' or '..r.')
  end
end)

test('a Mesh of a Model takes the first pose after each submit or reset', function()
  local model = g.newModel(rig)
  local mesh = model:getMesh(2)
  local function drawAt(pass, ...)
    for _, x in ipairs({ ... }) do
      model:setBlendShapeWeight('slide', x)
      pass:draw(model)
    end
  end
  draw(5, 2, function(pass) drawAt(pass, 1, 2) end)
  expect.equal(show(mesh), '.r... .....')
  show(model)
  expect.equal(show(mesh), '..r.. .....')
  local pass = picture.pass(5, 2)
  drawAt(pass, 3)
  pass:reset()
  drawAt(pass, 4)
  expect.equal(show(mesh), '....r .....')
end)

test('keys step, ramp and curve, and animations loop and blend', function()
  local model = g.newModel(rig)
  local function x(...)
    model:animate(...)
    return (model:getNodePosition('knee'))
  end
  expect.near({ x('linear', .5), x('linear', 4.5), x('linear', -.5), x('step', 1.9) }, { 1, 1, 3, 1 })
  expect.near({ x('cubic', 0), x('cubic', .5), x('cubic', 1) }, { 0, 1.5625, 2.5 })
  expect.near({ x('step', 0, 0), x('step', 0, .5) }, { 2.5, 1.75 })
  model:animate('turn', 1, .5)
  expect.near({ model:getNodeOrientation('hip', 'parent') }, { math.pi / 4, 0, 0, 1 })
  expect.near({ model:getBoundingBox() }, { 0, 51, 0, 2, 0, 0 })
end)

test('a transform may be numbers, vectors or a matrix', function()
  local model, want = g.newModel(rig), { 1, 2, 3, 2, 3, 4, 1, 0, 1, 0 }
  model:setNodeTransform(1, unpack(want))
  model:setNodeTransform(2, vec3(1, 2, 3), vec3(2, 3, 4), quat(1, 0, 1, 0))
  model:setNodeTransform(3, mat4(vec3(1, 2, 3), vec3(2, 3, 4), quat(1, 0, 1, 0)))
  for node = 1, 4 do expect.near({ model:getNodeTransform(node) }, want) end
  model:setNodeTransform(4, mat4():translate(8, 0, 0), .25)
  expect.near({ model:getNodePose(4, 'parent') }, { 2, 0, 0, 0, 0, 0, 0 })
end)

test("its Meshes draw alone, and without materials it takes the Pass's", function()
  local model = g.newModel(rig)
  expect.equal(show(model:getMesh(1)), 'g.... .....')
  expect.equal(model:getMesh(2):getMaterial() == model:getMaterial('red'), true)
  expect.equal({ model:getVertexBuffer():getStride(), model:getIndexBuffer():getLength() }, { 32, 12 })
  local bare = g.newModel(model:getData(), { materials = false })
  expect.equal(bare:getMaterial(1), nil)
  expect.equal(draw(1, 2, function(pass)
    pass:setMaterial(g.newMaterial({ color = { 0, 0, 1 } }))
    pass:draw(bare)
  end), 'b b')
end)

test('a texture transform may turn the texture', function()
  lovr.filesystem.write('quarters.png', picture.image('rg bw'):encode():getString())
  local model = g.newModel(glb(function(store)
    local transform = { offset = { 0, 1 }, rotation = math.pi / 2, scale = { 1, .5 } }
    local texture = { index = 0, extensions = { KHR_texture_transform = transform } }
    local attributes = { POSITION = store('VEC3', CELL), TEXCOORD_0 = store('VEC2', { 0, 0, 1, 0, 0, 2, 1, 2 }) }
    return {
      images = { { uri = 'quarters.png' } },
      textures = { { source = 0 } },
      materials = { { pbrMetallicRoughness = { baseColorTexture = texture } } },
      meshes = { { primitives = { { attributes = attributes, mode = 5, material = 0 } } } },
      nodes = { { mesh = 0 } }
    }
  end))
  expect.equal(draw(2, 2, function(pass) pass:draw(model, 0, 0, 0, 2) end), 'br wg')
end)

test('view culling spares what a skin may have moved into view', function()
  local model = g.newModel(rig)
  model:setNodePosition('hip', 101, 0, 0)
  local letters, _, pass = draw(2, 2, function(pass)
    pass:setViewCull(true)
    pass:draw(model, -100, 0, 0)
  end)
  expect.equal({ letters, pass:getStats().drawsCulled }, { '.r ..', 1 })
end)

test('a model with no mesh draws nothing and has no Buffers', function()
  local model = g.newModel(lovr.data.newBlob('{ "asset": { "version": "2.0" }, "nodes": [{}] }'))
  expect.equal({ show(model), model:getNodeCount(), model:getVertexBuffer() }, { '..... .....', 1 })
end)

test('a Thread can load a ModelData for the main thread', function()
  local channel = lovr.thread.newChannel()
  lovr.thread.newThread([[
    local lovr = { data = require 'lovr.data' }
    local channel, blob = ...
    channel:push(lovr.data.newModelData(blob))
  ]]):start(channel, rig)
  local model = g.newModel((channel:pop(60)))
  model:animate('linear', 1)
  expect.equal(show(model), '..r.. g....')
end)

test('physics and audio take their triangles from a model', function()
  local data = lovr.data.newModelData(lovr.data.newBlob('v 0 0 0\nv 2 0 0\nv 0 2 0\nv 0 0 2\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4'))
  local world = lovr.physics.newWorld()
  for _, source in ipairs({ data, g.newModel(data) }) do
    expect.equal(lovr.physics.newConvexShape(source):getPointCount(), 4)
    expect.near({ world:newMeshCollider(source):getAABB() }, { 0, 2, 0, 2, 0, 2 }, .01)
    expect.equal(lovr.audio.setGeometry(source, 'wood'), true)
  end
end)

test("a Mesh of a Model gives physics its own triangles, and no other mesh's", function()
  local model = g.newModel(glb(function(store)
    local far = store('VEC3', { 5, 0, 0, 6, 0, 0, 5, 1, 0, 9, 9, 9, 5, 0, 2 })
    return {
      meshes = { { primitives = {
        { attributes = { POSITION = store('VEC3', CELL) }, mode = 5 },
        { attributes = { POSITION = far }, indices = store('SCALAR', { 4, 2, 1 }, 'B') },
        { attributes = { POSITION = store('VEC3', { 0, 3, 0, 1, 3, 0, 0, 4, 1 }) } }
      } } },
      nodes = { { mesh = 0 } }
    }
  end))
  local world = lovr.physics.newWorld()
  for i, box in ipairs({ { 0, 1, 0, 1, 0, 0 }, { 5, 6, 0, 1, 0, 2 }, { 0, 1, 3, 4, 0, 1 } }) do
    expect.near({ world:newMeshCollider(model:getMesh(i)):getAABB() }, box, .01)
  end
end)

test('a wrong name or index is explained', function()
  local model = g.newModel(rig)
  expect.raises(function() model:animate('cubik', 0) end,
    "Model:animate: the model has no animation named 'cubik' (did you mean 'cubic'?)")
  expect.raises(function() model:getNodePose(9) end, 'Model:getNodePose: there is no node 9; the model has 5')
  expect.raises(function() model:getMesh(0) end, 'Model:getMesh: there is no mesh 0; the model has 2')
  expect.raises(function() model:getData():getMeshVertex(1, 5) end, 'there is no vertex 5; the mesh has 4')
  expect.raises(function() model:getAABB() end, 'Model:getBoundingBox')
  expect.raises(function() g.newModel('absent.glb') end, "'absent.glb'")
end)
