local physics = lovr.physics
local SQUARE, CORNERS = { 0, 0, 0, 0, 0, 2, 2, 0, 2, 2, 0, 0 }, { 1, 2, 3, 1, 3, 4 }

local function down(world, x, z) return world:raycast(x, 50, z, x, -50, z) end

test('a hull gives its corners in its own space, and faces that wind outward', function()
  local points = { vec3(5, 0, 0) }
  for i = 0, 11 do table.insert(points, vec3(5 + math.cos(i * math.pi / 3), i < 6 and -1 or 1, math.sin(i * math.pi / 3))) end
  local hull = physics.newConvexShape(points, 2)
  expect.equal({ hull:getPointCount(), hull:getFaceCount() }, { 12, 8 })
  expect.near({ hull:getCenterOfMass() }, { 10, 0, 0 })
  local sides = {}
  for i = 1, 8 do
    local face = hull:getFace(i)
    local a, b, c = vec3(hull:getPoint(face[1])), vec3(hull:getPoint(face[2])), vec3(hull:getPoint(face[3]))
    assert((b - a):cross(c - a):dot(a - vec3(5, 0, 0)) > 0)
    sides[#face] = (sides[#face] or 0) + 1
  end
  expect.equal(sides, { [4] = 6, [6] = 2 })
  expect.raises(function() hull:getPoint(13) end, 'there is no point 13 in a hull of 12')
end)

test('copies of a hull have densities of their own, and outlive it', function()
  local hull = physics.newConvexShape({ 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1 })
  local copy = physics.newConvexShape(hull, 3)
  hull:setDensity(6)
  expect.near(hull:getMass(), 1)
  hull:destroy()
  expect.near({ copy:getMass(), copy:containsPoint(.9, .9, .9), copy:containsPoint(1.1, 1.1, 1.1) }, { 4500, true, false }, .01)
end)

test('a mesh gives its triangles back, and numbers them among other shapes', function()
  local world, mesh = physics.newWorld(), physics.newMeshShape(SQUARE, CORNERS, 2)
  expect.equal({ mesh:getTriangles() }, { SQUARE, CORNERS })
  local collider = world:newBoxCollider(0, -9, 0)
  collider:addShape(physics.newSphereShape(.1))
  collider:addShape(mesh)
  for triangle, x in ipairs({ 1, 3 }) do
    expect.near({ down(world, x, 4 - x) }, { collider, mesh, x, -9, 4 - x, 0, 1, 0, triangle, .59 })
    expect.near({ mesh:raycast(x, 0, 4 - x, x, -10, 4 - x) }, { x, -9, 4 - x, 0, 1, 0, triangle })
  end
end)

test('a graphics Mesh makes a mesh or a hull, wherever its positions are', function()
  local world, format = physics.newWorld(), { { 'VertexUV', 'vec2' }, { 'VertexPosition', 'vec3' } }
  local mesh = lovr.graphics.newMesh(format, { { 9, 9, 0, 0, 0 }, { 9, 9, 0, 0, 2 }, { 9, 9, 2, 0, 0 }, { 9, 9, 0, -3, 0 } })
  expect.near(physics.newConvexShape(mesh):getVolume(), 2)
  expect.raises(function() world:newMeshCollider(mesh) end, 'three indices to a triangle, got 4 in all')
  mesh:setIndices({ 1, 2, 3 })
  expect.equal(down(world, .5, .5), nil)
  expect.equal(world:newMeshCollider(mesh), (down(world, .5, .5)))
end)

test('the triangles of terrain are the surface that rays hit', function()
  local terrain, copy = physics.newWorld(), physics.newWorld()
  local shape = terrain:newTerrainCollider(8, function(x, z) return math.sin(x * z) end, 5):getShape()
  copy:newMeshCollider(shape:getTriangles())
  for x = -3.7, 4, .9 do
    for z = -3.9, 4, 1.1 do expect.near(select(4, down(terrain, x, z)), (select(4, down(copy, x, z))), .02) end
  end
  local heights, samples = shape:getHeights()
  expect.near({ #heights, samples, heights[2], shape:getScale() }, { 25, 5, math.sin(8), 8 })
end)

test('resizing keeps the other measure and the density, and bounds follow the offset', function()
  local world = physics.newWorld()
  local collider = world:newCapsuleCollider(10, 0, 0, 1, 4)
  local capsule = collider:getShape()
  capsule:setDensity(3)
  capsule:setRadius(.5)
  capsule:setOffset(0, 2, 0, math.pi / 2, 0, 1, 0)
  expect.near(collider:getMass(), 3 * math.pi * (1 + 1 / 6), 1e-4)
  expect.near({ capsule:getAABB() }, { 7.5, 12.5, 1.5, 2.5, -.5, .5 })
  expect.equal({ capsule:containsPoint(12.4, 2, 0), capsule:containsPoint(10, 2, 1) }, { true, false })
end)

local function row()
  local world = physics.newWorld({ tags = { 'near', 'far' } })
  world:newBoxCollider(6, 0, 0):setTag('far')
  world:newBoxCollider(2, 0, 0):setTag('near')
  world:newBoxCollider(4, 0, 0)
  world:newCollider(3, 0, 0)
  return world
end

test('a cast callback hears the nearest first, with the fraction ninth if it declares nine', function()
  local world, ball, nine, ten = row(), physics.newSphereShape(.5), {}, {}
  world:shapecast(ball, vec3(), vec3(10, 0, 0), quat(), nil, function(_, _, _, _, _, _, _, _, fraction)
    table.insert(nine, fraction)
  end)
  world:raycast(0, 0, 0, 10, 0, 0, nil, function(_, _, _, _, _, _, _, _, triangle, fraction)
    table.insert(ten, { triangle or false, fraction })
    return .5
  end)
  expect.near(nine, { .1, .3, .5 }, 1e-3)
  expect.near(ten, { { false, .15 }, { false, .35 } })
end)

test('overlapShape takes a filter with or without a distance before it', function()
  local world, ball, found = row(), physics.newSphereShape(.25), 0
  local function count() found = found + 1 end
  expect.equal(world:overlapShape(ball, 3, 0, 0, 0, 0, 1, 0), nil)
  expect.equal(world:overlapShape(ball, vec3(3, 0, 0), quat(), .3, 'near'):getTag(), 'near')
  expect.equal(world:overlapShape(ball, vec3(2, 0, 0), quat(), '~near'), nil)
  world:overlapShape(ball, vec3(3, 0, 0), quat(), .3, nil, count)
  world:overlapShape(ball, vec3(2, 0, 0), quat(), nil, count)
  world:overlapShape(ball, vec3(3, 0, 0), quat(), 9, nil, function() return count() or true end)
  expect.equal(found, 4)
end)

test('a search callback may raise, search again, and destroy what is yet to come', function()
  local world, seen = row(), 0
  expect.raises(function() world:querySphere(0, 0, 0, 99, nil, function() error('no') end) end, 'no')
  world:raycast(0, 0, 0, 10, 0, 0, nil, function()
    seen = seen + 1
    world:queryBox(0, 0, 0, 99, 99, 99, nil, function(collider) collider:destroy() end)
  end)
  expect.equal({ seen, world:getColliderCount() }, { 1, 1 })
end)

test('a Model or a ModelData makes a mesh or a hull', function()
  local obj = 'v 0 0 0\nv 0 0 2\nv 2 0 0\nv 0 -3 0\nf 1 4 2\nf 1 2 3\n'
  local data = lovr.data.newModelData(lovr.data.newBlob(obj, 'corner.obj'))
  for _, source in ipairs({ data, lovr.graphics.newModel(data) }) do
    local world = physics.newWorld()
    world:newMeshCollider(source)
    expect.near({ select(3, down(world, .5, .5)) }, { .5, 0, .5, 0, 1, 0, 2, .5 })
    expect.near(world:newConvexCollider(0, 0, 0, source, 2):getMass(), 16000, .1)
  end
end)

test("A ray finds the same point and normal on a box, whether or not it is at its Collider's origin", function()
  local world, generator = lovr.physics.newWorld(), lovr.math.newRandomGenerator(5)
  local turn = quat(.7, 1, 2, 3)
  world:newBoxCollider(0, 0, 0, 1, 2, 3):setOrientation(turn)
  local moved = lovr.physics.newBoxShape(1, 2, 3)
  moved:setOffset(vec3(10, 0, 0), turn)
  world:newCollider(10, 0, 0):addShape(moved)
  for _ = 1, 200 do
    local from = vec3(generator:randomNormal(), generator:randomNormal(), generator:randomNormal()):normalize() * 4
    local plain = { select(3, world:raycast(from, vec3())) }
    local offset = { select(3, world:raycast(from + vec3(20, 0, 0), vec3(20, 0, 0))) }
    offset[1] = offset[1] - 20
    expect.near(plain, offset, 1e-4)
  end
end)

test('a disabled Shape keeps its mass, but nothing hits or finds it', function()
  local world = lovr.physics.newWorld()
  local shelf = world:newBoxCollider(0, 0, 0)
  local lower, upper = shelf:getShape(), lovr.physics.newBoxShape()
  upper:setOffset(0, 2, 0)
  shelf:addShape(upper)
  lower:setEnabled(false)
  expect.near({ lower:isEnabled(), shelf:getMass(), shelf:getCenterOfMass() }, { false, 2000, 0, 1, 0 })
  expect.near({ select(2, world:raycast(0, -5, 0, 0, 5, 0)) }, { upper, 0, 1.5, 0, 0, -1, 0, nil, .65 })
  upper:setEnabled(false)
  expect.equal({ world:raycast(0, -5, 0, 0, 5, 0), (world:querySphere(0, 0, 0, 9)) }, {})
  lower:setEnabled(true)
  shelf:setKinematic(true)
  local ball = world:newSphereCollider(0, 4, 0, .5)
  for _ = 1, 120 do world:update(1 / 60) end
  expect.near(select(2, ball:getPosition()), 1, .03)
end)
