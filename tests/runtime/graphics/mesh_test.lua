local picture = require 'picture'
local g, draw = lovr.graphics, picture.draw

local FLAT = { { 'VertexPosition', 'vec2' }, { 'VertexColor', 'vec4' } }

-- A triangle over each of the first pixels of a row, in these colors.
local function cells(...)
  local vertices = {}
  for i, color in ipairs({ ... }) do
    for _, corner in ipairs({ { i - .9, -1 }, { i - .1, -1 }, { i - .5, 3 } }) do
      vertices[#vertices + 1] = { corner[1], corner[2], unpack(color) }
    end
  end
  return vertices
end

local RED, GREEN, BLUE = { 1, 0, 0, 1 }, { 0, 1, 0, 1 }, { 0, 0, 1, 1 }

for _, storage in ipairs({ 'cpu', 'gpu' }) do
  test(('a %s Mesh draws its range, indices and latest vertices'):format(storage), function()
    local mesh = g.newMesh(FLAT, cells(RED, RED, BLUE), storage)
    expect.equal(draw(3, 3, function(pass)
      pass:setScissor(0, 0, 3, 1)
      pass:draw(mesh)
      pass:setScissor(0, 1, 3, 1)
      mesh:setDrawRange(4, 3)
      pass:draw(mesh, 0, 1, 0)
      pass:setScissor(0, 2, 3, 1)
      mesh:setIndices({ 4, 5, 6 })
      mesh:setDrawRange(1, 3, 3)
      pass:draw(mesh, 0, 2, 0)
      mesh:setVertices({ unpack(cells(RED, GREEN), 4) }, 4)
    end), 'rgb .g. ..b')
    expect.equal(mesh:getIndices(), { 4, 5, 6 })
    expect.near(mesh:getVertices(6, 1), { { 1.5, 3, 0, 1, 0, 1 } })
  end)
end

test("a Mesh's format, vertices and indices can come from another's, and from Blobs", function()
  local source = g.newMesh({ { 'VertexPosition', 'vec2' }, { 'VertexColor', 'color', offset = 12 } },
    cells(RED, GREEN), 'gpu')
  local function bytes(buffer)
    local readback = buffer:newReadback()
    readback:wait()
    return readback:getBlob()
  end
  local copy = g.newMesh(source:getVertexFormat(), bytes(source:getVertexBuffer()))
  copy:setIndices(bytes(g.newBuffer('u16', { 3, 4, 5 })), 'u16')
  expect.equal(draw(2, 1, function(pass) pass:draw(copy) end), '.g')
end)

test('a vertex may hold integers where the shader wants floats', function()
  local mesh = g.newMesh({ { 'VertexPosition', 'i16x2' } }, { { 1, -1 }, { 1, 4 }, { 4, -1 } })
  expect.equal(draw(2, 1, function(pass) pass:draw(mesh) end), '.w')
end)

test('Pass:mesh draws ranges of Buffers, directly and indirectly', function()
  local vertices = g.newBuffer(FLAT, cells(RED, GREEN, BLUE))
  local indices = g.newBuffer('index32', { 7, 8, 9, 1, 2, 3 })
  local function row(...)
    local arguments, count = { ... }, select('#', ...)
    return (draw(3, 1, function(pass) pass:mesh(vertices, unpack(arguments, 1, count)) end))
  end
  expect.equal({
    row(),
    row(mat4(), 4),
    row(indices),
    row(indices, mat4(), 4, 3, 1, 3),
    row(nil, g.newBuffer('u32', { 9, 3, 1, 0, 0, 9, 3, 1, 6, 0 }), 2, 4, 20),
    row(indices, g.newBuffer('u32', { 3, 1, 3, 3, 0 }))
  }, { 'rgb', '.gb', 'r.b', '.g.', 'r.b', '.g.' })
end)

test("an indirect draw's shader sees its DrawIndex, BaseVertex and BaseInstance", function()
  expect.equal(draw(2, 1, function(pass)
    pass:setShader(g.newShader([[
      vec4 lovrmain() {
        Color = vec4(DrawIndex, BaseVertex == 3, BaseInstance == 5, 1);
        return DefaultPosition;
      }
    ]], 'unlit'))
    pass:mesh(g.newBuffer(FLAT, cells(RED, RED)), nil, g.newBuffer('u32', { 3, 1, 0, 5, 3, 1, 3, 0 }), 2)
  end), 'by')
end)

test('dispatches run before the draws of their Pass', function()
  local mesh = g.newMesh({ { 'VertexPosition', 'vec2' } }, 3, 'gpu')
  expect.equal(draw(1, 1, function(pass)
    pass:draw(mesh)
    pass:setShader(g.newShader([[
      buffer Corners { vec2 corners[3]; };
      void lovrmain() { corners[1].x = corners[2].y = 4; }
    ]]))
    pass:send('Corners', mesh:getVertexBuffer())
    pass:compute()
  end), 'w')
end)

test('the connected modes of 0.15 join their vertices', function()
  local square = { { .5, .5 }, { 3.5, .5 }, { 3.5, 3.5 }, { .5, 3.5 } }
  local function drawn(vertices, mode)
    return (draw(4, 4, function(pass) pass:draw(g.newMesh(vertices, mode)) end))
  end
  expect.equal(drawn(square, 'lineloop'):sub(6, 14), 'w..w w..w')
  expect.equal(drawn(square, 'linestrip'):sub(6, 14), '...w ...w')
  expect.equal(drawn({ { 0, 0 }, { 4, 0 }, { 4, 2 }, { 0, 2 } }, 'fan'), 'wwww wwww .... ....')
  expect.equal(draw(2, 1, function(pass)
    pass:setFaceCull('back')
    pass:draw(g.newMesh({ { 0, 0 }, { 0, 2 }, { 1, 0 }, { 1, 2 }, { 2, 0 }, { 2, 2 } }, 'strip'))
  end), 'ww')
end)

test('a Mesh of 0.15 has single vertices, byte colors and attributes that turn off', function()
  local format = { { 'lovrPosition', 'float', 2 }, { 'lovrVertexColor', 'ubyte', 4 } }
  local mesh = g.newMesh(format, 4, 'fan', 'static', true)
  for i, corner in ipairs({ { 0, 0 }, { 2, 0 }, { 0, 2 }, { 9, 9 } }) do
    mesh:setVertex(i, corner)
    mesh:setVertexAttribute(i, 2, 255, 64, 0, 255)
  end
  mesh:setVertexMap({ 1, 2, 3 })
  expect.equal({ mesh:getVertexFormat(), mesh:getVertexMap() }, { format, { 1, 2, 3 } })
  expect.equal({ { mesh:getVertex(2) }, { mesh:getVertexAttribute(3, 1) } }, { { 2, 0, 255, 64, 0, 255 }, { 0, 2 } })
  expect.equal(draw(1, 1, function(pass) pass:draw(mesh) end), 'r')
  mesh:setAttributeEnabled('lovrVertexColor', false)
  expect.equal({ mesh:isAttributeEnabled('lovrVertexColor'), (draw(1, 1, function(pass) pass:draw(mesh) end)) },
    { false, 'w' })
end)

test('attached attributes advance by vertex or by instance', function()
  local mesh = g.newMesh({ { 'lovrPosition', 'float', 2 } }, { { .1, -1 }, { .9, -1 }, { .5, 3 } })
  local colors = g.newMesh({ { 'lovrVertexColor', 'float', 4 } }, { GREEN, GREEN, GREEN })
  local shifts = g.newMesh({ { 'shift', 'float', 1 } }, { { 0 }, { 2 } })
  local shader = g.newShader([[
    in float shift;
    vec4 lovrmain() { return ClipFromLocal * (VertexPosition + vec4(shift, 0, 0, 0)); }
  ]], 'unlit')
  local function row(instances)
    return (draw(3, 1, function(pass)
      pass:cube(9, 9, 9)
      pass:setShader(shader)
      pass:draw(mesh, mat4(), instances)
    end))
  end
  mesh:attachAttributes(colors)
  mesh:attachAttributes(shifts, 1, 'shift')
  expect.equal({ row(2), row(1) }, { 'g.g', 'g..' })
  expect.raises(function() row(3) end, 'an attached Mesh has 2 vertices, and this draw needs 3')
  mesh:detachAttributes(colors)
  expect.equal(row(2), 'w.w')
end)

test('what cannot be drawn is refused in plain words', function()
  local pass, mesh, vertices = picture.pass(1, 1), g.newMesh(3), g.newBuffer(FLAT, 3)
  local refusals = {
    ['index 2 is 4, but the vertices are numbered from 1 to 3'] = function() mesh:setIndices({ 1, 4 }) end,
    ['2 vertices from vertex 3 go past the end of a Mesh of 3'] = function() mesh:getVertices(3, 2) end,
    ["3 vertices from number 2 go past the Mesh's 3"] = function() mesh:setDrawRange(2, 3) end,
    ["4 vertices from number 1 go past the Buffer's 3"] = function() pass:mesh(vertices, mat4(), 1, 4) end,
    ['a Mesh needs at least one vertex'] = function() g.newMesh(0) end,
    ["attribute 1 has the unknown type 'vec5'"] = function() g.newMesh({ { 'a', 'vec5' } }, 1) end,
    ["'a' cannot be a struct, an array, a matrix or an index"] = function() g.newMesh({ { 'a', 'mat4' } }, 1) end,
    ['an index Buffer must hold'] = function() pass:mesh(vertices, vertices) end,
    ['must be created with a format to hold vertices'] = function() pass:mesh(g.newBuffer(64)) end,
    ["2 draws of 16 bytes from offset 0 go past the Buffer's 16"] = function()
      pass:mesh(vertices, nil, g.newBuffer(16), 2)
    end,
    ['no frame is being drawn'] = function() mesh:draw() end
  }
  for message, action in pairs(refusals) do expect.raises(action, message) end
end)
